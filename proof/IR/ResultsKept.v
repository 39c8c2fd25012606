(** An expression and its translation give the same outcome. Their closures hold different
    code, so "the same" is defined by type: two functions are the same if they give the same
    outcome for the same argument. *)

From Coq Require Import List.
From Catala Require Import IR.Syntax IR.Semantics IR.Translation IR.TypesKept.
Import ListNotations.

(** Both give a value, or both fail alike. Neither is empty, and neither is stuck. *)
Inductive alike (same : value -> value -> Prop) : outcome -> outcome -> Prop :=
| Alike_Value v v' : same v v' -> alike same (Value v) (Value v')
| Alike_Failed why : alike same (Failed why) (Failed why)
| Alike_TooDeep : alike same TooDeep TooDeep.

Inductive same_option (same : value -> value -> Prop) : value -> value -> Prop :=
| Same_Absent : same_option same VAbsent VAbsent
| Same_Present v v' : same v v' -> same_option same (VPresent v) (VPresent v').

Fixpoint same (t : type) (v v' : value) : Prop :=
  match t with
  | TUnit => v = VUnit /\ v' = VUnit
  | TBool => exists b, v = VBool b /\ v' = VBool b
  | TInt => exists n, v = VInt n /\ v' = VInt n
  | TOption elem => same_option (same elem) v v'
  | TFun a r =>
      (exists env body, v' = VClosure env body) /\
      forall depth x x', same a x x' -> alike (same r) (call depth v x) (call depth v' x')
  end.

Definition same_env (G : list type) (env env' : list value) : Prop :=
  forall i t, nth_error G i = Some t ->
  exists v v', nth_error env i = Some v /\ nth_error env' i = Some v' /\ same t v v'.

Definition wrap (caught : bool) (v : value) : value := if caught then VPresent v else v.

(** In a partial place, a value becomes [Present] and emptiness becomes [Absent]. *)
Inductive as_option (caught : bool) (t : type) : outcome -> outcome -> Prop :=
| Option_Value v v' : same t v v' -> as_option caught t (Value v) (Value (VPresent (wrap caught v')))
| Option_Empty : as_option caught t IsEmpty (Value VAbsent)
| Option_Failed why : as_option caught t (Failed why) (Failed why)
| Option_TooDeep : as_option caught t TooDeep TooDeep.

Lemma same_env_nil : same_env [] [] [].
Proof. now intros [|i]. Qed.

Lemma same_env_cons G env env' t v v' :
  same t v v' -> same_env G env env' -> same_env (t :: G) (v :: env) (v' :: env').
Proof. intros ? rest [|i] a; simpl; [intros [= <-]; eauto|apply rest]. Qed.

#[local] Hint Constructors alike same_option as_option : core.
#[local] Hint Resolve same_env_cons : core.

Lemma eval_present calls env caught d e :
  eval calls env (present caught d e) =
  bind (eval calls env e) (fun v => Value (VPresent (wrap caught v))).
Proof. destruct caught; simpl; now destruct (eval calls env e). Qed.

Lemma eval_choice calls env k es base :
  eval calls env (choice k es base) =
  contents (map (eval calls env) es) (at_most_one k VPresent (eval calls env base)).
Proof. now destruct es. Qed.

(** The candidates that are present are the exceptions that apply. *)
Lemma candidates_kept caught t (source target : expr -> outcome) es :
  (forall e, In e es -> as_option caught t (source e) (target e)) ->
  forall finish finish',
  (forall vs vs', Forall2 (same t) vs vs' ->
     as_option caught t (finish vs) (finish' (map (wrap caught) vs'))) ->
  as_option caught t (applying (map source es) finish) (contents (map target es) finish').
Proof.
  induction es as [|e es IH]; intros each finish finish' ends; simpl.
  - now apply (ends [] []).
  - destruct (each e (in_eq _ _)) as [v v' ?| | |]; simpl; auto using in_cons.
    apply IH; auto using in_cons. intros vs vs' ?. apply (ends (v :: vs) (v' :: vs')). auto.
Qed.

Lemma results_kept G p e t : typed DefaultCalculus G p e t ->
  forall depth env env', same_env G env env' ->
  match p with
  | Total => alike (same t) (eval (call depth) env e) (eval (call depth) env' (total e))
  | Partial => forall caught d,
      as_option caught t (eval (call depth) env e) (eval (call depth) env' (partial total caught d e))
  end.
Proof.
  induction 1; try discriminate; intros depth env env' related;
    try solve [constructor; simpl; eauto].
  - (* Var *) simpl. destruct (related _ _ H) as (v & v' & -> & -> & ?). auto.
  - (* Lambda *) constructor. split; [eauto|]. intros [|less] x x' ?; simpl; auto.
  - (* Apply *) simpl. destruct (IHtyped1 depth _ _ related) as [g g' [_ calls]| |]; simpl; auto.
    destruct (IHtyped2 depth _ _ related); simpl; auto.
  - (* Let *) simpl. destruct (IHtyped1 depth _ _ related); simpl; auto.
  - (* If *) simpl. destruct (IHtyped1 depth _ _ related) as [? ? ([|] & -> & ->)| |]; simpl; auto.
  - (* Present *) simpl. destruct (IHtyped depth _ _ related); simpl; auto.
  - (* Match *) simpl. destruct (IHtyped1 depth _ _ related) as [? ? []| |]; simpl; auto.
  - (* Default *) intros caught outer. cbn [partial]. rewrite eval_choice, map_map. simpl.
    apply candidates_kept; [auto|]. intros vs vs' [|v v' ? ? ? []]; simpl; auto.
    destruct (IHtyped1 depth _ _ related) as [? ? ([|] & -> & ->)| |]; simpl; auto.
  - (* Raise *) intros caught d. cbn [partial eval].
    destruct (IHtyped depth _ _ related) as [? ? []| |]; cbn [bind unwrap]; auto.
    rewrite eval_present. simpl. auto.
  - (* Catch *) simpl. destruct (IHtyped depth _ _ related true 0); simpl; auto.
  - (* Require *) simpl. destruct (IHtyped depth _ _ related false 0); simpl; auto.
  - (* a total expression in a partial place *) intros caught d.
    erewrite partial_of_total, eval_present by eassumption.
    destruct (IHtyped depth _ _ related); simpl; auto.
Qed.

(** Where the type holds no function, the same outcome is an equal one. *)
Fixpoint is_data (t : type) : Prop :=
  match t with TFun _ _ => False | TOption elem => is_data elem | _ => True end.

Lemma same_data t : is_data t -> forall v v', same t v v' -> v = v'.
Proof.
  induction t; simpl; intros data v v' H; try solve [firstorder congruence].
  destruct H; f_equal; auto.
Qed.
