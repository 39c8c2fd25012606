(** A range of a Catala source file. Lines and columns count from 1. *)

type t = {
  file : string;
  line : int;
  column : int;
  end_line : int;
  end_column : int;
  headings : string list;  (** the law's headings above it, outermost first *)
}

val to_string : t -> string
(** ["tax.catala_en:8:10 (Income tax > Article 2)"] *)

val to_json : t -> Json.t
