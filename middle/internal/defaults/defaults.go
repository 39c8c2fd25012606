// Package defaults translates the default calculus to the lambda IR.
//
// The paper (section 4.3) makes each exception a thunk, and emptiness an exception that the
// default catches. Here an expression that may be empty becomes an option instead, and a
// default becomes a choice among options:
//
//	⟨ e1, e2 | j :- c ⟩    choose [e1], [e2] else (if j then [c] else Absent)
//
// Only real failures, Conflict and NoValue, are left to stop a run.
//
// proof/IR/Translation.v is this file in Coq, where it is proved correct. The tests compare
// the two, so a change here needs the same change there.
package defaults

import (
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// Translate removes the defaults from an expression that is never empty.
func Translate(e ir.Expr, types *ir.Interner) ir.Expr { return translator{types}.total(e) }

type translator struct{ types *ir.Interner }

// total translates an expression that is never empty to one of the same type.
func (t translator) total(e ir.Expr) ir.Expr {
	switch e := e.(type) {
	case *ir.Require:
		return orElse(t.partial(e.Of, e.T, nil), term.Fail(e.T, e.Site))
	case *ir.Catch:
		return orElse(t.partial(e.Of, e.T, nil), term.Absent(e.T))
	}
	ir.Children(e, func(child *ir.Expr) { *child = t.total(*child) })
	return e
}

func orElse(option, otherwise ir.Expr) ir.Expr {
	return &ir.Choose{Typed: term.As(otherwise.Type()), Candidates: []ir.Expr{option}, Else: otherwise}
}

// partial translates an expression that may be empty to an option of result, which is e's own
// type or, under a Catch, an option of it. A value is marked as coming from definition.
func (t translator) partial(e ir.Expr, result *ir.Type, definition *ir.Site) ir.Expr {
	option := t.types.Option(result)
	present := func(value ir.Expr) ir.Expr {
		if value.Type() != result {
			value = term.Present(result, value)
		}
		inject := term.Present(option, value)
		inject.Definition = definition
		return inject
	}
	switch e := e.(type) {
	case *ir.Empty:
		return term.Absent(option)
	case *ir.Raise:
		return term.Unwrap(t.total(e.Of), present, term.Absent(option))
	case *ir.Default:
		base := term.If(t.total(e.Just), t.partial(e.Cons, result, e.Definition), term.Absent(option))
		base.Cite = e.Cite
		if len(e.Exceptions) == 0 {
			return base
		}
		choose := &ir.Choose{Typed: term.As(option), Else: base, Nested: true, Site: e.Conflict}
		for _, exception := range e.Exceptions {
			choose.Candidates = append(choose.Candidates, t.partial(exception, result, nil))
		}
		return choose
	}
	return present(t.total(e))
}
