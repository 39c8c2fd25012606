(** What is proved. To know what it means, read the definitions in Paper/Calculus.v,
    IR/Syntax.v, IR/Semantics.v, IR/Translation.v and Embedding/Embed.v. *)

From Coq Require Import List.
From Catala Require Import Paper.Safety Paper.Determinism Paper.Steps.
From Catala Require Import IR.Syntax IR.Semantics IR.Translation.
From Catala Require Import IR.TypesKept IR.ResultsKept IR.Termination.
From Catala Require Import Embedding.Embed Embedding.Agreement.
Import ListNotations.

(** * The paper's calculus *)

Theorem paper_progress e t : P.typed [] e t -> P.value e \/ exists e', P.step e e'.
Proof. apply progress. Qed.

Theorem paper_preservation e e' t : P.typed [] e t -> P.step e e' -> P.typed [] e' t.
Proof. apply preservation. Qed.

Theorem paper_determinism e a b : P.step e a -> P.step e b -> a = b.
Proof. apply determinism. Qed.

Lemma ends_as_value t result o : ends_as (stands_for t) result o -> P.value result.
Proof. unfold P.value. destruct 1; eauto using stands_proper. Qed.

Theorem paper_termination e t : P.typed [] e t -> exists result, P.steps e result /\ P.value result.
Proof. intros (result & o & ? & _ & ?%ends_as_value)%closed_agrees. eauto. Qed.

(** * Our translation *)

Theorem translation_keeps_types G e t :
  typed DefaultCalculus G Total e t -> typed LambdaIR G Total (total e) t.
Proof. apply types_kept. Qed.

(** For open expressions, such as the body of a scope, and results of any type. *)
Theorem translation_keeps_outcomes G e t depth env env' :
  typed DefaultCalculus G Total e t -> same_env G env env' ->
  alike (same t) (run depth env e) (run depth env' (total e)).
Proof. intros H. apply (results_kept _ _ _ _ H). Qed.

(** Where a result can be printed, both give one value, or one failure at one site. *)
Theorem translation_keeps_results e t : typed DefaultCalculus [] Total e t -> is_data t ->
  exists o, ((exists v, o = Value v) \/ exists why, o = Failed why) /\
    settles (fun depth => run depth [] e) o /\ settles (fun depth => run depth [] (total e)) o.
Proof.
  intros H data.
  pose proof (fun depth => translation_keeps_outcomes _ _ _ depth _ _ H same_env_nil) as kept.
  destruct (terminates _ _ _ _ H []) as (o & [enough gives] & is_final); [now intros [|i]|].
  exists o. unfold run in *. repeat split; [|now exists enough|].
  - specialize (kept enough). rewrite gives in kept by constructor. destruct kept; now eauto.
  - exists enough. intros depth <-%gives.
    destruct (kept depth) as [v v' ->%same_data| |]; auto.
Qed.

(** * From the paper's calculus to the lambda IR *)

Definition compile (e : P.term) : expr := total (Catch (embed (fun i => i) e)).

Lemma embedded_typed e t : P.typed [] e t ->
  typed DefaultCalculus [] Total (Catch (embed (fun i => i) e)) (TOption (embed_type t)).
Proof. intros H. apply T_Catch, (embed_typed _ _ _ H); [reflexivity|now intros [|i]]. Qed.

Theorem compile_keeps_types e t :
  P.typed [] e t -> typed LambdaIR [] Total (compile e) (TOption (embed_type t)).
Proof. intros ?%embedded_typed. now apply translation_keeps_types. Qed.

Inductive represents : P.term -> outcome -> Prop :=
| Rep_Unit : represents P.Unit (Value (VPresent VUnit))
| Rep_Bool b : represents (P.Bool b) (Value (VPresent (VBool b)))
| Rep_Function a body env code : represents (P.Lam a body) (Value (VPresent (VClosure env code)))
| Rep_Empty : represents P.Empty (Value VAbsent)
| Rep_Conflict : represents P.Conflict (Failed (Conflict 0)).

Lemma stands_represents t w v v' : stands_for t w v -> same (embed_type t) v v' ->
  represents w (Value (VPresent v')).
Proof.
  destruct t; simpl.
  - intros [-> _] [_ ->]. constructor.
  - intros (b & -> & ->) (? & [= <-] & ->). constructor.
  - intros (? & has_type & _) [(env & code & ->) _].
    inversion has_type; subst; try discriminate. constructor.
Qed.

Theorem compile_keeps_results e t result : P.typed [] e t -> P.steps e result -> P.value result ->
  exists enough, forall depth, enough <= depth -> represents result (run depth [] (compile e)).
Proof.
  intros H reduces is_value.
  destruct (closed_agrees _ _ H) as (other & o & reduces' & [enough gives] & ending).
  rewrite (one_result e result other) by eauto using ends_as_value.
  exists enough. intros depth deep%gives.
  pose proof (translation_keeps_outcomes _ _ _ depth _ _ (embedded_typed _ _ H) same_env_nil) as kept.
  fold (compile e) in kept. revert kept. generalize (run depth [] (compile e)).
  unfold run in *. cbn [eval]. rewrite deep. intros compiled kept.
  destruct ending; inversion_clear kept as [? ? option| |]; try inversion_clear option;
    eauto using represents, stands_represents.
Qed.
