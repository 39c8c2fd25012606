package lower

import (
	"slices"

	"catala/diag"
	sl "catala/frontend/scopelang"
	"catala/middle/internal/term"
	"catala/middle/ir"
)

func (l *lowerer) scope(scope *sl.Scope, traced bool) *ir.Func {
	traced = traced && !scope.Module.External
	return l.memo(instance{of: scope, traced: traced}, func() *ir.Func {
		f := &ir.Func{Name: scope.Name, Result: l.declaredType(scope.Output), Cite: cite(scope.Pos)}
		l.Scopes[scope] = f
		fn := l.begin(f, traced)
		fn.rounding, fn.states = scope.Rounding, map[*sl.State]*ir.Var{}
		given := map[*sl.Variable]*ir.Var{}
		for _, v := range scope.Vars {
			if v.IsGiven() {
				given[v] = term.Var(v.Name, l.givenType(v))
				f.Params = append(f.Params, given[v])
			}
		}
		if scope.Module.External {
			fn.implementedBy(f, scope.Module, &scope.Decl)
		} else {
			f.Body = fn.node(ir.TraceScope, scope.Name, scope.Pos, fn.scopeBody(scope, given))
		}
		return f
	})
}

func (fn *function) scopeBody(scope *sl.Scope, given map[*sl.Variable]*ir.Var) ir.Expr {
	var block term.Block
	for _, state := range scope.Steps {
		v := state.Var
		name := v.Name
		if state != v.Last() {
			name += "_" + state.Name
		}
		switch {
		case v.Role == sl.Input && state.IsFirst():
			fn.states[state] = given[v]
			if fn.tracer != nil {
				block.Bind("", fn.note(ir.TraceInput, state.String(), state.Pos, given[v]))
			}
			continue
		case v.Role == sl.SubScope:
			fn.states[state] = block.Bind(name, fn.node(ir.TraceVariable, name, v.Pos, fn.subScope(state)))
		default:
			d := defined{name: state.String(), at: state.Pos, variable: v, rules: &state.Rules}
			if v.Role == sl.Context && state.IsFirst() {
				d.override = given[v]
			}
			fn.states[state] = fn.bindDefined(&block, name, d)
		}
		fn.Steps[fn.states[state]] = Step{State: state}
	}
	for _, a := range scope.Assertions {
		check := fn.assertion(a.Test, a.Pos, a.Message)
		if a.When != nil {
			check = term.If(fn.expr(a.When), check, term.Unit())
		}
		fn.Steps[block.Bind("", check)] = Step{Assertion: a}
	}
	var outputs []ir.Expr
	for _, v := range scope.Vars {
		if v.Output {
			outputs = append(outputs, fn.states[v.Last()])
		}
	}
	return block.In(term.Make(fn.declaredType(scope.Output), outputs...))
}

func (fn *function) subScope(state *sl.State) ir.Expr {
	var block term.Block
	args := make([]ir.Expr, len(state.Arguments))
	for i, arg := range state.Arguments {
		d := defined{name: state.Var.Name + "." + arg.Var.Name, at: state.Pos, variable: arg.Var, rules: &arg.Rules}
		if d.optional = arg.Var.Role == sl.Context; d.optional && len(arg.Rules.Roots) == 0 {
			args[i] = term.Absent(fn.givenType(arg.Var))
		} else {
			v := fn.bindDefined(&block, state.Var.Name+"_"+arg.Var.Name, d)
			args[i], fn.Steps[v] = v, Step{State: state, Argument: arg}
		}
	}
	return block.In(fn.call(fn.scope(state.Var.Callee, fn.tracer != nil), args...))
}

