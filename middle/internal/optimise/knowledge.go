package optimise

import (
	"math"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// knowledge is what holds of terms at the current point of a function.
type knowledge struct {
	terms
	available map[int]*ir.Var
	bounds    map[int]interval
	undo      []func()
}

// interval holds the ordinals from lo up to and without hi.
type interval struct{ lo, hi int64 }

var everything = interval{math.MinInt64, math.MaxInt64}

func newKnowledge() knowledge {
	return knowledge{terms: newTerms(), available: map[int]*ir.Var{}, bounds: map[int]interval{}}
}

func (k *knowledge) mark() int { return len(k.undo) }

func (k *knowledge) forget(mark int) {
	for len(k.undo) > mark {
		k.undo[len(k.undo)-1]()
		k.undo = k.undo[:len(k.undo)-1]
	}
}

// remember notes that v holds a term.
func (k *knowledge) remember(id int, v *ir.Var) {
	if id == 0 {
		return
	}
	if k.ofVar[v] = id; k.available[id] == nil {
		k.available[id] = v
		k.undo = append(k.undo, func() { delete(k.available, id) })
	}
}

// test says that a term lies in an interval or, if negated, outside it. A boolean counts as 0
// or 1, a case as its index, and the order of two terms as -1, 0 or 1.
type test struct {
	term int
	interval
	negated bool
	subject ir.Expr // the term, where it is compared to a literal
}

// ordinal places a literal among the values of its type, and gives the place of the next.
func ordinal(e ir.Expr) (at, next int64, ok bool) {
	lit, isLit := e.(*ir.Lit)
	switch {
	case !isLit:
	case lit.T == ir.DateType:
		return lit.Date, dayAfter(lit.Date), true
	case lit.Int != nil && lit.Int.BitLen() < 62:
		return lit.Int.Int64(), lit.Int.Int64() + 1, true
	}
	return 0, 0, false
}

var mirrored = map[ir.Op]ir.Op{ir.OpEq: ir.OpEq, ir.OpNe: ir.OpNe, ir.OpLt: ir.OpGt, ir.OpLe: ir.OpGe, ir.OpGt: ir.OpLt, ir.OpGe: ir.OpLe}

func isComparison(op ir.Op) bool { return ir.OpEq <= op && op <= ir.OpGe }

// testOf reads a boolean as a test. Its term is 0 if it is none.
func (k *knowledge) testOf(e ir.Expr) test {
	if is, ok := e.(*ir.Is); ok {
		lo, hi := is.Cases[0], is.Cases[len(is.Cases)-1]+1
		if hi-lo != len(is.Cases) {
			return test{}
		}
		return test{term: k.identify(is.Of), interval: interval{int64(lo), int64(hi)}}
	}
	prim, ok := e.(*ir.Prim)
	if !ok || !isComparison(prim.Op) {
		return test{term: k.identify(e), interval: interval{1, everything.hi}}
	}
	op, a, b := prim.Op, prim.Args[0], prim.Args[1]
	left, right := k.identify(a), k.identify(b)
	if _, _, constant := ordinal(a); constant || !term.IsLiteral(b) && left > right {
		op, a, b, left, right = mirrored[op], b, a, right, left
	}
	t := test{term: left, interval: everything, negated: op == ir.OpNe, subject: a}
	at, next, constant := ordinal(b)
	if !constant {
		if left == 0 || right == 0 {
			return test{}
		}
		at, next, t.term, t.subject = 0, 1, k.node(orderNode, left, right), nil
	}
	switch op {
	case ir.OpLt:
		t.hi = at
	case ir.OpLe:
		t.hi = next
	case ir.OpGt:
		t.lo = next
	case ir.OpGe:
		t.lo = at
	default:
		t.interval = interval{at, next}
	}
	return t
}

func (k *knowledge) boundsOf(id int) interval {
	if bounds, ok := k.bounds[id]; ok {
		return bounds
	}
	return everything
}

// assume notes that cond has the given truth, until the current scope ends.
func (k *knowledge) assume(cond ir.Expr, truth bool) {
	if prim, ok := cond.(*ir.Prim); ok {
		switch {
		case prim.Op == ir.OpNot:
			k.assume(prim.Args[0], !truth)
			return
		case prim.Op == ir.OpAnd && truth, prim.Op == ir.OpOr && !truth:
			k.assume(prim.Args[0], truth)
			k.assume(prim.Args[1], truth)
			return
		case prim.Op == ir.OpAnd || prim.Op == ir.OpOr:
			return
		}
	}
	t := k.testOf(cond)
	if t.term == 0 {
		return
	}
	old := k.boundsOf(t.term)
	bounds := old
	switch {
	case truth != t.negated:
		bounds = interval{max(old.lo, t.lo), min(old.hi, t.hi)}
	case t.lo <= old.lo:
		bounds.lo = max(old.lo, t.hi)
	case t.hi >= old.hi:
		bounds.hi = min(old.hi, t.lo)
	}
	if bounds != old {
		k.bounds[t.term] = bounds
		k.undo = append(k.undo, func() {
			if k.bounds[t.term] = old; old == everything {
				delete(k.bounds, t.term)
			}
		})
	}
}

// decided is the truth of a pure boolean if what is assumed settles it, and otherwise e.
func (k *knowledge) decided(e ir.Expr) ir.Expr {
	if e.Type() != ir.BoolType || len(k.bounds) == 0 {
		return e
	}
	t := k.testOf(e)
	switch bounds, known := k.bounds[t.term]; {
	case !known:
	case t.lo <= bounds.lo && bounds.hi <= t.hi:
		return term.Bool(!t.negated)
	case bounds.hi <= t.lo || t.hi <= bounds.lo:
		return term.Bool(t.negated)
	}
	return e
}
