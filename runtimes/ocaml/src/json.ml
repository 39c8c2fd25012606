type t =
  | Null
  | Bool of bool
  | Number of string
  | String of string
  | Array of t list
  | Object of (string * t) list

let max_depth = 200

type reader = { text : string; mutable at : int }

exception Expected of string
exception Too_deep

let expected what = raise (Expected what)

(* The end of the text reads as a character that JSON never allows. *)
let peek r = if r.at < String.length r.text then r.text.[r.at] else '\000'
let advance r = r.at <- r.at + 1

let accept r c =
  let found = peek r = c in
  if found then advance r;
  found

let rec skip_space r =
  match peek r with
  | ' ' | '\t' | '\n' | '\r' ->
      advance r;
      skip_space r
  | _ -> ()

let accept_text r word =
  let n = String.length word in
  let found = r.at + n <= String.length r.text && String.sub r.text r.at n = word in
  if found then r.at <- r.at + n;
  found

let digits r =
  let stop = Numeral.skip_digits r.text r.at in
  if stop = r.at then expected "a digit";
  r.at <- stop

let number r =
  let start = r.at in
  ignore (accept r '-');
  if not (accept r '0') then digits r;
  if accept r '.' then digits r;
  if accept r 'e' || accept r 'E' then (
    ignore (accept r '+' || accept r '-');
    digits r);
  Number (String.sub r.text start (r.at - start))

let code_unit r =
  let code = ref 0 in
  for _ = 1 to 4 do
    let digit = String.index_opt "0123456789abcdef" (Char.lowercase_ascii (peek r)) in
    match digit with
    | Some digit ->
        code := (16 * !code) + digit;
        advance r
    | None -> expected "four hexadecimal digits"
  done;
  !code

(* After "\u". Half of a surrogate pair reads as the replacement character. *)
let code_point r =
  let high = code_unit r in
  let after = r.at in
  if Uchar.is_valid high then Uchar.of_int high
  else
    let low = if high < 0xDC00 && accept_text r "\\u" then code_unit r else 0 in
    if 0xDC00 <= low && low <= 0xDFFF then
      Uchar.of_int (0x10000 + ((high - 0xD800) lsl 10) + (low - 0xDC00))
    else (
      r.at <- after;
      Uchar.rep)

let escape r buffer =
  if accept r 'u' then Buffer.add_utf_8_uchar buffer (code_point r)
  else
    match String.index_opt "\"\\/bfnrt" (peek r) with
    | Some i ->
        Buffer.add_char buffer "\"\\/\b\012\n\r\t".[i];
        advance r
    | None -> expected "an escape such as \\n"

let rec skip_plain text i =
  if i < String.length text && text.[i] >= ' ' && text.[i] <> '"' && text.[i] <> '\\'
  then skip_plain text (i + 1)
  else i

let plain r =
  let start = r.at in
  r.at <- skip_plain r.text start;
  String.sub r.text start (r.at - start)

(* After the opening quote. *)
let string r =
  let first = plain r in
  if accept r '"' then first
  else
    let buffer = Buffer.create 64 in
    Buffer.add_string buffer first;
    while not (accept r '"') do
      if not (accept r '\\') then expected "the end of the string";
      escape r buffer;
      Buffer.add_string buffer (plain r)
    done;
    Buffer.contents buffer

(* At an opening bracket. *)
let sequence r depth close item =
  if depth >= max_depth then raise Too_deep;
  let rec more items =
    let items = item r (depth + 1) :: items in
    skip_space r;
    if accept r ',' then more items
    else if accept r close then List.rev items
    else expected (Printf.sprintf "',' or '%c'" close)
  in
  advance r;
  skip_space r;
  if accept r close then [] else more []

let rec value r depth =
  skip_space r;
  match peek r with
  | '{' -> Object (sequence r depth '}' member)
  | '[' -> Array (sequence r depth ']' value)
  | '-' | '0' .. '9' -> number r
  | _ when accept r '"' -> String (string r)
  | _ when accept_text r "true" -> Bool true
  | _ when accept_text r "false" -> Bool false
  | _ when accept_text r "null" -> Null
  | _ -> expected "a value"

and member r depth =
  skip_space r;
  if not (accept r '"') then expected "a name in double quotes";
  let name = string r in
  skip_space r;
  if not (accept r ':') then expected "':'";
  (name, value r depth)

let found r =
  if r.at >= String.length r.text then "the end of the input"
  else
    let rec stop i =
      if i < String.length r.text && Char.code r.text.[i] land 0xC0 = 0x80 then stop (i + 1)
      else i
    in
    let character = String.sub r.text r.at (stop (r.at + 1) - r.at) in
    "'" ^ (if peek r < ' ' then String.escaped character else character) ^ "'"

let malformed r wanted =
  let line = ref 1 and column = ref 1 in
  for i = 0 to r.at - 1 do
    if r.text.[i] = '\n' then (
      incr line;
      column := 1)
    else if Char.code r.text.[i] land 0xC0 <> 0x80 then incr column
  done;
  Printf.sprintf "not valid JSON at line %d, column %d: expected %s, found %s" !line
    !column wanted (found r)

let document r =
  ignore (accept_text r "\u{FEFF}");
  let json = value r 0 in
  skip_space r;
  if r.at < String.length r.text then expected "the end of the input";
  json

let of_string text =
  let r = { text; at = 0 } in
  try Ok (document r) with
  | Expected wanted -> Error (malformed r wanted)
  | Too_deep ->
      Error (Printf.sprintf "the input is nested more than %d levels deep" max_depth)

let add_string buffer text =
  Buffer.add_char buffer '"';
  String.iter
    (function
      | '"' -> Buffer.add_string buffer "\\\""
      | '\\' -> Buffer.add_string buffer "\\\\"
      | '\n' -> Buffer.add_string buffer "\\n"
      | '\r' -> Buffer.add_string buffer "\\r"
      | '\t' -> Buffer.add_string buffer "\\t"
      | c when c < ' ' -> Printf.bprintf buffer "\\u%04x" (Char.code c)
      | c -> Buffer.add_char buffer c)
    text;
  Buffer.add_char buffer '"'

let add_sequence buffer opening add_item items closing =
  Buffer.add_char buffer opening;
  List.iteri
    (fun i item ->
      if i > 0 then Buffer.add_char buffer ',';
      add_item buffer item)
    items;
  Buffer.add_char buffer closing

let rec add buffer = function
  | Null -> Buffer.add_string buffer "null"
  | Bool b -> Buffer.add_string buffer (Bool.to_string b)
  | Number text -> Buffer.add_string buffer text
  | String text -> add_string buffer text
  | Array items -> add_sequence buffer '[' add items ']'
  | Object members -> add_sequence buffer '{' add_member members '}'

and add_member buffer (name, json) =
  add_string buffer name;
  Buffer.add_char buffer ':';
  add buffer json

let to_string json =
  let buffer = Buffer.create 256 in
  add buffer json;
  Buffer.contents buffer
