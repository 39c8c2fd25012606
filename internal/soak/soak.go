// Package soak checks that every engine gives the oracle's answer on generated programs.
//
// Each program is compiled alone for the interpreter, under each set of options. The backends
// get a whole batch as one program, since starting a toolchain costs more than a program does.
// docs/assurance.md tells what this shows, and what it does not.
package soak

import (
	"encoding/json"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"testing/fstest"

	"catala/diag"
	"catala/frontend"
	"catala/frontend/scopelang"
	"catala/internal/engine"
	"catala/internal/soak/generate"
	"catala/internal/soak/oracle"
	"catala/middle"
	"catala/project"
)

// Finding is a disagreement, a crash, or a broken invariant.
type Finding struct {
	// Program is nil if only a whole batch shows it.
	Program *generate.Program
	// Culprit is the engine or the step that went wrong.
	Culprit string
	Detail  string
}

func (f Finding) String() string {
	if f.Program == nil {
		return f.Culprit + ": " + f.Detail
	}
	return fmt.Sprintf("seed %d: %s: %s\n%s", f.Program.Seed, f.Culprit, f.Detail, f.Program.Code())
}

// Soak checks batches of programs.
type Soak struct {
	// Backends name the engines to run beside the interpreter, and Options say how to compile for
	// them. middle.Verify is run with the same.
	Backends []string
	Options  middle.Options
	// Outcomes counts the runs by their kind of failure, or under Succeeded.
	Outcomes map[string]int
}

// Succeeded is the key of Outcomes for the runs that gave an output.
const Succeeded = "Succeeded"

// trial is a program with the answers that are expected of it.
type trial struct {
	*generate.Program
	scope   *scopelang.Scope
	inputs  [][]byte
	answers []string
}

// Check gives at most one finding for each program and backend.
func (s *Soak) Check(programs ...*generate.Program) (findings []Finding) {
	const file = "soak.catala_en"
	session := frontend.NewSession(frontend.Config{FS: fstest.MapFS{file: {Data: []byte(generate.Source(programs...))}}})
	module, diags := session.Load(file)
	if module == nil {
		var text strings.Builder
		_ = diag.Render(&text, diags.Errors(), diag.Style{}) // a Builder takes all
		return []Finding{{Culprit: "generator", Detail: text.String()}}
	}
	var trials []*trial
	for _, p := range programs {
		i := slices.IndexFunc(module.Scopes, func(s *scopelang.Scope) bool { return s.Name == p.Entry() })
		t := &trial{Program: p, scope: module.Scopes[i]}
		if finding := guarded(p, func() []Finding { return s.interpret(t) }); finding != nil {
			findings = append(findings, finding...)
		} else {
			trials = append(trials, t)
		}
	}
	if len(s.Backends) == 0 || len(trials) == 0 {
		return findings
	}
	workspace := engine.Workspace{Project: &project.Project{}, Session: session}
	return append(findings, guarded(nil, func() []Finding { return s.build(workspace, trials) })...)
}

func guarded(p *generate.Program, check func() []Finding) (findings []Finding) {
	defer func() {
		if r := recover(); r != nil {
			findings = []Finding{{p, "panic", fmt.Sprintf("%v\n%s", r, debug.Stack())}}
		}
	}()
	return check()
}

// interpret holds the oracles to each other, the unoptimised interpreter to them, and the
// interpreter under other options to that one, whose failures have positions and messages.
func (s *Soak) interpret(t *trial) []Finding {
	scopes := []*scopelang.Scope{t.scope}
	if err := middle.Verify(scopes, s.Options); err != nil {
		return []Finding{{t.Program, "verifier", err.Error()}}
	}
	var o oracle.Oracle
	entry := middle.CompileTo(scopes, middle.Options{}, middle.StageDefault).Entries[0]
	plain := engine.Interpret(middle.Compile(scopes, middle.Options{NoOptimise: true})).NewWorker()
	for _, input := range t.Inputs() {
		want := o.Reduce(entry, input)
		if s.count(want); want.Failure == oracle.TooLarge {
			continue
		}
		if got := o.Raise(entry, input); got != want && (!got.Hasty || want.Failure == "") {
			return t.differs("translation to exceptions", input, got, want)
		}
		answers, _ := plain.Call(0, input) // the interpreter has no process to lose
		failure := readFailure(answers[0])
		if got := (oracle.Outcome{Output: string(answers[0].Output), Failure: failure.Kind}); got != want {
			return t.differs("unoptimised interpreter", input, got, want)
		}
		t.inputs, t.answers = append(t.inputs, input), append(t.answers, describe(answers[0]))
	}
	if findings := t.compare("optimised interpreter", engine.Interpret(middle.Compile(scopes, middle.Options{Interpreter: t.Seed%2 == 0})).NewWorker(), 0); findings != nil {
		return findings
	}
	return t.compare("traced interpreter", engine.Interpret(middle.Compile(scopes, middle.Options{Trace: true})).NewWorker(), 0)
}

