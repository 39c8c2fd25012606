(** A well-typed term of the paper's reduces to a value, and its embedding gives that value.
    The proof is a logical relation between the paper's closed terms and our values. *)

From Coq Require Import List Arith Lia.
From Catala Require Import Paper.Substitution Paper.Safety Paper.Steps.
From Catala Require Import IR.Syntax IR.Semantics Embedding.Embed.
Import ListNotations.

Inductive ends_as (good : P.term -> value -> Prop) : P.term -> outcome -> Prop :=
| Ends_Value w v : good w v -> ends_as good w (Value v)
| Ends_Empty : ends_as good P.Empty IsEmpty
| Ends_Conflict : ends_as good P.Conflict (Failed (Conflict 0)).

Definition agree (good : P.term -> value -> Prop) (e : P.term) (c : computation) : Prop :=
  exists result o, P.steps e result /\ settles c o /\ ends_as good result o.

(** The paper's proper value [w] is our [v]. *)
Fixpoint stands_for (t : P.type) (w : P.term) (v : value) : Prop :=
  match t with
  | P.TUnit => w = P.Unit /\ v = VUnit
  | P.TBool => exists b, w = P.Bool b /\ v = VBool b
  | P.TFun a r =>
      P.proper w = true /\ closed w t /\
      forall x x', stands_for a x x' ->
      agree (stands_for r) (P.App w x) (fun depth => bind (call depth v x') (unwrap Value IsEmpty))
  end.

Lemma stands_proper t w v : stands_for t w v -> P.proper w = true.
Proof. destruct t; simpl; [now intros [-> _]|now intros (b & -> & _)|tauto]. Qed.

Lemma stands_closed t w v : stands_for t w v -> closed w t.
Proof. destruct t; simpl; [intros [-> _]|intros (b & -> & _)|tauto]; constructor. Qed.

#[local] Hint Constructors ends_as P.steps : core.
#[local] Hint Resolve stands_proper regular_context : core.

Lemma agree_now good w o : ends_as good w o -> agree good w (fun _ => o).
Proof. exists w, o. repeat split; auto. now exists 0. Qed.

(** Agreement holds backwards along a run, and ignores small depths. *)
Lemma agree_back good e e' c c' enough :
  P.steps e e' -> (forall depth, enough <= depth -> c depth = c' depth) ->
  agree good e' c' -> agree good e c.
Proof.
  intros run equal (result & o & rest & [more final] & ?). exists result, o.
  repeat split; eauto using steps_trans.
  exists (enough + more). intros. rewrite equal, final by lia. reflexivity.
Qed.

Lemma agree_step good e e' c : P.step e e' -> agree good e' c -> agree good e c.
Proof. intros ?%steps_one. now apply agree_back with (enough := 0). Qed.

Lemma agree_equal good e c c' :
  (forall depth, c depth = c' depth) -> agree good e c' -> agree good e c.
Proof. intros equal. apply agree_back with (enough := 0); auto. Qed.

(** The hole of a context is evaluated first. A conflict there ends both runs. *)
Lemma agree_inside inner good C e c present empty : P.context C -> agree inner e c ->
  (forall w v, inner w v -> agree good (P.plug C w) (fun depth => present depth v)) ->
  agree good (P.plug C P.Empty) empty ->
  agree good (P.plug C e) (fun depth => catch (c depth) (present depth) (empty depth)).
Proof.
  intros ? (result & o & run & [enough final] & ends) if_present if_empty.
  apply agree_back with (P.plug C result) (fun depth => catch o (present depth) (empty depth)) enough.
  - now apply steps_inside.
  - intros. now rewrite final.
  - destruct ends; simpl; auto.
    eapply agree_step; [now apply P.D_ContextConflictError|now apply agree_now].
Qed.

Lemma agree_bind inner good C e c rest : P.regular C -> agree inner e c ->
  (forall w v, inner w v -> agree good (P.plug C w) (fun depth => rest depth v)) ->
  agree good (P.plug C e) (fun depth => bind (c depth) (rest depth)).
Proof.
  intros. apply agree_equal with (fun depth => catch (c depth) (rest depth) IsEmpty).
  - intros depth. now destruct (c depth).
  - apply agree_inside with (inner := inner) (empty := fun _ => IsEmpty); auto.
    eapply agree_step; [now apply P.D_ContextEmptyError|now apply agree_now].
Qed.

(** The exceptions are evaluated in turn. Those in [before] are done, and gave [found]. *)
Lemma agree_exceptions t j c (paper : P.term -> P.term) (ours : nat -> P.term -> outcome) es :
  (forall e, In e es -> agree (stands_for t) (paper e) (fun depth => ours depth e)) ->
  forall before found finish, P.applying before = Some found ->
  (forall done ws vs, P.applying done = Some (found ++ ws) -> Forall2 (stands_for t) ws vs ->
     agree (stands_for t) (P.Default done j c) (fun depth => finish depth vs)) ->
  agree (stands_for t) (P.Default (before ++ map paper es) j c)
    (fun depth => applying (map (ours depth) es) (finish depth)).
Proof.
  induction es as [|e es IH]; intros each before found finish so_far ends; simpl.
  - apply ends with []; [now rewrite !app_nil_r|constructor].
  - apply (agree_inside (stands_for t) _ (P.InException before (map paper es) j c));
      simpl; eauto using in_eq.
    + intros w v ?. change (w :: map paper es) with ([w] ++ map paper es). rewrite app_assoc.
      apply IH with (found := found ++ [w]); auto using in_cons.
      * rewrite applying_snoc, so_far by eauto. reflexivity.
      * intros done ws vs. rewrite <- app_assoc. intros. apply ends with (w :: ws); auto.
    + change (P.Empty :: map paper es) with ([P.Empty] ++ map paper es). rewrite app_assoc.
      apply IH with (found := found); auto using in_cons. now rewrite applying_snoc_empty.
Qed.

Lemma raise_catch o :
  bind (catch o (fun v => Value (VPresent v)) (Value VAbsent)) (unwrap Value IsEmpty) = o.
Proof. now destruct o. Qed.

Lemma eval_and_then calls env first rest :
  eval calls env (and_then first rest) = bind (eval calls env first) (fun v => eval calls (v :: env) rest).
Proof. simpl. destruct (eval calls env first); simpl; auto using raise_catch. Qed.

Lemma bind_value o : o = bind o Value.
Proof. now destruct o. Qed.

Lemma bind_equal o f g : (forall v, f v = g v) -> bind o f = bind o g.
Proof. destruct o; simpl; auto. Qed.

Lemma eval_embed_app calls env rename f arg :
  eval calls env (embed rename (P.App f arg)) =
  bind (eval calls env (embed rename f)) (fun g =>
  bind (eval calls (g :: env) (embed (past rename) arg)) (fun x =>
  bind (calls g x) (unwrap Value IsEmpty))).
Proof. cbn [embed]. rewrite eval_and_then. apply bind_equal. intros. apply eval_and_then. Qed.

Lemma eval_embed_default calls env rename es j c :
  eval calls env (embed rename (P.Default es j c)) =
  applying (map (fun e => eval calls env (embed rename e)) es) (at_most_one 0 (fun v => v)
    (bind (eval calls env (embed rename j)) (fun b =>
     branch (eval calls (b :: env) (embed (past rename) c)) IsEmpty b))).
Proof. cbn [embed eval bind branch]. now rewrite map_map, eval_and_then. Qed.

(** The closed terms [ws], put for the paper's variables, are the values of ours. *)
Definition env_stands_for G (ws : list P.term) (rename : nat -> nat) (env : list value) : Prop :=
  forall i t, nth_error G i = Some t ->
  exists w v, nth_error ws i = Some w /\ nth_error env (rename i) = Some v /\ stands_for t w v.

Lemma embed_agrees G e t : P.typed G e t ->
  forall ws rename env, Forall2 closed ws G -> env_stands_for G ws rename env ->
  agree (stands_for t) (P.subst 0 ws e) (fun depth => eval (call depth) env (embed rename e)).
Proof.
  induction 1 as [G i t found| | |G a body t has_type IH|G f arg a t _ IHf _ IHarg
                 |G es j c t _ IHes _ IHj _ IHc| |];
    intros ws rename env all related; try solve [simpl; apply agree_now; constructor; simpl; eauto].
  - (* Var *) destruct (related _ _ found) as (w & v & paper & ours & ?). simpl.
    rewrite Nat.sub_0_r, (nth_error_nth _ _ _ paper), ours. now apply agree_now, Ends_Value.
  - (* Lam *) cbn [P.subst embed eval]. apply agree_now, Ends_Value. repeat split; eauto.
    { apply (subst_typed ws G all [] (P.Lam a body)). now constructor. }
    intros x x' argument. eapply agree_step; [apply P.D_Beta; eauto|].
    rewrite (subst_subst x ws G all [] a body t has_type : P.subst 0 _ (P.subst 1 _ _) = _).
    eapply agree_back with (enough := 1)
      (c' := fun depth => eval (call (pred depth)) (x' :: env) (embed (under rename) body)); [auto| |].
    { intros [|less] ?; [lia|apply raise_catch]. }
    destruct (IH (x :: ws) (under rename) (x' :: env)) as (result & o & ? & [enough final] & ?).
    + eauto using stands_closed.
    + intros [|i] b; simpl; [intros [= <-]; eauto|apply related].
    + exists result, o. repeat split; auto. exists (S enough). intros. apply final. lia.
  - (* App *) eapply agree_equal; [intros; apply eval_embed_app|].
    apply (agree_bind (stands_for (P.TFun a t)) _ (P.InFunction _)); [exact I|auto|].
    intros g g' (is_proper & _ & calls).
    apply (agree_bind (stands_for a) _ (P.InArgument g)); auto.
  - (* Default *) eapply agree_equal; [intros; apply eval_embed_default|].
    apply (agree_exceptions t _ _ (P.subst 0 ws)) with (before := []) (found := []); auto.
    intros done gave vs found matching.
    destruct matching as [|w v ? ? ? []]; simpl in found; cbn [at_most_one].
    + apply (agree_bind (stands_for P.TBool) _ (P.InJust done _)); [exact found|auto|].
      intros ? ? ([|] & -> & ->); cbn [branch P.plug].
      * eapply agree_equal; [intros; apply bind_value|].
        apply (agree_bind (stands_for t) _ (P.InCons done)); [exact found|auto|]. intros.
        eapply agree_step; [apply P.D_DefaultTrueNoExceptions|apply agree_now]; eauto.
      * eapply agree_step; [apply P.D_DefaultFalseNoExceptions|apply agree_now]; auto.
    + eapply agree_step; [apply P.D_DefaultOneException|apply agree_now]; eauto.
    + eapply agree_step; [eapply P.D_DefaultExceptionsConflict|apply agree_now]; eauto.
Qed.

Theorem closed_agrees e t : P.typed [] e t ->
  agree (stands_for t) e (fun depth => run depth [] (embed (fun i => i) e)).
Proof.
  intros has_type. rewrite <- (subst_nothing _ _ _ has_type 0) at 1.
  apply (embed_agrees []); auto. now intros [|i].
Qed.
