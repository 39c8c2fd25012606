(** The translation takes a well-typed expression of the default calculus to one of the lambda
    IR, which has no [Default], [Empty], [Raise], [Catch] or [Require]. *)

From Coq Require Import List.
From Catala Require Import IR.Syntax IR.Translation.
Import ListNotations.

Lemma partial_of_total s G e t caught d :
  typed s G Total e t -> partial total caught d e = present caught d (total e).
Proof. now inversion 1. Qed.

Definition result_type (caught : bool) (t : type) : type := if caught then TOption t else t.

Lemma present_typed G caught d e t :
  typed LambdaIR G Total e t ->
  typed LambdaIR G Total (present caught d e) (TOption (result_type caught t)).
Proof. destruct caught; now repeat constructor. Qed.

Lemma or_else_typed G option otherwise t :
  typed LambdaIR G Partial option (TOption t) -> typed LambdaIR G Total otherwise t ->
  typed LambdaIR G Total (or_else option otherwise) t.
Proof. constructor; auto. now intros ? [<-|[]]. Qed.

Lemma choice_typed G k es base t :
  (forall e, In e es -> typed LambdaIR G Partial e (TOption t)) ->
  typed LambdaIR G Partial base (TOption t) ->
  typed LambdaIR G Partial (choice k es base) (TOption t).
Proof. destruct es; [auto|now apply T_NestedChoose]. Qed.

Lemma types_kept G p e t : typed DefaultCalculus G p e t ->
  match p with
  | Total => typed LambdaIR G Total (total e) t
  | Partial => forall caught d,
      typed LambdaIR G Partial (partial total caught d e) (TOption (result_type caught t))
  end.
Proof.
  induction 1; try discriminate; try solve [simpl; econstructor; eassumption]; intros.
  - (* Default *) cbn [partial]. apply choice_typed.
    + intros ? (e & <- & ?)%in_map_iff. auto.
    + apply T_CandidateIf; auto. apply T_Anywhere, T_Absent.
  - (* Empty *) apply T_Anywhere, T_Absent.
  - (* Raise *) eapply T_Anywhere, T_Match; [eassumption| |apply T_Absent].
    now apply present_typed, T_Var.
  - (* Catch *) apply or_else_typed; [apply (IHtyped true)|constructor].
  - (* Require *) apply or_else_typed; [apply (IHtyped false)|constructor].
  - (* a total expression in a partial place *)
    erewrite partial_of_total by eassumption. now apply T_Anywhere, present_typed.
Qed.
