package ir

import "fmt"

// Children calls f with the slot of each direct sub-expression of e, in the order of
// evaluation. A pass that owns the tree may write to the slots.
func Children(e Expr, f func(*Expr)) {
	all := func(es []Expr) {
		for i := range es {
			f(&es[i])
		}
	}
	switch e := e.(type) {
	case *Var, *Lit, *Global, *Empty:
	case *Call:
		all(e.Args)
	case *Lambda:
		f(&e.Body)
	case *Closure:
		all(e.Captures)
	case *Apply:
		f(&e.Func)
		all(e.Args)
	case *Prim:
		all(e.Args)
	case *Make:
		all(e.Elems)
	case *Field:
		f(&e.Of)
	case *Inject:
		if e.Payload != nil {
			f(&e.Payload)
		}
	case *Is:
		f(&e.Of)
	case *Payload:
		f(&e.Of)
	case *Let:
		f(&e.Value)
		f(&e.Body)
	case *If:
		f(&e.Cond)
		f(&e.Then)
		f(&e.Else)
	case *Match:
		f(&e.Of)
		for i := range e.Arms {
			f(&e.Arms[i].Body)
		}
	case *Choose:
		all(e.Candidates)
		f(&e.Else)
	case *Fold:
		f(&e.List)
		f(&e.Init)
		f(&e.Body)
		if e.Until != nil {
			f(&e.Until)
		}
	case *Collect:
		f(&e.List)
		f(&e.Body)
	case *Fail:
		all(e.Values)
	case *Default:
		all(e.Exceptions)
		f(&e.Just)
		f(&e.Cons)
	case *Catch:
		f(&e.Of)
	case *Raise:
		f(&e.Of)
	case *Require:
		f(&e.Of)
	default:
		panic(fmt.Sprintf("ir: unknown expression %T", e))
	}
}

// Walk calls f on e and on every expression inside it, outermost first.
func Walk(e Expr, f func(Expr)) {
	var visit func(*Expr)
	visit = func(slot *Expr) {
		f(*slot)
		Children(*slot, visit)
	}
	visit(&e)
}

// Binders calls f with each variable that e itself binds.
func Binders(e Expr, f func(*Var)) {
	switch e := e.(type) {
	case *Lambda:
		for _, p := range e.Params {
			f(p)
		}
	case *Let:
		f(e.Var)
	case *Match:
		for _, arm := range e.Arms {
			if arm.Var != nil {
				f(arm.Var)
			}
		}
	case *Fold:
		f(e.Elem)
		f(e.Acc)
	case *Collect:
		f(e.Elem)
	}
}

// Parts calls expr on each expression that s itself holds, then block on each of its blocks.
func Parts(s Stmt, expr func(Expr), block func([]Stmt)) {
	switch s := s.(type) {
	case *Define:
		expr(s.Value)
	case *Assign:
		expr(s.Value)
	case *Eval:
		expr(s.Value)
	case *Branch:
		for _, c := range s.Clauses {
			expr(c.Cond)
		}
		for _, c := range s.Clauses {
			block(c.Body)
		}
		block(s.Else)
	case *Switch:
		expr(s.Of)
		for _, c := range s.Clauses {
			block(c.Body)
		}
	case *For:
		expr(s.List)
		block(s.Body)
	case *NewList:
		expr(s.Like)
	case *Append:
		expr(s.List)
		expr(s.Value)
	case *CheckConflict:
		expr(s.Applied)
	case *Return:
		expr(s.Value)
	case *Abort:
		for _, v := range s.Values {
			expr(v)
		}
	}
}

// WalkStmts calls stmt on every statement inside a block, and expr on every expression.
// Either may be nil.
func WalkStmts(block []Stmt, stmt func(Stmt), expr func(Expr)) {
	for _, s := range block {
		if stmt != nil {
			stmt(s)
		}
		Parts(s, func(e Expr) {
			if expr != nil {
				Walk(e, expr)
			}
		}, func(inner []Stmt) { WalkStmts(inner, stmt, expr) })
	}
}
