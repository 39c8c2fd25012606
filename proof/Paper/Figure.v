(** The paper's figures of contexts and reductions, read to the letter, and why Calculus.v
    departs from them. Nothing else rests on this file. *)

From Coq Require Import List.
From Catala Require Import Paper.Calculus.
Import ListNotations.

(** The figure's contexts take any values, errors included. Unit is counted as a value. *)
Definition printed_regular (C : frame) : Prop :=
  match C with
  | InFunction _ => True
  | InArgument f => value f
  | InJust es _ | InCons es => Forall value es
  | InException _ _ _ _ => False
  end.

Definition printed_context (C : frame) : Prop :=
  match C with InException before _ _ _ => Forall value before | _ => printed_regular C end.

Definition all_empty : list term -> Prop := Forall (eq Empty).

Inductive printed_step : term -> term -> Prop :=
| F_Context C e e' : printed_context C -> printed_step e e' -> e' <> Conflict -> e' <> Empty ->
    printed_step (plug C e) (plug C e')
| F_Beta a body v : value v -> printed_step (App (Lam a body) v) (subst 0 [v] body)
| F_ContextConflictError C e : printed_context C -> printed_step e Conflict ->
    printed_step (plug C e) Conflict
| F_ContextEmptyError C e : printed_regular C -> printed_step e Empty ->
    printed_step (plug C e) Empty
| F_DefaultTrueNoExceptions es v : all_empty es -> value v ->
    printed_step (Default es (Bool true) v) v
| F_DefaultFalseNoExceptions es c : all_empty es -> printed_step (Default es (Bool false) c) Empty
| F_DefaultOneException before v after j c :
    all_empty before -> all_empty after -> value v -> v <> Empty ->
    printed_step (Default (before ++ v :: after) j c) v
| F_DefaultExceptionsConflict before v between w after j c :
    value v -> value w -> v <> Empty -> w <> Empty ->
    printed_step (Default (before ++ v :: between ++ w :: after) j c) Conflict.

(** ⟨ | false :- true ⟩, a definition that does not apply. *)
Definition idle : term := Default [] (Bool false) (Bool true).

Lemma idle_steps : printed_step idle Empty.
Proof. apply F_DefaultFalseNoExceptions. constructor. Qed.

Lemma value_is_final v e : printed_step v e -> ~ value v.
Proof. destruct 1 as [[]| |[]|[]| | | |]; now intros [?|[?|?]]. Qed.

Lemma idle_only e : printed_step idle e -> e = Empty.
Proof.
  remember idle as start eqn:is_idle.
  destruct 1 as [C ? ? ? inner| |C ? ? inner| | | |[]|[]]; try discriminate; try reflexivity;
    destruct C as [| | | |[]]; try discriminate; injection is_idle as ? ? ?; subst;
    destruct (value_is_final _ _ inner); now left.
Qed.

(** No rule lets an exception become empty: ⟨ ⟨ | false :- true ⟩ | true :- true ⟩ is stuck. *)
Theorem printed_rules_get_stuck :
  exists e, typed [] e TBool /\ ~ value e /\ forall e', ~ printed_step e e'.
Proof.
  exists (Default [idle] (Bool true) (Bool true)). repeat split.
  - constructor; try constructor. intros ? [<-|[]]. now repeat constructor.
  - now intros [?|[?|?]].
  - assert (busy : ~ value idle) by now intros [?|[?|?]].
    assert (only_hole : forall C e, printed_context C ->
              plug C e = Default [idle] (Bool true) (Bool true) -> e = idle /\ ~ printed_regular C).
    { intros [| | | |[|? []]] e ready [=]; subst; simpl; auto; now inversion ready. }
    intros e' reduces. remember (Default _ _ _) as start eqn:is_start in reduces.
    destruct reduces as [C e e' ready inner| |C e ready inner|C e ready|? ? none| |[|? []]|[|? []] ? []];
      try discriminate.
    + destruct (only_hole C e ready is_start) as [-> _]. now apply idle_only in inner.
    + destruct (only_hole C e ready is_start) as [-> _]. now apply idle_only in inner.
    + apply (only_hole C e); auto. now destruct C.
    + injection is_start as -> _. now inversion none.
    + now injection is_start as -> _.
Qed.

(** A justification may be evaluated though an exception applies:
    ⟨ true | ⟨ | false :- true ⟩ :- true ⟩ gives both true and ∅. *)
Theorem printed_rules_give_two_results :
  exists e, typed [] e TBool /\ printed_step e (Bool true) /\ printed_step e Empty.
Proof.
  exists (Default [Bool true] idle (Bool true)). repeat split.
  - constructor; [intros ? [<-|[]]| |]; now repeat constructor.
  - apply (F_DefaultOneException [] _ []); [constructor|constructor|now left|discriminate].
  - apply (F_ContextEmptyError (InJust [Bool true] (Bool true))); [repeat constructor|apply idle_steps].
Qed.

(** A function ignores ∅ as it is written, but not a term that becomes ∅. *)
Theorem printed_rules_tell_empties_apart :
  let constant := Lam TBool (Bool true) in
  printed_step (App constant Empty) (Bool true) /\ printed_step (App constant idle) Empty.
Proof.
  split.
  - apply (F_Beta TBool (Bool true)). right. now left.
  - apply (F_ContextEmptyError (InArgument _)); [now left|apply idle_steps].
Qed.
