(** Durations. Years, months and days are kept apart, since a month has no fixed
    number of days. *)

type t = { years : int; months : int; days : int }

val max_part : int
(** The limit on the magnitude of each part. *)

val in_range : t -> bool

val make : ?years:int -> ?months:int -> ?days:int -> unit -> t
(** A part that is left out is 0. *)

val neg : t -> t

(** The operations below raise [Invalid_argument] when there is no answer. *)

val add : t -> t -> t
val sub : t -> t -> t
val mul : t -> Z.t -> t

val compare : t -> t -> int
(** Durations that differ compare only if both are in days, or neither has any. *)

val div : t -> t -> Q.t
(** Both must be in days.
    @raise Division_by_zero if the second is zero. *)
