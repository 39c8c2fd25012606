package lower

import (
	"slices"

	"catala/diag"
	sl "catala/frontend/scopelang"
	"catala/internal/excerpt"
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// maxTraceName bounds the source text that names a node; its position gives the rest.
const maxTraceName = 160

// tracing adds the trace to a function's code. Without a tracer it adds nothing.
type tracing struct {
	tracer     *ir.Var
	parameters []*sl.Local // of the function variable being defined
}

// node records the evaluation of e, and all that happens during it, as a node of the trace.
func (fn *function) node(kind, name string, at diag.Pos, e ir.Expr) ir.Expr {
	if fn.tracer == nil {
		return e
	}
	open, value := term.Prim(ir.OpTraceOpen, ir.UnitType, fn.tracer), term.Var("", e.Type())
	end := term.Prim(ir.OpTraceClose, e.Type(), fn.tracer, value)
	open.Site = fn.site(at, kind, name)
	end.Site = open.Site
	return term.Then(open, term.Let(value, e, end))
}

// note records a value as a node with no children.
func (fn *function) note(kind, name string, at diag.Pos, e ir.Expr) ir.Expr {
	note := term.Prim(ir.OpTraceNote, e.Type(), fn.tracer, e)
	note.Site = fn.site(at, kind, name)
	return note
}

// callNode records a call of a function variable.
func (fn *function) callNode(name string, at diag.Pos, params []*ir.Var, body ir.Expr) ir.Expr {
	if fn.tracer == nil {
		return body
	}
	var block term.Block
	for _, p := range params {
		block.Bind("", fn.note(ir.TraceArgument, p.Name, at, p))
	}
	return fn.node(ir.TraceCall, name, at, block.In(body))
}

// definition translates the two halves of a definition.
func (fn *function) definition(name string, def *sl.Definition) (just, cons ir.Expr) {
	if def.Just == nil {
		just = fn.node(ir.TraceDefinition, name, def.Head, term.Bool(true))
	} else {
		just = fn.justification(ir.TraceDefinition, name, def.Head, def.Just)
	}
	return just, fn.node(ir.TraceTaken, name, def.Head, fn.expr(def.Cons))
}

// justification translates a condition, with a node for each operand of its `and` and `or`.
func (fn *function) justification(kind, name string, at diag.Pos, e sl.Expr) ir.Expr {
	if fn.tracer == nil {
		return fn.expr(e)
	}
	if name == "" {
		name = sourceText(e.Pos())
	}
	var cond ir.Expr
	if op, ok := e.(*sl.Op); ok && (op.Op == sl.And || op.Op == sl.Or) {
		cond = logic(op, func(operand sl.Expr) ir.Expr { return fn.justification(ir.TraceTest, "", operand.Pos(), operand) })
	} else {
		cond = fn.expr(e)
	}
	return fn.node(kind, name, at, cond)
}

// tracedRead records e if it reads a variable of the scope, a parameter of the variable being
// defined or a constant, or a field of one. It gives nil otherwise.
func (fn *function) tracedRead(e sl.Expr) ir.Expr {
	if fn.tracer == nil || e.Type().Kind == sl.Function {
		return nil
	}
	name := fn.pathName(e)
	if name == "" {
		return nil
	}
	tracer := fn.tracer
	fn.tracer = nil
	value := fn.expr(e)
	fn.tracer = tracer
	return fn.note(ir.TraceRead, name, e.Pos(), value)
}

func (fn *function) pathName(e sl.Expr) string {
	switch e := e.(type) {
	case *sl.Read:
		return e.State.String()
	case *sl.Global:
		return e.Top.Name
	case *sl.Use:
		if slices.Contains(fn.parameters, e.Local) {
			return e.Local.Name
		}
	case *sl.Field:
		if owner := fn.pathName(e.Of); owner != "" && e.Of.Type().Kind == sl.Named {
			return owner + "." + e.Of.Type().Decl.Members[e.Index].Name
		}
	}
	return ""
}

// sourceText is an expression as it was written, on one line and without its comments.
func sourceText(at diag.Pos) string { return excerpt.Clip(excerpt.OneLine(at.Text()), maxTraceName) }
