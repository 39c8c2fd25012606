type t = Z.t

let[@inline] add a b =
  if Word.fits a && Word.fits b then
    let sum = Word.value a + Word.value b in
    if (sum lxor Word.value a) land (sum lxor Word.value b) >= 0 then
      Z.of_int sum
    else Z.add a b
  else Z.add a b

let sub = Z.sub
let neg = Z.neg

let mul a b =
  if Word.are_halves a b then Z.of_int (Word.value a * Word.value b)
  else Z.mul a b

let div_rounded n d =
  if Word.fits n && Word.fits d && (Word.value n + (1 lsl 60)) lsr 61 = 0 then
    Z.of_int (Word.div_rounded (Word.value n) (Word.value d))
  else
    let half = Z.shift_right d 1 in
    Z.div (if Z.sign n >= 0 then Z.add n half else Z.sub n half) d

let[@inline] equal a b = a == b || ((not (Word.fits b)) && Z.equal a b)

let[@inline] compare a b =
  if Word.fits a && Word.fits b then Int.compare (Word.value a) (Word.value b)
  else Z.compare a b

let[@inline] lt a b =
  if Word.fits a && Word.fits b then Word.value a < Word.value b
  else Z.compare a b < 0

let[@inline] le a b =
  if Word.fits a && Word.fits b then Word.value a <= Word.value b
  else Z.compare a b <= 0

let[@inline] gt a b = lt b a
let[@inline] ge a b = le b a
