package rt

import (
	"cmp"
	"math/big"
	"math/bits"
)

// Decimal is an exact rational number. Compare two with Equal.
type Decimal struct {
	_ [0]func() // forbids ==, which would tell 1/2 from 2/4
	// The value is big if that is set, which it is only when the lowest terms do not fit.
	// Otherwise it is num ÷ (den1+1), reduced only when an operation would overflow, and
	// num is never math.MinInt64.
	num, den1 int64
	big       *big.Rat
}

func fraction(num, den int64) Decimal { return Decimal{num: num, den1: den - 1} }

// Ratio is num ÷ den: Ratio(32, 100) is 32 %. It panics if den is zero, as big.NewRat does.
func Ratio(num, den int64) Decimal { return Int{n: num}.Div(Int{n: den}, nil) }

// KnownRatio is a decimal of the program's text, whose den is positive. Others call Ratio.
func KnownRatio(num, den int64) Decimal { return Decimal{num: num, den1: den - 1} }

// DecimalFromBig is the number r, which it copies.
func DecimalFromBig(r *big.Rat) Decimal { return ownDecimal(new(big.Rat).Set(r)) }

// ownDecimal keeps r, which nothing may change afterwards.
func ownDecimal(r *big.Rat) Decimal {
	if num, den := r.Num(), r.Denom(); num.BitLen() < 64 && den.BitLen() < 64 {
		return fraction(num.Int64(), den.Int64())
	}
	return Decimal{big: r}
}

// view is for reading only.
func (a Decimal) view() *big.Rat {
	if a.big != nil {
		return a.big
	}
	return big.NewRat(a.num, a.den1+1)
}

// Big gives the value as a new big.Rat.
func (a Decimal) Big() *big.Rat { return new(big.Rat).Set(a.view()) }

// Ratio gives a as a fraction with a positive den, which may not be in lowest terms.
// It reports false if even those do not fit.
func (a Decimal) Ratio() (num, den int64, ok bool) { return a.num, a.den1 + 1, a.big == nil }

// Sign is -1, 0 or 1.
func (a Decimal) Sign() int {
	if a.big != nil {
		return a.big.Sign()
	}
	return cmp.Compare(a.num, 0)
}

// gcd needs a positive den.
func gcd(num, den int64) int64 {
	a, b := abs64(num), uint64(den)
	for a != 0 {
		a, b = b%a, a
	}
	return int64(b)
}

func lowest(num, den int64) (int64, int64) {
	g := gcd(num, den)
	return num / g, den / g
}

// sum is an/ad + bn/bd over the denominator ad × bd ÷ g, where g divides both.
func sum(an, ad, bn, bd, g int64) (Decimal, bool) {
	left, ok1 := mul64(an, bd/g)
	right, ok2 := mul64(bn, ad/g)
	num, ok3 := add64(left, right)
	den, ok4 := mul64(ad, bd/g)
	return fraction(num, den), ok1 && ok2 && ok3 && ok4
}

// Add is a + b.
func (a Decimal) Add(b Decimal) Decimal {
	if a.big == nil && b.big == nil {
		an, ad, bn, bd := a.num, a.den1+1, b.num, b.den1+1
		if num, ok := add64(an, bn); ok && ad == bd {
			return fraction(num, ad)
		}
		if abs64(an)|abs64(bn)|uint64(ad|bd) < 1<<31 {
			return fraction(an*bd+bn*ad, ad*bd)
		}
		an, ad = lowest(an, ad)
		bn, bd = lowest(bn, bd)
		if result, ok := sum(an, ad, bn, bd, gcd(ad, bd)); ok {
			return result
		}
	}
	return ownDecimal(new(big.Rat).Add(a.view(), b.view()))
}

// Sub is a - b.
func (a Decimal) Sub(b Decimal) Decimal { return a.Add(b.Neg()) }

// Neg is -a.
func (a Decimal) Neg() Decimal {
	if a.big != nil {
		return Decimal{big: new(big.Rat).Neg(a.big)}
	}
	return Decimal{num: -a.num, den1: a.den1}
}

func product(an, ad, bn, bd int64) (Decimal, bool) {
	num, ok1 := mul64(an, bn)
	den, ok2 := mul64(ad, bd)
	return fraction(num, den), ok1 && ok2
}

// Mul is a × b.
func (a Decimal) Mul(b Decimal) Decimal {
	if a.big == nil && b.big == nil {
		an, ad, bn, bd := a.num, a.den1+1, b.num, b.den1+1
		if result, ok := product(an, ad, bn, bd); ok {
			return result
		}
		an, ad = lowest(an, ad)
		bn, bd = lowest(bn, bd)
		an, bd = lowest(an, bd)
		bn, ad = lowest(bn, ad)
		if result, ok := product(an, ad, bn, bd); ok {
			return result
		}
	}
	return ownDecimal(new(big.Rat).Mul(a.view(), b.view()))
}

