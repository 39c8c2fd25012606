external date : int -> Date.t = "%identity"

let[@inline] decimal n d = { Q.num = Z.of_int n; den = Z.of_int d }
let by_zero site = Site.fail_at [ site ] DivisionByZero "division by zero"
let date_error site message = Site.fail_at [ site ] DateError message

let div_integers site a b =
  try Decimal.ratio a b with Division_by_zero -> by_zero site

let div_decimals site a b =
  try Decimal.div a b with Division_by_zero -> by_zero site

let div_money site a b = div_integers site (Money.to_cents a) (Money.to_cents b)

let div_durations site a b =
  try Duration.div a b with
  | Division_by_zero -> by_zero site
  | Invalid_argument message -> date_error site message

let add_durations site a b =
  try Duration.add a b with Invalid_argument message -> date_error site message

let sub_durations site a b = add_durations site a (Duration.neg b)

let mul_duration site a n =
  try Duration.mul a n with Invalid_argument message -> date_error site message

let compare_durations site a b =
  try Duration.compare a b
  with Invalid_argument message -> date_error site message

let date_add site rounding date span =
  try Date.add rounding date span
  with Invalid_argument message -> date_error site message

let make_date site year month day =
  let part n = if Word.fits n then Word.value n else max_int in
  try Date.make (part year) (part month) (part day)
  with Invalid_argument message -> date_error site message

let max_range = 10_000_000

let range site first stop =
  let count = Z.sub stop first in
  if Integer.le count Z.zero then [||]
  else if Integer.gt count (Z.of_int max_range) then
    Site.fail_at [ site ] LimitExceeded "the list would be too long"
  else Array.init (Word.value count) (fun i -> Integer.add first (Z.of_int i))

let once compute =
  let kept = ref None in
  fun () ->
    match !kept with
    | Some value -> value
    | None ->
        let value = compute () in
        kept := Some value;
        value

let call_external name call =
  let fail cause =
    Site.fail_at [] ExternalFailure (Printf.sprintf "`%s` failed: %s" name cause)
  in
  try call () with
  | (Error.Failed _ | Sys.Break) as e -> raise e
  | Failure cause | Invalid_argument cause -> fail cause
  | Read.Invalid (path, problem) -> fail (Read.error path problem).message
  | e -> fail (Printexc.to_string e)
