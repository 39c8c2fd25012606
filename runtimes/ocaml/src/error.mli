(** Why a run gave no result. *)

type kind =
  | AssertionFailed
  | NoValue
  | Conflict
  | DivisionByZero
  | ListEmpty
  | NotSameLength
  | UncomparableValues
  | DateError
  | Impossible
  | LimitExceeded
  | ExternalFailure
  | InvalidInput

type t = {
  kind : kind;
  message : string;
  positions : Position.t list;  (** the places of the law that are involved *)
  path : string option;
      (** of an [InvalidInput], such as ["children[2].birth_date"] *)
}

exception Failed of t
(** A scope gives its failure as a [result]. Only a function that is itself among
    a scope's outputs raises this. *)

val kind_to_string : kind -> string

val to_string : t -> string
(** The kind and the message, then a line for each position. *)

val to_json : t -> Json.t
