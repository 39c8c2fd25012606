package interp

import (
	"cmp"
	"math"
	"slices"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// isTest reports whether e is best compiled by condition, even where its value is wanted.
func isTest(e ir.Expr) bool {
	if p, ok := e.(*ir.Prim); ok {
		return p.Op == ir.OpAnd || p.Op == ir.OpOr || p.Op == ir.OpNot || p.Op == ir.OpNoneApplied || isComparison(p.Op)
	}
	_, ok := e.(*ir.Is)
	return ok
}

func isComparison(op ir.Op) bool { return ir.OpEq <= op && op <= ir.OpGe }

// boolean compiles a test that is part of another expression.
func (c *compiler) boolean(e ir.Expr) expression {
	giving := func(b bool) *step {
		return &step{kind: leave, operand: c.operand(&ir.Lit{Typed: ir.Typed{T: ir.BoolType}, Bool: b})}
	}
	first := c.condition(e, giving(true), giving(false))
	return func(t *thread) value { return t.execute(first) }
}

// condition gives the steps that lead to yes if e holds, and otherwise to no.
func (c *compiler) condition(e ir.Expr, yes, no *step) *step {
	switch e := e.(type) {
	case *ir.Is:
		if len(e.Cases) == 1 {
			return within(c.operand(e.Of), int64(e.Cases[0]), int64(e.Cases[0]), yes, no)
		}
		cases := slices.Repeat([]*step{no}, len(e.Of.Type().Members))
		for _, index := range e.Cases {
			cases[index] = yes
		}
		return &step{kind: choose, operand: c.operand(e.Of), cases: cases}
	case *ir.Prim:
		switch {
		case e.Op == ir.OpAnd:
			return c.condition(e.Args[0], c.condition(e.Args[1], yes, no), no)
		case e.Op == ir.OpOr:
			return c.condition(e.Args[0], yes, c.condition(e.Args[1], yes, no))
		case e.Op == ir.OpNot:
			return c.condition(e.Args[0], no, yes)
		case e.Op == ir.OpNoneApplied:
			x := c.operand(e.Args[0])
			return testOf(func(t *thread) bool { return x.get(t).ref.(rt.Applied).None() }, yes, no)
		case isComparison(e.Op):
			return c.comparison(e, yes, no)
		}
	}
	return within(c.operand(e), 1, 1, yes, no)
}

func within(x operand, low, high int64, yes, no *step) *step {
	return &step{kind: testRange, operand: x, low: low, span: uint64(high - low), next: yes, otherwise: no}
}

func testOf(holds func(*thread) bool, yes, no *step) *step {
	return &step{kind: test, holds: holds, next: yes, otherwise: no}
}

func (c *compiler) comparison(e *ir.Prim, yes, no *step) *step {
	// Each comparison is, or is the opposite of, a test that the order lies from low to high.
	low, high := 0, 0
	switch e.Op {
	case ir.OpLe, ir.OpGt:
		low = -1
	case ir.OpGe, ir.OpLt:
		high = 1
	}
	if e.Op == ir.OpNe || e.Op == ir.OpGt || e.Op == ir.OpLt {
		yes, no = no, yes
	}

	x, typ := c.operand(e.Args[0]), e.Args[0].Type()
	inWord := narrow(typ) && typ.Kind != ir.Location
	if bound, ok := c.known(e.Args[1]); ok && inWord && bound.a > math.MinInt64 && bound.a < math.MaxInt64 {
		ends := [...]int64{math.MinInt64, bound.a, math.MaxInt64}
		return within(x, ends[low+1], ends[high+1], yes, no)
	}
	y, compare := c.operand(e.Args[1]), ordering(typ, c.site(e.Site))
	return testOf(func(t *thread) bool {
		v, w := x.get(t), y.get(t)
		if inWord && v.a != w.a {
			return v.a < w.a && low < 0 || v.a > w.a && high > 0
		}
		order := compare(v, w)
		return low <= order && order <= high
	}, yes, no)
}

// ordering gives -1, 0 or 1 for two values of t. Of two locations it tells only whether they are equal.
func ordering(t *ir.Type, site *rt.Site) func(x, y value) int {
	switch t.Kind {
	case ir.Integer, ir.Money:
		return func(x, y value) int { return x.int().Cmp(y.int()) }
	case ir.Decimal:
		return func(x, y value) int { return x.decimal().Cmp(y.decimal()) }
	case ir.Duration:
		return func(x, y value) int { return x.duration().Cmp(y.duration(), site) }
	case ir.Location:
		return func(x, y value) int { return int(ofBool(!x.ref.(*rt.Site).Equal(y.ref.(*rt.Site))).a) }
	}
	return func(x, y value) int { return cmp.Compare(x.a, y.a) }
}
