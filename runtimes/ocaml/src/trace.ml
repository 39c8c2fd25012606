type node = {
  kind : string;
  name : string;
  position : Position.t;
  value : Json.t option;
  children : node list;
}

type t = node list

let rec to_json nodes = Json.Array (List.rev (List.rev_map node_to_json nodes))

and node_to_json node =
  let value = match node.value with Some v -> [ ("value", v) ] | None -> [] in
  let children =
    match node.children with [] -> [] | nodes -> [ ("children", to_json nodes) ]
  in
  Json.Object
    (("kind", String node.kind)
    :: ("name", String node.name)
    :: ("position", Position.to_json node.position)
    :: (value @ children))
