(* The places that a running program can report. The code names one by its number
   in the generated module [Sites], which is read only to fail or to trace. *)

(* The index of a file and its headings in [Sites.origins]; the line, column, end
   line and end column; a message, or the name of a node in a trace; the related
   sites. *)
let entry site = Sites.table.(site - 1)

let position site : Position.t =
  let origin, line, column, end_line, end_column, _, _ = entry site in
  let file, headings = Sites.origins.(origin) in
  { file; line; column; end_line; end_column; headings }

let message site =
  let _, _, _, _, _, message, _ = entry site in
  message

let related site =
  let _, _, _, _, _, _, related = entry site in
  related

(* The optimiser gives an operation that cannot fail the site 0. *)
let fail_at sites kind message =
  let positions = List.map position (List.filter (fun s -> s > 0) sites) in
  raise (Error.Failed { kind; message; positions; path = None })

let fail kind site = fail_at (site :: related site) kind (message site)
