// Package lower translates the scope language to the default calculus, as in the paper's
// section 4.2. A scope becomes a function from its inputs to the structure of its outputs,
// and a context variable an optional argument that is the first exception to its definitions.
//
// It starts from the entries and translates only what they reach. On the way it specialises
// polymorphic functions, resolves overloads, turns list operations into two kinds of loop
// and writes out equality and ordering for each type.
package lower

import (
	"slices"

	"catala/diag"
	sl "catala/frontend/scopelang"
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// Options say what the program holds beside the law's own computation.
type Options struct {
	Trace  bool
	Values bool // the two sides of a failed comparison
	Debug  bool // #[debug.print]
}

// Result is a program in the default calculus, with what later passes need to extend it.
type Result struct {
	Program *ir.Program
	Types   *ir.Interner
	// Positions gives each site its place. Few sites outlive the optimiser, so they are
	// spelled out only at the end.
	Positions map[*ir.Site]diag.Pos
	Origins
}

// Origins lead from the default calculus back to the scope language.
type Origins struct {
	Scopes map[*sl.Scope]*ir.Func
	Tops   map[*ir.Func]*sl.Top
	// Steps holds the variables of the run of Lets that is the body of a scope, and those of
	// the run that gives a sub-scope its arguments.
	Steps map[*ir.Var]Step
}

// Step is what a Let of a scope works out: an assertion, a state, or an argument of the
// sub-scope that the state stands for.
type Step struct {
	Assertion *sl.Assertion
	State     *sl.State
	Argument  *sl.Argument
}

type lowerer struct {
	Options
	Result
	declared  map[*sl.TypeDecl]*ir.Type
	instances map[instance]*ir.Func
	needs     map[*ir.Func]*needs
	externals map[*sl.Module]*ir.ExternalModule
	declaring map[*ir.Type]*sl.Module // the module of each external type
	foreign   map[*sl.Decl]*ir.ExternalFunc
	locations map[diag.Pos]*ir.Site
	blamed    int // how many sites were put at the place of a caller
}

// instance names one translation of a declaration.
type instance struct {
	of     any // a scope, a top-level definition, or the name of a comparison
	types  *ir.Type
	traced bool
	blame  diag.Pos
}

// needs is what a function uses directly.
type needs struct {
	funcs   []*ir.Func
	modules []*sl.Module // external ones
}

func newLowerer(options Options) *lowerer {
	origins := Origins{map[*sl.Scope]*ir.Func{}, map[*ir.Func]*sl.Top{}, map[*ir.Var]Step{}}
	return &lowerer{
		Options:   options,
		Result:    Result{&ir.Program{Language: "en", Traced: options.Trace}, &ir.Interner{}, map[*ir.Site]diag.Pos{}, origins},
		declared:  map[*sl.TypeDecl]*ir.Type{},
		instances: map[instance]*ir.Func{},
		needs:     map[*ir.Func]*needs{},
		externals: map[*sl.Module]*ir.ExternalModule{},
		declaring: map[*ir.Type]*sl.Module{},
		foreign:   map[*sl.Decl]*ir.ExternalFunc{},
		locations: map[diag.Pos]*ir.Site{},
	}
}

// Program translates the given scopes, and all that they reach.
func Program(scopes []*sl.Scope, options Options) Result {
	l := newLowerer(options)
	for i, scope := range scopes {
		if i == 0 {
			l.Program.Language = scope.Module.Language
		}
		l.Program.Entries = append(l.Program.Entries, l.entry(scope))
	}
	return l.Result
}

func (l *lowerer) entry(scope *sl.Scope) *ir.Entry {
	f := l.scope(scope, l.Trace)
	entry := &ir.Entry{
		Name: scope.Name, Module: scope.Module.Name, About: about(&scope.Decl), Place: scope.Pos.Place(),
		Input: l.inputType(scope), Output: f.Result, Func: f,
	}
	funcs, modules := l.reach(f)
	seen := map[*ir.Type]bool{}
	for _, t := range []*ir.Type{entry.Input, entry.Output} {
		t.Visit(seen, func(part *ir.Type) {
			if module := l.declaring[part]; module != nil {
				modules = append(modules, module)
			}
		})
	}
	for _, module := range modules {
		if name := l.external(module).Name; !slices.Contains(entry.Externals, name) {
			entry.Externals = append(entry.Externals, name)
		}
	}

	// A constant that the scope can reach is evaluated first, whether or not it is then read.
	var constants term.Block
	for _, used := range funcs {
		if used.Constant && used.CanFail && used.External == nil {
			constants.Bind("", &ir.Global{Typed: term.As(used.Result), Func: used})
		}
	}
	if len(constants) > 0 || f.External != nil {
		entry.Func = &ir.Func{Name: f.Name, Result: f.Result, Cite: f.Cite, CanFail: true}
		if l.Trace && f.External != nil {
			entry.Func.Params = []*ir.Var{term.Var("trace", ir.TracerType)}
		}
		for _, p := range f.Params {
			entry.Func.Params = append(entry.Func.Params, term.Var(p.Name, p.T))
		}
		args := entry.Func.Params[len(entry.Func.Params)-len(f.Params):]
		entry.Func.Body = constants.In(term.Call(f, term.Exprs(args)...))
	}
	return entry
}

// reach lists the functions and the external modules that f can reach.
func (l *lowerer) reach(f *ir.Func) (funcs []*ir.Func, modules []*sl.Module) {
	seen := map[*ir.Func]bool{}
	var visit func(*ir.Func)
	visit = func(f *ir.Func) {
		if !seen[f] {
			seen[f] = true
			for _, used := range l.needs[f].funcs {
				visit(used)
			}
			funcs, modules = append(funcs, f), append(modules, l.needs[f].modules...)
		}
	}
	visit(f)
	return funcs, modules
}

// function is the translation of one function's code.
type function struct {
	*lowerer
	needs    *needs
	typeArgs map[*sl.Type]*ir.Type
	locals   map[*sl.Local]*ir.Var
	states   map[*sl.State]*ir.Var
	rounding sl.Rounding
	// blame, in the standard library, is the user's call, where failures are reported.
	blame diag.Pos
	tracing
}

// begin starts the translation of f, which gets a tracer as its first parameter if traced.
func (l *lowerer) begin(f *ir.Func, traced bool) *function {
	l.needs[f] = &needs{}
	fn := &function{lowerer: l, needs: l.needs[f], locals: map[*sl.Local]*ir.Var{}}
	if traced {
		fn.tracer = term.Var("trace", ir.TracerType)
		f.Params = []*ir.Var{fn.tracer}
	}
	return fn
}

// memo translates an instance once. One that reports failures at its caller's place is
// translated once for each such place.
func (l *lowerer) memo(key instance, translate func() *ir.Func) *ir.Func {
	shared := key
	shared.blame = diag.Pos{}
	if f := l.instances[shared]; f != nil {
		return f
	}
	if f := l.instances[key]; f != nil {
		l.blamed++
		return f
	}
	before := l.blamed
	f := translate()
	f.CanFail = f.Body == nil || term.HasEffect(f.Body)
	if l.blamed == before {
		key = shared
	}
	l.instances[key] = f
	return f
}

// call calls f, with the tracer if it takes one.
func (fn *function) call(f *ir.Func, args ...ir.Expr) ir.Expr {
	fn.needs.funcs = append(fn.needs.funcs, f)
	if f.Constant {
		return &ir.Global{Typed: term.As(f.Result), Func: f}
	}
	if len(f.Params) > 0 && f.Params[0].T == ir.TracerType {
		args = append([]ir.Expr{fn.tracer}, args...)
	}
	return term.Call(f, args...)
}

func (fn *function) site(at diag.Pos, kind, message string) *ir.Site {
	if fn.blame.IsValid() {
		at = fn.blame
		fn.blamed++
	}
	site := &ir.Site{Kind: kind, Message: message}
	fn.Positions[site] = at
	return site
}

// fallible is an operation that may fail at a place.
func (fn *function) fallible(at diag.Pos, op ir.Op, t *ir.Type, args ...ir.Expr) ir.Expr {
	prim := term.Prim(op, t, args...)
	prim.Site = fn.site(at, "", "")
	return prim
}

func cite(at diag.Pos) *ir.Cite {
	line, _ := at.File.LineColumn(at.Start)
	return &ir.Cite{Article: at.Article(), File: at.File.Name, Line: line}
}

func about(decl *sl.Decl) ir.About {
	var a ir.About
	for _, attr := range decl.Attrs {
		if attr.Key != "doc" {
			a.Attrs = append(a.Attrs, ir.Attr(attr))
		} else if a.Doc == "" {
			a.Doc = attr.Value
		} else {
			a.Doc += "\n" + attr.Value
		}
	}
	return a
}
