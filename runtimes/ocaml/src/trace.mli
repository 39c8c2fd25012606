(** How a run reached its result: the variables worked out, the definitions tried
    and the values that they read. *)

type node = {
  kind : string;  (** ["scope"], ["variable"], ["definition"], ["taken"]... *)
  name : string;
  position : Position.t;
  value : Json.t option;  (** [None] if the run failed inside this node *)
  children : node list;
}

type t = node list

val to_json : t -> Json.t
