(* Catala values as JSON. The generated module [Codec] adds the law's own types. *)

let unit () = Json.Object []
let boolean b = Json.Bool b

(* From 2^53 up, a reader that uses floats would lose digits of a number. *)
let integer n =
  if Z.numbits n <= 53 then Json.Number (Z.to_string n)
  else Json.String (Z.to_string n)

let decimal x =
  let text = Decimal.to_string x in
  if String.contains text '.' then Json.Number text else Json.String text

let money amount = Json.Number (Money.to_string amount)
let date d = Json.String (Date.to_string d)

let duration { Duration.years; months; days } =
  let part (name, n) =
    if n = 0 then None else Some (name, Json.Number (string_of_int n))
  in
  Json.Object
    (List.filter_map part [ ("years", years); ("months", months); ("days", days) ])

let list write items =
  Json.Array (Array.fold_right (fun item rest -> write item :: rest) items [])

let case name content = Json.Object [ (name, content) ]

let optional write = function
  | Some value -> case "Present" (write value)
  | None -> Json.Object []

let code_location = Position.to_json
let opaque _ = Json.String "<function>"
