// Package prove looks for the gaps and conflicts of a law, and for its divisions by zero.
//
// Each variable is asked two questions, which Z3 answers. Can its definitions fail, for any
// values of the variables that they read? If not, it is proved, however the rest of the program
// changes. If they can, does an input of a scope lead there? The solver's input then counts only
// once the interpreter has run it to that very failure.
package prove

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"
	"runtime/debug"
	"slices"
	"sync"
	"time"

	"catala/diag"
	"catala/frontend/scopelang"
	"catala/prove/internal/smt"
	"catala/prove/internal/symbolic"
)

// Verdict is what is known of a variable.
type Verdict string

// The verdicts.
const (
	// Proved has no fault on any input that meets the assumptions.
	Proved Verdict = "Proved"
	// Reachable has a fault on an input that the interpreter has run.
	Reachable Verdict = "Reachable"
	// Latent has a fault for some values of what it reads, to which no input was found to lead.
	Latent Verdict = "Latent"
	// Unknown is none of those.
	Unknown Verdict = "Unknown"
)

// Result is the verdict on a variable. An assertion or a constant that may divide by zero has one too.
type Result struct {
	Scope    string     `json:"scope"`
	Variable string     `json:"variable"`
	Position diag.Place `json:"position"`
	Verdict  Verdict    `json:"verdict"`
	// Assumed marks a proof that rests on assumptions.
	Assumed bool `json:"assumed,omitempty"`
	// Faults are the kinds of failure that were found: NoValue, Conflict, DivisionByZero.
	Faults []string `json:"faults,omitempty"`
	// Involved are the definitions, or the divisor, behind those faults.
	Involved []diag.Place `json:"involved,omitempty"`
	Witness  *Witness     `json:"witness,omitempty"`
	// Values, for a Latent verdict, are values of what the variable reads that give its first fault.
	Values json.RawMessage `json:"values,omitempty"`
	// Reason says why a Latent verdict has no input, or why a verdict is Unknown.
	Reason string `json:"reason,omitempty"`
	// Bounded marks a search that found nothing, but tried only short lists.
	Bounded bool `json:"bounded,omitempty"`
}

// Witness is an input of a scope, and the failure that the interpreter gave for it.
type Witness struct {
	File    string          `json:"file"`
	Scope   string          `json:"scope"`
	Input   json.RawMessage `json:"input"`
	Message string          `json:"message"`

	entry *entry
}

// Options say what is searched, and how far. Each number must be positive.
type Options struct {
	// Entries are the scopes whose inputs anyone may choose. By default they are the modules'
	// public scopes, and the others that these never call.
	Entries    []*scopelang.Scope
	Timeout    time.Duration // of each question to the solver
	ListLength int           // the most elements in a list of an input that is searched for
	Jobs       int           // how many questions are asked at once
	// Progress, if set, is called at the start and after each verdict, never twice at once.
	Progress func(done, total int)
}

// ErrSolver is wrapped by the error for a Z3 that is missing, or that does not work.
var ErrSolver = errors.New("proofs need the Z3 solver")

// defaultEntries counts tests only where there is nothing else.
func defaultEntries(modules []*scopelang.Module) []*scopelang.Scope {
	var all, public []*scopelang.Scope
	for _, module := range modules {
		all, public = append(all, module.Scopes...), append(public, module.PublicScopes()...)
	}
	if len(public) == 0 {
		return all
	}
	program := symbolic.NewProgram(public)
	return slices.DeleteFunc(all, func(scope *scopelang.Scope) bool {
		return scope.IsTest() || program.Scopes[scope] != nil && !slices.Contains(public, scope)
	})
}

// Modules gives a verdict to each variable of the entries, and of the scopes that they call. The
// modules come from one session.
func Modules(ctx context.Context, modules []*scopelang.Module, options Options) ([]Result, error) {
	if options.Timeout <= 0 || options.ListLength <= 0 || options.Jobs <= 0 {
		return nil, errors.New("prove: Timeout, ListLength and Jobs must be positive")
	}
	z3, err := exec.LookPath("z3")
	if err != nil {
		return nil, fmt.Errorf("%w, and there is no `z3` on the PATH", ErrSolver)
	}
	if len(options.Entries) == 0 {
		options.Entries = defaultEntries(modules)
	}
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	solver := smt.Solver{Path: z3, Limit: options.Timeout}
	p := newProver(options, func(formula *smt.Term) (smt.Status, smt.Model) {
		status, model, err := solver.Check(ctx, formula)
		if err != nil {
			stop(fmt.Errorf("%w, and %w", ErrSolver, err))
		}
		return status, model
	})

	subjects := p.subjects()
	results := make([]Result, len(subjects))
	var (
		workers    sync.WaitGroup
		mutex      sync.Mutex
		next, done int
		bug        string
	)
	// take gives the next subject, and counts the last one.
	take := func(finished int) int {
		mutex.Lock()
		defer mutex.Unlock()
		if done += finished; options.Progress != nil {
			options.Progress(done, len(subjects))
		}
		next++
		return next - 1
	}
	for range options.Jobs {
		workers.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					mutex.Lock()
					defer mutex.Unlock()
					bug = fmt.Sprintf("%v\n%s", cause, debug.Stack())
					stop(nil)
				}
			}()
			for i := take(0); i < len(subjects) && ctx.Err() == nil; i = take(1) {
				results[i] = p.decide(subjects[i])
			}
		})
	}
	if workers.Wait(); bug != "" {
		panic(bug) // in the caller's goroutine, where it can be reported
	}
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	return results, nil
}
