// Package lint warns of what is legal in a checked module but probably not meant.
package lint

import (
	"strings"

	"catala/diag"
	"catala/frontend/internal/codes"
	sl "catala/frontend/scopelang"
)

// Module gives the warnings about a module that has no error.
func Module(m *sl.Module) (diags diag.List) {
	if m.External {
		return nil
	}
	for _, scope := range m.Scopes {
		useful := usefulStates(scope)
		for _, v := range scope.Vars {
			variable(&diags, scope, v, useful)
		}
	}
	return diags
}

// usefulStates are those that an output or an assertion depends on.
func usefulStates(scope *sl.Scope) map[*sl.State]bool {
	useful := map[*sl.State]bool{}
	for _, a := range scope.Assertions {
		for _, read := range a.Reads {
			useful[read.State] = true
		}
	}
	for i := len(scope.Steps) - 1; i >= 0; i-- {
		state := scope.Steps[i]
		if useful[state] || state.Var.Output && state == state.Var.Last() {
			useful[state] = true
			for _, read := range state.Reads {
				useful[read.State] = true
			}
		}
	}
	return useful
}

func variable(diags *diag.List, scope *sl.Scope, v *sl.Variable, useful map[*sl.State]bool) {
	used := v.Role == sl.SubScope && (scope.IsTest() || v.Callee.IsTest())
	undefined := false
	for _, state := range v.States {
		used = used || useful[state]
		given := v.IsGiven() && state.IsFirst() || v.Role == sl.SubScope
		if len(state.Rules.Roots) == 0 && !given && !v.Condition {
			diags.Add(codes.NeverDefined, state.Pos, "`%s` is declared in the scope `%s`, but never defined", state, scope.Name)
			undefined = true
		}
		duplicates(diags, state.String(), &state.Rules)
		for _, arg := range state.Arguments {
			duplicates(diags, v.Name+"."+arg.Var.Name, &arg.Rules)
		}
	}
	if !used && !undefined {
		diags.Add(codes.Unused, v.Pos, "`%s` plays no part in any output or assertion of the scope `%s`", v.Name, scope.Name)
	}
}

// duplicates finds the definitions of equal priority whose conditions read the same.
func duplicates(diags *diag.List, name string, rules *sl.Rules) {
	rules.Groups(func(g *sl.Group) {
		if len(g.Definitions) < 2 {
			return
		}
		seen := map[string]*sl.Definition{}
		for _, def := range g.Definitions {
			var words []string
			for _, text := range def.Conditions {
				words = append(append(words, strings.Fields(text.Text())...), ";")
			}
			key := strings.Join(words, " ")
			switch first := seen[key]; {
			case first == nil:
				seen[key] = def
			case first.Outcome == def.Outcome:
				diags.Add(codes.DuplicateDefinition, def.Head, "this definition of `%s` repeats another", name).
					Also(first.Head, "the same condition and consequence are here")
			default:
				diags.Add(codes.CertainConflict, def.Head, "two definitions of `%s` have the same condition, so they conflict whenever it holds", name).
					Also(first.Head, "this is the other").Hint("make one an exception to the other")
			}
		}
	})
}
