package rt

import "math/big"

// Money is a whole number of cents, of any size. Compare two with Equal.
type Money Int

// Cents is an amount of n cents: Cents(19_90) is 19.90.
func Cents(n int64) Money { return Money{n: n} }

// MoneyFromBig is an amount in cents, which it copies.
func MoneyFromBig(cents *big.Int) Money { return Money(IntFromBig(cents)) }

// Cents gives the amount in cents.
func (a Money) Cents() Int { return Int(a) }

// Sign is -1, 0 or 1.
func (a Money) Sign() int { return Int(a).Sign() }

// Add is a + b.
func (a Money) Add(b Money) Money {
	if uint64(a.n|b.n) < 1<<62 {
		return Money{n: a.n + b.n}
	}
	return Money(addWide(Int(a), Int(b)))
}

// Sub is a - b.
func (a Money) Sub(b Money) Money {
	if a.n|b.n >= 0 {
		return Money{n: a.n - b.n}
	}
	return Money(subWide(Int(a), Int(b)))
}

// Neg is -a.
func (a Money) Neg() Money { return Money(subWide(Int{}, Int(a))) }

// Mul is a × n.
func (a Money) Mul(n Int) Money {
	if uint64(a.n|n.n) < 1<<31 {
		return Money{n: a.n * n.n}
	}
	return Money(mulWide(Int(a), n))
}

// Div is the exact ratio a ÷ b.
func (a Money) Div(b Money, at *Site) Decimal { return Int(a).Div(Int(b), at) }

// MulRate is a × rate, rounded to the cent with ties away from zero.
func (a Money) MulRate(rate Decimal) Money { return Money(rate.times(Int(a))) }

// Scale is a × num ÷ den, rounded as by MulRate. The caller makes sure that den is positive.
func (a Money) Scale(num, den int32) Money {
	return Money(scale(Int(a), int64(num), int64(den), mulDiv))
}

// Once inlined, scale divides by a constant, which costs a multiplication. It takes its slow
// path as an argument because Go prices such a call low enough to inline the rest.
func scale(a Int, num, den int64, slow func(a Int, num, den int64) Int) Int {
	if uint64(a.n|num) < 1<<32 {
		return Int{n: (a.n*num + den/2) / den}
	}
	return slow(a, num, den)
}

// Round rounds a to a whole unit, with ties away from zero.
func (a Money) Round() Money { return a.Int().Money() }

// Int is the number of whole units nearest to a, with ties away from zero.
func (a Money) Int() Int { return scale(Int(a), 1, 100, mulDiv) }

// Decimal gives a in units.
func (a Money) Decimal() Decimal { return Int(a).Div(Int{n: 100}, nil) }

// Cmp is -1, 0 or 1 as a is below, equal to or above b.
func (a Money) Cmp(b Money) int { return Int(a).Cmp(Int(b)) }

// Equal is a = b.
func (a Money) Equal(b Money) bool {
	if a.big == b.big {
		return a.n == b.n
	}
	return cmpWide(Int(a), Int(b)) == 0
}

// Less is a < b.
func (a Money) Less(b Money) bool {
	if a.big == b.big {
		return a.n < b.n
	}
	return cmpWide(Int(a), Int(b)) < 0
}

// AtMost is a ≤ b.
func (a Money) AtMost(b Money) bool {
	if a.big == b.big {
		return a.n <= b.n
	}
	return cmpWide(Int(a), Int(b)) <= 0
}

// Greater is a > b.
func (a Money) Greater(b Money) bool {
	if a.big == b.big {
		return a.n > b.n
	}
	return cmpWide(Int(a), Int(b)) > 0
}

// AtLeast is a ≥ b.
func (a Money) AtLeast(b Money) bool {
	if a.big == b.big {
		return a.n >= b.n
	}
	return cmpWide(Int(a), Int(b)) >= 0
}

// String gives a in units with two decimals, such as -19.90.
func (a Money) String() string { return string(a.AppendJSON(nil)) }
