package optimise

import (
	"slices"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// A choice is settled when plain branches can take its place:
//
//	choose (if j then Present c else Absent) otherwise b    if j then c else b
//
// One candidate is always enough. Several must exclude each other, which search.go finds out.

// choose simplifies a Choose. A stack of exceptions nests in the first candidate, one level for
// each; it is taken as a flat run of alternatives, of which the first that is present wins.
func (s *simplifier) choose(e *ir.Choose) ir.Expr {
	spine := []*ir.Choose{e}
	for last := e; len(last.Candidates) == 1; {
		inner, ok := last.Candidates[0].(*ir.Choose)
		if !ok || !inner.Nested {
			break
		}
		spine, last = append(spine, inner), inner
	}
	slices.Reverse(spine)

	candidates := s.candidates(spine[0].Candidates)
	// Each alternative is evaluated if those before it are absent. While none is left before
	// it, that is always.
	var alternatives []ir.Expr
	for _, level := range spine {
		var next ir.Expr
		if len(candidates)+len(alternatives) == 0 {
			next = s.tail(level.Else)
		} else {
			next = s.scoped(func() ir.Expr { return s.tail(level.Else) })
		}
		if level == e || !term.IsAbsent(next) {
			alternatives = append(alternatives, next)
		}
	}
	return s.settle(candidates, s.firstOf(alternatives, e.Nested, spine[0].Site), e.Nested, spine[0].Site)
}

// firstOf chains alternatives. A candidate cannot be moved out to a function of its own, so
// there a long chain is cut into runs, each the Else of a choice of those before it.
func (s *simplifier) firstOf(alternatives []ir.Expr, nested bool, site *ir.Site) ir.Expr {
	var result ir.Expr
	for len(alternatives) > 0 {
		n, ends := 0, 0
		for ; n < len(alternatives); n++ {
			if term.Leaves(&alternatives[n], func(*ir.Expr) { ends++ }); nested && n > 0 && ends > maxChained {
				break
			}
		}
		run := alternatives[n-1]
		for _, alternative := range slices.Backward(alternatives[:n-1]) {
			run = s.orElse(alternative, run, nested, site)
		}
		if alternatives = alternatives[n:]; result != nil {
			run = &ir.Choose{Typed: term.As(run.Type()), Candidates: []ir.Expr{result}, Else: run, Nested: true, Site: site}
		}
		result = run
	}
	return result
}

// candidates simplifies those of a choice, and drops the absent ones. What a candidate does
// before it branches moves out in front of the choice, unless it would overtake an effect.
func (s *simplifier) candidates(old []ir.Expr) []ir.Expr {
	var kept []ir.Expr
	pure := true
	for _, candidate := range old {
		if pure {
			candidate = s.tail(candidate)
			pure = !s.effect(candidate)
		} else {
			candidate = s.scoped(func() ir.Expr { return s.tail(candidate) })
		}
		if !term.IsAbsent(candidate) {
			kept = append(kept, candidate)
		}
	}
	return kept
}

// isTiny reports whether e may be written at several ends of a candidate.
func isTiny(e ir.Expr) bool {
	if inject, ok := e.(*ir.Inject); ok && inject.Payload != nil {
		return term.IsAtom(inject.Payload)
	}
	_, fails := e.(*ir.Fail)
	return fails || term.IsAtom(e)
}

// gaps counts the ends of a candidate at which it may be absent.
func gaps(candidate ir.Expr) (count int) {
	term.Leaves(&candidate, func(leaf *ir.Expr) {
		switch leaf := (*leaf).(type) {
		case *ir.Inject:
			if leaf.Case == ir.Absent {
				count++
			}
		case *ir.Fail:
		case *ir.Choose:
			if leaf.Nested {
				count += gaps(leaf.Else)
			} else {
				count++
			}
		default:
			count++
		}
	})
	return count
}

// orElse is a choice of one candidate.
func (s *simplifier) orElse(candidate, otherwise ir.Expr, nested bool, site *ir.Site) ir.Expr {
	switch {
	case nested && term.IsAbsent(otherwise):
		return candidate
	case isTiny(otherwise) || gaps(candidate) <= 1:
		s.unfinished = true
		return grafter{s, otherwise.Type(), otherwise, nested}.graft(candidate)
	case !nested:
		site = nil
	}
	return &ir.Choose{Typed: term.As(otherwise.Type()), Candidates: []ir.Expr{candidate}, Else: otherwise, Nested: nested, Site: site}
}

// grafter puts otherwise at the absent ends of a candidate or, if otherwise is nil, knows that
// they are never reached. Unless nested, it also unwraps the present ones.
type grafter struct {
	*simplifier
	t         *ir.Type
	otherwise ir.Expr
	nested    bool
}

// graft gives nil for a candidate that is never reached.
func (g grafter) graft(e ir.Expr) ir.Expr {
	result := g.rebuild(e)
	if result == nil || term.IsAbsent(e) {
		return result
	}
	return g.citing(result, g.cited[e])
}

func (g grafter) rebuild(e ir.Expr) ir.Expr {
	switch e := e.(type) {
	case *ir.Let:
		if body := g.graft(e.Body); body != nil {
			return term.Let(e.Var, e.Value, body)
		}
		return nil
	case *ir.If:
		then, otherwise := g.graft(e.Then), g.graft(e.Else)
		if then == nil {
			return otherwise
		}
		if otherwise == nil {
			return g.citing(then, e.Cite)
		}
		branch := &ir.If{Typed: term.As(g.t), Cond: e.Cond, Then: then, Else: otherwise, Cite: e.Cite, ElseCite: e.ElseCite}
		if branch.ElseCite == nil {
			branch.ElseCite = g.cited[otherwise]
		}
		return branch
	case *ir.Match:
		match := &ir.Match{Typed: term.As(g.t), Of: e.Of}
		for _, arm := range e.Arms {
			match.Arms = append(match.Arms, ir.Arm{Cases: arm.Cases, Var: arm.Var, Body: g.graft(arm.Body)})
		}
		return match
	case *ir.Fail:
		return &ir.Fail{Typed: term.As(g.t), Site: e.Site, Values: e.Values}
	case *ir.Inject:
		switch {
		case e.Case == ir.Absent:
			return g.copyOtherwise()
		case g.nested:
			return e
		}
		return e.Payload
	case *ir.Choose:
		if e.Nested {
			choose := &ir.Choose{Typed: term.As(g.t), Candidates: e.Candidates, Else: g.graft(e.Else), Nested: g.nested, Site: e.Site}
			if !g.nested && len(e.Candidates) == 1 {
				choose.Site = nil
			}
			return choose
		}
	}
	// Any other option is taken apart. It is pure, unless it is a choice of its own.
	option, v := e.Type(), term.Var("", e.Type())
	g.facts[v] = fact{effect: g.effect(e)}
	cases := term.Unwrap(v, func(content ir.Expr) ir.Expr { return term.Present(option, content) }, term.Absent(option))
	return term.Let(v, e, g.graft(cases))
}

// copyOtherwise keeps the tree a tree where a tiny expression stands at several ends.
func (g grafter) copyOtherwise() ir.Expr {
	switch g.otherwise.(type) {
	case *ir.Fail, *ir.Inject:
		return g.citing(term.Copy(g.otherwise), g.cited[g.otherwise])
	}
	return g.otherwise
}
