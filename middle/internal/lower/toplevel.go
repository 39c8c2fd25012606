package lower

import (
	"catala/diag"
	sl "catala/frontend/scopelang"
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// primitives are the functions of the standard library's module Primitive.
var primitives = map[string]struct {
	op    ir.Op
	fails bool
}{
	"year_of": {ir.OpYear, false}, "month_of": {ir.OpMonth, false}, "day_of": {ir.OpDay, false},
	"make_date": {ir.OpMakeDate, true}, "add_up": {ir.OpDateAddUp, true}, "add_down": {ir.OpDateAddDown, true},
	"element_at": {ir.OpIndex, false}, "range": {ir.OpRange, true},
}

// global uses a top-level constant, or calls a top-level function.
func (fn *function) global(g *sl.Global, args []ir.Expr) ir.Expr {
	top := g.Top
	if top.Module.Standard && top.Module.External {
		p, result := primitives[top.Name], fn.typeOf(g.Type().Elem)
		if p.fails {
			return fn.fallible(g.At, p.op, result, args...)
		}
		return term.Prim(p.op, result, args...)
	}
	typeArgs := make([]*ir.Type, len(g.TypeArgs))
	for i, t := range g.TypeArgs {
		typeArgs[i] = fn.typeOf(t)
	}
	key := instance{of: top, types: fn.Types.Tuple(typeArgs...)}
	isFunction := top.Type.Kind == sl.Function
	if top.Module.Standard && isFunction {
		if key.blame = fn.blame; !key.blame.IsValid() {
			key.blame = g.At
		}
	} else {
		key.traced = fn.tracer != nil && isFunction && !top.Module.External
	}
	return fn.call(fn.memo(key, func() *ir.Func { return fn.top(top, typeArgs, key.traced, key.blame) }), args...)
}

func (l *lowerer) top(top *sl.Top, typeArgs []*ir.Type, traced bool, blame diag.Pos) *ir.Func {
	f := &ir.Func{Name: top.Name, Constant: top.Type.Kind != sl.Function}
	l.Tops[f] = top
	fn := l.begin(f, traced)
	fn.blame, fn.typeArgs = blame, map[*sl.Type]*ir.Type{}
	for i, param := range top.TypeParams {
		fn.typeArgs[param] = typeArgs[i]
	}
	if f.Result = fn.typeOf(top.Type); !f.Constant {
		f.Result = f.Result.Elem
	}
	if !top.Module.Standard {
		f.Cite = cite(top.Pos)
	}
	if top.Module.External {
		for _, p := range top.Type.Parts {
			f.Params = append(f.Params, term.Var(p.Name, fn.typeOf(p.Type)))
		}
		fn.implementedBy(f, top.Module, &top.Decl)
		return f
	}
	f.Params = append(f.Params, fn.bindAll(top.Params)...)
	f.Body = fn.expr(top.Body)
	return f
}

// functionValue wraps a top-level function that is named without being called.
func (fn *function) functionValue(g *sl.Global) ir.Expr {
	t := fn.typeOf(g.T)
	params := make([]*ir.Var, len(t.Members))
	for i, m := range t.Members {
		params[i] = term.Var(g.Type().Parts[i].Name, m.Type)
	}
	return &ir.Lambda{Typed: term.As(t), Name: g.Top.Name, Params: params, Body: fn.global(g, term.Exprs(params))}
}

func (fn *function) implementedBy(f *ir.Func, module *sl.Module, decl *sl.Decl) {
	fn.external(module)
	f.External = fn.foreign[decl]
	fn.needs.modules = append(fn.needs.modules, module)
}

// external adds a module, with all that it declares, to those that the user must implement.
func (l *lowerer) external(module *sl.Module) *ir.ExternalModule {
	if m := l.externals[module]; m != nil {
		return m
	}
	m := &ir.ExternalModule{Name: module.Name, File: module.Path}
	l.externals[module], l.Program.Externals = m, append(l.Program.Externals, m)
	for _, decl := range module.Types {
		m.Types = append(m.Types, l.declaredType(decl))
	}
	declare := func(decl *sl.Decl, f *ir.ExternalFunc) {
		f.Module, f.Name, f.About = module.Name, decl.Name, about(decl)
		l.foreign[decl], m.Funcs = f, append(m.Funcs, f)
	}
	for _, top := range module.Tops {
		declare(&top.Decl, l.signature(top))
	}
	for _, scope := range module.Scopes {
		declare(&scope.Decl, &ir.ExternalFunc{Params: l.inputType(scope).Members, Result: l.declaredType(scope.Output)})
	}
	// Its signatures may name the external types of other modules.
	seen := map[*ir.Type]bool{}
	for _, f := range m.Funcs {
		for _, t := range append(memberTypes(&ir.Type{Members: f.Params}), f.Result) {
			t.Visit(seen, func(part *ir.Type) {
				if other := l.declaring[part]; other != nil {
					l.external(other)
				}
			})
		}
	}
	return m
}

func (l *lowerer) signature(top *sl.Top) *ir.ExternalFunc {
	anything := map[*sl.Type]*ir.Type{}
	for _, param := range top.TypeParams {
		anything[param] = &ir.Type{Kind: ir.External, Name: param.Name}
		if param.Name == "" {
			anything[param].Name = "any"
		}
	}
	if top.Type.Kind != sl.Function {
		return &ir.ExternalFunc{Constant: true, Result: l.typeOf(top.Type, anything)}
	}
	f := &ir.ExternalFunc{Result: l.typeOf(top.Type.Elem, anything)}
	for i, p := range top.Type.Parts {
		f.Params = append(f.Params, ir.Member{Name: p.Name, Type: l.typeOf(p.Type, anything), About: about(&top.Type.Parts[i].Decl)})
	}
	return f
}

// External describes an external module by itself, for a user who is to implement it.
func External(module *sl.Module) *ir.ExternalModule {
	return newLowerer(Options{}).external(module)
}
