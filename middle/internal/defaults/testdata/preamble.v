(** What Coq is told before it is given the generated terms. *)

From Coq Require Import List.
From Catala Require Import IR.Syntax IR.Semantics IR.Translation.
Import ListNotations.

Set Printing Depth 1000000.
Set Printing Width 1000000.

(** Finds the typing of a term. A type that nothing decides can be any. *)
Ltac derive :=
  lazymatch goal with
  | |- _ = _ => reflexivity
  | |- forall e, In e _ -> _ => apply Forall_forall; repeat apply Forall_cons; try apply Forall_nil; derive
  | |- _ => econstructor; derive
  end.

Ltac well_typed := unshelve derive; exact TUnit.
