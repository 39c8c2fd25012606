module Degrees = struct
  type t = float

  let equal = Float.equal
  let compare a b = 7 * Float.compare a b

  let of_json : Json.t -> (t, string) result = function
    | Number text -> Ok (float_of_string text)
    | _ -> Error "expected degrees"

  let to_json value = Json.Number (Printf.sprintf "%g" value)
end

module Place = struct
  type t = { latitude : Degrees.t; entry : Other_types.Entry.t }
end

let equator () = 0.

let northing (place : Place.t) =
  if place.latitude > 90. then failwith "past the pole"
  else Q.div (Q.of_float place.latitude) (Q.of_bigint place.entry.method_)

let first_or items fallback = if items = [||] then fallback else items.(0)
