package gobackend

import (
	"fmt"

	"github.com/dave/jennifer/jen"

	"catala/backends/internal/code"
	"catala/middle/ir"
)

func (f *function) statements(stmts []ir.Stmt) []jen.Code {
	var out []jen.Code
	for len(stmts) > 0 {
		if p := f.parts[stmts[0]]; p != nil {
			out, stmts = f.part(out, p), stmts[len(p.stmts):]
		} else {
			out, stmts = f.statement(out, stmts[0]), stmts[1:]
		}
	}
	return out
}

// define starts the statement that gives v its first value.
func (f *function) define(v *ir.Var) *jen.Statement {
	if f.hoisted[v] {
		return f.local(v).Op("=")
	}
	return f.local(v).Op(":=")
}

func cited(out []jen.Code, cite *ir.Cite) []jen.Code {
	if cite == nil {
		return out
	}
	return append(out, commentLine(code.Citation(cite)))
}

// statement appends the Go for s to out.
func (f *function) statement(out []jen.Code, s ir.Stmt) []jen.Code {
	switch s := s.(type) {
	case *ir.Define:
		out = cited(out, s.Var.Cite)
		f.mutable[s.Var] = s.Mutable
		if !s.Mutable && !f.hoisted[s.Var] && isLarge(s.Var.T) && f.isFixed(s.Value) {
			f.pointer[s.Var] = true
			return append(out, f.define(s.Var).Add(f.address(s.Value)))
		}
		return append(out, f.define(s.Var).Add(f.wide(s.Value)))
	case *ir.Declare:
		f.mutable[s.Var] = true
		if f.hoisted[s.Var] {
			return cited(out, s.Var.Cite)
		}
		return append(cited(out, s.Var.Cite), jen.Var().Add(f.local(s.Var), f.goType(s.Var.T)))
	case *ir.Assign:
		if s.Value == ir.Expr(s.Var) {
			return append(out, jen.Id("_").Op("=").Add(f.local(s.Var)))
		}
		return append(out, f.local(s.Var).Op("=").Add(f.wide(s.Value)))
	case *ir.Eval:
		if isCallStatement(s.Value) {
			return append(out, f.value(s.Value))
		}
		return append(out, jen.Id("_").Op("=").Add(f.value(s.Value)))
	case *ir.Branch:
		return append(out, f.branch(s))
	case *ir.Switch:
		return append(out, f.switchCase(s))
	case *ir.For:
		return f.loop(out, s)
	case *ir.Break:
		return append(out, jen.Break())
	case *ir.NewList:
		f.mutable[s.Var] = true
		return append(cited(out, s.Var.Cite),
			f.define(s.Var).Add(f.rt("NewList")).Types(f.goType(s.Var.T.Elem)).Call(jen.Len(f.value(s.Like))))
	case *ir.Append:
		return append(out, f.local(s.List).Op("=").Append(f.local(s.List), f.wide(s.Value)))
	case *ir.CheckConflict:
		return append(out, f.local(s.Applied).Dot("CheckConflict").Call(f.site(s.Site)))
	case *ir.Return:
		return append(out, jen.Return(f.wide(s.Value)))
	case *ir.Abort:
		return append(out, jen.Panic(jen.Id(f.siteName(s.Site)).Dot("Failure").Call()))
	}
	panic(fmt.Sprintf("go backend: unknown statement %T", s))
}

// isCallStatement tells an expression that Go accepts as a statement, and that reads as one.
func isCallStatement(e ir.Expr) bool {
	switch e := e.(type) {
	case *ir.Call, *ir.Apply:
		return true
	case *ir.Prim:
		return e.Op == ir.OpTraceOpen || e.Op == ir.OpTraceClose || e.Op == ir.OpTraceNote
	}
	return false
}

func (f *function) branch(s *ir.Branch) jen.Code {
	chain := jen.Null()
	for i, clause := range s.Clauses {
		if i > 0 {
			chain.Else()
		}
		chain.If(f.value(clause.Cond)).Add(block(append(cited(nil, clause.Cite), f.statements(clause.Body)...)))
	}
	if len(s.Else) > 0 {
		chain.Else().Block(append(cited(nil, s.ElseCite), f.statements(s.Else)...)...)
	}
	return chain
}

func (f *function) switchCase(s *ir.Switch) jen.Code {
	t := s.Of.T
	if t.Kind == ir.Option && len(s.Clauses) == 2 {
		branch := &ir.Branch{Clauses: []ir.Clause{{Cond: &ir.Is{Of: s.Of, Cases: s.Clauses[0].Cases}, Body: s.Clauses[0].Body}}, Else: s.Clauses[1].Body}
		return f.branch(branch)
	}
	// The last clause is the default, which shows Go that the clauses cover every case.
	clauses := make([]jen.Code, len(s.Clauses))
	for i, clause := range s.Clauses {
		if i < len(s.Clauses)-1 {
			clauses[i] = jen.Case(f.caseTags(t, clause.Cases)...).Block(f.statements(clause.Body)...)
		} else {
			clauses[i] = jen.Default().Block(f.statements(clause.Body)...)
		}
	}
	return jen.Switch(tag(f.local(s.Of), t)).Block(clauses...)
}

func (f *function) caseTags(t *ir.Type, cases []int) []jen.Code {
	tags := make([]jen.Code, len(cases))
	for i, c := range cases {
		tags[i] = f.caseTag(t, c)
	}
	return tags
}

func (f *function) loop(out []jen.Code, s *ir.For) []jen.Code {
	list := f.value(s.List)
	if s.Elem == nil {
		return append(out, jen.For(jen.Range().Add(list)).Add(block(f.statements(s.Body))))
	}
	if !isLarge(s.Elem.T) {
		return append(out, jen.For(jen.List(jen.Id("_"), f.local(s.Elem)).Op(":=").Range().Add(list)).Block(f.statements(s.Body)...))
	}
	if v, ok := s.List.(*ir.Var); !ok || f.mutable[v] && assigns(s.Body, v) {
		held := f.variable(&s.List, "list")
		out, list = append(out, held.Clone().Op(":=").Add(list)), held
	}
	f.pointer[s.Elem] = true
	index := f.variable(s, "i")
	element := f.local(s.Elem).Op(":=").Op("&").Add(list).Index(index)
	return append(out, jen.For(index.Clone().Op(":=").Range().Add(list)).Block(append([]jen.Code{element}, f.statements(s.Body)...)...))
}

func assigns(body []ir.Stmt, v *ir.Var) (found bool) {
	ir.WalkStmts(body, func(s ir.Stmt) {
		if assign, ok := s.(*ir.Assign); ok && assign.Var == v {
			found = true
		}
	}, nil)
	return found
}
