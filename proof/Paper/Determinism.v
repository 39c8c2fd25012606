(** A term has at most one next step, and so at most one result. The proof computes that step. *)

From Coq Require Import List.
From Catala Require Import Paper.Calculus Paper.Safety.
Import ListNotations.

Definition settled (e : term) : bool := match e with Empty => true | _ => proper e end.

Section Inside.
  Variable next : term -> option term.

  Definition inside (around : term -> term) (e : term) : option term :=
    match e with Empty | Conflict => Some e | _ => option_map around (next e) end.

  Fixpoint inside_first (around : list term -> term) (es : list term) : option term :=
    match es with
    | [] => None
    | e :: rest =>
        if settled e then inside_first (fun l => around (e :: l)) rest
        else inside (fun hole => around (hole :: rest)) e
    end.
End Inside.

Fixpoint next (e : term) : option term :=
  match e with
  | App f arg =>
      if negb (proper f) then inside next (plug (InFunction arg)) f
      else if negb (proper arg) then inside next (plug (InArgument f)) arg
      else match f with Lam _ body => Some (subst 0 [arg] body) | _ => None end
  | Default es j c =>
      match applying es, j with
      | None, _ => inside_first next (fun l => Default l j c) es
      | Some [], Bool true => if proper c then Some c else inside next (plug (InCons es)) c
      | Some [], Bool false => Some Empty
      | Some [], _ => inside next (plug (InJust es c)) j
      | Some [v], _ => Some v
      | Some _, _ => Some Conflict
      end
  | _ => None
  end.

Lemma first_unsettled e after : settled e = false ->
  forall before vs around, applying before = Some vs ->
  applying (before ++ e :: after) = None /\
  inside_first next around (before ++ e :: after) =
    inside next (fun hole => around (before ++ hole :: after)) e.
Proof.
  intros unsettled. induction before as [|v before IH]; intros vs around found.
  - now destruct e.
  - simpl in found. destruct (applying before) as [ws|]; [|now destruct v].
    destruct (IH ws (fun l => around (v :: l)) eq_refl) as [none first].
    simpl. rewrite none. now destruct v.
Qed.

Lemma next_regular C e : regular C -> proper e = false -> next (plug C e) = inside next (plug C) e.
Proof.
  destruct C; simpl; intros ready improper; try contradiction;
    rewrite ?ready, ?improper; try reflexivity.
  now destruct e.
Qed.

Lemma next_context C e : context C -> settled e = false -> next (plug C e) = inside next (plug C) e.
Proof.
  intros ready unsettled.
  destruct C as [| | | |before after j c]; try (apply next_regular; [exact ready|now destruct e]).
  destruct ready as [vs found].
  destruct (first_unsettled e after unsettled before vs (fun l => Default l j c) found) as [none first].
  simpl. now rewrite none.
Qed.

Lemma step_next e e' : step e e' -> next e = Some e'.
Proof.
  induction 1 as [C e e' ? _ IH|? ? ? A| | |? ? A B|? ? A|? ? ? ? A|? ? ? ? ? ? A];
    try solve [simpl; now rewrite A, ?B].
  - rewrite next_context; [|assumption|now destruct e].
    unfold inside. rewrite IH. now destruct e.
  - now rewrite next_context.
  - now rewrite next_regular.
Qed.

Theorem determinism e a b : step e a -> step e b -> a = b.
Proof. intros ?%step_next ?%step_next. congruence. Qed.

Lemma value_stays v e : value v -> ~ step v e.
Proof. intros [?|[?|?]] ?%step_next; now destruct v. Qed.

Theorem one_result e v w : steps e v -> value v -> steps e w -> value w -> v = w.
Proof.
  induction 1 as [v|e a v first _ IH]; intros v_done other w_done; destruct other as [w|e b w second].
  - reflexivity.
  - now apply value_stays in second.
  - now apply value_stays in first.
  - rewrite (determinism _ _ _ first second) in IH. auto.
Qed.
