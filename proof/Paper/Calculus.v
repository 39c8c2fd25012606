(** The default calculus of "Catala: A Programming Language for the Law", section 4.2:
    its terms, its types and its small-step rules. *)

From Coq Require Import List Arith.
Import ListNotations.

Inductive type := TUnit | TBool | TFun (param result : type).

(** A variable is the number of binders between it and its own. *)
Inductive term :=
| Var (index : nat)
| Unit
| Bool (b : bool)
| Lam (param : type) (body : term)
| App (f arg : term)
| Default (exceptions : list term) (just cons : term)
| Empty
| Conflict.

Inductive typed (G : list type) : term -> type -> Prop :=
| T_Var i t : nth_error G i = Some t -> typed G (Var i) t
| T_Unit : typed G Unit TUnit
| T_Bool b : typed G (Bool b) TBool
| T_Lam a body t : typed (a :: G) body t -> typed G (Lam a body) (TFun a t)
| T_App f arg a t : typed G f (TFun a t) -> typed G arg a -> typed G (App f arg) t
| T_Default es j c t :
    (forall e, In e es -> typed G e t) -> typed G j TBool -> typed G c t ->
    typed G (Default es j c) t
| T_EmptyError t : typed G Empty t
| T_ConflictError t : typed G Conflict t.

(** [subst k vs e] puts the closed terms [vs] for the variables [k], [k + 1], ... of [e]. *)
Fixpoint subst (k : nat) (vs : list term) (e : term) : term :=
  match e with
  | Var i => if i <? k then Var i else nth (i - k) vs (Var (i - length vs))
  | Lam a body => Lam a (subst (S k) vs body)
  | App f arg => App (subst k vs f) (subst k vs arg)
  | Default es j c => Default (map (subst k vs) es) (subst k vs j) (subst k vs c)
  | _ => e
  end.

(** A proper value is one that is not an error. *)
Definition proper (e : term) : bool :=
  match e with Unit | Bool _ | Lam _ _ => true | _ => false end.

Definition value (e : term) : Prop := proper e = true \/ e = Empty \/ e = Conflict.

(** [applying es = Some vs] says that each of [es] is empty or a proper value, and that [vs]
    are the proper ones. So [applying es = Some []] is the paper's ∅, ..., ∅. *)
Fixpoint applying (es : list term) : option (list term) :=
  match es with
  | [] => Some []
  | Empty :: rest => applying rest
  | e :: rest => if proper e then option_map (cons e) (applying rest) else None
  end.

(** Evaluation contexts, named by where the hole is. *)
Inductive frame :=
| InFunction (arg : term)
| InArgument (f : term)
| InJust (es : list term) (cons : term)
| InCons (es : list term)
| InException (before after : list term) (just cons : term).

Definition plug (C : frame) (hole : term) : term :=
  match C with
  | InFunction arg => App hole arg
  | InArgument f => App f hole
  | InJust es c => Default es hole c
  | InCons es => Default es (Bool true) hole
  | InException before after j c => Default (before ++ hole :: after) j c
  end.

(** The paper's C_λ, through which emptiness spreads. *)
Definition regular (C : frame) : Prop :=
  match C with
  | InFunction _ => True
  | InArgument f => proper f = true
  | InJust es _ | InCons es => applying es = Some []
  | InException _ _ _ _ => False
  end.

(** The paper's C. *)
Definition context (C : frame) : Prop :=
  match C with
  | InException before _ _ _ => exists vs, applying before = Some vs
  | _ => regular C
  end.

(** The paper's eight rules. Their side conditions follow its prose where its figure would
    leave a term stuck or give it two results: Figure.v has such terms. *)
Inductive step : term -> term -> Prop :=
| D_Context C e e' : context C -> step e e' -> step (plug C e) (plug C e')
| D_Beta a body v : proper v = true -> step (App (Lam a body) v) (subst 0 [v] body)
| D_ContextConflictError C : context C -> step (plug C Conflict) Conflict
| D_ContextEmptyError C : regular C -> step (plug C Empty) Empty
| D_DefaultTrueNoExceptions es v :
    applying es = Some [] -> proper v = true -> step (Default es (Bool true) v) v
| D_DefaultFalseNoExceptions es c :
    applying es = Some [] -> step (Default es (Bool false) c) Empty
| D_DefaultOneException es v j c :
    applying es = Some [v] -> step (Default es j c) v
| D_DefaultExceptionsConflict es v w more j c :
    applying es = Some (v :: w :: more) -> step (Default es j c) Conflict.

Inductive steps : term -> term -> Prop :=
| Steps_None e : steps e e
| Steps_More e e' e'' : step e e' -> steps e' e'' -> steps e e''.
