(* Runs runtimes/vectors.jsonl through the functions that generated code calls. *)

type value =
  | B of bool
  | I of Z.t
  | Q of Q.t
  | M of Money.t
  | D of Date.t
  | S of Duration.t

let read kind json =
  match kind with
  | "boolean" -> B (Read.boolean json)
  | "integer" -> I (Read.integer json)
  | "decimal" -> Q (Read.decimal json)
  | "money" -> M (Read.money json)
  | "date" -> D (Read.date json)
  | _ -> S (Read.duration json)

let write = function
  | B b -> Write.boolean b
  | I n -> Write.integer n
  | Q x -> Write.decimal x
  | M m -> Write.money m
  | D d -> Write.date d
  | S s -> Write.duration s

module type ORDERED = sig
  type t

  val equal : t -> t -> bool
  val compare : t -> t -> int
  val lt : t -> t -> bool
  val le : t -> t -> bool
  val gt : t -> t -> bool
  val ge : t -> t -> bool
end

let ordered (type a) (module T : ORDERED with type t = a) op a b =
  match op with
  | "eq" -> B (T.equal a b)
  | "ne" -> B (not (T.equal a b))
  | "lt" -> B (T.lt a b)
  | "le" -> B (T.le a b)
  | "gt" -> B (T.gt a b)
  | "ge" -> B (T.ge a b)
  | _ -> I (Z.of_int (T.compare a b))

let comparison op a b =
  let by order = ordered (module Integer) op (Z.of_int order) Z.zero in
  match (a, b) with
  | I a, I b -> ordered (module Integer) op a b
  | Q a, Q b -> ordered (module Decimal) op a b
  | M a, M b -> ordered (module Money) op a b
  | D a, D b -> by (Date.compare a b)
  | S a, S b -> by (Op.compare_durations 1 a b)
  | _ -> by (compare a b)

let apply op args =
  match (op, args) with
  | ("eq" | "ne" | "lt" | "le" | "gt" | "ge" | "compare"), [ a; b ] ->
      comparison op a b
  | "and", [ B a; B b ] -> B (a && b)
  | "or", [ B a; B b ] -> B (a || b)
  | "not", [ B a ] -> B (not a)
  | "add", [ I a; I b ] -> I (Integer.add a b)
  | "add", [ Q a; Q b ] -> Q (Decimal.add a b)
  | "add", [ M a; M b ] -> M (Money.add a b)
  | "add", [ S a; S b ] -> S (Op.add_durations 1 a b)
  | "sub", [ I a; I b ] -> I (Integer.sub a b)
  | "sub", [ Q a; Q b ] -> Q (Decimal.sub a b)
  | "sub", [ M a; M b ] -> M (Money.sub a b)
  | "sub", [ S a; S b ] -> S (Op.sub_durations 1 a b)
  | "neg", [ I a ] -> I (Integer.neg a)
  | "neg", [ Q a ] -> Q (Decimal.neg a)
  | "neg", [ M a ] -> M (Money.neg a)
  | "neg", [ S a ] -> S (Duration.neg a)
  | "mul", [ I a; I b ] -> I (Integer.mul a b)
  | "mul", [ Q a; Q b ] -> Q (Decimal.mul a b)
  | "mul", [ M a; I b ] -> M (Money.mul a b)
  | "mul", [ S a; I b ] -> S (Op.mul_duration 1 a b)
  | "div", [ I a; I b ] -> Q (Op.div_integers 1 a b)
  | "div", [ Q a; Q b ] -> Q (Op.div_decimals 1 a b)
  | "div", [ M a; M b ] -> Q (Op.div_money 1 a b)
  | "div", [ S a; S b ] -> Q (Op.div_durations 1 a b)
  | "mul_rate", [ M a; Q b ] -> M (Money.mul_rate a b)
  | "scale", [ M a; I n; I d ] -> M (Money.scale a (Z.to_int n) (Z.to_int d))
  | "round", [ Q a ] -> Q (Decimal.round a)
  | "round", [ M a ] -> M (Money.round a)
  | "to_integer", [ Q a ] -> I (Decimal.truncate a)
  | "to_integer", [ M a ] -> I (Money.to_integer a)
  | "to_decimal", [ I a ] -> Q (Decimal.of_integer a)
  | "to_decimal", [ M a ] -> Q (Money.to_decimal a)
  | "to_money", [ I a ] -> M (Money.of_integer a)
  | "to_money", [ Q a ] -> M (Money.of_decimal a)
  | "date_add", [ D a; S b ] -> D (Op.date_add 1 Refuse a b)
  | "date_add_up", [ D a; S b ] -> D (Op.date_add 1 Up a b)
  | "date_add_down", [ D a; S b ] -> D (Op.date_add 1 Down a b)
  | "date_diff", [ D a; D b ] -> S (Date.diff a b)
  | "year", [ D a ] -> I (Z.of_int (Date.year a))
  | "month", [ D a ] -> I (Z.of_int (Date.month a))
  | "day", [ D a ] -> I (Z.of_int (Date.day a))
  | "make_date", [ I y; I m; I d ] -> D (Op.make_date 1 y m d)
  | _ -> failwith ("unknown operation " ^ op)

(* What a vector wants and what the runtime gives, as texts to compare. *)
let run line =
  let members =
    match Json.of_string line with
    | Ok (Object members) -> members
    | _ -> failwith ("not a vector: " ^ line)
  in
  let text = function Some (Json.String s) -> s | _ -> "" in
  let member name = text (List.assoc_opt name members) in
  let items name = Array.to_list (Read.list Fun.id (List.assoc name members)) in
  let kinds = List.map (fun kind -> text (Some kind)) (items "types") in
  let result =
    match (member "op", kinds, items "args") with
    | "json", [ kind ], [ String source ] -> Read.text (read kind) source
    | op, _, args -> Entry.run (apply op) (List.map2 read kinds args)
  in
  let got =
    match result with
    | Ok value -> Json.to_string (write value)
    | Error { kind = InvalidInput; _ } -> "InvalidInput"
    | Error e -> Error.kind_to_string e.kind ^ e.message
  in
  (member "want" ^ member "fails" ^ member "message", got)
