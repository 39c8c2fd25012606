type fault = Malformed | Too_large

let max_length = 4000
let max_exponent = 4000
let power_of_ten n = if n = 0 then Z.one else Z.pow (Z.of_int 10) n

let rec skip_digits text i =
  if i < String.length text && text.[i] >= '0' && text.[i] <= '9' then
    skip_digits text (i + 1)
  else i

exception Refused of fault

(* The value of the digits at [start], of which there must be one, and their end. *)
let digits text start =
  let stop = skip_digits text start in
  if stop = start then raise (Refused Malformed);
  if stop - start > 18 then
    (Z.of_substring_base 10 text ~pos:start ~len:(stop - start), stop)
  else
    let n = ref 0 in
    for i = start to stop - 1 do
      n := (!n * 10) + Char.code text.[i] - Char.code '0'
    done;
    (Z.of_int !n, stop)

let holds text i c = i < String.length text && text.[i] = c

let exponent text i =
  if not (holds text i 'e' || holds text i 'E') then (0, i)
  else
    let negative = holds text (i + 1) '-' in
    let signed = negative || holds text (i + 1) '+' in
    let e, stop = digits text (if signed then i + 2 else i + 1) in
    if Z.gt e (Z.of_int max_exponent) then raise (Refused Too_large);
    ((if negative then -Z.to_int e else Z.to_int e), stop)

let magnitude ~fraction text start =
  let whole, i = digits text start in
  if fraction && holds text i '/' then
    let den, stop = digits text (i + 1) in
    (whole, den, stop)
  else
    let part, j = if holds text i '.' then digits text (i + 1) else (Z.zero, i) in
    let places = max 0 (j - i - 1) in
    let n = Z.add (Z.mul whole (power_of_ten places)) part in
    let e, stop = exponent text j in
    if e >= places then (Z.mul n (power_of_ten (e - places)), Z.one, stop)
    else (n, power_of_ten (places - e), stop)

let parse ~fraction text =
  if String.length text > max_length then Error Too_large
  else
    let negative = holds text 0 '-' in
    match magnitude ~fraction text (Bool.to_int negative) with
    | n, d, stop when stop = String.length text && Z.sign d > 0 ->
        Ok ((if negative then Z.neg n else n), d)
    | _ -> Error Malformed
    | exception Refused fault -> Error fault

let date_parts text =
  let start = Bool.to_int (holds text 0 '-') in
  let dash = skip_digits text start in
  let two_digits_after i = holds text i '-' && skip_digits text (i + 1) = i + 3 in
  let value i =
    let n, _ = digits text i in
    if Word.fits n then Word.value n else max_int
  in
  if
    dash - start >= 4
    && String.length text = dash + 6
    && two_digits_after dash
    && two_digits_after (dash + 3)
  then
    let year = if start = 0 then value start else -value start in
    Some (year, value (dash + 1), value (dash + 4))
  else None

let with_places places n =
  let digits = Z.to_string (Z.abs n) in
  let padding = String.make (max 0 (places + 1 - String.length digits)) '0' in
  let digits = padding ^ digits in
  let point = String.length digits - places in
  String.concat ""
    [
      (if Z.sign n < 0 then "-" else "");
      String.sub digits 0 point;
      ".";
      String.sub digits point places;
    ]
