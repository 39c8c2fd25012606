(* What stands between a caller and a scope: failures become results. *)

let[@inline] run scope input =
  match scope input with
  | output -> Ok output
  | exception Error.Failed error -> Error error
  | exception Read.Invalid (path, problem) -> Error (Read.error path problem)

(* Writing a value of an external type may fail too. *)
let write_result write result =
  Result.bind result (run (fun output -> Json.to_string (write output)))

let json read scope write text =
  write_result write (Result.bind (Read.text read text) scope)

let traced scope input = Tracer.record (fun tracer -> run (scope tracer) input)

let json_traced read scope write text =
  match Read.text read text with
  | Error error -> (Error error, [])
  | Ok input ->
      let result, trace = scope input in
      (write_result write result, trace)
