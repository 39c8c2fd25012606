package interp

import (
	"cmp"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// condition is a boolean expression whose value decides a branch, and so is never stored.
type condition func(*thread) bool

// boolean compiles, for its value, an expression that condition has a case for.
func (c *compiler) boolean(e ir.Expr) expression {
	holds := c.condition(e)
	return func(t *thread) value { return ofBool(holds(t)) }
}

func (c *compiler) condition(e ir.Expr) condition {
	switch e := e.(type) {
	case *ir.Is:
		of, among := c.operand(e.Of), make([]bool, len(e.Of.Type().Members))
		for _, index := range e.Cases {
			among[index] = true
		}
		return func(t *thread) bool { return among[of.get(t).a] }
	case *ir.Prim:
		switch e.Op {
		case ir.OpAnd:
			x, y := c.condition(e.Args[0]), c.condition(e.Args[1])
			return func(t *thread) bool { return x(t) && y(t) }
		case ir.OpOr:
			x, y := c.condition(e.Args[0]), c.condition(e.Args[1])
			return func(t *thread) bool { return x(t) || y(t) }
		case ir.OpNot:
			x := c.condition(e.Args[0])
			return func(t *thread) bool { return !x(t) }
		case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe:
			return c.comparison(e)
		case ir.OpNoneApplied:
			x := c.operand(e.Args[0])
			return func(t *thread) bool { return x.get(t).ref.(rt.Applied).None() }
		}
	}
	x := c.operand(e)
	return func(t *thread) bool { return x.get(t).a != 0 }
}

// outcomes is the set of orders under which a comparison holds, one bit each.
type outcomes uint8

const (
	below outcomes = 1 << iota
	equal
	above
)

var outcomesOf = [...]outcomes{
	ir.OpEq: equal, ir.OpNe: below | above,
	ir.OpLt: below, ir.OpLe: below | equal,
	ir.OpGt: above, ir.OpGe: above | equal,
}

func (o outcomes) has(order int) bool { return o>>uint(order+1)&1 != 0 }

func (o outcomes) hasWords(x, y int64) bool {
	return o>>uint(ofBool(x >= y).a+ofBool(x > y).a)&1 != 0
}

func (c *compiler) comparison(e *ir.Prim) condition {
	x, y := c.operand(e.Args[0]), c.operand(e.Args[1])
	want, order := outcomesOf[e.Op], ordering(e.Args[0].Type(), c.site(e.Site))
	if !narrow(e.Args[0].Type()) {
		return func(t *thread) bool { return want.has(order(x.get(t), y.get(t))) }
	}
	if bound, ok := c.known(e.Args[1]); ok && bound.ref == nil {
		word := bound.a
		return func(t *thread) bool {
			v := x.get(t)
			if v.ref == nil {
				return want.hasWords(v.a, word)
			}
			return want.has(order(v, value{a: word}))
		}
	}
	return func(t *thread) bool {
		v, w := x.get(t), y.get(t)
		if v.ref == nil && w.ref == nil {
			return want.hasWords(v.a, w.a)
		}
		return want.has(order(v, w))
	}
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
