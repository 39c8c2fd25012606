(** The translation of defaults, function for function as in middle/internal/defaults. *)

From Coq Require Import List.
From Catala Require Import IR.Syntax.
Import ListNotations.

Definition or_else (option otherwise : expr) : expr := Choose false 0 [option] otherwise.

(** Under a [Catch], the result is itself an option. Go tells so by comparing types. *)
Definition present (caught : bool) (definition : site) (value : expr) : expr :=
  Present definition (if caught then Present 0 value else value).

Definition choice (conflict : site) (candidates : list expr) (base : expr) : expr :=
  match candidates with [] => base | _ => Choose true conflict candidates base end.

Section Partial.
  Variable total : expr -> expr.
  Variable caught : bool.

  (** An expression that may be empty becomes an option. *)
  Fixpoint partial (definition : site) (e : expr) : expr :=
    match e with
    | Empty => Absent
    | Raise option => Match (total option) (present caught definition (Var 0)) Absent
    | Default conflict own exceptions j c =>
        choice conflict (map (partial 0) exceptions) (If (total j) (partial own c) Absent)
    | _ => present caught definition (total e)
    end.
End Partial.

(** An expression that is never empty keeps its type. *)
Fixpoint total (e : expr) : expr :=
  match e with
  | Require no_value e => or_else (partial total false 0 e) (Fail (NoValue no_value))
  | Catch e => or_else (partial total true 0 e) Absent
  | Lambda param body => Lambda param (total body)
  | Apply f arg => Apply (total f) (total arg)
  | Let value body => Let (total value) (total body)
  | If cond yes no => If (total cond) (total yes) (total no)
  | Present definition content => Present definition (total content)
  | Match option yes no => Match (total option) (total yes) (total no)
  | _ => e
  end.
