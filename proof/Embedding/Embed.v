(** Every term of the paper's calculus can be written in ours.

    In the paper, any term may be empty. In ours, only one in a partial place may be, so
    emptiness that crosses an application or a justification is spelt out with [Catch] and
    [Raise], and a function returns an option. The compiler lowers an override of a function
    in the same way. *)

From Coq Require Import List.
From Catala Require Paper.Calculus.
From Catala Require Import IR.Syntax.
Import ListNotations.

Module P := Paper.Calculus.

Fixpoint embed_type (t : P.type) : type :=
  match t with
  | P.TUnit => TUnit
  | P.TBool => TBool
  | P.TFun a r => TFun (embed_type a) (TOption (embed_type r))
  end.

(** Empty if [first] is, and otherwise [rest], with the value of [first] as variable 0. *)
Definition and_then (first rest : expr) : expr := Raise (Match (Catch first) (Catch rest) Absent).

(** A renaming gives our index for each of the paper's variables. [under] takes it past a
    binder of the paper's, and [past] past one that [and_then] adds. *)
Definition under (rename : nat -> nat) (i : nat) : nat := match i with 0 => 0 | S j => S (rename j) end.
Definition past (rename : nat -> nat) (i : nat) : nat := S (rename i).

Fixpoint embed (rename : nat -> nat) (e : P.term) : expr :=
  match e with
  | P.Var i => Var (rename i)
  | P.Unit => Unit
  | P.Bool b => Bool b
  | P.Lam a body => Lambda (embed_type a) (Catch (embed (under rename) body))
  | P.App f arg =>
      and_then (embed rename f) (and_then (embed (past rename) arg) (Raise (Apply (Var 1) (Var 0))))
  | P.Default es j c =>
      Default 0 0 (map (embed rename) es) (Bool true)
        (and_then (embed rename j) (Default 0 0 [] (Var 0) (embed (past rename) c)))
  | P.Empty => Empty
  | P.Conflict => Fail (Conflict 0)
  end.

Lemma and_then_typed G first rest a t :
  typed DefaultCalculus G Partial first a -> typed DefaultCalculus (a :: G) Partial rest t ->
  typed DefaultCalculus G Partial (and_then first rest) t.
Proof.
  intros. apply T_Raise; [reflexivity|].
  eapply T_Match; [apply T_Catch|apply T_Catch|apply T_Absent]; eauto.
Qed.

Lemma embed_typed G e t : P.typed G e t -> forall rename G',
  (forall i a, nth_error G i = Some a -> nth_error G' (rename i) = Some (embed_type a)) ->
  typed DefaultCalculus G' Partial (embed rename e) (embed_type t).
Proof.
  induction 1; intros rename G' agree; simpl; try solve [repeat constructor; auto].
  - (* Lam *) apply T_Anywhere, T_Lambda, T_Catch, IHtyped; [reflexivity|].
    intros [|i] b; simpl; [congruence|auto].
  - (* App *) eapply and_then_typed; [now apply IHtyped1|].
    eapply and_then_typed; [now apply IHtyped2|].
    apply T_Raise; [reflexivity|]. eapply T_Apply; now apply T_Var.
  - (* Default *) apply T_Default; [reflexivity| |constructor|].
    + intros ? (e & <- & ?)%in_map_iff. auto.
    + eapply and_then_typed; [now apply IHtyped1|].
      apply T_Default; [reflexivity|intros ? []|now apply T_Var|now apply IHtyped2].
Qed.
