package symbolic

import (
	"slices"

	sl "catala/frontend/scopelang"
	"catala/prove/internal/smt"
)

// assumption is an assertion that reads only what a caller can give.
type assumption struct {
	holds *smt.Term
	from  int // the first step at which the context variables that it reads have their values
	step  int
}

// isAssumption reports whether an assertion reads only inputs and context variables.
func isAssumption(a *sl.Assertion) bool {
	return !slices.ContainsFunc(a.Reads, func(r *sl.Read) bool { return !r.State.Var.IsGiven() || !r.State.IsFirst() })
}

func (m *machine) assume(assertion *sl.Assertion, ready map[*sl.State]int, failures []Failure) {
	a := assumption{holds: m.True, step: m.step - 1}
	for _, read := range assertion.Reads {
		a.from = max(a.from, ready[read.State])
	}
	for _, f := range failures {
		if f.real {
			a.holds = m.And(a.holds, m.Not(f.when))
		}
	}
	m.assumptions = append(m.assumptions, a)
}

// assumed is what a step may take for granted. An assertion relies only on those before it.
func (r *Run) assumed(step int) *smt.Term {
	all := r.True
	for _, a := range r.assumptions {
		if step >= a.from && (step < r.assertions || step > a.step) {
			all = r.And(all, a.holds)
		}
	}
	return all
}

// Assumptions holds of the inputs that meet every assumption.
func (r *Run) Assumptions() *smt.Term {
	all := r.True
	for _, a := range r.assumptions {
		all = r.And(all, a.holds)
	}
	return all
}

// Question is a way to ask whether a run can meet some of its failures.
type Question struct {
	Wanted func(Failure) bool
	// Assuming keeps to the inputs that meet the scope's assumptions.
	Assuming bool
	// Avoided, if set, picks by their index the other failures that must not come first.
	Avoided func(index int) bool
}

// Formula holds if the run meets one of the wanted failures.
func (r *Run) Formula(q Question) *smt.Term {
	met, alive := r.False, r.True
	for i, f := range r.Failures {
		switch wanted := q.Wanted(f); {
		case wanted && q.Assuming:
			met = r.Or(met, r.And(r.assumed(f.step), alive, f.when))
		case wanted:
			met = r.Or(met, r.And(alive, f.when))
		case f.real && q.Avoided != nil && q.Avoided(i):
			alive = r.And(alive, r.Not(f.when))
		}
	}
	return met
}

// First is the first wanted failure whose condition holds under a model.
func (r *Run) First(model smt.Model, wanted func(Failure) bool) (f Failure, ok bool) {
	values := model.Values()
	for _, f := range r.Failures {
		if wanted(f) && values.Holds(f.when) {
			return f, true
		}
	}
	return f, false
}

// Met lists by their index the failures whose condition holds under a model, up to the first
// wanted one. Only the first of them happens.
func (r *Run) Met(model smt.Model, wanted func(Failure) bool) (met []int) {
	values := model.Values()
	for i, f := range r.Failures {
		if values.Holds(f.when) {
			if met = append(met, i); wanted(f) {
				break
			}
		}
	}
	return met
}
