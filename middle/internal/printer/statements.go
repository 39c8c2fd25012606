package printer

import "catala/middle/ir"

func (p *printer) stmts(block []ir.Stmt) {
	p.indented(func() {
		for _, s := range block {
			p.stmt(s)
		}
	})
}

func (p *printer) with(head string, e ir.Expr) {
	p.line("%s", head)
	p.expr(e)
}

func (p *printer) stmt(s ir.Stmt) {
	switch s := s.(type) {
	case *ir.Define:
		keyword := "let "
		if s.Mutable {
			keyword = "var "
		}
		p.with(keyword+p.variable(s.Var)+" = ", s.Value)
	case *ir.Declare:
		p.line("var %s: %s", p.variable(s.Var), s.Var.T)
	case *ir.Assign:
		p.with(p.variable(s.Var)+" = ", s.Value)
	case *ir.Eval:
		p.with("do ", s.Value)
	case *ir.Branch:
		keyword := "if "
		for _, clause := range s.Clauses {
			p.with(keyword, clause.Cond)
			p.stmts(clause.Body)
			keyword = "else if "
		}
		if len(s.Else) > 0 {
			p.line("else")
			p.stmts(s.Else)
		}
	case *ir.Switch:
		p.with("switch ", s.Of)
		for _, clause := range s.Clauses {
			p.line("case %s", cases(s.Of.T, clause.Cases))
			p.stmts(clause.Body)
		}
	case *ir.For:
		elem := "_"
		if s.Elem != nil {
			elem = p.variable(s.Elem)
		}
		p.with("for "+elem+" in ", s.List)
		p.stmts(s.Body)
	case *ir.Break:
		p.line("break")
	case *ir.NewList:
		p.line("var %s = []", p.variable(s.Var))
	case *ir.Append:
		p.with(p.variable(s.List)+" += ", s.Value)
	case *ir.CheckConflict:
		p.with("check"+at(s.Site)+" ", s.Applied)
	case *ir.Return:
		p.with("return ", s.Value)
	case *ir.Abort:
		p.line("fail %s%s", s.Site.Kind, at(s.Site))
	}
}
