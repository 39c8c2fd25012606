package optimise

import (
	"slices"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// branch builds a conditional whose branches know whether cond holds.
func (s *simplifier) branch(cond ir.Expr, cite, elseCite *ir.Cite, then, otherwise func() ir.Expr) ir.Expr {
	if holds, known := term.AsBool(cond); known && holds {
		return s.citing(then(), cite)
	} else if known {
		return s.citing(otherwise(), elseCite)
	}
	a := s.scoped(func() ir.Expr { s.assume(cond, true); return then() })
	b := s.scoped(func() ir.Expr { s.assume(cond, false); return otherwise() })
	if elseCite == nil {
		elseCite = s.cited[b]
	}
	yes, aIsBool := term.AsBool(a)
	no, bIsBool := term.AsBool(b)
	plain := cite == nil && elseCite == nil
	switch {
	case sameAtom(a, b) || s.sameTerm(a, b):
		return a
	case aIsBool && bIsBool && yes:
		return s.citing(cond, cite)
	case aIsBool && bIsBool:
		return s.citing(term.Not(cond), cite)
	case plain && bIsBool && term.IsSimple(a) && !no:
		return term.Test(ir.OpAnd, cond, a)
	case plain && aIsBool && term.IsSimple(b) && yes:
		return term.Test(ir.OpOr, cond, b)
	}
	return &ir.If{Typed: term.As(a.Type()), Cond: cond, Then: a, Else: b, Cite: cite, ElseCite: elseCite}
}

// citing remembers the definition that e stands for. A variable stands in many places, so it
// cannot carry one.
func (s *simplifier) citing(e ir.Expr, cite *ir.Cite) ir.Expr {
	if _, shared := e.(*ir.Var); cite == nil || shared {
		return e
	}
	if lit, ok := e.(*ir.Lit); ok {
		e = new(*lit)
	} else if inject, ok := e.(*ir.Inject); ok {
		e = new(*inject)
	}
	s.cited[e] = cite
	return e
}

// sameTerm reports whether two operations give the same value. An option is left alone, as it
// may tell which definition it came from.
func (s *simplifier) sameTerm(a, b ir.Expr) bool {
	x, _ := a.(*ir.Prim)
	y, _ := b.(*ir.Prim)
	if x == nil || y == nil || x.Op != y.Op || x.T.Kind == ir.Option {
		return false
	}
	id := s.identify(a)
	return id != 0 && id == s.identify(b)
}

func sameAtom(a, b ir.Expr) bool {
	switch a := a.(type) {
	case *ir.Var:
		return a == b
	case *ir.Inject:
		b, ok := b.(*ir.Inject)
		return ok && a.Payload == nil && b.Payload == nil && a.Case == b.Case
	case *ir.Lit:
		b, ok := b.(*ir.Lit)
		return ok && a.T.Kind != ir.External && literalKey(a) == literalKey(b)
	}
	return false
}

// logic simplifies `and` and `or`, whose second operand is a branch.
func (s *simplifier) logic(e *ir.Prim) ir.Expr {
	second := func() ir.Expr { return s.tail(e.Args[1]) }
	decisive := func() ir.Expr { return term.Bool(e.Op == ir.OpOr) }
	first := s.value(e.Args[0])
	if e.Op == ir.OpAnd {
		return s.branch(first, nil, nil, second, decisive)
	}
	result := s.branch(first, nil, nil, decisive, second)
	// `x is A or x is B` is one test.
	if or, ok := result.(*ir.Prim); ok && or.Op == ir.OpOr {
		a, _ := or.Args[0].(*ir.Is)
		if b, _ := or.Args[1].(*ir.Is); a != nil && b != nil && s.identify(a.Of) != 0 && s.identify(a.Of) == s.identify(b.Of) {
			return s.is(a.Of, slices.Compact(slices.Sorted(slices.Values(slices.Concat(a.Cases, b.Cases)))))
		}
	}
	return result
}

func (s *simplifier) is(of ir.Expr, cases []int) ir.Expr {
	if inject, ok := s.look(of).(*ir.Inject); ok {
		return term.Bool(slices.Contains(cases, inject.Case))
	}
	if len(cases) == len(of.Type().Members) {
		return term.Bool(true)
	}
	return s.decided(term.Is(of, cases...))
}

func armFor(e *ir.Match, index int) *ir.Arm {
	return &e.Arms[slices.IndexFunc(e.Arms, func(arm ir.Arm) bool { return slices.Contains(arm.Cases, index) })]
}

// builtJustHere reports whether a match can go to the ends of its subject: each of them is a
// known case, and no arm of any size would be written twice.
func builtJustHere(of ir.Expr, e *ir.Match, taken map[*ir.Arm]bool) bool {
	switch of := of.(type) {
	case *ir.Let:
		return builtJustHere(of.Body, e, taken)
	case *ir.If:
		return builtJustHere(of.Then, e, taken) && builtJustHere(of.Else, e, taken)
	case *ir.Inject:
		arm := armFor(e, of.Case)
		again := taken[arm]
		taken[arm] = true
		return !again || isTiny(arm.Body)
	}
	return false
}

// matchAtEnds takes apart each case where it is built, so that none is.
func (s *simplifier) matchAtEnds(of ir.Expr, e *ir.Match) ir.Expr {
	switch of := of.(type) {
	case *ir.Let:
		s.block = append(s.block, term.Binding{Var: of.Var, Value: of.Value})
		return s.matchAtEnds(of.Body, e)
	case *ir.If:
		return s.branch(of.Cond, of.Cite, of.ElseCite, func() ir.Expr { return s.matchAtEnds(of.Then, e) }, func() ir.Expr { return s.matchAtEnds(of.Else, e) })
	}
	return s.matchOn(s.atom(of), e)
}

func (s *simplifier) match(e *ir.Match) ir.Expr {
	of := s.tail(e.Of)
	if builtJustHere(of, e, map[*ir.Arm]bool{}) {
		return s.matchAtEnds(of, e)
	}
	return s.matchOn(s.atom(s.pure(of)), e)
}

func (s *simplifier) matchOn(of ir.Expr, e *ir.Match) ir.Expr {
	if inject, ok := s.look(of).(*ir.Inject); ok {
		arm := armFor(e, inject.Case)
		if arm.Var != nil {
			s.env[arm.Var] = inject.Payload
		}
		return s.tail(arm.Body)
	}
	match := &ir.Match{Typed: e.Typed, Of: of, Arms: make([]ir.Arm, len(e.Arms))}
	var trueCases []int
	allBool := true
	for i, old := range e.Arms {
		arm := &match.Arms[i]
		if arm.Cases = old.Cases; old.Var != nil {
			arm.Var = s.fresh(old.Var)
		}
		arm.Body = s.scoped(func() ir.Expr {
			s.assume(term.Is(of, arm.Cases...), true)
			return s.tail(old.Body)
		})
		holds, isBool := term.AsBool(arm.Body)
		if allBool = allBool && isBool; holds {
			trueCases = append(trueCases, arm.Cases...)
		}
	}
	switch {
	case allBool && len(trueCases) > 0:
		return s.is(of, slices.Sorted(slices.Values(trueCases)))
	case !slices.ContainsFunc(match.Arms, func(arm ir.Arm) bool { return !sameAtom(arm.Body, match.Arms[0].Body) || arm.Body == arm.Var }):
		return match.Arms[0].Body
	}
	return match
}
