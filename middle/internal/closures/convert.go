// Package closures turns the lambda IR into the closed lambda IR.
//
// Each lambda becomes a top-level function that takes the variables it captured before its own
// parameters. Where it is called by name, the call passes them; only where it is used as a
// value is a closure made:
//
//	let f = fun x -> x + rate in (f 1, f)    f(rate, x) = x + rate
//	                                         (f(rate, 1), closure f [rate])
//
// The same lifting moves out whatever is nested deeper than a target language allows.
package closures

import (
	"slices"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// Convert closes f, whose callees are closed already. The functions that it makes are reached
// from f.
func Convert(f *ir.Func) {
	c := converter{known: map[*ir.Var]lifted{}}
	f.Body = c.convert(f.Body)
	finish(f)
}

// finish gives a function without lambdas the other invariants of the closed lambda IR.
func finish(f *ir.Func) {
	f.Body = sequence(f.Body)
	(&outliner{owner: f}).block(&f.Body, nesting{}, false)
	f.CanFail = term.HasEffect(f.Body)
}

// lifted is a function that was moved to the top level, with the variables that it captured.
type lifted struct {
	code     *ir.Func
	captures []*ir.Var
}

func (l lifted) call(args ...ir.Expr) ir.Expr {
	return term.Call(l.code, append(term.Exprs(l.captures), args...)...)
}

func (l lifted) closure(t *ir.Type) ir.Expr {
	return &ir.Closure{Typed: term.As(t), Func: l.code, Captures: term.Exprs(l.captures)}
}

// lift makes a top-level function of a body that holds no lambda.
func lift(name string, params []*ir.Var, body ir.Expr) lifted {
	captures := term.Free(body, params...)
	own := make([]*ir.Var, len(captures))
	renamed := make(map[*ir.Var]*ir.Var, len(captures))
	for i, v := range captures {
		own[i] = term.Var(v.Name, v.T)
		renamed[v] = own[i]
	}
	var rename func(*ir.Expr)
	rename = func(slot *ir.Expr) {
		if v, ok := (*slot).(*ir.Var); ok && renamed[v] != nil {
			*slot = renamed[v]
		}
		ir.Children(*slot, rename)
	}
	rename(&body)
	return lifted{&ir.Func{Name: name, Params: slices.Concat(own, params), Result: body.Type(), Body: body}, captures}
}

type converter struct {
	known map[*ir.Var]lifted
}

func (c converter) lambda(e *ir.Lambda) lifted {
	l := lift(e.Name, e.Params, c.convert(e.Body))
	finish(l.code)
	return l
}

func (c converter) convert(e ir.Expr) ir.Expr {
	switch e := e.(type) {
	case *ir.Var:
		if l, ok := c.known[e]; ok {
			return l.closure(e.T)
		}
	case *ir.Lambda:
		return c.lambda(e).closure(e.T)
	case *ir.Let:
		if lambda, ok := e.Value.(*ir.Lambda); ok {
			l := c.lambda(lambda)
			l.code.Cite, c.known[e.Var] = e.Var.Cite, l
			return c.convert(e.Body)
		}
	case *ir.Apply:
		if v, ok := e.Func.(*ir.Var); ok && c.known[v].code != nil {
			for i, arg := range e.Args {
				e.Args[i] = c.convert(arg)
			}
			return c.known[v].call(e.Args...)
		}
	case *ir.Fail:
		// The values shown stay variables, and a function has nothing to show.
		if slices.ContainsFunc(e.Values, func(v ir.Expr) bool { return v.Type().Kind == ir.Function }) {
			e.Values = nil
		}
	}
	ir.Children(e, func(child *ir.Expr) { *child = c.convert(*child) })
	return e
}
