package smt

import (
	"math/big"
	"slices"
)

// bounds hold the value of an integer term, both included. A nil one is no bound.
type bounds struct{ low, high *big.Int }

// AtMost gives a number that the integer t never passes, if it has one within limit.
func (t *Term) AtMost(limit int) (n int, ok bool) {
	if t.high == nil || t.high.Cmp(big.NewInt(int64(limit))) > 0 {
		return 0, false
	}
	if t.high.Sign() < 0 {
		return 0, true
	}
	return int(t.high.Int64()), true
}

// maxBoundBits stops the bounds of repeated products from growing without end.
const maxBoundBits = 128

func boundsOf(o op, args []*Term) bounds {
	switch o {
	case opIte:
		a, b := args[1], args[2]
		return bounds{extreme(slices.MinFunc, a.low, b.low), extreme(slices.MaxFunc, a.high, b.high)}
	case opAdd:
		a, b := args[0], args[1]
		return bounds{combine((*big.Int).Add, a.low, b.low), combine((*big.Int).Add, a.high, b.high)}
	case opMul:
		var corners []*big.Int
		for _, x := range []*big.Int{args[0].low, args[0].high} {
			corners = append(corners, combine((*big.Int).Mul, x, args[1].low), combine((*big.Int).Mul, x, args[1].high))
		}
		return bounds{extreme(slices.MinFunc, corners...), extreme(slices.MaxFunc, corners...)}
	case opQuot:
		a, divisor := args[0], args[1].low
		return bounds{combine((*big.Int).Div, a.low, divisor), combine((*big.Int).Div, a.high, divisor)}
	case opMod:
		return bounds{new(big.Int), new(big.Int).Sub(args[1].low, big.NewInt(1))}
	}
	return bounds{}
}

func combine(f func(z, x, y *big.Int) *big.Int, x, y *big.Int) *big.Int {
	if x == nil || y == nil || x.BitLen()+y.BitLen() > maxBoundBits {
		return nil
	}
	return f(new(big.Int), x, y)
}

func extreme(pick func([]*big.Int, func(a, b *big.Int) int) *big.Int, all ...*big.Int) *big.Int {
	if slices.Contains(all, nil) {
		return nil
	}
	return pick(all, (*big.Int).Cmp)
}

// below reports whether the bounds alone show that a < b.
func below(a, b *Term) bool { return a.high != nil && b.low != nil && a.high.Cmp(b.low) < 0 }

// atMost reports whether the bounds alone show that a ≤ b.
func atMost(a, b *Term) bool { return a.high != nil && b.low != nil && a.high.Cmp(b.low) <= 0 }
