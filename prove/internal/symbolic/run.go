// Package symbolic runs a scope of the default calculus on unknown inputs, and gives the
// condition of each failure as a formula.
//
// Structures, enumerations, dates and lists are taken apart into numbers and booleans, calls
// are written out, and both branches of a choice are evaluated and merged. The operations are
// those of middle/ir, exactly. Only a list of any length is approximated, in one of two ways:
// left open, which loses no run and so can prove; or bounded, which adds none and so can refute.
package symbolic

import (
	"errors"

	sl "catala/frontend/scopelang"
	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// Mode says what a run stands for.
type Mode struct {
	// Apart evaluates each step by itself, on any values of the variables that it reads.
	Apart bool
	// Open lets lists have any length. Otherwise an unknown one has up to Length elements.
	Open   bool
	Length int
}

// replayable reports whether a model of the run is an input that the interpreter can run.
func (mode Mode) replayable() bool { return !mode.Apart && !mode.Open }

// Run is all that a scope may do.
type Run struct {
	*smt.Builder
	// Failures are in the order in which the scope would meet them.
	Failures []Failure
	// Inexact is set if a list was left open, or bounded.
	Inexact bool
	// Gap says why some inputs are left out of a run to replay, or is "".
	Gap string

	mode        Mode
	assumptions []assumption
	assertions  int // the step of the first assertion
	inputs      []input
	output      value
}

// Failure is a place at which a run may stop.
type Failure struct {
	Kind  string
	Site  *ir.Site
	Owner *ir.Var // of the Subject in whose code it is, or whose code called a function with it

	when   *smt.Term // given that nothing has failed before
	step   int       // of the scope that was run
	real   bool      // the run does stop when it holds
	rivals []source  // of a Conflict
}

// Rivals lists the definitions that are in Conflict under a model.
func (f Failure) Rivals(model smt.Model) (definitions []*ir.Site) {
	values := model.Values()
	for _, rival := range f.rivals {
		if values.Holds(rival.when) {
			definitions = append(definitions, rival.definition)
		}
	}
	return definitions
}

// The reasons for which a scope cannot be run.
var (
	ErrTooLarge = errors.New("its calls and loops are too large to write out")
	ErrNoJSON   = errors.New("an input holds a function, a location or an external value, so none can be replayed")
)

// Evaluate runs a scope. If that is too large, its ranges of integers are taken as unknown lists are.
func (p *Program) Evaluate(scope *sl.Scope, mode Mode) (*Run, error) {
	run, err := p.evaluate(scope, mode, maxSlots)
	if errors.Is(err, ErrTooLarge) {
		return p.evaluate(scope, mode, mode.Length)
	}
	return run, err
}

func (p *Program) evaluate(scope *sl.Scope, mode Mode, longestRange int) (run *Run, err error) {
	defer func() {
		if cause := recover(); cause == (exhausted{}) {
			run, err = nil, ErrTooLarge
		} else if cause != nil {
			panic(cause)
		}
	}()
	m, f := newMachine(p, mode), p.Scopes[scope]
	m.longestRange = longestRange
	in, err := m.give(scope, f.Params)
	if err != nil {
		return nil, err
	}
	// As on every engine, the constants come first, whether or not they are then read.
	m.step = -1 // no assumption serves them, since other scopes share them
	for _, used := range reach(f) {
		if owner := p.constants[used]; owner != nil {
			m.constants[used] = m.own(owner, used.Body, nil)
		}
	}
	m.step = 0
	ready, rest := map[*sl.State]int{}, f.Body
	for let := range lets(f.Body) {
		rest = let.Body
		step, before := p.Steps[let.Var], len(m.Failures)
		in = in.with(let.Var, m.run(let, in))
		if m.step++; step.Assertion == nil {
			ready[step.State], m.assertions = m.step, m.step
		} else if isAssumption(step.Assertion) {
			m.assume(step.Assertion, ready, m.Failures[before:])
		}
	}
	m.output = m.eval(rest, in)
	return m.Run, nil
}

func newMachine(p *Program, mode Mode) *machine {
	m := &machine{
		Run: &Run{Builder: smt.NewBuilder(), mode: mode}, program: p,
		constants: map[*ir.Func]value{}, names: map[string]string{}, fuel: maxSteps,
	}
	m.path = m.True
	return m
}

// run evaluates a step of the scope itself. Apart, the later steps do not see its value.
func (m *machine) run(let *ir.Let, in *env) value {
	step := m.program.Steps[let.Var]
	if !m.mode.Apart || step.State == nil {
		return m.own(let.Var, let.Value, in)
	}
	if step.State.Var.Role != sl.SubScope {
		m.own(let.Var, let.Value, in)
	} else {
		for argument := range lets(let.Value) {
			m.own(argument.Var, argument.Value, in)
		}
	}
	return m.free(step.State.String(), let.Var.T)
}

func (m *machine) own(owner *ir.Var, e ir.Expr, in *env) value {
	if m.mode.Apart {
		m.subject, m.supposed = owner, &stretch{owner: owner, alive: m.True, happened: true}
	}
	return m.on(owner, func() value { return m.eval(e, in) })
}