// scopeCall is `output of S with { … }`.
func (fn *function) scopeCall(e *sl.Call) ir.Expr {
	var args []ir.Expr
	for _, v := range e.Scope.Vars {
		if !v.IsGiven() {
			continue
		}
		arg, t := e.Args[len(args)], fn.givenType(v)
		switch {
		case arg == nil:
			args = append(args, term.Absent(t))
		case v.Role == sl.Input:
			args = append(args, fn.expr(arg))
		case t.Elem.Kind != ir.Function:
			args = append(args, term.Present(t, fn.expr(arg)))
		default:
			args = append(args, term.With(fn.expr(arg), func(f ir.Expr) ir.Expr { return term.Present(t, always(t.Elem, f, v.Name)) }))
		}
	}
	return fn.call(fn.scope(e.Scope, fn.tracer != nil), args...)
}

// always makes f an override, of type t, that leaves no call alone.
func always(t *ir.Type, f ir.Expr, name string) ir.Expr {
	params := make([]*ir.Var, len(t.Members))
	for i, m := range t.Members {
		params[i] = term.Var("argument", m.Type)
	}
	result := &ir.Apply{Typed: term.As(t.Elem.Elem), Func: f, Args: term.Exprs(params)}
	return &ir.Lambda{Typed: term.As(t), Name: name, Params: params, Body: term.Present(t.Elem, result)}
}

// defined is a state, or an argument of a sub-scope.
type defined struct {
	name     string
	at       diag.Pos
	variable *sl.Variable
	rules    *sl.Rules
	override *ir.Var // the caller's value for a context variable
	optional bool    // it is itself an override, so it may give no value
}

// only is the definition of d, if it has just one and that always applies.
func (d defined) only() *sl.Definition {
	if roots := d.rules.Roots; len(roots) == 1 && len(roots[0].Exceptions) == 0 && len(roots[0].Definitions) == 1 {
		if def := roots[0].Definitions[0]; def.Just == nil {
			return def
		}
	}
	return nil
}

func (fn *function) bindDefined(block *term.Block, name string, d defined) *ir.Var {
	t := fn.typeOf(d.variable.Type)
	var value ir.Expr
	if t.Kind != ir.Function {
		value = fn.node(ir.TraceVariable, d.name, d.at, fn.value(d, t, nil))
	} else {
		params := fn.bindAll(d.rules.Params)
		fn.parameters = d.rules.Params
		body := fn.callNode(d.name, d.at, params, fn.value(d, t.Elem, params))
		fn.parameters = nil
		value = &ir.Lambda{Typed: term.As(fn.Types.Function(memberTypes(t), body.Type())), Name: name, Params: params, Body: body}
		if d.optional {
			value = term.Present(fn.Types.Option(value.Type()), value)
		}
	}
	v := block.Bind(name, value)
	if def := d.only(); def != nil {
		v.Cite = cite(def.Head)
	}
	return v
}

// value is what d is worth, as a t. If it is a function, that is for the given parameters.
func (fn *function) value(d defined, t *ir.Type, params []*ir.Var) ir.Expr {
	if def := d.only(); def != nil && d.override == nil && !d.optional && fn.tracer == nil {
		return fn.expr(def.Cons)
	}
	tree := treeOf{fn, t, fn.site(d.at, ir.Conflict, "several definitions of `"+d.name+"` apply"), d.name}
	var fallback ir.Expr = &ir.Empty{Typed: term.As(t)}
	if d.variable.Condition && !d.optional {
		fallback = term.Bool(false)
	}
	value := tree.over(tree.groups(d.rules.Roots), fallback)
	if d.optional {
		return &ir.Catch{Typed: term.As(fn.Types.Option(t)), Of: value}
	}
	if d.override != nil {
		value = tree.over([]ir.Expr{fn.overriding(d, t, params)}, value)
	}
	noValue := fn.site(d.at, ir.NoValue, "no definition of `"+d.name+"` applies")
	if len(d.rules.Roots) == 0 {
		noValue.Message = "`" + d.name + "` has no definition"
	}
	d.rules.Groups(func(g *sl.Group) {
		for _, def := range g.Definitions {
			if def.Just != nil && !d.variable.Condition {
				noValue.Related = append(noValue.Related, fn.site(def.Head, "", ""))
			}
		}
	})
	return &ir.Require{Typed: term.As(t), Of: value, Site: noValue}
}

