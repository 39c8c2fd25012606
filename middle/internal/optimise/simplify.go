package optimise

import (
	"fmt"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// simplifier rebuilds a function's body. In what it builds, each effect is the value of a Let
// or a Fail at the end of a branch, and every operand is pure. Bindings made on the way to an
// operand go to the current block, in order.
type simplifier struct {
	*optimiser
	env   map[*ir.Var]ir.Expr // from the old variables to atoms
	facts map[*ir.Var]fact    // about the new variables
	block term.Block
	knowledge
	// cited holds the definition that an expression stands for, once its test is gone.
	cited map[ir.Expr]*ir.Cite
	// unfinished is set when code was built that another round would simplify.
	unfinished bool
	// room is how many more nodes the function can take in.
	room int
}

// fact is what is known of a variable.
type fact struct {
	value     ir.Expr // if that is pure
	effect    bool    // working it out may fail
	callFails bool    // it is a lambda, and calling it may fail
}

func newSimplifier(o *optimiser) *simplifier {
	return &simplifier{
		optimiser: o, env: map[*ir.Var]ir.Expr{}, facts: map[*ir.Var]fact{},
		knowledge: newKnowledge(), cited: map[ir.Expr]*ir.Cite{},
	}
}

// scoped builds an expression whose bindings, and all that it learns, stay inside it.
func (s *simplifier) scoped(build func() ir.Expr) ir.Expr {
	outer, mark := s.block, s.mark()
	s.block = nil
	result := build()
	block := s.block
	for i, binding := range block {
		if fail, ok := binding.Value.(*ir.Fail); ok {
			block, result = block[:i], &ir.Fail{Typed: term.As(result.Type()), Site: fail.Site, Values: fail.Values}
			break
		}
	}
	s.block = outer
	s.forget(mark)
	whole := block.In(result)
	if cite := s.cited[result]; cite != nil {
		s.cited[whole] = cite
	}
	return whole
}

// effect reports whether an expression that the simplifier built may have one.
func (s *simplifier) effect(e ir.Expr) bool {
	switch e := e.(type) {
	case *ir.Let:
		return s.facts[e.Var].effect || s.effect(e.Body)
	case *ir.If:
		return s.effect(e.Then) || s.effect(e.Else)
	case *ir.Match:
		for _, arm := range e.Arms {
			if s.effect(arm.Body) {
				return true
			}
		}
	case *ir.Choose:
		return len(e.Candidates) > 1 || s.effect(e.Candidates[0]) || s.effect(e.Else)
	case *ir.Fail:
		return true
	}
	return false
}

// value simplifies e to a pure expression.
func (s *simplifier) value(e ir.Expr) ir.Expr { return s.pure(s.tail(e)) }

// pure binds a simplified expression if it has an effect.
func (s *simplifier) pure(e ir.Expr) ir.Expr {
	if s.effect(e) {
		return s.perform(e)
	}
	return e
}

func (s *simplifier) values(es []ir.Expr) []ir.Expr {
	out := make([]ir.Expr, len(es))
	for i, e := range es {
		out[i] = s.value(e)
	}
	return out
}

// perform binds an expression that may have an effect. If the same has been done already it
// succeeded, and its value serves again.
func (s *simplifier) perform(e ir.Expr) ir.Expr {
	id := 0
	if !s.observed {
		id = s.identify(e)
	}
	if v := s.available[id]; v != nil {
		return v
	}
	v := s.block.Bind("", e)
	v.Cite, s.facts[v] = s.cited[e], fact{effect: true}
	s.remember(id, v)
	s.survived(e)
	return v
}

// survived notes what must hold for e not to have failed. After a sub-scope has asserted that
// a date is recent, later tables lose their early rows.
func (s *simplifier) survived(e ir.Expr) {
	branch, ok := e.(*ir.If)
	if !ok {
		return
	}
	if _, fails := branch.Then.(*ir.Fail); fails {
		s.assume(branch.Cond, false)
	} else if _, fails := branch.Else.(*ir.Fail); fails {
		s.assume(branch.Cond, true)
	}
}

// acting is e, bound if it may have an effect, and shared if it is at hand.
func (s *simplifier) acting(e ir.Expr, effect bool) ir.Expr {
	if effect {
		return s.perform(e)
	}
	if len(s.available) > 0 {
		if v := s.available[s.identify(e)]; v != nil {
			return v
		}
	}
	return e
}

// atom binds a pure expression unless it is an atom. The parts of a structure or a case are
// bound first, so that whoever takes it apart can have them.
func (s *simplifier) atom(e ir.Expr) ir.Expr {
	if term.IsAtom(e) {
		return e
	}
	known := fact{value: e}
	switch e := e.(type) {
	case *ir.Make, *ir.Inject:
		if e.Type().Kind != ir.List {
			ir.Children(e, func(part *ir.Expr) { *part = s.atom(*part) })
		}
	case *ir.Lambda:
		known.callFails = s.effect(e.Body)
	}
	v := s.block.Bind("", e)
	v.Cite, s.facts[v] = s.cited[e], known
	s.remember(s.identify(e), v)
	return v
}

// named is atom, and gives a temporary the law's name.
func (s *simplifier) named(e ir.Expr, name string, cite *ir.Cite) ir.Expr {
	e = s.atom(e)
	if v, ok := e.(*ir.Var); ok && v.Name == "" && name != "" {
		if _, own := s.facts[v]; own {
			if v.Name = name; cite != nil {
				v.Cite = cite
			}
		}
	}
	return e
}

// look gives the pure value of a variable or a constant, if it is known, and otherwise e. Only
// the atoms inside it may be used again.
func (s *simplifier) look(e ir.Expr) ir.Expr {
	switch e := e.(type) {
	case *ir.Var:
		if known := s.facts[e].value; known != nil {
			return s.look(known)
		}
	case *ir.Global:
		if structure, ok := e.Func.Body.(*ir.Make); ok && !e.Func.CanFail {
			return structure
		}
	}
	return e
}

// fresh renames a variable that a loop, a lambda or an arm binds.
func (s *simplifier) fresh(old *ir.Var) *ir.Var {
	v := term.Var(old.Name, old.T)
	s.env[old] = v
	return v
}

// tail simplifies e to a pure expression, a Fail, or branches that end in those.
func (s *simplifier) tail(e ir.Expr) ir.Expr {
	for {
		let, ok := e.(*ir.Let)
		if !ok {
			break
		}
		s.env[let.Var] = s.named(s.value(let.Value), let.Var.Name, let.Var.Cite)
		e = let.Body
	}
	switch e := e.(type) {
	case *ir.Var:
		if atom, ok := s.env[e]; ok {
			return s.decided(atom)
		}
		return s.decided(e)
	case *ir.Lit:
		return s.acting(e, term.Acts(e))
	case *ir.Global:
		if e.Func.External == nil && term.IsLiteral(e.Func.Body) {
			return e.Func.Body
		}
		return s.acting(e, e.Func.CanFail)
	case *ir.Call:
		return s.call(e)
	case *ir.Apply:
		return s.apply(e)
	case *ir.Lambda:
		lambda := &ir.Lambda{Typed: e.Typed, Name: e.Name}
		for _, p := range e.Params {
			lambda.Params = append(lambda.Params, s.fresh(p))
		}
		lambda.Body = s.scoped(func() ir.Expr { return s.tail(e.Body) })
		return lambda
	case *ir.Prim:
		return s.prim(e)
	case *ir.Make:
		return term.Make(e.T, s.values(e.Elems)...)
	case *ir.Field:
		return s.field(s.value(e.Of), e.Index)
	case *ir.Inject:
		if e.Payload == nil {
			return e
		}
		return &ir.Inject{Typed: e.Typed, Case: e.Case, Payload: s.value(e.Payload), Definition: e.Definition}
	case *ir.Is:
		return s.is(s.value(e.Of), e.Cases)
	case *ir.If:
		return s.branch(s.value(e.Cond), e.Cite, e.ElseCite, func() ir.Expr { return s.tail(e.Then) }, func() ir.Expr { return s.tail(e.Else) })
	case *ir.Match:
		return s.match(e)
	case *ir.Choose:
		return s.choose(e)
	case *ir.Fold:
		return s.fold(e)
	case *ir.Collect:
		return s.collect(e)
	case *ir.Fail:
		return &ir.Fail{Typed: e.Typed, Site: e.Site, Values: s.values(e.Values)}
	}
	panic(fmt.Sprintf("optimise: unexpected %T", e))
}

func (s *simplifier) field(of ir.Expr, index int) ir.Expr {
	if structure, ok := of.(*ir.Make); ok {
		return structure.Elems[index]
	}
	if structure, ok := s.look(of).(*ir.Make); ok && term.IsAtom(structure.Elems[index]) {
		return s.decided(structure.Elems[index])
	}
	return s.decided(term.Field(of, index))
}

func (s *simplifier) call(e *ir.Call) ir.Expr {
	f, args := e.Func, s.values(e.Args)
	if len(args) > len(f.Params) {
		kept := args[:0]
		for i, arg := range args {
			if !s.dropped[f][i] {
				kept = append(kept, arg)
			}
		}
		args = kept
	}
	if s.shouldInline(f, args, s.room) {
		s.room -= s.sizes[f]
		return s.inline(f.Params, args, f.Body)
	}
	return s.acting(term.Call(f, args...), f.CanFail)
}

// inline simplifies a body whose free variables, if it has any, are new ones.
func (s *simplifier) inline(params []*ir.Var, args []ir.Expr, body ir.Expr) ir.Expr {
	outer := s.env
	s.env = make(map[*ir.Var]ir.Expr, len(params))
	for i, p := range params {
		s.env[p] = s.atom(args[i])
	}
	result := s.tail(body)
	s.env = outer
	return result
}

func (s *simplifier) apply(e *ir.Apply) ir.Expr {
	if lambda, ok := e.Func.(*ir.Lambda); ok {
		for i, arg := range s.values(e.Args) {
			s.env[lambda.Params[i]] = s.atom(arg)
		}
		return s.named(s.value(lambda.Body), lambda.Name, nil)
	}
	f, args := s.atom(s.value(e.Func)), s.values(e.Args)
	lambda, known := s.look(f).(*ir.Lambda)
	if known && term.Size(lambda.Body, tinySize) <= tinySize {
		return s.inline(lambda.Params, args, lambda.Body)
	}
	v, _ := f.(*ir.Var)
	return s.acting(&ir.Apply{Typed: e.Typed, Func: f, Args: args}, !known || s.facts[v].callFails)
}

// maxUnrolled bounds the code made by writing out a loop over a short, known list.
const maxUnrolled = 160

func (s *simplifier) fold(e *ir.Fold) ir.Expr {
	list, init := s.value(e.List), s.value(e.Init)
	if items, ok := s.unrollable(list, e.Body); ok {
		return s.unroll(e, items, init)
	}
	fold := &ir.Fold{Typed: e.Typed, List: list, Init: init, Elem: s.fresh(e.Elem), Acc: s.fresh(e.Acc)}
	fold.Body = s.scoped(func() ir.Expr { return s.tail(e.Body) })
	if e.Until != nil {
		fold.Until = s.scoped(func() ir.Expr { return s.tail(e.Until) })
	}
	return s.acting(fold, s.effect(fold.Body))
}

// unrollable gives the elements of a list that is written out, if a copy of body for each is
// little code.
func (s *simplifier) unrollable(list, body ir.Expr) ([]ir.Expr, bool) {
	known, ok := s.look(list).(*ir.Make)
	if !ok || len(known.Elems)*term.Size(body, maxUnrolled) > maxUnrolled {
		return nil, false
	}
	for _, item := range known.Elems {
		if known != list && !term.IsAtom(item) {
			return nil, false
		}
	}
	return known.Elems, true
}

func (s *simplifier) unroll(e *ir.Fold, items []ir.Expr, acc ir.Expr) ir.Expr {
	if len(items) == 0 {
		return acc
	}
	s.env[e.Acc], s.env[e.Elem] = s.atom(acc), s.atom(items[0])
	acc = s.value(e.Body)
	if e.Until == nil || len(items) == 1 {
		return s.unroll(e, items[1:], acc)
	}
	acc = s.atom(acc)
	s.env[e.Acc] = acc
	return s.branch(s.value(e.Until), nil, nil, func() ir.Expr { return s.decided(acc) }, func() ir.Expr { return s.unroll(e, items[1:], acc) })
}

func (s *simplifier) collect(e *ir.Collect) ir.Expr {
	list := s.value(e.List)
	if known, ok := s.look(list).(*ir.Make); ok && len(known.Elems) == 0 {
		return term.Make(e.T)
	}
	collect := &ir.Collect{Typed: e.Typed, List: list, Elem: s.fresh(e.Elem)}
	collect.Body = s.scoped(func() ir.Expr { return s.tail(e.Body) })
	return s.acting(collect, s.effect(collect.Body))
}
