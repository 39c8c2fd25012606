package rt

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// Int is an integer of any size. Compare two with Equal: == is exact only within int64.
type Int struct {
	// big is set only for a value outside int64, and n is then math.MinInt64. So equal
	// pointers mean that n decides a comparison, and an n that is not negative is the value.
	n   int64
	big *big.Int
}

// NewInt is the integer n.
func NewInt(n int64) Int { return Int{n: n} }

// IntFromBig is the integer n, which it copies.
func IntFromBig(n *big.Int) Int {
	if n.IsInt64() {
		return Int{n: n.Int64()}
	}
	return ownInt(new(big.Int).Set(n))
}

// ownInt keeps n, which nothing may change afterwards.
func ownInt(n *big.Int) Int {
	if n.IsInt64() {
		return Int{n: n.Int64()}
	}
	return Int{math.MinInt64, n}
}

// view is for reading only.
func (a Int) view() *big.Int {
	if a.big != nil {
		return a.big
	}
	return big.NewInt(a.n)
}

// Big gives the value as a new big.Int.
func (a Int) Big() *big.Int { return new(big.Int).Set(a.view()) }

// Int64 gives the value, or 0 and false if it does not fit.
func (a Int) Int64() (int64, bool) {
	if a.big != nil {
		return 0, false
	}
	return a.n, true
}

// Sign is -1, 0 or 1.
func (a Int) Sign() int {
	if a.big != nil {
		return a.big.Sign()
	}
	return cmp.Compare(a.n, 0)
}

// Each operation has a fast path, written out in full and just short enough for Go to inline
// it. Those of arithmetic take operands that are not negative, as nearly all in law are.
// What is left goes to one of these, which allocate only for a value outside int64.

func addWide(a, b Int) Int {
	if s, ok := add64(a.n, b.n); ok && a.big == nil && b.big == nil {
		return Int{n: s}
	}
	return ownInt(new(big.Int).Add(a.view(), b.view()))
}

func subWide(a, b Int) Int {
	if s := a.n - b.n; a.big == b.big && (a.n^b.n)&(s^a.n) >= 0 {
		return Int{n: s}
	}
	return ownInt(new(big.Int).Sub(a.view(), b.view()))
}

func mulWide(a, b Int) Int {
	if p, ok := mul64(a.n, b.n); ok && a.big == nil && b.big == nil {
		return Int{n: p}
	}
	return ownInt(new(big.Int).Mul(a.view(), b.view()))
}

//go:noinline
func cmpWide(a, b Int) int {
	switch {
	case a.big == nil:
		return -b.big.Sign()
	case b.big == nil:
		return a.big.Sign()
	}
	return a.big.Cmp(b.big)
}

// Add is a + b.
func (a Int) Add(b Int) Int {
	if uint64(a.n|b.n) < 1<<62 {
		return Int{n: a.n + b.n}
	}
	return addWide(a, b)
}

// Sub is a - b.
func (a Int) Sub(b Int) Int {
	if a.n|b.n >= 0 {
		return Int{n: a.n - b.n}
	}
	return subWide(a, b)
}

// Neg is -a.
func (a Int) Neg() Int { return subWide(Int{}, a) }

// Mul is a × b.
func (a Int) Mul(b Int) Int {
	if uint64(a.n|b.n) < 1<<31 {
		return Int{n: a.n * b.n}
	}
	return mulWide(a, b)
}

// Div is the exact ratio a ÷ b.
func (a Int) Div(b Int, at *Site) Decimal {
	switch {
	case b.n == 0:
		panic(divisionByZero(at))
	case a.n == math.MinInt64 || b.n == math.MinInt64:
		return ownDecimal(new(big.Rat).SetFrac(a.view(), b.view()))
	case b.n < 0:
		return fraction(-a.n, -b.n)
	}
	return fraction(a.n, b.n)
}

// Cmp is -1, 0 or 1 as a is below, equal to or above b.
func (a Int) Cmp(b Int) int {
	if a.big == b.big {
		return cmp.Compare(a.n, b.n)
	}
	return cmpWide(a, b)
}

// Equal is a = b.
func (a Int) Equal(b Int) bool {
	if a.big == b.big {
		return a.n == b.n
	}
	return cmpWide(a, b) == 0
}

// Less is a < b.
func (a Int) Less(b Int) bool {
	if a.big == b.big {
		return a.n < b.n
	}
	return cmpWide(a, b) < 0
}

// AtMost is a ≤ b.
func (a Int) AtMost(b Int) bool {
	if a.big == b.big {
		return a.n <= b.n
	}
	return cmpWide(a, b) <= 0
}

// Greater is a > b.
func (a Int) Greater(b Int) bool {
	if a.big == b.big {
		return a.n > b.n
	}
	return cmpWide(a, b) > 0
}

// AtLeast is a ≥ b.
func (a Int) AtLeast(b Int) bool {
	if a.big == b.big {
		return a.n >= b.n
	}
	return cmpWide(a, b) >= 0
}

// Decimal converts a.
func (a Int) Decimal() Decimal {
	if a.n == math.MinInt64 {
		return wideDecimal(a)
	}
	return Decimal{num: a.n}
}

//go:noinline
func wideDecimal(a Int) Decimal { return Decimal{big: new(big.Rat).SetInt(a.view())} }

// Money is a whole units of currency.
func (a Int) Money() Money { return Money(mulWide(a, Int{n: 100})) }

// String gives the decimal digits of a.
func (a Int) String() string { return string(a.appendText(nil)) }

func (a Int) appendText(b []byte) []byte {
	if a.big != nil {
		return a.big.Append(b, 10)
	}
	return strconv.AppendInt(b, a.n, 10)
}

func abs64(n int64) uint64 {
	if n < 0 {
		return -uint64(n)
	}
	return uint64(n)
}

// mul64 and add64 refuse math.MinInt64 too, so that their results can be negated.
func mul64(a, b int64) (int64, bool) {
	hi, lo := bits.Mul64(abs64(a), abs64(b))
	return a * b, hi|lo>>63 == 0
}

func add64(a, b int64) (int64, bool) {
	s := a + b
	return s, (s^a)&(s^b) >= 0 && s != math.MinInt64
}

// mulDiv is a × num ÷ den for a positive den, with ties rounded away from zero.
func mulDiv(a Int, num, den int64) Int {
	hi, lo := bits.Mul64(abs64(a.n), abs64(num))
	lo, carry := bits.Add64(lo, uint64(den/2), 0)
	if hi += carry; a.big == nil && hi < uint64(den) {
		if q, _ := bits.Div64(hi, lo, uint64(den)); q <= math.MaxInt64 {
			if a.n^num < 0 {
				return Int{n: -int64(q)}
			}
			return Int{n: int64(q)}
		}
	}
	return mulDivWide(a.view(), big.NewInt(num), big.NewInt(den))
}

func mulDivWide(a, num, den *big.Int) Int {
	product, half := new(big.Int).Mul(a, num), new(big.Int).Rsh(den, 1)
	if product.Sign() < 0 {
		half.Neg(half)
	}
	return ownInt(product.Quo(product.Add(product, half), den))
}
