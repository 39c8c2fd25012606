(* The plain letter under each character from U+00C0 to U+017F, or a dot. *)
let latin =
  "aaaaaa.ceeeeiiii.nooooo..uuuuy..aaaaaa.ceeeeiiii.nooooo..uuuuy.y\
   aaaaaaccccccccdd..eeeeeeeeeegggggggghh..iiiiiiiii...jjkk.llllll.\
   ...nnnnnn...oooooo..rrrrrrsssssssstttt..uuuuuuuuuuuuwwyyyzzzzzz."

(* The code points of a word, the last first. *)
let code_points word =
  let step codes c =
    match (Char.code c, codes) with
    | byte, code :: rest when byte land 0xC0 = 0x80 ->
        (code lsl 6) lor (byte land 0x3F) :: rest
    | byte, _ when byte >= 0xE0 -> byte land 0x0F :: codes
    | byte, _ when byte >= 0xC0 -> byte land 0x1F :: codes
    | byte, _ -> byte :: codes
  in
  String.fold_left step [] (String.lowercase_ascii word)

let fold word =
  let plain code =
    if 0x300 <= code && code <= 0x36F then None
    else if 0xC0 <= code && code <= 0x17F && latin.[code - 0xC0] <> '.' then
      Some (Char.code latin.[code - 0xC0])
    else Some code
  in
  Array.of_list (List.rev (List.filter_map plain (code_points word)))

(* Counts insertions, deletions, substitutions and swaps of neighbours. *)
let distance (a : int array) b =
  let m = Array.length a and n = Array.length b in
  let d = Array.init (m + 1) (fun i -> Array.init (n + 1) (max i)) in
  for i = 1 to m do
    for j = 1 to n do
      let cost = Bool.to_int (a.(i - 1) <> b.(j - 1)) in
      d.(i).(j) <-
        min (min d.(i - 1).(j) d.(i).(j - 1) + 1) (d.(i - 1).(j - 1) + cost);
      if i > 1 && j > 1 && a.(i - 1) = b.(j - 2) && a.(i - 2) = b.(j - 1) then
        d.(i).(j) <- min d.(i).(j) (d.(i - 2).(j - 2) + 1)
    done
  done;
  d.(m).(n)

(* In bytes: the distance is quadratic. *)
let max_word = 200

let nearest word candidates =
  let rank folded candidate =
    let other = fold candidate in
    let d = distance folded other and length = Array.length folded in
    if d <= min 3 ((length + 2) / 3) && d < max length (Array.length other) then
      Some (d, candidate)
    else None
  in
  let is_short name = String.length name <= max_word in
  if not (is_short word) then None
  else
    let candidates = List.filter is_short (Array.to_list candidates) in
    let ranked = List.filter_map (rank (fold word)) candidates in
    match List.stable_sort (fun (a, _) (b, _) -> Int.compare a b) ranked with
    | (_, best) :: _ -> Some best
    | [] -> None
