(** Days of the Gregorian calendar, extended to a million years either side of
    year 0. The usual operators ([=], [<], [max]...) order them. *)

type t = private int

val max_year : int

val make : int -> int -> int -> t
(** [make 2026 1 31].
    @raise Invalid_argument if there is no such date. *)

val of_string : string -> t
(** Reads ["2026-01-31"].
    @raise Invalid_argument on another form, or if there is no such date. *)

val to_string : t -> string
val year : t -> int
val month : t -> int
val day : t -> int
val equal : t -> t -> bool
val compare : t -> t -> int

(** What to do when adding months reaches one that lacks the day. *)
type rounding =
  | Refuse
  | Up  (** take the first day of the next month *)
  | Down  (** take the last day of that month *)

val add : rounding -> t -> Duration.t -> t
(** Adds the years and months together, then the days.
    @raise Invalid_argument if that is refused or out of range. *)

val diff : t -> t -> Duration.t
(** The days from the second date to the first. *)
