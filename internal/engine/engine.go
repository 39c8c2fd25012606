// Package engine runs compiled programs, in the interpreter or as generated code under its
// language's toolchain.
//
// Both kinds are a Machine, which takes JSON and answers with JSON, so that all that is built
// on them (printing a result, explaining a failure, tests, batches) is the same for every engine.
package engine

import (
	"fmt"
	"strings"
)

// Machine runs the entries of one program. It is safe for concurrent use.
type Machine interface {
	NewWorker() Worker
	// Bench gives the nanoseconds that a call takes on these inputs, JSON aside.
	Bench(entry int, inputs [][]byte) (float64, error)
	// Close ends the machine, after its workers.
	Close()
}

// Worker makes one call at a time.
type Worker interface {
	// Call runs an entry on each input, which is JSON on one line. After an error it gives
	// the answers that came before, and the worker can still be used.
	Call(entry int, inputs ...[]byte) ([]Answer, error)
	Close()
}

// Answer is what a call gave: an Output or a Failure, as docs/json.md describes them.
type Answer struct {
	Output  []byte
	Failure []byte
	Trace   []byte // of a traced program

	extras *extras
}

// ToolError is a toolchain that is missing, or that cannot build or start generated code.
type ToolError struct {
	Backend string
	Problem string
	Install string
}

func (e *ToolError) Error() string { return fmt.Sprintf("the %s backend %s", e.Backend, e.Problem) }

// CodeError is generated code that did not compile, or that stopped without an answer.
type CodeError struct {
	Backend string
	Problem string
	Log     string // what the tool printed
	// Externals are the modules that the user implemented, and so the likely cause.
	Externals []string
}

func (e *CodeError) Error() string {
	return fmt.Sprintf("the %s code %s", e.Backend, e.Problem) + quote(e.Log)
}

// quote sets a tool's words under a message.
func quote(log string) string {
	if log = strings.TrimSpace(log); log == "" {
		return ""
	}
	return ":\n  │ " + strings.ReplaceAll(log, "\n", "\n  │ ")
}
