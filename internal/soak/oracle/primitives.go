package oracle

import (
	"fmt"
	"math/big"
	"slices"

	"catala/middle/ir"
)

// compute reduces a node that binds and calls nothing, and whose strict parts are values.
func compute(node ir.Expr, parts []*term) *term {
	switch node := node.(type) {
	case *ir.Lambda, *ir.Make, *ir.Inject:
		return valueOf(node, parts...)
	case *ir.If:
		if parts[0].lit().Bool {
			return parts[1]
		}
		return parts[2]
	case *ir.Field:
		return parts[0].parts[node.Index]
	case *ir.Is:
		return boolean(slices.Contains(node.Cases, parts[0].caseOf()))
	case *ir.Prim:
		return primitive(node, parts)
	}
	panic(fmt.Sprintf("oracle: stuck on a %T", node))
}

func list(elems []*term) *term {
	if len(elems) > maxLength {
		return failure(TooLarge)
	}
	return valueOf(&ir.Make{}, elems...)
}

func contents(options []*term) *term {
	var elems []*term
	for _, option := range options {
		if option.caseOf() == ir.Present {
			elems = append(elems, option.content())
		}
	}
	return list(elems)
}

// sorted compares the pairs that ir.OpSort names.
func sorted(elems []*term, compare func(a, b *term) *term) *term {
	if len(elems) < 2 {
		return list(elems)
	}
	var halves [2][]*term
	for i, half := range [][]*term{elems[:len(elems)/2], elems[len(elems)/2:]} {
		done := sorted(half, compare)
		if !done.value {
			return done
		}
		halves[i] = done.parts
	}
	var merged []*term
	for len(halves[0]) > 0 && len(halves[1]) > 0 {
		order := compare(halves[0][0], halves[1][0])
		if !order.value {
			return order
		}
		side := max(order.lit().Int.Sign(), 0)
		merged, halves[side] = append(merged, halves[side][0]), halves[side][1:]
	}
	return list(slices.Concat(merged, halves[0], halves[1]))
}

func integer(n int64) *term { return valueOf(&ir.Lit{Int: big.NewInt(n)}) }

// rational is an integer, a decimal, or an amount in units.
func rational(v *term, t *ir.Type) *big.Rat {
	switch t {
	case ir.IntegerType:
		return new(big.Rat).SetInt(v.lit().Int)
	case ir.MoneyType:
		return new(big.Rat).SetFrac(v.lit().Int, big.NewInt(100))
	}
	return v.lit().Rat
}

// number is the value of type t nearest to x.
func number(x *big.Rat, t *ir.Type) *term {
	switch {
	case x.Num().BitLen()+x.Denom().BitLen() > maxBits:
		return failure(TooLarge)
	case t == ir.IntegerType:
		return valueOf(&ir.Lit{Int: nearest(x)})
	case t == ir.MoneyType:
		return valueOf(&ir.Lit{Int: nearest(new(big.Rat).Mul(x, big.NewRat(100, 1)))})
	}
	return valueOf(&ir.Lit{Rat: x})
}

func truncated(x *big.Rat) *big.Int { return new(big.Int).Quo(x.Num(), x.Denom()) }

// nearest sends ties away from zero.
func nearest(x *big.Rat) *big.Int {
	return truncated(new(big.Rat).Add(x, big.NewRat(int64(x.Sign()), 2)))
}

func primitive(e *ir.Prim, args []*term) *term {
	a, b := args[0], args[len(args)-1]
	switch e.Op {
	case ir.OpAnd, ir.OpOr:
		if a.lit().Bool == (e.Op == ir.OpOr) {
			return a
		}
		return b
	case ir.OpNot:
		return boolean(!a.lit().Bool)
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe, ir.OpCompare:
		return comparison(e.Op, a, b, e.Args[0].Type())
	case ir.OpCaseIndex:
		return integer(int64(a.caseOf()))
	case ir.OpLength:
		return integer(int64(len(a.parts)))
	case ir.OpIndex:
		return a.parts[b.lit().Int.Int64()]
	case ir.OpConcat:
		return list(slices.Concat(a.parts, b.parts))
	case ir.OpRange:
		return between(a.lit().Int, b.lit().Int)
	}
	if t := e.Args[0].Type(); t == ir.DateType || t == ir.DurationType || e.Op == ir.OpMakeDate {
		return calendar(e.Op, args)
	}
	return arithmetic(e, rational(a, e.Args[0].Type()), rational(b, e.Args[len(args)-1].Type()))
}

func between(from, below *big.Int) *term {
	if new(big.Int).Sub(below, from).Cmp(big.NewInt(ir.MaxRange)) > 0 {
		return failure(ir.LimitExceeded)
	}
	var elems []*term
	for n := from; n.Cmp(below) < 0 && len(elems) <= maxLength; n = new(big.Int).Add(n, big.NewInt(1)) {
		elems = append(elems, valueOf(&ir.Lit{Int: n}))
	}
	return list(elems)
}

func arithmetic(e *ir.Prim, a, b *big.Rat) *term {
	x := new(big.Rat)
	switch e.Op {
	case ir.OpAdd:
		x.Add(a, b)
	case ir.OpSub:
		x.Sub(a, b)
	case ir.OpNeg:
		x.Neg(a)
	case ir.OpMul, ir.OpMulRate:
		x.Mul(a, b)
	case ir.OpDiv:
		if b.Sign() == 0 {
			return failure(ir.DivisionByZero)
		}
		x.Quo(a, b)
	case ir.OpRound:
		x.SetInt(nearest(a))
	case ir.OpToInteger, ir.OpToDecimal, ir.OpToMoney:
		if x.Set(a); e.Op == ir.OpToInteger && e.Args[0].Type() == ir.DecimalType {
			x.SetInt(truncated(a))
		}
	default:
		panic(fmt.Sprintf("oracle: %v is not of the default calculus", e.Op))
	}
	return number(x, e.T)
}

func comparison(op ir.Op, a, b *term, t *ir.Type) *term {
	var order int
	switch t.Kind {
	case ir.Bool:
		if a.lit().Bool != b.lit().Bool {
			order = 1
		}
	case ir.Enum:
		order = a.caseOf() - b.caseOf()
	case ir.Date:
		order = timeOf(a).Compare(timeOf(b))
	case ir.Duration:
		var ok bool
		if order, ok = compareDurations(a.lit().Duration, b.lit().Duration); !ok {
			return failure(ir.DateError)
		}
	default:
		order = rational(a, t).Cmp(rational(b, t))
	}
	if op == ir.OpCompare {
		return integer(int64(order))
	}
	holds := [...]bool{ir.OpEq: order == 0, ir.OpNe: order != 0, ir.OpLt: order < 0, ir.OpLe: order <= 0, ir.OpGt: order > 0, ir.OpGe: order >= 0}
	return boolean(holds[op])
}