// Div is a ÷ b.
func (a Decimal) Div(b Decimal, at *Site) Decimal {
	switch {
	case b.big != nil:
		return ownDecimal(new(big.Rat).Quo(a.view(), b.big))
	case b.num == 0:
		panic(divisionByZero(at))
	case b.num < 0:
		return a.Mul(fraction(-b.den1-1, -b.num))
	}
	return a.Mul(fraction(b.den1+1, b.num))
}

// Cmp is -1, 0 or 1 as a is below, equal to or above b.
func (a Decimal) Cmp(b Decimal) int {
	switch {
	case a.big != nil || b.big != nil:
		return a.view().Cmp(b.view())
	case a.den1 == b.den1 || a.num^b.num < 0:
		return cmp.Compare(a.num, b.num)
	}
	ahi, alo := bits.Mul64(abs64(a.num), uint64(b.den1+1))
	bhi, blo := bits.Mul64(abs64(b.num), uint64(a.den1+1))
	order := cmp.Compare(ahi, bhi)
	if order == 0 {
		order = cmp.Compare(alo, blo)
	}
	if a.num < 0 {
		return -order
	}
	return order
}

// Equal is a = b.
func (a Decimal) Equal(b Decimal) bool { return a.Cmp(b) == 0 }

// Less is a < b.
func (a Decimal) Less(b Decimal) bool { return a.Cmp(b) < 0 }

// AtMost is a ≤ b.
func (a Decimal) AtMost(b Decimal) bool { return a.Cmp(b) <= 0 }

// Greater is a > b.
func (a Decimal) Greater(b Decimal) bool { return a.Cmp(b) > 0 }

// AtLeast is a ≥ b.
func (a Decimal) AtLeast(b Decimal) bool { return a.Cmp(b) >= 0 }

// times is n × a, with ties rounded away from zero.
func (a Decimal) times(n Int) Int {
	if a.big != nil {
		return mulDivWide(n.view(), a.big.Num(), a.big.Denom())
	}
	return mulDiv(n, a.num, a.den1+1)
}

// Round rounds a to a whole number, with ties away from zero.
func (a Decimal) Round() Decimal { return a.times(Int{n: 1}).Decimal() }

// Int drops the fractional part of a.
func (a Decimal) Int() Int {
	if a.big != nil {
		return ownInt(new(big.Int).Quo(a.big.Num(), a.big.Denom()))
	}
	return Int{n: a.num / (a.den1 + 1)}
}

// Money rounds a to the cent, with ties away from zero.
func (a Decimal) Money() Money { return Money(a.times(Int{n: 100})) }

// String gives a in full, such as 0.32 or 2.0, or as 1/3 if its expansion has no end.
func (a Decimal) String() string {
	text, _ := a.appendText(nil)
	return string(text)
}

func (a Decimal) appendText(b []byte) (text []byte, finite bool) {
	if a.big != nil {
		return appendRat(b, a.big)
	}
	num, den := lowest(a.num, a.den1+1)
	places := 1
	for power := int64(10); power%den != 0; power *= 10 {
		if places++; places > 18 {
			return appendRat(b, a.view())
		}
	}
	digits := Int{n: num}.Mul(Int{n: powersOfTen[places] / den})
	return appendFixed(b, digits, places), true
}

func appendRat(b []byte, r *big.Rat) (text []byte, finite bool) {
	// A denominator of 2^i × 5^j divides 10^places, as it has more bits than i and than j.
	places := r.Denom().BitLen()
	digits, rest := new(big.Int).QuoRem(powerOfTen(places), r.Denom(), new(big.Int))
	if rest.Sign() != 0 {
		return append(b, r.String()...), false
	}
	b = appendFixed(b, ownInt(digits.Mul(digits, r.Num())), places)
	for b[len(b)-1] == '0' && b[len(b)-2] != '.' {
		b = b[:len(b)-1]
	}
	return b, true
}

// appendFixed writes digits ÷ 10^places with that many places.
func appendFixed(b []byte, digits Int, places int) []byte {
	var buffer [24]byte
	text := digits.appendText(buffer[:0])
	if text[0] == '-' {
		b, text = append(b, '-'), text[1:]
	}
	whole := len(text) - places
	if whole > 0 {
		return append(append(append(b, text[:whole]...), '.'), text[whole:]...)
	}
	for b = append(b, "0."...); whole < 0; whole++ {
		b = append(b, '0')
	}
	return append(b, text...)
}
