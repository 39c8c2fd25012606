(** Catala's lists, which are arrays that are never changed. *)

val length : 'a array -> Z.t

val index : Z.t -> int
(** An integer that is known to be an index. *)

val concat : 'a array -> 'a array -> 'a array

val of_reversed : 'a list -> 'a array
(** Quick on short lists. Not for floats, which OCaml stores in another way. *)

val of_reversed_externals : 'a list -> 'a array
(** For a user's type, which may be [float]. *)

val sort : 'a array -> ('a -> 'a -> Z.t) -> 'a array
(** A stable merge sort. The comparison may fail, so it meets the same pairs in
    the same order on every engine. *)
