include Integer

external cents : int -> t = "%identity"
external of_cents : Z.t -> t = "%identity"
external to_cents : t -> Z.t = "%identity"

let hundred = Z.of_int 100
let of_integer n = mul n hundred
let units n = of_integer (Z.of_int n)
let scale_exactly amount times per = div_rounded (mul amount times) per

(* Inlined, so that the division by a literal becomes a multiplication. *)
let[@inline] scale amount times per =
  if Word.is_half amount && Word.are_halves (Z.of_int times) (Z.of_int per) then
    Z.of_int (Word.div_rounded (Word.value amount * times) per)
  else scale_exactly amount (Z.of_int times) (Z.of_int per)

let mul_rate amount (rate : Q.t) = scale_exactly amount rate.num rate.den
let to_integer amount = scale amount 1 100
let round amount = of_integer (to_integer amount)
let of_decimal x = mul_rate hundred x
let to_decimal amount = Decimal.ratio amount hundred
let to_string amount = Numeral.with_places 2 amount

let of_string text =
  match Numeral.parse ~fraction:false text with
  | Ok (n, d) when Z.divisible (of_integer n) d -> Z.divexact (of_integer n) d
  | _ -> invalid_arg ("Money.of_string: " ^ text)
