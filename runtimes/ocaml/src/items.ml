let[@inline] length items = Z.of_int (Array.length items)
let[@inline] index n = Word.value n

let concat a b =
  if Array.length a = 0 then b
  else if Array.length b = 0 then a
  else Array.append a b

(* At a type that is known not to be [float], an array literal is allocated in
   line, with no call to C. *)
let of_reversed_boxes : string list -> string array = function
  | [] -> [||]
  | [ a ] -> [| a |]
  | [ b; a ] -> [| a; b |]
  | [ c; b; a ] -> [| a; b; c |]
  | [ d; c; b; a ] -> [| a; b; c; d |]
  | [ e; d; c; b; a ] -> [| a; b; c; d; e |]
  | [ f; e; d; c; b; a ] -> [| a; b; c; d; e; f |]
  | items -> Array.of_list (List.rev items)

let[@inline] of_reversed items = Obj.magic (of_reversed_boxes (Obj.magic items))

let of_reversed_externals items = Array.of_list (List.rev items)

let sort items compare =
  let rec merge merged left right =
    match (left, right) with
    | [], rest | rest, [] -> List.rev_append merged rest
    | l :: left', r :: right' ->
        if Integer.le (compare l r) Z.zero then merge (l :: merged) left' right
        else merge (r :: merged) left right'
  in
  let rec sorted start count =
    if count = 1 then [ items.(start) ]
    else
      let half = count / 2 in
      let left = sorted start half in
      let right = sorted (start + half) (count - half) in
      merge [] left right
  in
  if Array.length items < 2 then items
  else Array.of_list (sorted 0 (Array.length items))
