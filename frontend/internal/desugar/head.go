package desugar

import (
	"slices"
	"strings"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// targetOf finds what a definition defines, or reports why it cannot.
func (g *gatherer) targetOf(def *syntax.Definition) *target {
	name := def.Var[0]
	v := g.Variable(g.scope, name.Text)
	if v == nil {
		g.unknownVariable(g.scope, name)
		return nil
	}
	g.Link(name.Pos, v.Pos)
	if v.Role == sl.SubScope {
		return g.argumentOf(def, v)
	}
	if len(def.Var) > 1 {
		g.Diags.Add(codes.NotDefinable, name.Pos.To(def.Head), "`%s` is not a sub-scope: it can only be defined as a whole", v.Name).
			Also(v.Pos, "declared here")
		return nil
	}
	state := v.States[0]
	if def.State != nil {
		if state = g.State(v, *def.State); state == nil {
			return nil
		}
	} else if state.Name != "" {
		g.Diags.Add(codes.MissingState, name.Pos, "`%s` has several states: say which one this defines", v.Name).
			Also(v.Pos, "declared here").Hint("write `%s %s %s`", v.Name, g.Word("state"), v.Last().Name)
		return nil
	}
	if v.Role == sl.Input && state.IsFirst() {
		g.Diags.Add(codes.NotDefinable, def.Head, "`%s` is an input: its value comes from the caller", state).
			Also(v.Pos, "declared here").Hint("declare it `%s` to give it a value that callers can override", g.Word("context"))
		return nil
	}
	return g.byRules[&state.Rules]
}

func (g *gatherer) unknownVariable(scope *sl.Scope, name syntax.Name) {
	var names []string
	for _, v := range scope.Vars {
		names = append(names, v.Name)
	}
	g.Diags.Add(codes.UnknownVariable, name.Pos, "the scope `%s` has no variable named `%s`", scope.Name, name.Text).
		Also(scope.Pos, "its variables are declared here").Suggest(name.Text, names)
}

func (g *gatherer) argumentOf(def *syntax.Definition, sub *sl.Variable) *target {
	if sub.Callee == nil {
		return nil
	}
	if len(def.Var) != 2 || def.State != nil {
		g.Diags.Add(codes.NotDefinable, def.Head, "`%s` is a sub-scope: only its inputs can be defined, as `%[1]s.name`", sub.Name).
			Also(sub.Pos, "declared here")
		return nil
	}
	name := def.Var[1]
	for _, arg := range sub.Last().Arguments {
		if arg.Var.Name == name.Text {
			g.Link(name.Pos, arg.Var.Pos)
			return g.byRules[&arg.Rules]
		}
	}
	if i := slices.IndexFunc(sub.Callee.Vars, func(v *sl.Variable) bool { return v.Name == name.Text }); i >= 0 {
		g.Diags.Add(codes.NotDefinable, def.Head, "`%s` is not an input of the scope `%s`", name.Text, sub.Callee.Name).
			Also(sub.Callee.Vars[i].Pos, "declared here").
			Hint("a caller can define a variable only if it is declared `%s` or `%s`", g.Word("input"), g.Word("context"))
	} else {
		g.unknownVariable(sub.Callee, name)
	}
	return nil
}

// nameParameters checks a definition's parameters against the declaration's. In the 2021
// syntax the declaration names none, and each definition chooses its own.
func (g *gatherer) nameParameters(def *syntax.Definition, t *target) bool {
	params := t.rules.Params
	if t.variable.Type.Kind == sl.Invalid {
		return false
	}
	if len(def.Params) != len(params) {
		at := def.Var[0].Pos.To(def.Head)
		var d *diag.Diagnostic
		if params == nil {
			d = g.Diags.Add(codes.WrongParameters, at, "`%s` is not a function: it has no parameter", t.name)
		} else {
			d = g.Diags.Add(codes.WrongParameters, at, "`%s` is a function: its definition must name each of its parameters", t.name).
				Hint("write `%s %s %s`", t.name, g.Word("of"), parameterNames(params))
		}
		d.Also(t.variable.Pos, "declared here")
		return false
	}
	for i, name := range def.Params {
		declared := t.variable.Type.Parts[i]
		if declared.Name == "" {
			params[i].Name, params[i].Pos = name.Text, name.Pos
		} else if declared.Name != name.Text {
			g.Diags.Add(codes.WrongParameters, name.Pos, "this parameter is named `%s` in the declaration, and must be here too", declared.Name).
				Also(declared.Pos, "declared here")
			return false
		}
		g.Link(name.Pos, params[i].Pos)
	}
	return true
}

func parameterNames(params []*sl.Local) string {
	names := make([]string, len(params))
	for i, p := range params {
		if names[i] = p.Name; p.Name == "" {
			names[i] = "…"
		}
	}
	return strings.Join(names, ", ")
}
