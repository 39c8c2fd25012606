// Package statements flattens the closed lambda IR into statements.
//
// Each expression is translated towards a destination, which is given the value at each of the
// expression's ends: it returns it, assigns it, appends it or drops it. So an option that is
// only tested, like a candidate of a Choose or the body of a Collect, is never built.
package statements

import (
	"cmp"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// Flatten gives f its statement form, and leaves its Body as it is.
func Flatten(f *ir.Func) {
	var b builder
	b.into(f.Body, func(b *builder, value ir.Expr) { b.add(&ir.Return{Value: b.value(value)}) })
	f.Stmts = dropUnread(b.stmts)
}

// destination takes an expression that is no Let, If, Match or Fail.
type destination func(b *builder, end ir.Expr)

// builder builds one block.
type builder struct {
	stmts []ir.Stmt
	left  bool // no run gets past the statements so far
}

func (b *builder) add(s ir.Stmt) {
	if !b.left {
		b.stmts, b.left = append(b.stmts, s), leaves(s)
	}
}

func leaves(s ir.Stmt) bool {
	switch s.(type) {
	case *ir.Return, *ir.Abort, *ir.Break:
		return true
	case *ir.Branch, *ir.Switch:
		all := true
		ir.Parts(s, func(ir.Expr) {}, func(block []ir.Stmt) { all = all && len(block) > 0 && leaves(block[len(block)-1]) })
		return all
	}
	return false
}

func blockOf(e ir.Expr, to destination) []ir.Stmt {
	var b builder
	b.into(e, to)
	return b.stmts
}

func assignTo(v *ir.Var) destination {
	return func(b *builder, value ir.Expr) {
		if value != v {
			b.add(&ir.Assign{Var: v, Value: b.value(value)})
		}
	}
}

func (b *builder) into(e ir.Expr, to destination) {
	for {
		let, ok := e.(*ir.Let)
		if !ok {
			break
		}
		b.define(let.Var, let.Value)
		e = let.Body
	}
	switch e := e.(type) {
	case *ir.If:
		branch := &ir.Branch{}
		for {
			branch.Clauses = append(branch.Clauses, ir.Clause{Cond: b.value(e.Cond), Body: blockOf(e.Then, to), Cite: e.Cite})
			next, ok := e.Else.(*ir.If)
			if !ok || !term.IsSimple(next.Cond) {
				break
			}
			e = next
		}
		branch.Else, branch.ElseCite = blockOf(e.Else, to), e.ElseCite
		b.add(branch)
	case *ir.Match:
		b.match(e, to)
	case *ir.Fail:
		b.add(&ir.Abort{Site: e.Site, Values: e.Values})
	default:
		to(b, e)
	}
}

func (b *builder) match(e *ir.Match, to destination) {
	s := &ir.Switch{Of: b.variable(e.Of, "subject")}
	for _, arm := range e.Arms {
		var body builder
		if arm.Var != nil {
			arm.Var.Name = cmp.Or(arm.Var.Name, "value")
			body.add(&ir.Define{Var: arm.Var, Value: &ir.Payload{Typed: arm.Var.Typed, Of: s.Of, Case: arm.Cases[0]}})
		}
		body.into(arm.Body, to)
		s.Clauses = append(s.Clauses, ir.SwitchClause{Cases: arm.Cases, Body: body.stmts})
	}
	b.add(s)
}

// define declares v with the value of e.
func (b *builder) define(v *ir.Var, e ir.Expr) {
	switch e := e.(type) {
	case *ir.Collect:
		b.collect(v, e)
	case *ir.Choose:
		b.choose(v, e)
	case *ir.Let, *ir.If, *ir.Match, *ir.Fail:
		b.add(&ir.Declare{Var: v})
		b.into(e, assignTo(v))
	default:
		b.add(&ir.Define{Var: v, Value: b.value(e)})
	}
}

// variable puts the value of e in a variable, unless it is in one.
func (b *builder) variable(e ir.Expr, name string) *ir.Var {
	v, ok := e.(*ir.Var)
	if !ok {
		v = term.Var(name, e.Type())
		b.define(v, e)
	}
	return v
}

// value gives a simple expression for e, after the statements that it needs. Those may run
// before the other operands of e's parent, as at most one operand has an effect.
func (b *builder) value(e ir.Expr) ir.Expr {
	if term.IsSimple(e) {
		return e
	}
	switch e := e.(type) {
	case *ir.Fold:
		return b.fold(e)
	case *ir.Collect:
		return b.variable(e, "list")
	case *ir.Let, *ir.If, *ir.Match, *ir.Choose, *ir.Fail:
		return b.variable(e, "value")
	case *ir.Prim:
		if term.Operands(e) == 1 && !term.IsSimple(e.Args[1]) {
			return b.variable(term.Branching(e), "holds")
		}
	}
	node := term.Copy(e)
	ir.Children(node, func(operand *ir.Expr) { *operand = b.value(*operand) })
	return node
}

func (b *builder) fold(e *ir.Fold) ir.Expr {
	loop := &ir.For{Elem: e.Elem, List: b.value(e.List)}
	if term.HasEffect(loop.List) {
		loop.List = b.variable(loop.List, "list")
	}
	b.add(&ir.Define{Var: e.Acc, Value: b.value(e.Init), Mutable: true})
	var body builder
	body.into(e.Body, assignTo(e.Acc))
	if e.Until != nil {
		body.add(&ir.Branch{Clauses: []ir.Clause{{Cond: body.value(e.Until), Body: []ir.Stmt{&ir.Break{}}}}})
	}
	loop.Body = body.stmts
	b.add(loop)
	return e.Acc
}

func (b *builder) collect(v *ir.Var, e *ir.Collect) {
	list := b.variable(e.List, "list")
	b.add(&ir.NewList{Var: v, Like: list})
	b.add(&ir.For{Elem: e.Elem, List: list, Body: blockOf(e.Body, whenPresent(func(b *builder, value ir.Expr, _ *ir.Site) {
		b.add(&ir.Append{List: v, Value: b.value(value)})
	}))})
}

// whenPresent is the destination of an option that is only tested. It hands on the content,
// with the definition that gave it if that is known.
func whenPresent(take func(b *builder, content ir.Expr, definition *ir.Site)) destination {
	var to destination
	to = func(b *builder, option ir.Expr) {
		switch inject, known := option.(*ir.Inject); {
		case !known:
			t := option.Type()
			b.into(term.Unwrap(option, func(content ir.Expr) ir.Expr { return term.Present(t, content) }, term.Absent(t)), to)
		case inject.Case == ir.Present:
			take(b, inject.Payload, inject.Definition)
		}
	}
	return to
}
