(** Catala values from JSON. The generated module [Codec] adds the law's own types. *)

type step = Name of string | Index of int

exception Invalid of step list * string
(** A path and what is wrong there. The path grows as the exception travels out. *)

val error : step list -> string -> Error.t

val within : step -> ('a -> 'b) -> 'a -> 'b
(** Applies a reader or a check to a part of a value. *)

type 'a t = Json.t -> 'a

val text : 'a t -> string -> ('a, Error.t) result

val constant : 'a t -> string -> 'a
(** Reads a literal of an external type.
    @raise Failure if it is refused. *)

val unit : unit t
val boolean : bool t
val integer : Z.t t
val decimal : Q.t t
val money : Money.t t
val date : Date.t t
val duration : Duration.t t
val list : 'a t -> 'a array t

val nothing : string -> 'a t
(** For a type that has no JSON form, such as ["a function"]. *)

val external_value : (Json.t -> ('a, string) result) -> 'a t

val optional : ?rivals:string list -> 'a t -> 'a option t
(** [rivals] are the forms of an optional, among ["{}"], ["Absent"] and
    ["Present"], that a bare content might also take. *)

val wrapped : 'a t -> 'a option t
(** An optional whose content is never bare. *)

(** {1 Structures, tuples and enumerations} *)

type names

val names :
  ?decomposed:(string * int) list -> ?with_content:int list -> string array -> names
(** The fields or the cases of a type, in NFC. The NFD spellings that differ and the
    cases that have content go by their indexes. *)

type fields
(** The members of an object or of a tuple. They are all read before any is used, so
    that the fault which is raised is the first in the text, as on every engine. *)

type 'a part
(** A member that has been read, with or without success. *)

val structure : names -> fields t
val tuple : int -> fields t
val field : fields -> int -> 'a t -> 'a part

val optional_field : fields -> int -> 'a option t -> 'a option part
(** May be left out. *)

val context_field : fields -> int -> 'a t -> 'a option part
(** May be left out or [null]. *)

val get : fields -> 'a part -> 'a
(** @raise Invalid if any of the members has a fault. *)

type case

val case : names -> case t
val index : case -> int
val content : case -> 'a t -> 'a

(** {1 Checks}

    OCaml's types allow a few values that Catala's do not. *)

val check_decimal : Q.t -> unit
val check_duration : Duration.t -> unit
val check_list : ('a -> unit) -> 'a array -> unit
