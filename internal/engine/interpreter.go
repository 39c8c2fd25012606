package engine

import (
	"catala/diag"
	"catala/internal/show"
	"catala/interp"
	"catala/middle/ir"
)

// interpreter is its own Worker, since the machine under it is safe for concurrent use.
type interpreter struct {
	machine *interp.Machine
	entries []*ir.Entry
}

// extras are what only the interpreter tells of a call.
type extras struct{ compared, debug []interp.Shown }

// Interpret is the machine of the interpreter, which implements no external module.
func Interpret(program *ir.Program) Machine {
	return &interpreter{interp.New(program), program.Entries}
}

func (i *interpreter) NewWorker() Worker { return i }
func (i *interpreter) Close()            {}

func (i *interpreter) Call(entry int, inputs ...[]byte) ([]Answer, error) {
	answers := make([]Answer, len(inputs))
	for n, input := range inputs {
		a := i.machine.Call(i.entries[entry], input)
		answers[n] = Answer{Output: a.Output, Failure: a.Failure, Trace: a.Trace}
		if len(a.Compared)+len(a.Debug) > 0 {
			answers[n].extras = &extras{a.Compared, a.Debug}
		}
	}
	return answers, nil
}

func (i *interpreter) Bench(entry int, inputs [][]byte) (float64, error) {
	return i.machine.Bench(i.entries[entry], inputs)
}

// Note is the value of an expression marked #[debug.print].
type Note struct {
	Place diag.Place
	Label string
	Value string
}

// Notes lists what a call printed, if it ran in the interpreter and was compiled with Debug.
func (p *Program) Notes(entry int, answer Answer) []Note {
	if answer.extras == nil {
		return nil
	}
	var notes []Note
	for _, shown := range answer.extras.debug {
		notes = append(notes, Note{shown.Site.Place, shown.Site.Message, p.inline(entry, shown)})
	}
	return notes
}

func (p *Program) inline(entry int, value interp.Shown) string {
	text, err := show.Inline(value.JSON, value.Type, p.Scopes[entry].Module.Language)
	if err != nil {
		return string(value.JSON)
	}
	return text
}
