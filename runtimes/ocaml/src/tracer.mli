(** A trace while it is being recorded. *)

type t

val record : (t -> 'a) -> 'a * Trace.t
(** Runs a function with a new tracer. Nodes that it leaves open have no value. *)

val start : t -> string -> int -> unit
(** Opens a node of the given kind and site under the current one. *)

val close : t -> ('a -> Json.t) -> 'a -> 'a
(** Gives the current node its value, and ends it. *)

val note : t -> string -> int -> ('a -> Json.t) -> 'a -> 'a
(** Does both at once. *)
