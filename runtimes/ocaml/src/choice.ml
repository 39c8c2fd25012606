(* The definitions of equal priority that have applied so far, by their sites. *)
type 'a t = Nothing | One of int * 'a | Several of int list (* the last first *)

let several so_far site =
  match so_far with
  | Nothing -> Several [ site ]
  | One (first, _) -> Several [ site; first ]
  | Several sites -> Several (site :: sites)

let[@inline] add so_far site value =
  match so_far with Nothing -> One (site, value) | _ -> several so_far site

let add_option so_far site = function
  | Some value -> add so_far site value
  | None -> so_far

let conflict site sites =
  Site.fail_at (List.rev sites) Conflict (Site.message site)
