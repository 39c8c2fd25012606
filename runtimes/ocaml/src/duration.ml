type t = { years : int; months : int; days : int }

let max_part = 100_000_000_000_000
let[@inline] fits part = -max_part <= part && part <= max_part
let in_range a = fits a.years && fits a.months && fits a.days
let make ?(years = 0) ?(months = 0) ?(days = 0) () = { years; months; days }
let neg a = { years = -a.years; months = -a.months; days = -a.days }
let out_of_range () = invalid_arg "the date or duration is out of range"

let add a b =
  let sum =
    {
      years = a.years + b.years;
      months = a.months + b.months;
      days = a.days + b.days;
    }
  in
  if in_range sum then sum else out_of_range ()

let sub a b = add a (neg b)

let times part n =
  let product = Integer.mul (Z.of_int part) n in
  if Word.fits product && fits (Word.value product) then Word.value product
  else out_of_range ()

let mul a n =
  { years = times a.years n; months = times a.months n; days = times a.days n }

let[@inline] in_days a = a.years = 0 && a.months = 0
let[@inline] in_months a = (12 * a.years) + a.months

let compare a b =
  if a.days = 0 && b.days = 0 then Int.compare (in_months a) (in_months b)
  else if in_days a && in_days b then Int.compare a.days b.days
  else if a.years = b.years && a.months = b.months && a.days = b.days then 0
  else invalid_arg "durations in months and in days cannot be compared"

let div a b =
  if in_days a && in_days b then
    Decimal.ratio (Z.of_int a.days) (Z.of_int b.days)
  else invalid_arg "only durations in days can be divided"
