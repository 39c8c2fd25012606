(** A well-typed expression of the default calculus has an outcome once calls may nest deep
    enough, so a statement about every depth is not one about [TooDeep] alone. *)

From Coq Require Import List Lia.
From Catala Require Import IR.Syntax IR.Semantics.
Import ListNotations.

Definition final (good : value -> Prop) (o : outcome) : Prop :=
  match o with Value v => good v | TooDeep => False | _ => True end.

Definition ends (good : value -> Prop) (c : computation) : Prop := exists o, settles c o /\ final good o.

Fixpoint harmless (t : type) (v : value) : Prop :=
  match t with
  | TOption elem => forall content, v = VPresent content -> harmless elem content
  | TFun a r => forall x, harmless a x -> ends (harmless r) (fun depth => call depth v x)
  | _ => True
  end.

Lemma ends_now good o : final good o -> ends good (fun _ => o).
Proof. exists o. split; [now exists 0|assumption]. Qed.

Lemma ends_after inner good c (rest : nat -> outcome -> outcome) : ends inner c ->
  (forall o, final inner o -> ends good (fun depth => rest depth o)) ->
  ends good (fun depth => rest depth (c depth)).
Proof.
  intros (o & [enough first] & ?) then_. destruct (then_ o) as (o' & [more second] & ?); auto.
  exists o'. split; auto. exists (enough + more). intros. rewrite first, second by lia. reflexivity.
Qed.

Lemma ends_catch inner good c present empty : ends inner c ->
  (forall v, inner v -> ends good (fun depth => present depth v)) -> ends good empty ->
  ends good (fun depth => catch (c depth) (present depth) (empty depth)).
Proof.
  intros first ? ?.
  apply (ends_after inner good c (fun depth o => catch o (present depth) (empty depth)) first).
  intros [] ?; simpl; auto using ends_now.
Qed.

Lemma ends_bind inner good c rest : ends inner c ->
  (forall v, inner v -> ends good (fun depth => rest depth v)) ->
  ends good (fun depth => bind (c depth) (rest depth)).
Proof.
  intros first ?. apply (ends_after inner good c (fun depth o => bind o (rest depth)) first).
  intros [] ?; simpl; auto using ends_now.
Qed.

Lemma ends_applying good (run : nat -> expr -> outcome) es :
  (forall e, In e es -> ends good (fun depth => run depth e)) ->
  forall finish, (forall vs, Forall good vs -> ends good (fun depth => finish depth vs)) ->
  ends good (fun depth => applying (map (run depth) es) (finish depth)).
Proof.
  induction es as [|e es IH]; intros each finish ?; simpl; auto.
  apply ends_catch with good; auto using in_eq, in_cons.
Qed.

Definition harmless_env (G : list type) (env : list value) : Prop :=
  forall i t v, nth_error G i = Some t -> nth_error env i = Some v -> harmless t v.

Lemma harmless_cons G env t v : harmless t v -> harmless_env G env -> harmless_env (t :: G) (v :: env).
Proof. intros ? rest [|i] a w; simpl; [congruence|apply rest]. Qed.

#[local] Hint Resolve harmless_cons : core.
#[local] Hint Extern 1 (ends _ _) => apply ends_now; simpl; solve [trivial|congruence|auto] : core.

Lemma terminates G p e t : typed DefaultCalculus G p e t ->
  forall env, harmless_env G env -> ends (harmless t) (fun depth => eval (call depth) env e).
Proof.
  induction 1; try discriminate; intros env all; cbn [eval]; auto.
  - (* Var *) destruct (nth_error env i) eqn:found; apply ends_now; simpl; eauto.
  - (* Lambda *) apply ends_now. intros x ?.
    destruct (IHtyped (x :: env)) as (o & [enough gives] & ?); auto.
    exists o. split; auto. exists (S enough). intros [|less] ?; [|apply gives]; lia.
  - (* Apply *) eapply ends_bind; [auto|]. intros g calls. eapply ends_bind; auto.
  - (* Let *) eapply ends_bind; auto.
  - (* If *) eapply ends_bind; [auto|]. intros [|[]| | | |] _; simpl; auto.
  - (* Present *) eapply ends_bind; [auto|]. auto.
  - (* Match *) eapply ends_bind; [auto|]. intros [] ?; simpl in *; auto.
  - (* Default *) apply (ends_applying _ (fun depth => eval (call depth) env)); auto.
    intros vs [|v ? ? []]; simpl; auto. eapply ends_bind; [auto|]. intros [|[]| | | |] _; simpl; auto.
  - (* Raise *) eapply ends_bind; [auto|]. intros [] ?; simpl in *; auto.
  - (* Catch *) eapply ends_catch; [auto| |]; auto.
  - (* Require *) eapply ends_catch; [auto| |]; auto.
Qed.
