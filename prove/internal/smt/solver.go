package smt

import (
	"bytes"
	"context"
	"fmt"
	"os/exec"
	"strings"
	"time"
)

// Status is what the solver says of a formula.
type Status uint8

// The statuses. Only the first two are answers.
const (
	Unsatisfiable Status = iota
	Satisfiable
	TimedOut
	GaveUp
)

// Solver runs Z3, in a process for each question: one that overruns is then simply killed.
type Solver struct {
	Path  string
	Limit time.Duration
}

// maxMegabytes is the memory past which Z3 gives up.
const maxMegabytes = 2048

// Check asks whether some values make a formula true. It gives them, unless one is irrational.
// An error is a solver that does not work, or the end of ctx.
func (s Solver) Check(ctx context.Context, formula *Term) (Status, Model, error) {
	switch {
	case formula.IsFalse():
		return Unsatisfiable, nil, nil
	case formula.IsTrue():
		return Satisfiable, Model{}, nil
	}
	text, unknowns := script(formula)
	limited, cancel := context.WithTimeout(ctx, s.Limit)
	defer cancel()
	// With -T it also ends by itself, should we be killed first.
	command := exec.CommandContext(limited, s.Path, "-smt2", "-in",
		fmt.Sprintf("-T:%d", int(s.Limit.Seconds())+2), fmt.Sprintf("-memory:%d", maxMegabytes))
	command.Stdin, command.WaitDelay = bytes.NewReader(text), time.Second
	// The exit status says little: after "unsat", asking for values is an error.
	output, err := command.CombinedOutput()

	// A complaint about the question would come first, and leave the answer meaningless.
	switch answer, rest, _ := strings.Cut(strings.TrimSpace(string(output)), "\n"); strings.TrimSpace(answer) {
	case "unsat":
		return Unsatisfiable, nil, nil
	case "sat":
		if limited.Err() == nil {
			return Satisfiable, readModel(rest, unknowns), nil
		}
	case "unknown":
		return GaveUp, nil, nil
	case "timeout":
		return TimedOut, nil, nil
	}
	switch {
	case limited.Err() != nil:
		return TimedOut, nil, ctx.Err()
	case bytes.Contains(output, []byte("out of memory")), command.ProcessState != nil && !command.ProcessState.Exited():
		return GaveUp, nil, nil
	}
	said, _, _ := strings.Cut(strings.TrimSpace(string(output)), "\n")
	if said == "" {
		said = fmt.Sprint(err)
	}
	return GaveUp, nil, fmt.Errorf("%s gave no answer: %s", s.Path, said)
}
