package verify

import (
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// flow checks the statements of one function.
type flow struct {
	*checker
	result     *ir.Type
	assignable map[*ir.Var]bool
	unread     map[*ir.Var]bool
}

func (c *checker) statements(f *ir.Func) {
	c.inScope = map[*ir.Var]bool{}
	for _, p := range f.Params {
		c.inScope[p] = true
	}
	w := flow{c, f.Result, map[*ir.Var]bool{}, map[*ir.Var]bool{}}
	require(w.block(f.Stmts, 0, 0), "it may end without a result")
	for v := range w.unread {
		require(false, "%s is never read", v.Name)
	}
}

// block reports whether every run leaves it before its end.
func (w flow) block(block []ir.Stmt, depth, loops int, elem ...*ir.Var) (left bool) {
	require(depth <= ir.MaxBlockDepth && loops <= ir.MaxLoopDepth, "blocks nest %d deep, loops %d", depth, loops)
	var declared []*ir.Var
	declare := func(v *ir.Var) {
		require(!w.inScope[v] && v.Name != "", "%q is declared twice, or has no name", v.Name)
		declared, w.inScope[v], w.unread[v] = append(declared, v), true, true
	}
	for _, v := range elem {
		declare(v)
	}
	for _, stmt := range block {
		require(!left, "a statement is never reached")
		ir.Parts(stmt, func(e ir.Expr) { w.simpleExpr(e, 1) }, func([]ir.Stmt) {})
		switch s := stmt.(type) {
		case *ir.Define:
			same(s.Value.Type(), s.Var.T)
			declare(s.Var)
			w.assignable[s.Var] = s.Mutable
		case *ir.Declare:
			declare(s.Var)
			w.assignable[s.Var] = true
		case *ir.NewList:
			declare(s.Var)
		case *ir.Assign:
			require(w.inScope[s.Var] && w.assignable[s.Var], "%s cannot be assigned", s.Var.Name)
			same(s.Value.Type(), s.Var.T)
		case *ir.Append:
			same(s.Value.Type(), s.List.T.Elem)
		case *ir.CheckConflict:
			same(s.Applied.T, ir.AppliedType)
			w.site(s.Site)
		case *ir.For:
			if s.Elem == nil {
				w.block(s.Body, depth+1, loops+1)
			} else {
				same(s.Elem.T, s.List.Type().Elem)
				w.block(s.Body, depth+1, loops+1, s.Elem)
			}
		case *ir.Branch, *ir.Switch:
			left = w.branches(s, depth, loops)
		case *ir.Return:
			same(s.Value.Type(), w.result)
			left = true
		case *ir.Break:
			require(loops > 0, "a break is in no loop")
			left = true
		case *ir.Abort:
			left = true
		}
	}
	for _, v := range declared {
		delete(w.inScope, v)
	}
	return left
}

func (w flow) branches(stmt ir.Stmt, depth, loops int) (allLeave bool) {
	if s, ok := stmt.(*ir.Switch); ok {
		var cases [][]int
		for _, clause := range s.Clauses {
			cases = append(cases, clause.Cases)
		}
		covers(s.Of.T, cases)
	} else {
		require(len(stmt.(*ir.Branch).Clauses) <= ir.MaxBranches, "a chain is too long")
	}
	allLeave = true
	ir.Parts(stmt, func(ir.Expr) {}, func(block []ir.Stmt) { allLeave = w.block(block, depth+1, loops) && allLeave })
	return allLeave
}

func (w flow) simpleExpr(e ir.Expr, depth int) {
	require(depth <= ir.MaxExprDepth, "an expression is too deep")
	require(depth > 1 || term.IsSimple(e), "an expression is not simple")
	if v, ok := e.(*ir.Var); ok {
		delete(w.unread, v)
	}
	ir.Children(e, func(child *ir.Expr) { w.simpleExpr(*child, depth+1) })
	w.simple(e)
}
