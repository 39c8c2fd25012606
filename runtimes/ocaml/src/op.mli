(** The literals of generated code, and its operations that can fail. Each of these
    takes the number of its site, and raises [Error.Failed]. *)

external date : int -> Date.t = "%identity"
(** [date 2026_01_31], which must exist. *)

val decimal : int -> int -> Q.t
(** A fraction that is already in lowest terms. *)

val div_integers : int -> Z.t -> Z.t -> Q.t
val div_decimals : int -> Q.t -> Q.t -> Q.t
val div_money : int -> Money.t -> Money.t -> Q.t
val div_durations : int -> Duration.t -> Duration.t -> Q.t
val add_durations : int -> Duration.t -> Duration.t -> Duration.t
val sub_durations : int -> Duration.t -> Duration.t -> Duration.t
val mul_duration : int -> Duration.t -> Z.t -> Duration.t
val compare_durations : int -> Duration.t -> Duration.t -> int
val date_add : int -> Date.rounding -> Date.t -> Duration.t -> Date.t
val make_date : int -> Z.t -> Z.t -> Z.t -> Date.t
val range : int -> Z.t -> Z.t -> Z.t array

val once : (unit -> 'a) -> unit -> 'a
(** A constant that may fail: it is kept once it has been worked out. Unlike
    [Lazy], this may be used from several threads. *)

val call_external : string -> (unit -> 'a) -> 'a
(** Runs the user's implementation of the given name, and turns what it raises
    into an [ExternalFailure]. *)
