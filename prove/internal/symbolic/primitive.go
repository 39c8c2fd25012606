package symbolic

import (
	"fmt"
	"math/big"

	"catala/middle/ir"
	"catala/prove/internal/smt"
)

func (m *machine) primitive(e *ir.Prim, in *env) value {
	switch e.Op {
	case ir.OpAnd, ir.OpOr:
		first := m.test(e.Args[0], in)
		decided, second := func() value { return m.Bool(e.Op == ir.OpOr) }, func() value { return m.test(e.Args[1], in) }
		if e.Op == ir.OpOr {
			return m.branch(first, decided, second)
		}
		return m.branch(first, second, decided)
	}
	args, ok := m.all(e.Args, in)
	if !ok {
		return nil
	}
	return m.operate(e.Op, e.Args[0].Type(), e.Site, args)
}

// operate applies an operation whose first operand has the type t.
func (m *machine) operate(op ir.Op, t *ir.Type, site *ir.Site, args []value) value {
	a, b := args[0], args[len(args)-1]
	switch op {
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe, ir.OpCompare:
		if t.Kind == ir.External {
			return m.compareExternal(op, t, a, b)
		}
		return m.compare(op, site, a, b)
	case ir.OpNot:
		return m.Not(a.(*smt.Term))
	case ir.OpCaseIndex:
		return a.(variant).tag
	case ir.OpMakeDate:
		return m.makeDate(a.(*smt.Term), args[1].(*smt.Term), b.(*smt.Term), site)
	case ir.OpRange:
		return m.integers(a.(*smt.Term), b.(*smt.Term), site)
	}
	switch a := a.(type) {
	case date:
		return m.dateOperation(op, site, a, b)
	case duration:
		return m.durationOperation(op, site, a, b)
	case *list:
		return m.listOperation(op, a, b)
	}
	return m.arithmetic(op, t, site, args)
}

func (m *machine) arithmetic(op ir.Op, t *ir.Type, site *ir.Site, args []value) *smt.Term {
	a, b := args[0].(*smt.Term), args[len(args)-1].(*smt.Term)
	units := func() *smt.Term {
		if t == ir.MoneyType {
			return m.Mul(m.ToReal(a), m.Const(smt.Real, big.NewRat(1, 100)))
		}
		return m.ToReal(a)
	}
	switch op {
	case ir.OpAdd:
		return m.Add(a, b)
	case ir.OpSub:
		return m.Sub(a, b)
	case ir.OpNeg:
		return m.Neg(a)
	case ir.OpMul:
		return m.Mul(a, b)
	case ir.OpDiv:
		return m.ratio(a, b, site)
	case ir.OpMulRate:
		return m.Round(m.Mul(m.ToReal(a), b))
	case ir.OpRound:
		if t == ir.MoneyType {
			return m.Times(m.Round(units()), 100)
		}
		return m.ToReal(m.Round(a))
	case ir.OpToInteger:
		if t == ir.MoneyType {
			return m.Round(units())
		}
		return m.Truncate(units())
	case ir.OpToDecimal:
		return units()
	case ir.OpToMoney:
		if t == ir.IntegerType {
			return m.Times(a, 100)
		}
		return m.Round(m.Times(units(), 100))
	}
	panic(fmt.Sprintf("symbolic: unknown operation %s on %s", op, t))
}

func (m *machine) ratio(a, b *smt.Term, site *ir.Site) *smt.Term {
	m.fail(ir.DivisionByZero, site, m.Eq(b, m.Const(b.Sort(), new(big.Rat))))
	return m.Div(m.ToReal(a), m.ToReal(b))
}

func (m *machine) compare(op ir.Op, site *ir.Site, a, b value) *smt.Term {
	var less, equal func(a, b value) *smt.Term
	switch x := a.(type) {
	case date:
		less = func(a, b value) *smt.Term { return m.before(a.(date), b.(date)) }
		equal = func(a, b value) *smt.Term { return m.sameDay(a.(date), b.(date)) }
	case duration:
		left, right := m.commonMeasure(x, b.(duration), site)
		return m.compare(op, site, left, right)
	case variant:
		return m.compare(op, site, x.tag, b.(variant).tag)
	default:
		less = func(a, b value) *smt.Term { return m.Lt(a.(*smt.Term), b.(*smt.Term)) }
		equal = func(a, b value) *smt.Term { return m.Eq(a.(*smt.Term), b.(*smt.Term)) }
	}
	switch op {
	case ir.OpEq:
		return equal(a, b)
	case ir.OpNe:
		return m.Not(equal(a, b))
	case ir.OpLt:
		return less(a, b)
	case ir.OpLe:
		return m.Not(less(b, a))
	case ir.OpGt:
		return less(b, a)
	case ir.OpGe:
		return m.Not(less(a, b))
	}
	return m.Ite(less(a, b), m.Int(-1), m.Ite(less(b, a), m.Int(1), m.Int(0)))
}

// compareExternal supposes nothing of the user's own equality and order, not even that they agree.
func (m *machine) compareExternal(op ir.Op, t *ir.Type, a, b value) value {
	if op == ir.OpCompare {
		return m.external(ir.IntegerType, fmt.Sprintf("compare %p", t), a, b)
	}
	equal, ok := m.external(ir.BoolType, fmt.Sprintf("equal %p", t), a, b).(*smt.Term)
	if !ok {
		return nil
	}
	return m.Eq(equal, m.Bool(op == ir.OpEq))
}
