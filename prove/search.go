package prove

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"catala/diag"
	"catala/frontend/scopelang"
	"catala/middle/ir"
	"catala/prove/internal/smt"
	"catala/prove/internal/symbolic"
)

// finding is the outcome of a search for an input.
type finding struct {
	witness *Witness
	failure failure
	// Without a witness:
	reason string
	doubt  doubt
}

// doubt is how far a search without a witness falls short of showing that there is none.
type doubt uint8

const (
	noDoubt    doubt = iota
	shielded         // there is none for now: other failures come first
	shortLists       // there is none within the bound
	cutShort
)

const noInput = "no input leads there"

// search looks for an input that leads to a subject's fault, in each entry that reaches it.
func (p *prover) search(s subject) finding {
	outcome := finding{reason: noInput}
	for _, e := range s.scope.entries {
		switch found := p.searchFrom(e, s); {
		case found.witness != nil:
			return found
		case found.doubt > outcome.doubt:
			outcome = found
		}
	}
	return outcome
}

func stopped(reason string) finding {
	return finding{reason: "no input was found: " + reason, doubt: cutShort}
}

// lazyRounds is how many inputs may fail too early before all earlier failures are ruled out.
const lazyRounds = 6

// searchFrom first asks as if nothing else could fail, which leaves out most of the program. When
// the answer does meet other failures first, it rules these out and asks again.
func (p *prover) searchFrom(e *entry, s subject) finding {
	run, err := e.shortInput()
	if err != nil {
		return stopped("`" + e.Name + "` is not supported: " + err.Error())
	}
	avoided, ordinary, none := map[int]bool{}, true, finding{reason: noInput}
	for round := 0; round <= lazyRounds; round++ {
		formula := run.Formula(symbolic.Question{
			Wanted: s.isFault, Assuming: true, Avoided: func(i int) bool { return round == lazyRounds || avoided[i] },
		})
		var status smt.Status
		var model smt.Model
		if ordinary {
			status, model = p.check(run.Ordinary(formula))
			ordinary = model != nil
		}
		if !ordinary && status != smt.TimedOut {
			status, model = p.check(formula)
		}
		switch {
		case status == smt.Unsatisfiable && e.contradictory():
			return stopped("none meets the assumptions of `" + e.Name + "`")
		case status == smt.Unsatisfiable && (run.Gap == "" && !run.Inexact || p.neverFrom(e, s)):
			return none
		case status == smt.Unsatisfiable && run.Gap != "":
			return stopped(run.Gap)
		case status == smt.Unsatisfiable:
			return finding{reason: p.bounded(noInput), doubt: shortLists}
		case status != smt.Satisfiable:
			return stopped(p.undecided(status))
		case model == nil:
			return stopped(irrational)
		}
		model = run.Simplest(formula, model)
		met := run.Met(model, s.isFault)
		// A range past the bound stops the formula, but need not stop the interpreter.
		first := slices.IndexFunc(met, func(i int) bool { return run.Failures[i].Kind != ir.LimitExceeded })
		if first >= 0 && s.isFault(run.Failures[met[first]]) {
			if found := p.replay(e, s, run.JSON(model), run.Failures[met[first]]); found.witness != nil || first == 0 {
				return found
			}
			met = met[:first]
		}
		for _, i := range met {
			avoided[i] = true
			if f := run.Failures[i]; none.doubt == noDoubt && f.Site != nil && f.Kind != ir.LimitExceeded {
				none = finding{doubt: shielded, reason: fmt.Sprintf("%s without first meeting another failure, such as the %s at %s:%d",
					noInput, f.Kind, f.Site.Place.File, f.Site.Place.Line)}
			}
		}
	}
	return stopped("the solver's inputs do not lead there")
}

// failure is what the interpreter says of a run that stopped.
type failure struct {
	Kind      string
	Message   string
	Positions []diag.Place
}

// involved leaves out the declaration of a variable that has no value.
func (f failure) involved() []diag.Place {
	if f.Kind == ir.NoValue {
		return f.Positions[1:]
	}
	return f.Positions
}

// replay has the interpreter run an input, which counts only if it stops as it was meant to.
func (p *prover) replay(e *entry, s subject, input []byte, meant symbolic.Failure) finding {
	answer, ended := e.replay(input, max(p.limit, time.Minute))
	if !ended {
		return stopped("the interpreter takes too long on the solver's input")
	}
	var got failure
	if json.Unmarshal(answer.Failure, &got) != nil {
		return stopped("the solver's input runs without a failure")
	}
	places := []diag.Place{meant.Site.Place}
	if meant.Kind == ir.Conflict {
		s.Rules.Groups(func(g *scopelang.Group) {
			for _, definition := range g.Definitions {
				places = append(places, definition.Cons.Pos().Place())
			}
		})
	}
	// The arguments of a sub-scope share a place, and only their messages tell them apart.
	if got.Kind != meant.Kind || meant.Site.Message != "" && got.Message != meant.Site.Message || len(got.Positions) == 0 ||
		!slices.ContainsFunc(places, func(place diag.Place) bool { return samePlace(place, got.Positions[0]) }) {
		return stopped("the solver's input first meets another failure, " + got.Kind)
	}
	return finding{witness: &Witness{File: e.Module.Path, Scope: e.Name, Input: input, Message: got.Message, entry: e}, failure: got}
}
