package term

import (
	"math"

	"catala/middle/ir"
)

// IsAtom reports whether e costs nothing and has no part, so that it may stand in several places.
func IsAtom(e ir.Expr) bool {
	switch e := e.(type) {
	case *ir.Var:
		return true
	case *ir.Lit:
		return e.T.Kind != ir.External
	case *ir.Inject:
		return e.Payload == nil
	}
	return false
}

// AsBool opens a boolean literal.
func AsBool(e ir.Expr) (value, ok bool) {
	lit, ok := e.(*ir.Lit)
	return ok && lit.Bool, ok && lit.T == ir.BoolType
}

// IsAbsent reports whether e is the literal Absent.
func IsAbsent(e ir.Expr) bool {
	inject, ok := e.(*ir.Inject)
	return ok && inject.T.Kind == ir.Option && inject.Case == ir.Absent
}

// Acts reports whether the node e may have an effect of its own, its parts aside.
func Acts(e ir.Expr) bool {
	switch e := e.(type) {
	case *ir.Lit:
		return e.T.Kind == ir.External
	case *ir.Global:
		return e.Func.CanFail
	case *ir.Call:
		return e.Func.CanFail
	case *ir.Prim:
		return e.Site != nil || e.Op == ir.OpSort || e.Args[0].Type().Kind == ir.External
	case *ir.Choose:
		return len(e.Candidates) > 1
	case *ir.Apply, *ir.Fail, *ir.Default, *ir.Empty, *ir.Raise, *ir.Require:
		return true
	}
	return false
}

// HasEffect reports whether evaluating e may fail or trace.
func HasEffect(e ir.Expr) bool {
	if _, delayed := e.(*ir.Lambda); delayed {
		return false
	}
	found := Acts(e)
	if !found {
		ir.Children(e, func(child *ir.Expr) { found = found || HasEffect(*child) })
	}
	return found
}

// Size counts the nodes of e, up to a little past limit.
func Size(e ir.Expr, limit int) int {
	size := 1
	ir.Children(e, func(child *ir.Expr) {
		if size <= limit {
			size += Size(*child, limit-size)
		}
	})
	return size
}

// Callee is the function that the node e names, or nil.
func Callee(e ir.Expr) *ir.Func {
	switch e := e.(type) {
	case *ir.Call:
		return e.Func
	case *ir.Global:
		return e.Func
	case *ir.Closure:
		return e.Func
	}
	return nil
}

// Reachable lists the functions that some entries can reach, each after those that it uses.
func Reachable(entries []*ir.Entry) []*ir.Func {
	var funcs []*ir.Func
	seen := map[*ir.Func]bool{}
	var visit func(*ir.Func)
	visit = func(f *ir.Func) {
		if f == nil || seen[f] {
			return
		}
		seen[f] = true
		if f.Body != nil {
			ir.Walk(f.Body, func(e ir.Expr) { visit(Callee(e)) })
		}
		funcs = append(funcs, f)
	}
	for _, entry := range entries {
		visit(entry.Func)
	}
	return funcs
}

// Free lists the variables that e uses and does not bind, in the order of their first use.
func Free(e ir.Expr, bound ...*ir.Var) []*ir.Var {
	var free []*ir.Var
	seen := map[*ir.Var]bool{}
	mark := func(v *ir.Var) { seen[v] = true }
	for _, v := range bound {
		mark(v)
	}
	ir.Walk(e, func(e ir.Expr) {
		ir.Binders(e, mark)
		if v, ok := e.(*ir.Var); ok && !seen[v] {
			mark(v)
			free = append(free, v)
		}
	})
	return free
}

// OtherCases lists the cases of an enumeration or an option that are not among the given ones.
func OtherCases(t *ir.Type, cases []int) []int {
	given := make([]bool, len(t.Members))
	for _, c := range cases {
		given[c] = true
	}
	var others []int
	for c := range t.Members {
		if !given[c] {
			others = append(others, c)
		}
	}
	return others
}

// Operands is how many of a node's first children are always evaluated, once and before the
// node itself does anything. Its other children are branches or bodies.
func Operands(e ir.Expr) int {
	switch e := e.(type) {
	case *ir.If, *ir.Match, *ir.Collect, *ir.Let:
		return 1
	case *ir.Fold:
		return 2
	case *ir.Choose, *ir.Lambda:
		return 0
	case *ir.Prim:
		if e.Op == ir.OpAnd || e.Op == ir.OpOr {
			return 1
		}
	}
	return math.MaxInt
}

// IsSimple reports whether e is an expression of the statement form: it has no binding,
// branch, loop or failure in it.
func IsSimple(e ir.Expr) bool {
	switch e.(type) {
	case *ir.Let, *ir.If, *ir.Match, *ir.Choose, *ir.Fold, *ir.Collect, *ir.Fail, *ir.Lambda:
		return false
	}
	simple := true
	ir.Children(e, func(child *ir.Expr) { simple = simple && IsSimple(*child) })
	return simple
}

// Leaves calls f on each expression in which the one in slot may end, through Let, If and Match.
func Leaves(slot *ir.Expr, f func(*ir.Expr)) {
	switch e := (*slot).(type) {
	case *ir.Let:
		Leaves(&e.Body, f)
	case *ir.If:
		Leaves(&e.Then, f)
		Leaves(&e.Else, f)
	case *ir.Match:
		for i := range e.Arms {
			Leaves(&e.Arms[i].Body, f)
		}
	default:
		f(slot)
	}
}

// IsLiteral reports whether e is an atom that is not a variable.
func IsLiteral(e ir.Expr) bool {
	_, isVar := e.(*ir.Var)
	return !isVar && IsAtom(e)
}
