(** Exact decimals, which are the finite rationals of [Q]. The results are those
    of [Q], with no call to C while numerators and denominators are small. *)

type t = Q.t

val of_string : string -> t
(** Reads ["0.25"], ["25e-2"] or ["1/4"] exactly.
    @raise Invalid_argument on any other form. *)

val to_string : t -> string
(** ["0.25"], ["2.0"], or ["1/3"] when there is no finite expansion. *)

val of_integer : Z.t -> t

val ratio : Z.t -> Z.t -> t
(** @raise Division_by_zero if the second integer is zero. *)

val truncate : t -> Z.t

val round : t -> t
(** To a whole number, with ties away from zero. *)

val add : t -> t -> t
val sub : t -> t -> t
val neg : t -> t
val mul : t -> t -> t

val div : t -> t -> t
(** @raise Division_by_zero if the second decimal is zero. *)

val equal : t -> t -> bool
val compare : t -> t -> int
val lt : t -> t -> bool
val le : t -> t -> bool
val gt : t -> t -> bool
val ge : t -> t -> bool
