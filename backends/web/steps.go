package web

import (
	"fmt"
	"slices"

	"catala/internal/excerpt"
	"catala/middle/ir"
)

// sourceFile holds what explains the steps of a trace whose places are in one file.
type sourceFile struct {
	Types     map[string]int      `json:"types"`     // of values, by stepKey
	Scopes    map[string]wording  `json:"scopes"`    // by placeKey
	Variables map[string]variable `json:"variables"` // by placeKey and name
	Passages  []passage           `json:"passages"`
}

type variable struct {
	wording
	Scope string `json:"scope"` // its file and placeKey
	Rules []rule `json:"rules,omitempty"`
}

// rule is a definition. Those of a group share its number, and are exceptions to the group Over.
type rule struct {
	File        string `json:"file"`
	At          string `json:"at"`
	Group       int    `json:"group"`
	Over        int    `json:"over,omitempty"`
	Condition   string `json:"condition,omitempty"`
	Consequence string `json:"consequence"`
	Terms       []int  `json:"terms,omitempty"` // that its code names
}

func placeKey(at ir.Place) string { return fmt.Sprintf("%d:%d", at.Line, at.Column) }

// stepKey tells apart the steps of a file whose types can differ. Those of a sub-scope's
// arguments, and of a function's, share a place.
func stepKey(site *ir.Site) string {
	key := site.Kind[:1] + placeKey(site.Place)
	if site.Kind == ir.TraceRead || site.Kind == ir.TraceTaken {
		return key
	}
	return key + " " + site.Message
}

func (m *model) file(name string) *sourceFile {
	if m.Files[name] == nil {
		m.Files[name] = &sourceFile{map[string]int{}, map[string]wording{}, map[string]variable{}, []passage{}}
	}
	return m.Files[name]
}

// describeSteps adds what the offered scopes can put in a trace, and the articles that this cites.
func (m *model) describeSteps(program *ir.Program) {
	funcs := reachedFuncs(program, m.Entries...)
	reached, cited := reachedScopes(funcs), citations{}
	tracePrims(funcs, func(prim *ir.Prim) {
		switch site := prim.Site; site.Kind {
		case ir.TraceAssertion:
			cited.add(site.Place)
		case ir.TraceDefinition, ir.TraceTest: // always booleans
		default:
			m.file(site.Place.File).Types[stepKey(site)] = m.typeOf(prim.Type())
		}
	})
	terms := newGlossary(m, program.Law, cited)
	for _, scope := range program.Law.Scopes {
		if reached[scope.Place.String()] {
			m.describeScope(scope, cited, terms)
		}
	}
	for _, document := range program.Law.Documents {
		m.addArticles(document, cited)
	}
}

// reachedFuncs lists the code that some entries can run.
func reachedFuncs(program *ir.Program, entries ...entry) (funcs []*ir.Func) {
	reached := map[*ir.Func]bool{}
	for _, e := range entries {
		reached[program.Entries[e.index].Func] = true
	}
	for _, f := range slices.Backward(program.Funcs) {
		if !reached[f] || f.Body == nil {
			continue
		}
		funcs = append(funcs, f)
		ir.Walk(f.Body, func(e ir.Expr) {
			switch e := e.(type) {
			case *ir.Call:
				reached[e.Func] = true
			case *ir.Global:
				reached[e.Func] = true
			case *ir.Closure:
				reached[e.Func] = true
			}
		})
	}
	return funcs
}

// tracePrims calls visit on each operation that records the value of a step.
func tracePrims(funcs []*ir.Func, visit func(*ir.Prim)) {
	for _, f := range funcs {
		ir.Walk(f.Body, func(e ir.Expr) {
			if prim, ok := e.(*ir.Prim); ok && (prim.Op == ir.OpTraceClose || prim.Op == ir.OpTraceNote) {
				visit(prim)
			}
		})
	}
}

// reachedScopes gives the places of the scopes that some code runs.
func reachedScopes(funcs []*ir.Func) map[string]bool {
	reached := map[string]bool{}
	tracePrims(funcs, func(prim *ir.Prim) {
		if prim.Site.Kind == ir.TraceScope {
			reached[prim.Site.Place.String()] = true
		}
	})
	return reached
}

func (m *model) describeScope(scope ir.Scope, cited citations, terms *glossary) {
	m.file(scope.Place.File).Scopes[placeKey(scope.Place)] = wordingOf(scope.Name, scope.About)
	for _, v := range scope.Variables {
		described := variable{wording: wordingOf("", v.About), Scope: scope.Place.String()}
		groups := 0
		var add func([]ir.Exception, int)
		add = func(exceptions []ir.Exception, over int) {
			for _, exception := range exceptions {
				groups++
				for _, d := range exception.Definitions {
					cited.add(d.Place)
					condition, consequence := excerpt.OneLine(d.Condition), excerpt.OneLine(d.Consequence)
					named := terms.namedIn(condition+" "+consequence, d.Place.File, d.Place.Line)
					described.Rules = append(described.Rules, rule{d.Place.File, placeKey(d.Place), groups, over, condition, consequence, named})
				}
				add(exception.Exceptions, groups)
			}
		}
		add(v.Exceptions, 0)
		m.file(v.Place.File).Variables[placeKey(v.Place)+" "+v.Name] = described
	}
}
