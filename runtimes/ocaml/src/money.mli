(** Amounts of money: an unbounded whole number of cents. Wherever an amount is
    rounded, ties go away from zero. *)

type t = private Z.t

external cents : int -> t = "%identity"
(** [cents 19_99] is 19.99. *)

val units : int -> t
(** [units 20] is 20.00. *)

external of_cents : Z.t -> t = "%identity"
external to_cents : t -> Z.t = "%identity"

val of_string : string -> t
(** Reads ["19.99"] exactly.
    @raise Invalid_argument unless the text is a whole number of cents. *)

val to_string : t -> string
(** With two decimals: ["19.90"]. *)

val of_integer : Z.t -> t
(** A number of units. *)

val to_integer : t -> Z.t
(** Rounded to a number of units. *)

val of_decimal : Q.t -> t
(** Rounded to the cent. *)

val to_decimal : t -> Q.t

val round : t -> t
(** To a whole unit. *)

val add : t -> t -> t
val sub : t -> t -> t
val neg : t -> t
val mul : t -> Z.t -> t

val mul_rate : t -> Q.t -> t
(** Rounded to the cent. *)

val scale : t -> int -> int -> t
(** [scale amount 3 4] is three quarters of [amount], rounded to the cent. The
    second integer must be positive. *)

val equal : t -> t -> bool
val compare : t -> t -> int
val lt : t -> t -> bool
val le : t -> t -> bool
val gt : t -> t -> bool
val ge : t -> t -> bool
