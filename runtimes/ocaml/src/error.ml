type kind =
  | AssertionFailed
  | NoValue
  | Conflict
  | DivisionByZero
  | ListEmpty
  | NotSameLength
  | UncomparableValues
  | DateError
  | Impossible
  | LimitExceeded
  | ExternalFailure
  | InvalidInput

type t = {
  kind : kind;
  message : string;
  positions : Position.t list;
  path : string option;
}

exception Failed of t

let kind_to_string = function
  | AssertionFailed -> "AssertionFailed"
  | NoValue -> "NoValue"
  | Conflict -> "Conflict"
  | DivisionByZero -> "DivisionByZero"
  | ListEmpty -> "ListEmpty"
  | NotSameLength -> "NotSameLength"
  | UncomparableValues -> "UncomparableValues"
  | DateError -> "DateError"
  | Impossible -> "Impossible"
  | LimitExceeded -> "LimitExceeded"
  | ExternalFailure -> "ExternalFailure"
  | InvalidInput -> "InvalidInput"

let to_string e =
  let line p = "\n  at " ^ Position.to_string p in
  String.concat ""
    (kind_to_string e.kind :: ": " :: e.message :: List.map line e.positions)

let to_json e =
  let path =
    match e.path with Some path -> [ ("path", Json.String path) ] | None -> []
  in
  Json.Object
    (("kind", String (kind_to_string e.kind))
    :: ("message", String e.message)
    :: ("positions", Array (List.map Position.to_json e.positions))
    :: path)

let () =
  Printexc.register_printer (function Failed e -> Some (to_string e) | _ -> None)
