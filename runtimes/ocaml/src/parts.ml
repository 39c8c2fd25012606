(* ocamlopt takes more than linear time in the size of a function and in the number
   of its variables, so very large ones are written in parts. *)

let[@inline never] run part = part ()
let each parts = List.iter run parts
let fold first parts = List.fold_left (fun so_far part -> part so_far) first parts
let array parts = Array.concat (List.rev (List.rev_map run parts))

(* The variables of one type that the parts share. Each is set once, before it is
   read. *)
type 'a store = { size : int; mutable values : 'a array }

let store size = { size; values = [||] }
let[@inline never] get store i = store.values.(i)

let[@inline never] set store i value =
  if Array.length store.values = 0 then store.values <- Array.make store.size value
  else store.values.(i) <- value
