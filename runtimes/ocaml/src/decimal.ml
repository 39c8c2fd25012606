type t = Q.t = { num : Z.t; den : Z.t }

let[@inline] of_integer n = { num = n; den = Z.of_int 1 }
let[@inline] is_small x = Word.is_half x.num && Word.is_half x.den
let[@inline] num x = Word.value x.num
let[@inline] den x = Word.value x.den

(* [d] is positive. *)
let reduce n d =
  let g = Word.gcd (abs n) d in
  if g = 1 then { num = Z.of_int n; den = Z.of_int d }
  else { num = Z.of_int (n / g); den = Z.of_int (d / g) }

let reduce_signed n d =
  if d > 0 then reduce n d
  else if d < 0 then reduce (-n) (-d)
  else raise Division_by_zero

let ratio n d =
  if Word.are_halves n d then reduce_signed (Word.value n) (Word.value d)
  else if Z.sign d = 0 then raise Division_by_zero
  else Q.make n d

let add a b =
  if not (is_small a && is_small b) then Q.add a b
  else if den a = 1 || den b = 1 then
    (* Adding a whole number keeps a fraction in lowest terms. *)
    {
      num = Z.of_int ((num a * den b) + (num b * den a));
      den = Z.of_int (den a * den b);
    }
  else reduce ((num a * den b) + (num b * den a)) (den a * den b)

let neg a = { a with num = Z.neg a.num }
let sub a b = add a (neg b)

let mul a b =
  if is_small a && is_small b then reduce (num a * num b) (den a * den b)
  else Q.mul a b

let div a b =
  if is_small a && is_small b then reduce_signed (num a * den b) (den a * num b)
  else if Z.sign b.num = 0 then raise Division_by_zero
  else Q.div a b

let truncate a = Z.div a.num a.den
let round a = of_integer (Integer.div_rounded a.num a.den)
let equal a b = Integer.equal a.num b.num && Integer.equal a.den b.den

let compare a b =
  if is_small a && is_small b then Int.compare (num a * den b) (num b * den a)
  else Int.compare (Q.compare a b) 0

let[@inline] lt a b = compare a b < 0
let[@inline] le a b = compare a b <= 0
let[@inline] gt a b = compare a b > 0
let[@inline] ge a b = compare a b >= 0

let of_string text =
  match Numeral.parse ~fraction:true text with
  | Ok (n, d) -> ratio n d
  | Error _ -> invalid_arg ("Decimal.of_string: " ^ text)

(* What is left of [n] without its factors of 5, and how many there were. *)
let rec without_fives n count =
  let quotient, rest = Z.div_rem n (Z.of_int 5) in
  if Z.sign rest = 0 then without_fives quotient (count + 1) else (n, count)

let to_string a =
  if Z.sign a.den = 0 then Q.to_string a
  else
    let twos = Z.trailing_zeros a.den in
    let rest, fives = without_fives (Z.shift_right a.den twos) 0 in
    if Z.equal rest Z.one then
      let places = max 1 (max twos fives) in
      let scaled = Z.mul a.num (Numeral.power_of_ten places) in
      Numeral.with_places places (Z.divexact scaled a.den)
    else Q.to_string a
