(** What an expression of either stage gives, as an evaluator that Coq can run. *)

From Coq Require Import List.
From Catala Require Import IR.Syntax.
Import ListNotations.

Inductive value :=
| VUnit
| VBool (b : bool)
| VInt (n : nat)
| VAbsent
| VPresent (content : value)
| VClosure (env : list value) (body : expr).

Inductive outcome :=
| Value (v : value)
| IsEmpty
| Failed (why : failure)
| Stuck (* an operation met a value of the wrong type *)
| TooDeep. (* calls nest deeper than the evaluator was allowed *)

Definition bind (first : outcome) (rest : value -> outcome) : outcome :=
  match first with Value v => rest v | _ => first end.

Definition branch (yes no : outcome) (v : value) : outcome :=
  match v with VBool true => yes | VBool false => no | _ => Stuck end.

Definition unwrap (present : value -> outcome) (absent : outcome) (v : value) : outcome :=
  match v with VPresent content => present content | VAbsent => absent | _ => Stuck end.

Definition catch (o : outcome) (present : value -> outcome) (empty : outcome) : outcome :=
  match o with Value v => present v | IsEmpty => empty | _ => o end.

(** The values of the exceptions that are not empty. The first failure ends the run. *)
Fixpoint applying (exceptions : list outcome) (finish : list value -> outcome) : outcome :=
  match exceptions with
  | [] => finish []
  | o :: rest => catch o (fun v => applying rest (fun vs => finish (v :: vs))) (applying rest finish)
  end.

(** The contents of the candidates that are present. The first failure ends the run. *)
Fixpoint contents (candidates : list outcome) (finish : list value -> outcome) : outcome :=
  match candidates with
  | [] => finish []
  | o :: rest =>
      bind o (unwrap (fun v => contents rest (fun vs => finish (v :: vs))) (contents rest finish))
  end.

Definition at_most_one (conflict : site) (one : value -> value) (none : outcome) (vs : list value) :=
  match vs with [] => none | [v] => Value (one v) | _ => Failed (Conflict conflict) end.

Section Eval.
  Variable call : value -> value -> outcome.

  Fixpoint eval (env : list value) (e : expr) : outcome :=
    match e with
    | Var i => match nth_error env i with Some v => Value v | None => Stuck end
    | Unit => Value VUnit
    | Bool b => Value (VBool b)
    | Int n => Value (VInt n)
    | Lambda _ body => Value (VClosure env body)
    | Apply f arg => bind (eval env f) (fun f => bind (eval env arg) (call f))
    | Let value body => bind (eval env value) (fun v => eval (v :: env) body)
    | If cond yes no => bind (eval env cond) (branch (eval env yes) (eval env no))
    | Absent => Value VAbsent
    | Present _ content => bind (eval env content) (fun v => Value (VPresent v))
    | Match option present absent =>
        bind (eval env option) (unwrap (fun v => eval (v :: env) present) (eval env absent))
    | Fail why => Failed why
    | Default conflict _ exceptions j c =>
        applying (map (eval env) exceptions)
          (at_most_one conflict (fun v => v) (bind (eval env j) (branch (eval env c) IsEmpty)))
    | Empty => IsEmpty
    | Raise option => bind (eval env option) (unwrap Value IsEmpty)
    | Catch e => catch (eval env e) (fun v => Value (VPresent v)) (Value VAbsent)
    | Require no_value e => catch (eval env e) Value (Failed (NoValue no_value))
    | Choose nested conflict candidates otherwise =>
        contents (map (eval env) candidates)
          (at_most_one conflict (fun v => if nested then VPresent v else v) (eval env otherwise))
    end.
End Eval.

(** Coq wants recursion to end visibly, so calls may nest [depth] deep. *)
Fixpoint call (depth : nat) (f arg : value) : outcome :=
  match depth, f with
  | 0, _ => TooDeep
  | S less, VClosure env body => eval (call less) (arg :: env) body
  | _, _ => Stuck
  end.

Definition run (depth : nat) : list value -> expr -> outcome := eval (call depth).

(** An outcome for each depth of calls. *)
Definition computation := nat -> outcome.

Definition settles (c : computation) (o : outcome) : Prop :=
  exists enough, forall depth, enough <= depth -> c depth = o.
