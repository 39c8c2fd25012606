package lower

import (
	"math/big"
	"slices"

	sl "catala/frontend/scopelang"
	"catala/middle/internal/term"
	"catala/middle/ir"
)

var directOps = map[sl.Operator]ir.Op{
	sl.Not: ir.OpNot, sl.Neg: ir.OpNeg, sl.Concat: ir.OpConcat, sl.Number: ir.OpLength, sl.Round: ir.OpRound,
	sl.ToInteger: ir.OpToInteger, sl.ToDecimal: ir.OpToDecimal, sl.ToMoney: ir.OpToMoney,
}

// operation resolves an operator by the types of its operands.
func (fn *function) operation(e *sl.Op) ir.Expr {
	if e.Op == sl.And || e.Op == sl.Or {
		return logic(e, fn.expr)
	}
	t, args := fn.typeOf(e.T), fn.exprs(e.Args)
	if op, ok := directOps[e.Op]; ok {
		return term.Prim(op, t, args...)
	}
	switch e.Op {
	case sl.Sum:
		return fn.sum(e, args[0])
	case sl.Zip:
		return fn.zip(e, args)
	case sl.Add, sl.Sub:
		return fn.addition(e, t, args[0], args[1])
	case sl.Mul:
		if kind := args[0].Type().Kind; kind != t.Kind {
			return swapped(args[0], args[1], func(a, b ir.Expr) ir.Expr { return fn.product(e, a, b) })
		}
		return fn.product(e, args[0], args[1])
	case sl.Div:
		return fn.quotient(e, t, args[0], args[1])
	}
	return fn.comparison(e.Op, args[0], args[1], e.OpPos)
}

// logic evaluates every operand of a run of `and` or `or`: those that may fail are bound first.
// The run is built as a balanced tree, so that a long one is not a deep one.
func logic(e *sl.Op, translate func(sl.Expr) ir.Expr) ir.Expr {
	var block term.Block
	operands := make([]ir.Expr, len(e.Args))
	for i, arg := range e.Args {
		if operands[i] = translate(arg); term.HasEffect(operands[i]) {
			operands[i] = block.Bind("", operands[i])
		}
	}
	if e.Op == sl.And {
		return block.In(join(ir.OpAnd, operands))
	}
	return block.In(join(ir.OpOr, operands))
}

func join(op ir.Op, operands []ir.Expr) ir.Expr {
	const run = 12
	for len(operands) > 1 {
		var joined []ir.Expr
		for chunk := range slices.Chunk(operands, run) {
			e := chunk[0]
			for _, operand := range chunk[1:] {
				e = term.Test(op, e, operand)
			}
			joined = append(joined, e)
		}
		operands = joined
	}
	return operands[0]
}

// swapped gives its operands to f the other way round, but evaluates them in order.
func swapped(first, second ir.Expr, f func(second, first ir.Expr) ir.Expr) ir.Expr {
	return term.With(first, func(first ir.Expr) ir.Expr { return f(second, first) })
}

func (fn *function) addition(e *sl.Op, t *ir.Type, a, b ir.Expr) ir.Expr {
	op := ir.OpAdd
	if e.Op == sl.Sub {
		op = ir.OpSub
	}
	shift := func(date, duration ir.Expr) ir.Expr {
		rounded := [...]ir.Op{sl.RoundNever: ir.OpDateAdd, sl.RoundUp: ir.OpDateAddUp, sl.RoundDown: ir.OpDateAddDown}
		return fn.fallible(e.OpPos, rounded[fn.rounding], t, date, duration)
	}
	switch {
	case t == ir.DateType && op == ir.OpSub:
		return shift(a, term.Prim(ir.OpNeg, ir.DurationType, b))
	case t == ir.DateType && a.Type() == t:
		return shift(a, b)
	case t == ir.DateType:
		return swapped(a, b, shift)
	case a.Type() == ir.DateType:
		return term.Prim(ir.OpDateDiff, t, a, b)
	case t == ir.DurationType:
		return fn.fallible(e.OpPos, op, t, a, b)
	}
	return term.Prim(op, t, a, b)
}

// product has the type of its first operand.
func (fn *function) product(e *sl.Op, a, b ir.Expr) ir.Expr {
	switch t := a.Type(); {
	case t == ir.DurationType:
		return fn.fallible(e.OpPos, ir.OpMul, t, a, b)
	case t == ir.MoneyType && b.Type() == ir.DecimalType:
		return term.Prim(ir.OpMulRate, t, a, b)
	default:
		return term.Prim(ir.OpMul, t, a, b)
	}
}

// quotient reports a failure at the divisor. An amount is divided by multiplying it by the
// exact inverse, so that it is rounded once.
func (fn *function) quotient(e *sl.Op, t *ir.Type, a, b ir.Expr) ir.Expr {
	at := e.Args[1].Pos()
	if t != ir.MoneyType {
		return fn.fallible(at, ir.OpDiv, t, a, b)
	}
	one := term.Int(1)
	if b.Type() == ir.DecimalType {
		one = &ir.Lit{Typed: term.As(ir.DecimalType), Rat: big.NewRat(1, 1)}
	}
	return term.Prim(ir.OpMulRate, t, a, fn.fallible(at, ir.OpDiv, ir.DecimalType, one, b))
}
