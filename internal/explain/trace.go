package explain

import (
	"encoding/json"
	"fmt"
	"strings"

	"catala/internal/show"
	"catala/middle/ir"
)

// node is a node of a trace (docs/json.md).
type node struct {
	Kind string `json:"kind"`
	value
	Position ir.Place `json:"position"`
	Children []*node  `json:"children"`
}

// spot identifies what is written at a place. The arguments of a function or of a sub-scope
// share their place, so the name is a part of it.
type spot struct {
	file         string
	line, column int
	name         string
}

func spotOf(at ir.Place, name string) spot { return spot{at.File, at.Line, at.Column, name} }

// readTrace parses a trace, and gives each value the type that it has in the program.
func readTrace(program *ir.Program, trace []byte) (nodes []*node, err error) {
	if len(trace) == 0 {
		return nil, nil
	}
	if err := json.Unmarshal(trace, &nodes); err != nil {
		return nil, fmt.Errorf("the trace is garbled: %w", err)
	}
	types := map[spot]*ir.Type{}
	for _, f := range program.Funcs {
		if f.Body == nil {
			continue
		}
		ir.Walk(f.Body, func(e ir.Expr) {
			if p, ok := e.(*ir.Prim); ok && (p.Op == ir.OpTraceClose || p.Op == ir.OpTraceNote) {
				types[spotOf(p.Site.Place, p.Site.Kind+" "+p.Site.Message)] = p.Type()
			}
		})
	}
	walk(nodes, func(n *node) { n.t = types[spotOf(n.Position, n.Kind+" "+n.Name)] })
	return nodes, nil
}

// result is the value of a node, without the option that surrounds the override of a context
// variable. It has no JSON if the override leaves the variable alone.
func (n *node) result() value {
	if n.JSON == nil || n.t == nil || n.t.Kind != ir.Option || !strings.Contains(n.Name, ".") {
		return n.value
	}
	for _, child := range n.Children {
		if child.Kind == ir.TraceTaken {
			return child.value
		}
	}
	return value{}
}

func walk(nodes []*node, visit func(*node)) {
	for _, n := range nodes {
		visit(n)
		walk(n.Children, visit)
	}
}

// Log is the paper's log of a traced run: each scope and function called, each definition taken
// and each value defined, in the order of evaluation. It needs no Law.
func Log(program *ir.Program, trace []byte, language string) (string, error) {
	nodes, err := readTrace(program, trace)
	l := logger{words: wordingOf(language)}
	l.nodes(nodes, 0)
	return l.String(), err
}

type logger struct {
	strings.Builder
	words *wording
}

func (l *logger) line(depth int, parts ...string) {
	l.WriteString("[LOG] " + strings.Repeat("  ", depth) + printable(strings.Join(parts, " ")) + "\n")
}

func (l *logger) nodes(nodes []*node, depth int) {
	for _, n := range nodes {
		switch n.Name = show.Variable(n.Name, l.words.language); n.Kind {
		case ir.TraceScope, ir.TraceCall:
			l.line(depth, "→", n.Name)
			if l.nodes(n.Children, depth+1); n.result().JSON != nil && n.Kind == ir.TraceCall {
				l.line(depth, "←", n.Name, "=", n.result().shown(l.words.language))
			} else if n.JSON != nil {
				l.line(depth, "←", n.Name)
			}
		case ir.TraceTaken:
			l.line(depth, "☛", n.Name, l.words.by, citation(nil, n.Position))
			l.nodes(n.Children, depth)
		case ir.TraceVariable, ir.TraceInput, ir.TraceArgument:
			// A context variable that was given has said its value already.
			repeated := len(n.Children) == 1 && n.Children[0].Kind == ir.TraceInput
			if l.nodes(n.Children, depth); n.result().JSON != nil && !repeated {
				l.line(depth, "≔", n.Name, "=", n.result().shown(l.words.language))
			}
		default:
			l.nodes(n.Children, depth)
		}
	}
}
