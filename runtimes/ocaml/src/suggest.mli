(** What a mistyped name was meant to be. *)

val nearest : string -> string array -> string option
(** The closest candidate, case and accents aside, if it is close enough. *)
