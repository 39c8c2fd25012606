package ocaml

import "catala/middle/ir"

// Loops are `for` and `while` over local references, which ocamlopt keeps in registers. The
// body sees only copies of them, so a closure that it builds never captures one.

// loop is the parts of a loop over a list.
type loop struct {
	setup        []*doc
	items, index string
}

func (p *printer) startLoop(list ir.Expr) *loop {
	value := p.value(list)
	l := &loop{items: value.name}
	if value.name == "" {
		l.items = p.fresh("items")
		l.setup = []*doc{binding(l.items, value)}
	}
	l.index = p.fresh("i")
	return l
}

// element gives the line that binds the element at index, if the body reads it.
func (p *printer) element(l *loop, elem *ir.Var, index string) []*doc {
	if !p.read[elem] {
		return nil
	}
	return []*doc{binding(p.bind(elem), atom(l.items+".("+index+")"))}
}

func (l *loop) run(head string, body, result expr) expr {
	return sequence(append(l.setup, cat(head, " do", nest(newline(), body.doc), newline(), "done;")), result)
}

func (p *printer) each(l *loop, elem *ir.Var, body, result expr) expr {
	index := l.index
	if !p.read[elem] {
		index = "_"
	}
	return l.run("for "+index+" = 0 to Array.length "+l.items+" - 1", body, result)
}

func assign(cell string, value expr) expr {
	return expr{doc: group(cell, " :=", value.after(levelIf)), level: levelLet}
}

func (p *printer) fold(e *ir.Fold) expr {
	defer p.leave(p.enter())
	l := p.startLoop(e.List)
	init := p.value(e.Init)
	state := p.fresh("state")
	l.setup = append(l.setup, binding(state, apply("ref", init)))
	index := l.index
	if e.Until != nil {
		index = "!" + index
	}
	lines := p.element(l, e.Elem, index)
	acc := p.bind(e.Acc)
	if mentions(e.Body, e.Acc) {
		lines = append(lines, binding(acc, atom("!"+state)))
	}
	step, result := assign(state, p.value(e.Body)), atom("!"+state)
	if e.Until == nil {
		return p.each(l, e.Elem, sequence(lines, step), result)
	}
	l.setup = append(l.setup, binding(l.index, apply("ref", number(0))))
	p.vars[e.Acc] = result
	next := group("if", nest(space(), p.value(e.Until).at(levelOr)), space(), "then max_int else ", index, " + 1")
	body := sequence(append(lines, cat(step.doc, ";")), assign(l.index, expr{doc: next, level: levelIf}))
	return l.run("while "+index+" < Array.length "+l.items, body, result)
}

func mentions(e ir.Expr, v *ir.Var) bool {
	if _, fails := e.(*ir.Fail); fails {
		return false
	}
	found := e == ir.Expr(v)
	ir.Children(e, func(child *ir.Expr) { found = found || mentions(*child, v) })
	return found
}

func (p *printer) collect(e *ir.Collect) expr {
	defer p.leave(p.enter())
	l := p.startLoop(e.List)
	kept := p.fresh("kept")
	l.setup = append(l.setup, binding(kept, apply("ref", list(nil))))
	lines := p.element(l, e.Elem, l.index)
	into := &choice{soFar: p.fresh("earlier"), collects: true}
	if !alwaysFails(e.Body) {
		lines = append(lines, binding(into.soFar, atom("!"+kept)))
	}
	toArray := "Items.of_reversed"
	if e.T.Elem.Kind == ir.External {
		toArray = "Items.of_reversed_externals"
	}
	return p.each(l, e.Elem, sequence(lines, assign(kept, p.result(e.Body, into))), apply(toArray, atom("!"+kept)))
}
