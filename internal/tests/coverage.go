package tests

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"catala/frontend/scopelang"
	"catala/internal/engine"
	"catala/internal/outline"
	"catala/middle"
	"catala/middle/ir"
)

// Coverage tells how often the tests took each definition of the law, that is, evaluated its
// consequence. The definitions of #[test] scopes are left out.
type Coverage struct {
	Definitions []*Definition // by file and line
}

// Definition is a definition or a rule.
type Definition struct {
	Place           ir.Place
	Scope, Variable string
	Condition       string
	Taken           int
}

type spot struct {
	file         *outline.File
	line, column int
}

type traceNode struct {
	Kind     string
	Position struct {
		File         string
		Line, Column int
	}
	Children []traceNode
}

// cover runs the tests once more, traced, in the interpreter.
func (s *suite) cover() (*Coverage, error) {
	// A module that no test uses is what coverage is there to show.
	var untested []*scopelang.Scope
	for _, root := range s.roots {
		if module, _ := s.workspace.Session.Load(root.Path); module != nil {
			untested = append(untested, module.Scopes...)
		}
	}
	coverage := new(Coverage)
	all := s.compile(s.runnable(), untested, middle.Options{Law: true, NoOptimise: true})
	if all.program == nil {
		return coverage, nil
	}

	files := map[string]*outline.File{} // one file may be reached by several paths
	spotOf := func(file string, line, column int) spot {
		if files[file] == nil {
			files[file] = s.outline.Add(file)[0]
		}
		return spot{files[file], line, column}
	}
	definitions := map[spot]*Definition{}
	eachDefinition(all.program.Law, func(d *Definition) {
		if at := spotOf(d.Place.File, d.Place.Line, d.Place.Column); definitions[at] == nil {
			d.Place.File, definitions[at] = at.file.Path, d
			coverage.Definitions = append(coverage.Definitions, d)
		}
	})
	slices.SortFunc(coverage.Definitions, func(a, b *Definition) int {
		return cmp.Or(cmp.Compare(a.Place.File, b.Place.File), a.Place.Line-b.Place.Line, a.Place.Column-b.Place.Column)
	})

	var count func([]traceNode)
	count = func(nodes []traceNode) {
		for _, n := range nodes {
			if n.Kind == ir.TraceTaken {
				if d := definitions[spotOf(n.Position.File, n.Position.Line, n.Position.Column)]; d != nil {
					d.Taken++
				}
			}
			count(n.Children)
		}
	}
	tests := all.without(all.program.Missing(engine.Interpreter), func(*test, []string) {})
	return coverage, s.compile(tests, nil, middle.Options{Trace: true, Interpreter: true}).trace(count)
}

// trace runs the tests of a traced program, and hands over each trace.
func (b *batch) trace(visit func([]traceNode)) error {
	if b.program == nil {
		return nil
	}
	machine, err := b.program.Start(engine.Interpreter)
	if err != nil {
		return err
	}
	defer machine.Close()
	worker := machine.NewWorker()
	defer worker.Close()
	for _, t := range b.tests {
		for _, scope := range t.scopes {
			if b.program.Check(b.entries[scope], t.input, false) != nil {
				continue
			}
			answer, err := engine.Call(worker, b.entries[scope], t.input)
			var nodes []traceNode
			if err == nil && len(answer.Trace) > 0 {
				err = json.Unmarshal(answer.Trace, &nodes)
			}
			if err != nil {
				return fmt.Errorf("tracing %s: %w", t.Title(), err)
			}
			visit(nodes)
		}
	}
	return nil
}

func eachDefinition(law *ir.Law, visit func(*Definition)) {
	for _, scope := range law.Scopes {
		if _, isTest := scope.Attr("test"); isTest {
			continue
		}
		for _, variable := range scope.Variables {
			for groups := slices.Clone(variable.Exceptions); len(groups) > 0; groups = append(groups[1:], groups[0].Exceptions...) {
				for _, d := range groups[0].Definitions {
					visit(&Definition{Place: d.Place, Scope: scope.Name, Variable: variable.Name, Condition: d.Condition})
				}
			}
		}
	}
}

// Article is the definitions that stand together under one heading.
type Article struct {
	File     string
	Headings []string
	Total    int
	Missed   []*Definition
}

// Articles groups the definitions, in the order of the text.
func (c *Coverage) Articles() []*Article {
	var articles []*Article
	var last *Article
	for _, d := range c.Definitions {
		if last == nil || last.File != d.Place.File || !slices.Equal(last.Headings, d.Place.Headings) {
			last = &Article{File: d.Place.File, Headings: d.Place.Headings}
			articles = append(articles, last)
		}
		if last.Total++; d.Taken == 0 {
			last.Missed = append(last.Missed, d)
		}
	}
	return articles
}

// LCOV is the coverage as a tracefile, with a line for the head of each definition.
func (c *Coverage) LCOV() []byte {
	var out bytes.Buffer
	for rest := c.Definitions; len(rest) > 0; {
		file, found, hit := rest[0].Place.File, 0, 0
		fmt.Fprintf(&out, "TN:\nSF:%s\n", file)
		for len(rest) > 0 && rest[0].Place.File == file {
			// A line counts as taken only if all of its definitions were.
			line, taken := rest[0].Place.Line, rest[0].Taken
			for ; len(rest) > 0 && rest[0].Place.File == file && rest[0].Place.Line == line; rest = rest[1:] {
				taken = min(taken, rest[0].Taken)
			}
			fmt.Fprintf(&out, "DA:%d,%d\n", line, taken)
			found, hit = found+1, hit+min(taken, 1)
		}
		fmt.Fprintf(&out, "LF:%d\nLH:%d\nend_of_record\n", found, hit)
	}
	return out.Bytes()
}