func (s *Soak) count(outcome oracle.Outcome) {
	if s.Outcomes == nil {
		s.Outcomes = map[string]int{}
	}
	if outcome.Failure == "" {
		outcome.Failure = Succeeded
	}
	s.Outcomes[outcome.Failure]++
}

func (s *Soak) build(workspace engine.Workspace, trials []*trial) (findings []Finding) {
	var scopes []*scopelang.Scope
	for _, t := range trials {
		scopes = append(scopes, t.scope)
	}
	program := workspace.Compile(scopes, s.Options)
	for _, backend := range s.Backends {
		machine, err := program.Start(backend)
		if err != nil {
			findings = append(findings, Finding{Culprit: backend + " build", Detail: err.Error()})
			continue
		}
		worker := machine.NewWorker()
		for entry, t := range trials {
			findings = append(findings, t.compare(backend, worker, entry)...)
		}
		worker.Close()
		machine.Close()
	}
	return findings
}

func (t *trial) compare(culprit string, worker engine.Worker, entry int) []Finding {
	answers, err := worker.Call(entry, t.inputs...)
	if err != nil {
		return []Finding{{t.Program, culprit, fmt.Sprintf("on %s\n%v", t.inputs[len(answers)], err)}}
	}
	for i, answer := range answers {
		if got := describe(answer); got != t.answers[i] {
			return t.differs(culprit, t.inputs[i], got, t.answers[i])
		}
	}
	return nil
}

func (t *trial) differs(culprit string, input []byte, got, want any) []Finding {
	return []Finding{{t.Program, culprit, fmt.Sprintf("on %s\n got %+v\nwant %+v", input, got, want)}}
}

type failure struct {
	Kind, Message string
	Positions     []diag.Place
}

func readFailure(answer engine.Answer) (f failure) {
	if answer.Failure != nil && json.Unmarshal(answer.Failure, &f) != nil {
		f.Kind = "unreadable: " + string(answer.Failure)
	}
	return f
}

func describe(answer engine.Answer) string {
	if answer.Failure != nil {
		return fmt.Sprint(readFailure(answer))
	}
	return string(answer.Output)
}

// Shrink gives the same fault in as small a program as it finds in some tries. If the finding
// is of a whole batch, it first looks for the one program that shows it.
func (s *Soak) Shrink(f Finding, batch []*generate.Program, tries int) Finding {
	alone := Soak{Options: s.Options}
	for _, backend := range s.Backends {
		if strings.HasPrefix(f.Culprit, backend) || f.Culprit == "panic" && f.Program == nil {
			alone.Backends = append(alone.Backends, backend)
		}
	}
	shows := func(programs ...*generate.Program) bool {
		for _, found := range alone.Check(programs...) {
			if found.Culprit == f.Culprit {
				f.Detail = found.Detail
				return true
			}
		}
		return false
	}
	if f.Program == nil {
		for len(batch) > 1 {
			if half := batch[:len(batch)/2]; shows(half...) {
				batch = half
			} else {
				batch = batch[len(half):]
			}
		}
		if !shows(batch...) {
			return f
		}
		f.Program = batch[0]
	}
	// Any broken program would pass for a fault of the generator.
	if f.Culprit != "generator" {
		f.Program.Shrink(func() bool {
			tries--
			return tries >= 0 && shows(f.Program)
		})
	}
	return f
}
