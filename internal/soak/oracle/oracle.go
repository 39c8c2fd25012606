// Package oracle says what a program of the default calculus means, in the two ways of the paper
// "Catala: A Programming Language for the Law": by its reduction rules (section 4.2), and by its
// translation to exceptions (section 4.3).
//
// It is written to be read beside the paper, with no regard for speed, and shares no code with
// the passes or the runtimes that it judges. The paper has only booleans and functions; the other
// nodes of package ir are evaluated left to right, and every failure is fatal, as a conflict is.
package oracle

import (
	"catala/middle/ir"
)

// Outcome is the output of a run in JSON, or else the kind of its failure.
type Outcome struct {
	Output  string
	Failure string
	// Hasty marks a Conflict that was raised before all the exceptions were evaluated. The
	// translation does that and the reduction rules do not, so they may meet another failure first.
	Hasty bool
}

// TooLarge is the Failure of a run that the oracle gave up: its numbers, lists or steps are too many.
const TooLarge = "TooLarge"

const (
	maxBits   = 4000
	maxLength = 300
	maxSteps  = 30_000
)

// term is a node with its sub-terms, in the order of ir.Children. The node's own are not read.
type term struct {
	node  ir.Expr
	parts []*term
	// A value is closed and cannot be reduced. The errors are kept apart from values.
	value bool
	// call stands for the body of a function in the translation to exceptions.
	call func(args ...*term) *term
}

var empty = &term{node: &ir.Empty{}}

func failure(kind string) *term { return &term{node: &ir.Fail{Site: &ir.Site{Kind: kind}}} }

// failed is the kind of a fatal error, or "".
func (t *term) failed() string {
	if fail, ok := t.node.(*ir.Fail); ok {
		return fail.Site.Kind
	}
	return ""
}

func valueOf(node ir.Expr, parts ...*term) *term { return &term{node: node, parts: parts, value: true} }

func boolean(b bool) *term { return valueOf(&ir.Lit{Bool: b}) }
func absent() *term        { return valueOf(&ir.Inject{Case: ir.Absent}) }
func present(v *term) *term {
	return valueOf(&ir.Inject{Case: ir.Present}, v)
}

func (t *term) lit() *ir.Lit { return t.node.(*ir.Lit) }
func (t *term) caseOf() int  { return t.node.(*ir.Inject).Case }

// content is that of a case, which is the unit if it has none.
func (t *term) content() *term {
	if len(t.parts) == 0 {
		return valueOf(&ir.Lit{})
	}
	return t.parts[0]
}

// Oracle runs the entries of programs at the stage "default". The zero Oracle is ready to use.
type Oracle struct{ bodies map[*ir.Func]*term }

func (o *Oracle) body(f *ir.Func) *term {
	if o.bodies == nil {
		o.bodies = map[*ir.Func]*term{}
	}
	if o.bodies[f] == nil {
		o.bodies[f] = termOf(f.Body)
	}
	return o.bodies[f]
}

func termOf(e ir.Expr) *term {
	switch e.(type) {
	case *ir.Empty:
		return empty
	case *ir.Lit:
		return valueOf(e)
	}
	t := &term{node: e}
	ir.Children(e, func(child *ir.Expr) { t.parts = append(t.parts, termOf(*child)) })
	return t
}

// start is the call of an entry on an input.
func start(entry *ir.Entry, input []byte) *term {
	return &term{node: &ir.Call{Func: entry.Func}, parts: readInput(entry.Input, input)}
}

func outcome(result *term, t *ir.Type) Outcome {
	if kind := result.failed(); kind != "" {
		return Outcome{Failure: kind}
	}
	return Outcome{Output: write(result, t)}
}
