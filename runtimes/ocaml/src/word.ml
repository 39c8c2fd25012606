(* Zarith holds every integer that fits an [int] as that [int]. These look
   through its type, for the fast paths of the other modules. *)

external fits : Z.t -> bool = "%obj_is_int"

(* Meaningless unless [fits]. *)
external value : Z.t -> int = "%identity"

(* Whether an integer is at most 2^30 in magnitude, so that two products of such
   integers add up with no overflow. *)
let[@inline] is_half z = fits z && (value z + 0x4000_0000) lsr 31 = 0
let[@inline] are_halves a b = is_half a && is_half b

(* For [n] within 2^61 and [d] positive. Ties go away from zero. *)
let[@inline] div_rounded n d =
  if n >= 0 then (n + (d lsr 1)) / d else (n - (d lsr 1)) / d

(* For operands that are not negative. *)
let rec gcd a b = if b = 0 then a else if b = 1 then 1 else gcd b (a mod b)
