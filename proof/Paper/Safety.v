(** Type safety of the paper's calculus: progress and preservation. *)

From Coq Require Import List.
From Catala Require Import Paper.Calculus Paper.Substitution.
Import ListNotations.

Lemma regular_context C : regular C -> context C.
Proof. now destruct C. Qed.

Lemma applying_in es : forall vs v, applying es = Some vs -> In v vs -> In v es.
Proof.
  induction es as [|e es IH]; simpl; intros vs v found member.
  - now injection found as <-.
  - destruct (applying es) as [rest|]; destruct e; try discriminate;
      injection found as <-; simpl in member; intuition eauto.
Qed.

Lemma typed_hole C e t : typed [] (plug C e) t ->
  exists a, typed [] e a /\ forall e', typed [] e' a -> typed [] (plug C e') t.
Proof.
  destruct C; simpl; inversion 1 as [| | | | |? ? ? ? each| |]; subst;
    try solve [eexists; split; [eassumption|econstructor; eassumption]].
  exists t. split; [apply each, in_elt|].
  intros e' ?. constructor; try assumption.
  intros x [?|[<-|?]]%in_app_or; auto with datatypes.
Qed.

Theorem preservation e e' t : typed [] e t -> step e e' -> typed [] e' t.
Proof.
  intros H reduces. revert t H. induction reduces; intros t has_type; try solve [constructor].
  - apply typed_hole in has_type as (a & ? & refill). auto.
  - inversion_clear has_type as [| | | |? ? ? ? function| | |]. inversion function; subst.
    eapply (subst_typed [v] [_]) with (G := []); [repeat constructor|]; eassumption.
  - now inversion has_type.
  - inversion_clear has_type. eauto using applying_in, in_eq.
Qed.

Definition reducible (e : term) : Prop := exists e', step e e'.

Lemma progress_inside C e : regular C -> value e \/ reducible e ->
  (proper e = true -> reducible (plug C e)) -> reducible (plug C e).
Proof.
  intros ? [[?|[->| ->]]|[e' ?]] otherwise; auto; eexists.
  - now apply D_ContextEmptyError.
  - now apply D_ContextConflictError, regular_context.
  - apply D_Context; eauto using regular_context.
Qed.

(** Either the exceptions are all evaluated, or the first that is not can go on. *)
Lemma progress_exceptions es : (forall e, In e es -> value e \/ reducible e) ->
  (exists vs, applying es = Some vs) \/
  exists before e after vs,
    es = before ++ e :: after /\ applying before = Some vs /\ (e = Conflict \/ reducible e).
Proof.
  induction es as [|e es IH]; intros each; [left; now exists []|].
  assert (head : (proper e = true \/ e = Empty) \/ (e = Conflict \/ reducible e))
    by (specialize (each e (in_eq _ _)); unfold value in each; tauto).
  destruct head as [done|?]; [|right; now exists [], e, es, []].
  assert (extend : forall l vs, applying l = Some vs -> exists ws, applying (e :: l) = Some ws).
  { intros l vs found. simpl. rewrite found. destruct e, done; try discriminate; simpl; eauto. }
  destruct IH as [[vs ?]|(before & x & after & vs & -> & found & ?)]; eauto using in_cons.
  right. destruct (extend _ _ found) as [ws ?]. now exists (e :: before), x, after, ws.
Qed.

Theorem progress e t : typed [] e t -> value e \/ reducible e.
Proof.
  remember [] as G eqn:none.
  induction 1 as [? i| | | |? f arg ? ? function|? es j c ? _ each just| |]; subst;
    try solve [left; unfold value; auto]; right.
  - now destruct i.
  - apply (progress_inside (InFunction arg)); simpl; auto. intros is_value.
    apply (progress_inside (InArgument f)); simpl; auto. intros ?.
    inversion function; subst; try discriminate. eexists. now apply D_Beta.
  - destruct (progress_exceptions es) as [[[|v [|w more]] ?]|(before & x & after & vs & -> & ? & next)];
      auto.
    + apply (progress_inside (InJust es c)); simpl; auto. intros is_value.
      inversion just as [| |[|]| | | | |]; subst; try discriminate.
      * apply (progress_inside (InCons es)); simpl; auto.
        eexists. now apply D_DefaultTrueNoExceptions.
      * eexists. now apply D_DefaultFalseNoExceptions.
    + eexists. eapply D_DefaultOneException; eassumption.
    + eexists. eapply D_DefaultExceptionsConflict; eassumption.
    + destruct next as [->|[x' ?]]; eexists.
      * apply (D_ContextConflictError (InException before after j c)). simpl; eauto.
      * apply (D_Context (InException before after j c)); simpl; eauto.
Qed.
