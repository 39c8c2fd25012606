package explain

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"catala/middle/ir"
)

// Focus narrows the explanation to a variable and what it depends on, and reports whether the
// run worked that variable out. The name is a path through sub-scopes ("spouse.income"), or else
// "Scope.income" or "income" in any scope that ran. A function stands for all its calls, and a
// variable with states for the last of them.
func (e *Explanation) Focus(name string) bool {
	name = strings.Join(strings.Fields(norm.NFC.String(name)), " ")
	for _, nameOf := range []func(*step) string{
		func(s *step) string { return s.path },
		func(s *step) string { return s.Scope + "." + s.Name },
		func(s *step) string { return s.Name },
	} {
		for _, s := range e.steps[1:] {
			found := nameOf(s)
			if s.Kind == ir.TraceAssertion || found != name && !strings.HasPrefix(found, name+" ") {
				continue
			}
			// An input stands for its caller's definition, and a state for those that came before.
			e.roots = slices.DeleteFunc(e.roots, func(before *step) bool {
				return s.From != nil && before == s.From.step || follows(s, before)
			})
			e.roots = append(e.roots, s)
		}
		if e.roots != nil {
			return true
		}
	}
	return false
}

// follows reports whether s is a later state of the same variable as before.
func follows(s, before *step) bool {
	variable, _, hasStates := strings.Cut(s.path, " ")
	return hasStates && before.path != s.path && strings.HasPrefix(before.path, variable+" ")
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
	name = norm.NFC.String(name[strings.LastIndex(name, ".")+1:])
	return slices.ContainsFunc(e.law.Scopes, func(scope ir.Scope) bool {
		return slices.ContainsFunc(scope.Variables, func(v ir.Variable) bool {
			return v.Name == name || strings.HasPrefix(v.Name, name+" ")
		})
	})
}
