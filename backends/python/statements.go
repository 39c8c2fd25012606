package python

import (
	"fmt"
	"slices"
	"strings"

	"catala/middle/ir"
)

// maxBranches bounds the `if` and `elif` around a statement. Each is a level of recursion
// in Python's compiler, which gives up after about a thousand in some versions.
const maxBranches = 400

func (f *function) statements(block []ir.Stmt) {
	if len(block) == 0 {
		f.Line("pass")
	}
	for _, s := range block {
		f.statement(s)
	}
}

func (f *function) statement(s ir.Stmt) {
	switch s := s.(type) {
	case *ir.Define:
		f.cite(s.Var.Cite)
		if s.Mutable || needsAnnotation(s.Value) {
			f.assignment(f.annotated(s.Var)+" = ", s.Value)
		} else {
			f.assignment(f.local(s.Var)+" = ", s.Value)
		}
	case *ir.Declare:
		f.cite(s.Var.Cite)
		f.code(f.annotated(s.Var))
	case *ir.Assign:
		if addend := increment(s); addend != nil {
			f.assignment(f.local(s.Var)+" += ", addend)
		} else {
			f.assignment(f.local(s.Var)+" = ", s.Value)
		}
	case *ir.Eval:
		f.code(f.expr(s.Value))
	case *ir.Branch:
		clauses := make([]clause, len(s.Clauses))
		for i, c := range s.Clauses {
			clauses[i] = clause{f.print(c.Cond), c.Body, c.Cite}
		}
		f.branch(clauses, clause{body: s.Else, cite: s.ElseCite})
	case *ir.Switch:
		f.switchOn(s)
	case *ir.For:
		elem := "_"
		if s.Elem != nil {
			elem = f.local(s.Elem)
		}
		f.block("for "+elem+" in "+f.expr(s.List), func() { f.statements(s.Body) })
	case *ir.Break:
		f.Line("break")
	case *ir.NewList:
		f.cite(s.Var.Cite)
		f.code(f.annotated(s.Var), " = []")
	case *ir.Append:
		f.code(call(f.local(s.List)+".append", f.expr(s.Value)))
	case *ir.CheckConflict:
		applied := f.local(s.Applied)
		f.block("if len("+applied+") > 1", func() { f.Line("raise ", call(site(s.Site)+".conflict", applied)) })
	case *ir.Return:
		f.assignment("return ", s.Value)
	case *ir.Abort:
		f.comment(s.Site.Kind + ": " + s.Site.Message)
		f.Line("raise ", site(s.Site), ".failure()")
	default:
		panic(fmt.Sprintf("python: unknown statement %T", s))
	}
}

// increment is the n of `x = x + n`, where that is Python's + on a value that never changes in place.
func increment(s *ir.Assign) ir.Expr {
	sum, ok := s.Value.(*ir.Prim)
	if ok && sum.Args[0] == s.Var && (sum.Op == ir.OpJoin || sum.Op == ir.OpAdd && (sum.T.Kind == ir.Integer || sum.T.Kind == ir.Money)) {
		return sum.Args[1]
	}
	return nil
}

// needsAnnotation tells a value from which mypy would not infer the variable's type.
func needsAnnotation(value ir.Expr) bool {
	switch value.(type) {
	case *ir.Inject, *ir.Payload, *ir.Closure:
		return true
	case *ir.Make:
		return value.Type().Kind != ir.Struct
	}
	return value.Type().Kind == ir.Applied
}

func (f *function) assignment(target string, value ir.Expr) {
	f.code(target, f.foldable(target, f.print(value)))
}

// foldable lets a long chain of operators that comes after prefix go on several lines.
func (f *function) foldable(prefix string, e printed) string {
	if e.level > levelProduct || e.level == levelNot || strings.HasSuffix(e.text, "}") && e.level == levelCompare {
		return e.text
	}
	return bracketed(e.text, lineWidth-f.depth*len(indent)-len(prefix)-len(":"))
}

type clause struct {
	cond printed
	body []ir.Stmt
	cite *ir.Cite
}

// switchOn leaves the clause with the most cases untested.
func (f *function) switchOn(s *ir.Switch) {
	widest := 0
	for i, c := range s.Clauses {
		if len(c.Cases) >= len(s.Clauses[widest].Cases) {
			widest = i
		}
	}
	var clauses []clause
	for i, c := range s.Clauses {
		if i != widest {
			clauses = append(clauses, clause{cond: f.isCase(s.Of, c.Cases), body: c.Body})
		}
	}
	f.branch(clauses, clause{body: s.Clauses[widest].Body})
}

func (f *function) branch(clauses []clause, otherwise clause) {
	// What follows a clause that leaves the block needs no `else`.
	for len(clauses) > 0 && leaves(clauses[0].body) {
		f.clause("if ", clauses[0], 1)
		clauses = clauses[1:]
	}
	switch {
	case len(clauses) == 0:
		f.last(otherwise)
	case len(clauses) > 1 && f.branches+len(clauses) > maxBranches:
		f.flatBranch(clauses, otherwise)
	default:
		f.clause("if ", clauses[0], 1)
		for i, c := range clauses[1:] {
			f.clause("elif ", c, i+2)
		}
		if len(otherwise.body) > 0 {
			f.nested("else", len(clauses), func() { f.last(otherwise) })
		}
	}
}

// flatBranch is a chain as separate statements, with a flag that says whether one has run.
func (f *function) flatBranch(clauses []clause, otherwise clause) {
	undecided := f.locals.Fresh("undecided")
	f.Line(undecided, " = True")
	for _, c := range clauses {
		f.cite(c.cite)
		f.nested("if "+undecided+" and "+c.cond.at(levelAnd), 1, func() {
			f.Line(undecided, " = False")
			f.statements(c.body)
		})
	}
	if len(otherwise.body) > 0 {
		f.nested("if "+undecided, 1, func() { f.last(otherwise) })
	}
}

// last prints what a branch does when no condition holds, which may be nothing.
func (f *function) last(otherwise clause) {
	if len(otherwise.body) > 0 {
		f.cite(otherwise.cite)
		f.statements(otherwise.body)
	}
}

func (f *function) clause(keyword string, c clause, position int) {
	f.cite(c.cite)
	f.nested(keyword+f.foldable(keyword, c.cond), position, func() { f.statements(c.body) })
}

func (f *function) nested(opener string, levels int, body func()) {
	f.branches += levels
	f.block(opener, body)
	f.branches -= levels
}

// leaves reports whether a block never reaches its end.
func leaves(block []ir.Stmt) bool {
	if len(block) == 0 {
		return false
	}
	switch last := block[len(block)-1].(type) {
	case *ir.Return, *ir.Abort, *ir.Break:
		return true
	case *ir.Branch:
		return leaves(last.Else) && !slices.ContainsFunc(last.Clauses, func(c ir.Clause) bool { return !leaves(c.Body) })
	case *ir.Switch:
		return !slices.ContainsFunc(last.Clauses, func(c ir.SwitchClause) bool { return !leaves(c.Body) })
	}
	return false
}
