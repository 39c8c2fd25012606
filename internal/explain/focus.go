package explain

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"catala/middle/ir"
)

// Focus narrows the explanation to a variable and what it depends on, and reports whether the
// run worked that variable out. The name is a path through sub-scopes ("spouse.income") or
// "Scope.income", or else "income" in any scope that ran. A function stands for all its calls, and a
// variable with states for the last of them.
func (e *Explanation) Focus(name string) bool {
	name = canonical(name)
	is := func(found string) bool { return found == name || strings.HasPrefix(found, name+" ") }
	for _, matches := range []func(*step) bool{
		func(s *step) bool { return is(s.path) || is(s.Scope+"."+s.Name) },
		func(s *step) bool { return is(s.Name) },
	} {
		for _, s := range e.steps[1:] {
			if s.Kind == ir.TraceAssertion || !matches(s) {
				continue
			}
			// An input stands for its caller's definition, and a state for those that came before.
			e.roots = slices.DeleteFunc(e.roots, func(before *step) bool {
				return s.From != nil && before == s.From.step || follows(s, before)
			})
			if !slices.ContainsFunc(e.roots, func(root *step) bool { return follows(root, s) }) {
				e.roots = append(e.roots, s)
			}
		}
		if e.roots != nil {
			return true
		}
	}
	return false
}

// canonical is a name as a trace writes it, in which the second of three words is "state" in any language.
func canonical(name string) string {
	words := strings.Fields(norm.NFC.String(name))
	if len(words) == 3 {
		words[1] = "state"
	}
	return strings.Join(words, " ")
}

// follows reports whether s is a later state of the same variable as before.
func follows(s, before *step) bool {
	variable, _, hasStates := strings.Cut(s.path, " ")
	later := cmp.Or(s.Position.Line-before.Position.Line, s.Position.Column-before.Position.Column) > 0
	return hasStates && later && s.run == before.run && strings.HasPrefix(before.path, variable+" ")
}

// Names lists what Focus accepts, to suggest from.
func (e *Explanation) Names() (names []string) {
	for _, s := range e.steps[1:] {
		if s.Kind != ir.TraceAssertion {
			names = append(names, s.path, s.Name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Declares reports whether a scope of the law has a variable of that name, worked out or not.
func (e *Explanation) Declares(name string) bool {
	name = canonical(name[strings.LastIndex(name, ".")+1:])
	return slices.ContainsFunc(e.law.Scopes, func(scope ir.Scope) bool {
		return slices.ContainsFunc(scope.Variables, func(v ir.Variable) bool {
			return v.Name == name || strings.HasPrefix(v.Name, name+" ")
		})
	})
}
