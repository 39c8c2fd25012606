package prove

import (
	"slices"
	"sync"
	"time"

	"catala/frontend/scopelang"
	"catala/interp"
	"catala/middle"
	"catala/middle/ir"
	"catala/prove/internal/smt"
	"catala/prove/internal/symbolic"
)

// faults are the kinds of failure that we look for.
func faults() []string { return []string{ir.NoValue, ir.Conflict, ir.DivisionByZero} }

// prover holds what the verdicts on one program share. All that is costly is made on first use.
type prover struct {
	program *symbolic.Program
	scopes  []*scope // callers first
	length  int
	limit   time.Duration
	check   func(*smt.Term) (smt.Status, smt.Model)
}

type evaluation func() (*symbolic.Run, error)

// scope is a scope whose variables get verdicts.
type scope struct {
	*scopelang.Scope
	// open and bounded run its steps apart.
	open, bounded evaluation
	// contradictory reports whether no input meets its assumptions.
	contradictory func() bool
	entries       []*entry // that reach it, its own first
}

// entry is a scope whose inputs are searched.
type entry struct {
	*scope
	signature *ir.Entry
	// anyInput and shortInput run it whole.
	anyInput, shortInput evaluation
	call                 func(input []byte) interp.Answer
}

// replay gives up on a run that passes the limit. The interpreter cannot be stopped, so that run
// is left to end by itself.
func (e *entry) replay(input []byte, limit time.Duration) (answer interp.Answer, ended bool) {
	done := make(chan any, 2)
	go func() {
		defer func() { done <- recover() }()
		done <- e.call(input)
	}()
	select {
	case outcome := <-done:
		if answer, ended = outcome.(interp.Answer); !ended {
			panic(outcome)
		}
	case <-time.After(limit):
	}
	return answer, ended
}

// subject is what gets a verdict.
type subject struct {
	symbolic.Subject
	scope *scope
}

// isFault picks the failures that count against a subject.
func (s subject) isFault(f symbolic.Failure) bool {
	return f.Owner == s.Owner && slices.Contains(faults(), f.Kind)
}

func newProver(options Options, check func(*smt.Term) (smt.Status, smt.Model)) *prover {
	scopes := options.Entries
	p := &prover{program: symbolic.NewProgram(scopes), length: options.ListLength, limit: options.Timeout, check: check}
	compiled := sync.OnceValue(func() *ir.Program { return middle.Compile(scopes, middle.Options{}) })
	machine := sync.OnceValue(func() *interp.Machine { return interp.New(compiled()) })
	known := map[*scopelang.Scope]*scope{}
	for i, root := range scopes {
		e := &entry{
			signature:  p.program.Entries[i],
			anyInput:   p.evaluation(root, symbolic.Mode{Open: true}),
			shortInput: p.evaluation(root, symbolic.Mode{Length: p.length}),
			call:       func(input []byte) interp.Answer { return machine().Call(compiled().Entries[i], input) },
		}
		for _, reached := range slices.Backward(p.program.Reach(root)) {
			if known[reached] == nil {
				known[reached] = p.newScope(reached)
			}
			if s := known[reached]; reached == root {
				e.scope, s.entries = s, slices.Insert(s.entries, 0, e)
			} else {
				s.entries = append(s.entries, e)
			}
		}
	}
	return p
}

func (p *prover) evaluation(s *scopelang.Scope, mode symbolic.Mode) evaluation {
	return sync.OnceValues(func() (*symbolic.Run, error) { return p.program.Evaluate(s, mode) })
}

func (p *prover) newScope(of *scopelang.Scope) *scope {
	s := &scope{
		Scope:   of,
		open:    p.evaluation(of, symbolic.Mode{Apart: true, Open: true}),
		bounded: p.evaluation(of, symbolic.Mode{Apart: true, Length: p.length}),
	}
	s.contradictory = sync.OnceValue(func() bool {
		run, err := s.open()
		return err == nil && p.status(run.Assumptions()) == smt.Unsatisfiable
	})
	p.scopes = append(p.scopes, s)
	return s
}

func (p *prover) status(formula *smt.Term) smt.Status {
	status, _ := p.check(formula)
	return status
}

// subjects lists the variables, and the assertions and constants that may have a fault.
func (p *prover) subjects() (all []subject) {
	seen := map[*ir.Var]bool{}
	for _, s := range p.scopes {
		run, err := s.open()
		for _, of := range p.program.Subjects(s.Scope) {
			candidate := subject{of, s}
			if !seen[of.Owner] && (of.Rules != nil || err != nil || slices.ContainsFunc(run.Failures, candidate.isFault)) {
				all = append(all, candidate)
			}
			seen[of.Owner] = true
		}
	}
	return all
}
