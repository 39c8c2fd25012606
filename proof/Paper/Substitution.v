(** Substitution of closed terms keeps types, and composes. *)

From Coq Require Import List Arith Lia.
From Catala Require Import Paper.Calculus.
Import ListNotations.

Definition closed (v : term) (t : type) : Prop := typed [] v t.

Lemma weaken G e t : typed G e t -> forall more, typed (G ++ more) e t.
Proof.
  induction 1 as [G i t found| | | | | | |]; intros more; econstructor; eauto.
  rewrite nth_error_app1; [assumption|]. apply nth_error_Some. congruence.
Qed.

Lemma subst_unused G e t : typed G e t -> forall k vs, length G <= k -> subst k vs e = e.
Proof.
  induction 1 as [G i t found| | | | | | |]; intros k vs short; simpl; try reflexivity.
  - assert (i < length G) by (apply nth_error_Some; congruence).
    destruct (Nat.ltb_spec i k); [reflexivity|lia].
  - rewrite IHtyped; [reflexivity|simpl; lia].
  - rewrite IHtyped1, IHtyped2; auto.
  - rewrite IHtyped1, IHtyped2, (map_ext_in _ (fun e => e)), map_id; auto.
Qed.

Lemma closed_nth vs ts : Forall2 closed vs ts ->
  forall i t other, nth_error ts i = Some t -> closed (nth i vs other) t.
Proof.
  induction 1; intros [|i] t other found; simpl in *; try discriminate; [congruence|auto].
Qed.

Lemma subst_typed vs ts : Forall2 closed vs ts ->
  forall G e t, typed (G ++ ts) e t -> typed G (subst (length G) vs e) t.
Proof.
  intros all G e t H. remember (G ++ ts) as whole eqn:split. revert G split.
  induction H as [? i t found| | | | | | |]; intros inner ->; simpl; try solve [econstructor; eauto].
  - destruct (Nat.ltb_spec i (length inner)).
    + rewrite nth_error_app1 in found by assumption. now constructor.
    + rewrite nth_error_app2 in found by assumption.
      apply (weaken []). eapply closed_nth; eassumption.
  - constructor. now apply (IHtyped (a :: inner)).
  - constructor; auto. intros ? (e & <- & ?)%in_map_iff. auto.
Qed.

Lemma subst_subst v vs ts : Forall2 closed vs ts ->
  forall G a e t, typed (G ++ a :: ts) e t ->
  subst (length G) [v] (subst (S (length G)) vs e) = subst (length G) (v :: vs) e.
Proof.
  intros all G a e t H. remember (G ++ a :: ts) as whole eqn:split. revert G split.
  induction H as [? i t found| | |? b| | | |]; intros inner ->; cbn [subst]; try reflexivity.
  - destruct (Nat.ltb_spec i (S (length inner))); cbn [subst];
      destruct (Nat.ltb_spec i (length inner)); try reflexivity; try lia.
    + now replace (i - length inner) with 0 by lia.
    + rewrite nth_error_app2 in found by assumption.
      replace (i - length inner) with (S (i - S (length inner))) in * by lia. simpl in *.
      assert (same_length : length vs = length ts) by (clear - all; induction all; simpl; auto).
      erewrite subst_unused; [|eapply closed_nth; eassumption|simpl; lia].
      apply nth_indep. rewrite same_length. apply nth_error_Some. congruence.
  - f_equal. now apply (IHtyped (b :: inner)).
  - f_equal; auto.
  - f_equal; auto. rewrite map_map. apply map_ext_in. auto.
Qed.

Lemma subst_nothing G e t : typed G e t -> forall k, subst k [] e = e.
Proof.
  induction 1; intros k; simpl; try congruence.
  - rewrite Nat.sub_0_r. now destruct (i <? k), (i - k).
  - rewrite IHtyped1, IHtyped2, (map_ext_in _ (fun e => e)), map_id; auto.
Qed.
