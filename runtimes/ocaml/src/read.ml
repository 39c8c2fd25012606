type step = Name of string | Index of int

exception Invalid of step list * string

type 'a t = Json.t -> 'a

let error steps problem : Error.t =
  let add path = function
    | Index i -> Printf.sprintf "%s[%d]" path i
    | Name name -> if path = "" then name else path ^ "." ^ name
  in
  let path = List.fold_left add "" steps in
  let message = if path = "" then problem else path ^ ": " ^ problem in
  { kind = InvalidInput; message; positions = []; path = Some path }

let within step read x =
  try read x with Invalid (path, problem) -> raise (Invalid (step :: path, problem))

let invalid problem = raise (Invalid ([], problem))

let text read source =
  match Json.of_string source with
  | Error problem -> Error (error [] problem)
  | Ok json -> (
      try Ok (read json) with Invalid (path, problem) -> Error (error path problem))

let constant read source =
  match text read source with
  | Ok value -> value
  | Error error -> failwith error.message

(* Cuts a user's text after that many characters. *)
let shorten limit text =
  let rec cut i count =
    if i = String.length text then text
    else if Char.code text.[i] land 0xC0 = 0x80 then cut (i + 1) count
    else if count = limit then String.sub text 0 i ^ "…"
    else cut (i + 1) (count + 1)
  in
  cut 0 0

(* A name of the input, without the characters that would steer a terminal. *)
let quoted name =
  let name = shorten 200 name and shown = Buffer.create 16 in
  let byte i = if i < String.length name then Char.code name.[i] else 0 in
  let rec copy i =
    if i < String.length name then
      let control =
        match (byte i, byte (i + 1), byte (i + 2)) with
        | a, _, _ when a < 0x20 || a = 0x7F -> 1
        | 0xC2, b, _ when b < 0xA0 || b = 0xAD -> 2
        | 0xE2, 0x80, c when (0x8B <= c && c <= 0x8F) || (0xA8 <= c && c <= 0xAE) -> 3
        | 0xE2, 0x81, c when 0xA0 <= c && c <= 0xAF -> 3
        | 0xEF, 0xBB, 0xBF -> 3
        | _ -> 0
      in
      if control = 0 then Buffer.add_char shown name.[i]
      else Buffer.add_utf_8_uchar shown Uchar.rep;
      copy (i + max control 1)
  in
  copy 0;
  if name = "" then "\"\"" else Buffer.contents shown

let describe : Json.t -> string = function
  | Array _ -> "an array"
  | Object _ -> "an object"
  | json -> shorten 40 (Json.to_string json)

let expected wanted json =
  invalid (Printf.sprintf "expected %s, found %s" wanted (describe json))

let nothing what _ = invalid (what ^ " cannot be read from JSON")

let external_value of_json json =
  match of_json json with
  | Ok value -> value
  | Error problem | (exception (Failure problem | Invalid_argument problem)) ->
      invalid problem
  | exception e -> invalid (Printexc.to_string e)

(* Structures, tuples and enumerations *)

type names = {
  names : string array;
  decomposed : (string * int) list;
  with_content : int list;
}

let names ?(decomposed = []) ?(with_content = []) names =
  { names; decomposed; with_content }

(* Inputs mostly follow the order of declaration, so [guess] is tried first. *)
let find { names; decomposed; _ } guess name =
  let rec search i =
    if i = Array.length names then List.assoc_opt name decomposed
    else if String.equal names.(i) name then Some i
    else search (i + 1)
  in
  if guess < Array.length names && String.equal names.(guess) name then Some guess
  else search 0

let suggestion known name =
  match Suggest.nearest name known.names with
  | Some near -> Printf.sprintf "; did you mean `%s`?" near
  | None -> ""

type fields = {
  step : int -> step;
  values : (int * Json.t) option array;  (** each with its rank in the text *)
  mutable fault : (int * exn) option;  (** the one of lowest rank so far *)
}

type 'a part = 'a option

let blame fields rank fault =
  match fields.fault with
  | Some (earlier, _) when earlier <= rank -> ()
  | _ -> fields.fault <- Some (rank, fault)

let get fields part =
  match fields.fault with Some (_, fault) -> raise fault | None -> Option.get part

let structure known : fields t = function
  | Object members ->
      let values = Array.make (Array.length known.names) None in
      let fields = { step = (fun i -> Name known.names.(i)); values; fault = None } in
      let rec add rank = function
        | [] -> ()
        | (name, json) :: rest -> (
            let refuse name problem = blame fields rank (Invalid ([ Name name ], problem)) in
            match find known rank name with
            | None -> refuse (quoted name) ("unknown field" ^ suggestion known name)
            | Some i when Option.is_some values.(i) -> refuse known.names.(i) "repeated field"
            | Some i ->
                values.(i) <- Some (rank, json);
                add (rank + 1) rest)
      in
      add 0 members;
      if Array.length values = 0 then get fields (Some fields) else fields
  | json -> expected "an object" json

let tuple size : fields t = function
  | Array items ->
      let items = Array.of_list items in
      let count = Array.length items in
      let values = Array.init size (fun i -> if i < count then Some (i, items.(i)) else None) in
      let fields = { step = (fun i -> Index i); values; fault = None } in
      (if count <> size then
       let found = if count > size then "more" else string_of_int count in
       let problem = Printf.sprintf "expected an array of %d values, found %s" size found in
       blame fields count (Invalid ([], problem)));
      fields
  | json -> expected "an array" json

let field fields i read =
  let refuse rank path problem =
    blame fields rank (Invalid (fields.step i :: path, problem));
    None
  in
  match fields.values.(i) with
  | None -> refuse max_int [] "missing field"
  | Some (rank, json) -> (
      try Some (read json) with Invalid (path, problem) -> refuse rank path problem)

let optional_field fields i read =
  match fields.values.(i) with None -> Some None | Some _ -> field fields i read

let context_field fields i read =
  optional_field fields i (function Json.Null -> None | json -> Some (read json))

let list read : _ array t = function
  | Array items -> Array.mapi (fun i -> within (Index i) read) (Array.of_list items)
  | json -> expected "an array" json

type case = { index : int; name : string; members : (string * Json.t) list }

let written known i =
  if List.mem i known.with_content then "{\"" ^ known.names.(i) ^ "\": ...}"
  else "\"" ^ known.names.(i) ^ "\""

let one_of known =
  let count = Array.length known.names in
  let forms = List.init (min count 8) (written known) in
  "one of " ^ String.concat ", " (if count > 8 then forms @ [ "…" ] else forms)

let case known (json : Json.t) =
  let named name ~has_content members =
    match find known 0 name with
    | Some index when List.mem index known.with_content = has_content ->
        { index; name = known.names.(index); members }
    | Some index -> expected (written known index) json
    | None ->
        let hint = suggestion known name in
        let hint = if hint = "" then "; expected " ^ one_of known else hint in
        invalid (Printf.sprintf "unknown case `%s`%s" (quoted name) hint)
  in
  match json with
  | String name -> named name ~has_content:false []
  | Object ((name, _) :: _ as members) -> named name ~has_content:true members
  | _ -> expected (one_of known) json

let index case = case.index

let sole_content name members read =
  let content = within (Name name) read (snd (List.hd members)) in
  match members with
  | _ :: (other, _) :: _ ->
      let problem = "unexpected field: the object holds one case alone" in
      raise (Invalid ([ Name (quoted other) ], problem))
  | _ -> content

let content case read = sole_content case.name case.members read

(* Optionals *)

let wrapped read : _ option t = function
  | Null | String "Absent" | Object [] -> None
  | Object (("Present", _) :: _ as members) -> Some (sole_content "Present" members read)
  | json -> expected "null or {\"Present\": ...}" json

let optional ?(rivals = []) read (json : Json.t) =
  let is_content () = match read json with _ -> true | exception Invalid _ -> false in
  let unless_rival form =
    if List.mem form rivals && is_content () then
      invalid
        "this reads two ways: write null for no value, or {\"Present\": ...} \
         around the value"
    else wrapped read json
  in
  match json with
  | Null -> None
  | Object [] -> unless_rival "{}"
  | String "Absent" -> unless_rival "Absent"
  | Object (("Present", _) :: _) -> unless_rival "Present"
  | _ -> Some (read json)

(* Scalars *)

let unit json = ignore (structure (names [||]) json)

let boolean : bool t = function
  | Bool b -> b
  | json -> expected "true or false" json

let number ~fraction wanted (json : Json.t) =
  match json with
  | Number text | String text -> (
      match Numeral.parse ~fraction text with
      | Ok ratio -> ratio
      | Error Malformed -> expected wanted json
      | Error Too_large ->
          expected
            "a number of at most 4,000 characters, with an exponent within ±4,000"
            json)
  | _ -> expected wanted json

let whole wanted json n d =
  let quotient = Z.div n d in
  if Integer.equal (Z.mul quotient d) n then quotient else expected wanted json

let integer json =
  let n, d = number ~fraction:false "an integer" json in
  whole "an integer" json n d

let decimal json =
  let n, d = number ~fraction:true "a decimal such as 1.5 or \"1/3\"" json in
  Decimal.ratio n d

let money json =
  let n, d = number ~fraction:false "an amount such as 19.90" json in
  Money.of_cents (whole "an amount in whole cents" json (Z.mul n (Z.of_int 100)) d)

let date_parts = names [| "year"; "month"; "day" |]

(* A part of a date or a duration: one that is too large stays so. *)
let part json =
  let n = integer json in
  if Word.fits n then Word.value n else max_int

let date (json : Json.t) =
  let wanted = "a date such as \"2026-01-31\"" in
  let year, month, day =
    match json with
    | String text -> (
        match Numeral.date_parts text with
        | Some parts -> parts
        | None -> expected wanted json)
    | Object _ ->
        let fields = structure date_parts json in
        let year = field fields 0 part in
        let month = field fields 1 part in
        let day = field fields 2 part in
        (get fields year, get fields month, get fields day)
    | _ -> expected wanted json
  in
  if year < -Date.max_year || year > Date.max_year then
    expected "a date within a million years of year 0" json
  else
    try Date.make year month day
    with Invalid_argument _ -> expected "a date that exists" json

let duration_parts = names [| "years"; "months"; "days" |]
let within_range = "a duration with parts of at most 10^14"

let duration : Duration.t t = function
  | Object _ as json ->
      let fields = structure duration_parts json in
      let part i = if Option.is_none fields.values.(i) then Some 0 else field fields i part in
      let years = part 0 in
      let months = part 1 in
      let days = part 2 in
      let get = get fields in
      let span = { Duration.years = get years; months = get months; days = get days } in
      if Duration.in_range span then span else expected within_range json
  | json -> expected "a duration such as {\"years\": 1, \"days\": 3}" json

(* Checks *)

let check_decimal (x : Q.t) =
  if Integer.le x.den Z.zero then
    invalid ("expected a finite decimal, found " ^ Q.to_string x)

let check_duration span =
  if not (Duration.in_range span) then invalid ("expected " ^ within_range)

let check_list check items = Array.iteri (fun i -> within (Index i) check) items
