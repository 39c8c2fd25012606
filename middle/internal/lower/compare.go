package lower

import (
	"slices"

	"catala/diag"
	sl "catala/frontend/scopelang"
	"catala/middle/internal/term"
	"catala/middle/ir"
)

var comparisons = map[sl.Operator]ir.Op{sl.Eq: ir.OpEq, sl.Ne: ir.OpNe, sl.Lt: ir.OpLt, sl.Le: ir.OpLe, sl.Gt: ir.OpGt, sl.Ge: ir.OpGe}

// isTotal reports whether the primitives order the values of t, and never fail to.
func isTotal(t *ir.Type) bool {
	return t == ir.IntegerType || t == ir.DecimalType || t == ir.MoneyType || t == ir.DateType
}

// comparison compares two values of any one type. A failure is reported at the operator.
func (fn *function) comparison(operator sl.Operator, a, b ir.Expr, at diag.Pos) ir.Expr {
	op, t := comparisons[operator], a.Type()
	equality := op == ir.OpEq || op == ir.OpNe
	switch {
	case isTotal(t), equality && (t == ir.BoolType || t == ir.LocationType || t.Kind == ir.External || t.IsPlainEnum()):
		return term.Test(op, a, b)
	case t == ir.DurationType:
		return fn.fallible(at, op, ir.BoolType, a, b)
	case op == ir.OpEq:
		return fn.structural(equal, a, b, at)
	case op == ir.OpNe:
		return term.Test(ir.OpNot, fn.structural(equal, a, b, at))
	}
	return term.Test(op, fn.order(a, b, at), term.Int(0))
}

// order gives -1, 0 or 1.
func (fn *function) order(a, b ir.Expr, at diag.Pos) ir.Expr {
	switch t := a.Type(); {
	case isTotal(t) || t.Kind == ir.External:
		return term.Prim(ir.OpCompare, ir.IntegerType, a, b)
	case t == ir.DurationType:
		return fn.fallible(at, ir.OpCompare, ir.IntegerType, a, b)
	case t.IsPlainEnum():
		return caseOrder(a, b)
	}
	return fn.structural(compare, a, b, at)
}

func caseOrder(a, b ir.Expr) ir.Expr {
	index := func(e ir.Expr) ir.Expr { return term.Prim(ir.OpCaseIndex, ir.IntegerType, e) }
	return term.Prim(ir.OpCompare, ir.IntegerType, index(a), index(b))
}

// relation is equality or order. Both walk two values in step up to the first difference.
type relation string

const (
	equal   relation = "equal"
	compare relation = "compare"
)

// same is the relation's answer for values that do not differ.
func (r relation) same() ir.Expr {
	if r == equal {
		return term.Bool(true)
	}
	return term.Int(0)
}

// differs tests an answer.
func (r relation) differs(answer ir.Expr) ir.Expr {
	if r == equal {
		return term.Test(ir.OpNot, answer)
	}
	return term.Test(ir.OpNe, answer, term.Int(0))
}

// first is the first of some answers that shows a difference; the others are not evaluated.
func (r relation) first(answers ...ir.Expr) ir.Expr {
	if len(answers) == 0 {
		return r.same()
	}
	if r == equal {
		return join(ir.OpAnd, answers)
	}
	result := answers[len(answers)-1]
	for _, answer := range slices.Backward(answers[:len(answers)-1]) {
		rest := result
		result = term.With(answer, func(answer ir.Expr) ir.Expr { return term.If(r.differs(answer), answer, rest) })
	}
	return result
}

// structural calls the function that we write for a relation on a type.
func (fn *function) structural(r relation, a, b ir.Expr, at diag.Pos) ir.Expr {
	if fn.blame.IsValid() {
		at = fn.blame
	}
	t := a.Type()
	return fn.call(fn.memo(instance{of: r, types: t, blame: at}, func() *ir.Func {
		name := t.Name
		if name == "" {
			name = t.Kind.String()
		}
		x, y := term.Var("a", t), term.Var("b", t)
		f := &ir.Func{Name: string(r) + "_" + name, Params: []*ir.Var{x, y}, Result: r.same().Type()}
		inner := fn.begin(f, false)
		inner.blame = at
		f.Body = inner.relate(r, x, y)
		return f
	}), a, b)
}

func (fn *function) parts(r relation, a, b ir.Expr) ir.Expr {
	if r == equal {
		return fn.comparison(sl.Eq, a, b, fn.blame)
	}
	return fn.order(a, b, fn.blame)
}

func (fn *function) relate(r relation, a, b *ir.Var) ir.Expr {
	switch t := a.T; t.Kind {
	case ir.Unit:
		return r.same()
	case ir.Bool:
		return term.If(term.Test(ir.OpEq, a, b), r.same(), term.If(a, term.Int(1), term.Int(-1)))
	case ir.Struct, ir.Tuple:
		answers := make([]ir.Expr, len(t.Members))
		for i := range t.Members {
			answers[i] = fn.parts(r, term.Field(a, i), term.Field(b, i))
		}
		return r.first(answers...)
	case ir.Enum, ir.Option:
		return fn.relateCases(r, a, b)
	case ir.List:
		return fn.relateLists(r, a, b)
	}
	return term.Fail(r.same().Type(), fn.site(fn.blame, ir.UncomparableValues, "values of type "+a.T.Kind.String()+" cannot be compared"))
}

func (fn *function) relateCases(r relation, a, b *ir.Var) ir.Expr {
	byCase := func() ir.Expr {
		if r == equal {
			return term.Test(ir.OpEq, term.Prim(ir.OpCaseIndex, ir.IntegerType, a), term.Prim(ir.OpCaseIndex, ir.IntegerType, b))
		}
		return caseOrder(a, b)
	}
	result := term.As(r.same().Type())
	match := &ir.Match{Typed: result, Of: a}
	var bare []int
	for i, c := range a.T.Members {
		if c.Type == ir.UnitType {
			bare = append(bare, i)
			continue
		}
		x, y := term.Var("x", c.Type), term.Var("y", c.Type)
		inner := &ir.Match{Typed: result, Of: b, Arms: []ir.Arm{{Cases: []int{i}, Var: y, Body: fn.parts(r, x, y)}}}
		if others := term.OtherCases(a.T, []int{i}); len(others) > 0 {
			inner.Arms = append(inner.Arms, ir.Arm{Cases: others, Body: byCase()})
		}
		match.Arms = append(match.Arms, ir.Arm{Cases: []int{i}, Var: x, Body: inner})
	}
	if len(bare) > 0 {
		match.Arms = append(match.Arms, ir.Arm{Cases: bare, Body: byCase()})
	}
	return match
}

// relateLists orders lists as words are in a dictionary. Those of different lengths are
// unequal whatever they hold.
func (fn *function) relateLists(r relation, a, b *ir.Var) ir.Expr {
	lengths := fn.parts(r, term.Length(a), term.Length(b))
	common := term.Length(a)
	if r == compare {
		common = term.If(term.Test(ir.OpLt, term.Length(a), term.Length(b)), common, term.Length(b))
	}
	i, answer := term.Var("i", ir.IntegerType), term.Var("answer", r.same().Type())
	elements := &ir.Fold{
		Typed: answer.Typed, List: fn.indexes(0, common), Init: r.same(), Elem: i, Acc: answer,
		Body: fn.parts(r, term.Index(a, i), term.Index(b, i)), Until: r.differs(answer),
	}
	if r == equal {
		return r.first(lengths, elements)
	}
	return r.first(elements, lengths)
}