// overriding is the caller's value for a context variable, which is empty if it gave none.
func (fn *function) overriding(d defined, t *ir.Type, params []*ir.Var) ir.Expr {
	var option ir.Expr = d.override
	optionType := fn.Types.Option(t)
	if params != nil {
		option = term.Unwrap(option, func(f ir.Expr) ir.Expr {
			return &ir.Apply{Typed: term.As(optionType), Func: f, Args: term.Exprs(params)}
		}, term.Absent(optionType))
	}
	if fn.tracer != nil {
		option = term.Unwrap(option, func(v ir.Expr) ir.Expr {
			return term.Present(optionType, fn.note(ir.TraceInput, d.name, d.at, v))
		}, term.Absent(optionType))
	}
	return &ir.Raise{Typed: term.As(t), Of: option}
}

// treeOf builds the default of one variable from its tree of exceptions.
type treeOf struct {
	*function
	t        *ir.Type
	conflict *ir.Site
	name     string
}

// over is ⟨ exceptions | true :- base ⟩.
func (b treeOf) over(exceptions []ir.Expr, base ir.Expr) ir.Expr {
	_, empty := base.(*ir.Empty)
	switch {
	case len(exceptions) == 0:
		return base
	case len(exceptions) == 1 && empty:
		return exceptions[0]
	}
	return &ir.Default{Typed: term.As(b.t), Exceptions: exceptions, Just: term.Bool(!empty), Cons: base, Conflict: b.conflict}
}

func (b treeOf) groups(groups []*sl.Group) []ir.Expr {
	defaults := make([]ir.Expr, len(groups))
	for i, g := range groups {
		exceptions := b.groups(g.Exceptions)
		defaults[i] = b.over(exceptions, b.over(b.definitions(g.Definitions), &ir.Empty{Typed: term.As(b.t)}))
	}
	return defaults
}

// definitions gives a default for each outcome. Definitions with the same consequence are
// exceptions to one another, the last written first, so that they never conflict.
func (b treeOf) definitions(defs []*sl.Definition) []ir.Expr {
	var outcomes []ir.Expr
	slot := map[int]int{}
	for _, def := range slices.Backward(defs) {
		just, cons := b.definition(b.name, def)
		d := &ir.Default{
			Typed: term.As(b.t), Just: just, Cons: cons,
			Conflict: b.conflict, Definition: b.site(def.Cons.Pos(), "", ""), Cite: cite(def.Head),
		}
		if i, seen := slot[def.Outcome]; seen {
			d.Exceptions, outcomes[i] = []ir.Expr{outcomes[i]}, d
		} else {
			slot[def.Outcome], outcomes = len(outcomes), append(outcomes, d)
		}
	}
	slices.Reverse(outcomes)
	return outcomes
}

// assertion fails unless its test holds.
func (fn *function) assertion(test sl.Expr, at diag.Pos, message string) ir.Expr {
	if message == "" {
		message = "an assertion does not hold"
	}
	fail := term.Fail(ir.UnitType, fn.site(at, ir.AssertionFailed, message))
	var block term.Block
	var cond ir.Expr
	if op, ok := test.(*sl.Op); ok && op.Op.IsComparison() && fn.Values && fn.tracer == nil {
		left, right := block.Bind("", fn.expr(op.Args[0])), block.Bind("", fn.expr(op.Args[1]))
		cond, fail.Values = fn.comparison(op.Op, left, right, op.OpPos), []ir.Expr{left, right}
	} else {
		cond = fn.justification(ir.TraceAssertion, "", at, test)
	}
	return block.In(term.If(cond, term.Unit(), fail))
}
