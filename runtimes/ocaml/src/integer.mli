(** Unbounded integers. The results are those of [Z], with no call while the
    operands fit a machine word. *)

type t = Z.t

val add : t -> t -> t
val sub : t -> t -> t
val neg : t -> t
val mul : t -> t -> t

val div_rounded : t -> t -> t
(** The nearest integer to a quotient, with ties away from zero. The divisor
    must be positive. *)

val equal : t -> t -> bool
val compare : t -> t -> int
val lt : t -> t -> bool
val le : t -> t -> bool
val gt : t -> t -> bool
val ge : t -> t -> bool
