(** The nodes of middle/ir that the translation of defaults reads or writes, with enough
    others to have variables, branches and functions. As there, one set of nodes serves both
    stages, and the typing rules say which belong to each. *)

From Coq Require Import List.

Inductive type := TUnit | TBool | TInt | TOption (elem : type) | TFun (param result : type).

(** A place in the law, by its number. 0 is no place. *)
Definition site := nat.

Inductive failure := Conflict (at_ : site) | NoValue (at_ : site) | OtherFailure (at_ : site).

(** A variable is the number of binders between it and its own. The binders are the [body] of
    [Lambda] and [Let], and the [present] arm of [Match]. *)
Inductive expr :=
| Var (index : nat)
| Unit
| Bool (b : bool)
| Int (n : nat)
| Lambda (param : type) (body : expr)
| Apply (f arg : expr)
| Let (value body : expr)
| If (cond yes no : expr)
| Absent
| Present (definition : site) (content : expr)
| Match (option present absent : expr)
| Fail (why : failure)
(* Only in the default calculus *)
| Default (conflict definition : site) (exceptions : list expr) (just cons : expr)
| Empty
| Raise (option : expr)
| Catch (of : expr)
| Require (no_value : site) (of : expr)
(* Only in the lambda IR *)
| Choose (nested : bool) (conflict : site) (candidates : list expr) (otherwise : expr).

Inductive stage := DefaultCalculus | LambdaIR.

(** Where an expression stands. In the default calculus, only one in a [Partial] place may be
    empty. In the lambda IR, only one in a [Partial] place may be a nested choice. *)
Inductive place := Total | Partial.

Inductive typed (s : stage) (G : list type) : place -> expr -> type -> Prop :=
| T_Var i t : nth_error G i = Some t -> typed s G Total (Var i) t
| T_Unit : typed s G Total Unit TUnit
| T_Bool b : typed s G Total (Bool b) TBool
| T_Int n : typed s G Total (Int n) TInt
| T_Lambda a body t : typed s (a :: G) Total body t -> typed s G Total (Lambda a body) (TFun a t)
| T_Apply f arg a t :
    typed s G Total f (TFun a t) -> typed s G Total arg a -> typed s G Total (Apply f arg) t
| T_Let value body a t :
    typed s G Total value a -> typed s (a :: G) Total body t -> typed s G Total (Let value body) t
| T_If cond yes no t :
    typed s G Total cond TBool -> typed s G Total yes t -> typed s G Total no t ->
    typed s G Total (If cond yes no) t
| T_Absent t : typed s G Total Absent (TOption t)
| T_Present d e t : typed s G Total e t -> typed s G Total (Present d e) (TOption t)
| T_Match e present absent a t :
    typed s G Total e (TOption a) -> typed s (a :: G) Total present t -> typed s G Total absent t ->
    typed s G Total (Match e present absent) t
| T_Fail why t : typed s G Total (Fail why) t

| T_Default k d es j c t : s = DefaultCalculus ->
    (forall e, In e es -> typed s G Partial e t) -> typed s G Total j TBool -> typed s G Partial c t ->
    typed s G Partial (Default k d es j c) t
| T_Empty t : s = DefaultCalculus -> typed s G Partial Empty t
| T_Raise e t : s = DefaultCalculus -> typed s G Total e (TOption t) -> typed s G Partial (Raise e) t
| T_Catch e t : s = DefaultCalculus -> typed s G Partial e t -> typed s G Total (Catch e) (TOption t)
| T_Require k e t : s = DefaultCalculus -> typed s G Partial e t -> typed s G Total (Require k e) t

| T_Choose k es otherwise t : s = LambdaIR ->
    (forall e, In e es -> typed s G Partial e (TOption t)) -> typed s G Total otherwise t ->
    typed s G Total (Choose false k es otherwise) t
| T_NestedChoose k es otherwise t : s = LambdaIR ->
    (forall e, In e es -> typed s G Partial e (TOption t)) -> typed s G Partial otherwise (TOption t) ->
    typed s G Partial (Choose true k es otherwise) (TOption t)
| T_CandidateIf cond yes no t : s = LambdaIR ->
    typed s G Total cond TBool -> typed s G Partial yes t -> typed s G Partial no t ->
    typed s G Partial (If cond yes no) t

| T_Anywhere e t : typed s G Total e t -> typed s G Partial e t.
