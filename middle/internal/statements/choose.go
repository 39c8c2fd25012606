package statements

import (
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// choose declares result with the value of a Choose. Each candidate that is present assigns it,
// and is noted in a tally:
//
//	applied = none
//	if j1 { result = c1; applied = d1 }
//	if j2 { result = c2; applied = join(applied, d2) }
//	check applied
//	if none_applied(applied) { result = … }
func (b *builder) choose(result *ir.Var, e *ir.Choose) {
	b.add(&ir.Declare{Var: result})
	t := b.newTally(e.Site)
	b.candidates(result, e, t)
	b.add(&ir.Branch{Clauses: []ir.Clause{{Cond: t.isEmpty(), Body: blockOf(e.Else, assignTo(result))}}})
}

// tally holds the definitions that applied. Where none can conflict, it is only a flag.
type tally struct {
	v        *ir.Var
	conflict *ir.Site
}

func (b *builder) newTally(conflict *ir.Site) tally {
	t := tally{term.Var("applied", ir.AppliedType), conflict}
	if conflict == nil {
		t.v.T = ir.BoolType
	}
	b.add(&ir.Define{Var: t.v, Value: &ir.Lit{Typed: t.v.Typed}, Mutable: true})
	return t
}

func (t tally) isEmpty() ir.Expr {
	if t.conflict == nil {
		return term.Test(ir.OpNot, t.v)
	}
	return term.Test(ir.OpNoneApplied, t.v)
}

// note adds some definitions to the tally, which is known to be empty if first.
func (t tally) note(b *builder, definitions ir.Expr, first bool) {
	switch {
	case t.conflict == nil:
		definitions = term.Bool(true)
	case !first:
		definitions = term.Prim(ir.OpJoin, ir.AppliedType, t.v, definitions)
	}
	b.add(&ir.Assign{Var: t.v, Value: definitions})
}

// candidates evaluates those of e into an empty tally.
func (b *builder) candidates(result *ir.Var, e *ir.Choose, t tally) {
	for i, candidate := range e.Candidates {
		b.into(candidate, candidateTo(result, t, i == 0))
	}
	if len(e.Candidates) > 1 {
		b.add(&ir.CheckConflict{Applied: t.v, Site: e.Site})
	}
}

func candidateTo(result *ir.Var, t tally, first bool) destination {
	present := whenPresent(func(b *builder, content ir.Expr, definition *ir.Site) {
		if definition == nil {
			definition = t.conflict
		}
		b.into(content, assignTo(result))
		t.note(b, &ir.Lit{Typed: term.As(ir.AppliedType), Site: definition}, first)
	})
	return func(b *builder, option ir.Expr) {
		nested, ok := option.(*ir.Choose)
		if !ok || !nested.Nested {
			present(b, option)
			return
		}
		// A nested choice settles its own conflicts, in a tally that starts empty.
		shared := first && (t.conflict != nil || len(nested.Candidates) == 1)
		own := t
		if !shared {
			own = b.newTally(nested.Site)
		}
		b.candidates(result, nested, own)
		if base := blockOf(nested.Else, candidateTo(result, own, true)); len(base) > 0 {
			b.add(&ir.Branch{Clauses: []ir.Clause{{Cond: own.isEmpty(), Body: base}}})
		}
		if !shared {
			var taken builder
			t.note(&taken, own.v, first)
			b.add(&ir.Branch{Clauses: []ir.Clause{{Cond: term.Test(ir.OpNot, own.isEmpty()), Body: taken.stmts}}})
		}
	}
}
