type frame = { kind : string; site : int; siblings : Trace.node list }

(* [nodes] are the children of the innermost open node, the last first. *)
type t = { mutable frames : frame list; mutable nodes : Trace.node list }

let start t kind site =
  t.frames <- { kind; site; siblings = t.nodes } :: t.frames;
  t.nodes <- []

let finish t value =
  match t.frames with
  | [] -> ()
  | { kind; site; siblings } :: outer ->
      let name = Site.message site and position = Site.position site in
      let children = List.rev t.nodes in
      t.nodes <- { kind; name; position; value; children } :: siblings;
      t.frames <- outer

let close t write value =
  finish t (Some (write value));
  value

let note t kind site write value =
  start t kind site;
  close t write value

let record run =
  let t = { frames = []; nodes = [] } in
  let result = run t in
  List.iter (fun _ -> finish t None) t.frames;
  (result, List.rev t.nodes)
