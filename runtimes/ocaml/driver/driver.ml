(* The program behind `catala run`, `test`, `batch` and `bench`. Its protocol is
   that of backends.Driver. *)

type entry = {
  answer : string -> string;
  prepare : string -> unit -> unit;  (* decodes an input for the typed call *)
}

let outcome = function
  | Ok output -> "+" ^ output
  | Error error -> "-" ^ Json.to_string (Error.to_json error)

let prepare read scope text =
  match Read.text read text with
  | Ok input -> fun () -> ignore (Sys.opaque_identity (scope input))
  | Error error -> raise (Error.Failed error)

let entry read scope write =
  let answer text = outcome (Entry.json read scope write text) in
  { answer; prepare = prepare read scope }

let traced_entry read scope write =
  let answer text =
    let result, trace = Entry.json_traced read scope write text in
    outcome result ^ "\t" ^ Json.to_string (Trace.to_json trace)
  in
  { answer; prepare = prepare read scope }

let rec iter_lines f channel =
  match input_line channel with
  | line ->
      f line;
      iter_lines f channel
  | exception End_of_file -> ()

let serve entries =
  let request line =
    match String.index_opt line ' ' with
    | None -> flush stdout
    | Some space ->
        let entry = entries.(int_of_string (String.sub line 0 space)) in
        let input = String.sub line (space + 1) (String.length line - space - 1) in
        print_string (entry.answer input);
        print_char '\n'
  in
  set_binary_mode_in stdin true;
  set_binary_mode_out stdout true;
  iter_lines request stdin

let load entry file =
  let calls = ref [] and number = ref 0 in
  let add line =
    incr number;
    if String.trim line <> "" then
      try calls := entry.prepare line :: !calls
      with Error.Failed error ->
        Printf.eprintf "line %d: %s\n" !number error.message;
        exit 1
  in
  let channel = open_in_bin file in
  iter_lines add channel;
  close_in channel;
  Array.of_list (List.rev !calls)

(* The time of each pass, in nanoseconds a call, over that many seconds. A pass
   repeats a short file, to stay well above the clock's resolution. *)
let passes calls seconds =
  let repeats = 1 + (999 / Array.length calls) in
  let stop = Unix.gettimeofday () +. seconds in
  let rec more times =
    let start = Unix.gettimeofday () in
    let rec repeat count =
      Array.iter (fun call -> call ()) calls;
      if count < repeats && (count land 63 <> 1 || Unix.gettimeofday () < start +. 0.01)
      then repeat (count + 1)
      else count
    in
    let count = repeat 1 * Array.length calls in
    let now = Unix.gettimeofday () in
    let times = ((now -. start) *. 1e9 /. float count) :: times in
    if now < stop then more times else times
  in
  more []

let bench entry file =
  let calls = load entry file in
  if Array.length calls = 0 then (
    prerr_endline "the file holds no input";
    exit 1);
  ignore (passes calls 0.2);
  let times = List.sort Float.compare (passes calls 1.0) in
  Printf.printf "{\"ns_per_call\": %.1f}\n" (List.nth times (List.length times / 2))

let main entries =
  match Sys.argv with
  | [| _; "bench"; index; file |] -> bench entries.(int_of_string index) file
  | _ -> serve entries
