package js

import (
	"fmt"
	"slices"
	"strings"

	"catala/backends/internal/code"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

// printer prints the code of one function.
type printer struct {
	*generator
	out     *source
	locals  *names.Table
	mutable map[*ir.Var]bool
	cited   *ir.Cite // the citation just above, which is not worth repeating
	loops   int      // around the current statement
}

const pure = "/* @__PURE__ */ "

func (g *generator) function(f *ir.Func) {
	p := &printer{generator: g, out: g.law, locals: g.globals.Nested(), mutable: map[*ir.Var]bool{}}
	if f.Constant {
		p.out = g.constants
	}
	params := make([]string, len(f.Params))
	for i, param := range f.Params {
		params[i] = p.variable(param)
	}
	body := func() { p.statements(f.Stmts) }
	if f.External != nil {
		body = func() { p.out.line("return ", g.externalCall(f, params), ";") }
	}
	p.cite(f.Cite)
	name := g.global(f)
	value, isLiteral := p.literalResult(f)
	switch {
	case !f.Constant:
		p.out.braces(call("function "+name, params...), body)
	case isLiteral:
		p.out.line("const ", name, " = ", p.expr(value), ";")
	default:
		// Loading a package must not run the user's code, which may fail.
		g.lazy[f] = f.CanFail || len(g.externals) > 0
		open, end := "(", ")();"
		if g.lazy[f] {
			open, end = g.rt("lazyConstant")+"(", ");"
		}
		p.out.line("const ", name, " = ", pure, open, "() => {")
		p.out.Block(body)
		p.out.line("}", end)
	}
	p.out.Line()
}

// literalResult finds the value of a constant that any bundler can see to be pure.
func (p *printer) literalResult(f *ir.Func) (ir.Expr, bool) {
	if !f.Constant || len(f.Stmts) != 1 {
		return nil, false
	}
	result, literal := f.Stmts[0].(*ir.Return)
	if !literal {
		return nil, false
	}
	ir.Walk(result.Value, func(e ir.Expr) {
		switch e.(type) {
		case *ir.Make, *ir.Inject:
		case *ir.Lit:
			literal = literal && e.Type().Kind != ir.External
		default:
			literal = false
		}
	})
	return result.Value, literal
}

func (p *printer) variable(v *ir.Var) string {
	if name, ok := p.locals.Lookup(v); ok {
		return name
	}
	if v.T.Kind == ir.Tracer {
		return p.locals.Of(v, "$tracer")
	}
	return p.locals.Of(v, names.Unicode(v.Name))
}

func (p *printer) cite(cite *ir.Cite) {
	if cite != nil && (p.cited == nil || *p.cited != *cite) {
		p.out.Line("// ", comment(code.Citation(cite)))
		p.cited = cite
	}
}

func (p *printer) statements(block []ir.Stmt) {
	for _, s := range block {
		p.statement(s)
	}
}

func (p *printer) block(block []ir.Stmt) { p.out.Block(func() { p.statements(block) }) }

func (p *printer) statement(s ir.Stmt) {
	switch s := s.(type) {
	case *ir.Define:
		p.cite(s.Var.Cite)
		keyword := "const "
		if s.Mutable {
			keyword, p.mutable[s.Var] = "let ", true
		}
		p.out.line(keyword, p.variable(s.Var), " = ", p.expr(s.Value), ";")
	case *ir.Declare:
		p.cite(s.Var.Cite)
		p.mutable[s.Var] = true
		p.out.Line("let ", p.variable(s.Var), ";")
	case *ir.Assign:
		p.out.line(p.variable(s.Var), " = ", p.expr(s.Value), ";")
	case *ir.Eval:
		if text := p.expr(s.Value); text[0] == '{' {
			p.out.line("(", text, ");")
		} else {
			p.out.line(text, ";")
		}
	case *ir.Branch:
		p.branch(s)
	case *ir.Switch:
		p.switchCases(s)
	case *ir.For:
		p.loop(s)
	case *ir.Break:
		p.out.Line("break;")
	case *ir.NewList:
		p.cite(s.Var.Cite)
		p.out.Line("const ", p.variable(s.Var), " = [];")
	case *ir.Append:
		p.out.line(p.variable(s.List), ".push(", p.expr(s.Value), ");")
	case *ir.CheckConflict:
		applied := p.variable(s.Applied)
		p.out.line("if (", applied, " instanceof ", p.rt("SeveralApplied"), ") throw ", p.rtCall("conflictAt", applied, p.site(s.Site)), ";")
	case *ir.Return:
		p.out.line("return ", p.expr(s.Value), ";")
	case *ir.Abort:
		p.out.line("throw ", p.rtCall("failureAt", p.site(s.Site)), ";")
	default:
		panic(fmt.Sprintf("js: unknown statement %T", s))
	}
}

func (p *printer) branch(s *ir.Branch) {
	if len(s.Clauses) == 0 {
		p.statements(s.Else)
		return
	}
	for i, clause := range s.Clauses {
		if i == 0 {
			p.cite(clause.Cite)
			p.out.line("if (", p.expr(clause.Cond), ") {")
		} else {
			p.out.line("} else if (", p.expr(clause.Cond), ") {")
			p.out.Block(func() { p.cite(clause.Cite) })
		}
		p.block(clause.Body)
	}
	if len(s.Else) > 0 {
		p.out.Line("} else {")
		p.block(s.Else)
	}
	p.out.Line("}")
}

func (p *printer) switchCases(s *ir.Switch) {
	// The clause with the most cases needs no test.
	widest := 0
	for i, clause := range s.Clauses {
		if len(clause.Cases) >= len(s.Clauses[widest].Cases) {
			widest = i
		}
	}
	rest := s.Clauses[widest].Body
	tested := slices.Delete(slices.Clone(s.Clauses), widest, widest+1)
	if len(tested) <= 1 {
		branch := &ir.Branch{Else: rest}
		for _, clause := range tested {
			is := &ir.Is{Typed: ir.Typed{T: ir.BoolType}, Of: s.Of, Cases: clause.Cases}
			branch.Clauses = append(branch.Clauses, ir.Clause{Cond: is, Body: clause.Body})
		}
		p.branch(branch)
		return
	}
	p.out.braces("switch ("+p.tag(s.Of).text+")", func() {
		for _, clause := range tested {
			labels := make([]string, len(clause.Cases))
			for i, c := range clause.Cases {
				labels[i] = "case " + caseLiteral(s.Of.T, c) + ":"
			}
			p.out.braces(strings.Join(labels, "\n"), func() {
				p.statements(clause.Body)
				if !leaves(clause.Body) {
					p.out.Line("break;")
				}
			})
		}
		if len(rest) > 0 {
			p.out.braces("default:", func() { p.statements(rest) })
		}
	})
}

// leaves reports whether a block plainly ends the function.
func leaves(block []ir.Stmt) bool {
	if len(block) == 0 {
		return false
	}
	switch last := block[len(block)-1].(type) {
	case *ir.Return, *ir.Abort:
		return true
	case *ir.Branch:
		return leaves(last.Else) && !slices.ContainsFunc(last.Clauses, func(c ir.Clause) bool { return !leaves(c.Body) })
	}
	return false
}

// loop counts, where `for … of` would spend most of its code on the protocol of iterators.
func (p *printer) loop(s *ir.For) {
	index := "$" + string(rune('i'+p.loops))
	list, start := p.expr(s.List), ""
	if v, ok := s.List.(*ir.Var); !ok || p.mutable[v] {
		start = ", " + index + "List = " + list
		list = index + "List"
	}
	p.loops++
	p.out.braces(fmt.Sprintf("for (let %[1]s = 0%[2]s; %[1]s < %[3]s.length; %[1]s++)", index, start, list), func() {
		if s.Elem != nil {
			p.out.Line("const ", p.variable(s.Elem), " = ", list, "[", index, "];")
		}
		p.statements(s.Body)
	})
	p.loops--
}
