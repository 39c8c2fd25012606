(** Numbers as text, read from their digits and never through a float. *)

type fault = Malformed | Too_large

val parse : fraction:bool -> string -> (Z.t * Z.t, fault) result
(** A numerator and a positive denominator, from a JSON number that may have
    leading zeros or, if [fraction], from a text such as ["-1/3"]. *)

val date_parts : string -> (int * int * int) option
(** The year, month and day of a text such as ["2026-01-31"], unchecked. *)

val skip_digits : string -> int -> int
(** The first index from the given one that holds no digit. *)

val power_of_ten : int -> Z.t

val with_places : int -> Z.t -> string
(** [with_places 2 n] writes [n / 100] with two decimals. *)
