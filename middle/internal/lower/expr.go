package lower

import (
	"fmt"

	sl "catala/frontend/scopelang"
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// bind makes a new variable for a local one. The condition of a block is translated once for
// each of its definitions, so a local may be bound again.
func (fn *function) bind(local *sl.Local) *ir.Var {
	v := term.Var(local.Name, fn.typeOf(local.Type))
	fn.locals[local] = v
	return v
}

func (fn *function) bindAll(locals []*sl.Local) []*ir.Var {
	vars := make([]*ir.Var, len(locals))
	for i, local := range locals {
		vars[i] = fn.bind(local)
	}
	return vars
}

func (fn *function) exprs(es []sl.Expr) []ir.Expr {
	out := make([]ir.Expr, len(es))
	for i, e := range es {
		out[i] = fn.expr(e)
	}
	return out
}

func (fn *function) expr(e sl.Expr) ir.Expr {
	if read := fn.tracedRead(e); read != nil {
		return read
	}
	switch e := e.(type) {
	case *sl.Lit:
		return fn.literal(e)
	case *sl.Use:
		return fn.locals[e.Local]
	case *sl.Read:
		return fn.states[e.State]
	case *sl.Global:
		if e.Top.Type.Kind == sl.Function {
			return fn.functionValue(e)
		}
		return fn.global(e, nil)
	case *sl.Apply:
		if g, ok := e.Func.(*sl.Global); ok && g.Top.Type.Kind == sl.Function {
			return fn.global(g, fn.exprs(e.Args))
		}
		return &ir.Apply{Typed: term.As(fn.typeOf(e.T)), Func: fn.expr(e.Func), Args: fn.exprs(e.Args)}
	case *sl.Call:
		return fn.scopeCall(e)
	case *sl.Op:
		return fn.operation(e)
	case *sl.Make:
		return term.Make(fn.typeOf(e.T), fn.exprs(e.Elems)...)
	case *sl.Field:
		return term.Field(fn.expr(e.Of), e.Index)
	case *sl.Inject:
		inject := &ir.Inject{Typed: term.As(fn.typeOf(e.T)), Case: e.Case}
		if e.Payload != nil {
			inject.Payload = fn.expr(e.Payload)
		}
		return inject
	case *sl.Match:
		return fn.match(e)
	case *sl.Let:
		value := fn.expr(e.Value)
		return term.Let(fn.bind(e.Local), value, fn.expr(e.Body))
	case *sl.If:
		return term.If(fn.expr(e.Cond), fn.expr(e.Then), fn.expr(e.Else))
	case *sl.Assert:
		head := e.At
		head.End = e.Test.Pos().End
		return term.Then(fn.assertion(e.Test, head, e.Message), fn.expr(e.Body))
	case *sl.Impossible:
		message := e.Message
		if message == "" {
			message = "a case marked `impossible` was reached"
		}
		return term.Fail(fn.typeOf(e.T), fn.site(e.At, ir.Impossible, message))
	case *sl.Loop:
		return fn.loop(e)
	case *sl.Sort:
		return fn.sort(e)
	case *sl.Debug:
		value := fn.expr(e.Of)
		if !fn.Debug {
			return value
		}
		debug := term.Prim(ir.OpDebug, value.Type(), value)
		debug.Site = fn.site(e.At, "", e.Tag)
		return debug
	}
	panic(fmt.Sprintf("lower: unknown expression %T", e))
}

func (fn *function) literal(e *sl.Lit) ir.Expr {
	lit := &ir.Lit{Typed: term.As(fn.typeOf(e.T)), Bool: e.Bool, Int: e.Int, Rat: e.Rat, JSON: e.JSON}
	switch lit.T.Kind {
	case ir.Date:
		lit.Date = ir.PackDate(e.Parts[0], e.Parts[1], e.Parts[2])
	case ir.Duration:
		lit.Duration = e.Parts
	case ir.Location:
		if fn.locations[e.At] == nil {
			fn.locations[e.At] = fn.site(e.At, "", "")
		}
		lit.Site = fn.locations[e.At]
	case ir.External:
		fn.needs.modules = append(fn.needs.modules, fn.declaring[lit.T])
	}
	return lit
}

func (fn *function) match(e *sl.Match) ir.Expr {
	match := &ir.Match{Typed: term.As(fn.typeOf(e.T)), Of: fn.expr(e.Of)}
	for _, arm := range e.Arms {
		var v *ir.Var
		if arm.Local != nil {
			v = fn.bind(arm.Local)
		}
		body := fn.expr(arm.Body)
		if v != nil && v.T == ir.UnitType {
			v, body = nil, term.Let(v, term.Unit(), body)
		}
		match.Arms = append(match.Arms, ir.Arm{Cases: arm.Cases, Var: v, Body: body})
	}
	if len(match.Arms) == 2 {
		yes, isLit := term.AsBool(match.Arms[0].Body)
		if no, alsoLit := term.AsBool(match.Arms[1].Body); isLit && alsoLit && yes && !no {
			return term.Is(match.Of, match.Arms[0].Cases...)
		}
	}
	return match
}
