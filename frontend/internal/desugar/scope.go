package desugar

import (
	"slices"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/order"
	"catala/frontend/internal/syntax"
	"catala/frontend/internal/typing"
	sl "catala/frontend/scopelang"
)

// target is something that definitions define: a state, or an argument of a sub-scope.
type target struct {
	name     string
	state    *sl.State    // that it is evaluated with
	variable *sl.Variable // that gives its type
	rules    *sl.Rules
	written  []written
}

// written is a checked definition, before it has its place in a tree.
type written struct {
	*syntax.Definition
	checked *sl.Definition
}

type gatherer struct {
	*typing.Checker
	scope    *sl.Scope
	targets  []*target
	byRules  map[*sl.Rules]*target
	rounding diag.Pos
	astray   bool // a definition is in error, so one that seems missing may not be
}

func gather(c *typing.Checker, scope *sl.Scope, blocks []*syntax.ScopeUse, partial bool) {
	g := &gatherer{Checker: c, scope: scope, byRules: map[*sl.Rules]*target{}, astray: partial}
	for _, v := range scope.Vars {
		g.declare(v)
	}
	for _, block := range blocks {
		g.block(block)
	}
	for _, t := range g.targets {
		t.rules.Roots = g.tree(t)
		missing := len(t.written) == 0 && t.variable != t.state.Var && t.variable.Role == sl.Input && !t.variable.Condition
		if missing && !g.astray && !scope.Module.External {
			g.Diags.Add(codes.MissingArgument, t.state.Pos, "the sub-scope `%s` needs a definition of its input `%s`", t.state.Var.Name, t.name).
				Also(t.variable.Pos, "the input is declared here")
		}
	}
	g.sortSteps()
}

func (g *gatherer) declare(v *sl.Variable) {
	add := func(name string, state *sl.State, variable *sl.Variable, rules *sl.Rules) {
		rules.Params, _ = parameters(variable.Type)
		t := &target{name: name, state: state, variable: variable, rules: rules}
		g.targets, g.byRules[rules] = append(g.targets, t), t
	}
	if v.Role != sl.SubScope {
		for _, state := range v.States {
			add(state.String(), state, v, &state.Rules)
		}
		return
	}
	if v.Callee == nil {
		return
	}
	g.Uses = append(g.Uses, typing.Use{Decl: &v.Callee.Decl, Pos: v.Pos})
	state := v.Last()
	for _, input := range v.Callee.Vars {
		if input.IsGiven() {
			arg := &sl.Argument{Var: input}
			state.Arguments = append(state.Arguments, arg)
			add(v.Name+"."+input.Name, state, input, &arg.Rules)
		}
	}
}

func (g *gatherer) block(block *syntax.ScopeUse) {
	var shared condition
	shared = g.and(shared, block.Condition, nil, nil)
	for _, def := range block.Definitions {
		g.definition(def, shared)
	}
	for _, a := range block.Assertions {
		when := g.and(shared, a.Condition, nil, nil)
		test, reads := g.Check(a.Test, typing.Boolean(), nil, nil)
		g.scope.Assertions = append(g.scope.Assertions, &sl.Assertion{
			Pos: a.At, When: when.expr, Test: test, Message: typing.ErrorMessage(a.Attrs), Reads: slices.Concat(when.reads, reads),
		})
	}
	for _, r := range block.Roundings {
		mode := sl.RoundDown
		if r.Up {
			mode = sl.RoundUp
		}
		if g.rounding.IsValid() {
			g.Diags.Add(codes.SeveralRoundings, r.At, "the scope `%s` already has a date rounding mode", g.scope.Name).
				Also(g.rounding, "set here")
		}
		g.scope.Rounding, g.rounding = mode, r.At
	}
}

// condition is a conjunction of the conditions written around a definition.
type condition struct {
	expr  sl.Expr
	texts []diag.Pos
	reads []*sl.Read
}

func (g *gatherer) and(outer condition, e syntax.Expr, params []*sl.Local, defining *sl.State) condition {
	if e == nil {
		return outer
	}
	expr, reads := g.Check(e, typing.Boolean(), params, defining)
	if outer.expr != nil {
		expr = &sl.Op{Node: sl.Node{At: e.Pos(), T: typing.Boolean()}, Op: sl.And, Args: []sl.Expr{outer.expr, expr}}
	}
	return condition{expr, append(slices.Clip(outer.texts), e.Pos()), append(slices.Clip(outer.reads), reads...)}
}

func (g *gatherer) definition(def *syntax.Definition, shared condition) {
	t := g.targetOf(def)
	if t == nil {
		g.astray = true
		g.checkAstray(def)
		return
	}
	params, result := t.rules.Params, t.variable.Type
	if params != nil {
		result = result.Elem
	}
	if !g.nameParameters(def, t) {
		t.written = append(t.written, written{def, &sl.Definition{Head: def.Head, Cons: g.checkAstray(def)}})
		return
	}
	just := g.and(shared, def.Condition, params, t.state)
	cons, reads := g.Check(def.Consequence, result, params, t.state)
	t.state.Reads = append(append(t.state.Reads, just.reads...), reads...)
	t.written = append(t.written, written{def, &sl.Definition{Head: def.Head, Just: just.expr, Cons: cons, Conditions: just.texts}})
}

// checkAstray looks for the faults of a definition whose head is already in error.
func (g *gatherer) checkAstray(def *syntax.Definition) sl.Expr {
	invalid := &sl.Type{Kind: sl.Invalid}
	var params []*sl.Local
	for _, name := range def.Params {
		params = append(params, &sl.Local{Name: name.Text, Pos: name.Pos, Type: invalid})
	}
	g.and(condition{}, def.Condition, params, nil)
	cons, _ := g.Check(def.Consequence, invalid, params, nil)
	return cons
}

// sortSteps is the paper's first topological sort.
func (g *gatherer) sortSteps() {
	var states []*sl.State
	index := map[*sl.State]int{}
	for _, v := range g.scope.Vars {
		for _, state := range v.States {
			index[state], states = len(states), append(states, state)
		}
	}
	graph := make([][]order.Use, len(states))
	isRead := make([]bool, len(states))
	for i, state := range states {
		for _, read := range state.Reads {
			graph[i] = append(graph[i], order.Use{To: index[read.State], Pos: read.At})
			isRead[index[read.State]] = true
		}
	}
	for _, a := range g.scope.Assertions {
		for _, read := range a.Reads {
			isRead[index[read.State]] = true
		}
	}
	sorted, cycles := order.Sort(graph)
	for _, cycle := range cycles {
		d := order.Report(g.Diags, codes.VariableCycle, cycle, "depends on", func(i int) string { return states[i].String() })
		if v := states[cycle[0].From].Var; len(cycle) == 1 && v.Role == sl.SubScope {
			d.Hint("the inputs of a sub-scope cannot use its outputs")
		} else if len(cycle) == 1 && len(v.States) == 1 && v.Type.Kind != sl.Function {
			d.Hint("to work a value out in steps, give the variable several states")
		}
	}
	for _, i := range sorted {
		state, v := states[i], states[i].Var
		defined := len(state.Rules.Roots) > 0 || v.Role == sl.SubScope || v.Role == sl.Input && state.IsFirst()
		if defined || isRead[i] || v.Output && state == v.Last() {
			g.scope.Steps = append(g.scope.Steps, state)
		}
	}
}
