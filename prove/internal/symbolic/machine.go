package symbolic

import (
	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// machine evaluates the default calculus along all its paths at once. A value never depends on
// the path: only a failure does.
type machine struct {
	*Run
	context
	program   *Program
	constants map[*ir.Func]value
	step      int
	fuel      int
	names     map[string]string
	named     int

	longestRange int // that is written out
}

// context is what holds of the code being evaluated.
type context struct {
	path  *smt.Term // the branches taken
	owner *ir.Var   // the step whose code it is
	// subject, in a run apart, is the step of the scope that is being evaluated.
	subject *ir.Var
	// supposed is set in code that is tried on any values: a function on any arguments, a loop
	// on any element. A failure there is one that may happen, and says nothing of what follows.
	supposed *stretch
	depth    int  // of the loops over open lists
	muted    bool // the code has been evaluated before, and its failures are known
}

// stretch is code in which each failure of the owner rules out those after it.
type stretch struct {
	owner    *ir.Var
	alive    *smt.Term
	happened bool // its failures are nonetheless real
}

// env is the variables in scope.
type env struct {
	variable *ir.Var
	value    value
	outer    *env
}

func (e *env) with(v *ir.Var, bound value) *env { return &env{v, bound, e} }

func (e *env) withAll(vars []*ir.Var, values []value) *env {
	for i, v := range vars {
		e = e.with(v, values[i])
	}
	return e
}

// maxSteps bounds a run, since calls and loops are written out.
const maxSteps = 5_000_000

type exhausted struct{}

func (m *machine) spend(steps int) {
	if m.fuel -= steps; m.fuel < 0 {
		panic(exhausted{})
	}
}

// fail records that the run stops here if cond holds.
func (m *machine) fail(kind string, site *ir.Site, cond *smt.Term, rivals ...source) {
	when := m.And(m.path, cond)
	if m.muted || when.IsFalse() {
		return
	}
	f := Failure{Kind: kind, Site: site, Owner: m.owner, when: when, step: m.step, real: true, rivals: rivals}
	if s := m.supposed; s != nil {
		f.when, f.real = m.And(s.alive, when), s.happened
		if m.owner == s.owner {
			s.alive = m.And(s.alive, m.Not(when))
		}
	}
	m.Failures = append(m.Failures, f)
}

// under evaluates code that runs only if cond holds.
func (m *machine) under(cond *smt.Term, code func() value) value {
	if cond.IsFalse() {
		return nil
	}
	outer := m.path
	m.path = m.And(outer, cond)
	result := code()
	m.path = outer
	return result
}

func (m *machine) branch(cond *smt.Term, yes, no func() value) value {
	return m.merge(cond, m.under(cond, yes), m.under(m.Not(cond), no))
}

// suppose evaluates code that may or may not run.
func (m *machine) suppose(code func() value) value {
	outer := m.supposed
	m.supposed = &stretch{owner: m.owner, alive: m.True}
	if outer != nil {
		m.supposed.alive = outer.alive
	}
	result := code()
	m.supposed = outer
	return result
}

// on evaluates code for the step that owns it.
func (m *machine) on(owner *ir.Var, code func() value) value {
	outer := m.owner
	m.owner = owner
	result := code()
	m.owner = outer
	return result
}
