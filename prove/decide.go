package prove

import (
	"fmt"
	"slices"

	"catala/diag"
	"catala/middle/ir"
	"catala/prove/internal/smt"
	"catala/prove/internal/symbolic"
)

// decide gives a subject its verdict.
func (p *prover) decide(s subject) Result {
	r := Result{Scope: s.scope.Name, Variable: s.Name, Position: s.Pos.Place(), Verdict: Unknown}
	run, err := s.scope.open()
	if err != nil {
		r.Reason = "the scope is not supported: " + err.Error()
		return r
	}
	bare := run.Formula(symbolic.Question{Wanted: s.isFault})
	status := p.status(bare)
	if assuming := run.Formula(symbolic.Question{Wanted: s.isFault, Assuming: true}); status != smt.Unsatisfiable && assuming != bare {
		status = p.status(assuming)
		r.Assumed = status == smt.Unsatisfiable
	}
	switch {
	case r.Assumed && s.scope.contradictory():
		r.Assumed, r.Reason = false, "no input meets the assumptions of `"+s.scope.Name+"`, so they would prove anything"
		return r
	case status == smt.Unsatisfiable && (!r.Assumed || p.callersComply(s)):
		r.Verdict = Proved
		return r
	}

	found := p.search(s)
	switch {
	case found.witness != nil:
		r.Verdict, r.Witness, r.Faults, r.Involved = Reachable, found.witness, []string{found.failure.Kind}, found.failure.involved()
	case r.Assumed && found.doubt <= shielded:
		r.Verdict = Proved // the search was complete, where callersComply ran out of time
		return r
	case r.Assumed:
		r.Reason, r.Bounded = "it rests on assumptions of `"+s.scope.Name+"` that a caller may break; "+found.reason, found.doubt == shortLists
	default:
		p.lookApart(s, run, status, &r)
		if r.Verdict == Latent {
			r.Reason, r.Bounded = found.reason, found.doubt == shortLists
		}
	}
	r.Assumed = false
	return r
}

// callersComply reports whether a proof under a scope's assumptions holds where it is called.
// Its assertions run after its variables, so they do not shield them from a careless caller.
func (p *prover) callersComply(s subject) bool {
	return !slices.ContainsFunc(s.scope.entries, func(e *entry) bool { return e.scope != s.scope && !p.neverFrom(e, s) })
}

// neverFrom reports whether it is proved that no input of an entry leads to a subject's fault.
func (p *prover) neverFrom(e *entry, s subject) bool {
	run, err := e.anyInput()
	if err != nil || e.contradictory() {
		return false
	}
	q := symbolic.Question{Wanted: s.isFault, Assuming: true}
	status := p.status(run.Formula(q))
	if status == smt.Satisfiable {
		q.Avoided = func(int) bool { return true }
		status = p.status(run.Formula(q))
	}
	return status == smt.Unsatisfiable
}

// lookApart makes a result Latent if the subject has a fault for some values of what it reads.
// The open run was given the status; but its lists are rough, so a fault of its may be none.
func (p *prover) lookApart(s subject, run *symbolic.Run, status smt.Status, r *Result) {
	if !run.Inexact && status != smt.Satisfiable {
		r.Reason = p.undecided(status)
		return
	}
	run, err := s.scope.bounded()
	if err != nil {
		r.Reason = "the scope is not supported: " + err.Error()
		return
	}
	for _, kind := range faults() {
		wanted := func(f symbolic.Failure) bool { return s.isFault(f) && f.Kind == kind }
		formula := run.Formula(symbolic.Question{Wanted: wanted, Assuming: true})
		switch found, model := p.check(formula); {
		case found == smt.Unsatisfiable:
		case found != smt.Satisfiable:
			r.Reason = p.undecided(found)
		case model == nil:
			r.Reason = irrational
		default:
			if r.Verdict != Latent {
				if _, ordinary := p.check(run.Ordinary(formula)); ordinary != nil {
					model = ordinary
				}
				model = run.Simplest(formula, model)
				r.Verdict, r.Values = Latent, run.Read(run.Formula(symbolic.Question{Wanted: wanted}), model)
			}
			r.Faults = append(r.Faults, kind)
			if f, ok := run.First(model, wanted); ok {
				r.involve(f, model)
			}
		}
	}
	if r.Verdict == Unknown && r.Reason == "" {
		r.Reason, r.Bounded = p.bounded("it has no fault"), true
	}
}

const irrational = "the solver's values are not fractions"

func (p *prover) undecided(status smt.Status) string {
	if status == smt.TimedOut {
		return fmt.Sprintf("the solver timed out after %v", p.limit)
	}
	return "the solver gave up, as it may on a product or a ratio of unknowns"
}

func (p *prover) bounded(finding string) string {
	return fmt.Sprintf("bounded: %s with lists of length up to %d", finding, p.length)
}

// involve adds the places behind a failure, as the interpreter would cite them.
func (r *Result) involve(f symbolic.Failure, model smt.Model) {
	sites := []*ir.Site{f.Site}
	if f.Kind != ir.DivisionByZero {
		sites = slices.Concat(f.Site.Related, f.Rivals(model))
	}
	for _, site := range sites {
		if !slices.ContainsFunc(r.Involved, func(place diag.Place) bool { return samePlace(place, site.Place) }) {
			r.Involved = append(r.Involved, site.Place)
		}
	}
}

func samePlace(a, b diag.Place) bool {
	return a.File == b.File && a.Line == b.Line && a.Column == b.Column
}
