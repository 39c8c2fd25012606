package optimise

import (
	"cmp"
	"math/big"
	"slices"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

const (
	minSearched = 4  // candidates that make a table worth a binary search
	minWrapped  = 8  // the same, where the search must sit inside a choice of its own
	maxChained  = 64 // candidates in one chain, inside another choice
)

// guarded is a candidate with the situations in which it matters: it is present, or has an effect.
type guarded struct {
	ir.Expr
	order  int
	active *diagram
	// exact is set if it is never absent where it is active, and is made of Ifs alone.
	exact bool
}

// settle builds the choice among some simplified candidates.
func (s *simplifier) settle(candidates []ir.Expr, otherwise ir.Expr, nested bool, site *ir.Site) ir.Expr {
	switch len(candidates) {
	case 0:
		return otherwise
	case 1:
		return s.orElse(candidates[0], otherwise, nested, site)
	}
	all := make([]guarded, len(candidates))
	for i, candidate := range candidates {
		a := algebra{s, 2000}
		all[i] = guarded{Expr: candidate, order: i, exact: true}
		if all[i].active = a.activity(candidate, &all[i].exact); a.spent() {
			all[i].active, all[i].exact = always, false
		}
	}
	t := table{s, otherwise, nested, site}
	if !isTiny(otherwise) && len(all) >= minWrapped {
		inner := table{s, term.Absent(candidates[0].Type()), true, site}
		if search := inner.search(all, always); search != nil {
			return s.orElse(search, otherwise, nested, site)
		}
	}
	return t.build(all, always)
}

// activity is where a candidate matters.
func (a *algebra) activity(e ir.Expr, exact *bool) *diagram {
	if gaps(e) == 0 {
		return always
	}
	switch e := e.(type) {
	case *ir.Inject:
		return never
	case *ir.Let:
		if !a.facts[e.Var].effect {
			return a.activity(e.Body, exact)
		}
	case *ir.If:
		if !a.spent() {
			return a.choice(a.where(e.Cond), a.activity(e.Then, exact), a.activity(e.Else, exact))
		}
	case *ir.Choose:
		if e.Nested {
			active := a.activity(e.Else, exact)
			for _, candidate := range e.Candidates {
				active = a.or(active, a.activity(candidate, exact))
			}
			*exact = false
			return active
		}
	}
	*exact = false
	return always
}

// table builds a choice whose candidates' guards are known.
type table struct {
	*simplifier
	otherwise ir.Expr
	nested    bool
	site      *ir.Site
}

// build makes the choice for the situations of a region.
func (t table) build(candidates []guarded, region *diagram) ir.Expr {
	if isTiny(t.otherwise) && len(candidates) >= minSearched {
		if search := t.search(candidates, region); search != nil {
			return search
		}
	}
	slices.SortFunc(candidates, func(a, b guarded) int { return cmp.Compare(a.order, b.order) })
	otherwise := t.fallback()
	a := algebra{t.simplifier, 2000 + 500*len(candidates)}
	covered, exclusive := a.union(candidates)
	if !exclusive || a.spent() || t.nested && len(candidates) > maxChained {
		choose := &ir.Choose{Typed: term.As(otherwise.Type()), Else: otherwise, Nested: t.nested, Site: t.site}
		for _, candidate := range candidates {
			choose.Candidates = append(choose.Candidates, candidate.Expr)
		}
		if len(candidates) > 1 {
			return choose
		}
	}
	// Where the guards leave no gap, the last needs no test.
	if !slices.ContainsFunc(candidates, func(c guarded) bool { return !c.exact }) && a.and(region, a.not(covered)) == never && !a.spent() {
		last := candidates[len(candidates)-1]
		if certain := (grafter{t.simplifier, otherwise.Type(), nil, t.nested}).graft(last.Expr); certain != nil {
			otherwise, candidates, t.unfinished = certain, candidates[:len(candidates)-1], true
		}
	}
	for _, candidate := range slices.Backward(candidates) {
		otherwise = t.orElse(candidate.Expr, otherwise, t.nested, t.site)
	}
	return otherwise
}

// union is where any candidate matters, if no two ever do together.
func (a *algebra) union(candidates []guarded) (covered *diagram, exclusive bool) {
	if len(candidates) == 1 {
		return candidates[0].active, true
	}
	left, exclusive := a.union(candidates[:len(candidates)/2])
	if !exclusive {
		return nil, false
	}
	right, exclusive := a.union(candidates[len(candidates)/2:])
	if !exclusive || a.and(left, right) != never {
		return nil, false
	}
	return a.or(left, right), true
}

// search starts the choice with a test that rules out several candidates, or gives nil.
func (t table) search(candidates []guarded, region *diagram) ir.Expr {
	for _, test := range t.conjuncts(candidates[0].Expr) {
		a := algebra{t.simplifier, 2000 + 100*len(candidates)}
		holds := a.where(test)
		fails := a.not(holds)
		shared := !slices.ContainsFunc(candidates, func(c guarded) bool { return a.and(c.active, fails) != never })
		if !shared || copyPath(test) == nil || t.testOf(test).term == 0 || a.and(region, fails) == never {
			continue
		}
		if region = a.and(region, holds); !a.spent() {
			t.unfinished = true
			return term.If(copyPath(test), t.build(candidates, region), t.fallback())
		}
		return nil
	}
	return t.split(candidates, region)
}

func (t table) fallback() ir.Expr {
	return grafter{simplifier: t.simplifier, otherwise: t.otherwise}.copyOtherwise()
}

// conjuncts lists the first few tests that a candidate needs before all else.
func (t table) conjuncts(candidate ir.Expr) (tests []ir.Expr) {
	const tried = 6
	var visit func(ir.Expr)
	visit = func(e ir.Expr) {
		if and, ok := t.look(e).(*ir.Prim); ok && and.Op == ir.OpAnd && len(tests) < tried {
			visit(and.Args[0])
			visit(and.Args[1])
		} else if len(tests) < tried {
			tests = append(tests, e)
		}
	}
	if branch, ok := candidate.(*ir.If); ok {
		visit(branch.Cond)
	}
	return tests
}

// split looks for a date or a number below which only some candidates matter, and from which
// on only the others do. It gives nil if there is none.
func (t table) split(candidates []guarded, region *diagram) ir.Expr {
	for _, key := range t.keys(candidates) {
		hulls := make(map[int]interval, len(candidates))
		for _, c := range candidates {
			hulls[c.order] = c.active.hull(key.term)
		}
		slices.SortStableFunc(candidates, func(a, b guarded) int { return cmp.Compare(hulls[a.order].lo, hulls[b.order].lo) })
		best, reach := 0, everything.lo
		offMiddle := func(i int) int { return max(2*i-len(candidates), len(candidates)-2*i) }
		for i, c := range candidates {
			hull := hulls[c.order]
			if i > 0 && reach <= hull.lo && hull.lo != everything.hi && offMiddle(i) < offMiddle(best) {
				best = i
			}
			reach = max(reach, hull.hi)
		}
		if best == 0 {
			continue
		}
		cut := hulls[candidates[best].order].lo
		bound := &ir.Lit{Typed: term.As(key.subject.Type()), Date: cut}
		if bound.T != ir.DateType {
			bound.Date, bound.Int = 0, big.NewInt(cut)
		}
		a, below := algebra{t.simplifier, 2000}, within(key.term, interval{everything.lo, cut})
		early, late := a.and(region, below), a.and(region, a.not(below))
		if a.spent() {
			early, late = always, always
		}
		t.unfinished = true
		return term.If(term.Test(ir.OpLt, copyPath(key.subject), bound), t.build(candidates[:best], early), t.build(candidates[best:], late))
	}
	return nil
}

// keys lists the comparisons with literals that the first candidates need, of a subject that
// costs nothing to read.
func (t table) keys(candidates []guarded) (keys []test) {
	for _, c := range candidates[:min(len(candidates), minSearched)] {
		for _, e := range t.conjuncts(c.Expr) {
			key := t.testOf(t.look(e))
			if key.term != 0 && copyPath(key.subject) != nil && !slices.ContainsFunc(keys, func(k test) bool { return k.term == key.term }) {
				keys = append(keys, key)
			}
		}
	}
	return keys
}

// copyPath copies a variable, or a field, case, length or year of one. It gives nil for anything else.
func copyPath(e ir.Expr) ir.Expr {
	switch e := e.(type) {
	case *ir.Var:
		return e
	case *ir.Field:
		if of := copyPath(e.Of); of != nil {
			return term.Field(of, e.Index)
		}
	case *ir.Is:
		if of := copyPath(e.Of); of != nil {
			return term.Is(of, e.Cases...)
		}
	case *ir.Prim:
		if e.Op == ir.OpLength || e.Op == ir.OpYear {
			if of := copyPath(e.Args[0]); of != nil {
				return term.Prim(e.Op, e.T, of)
			}
		}
	}
	return nil
}
