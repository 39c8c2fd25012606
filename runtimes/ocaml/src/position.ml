type t = {
  file : string;
  line : int;
  column : int;
  end_line : int;
  end_column : int;
  headings : string list;
}

let to_string p =
  let place = Printf.sprintf "%s:%d:%d" p.file p.line p.column in
  if p.headings = [] then place
  else Printf.sprintf "%s (%s)" place (String.concat " > " p.headings)

let to_json p =
  let int n = Json.Number (string_of_int n) in
  Json.Object
    [
      ("file", String p.file);
      ("line", int p.line);
      ("column", int p.column);
      ("end_line", int p.end_line);
      ("end_column", int p.end_column);
      ("headings", Array (List.map (fun h -> Json.String h) p.headings));
    ]
