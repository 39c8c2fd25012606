(* year * 10000 + month * 100 + day, so that a literal reads 2026_01_31. *)
type t = int
type rounding = Refuse | Up | Down

let max_year = 1_000_000

(* A whole number of 400-year cycles, added to keep what is divided positive. *)
let bias = 2_000_000
let[@inline] pack year month day = (year * 10000) + (month * 100) + day
let[@inline] year date = ((date + (bias * 10000)) / 10000) - bias
let[@inline] month date = (date + (bias * 10000)) / 100 mod 100
let[@inline] day date = (date + (bias * 10000)) mod 100
let equal = Int.equal
let compare = Int.compare
let out_of_range () = invalid_arg "the date or duration is out of range"

let month_length year = function
  | 2 ->
      if year land 3 = 0 && (year mod 100 <> 0 || year mod 400 = 0) then 29
      else 28
  | 4 | 6 | 9 | 11 -> 30
  | _ -> 31

let make year month day =
  if year < -max_year || year > max_year then out_of_range ()
  else if month < 1 || month > 12 || day < 1 || day > month_length year month
  then invalid_arg "this date does not exist"
  else pack year month day

(* Days are numbered with years that start in March, so a leap day ends one. *)
let days_before year = (365 * year) + (year / 4) - (year / 100) + (year / 400)

let number year month day =
  let year = if month > 2 then year else year - 1 in
  let month = if month > 2 then month - 3 else month + 9 in
  days_before (year + bias) + (((153 * month) + 2) / 5) + day - 1

let first_number = number (-max_year) 1 1
let last_number = number max_year 12 31

let of_number n =
  if n < first_number || n > last_number then out_of_range ()
  else
    let guess = (n + 2) * 400 / 146097 in
    let year = if days_before guess > n then guess - 1 else guess in
    let rest = n - days_before year in
    let month = ((5 * rest) + 2) / 153 in
    let day = rest - (((153 * month) + 2) / 5) + 1 in
    if month < 10 then pack (year - bias) (month + 3) day
    else pack (year - bias + 1) (month - 9) day

let add rounding date (span : Duration.t) =
  let months =
    (12 * (year date + span.years + max_year)) + month date - 1 + span.months
  in
  if months < 0 || months >= 12 * ((2 * max_year) + 1) then out_of_range ()
  else
    let year = (months / 12) - max_year and month = (months mod 12) + 1 in
    let day = day date in
    if day <= 28 && span.days = 0 then pack year month day
    else
      let last = month_length year month in
      let start =
        match rounding with
        | _ when day <= last -> day
        | Up -> last + 1
        | Down -> last
        | Refuse ->
            invalid_arg
              "the month reached has no such day: choose a date rounding mode"
      in
      let day = start + span.days in
      if 1 <= day && day <= last then pack year month day
      else of_number (number year month day)

let to_number date = number (year date) (month date) (day date)
let diff a b = { Duration.years = 0; months = 0; days = to_number a - to_number b }

let to_string date =
  Printf.sprintf "%s%04d-%02d-%02d"
    (if year date < 0 then "-" else "")
    (abs (year date)) (month date) (day date)

let of_string text =
  match Numeral.date_parts text with
  | Some (year, month, day) -> make year month day
  | None -> invalid_arg ("Date.of_string: " ^ text)
