package smt

import "math/big"

// maxLeaves bounds the tables of constants through which an operation is pushed.
const maxLeaves = 32

// binary folds constants, and takes an operation into the branches of a table of them:
// income × (if single then 10% else 20%) is linear only once it is two products.
func (b *Builder) binary(o op, sort Sort, x, y *Term, again func(x, y *Term) *Term) *Term {
	tables := x.leaves > 0 && y.leaves > 0 && x.leaves*y.leaves <= maxLeaves
	switch {
	case x.op == opConst && y.op == opConst:
		return b.Const(sort, compute(o, x.value, y.value))
	case y.leaves > 1 && (tables || o == opMul || o == opDiv):
		return b.Ite(y.args[0], again(x, y.args[1]), again(x, y.args[2]))
	case x.leaves > 1 && (tables || o == opMul):
		return b.Ite(x.args[0], again(x.args[1], y), again(x.args[2], y))
	}
	return b.node(o, sort, x, y)
}

func (b *Builder) unary(o op, sort Sort, x *Term) *Term {
	switch {
	case x.op == opConst:
		return b.Const(sort, compute(o, x.value, nil))
	case x.leaves > 1:
		return b.Ite(x.args[0], b.unary(o, sort, x.args[1]), b.unary(o, sort, x.args[2]))
	}
	return b.node(o, sort, x)
}

// Add is x + y, for two numbers of one sort.
func (b *Builder) Add(x, y *Term) *Term {
	if x.op == opConst {
		x, y = y, x
	}
	switch {
	case y.is(0):
		return x
	case y.op == opConst && x.op == opAdd && x.args[1].op == opConst:
		return b.Add(x.args[0], b.Add(x.args[1], y))
	}
	return b.binary(opAdd, x.sort, x, y, b.Add)
}

// Plus is t + n, for an integer.
func (b *Builder) Plus(t *Term, n int64) *Term { return b.Add(t, b.Int(n)) }

// Neg is -t.
func (b *Builder) Neg(t *Term) *Term { return b.Times(t, -1) }

// Sub is x - y.
func (b *Builder) Sub(x, y *Term) *Term { return b.Add(x, b.Neg(y)) }

// Mul is x × y, for two numbers of one sort.
func (b *Builder) Mul(x, y *Term) *Term {
	if x.op == opConst {
		x, y = y, x
	}
	switch {
	case y.is(0):
		return y
	case y.is(1):
		return x
	case y.op == opConst && x.op == opMul && x.args[1].op == opConst:
		return b.Mul(x.args[0], b.Mul(x.args[1], y))
	}
	return b.binary(opMul, x.sort, x, y, b.Mul)
}

// Times is t × n.
func (b *Builder) Times(t *Term, n int64) *Term { return b.Mul(t, b.Const(t.sort, big.NewRat(n, 1))) }

// Div is the ratio of two Reals. It is of no use when y is 0.
func (b *Builder) Div(x, y *Term) *Term {
	if y.op == opConst {
		return b.Mul(x, b.Const(Real, compute(opDiv, big.NewRat(1, 1), y.value)))
	}
	return b.binary(opDiv, Real, x, y, b.Div)
}

// Quot divides an integer by a positive n, rounding down.
func (b *Builder) Quot(t *Term, n int64) *Term { return b.quot(t, b.Int(n)) }

func (b *Builder) quot(x, y *Term) *Term {
	if y.is(1) {
		return x
	}
	return b.binary(opQuot, Int, x, y, b.quot)
}

// Mod is what Quot leaves, from 0 to n-1.
func (b *Builder) Mod(t *Term, n int64) *Term { return b.mod(t, b.Int(n)) }

func (b *Builder) mod(x, y *Term) *Term { return b.binary(opMod, Int, x, y, b.mod) }

// ToReal gives a number the sort Real.
func (b *Builder) ToReal(t *Term) *Term {
	if t.sort == Real {
		return t
	}
	return b.unary(opToReal, Real, t)
}

// Truncate drops the fraction of a Real.
func (b *Builder) Truncate(t *Term) *Term { return b.whole(t, 0, maxSplits) }

// Round gives the integer nearest to a Real, with ties away from zero.
func (b *Builder) Round(t *Term) *Term { return b.whole(t, 1, maxSplits) }

// maxSplits is how many nested choices a rounding looks into, for the rates that they hold.
const maxSplits = 5

// whole is the floor of |t| + halves/2, with the sign of t. An integer times a constant is
// rounded by dividing integers, at which the solver is far better.
func (b *Builder) whole(t *Term, halves int64, splits int) *Term {
	if t.op == opIte && splits > 0 {
		return b.Ite(t.args[0], b.whole(t.args[1], halves, splits-1), b.whole(t.args[2], halves, splits-1))
	}
	floor := func(t *Term) *Term { return b.unary(opFloor, Int, b.Add(t, b.Const(Real, big.NewRat(halves, 2)))) }
	switch {
	case t.op == opToReal:
		return t.args[0]
	case t.op == opMul && t.args[0].op == opToReal && t.args[1].op == opConst:
		rate := t.args[1].value
		divisor := b.Const(Int, new(big.Rat).SetInt(rate.Denom()))
		t = b.Mul(t.args[0].args[0], b.Const(Int, new(big.Rat).SetInt(rate.Num())))
		floor = func(t *Term) *Term { return b.quot(b.Add(t, b.Quot(b.Times(divisor, halves), 2)), divisor) }
	}
	return b.Ite(b.Le(b.Const(t.sort, new(big.Rat)), t), floor(t), b.Neg(floor(b.Neg(t))))
}
