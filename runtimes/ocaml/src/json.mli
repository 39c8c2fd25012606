(** JSON documents. A number is kept as its text, so nothing is lost. *)

type t =
  | Null
  | Bool of bool
  | Number of string
  | String of string  (** in UTF-8 *)
  | Array of t list
  | Object of (string * t) list  (** in order, with any repeated names *)

val of_string : string -> (t, string) result
(** Reads one value, nested at most 200 deep. An error gives the line and the
    column. *)

val to_string : t -> string
(** On one line, with no spaces. *)
