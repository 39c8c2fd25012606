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

(* Cuts a user's long text between two characters. *)
let shorten text =
  let rec cut i =
    if i > 0 && Char.code text.[i] land 0xC0 = 0x80 then cut (i - 1)
    else String.sub text 0 i ^ "…"
  in
  if String.length text <= 80 then text else cut 80

let describe : Json.t -> string = function
  | Array _ -> "an array"
  | Object _ -> "an object"
  | String text -> Json.to_string (String (shorten text))
  | json -> shorten (Json.to_string json)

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

type names = { names : string array; decomposed : (string * int) list }

let names ?(decomposed = []) names = { names; decomposed }

(* Inputs mostly follow the order of declaration, so [guess] is tried first. *)
let find { names; decomposed } guess name =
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

type fields = { known : names; values : Json.t option array }

let structure known : fields t = function
  | Object members ->
      let values = Array.make (Array.length known.names) None in
      let refuse name problem = raise (Invalid ([ Name name ], problem)) in
      let add position (name, json) =
        match find known position name with
        | None -> refuse (shorten name) ("unknown field" ^ suggestion known name)
        | Some i when values.(i) <> None -> refuse known.names.(i) "repeated field"
        | Some i -> values.(i) <- Some json
      in
      List.iteri add members;
      { known; values }
  | json -> expected "an object" json

let field fields i read =
  let step = Name fields.known.names.(i) in
  match fields.values.(i) with
  | Some json -> within step read json
  | None -> raise (Invalid ([ step ], "missing field"))

let optional_field fields i read =
  match fields.values.(i) with None -> None | Some _ -> field fields i read

let context_field fields i read =
  match fields.values.(i) with
  | None | Some Null -> None
  | Some _ -> Some (field fields i read)

let list read : _ array t = function
  | Array items -> Array.mapi (fun i -> within (Index i) read) (Array.of_list items)
  | json -> expected "an array" json

let tuple size : _ t = function
  | Array items when List.length items = size -> Array.of_list items
  | Array items ->
      invalid
        (Printf.sprintf "expected an array of %d elements, found one of %d" size
           (List.length items))
  | json -> expected (Printf.sprintf "an array of %d elements" size) json

let element items i read = within (Index i) read items.(i)

type case = { index : int; name : string; content : Json.t option }

let case known (json : Json.t) =
  let named name content =
    match find known 0 name with
    | Some index -> { index; name = known.names.(index); content }
    | None ->
        invalid
          (Printf.sprintf "unknown case `%s`%s" (shorten name) (suggestion known name))
  in
  match json with
  | String name -> named name None
  | Object [ (name, content) ] -> named name (Some content)
  | _ -> expected "the name of a case, or an object with one case" json

let index case = case.index

let without_content case value =
  match case.content with
  | None -> value
  | Some content ->
      expected
        (Printf.sprintf "\"%s\" with no content" case.name)
        (Object [ (case.name, content) ])

let content case read =
  match case.content with
  | Some json -> within (Name case.name) read json
  | None ->
      expected (Printf.sprintf "{\"%s\": content}" case.name) (String case.name)

(* Optionals *)

let wrapped read : _ option t = function
  | Null | String "Absent" | Object [] -> None
  | Object [ ("Present", json) ] -> Some (within (Name "Present") read json)
  | json -> expected "null or {\"Present\": value}" json

let optional ?(rivals = []) read (json : Json.t) =
  let attempt read = try Some (read json) with Invalid _ -> None in
  let either form =
    match if List.mem form rivals then attempt read else None with
    | None -> wrapped read json
    | Some bare when Option.is_none (attempt (wrapped read)) -> Some bare
    | Some _ ->
        invalid
          "this reads two ways: write null for no value, or {\"Present\": ...} \
           around the value"
  in
  match json with
  | Null -> None
  | Object [] -> either "{}"
  | String "Absent" -> either "Absent"
  | Object [ ("Present", _) ] -> either "Present"
  | _ -> Some (read json)

(* Scalars *)

let unit : unit t = function
  | Null | Object [] -> ()
  | json -> expected "{}" json

let boolean : bool t = function
  | Bool b -> b
  | json -> expected "true or false" json

let number ~fraction wanted (json : Json.t) =
  match json with
  | Number text | String text -> (
      match Numeral.parse ~fraction text with
      | Ok ratio -> ratio
      | Error Malformed -> expected wanted json
      | Error Too_long ->
          invalid
            (Printf.sprintf "the number has more than %d characters"
               Numeral.max_length)
      | Error Exponent_too_large ->
          invalid
            (Printf.sprintf "the number has an exponent beyond ±%d"
               Numeral.max_exponent))
  | _ -> expected wanted json

let whole wanted json n d =
  let quotient = Z.div n d in
  if Integer.equal (Z.mul quotient d) n then quotient else expected wanted json

let integer json =
  let n, d = number ~fraction:false "an integer" json in
  whole "an integer" json n d

let decimal json =
  let n, d = number ~fraction:true "a decimal such as 0.25 or \"1/3\"" json in
  Decimal.ratio n d

let money json =
  let n, d = number ~fraction:false "an amount such as 19.99" json in
  Money.of_cents (whole "a whole number of cents" json (Z.mul n (Z.of_int 100)) d)

let date_parts = names [| "year"; "month"; "day" |]

let date (json : Json.t) =
  let wanted = "a date such as \"2026-01-31\"" in
  match json with
  | String text -> (
      try Date.of_string text with Invalid_argument _ -> expected wanted json)
  | Object _ -> (
      let fields = structure date_parts json in
      let part i =
        let n = field fields i integer in
        if Word.fits n then Word.value n else max_int
      in
      let year = part 0 in
      let month = part 1 in
      let day = part 2 in
      try Date.make year month day with Invalid_argument problem -> invalid problem)
  | _ -> expected wanted json

let duration_parts = names [| "years"; "months"; "days" |]

let duration_part json =
  let n = integer json in
  if Integer.le (Z.abs n) (Z.of_int Duration.max_part) then Word.value n
  else expected "an integer of at most 10^14 in magnitude" json

let duration : Duration.t t = function
  | Object _ as json ->
      let fields = structure duration_parts json in
      let part i = if fields.values.(i) = None then 0 else field fields i duration_part in
      let years = part 0 in
      let months = part 1 in
      let days = part 2 in
      { years; months; days }
  | json -> expected "a duration such as {\"months\": 6}" json

(* Checks *)

let check_decimal (x : Q.t) =
  if Integer.le x.den Z.zero then
    invalid ("expected a finite decimal, found " ^ Q.to_string x)

let check_duration span =
  if not (Duration.in_range span) then
    invalid "expected a duration with parts of at most 10^14 in magnitude"

let check_list check items = Array.iteri (fun i -> within (Index i) check) items
