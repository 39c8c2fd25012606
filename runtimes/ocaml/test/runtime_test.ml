(* Usage: runtime_test.exe vectors.jsonl *)

let failures = ref 0

let check name want got =
  if want <> got then (
    incr failures;
    Printf.printf "%s\n  want %s\n  got  %s\n" name want got)

let shown write = function
  | Ok value -> Json.to_string (write value)
  | Error (e : Error.t) -> e.message

let reads read write source want =
  check source want (shown write (Read.text read source))

let vectors file =
  let count = ref 0 in
  let run line =
    let want, got = Vectors.run line in
    incr count;
    check line want got
  in
  Driver.iter_lines run (open_in_bin file);
  check "there are vectors" "true" (string_of_bool (!count > 1000))

let calendar () =
  let one_day = Duration.make ~days:1 () in
  let first = Date.make (-401) 1 1 in
  let date = ref first in
  for count = 1 to 2 * 146097 do
    let y, m, d = Date.(year !date, month !date, day !date) in
    let next =
      try Date.make y m (d + 1)
      with Invalid_argument _ ->
        if m = 12 then Date.make (y + 1) 1 1 else Date.make y (m + 1) 1
    in
    if
      Date.add Refuse !date one_day <> next
      || Date.add Refuse first (Duration.make ~days:count ()) <> next
      || (Date.diff next first).days <> count
    then check "the day after" (Date.to_string next) "another date";
    date := next
  done

(* The fast paths must give Zarith's results, in lowest terms, at their edges. *)
let word_edges () =
  let around bits = List.map (Z.add (Z.shift_left Z.one bits)) Z.[ minus_one; zero; one ] in
  let positive = List.concat_map around [ 1; 2; 30; 31; 60; 61; 62 ] in
  let all = (Z.zero :: positive) @ List.map Z.neg positive in
  let pairs xs ys f = List.iter (fun x -> List.iter (f x) ys) xs in
  let same name want got =
    if want <> got then check name (Q.to_string want) (Q.to_string got)
  in
  pairs all all (fun a b ->
      same "add" (Q.of_bigint (Z.add a b)) (Q.of_bigint (Integer.add a b));
      same "mul" (Q.of_bigint (Z.mul a b)) (Q.of_bigint (Integer.mul a b)));
  pairs all positive (fun n d ->
      let x = Q.make n d in
      let nearest = Q.to_bigint (Q.add x (Q.of_ints (Z.sign n) 2)) in
      same "round" (Q.of_bigint nearest) (Q.of_bigint (Integer.div_rounded n d));
      same "ratio" x (Decimal.ratio n d);
      List.iter
        (fun y ->
          same "sum" (Q.add x y) (Decimal.add x y);
          same "product" (Q.mul x y) (Decimal.mul x y);
          same "quotient" (Q.div x y) (Decimal.div x y))
        [ Q.of_ints (-0x4000_0000) 0x3FFF_FFFF; Q.of_int 3; Q.of_ints 1 6; Q.make d (Z.succ d) ])

let structures () =
  let names = Read.names ~decomposed:[ ("a\u{302}ge", 1) ] [| "income"; "âge" |] in
  let person json =
    let fields = Read.structure names json in
    ignore (Read.field fields 0 Read.money);
    Read.get fields (Read.optional_field fields 1 (Read.optional Read.integer))
  in
  let reads = reads (Read.list person) (Write.list (Write.optional Write.integer)) in
  reads {|[{"income": 1}, {"a\u0302ge": 3, "income": 1}]|} {|[{},{"Present":3}]|};
  reads {|[{"incom": 1}]|} "[0].incom: unknown field; did you mean `income`?";
  reads {|[{"AGE": 1}]|} "[0].AGE: unknown field; did you mean `âge`?";
  reads {|[{"other": 1}]|} "[0].other: unknown field";
  reads {|[{"income": 1, "income": 2}]|} "[0].income: repeated field";
  reads {|[{"income": 1}, {}]|} "[1].income: missing field";
  reads {|[{"income": 1.005}]|} "[0].income: expected an amount in whole cents, found 1.005"

let optionals () =
  let span = Read.optional ~rivals:[ "{}" ] Read.duration in
  let reads = reads span (Write.optional Write.duration) in
  reads "null" "{}";
  reads {|"Absent"|} "{}";
  reads {|{"days": 1}|} {|{"Present":{"days":1}}|};
  reads {|{"Present": {}}|} {|{"Present":{}}|};
  reads "{}"
    {|this reads two ways: write null for no value, or {"Present": ...} around the value|}

let documents () =
  let reads = reads Fun.id Fun.id in
  let nested n = String.make n '[' ^ String.make n ']' in
  reads {| ["\ud83d\ude00\ud83d\n\/", -0.5e+3] |} "[\"😀\u{FFFD}\\n/\",-0.5e+3]";
  reads "[1,\n \"é\" 2]" "not valid JSON at line 2, column 6: expected ',' or ']', found '2'";
  reads (nested 200) (nested 200);
  reads (nested 201) "the input is nested more than 200 levels deep";
  let long = "[" ^ String.concat "," (List.init 1_000_000 string_of_int) ^ "]" in
  let back = shown (Write.list Write.integer) (Read.text (Read.list Read.integer) long) in
  check "a million numbers" "true" (string_of_bool (back = long))

let sorting () =
  let pairs = Buffer.create 64 in
  let by_tens a b =
    Printf.bprintf pairs "%d:%d " a b;
    Z.of_int (compare (a / 10) (b / 10))
  in
  let sorted = Items.sort [| 31; 20; 30; 10; 21 |] by_tens in
  let text items = String.concat " " (List.map string_of_int (Array.to_list items)) in
  check "sort" "10 20 21 31 30" (text sorted);
  check "pairs" "31:20 10:21 30:10 30:21 20:10 20:21 31:21 31:30 " (Buffer.contents pairs);
  for n = 0 to 8 do
    let items = List.init n Fun.id in
    check "of_reversed" (text (Array.of_list items)) (text (Items.of_reversed (List.rev items)))
  done

let failures_and_traces () =
  let result, trace =
    Entry.traced
      (fun tracer () ->
        Tracer.start tracer "variable" 2;
        ignore (Tracer.note tracer "read" 3 Write.boolean true);
        Site.fail NoValue 1)
      ()
  in
  let at line = Printf.sprintf "\n  at tax.catala_en:%s (Income tax > Article 2)" line in
  check "failure"
    ("NoValue: no definition of `rate` applies" ^ at "8:10" ^ at "12:3" ^ at "20:3")
    (Result.fold ~ok:Fun.id ~error:Error.to_string result);
  let rec sketch (node : Trace.node) =
    Printf.sprintf "%s %s=%s(%s)" node.kind node.name
      (Option.fold ~none:"?" ~some:Json.to_string node.value)
      (String.concat "" (List.map sketch node.children))
  in
  check "trace" "variable rate=?(read income=true())" (sketch (List.hd trace))

let () =
  vectors Sys.argv.(1);
  List.iter
    (fun test -> test ())
    [ calendar; word_edges; structures; optionals; documents; sorting; failures_and_traces ];
  exit (min !failures 1)
