package gobackend

import (
	"strconv"

	"github.com/dave/jennifer/jen"

	"catala/backends/internal/code"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

// function is a function being printed.
//
// Go copies a large value at each call, definition and turn of a loop. So a large parameter
// or element is a pointer, and so is a variable that names a part of what cannot change.
// No such pointer outlives its function or is written through, so none costs an allocation.
type function struct {
	*generator
	scope   *names.Table
	pointer map[*ir.Var]bool
	mutable map[*ir.Var]bool
	result  *ir.Type
	parts   map[ir.Stmt]*part // by their first statement; nil in all but a very long function
	hoisted map[*ir.Var]bool
}

func (g *generator) newFunction() *function {
	return &function{
		generator: g, scope: g.globals.Nested(),
		pointer: map[*ir.Var]bool{}, mutable: map[*ir.Var]bool{}, hoisted: map[*ir.Var]bool{},
	}
}

// variable names key, which is a variable of the program or one that the printer needs.
func (f *function) variable(key any, want string) *jen.Statement {
	name, ok := f.scope.Lookup(key)
	if !ok {
		name = f.scope.Of(key, f.unexported(want))
		f.locals[name] = true
	}
	return jen.Id(name)
}

func (f *function) local(v *ir.Var) *jen.Statement { return f.variable(v, v.Name) }

func (g *generator) function(fn *ir.Func, name string) {
	f := g.newFunction()
	f.result = fn.Result
	params := make([]jen.Code, len(fn.Params))
	for i, param := range fn.Params {
		declared := f.local(param)
		if f.pointer[param] = isLarge(param.T); f.pointer[param] {
			declared.Op("*")
		}
		params[i] = declared.Add(g.goType(param.T))
	}
	var comment []string
	if fn.Cite != nil {
		comment = []string{name + ": " + code.Citation(fn.Cite)}
	}
	if fn.Constant && !isLazy(fn) && len(fn.Stmts) == 1 {
		if only, ok := fn.Stmts[0].(*ir.Return); ok {
			g.law.declare(comment, jen.Var().Id(name).Op("=").Add(f.wide(only.Value)))
			return
		}
	}
	var body []jen.Code
	if fn.External != nil {
		body = f.externalCall(fn)
	} else {
		f.cutIfHeavy(fn.Stmts)
		body = f.statements(fn.Stmts)
	}
	signature := jen.Params(params...).Add(g.goType(fn.Result)).Block(body...)
	switch {
	case isLazy(fn):
		// OnceValue raises the same failure again at each later call.
		g.law.declare(comment, jen.Var().Id(name).Op("=").Qual("sync", "OnceValue").Call(jen.Func().Add(signature)))
	case fn.Constant:
		g.law.declare(comment, jen.Var().Id(name).Op("=").Func().Add(signature).Call())
	default:
		g.law.declare(comment, jen.Func().Id(name).Add(signature))
	}
}

// isLazy tells a constant that is worked out on its first use.
func isLazy(fn *ir.Func) bool { return fn.Constant && (fn.CanFail || fn.External != nil) }

type closureKey struct {
	code     *ir.Func
	captures int
}

// binder is the function that makes a function value of some code and its captures, which it
// thereby copies. Such a value may reach the caller, so it gives its failure as an error.
func (g *generator) binder(closure *ir.Closure) string {
	fn, captures := closure.Func, len(closure.Captures)
	label := func() string { return names.Pascal(g.name(fn)) }
	return g.helperName("bind", closureKey{fn, captures}, label, func(name string) {
		f := g.newFunction()
		var params, args, body []jen.Code
		for _, param := range fn.Params {
			params = append(params, f.local(param).Add(g.goType(param.T)))
			args = append(args, argument(f.local(param), param.T))
		}
		result, err := f.variable("result", "result"), f.variable("err", "err")
		exposed := g.exposed[closure.T]
		if fn.CanFail || exposed {
			body = append(body, jen.Defer().Add(g.rt("Catch")).Call(jen.Op("&").Add(err)))
		}
		for i, param := range fn.Params[captures:] {
			if exposed && g.needsCheck(param.T) {
				body = append(body, refuse(g.checker(param.T).Call(jen.Op("&").Add(f.local(param))),
					jen.Id("In").Call(jen.Lit("argument "+strconv.Itoa(i+1))).Dot("Refuse").Call(), f.variable("fault", "fault")))
			}
		}
		body = append(body, result.Clone().Op("=").Id(g.name(fn)).Call(args...))
		if exposed && g.mayShare(fn.Result) {
			body = append(body, g.detacher(fn.Result).Call(jen.Op("&").Add(result)))
		}
		body = append(body, jen.Return(result, jen.Nil()))
		g.law.declare(nil, jen.Func().Id(name).Params(params[:captures]...).Add(g.goType(closure.T)).Block(
			jen.Return(jen.Func().Params(params[captures:]...).
				Add(results(result.Clone().Add(g.goType(fn.Result)), err.Clone().Error())).Block(body...))))
	})
}

// refuse calls a method of the fault that check gives, if it gives one.
func refuse(check, method jen.Code, fault *jen.Statement) jen.Code {
	return jen.If(fault.Clone().Op(":=").Add(check), fault.Clone().Op("!=").Nil()).Block(fault.Clone().Op(".").Add(method))
}
