package engine

import (
	"encoding/json"
	"reflect"
	"strings"

	"catala/diag"
	"catala/middle"
	"catala/middle/ir"
)

// maxSide is the most characters shown of one side of a comparison.
const maxSide = 2000

// Failure is the JSON of a failed call.
type Failure struct {
	Kind      string       `json:"kind"`
	Message   string       `json:"message"`
	Positions []diag.Place `json:"positions"`
	Path      string       `json:"path,omitempty"`
}

// ParseFailure reads an Answer's Failure. What is not one can only come from a user's module
// that printed over the driver.
func ParseFailure(text []byte) Failure {
	var f Failure
	if json.Unmarshal(text, &f) != nil || f.Kind == "" {
		return Failure{Kind: ir.ExternalFailure, Message: "the answer is garbled: " + string(text)}
	}
	return f
}

// Explain turns the failure of a call into a diagnostic, which is the same for all engines.
func (p *Program) Explain(entry int, input Input, answer Answer) *diag.Diagnostic {
	f := ParseFailure(answer.Failure)
	words := wordingOf(f.Kind)
	d := diag.New(words.code, diag.Pos{}, "%s: %s", f.Kind, f.Message)
	for i, place := range f.Positions {
		label := words.later
		if i == 0 {
			label = words.first
		}
		if file := p.workspace.Session.File(place.File); file != nil {
			start, end := file.Offset(place.Line, place.Column), file.Offset(place.EndLine, place.EndColumn)
			d.Also(diag.Pos{File: file, Start: start, End: end}, "%s", label)
		} else {
			d.Hint("at %s", place)
		}
	}
	switch f.Kind {
	case ir.InvalidInput:
		variable := f.Path[:strings.IndexAny(f.Path+".", ".[")]
		d.Also(input.locate(f.Path), "").Also(p.declaration(entry, variable), "declared here")
	case ir.AssertionFailed:
		if sides := p.compared(entry, input, answer); len(sides) == 2 {
			d.Hint("the left side is  %s", sides[0]).Hint("the right side is %s", sides[1])
		}
	}
	if words.hint != "" {
		d.Hint("%s", words.hint)
	}
	return d
}

// compared gives the two sides of a failed comparison. Generated code does not keep them, so
// the interpreter makes the same call.
func (p *Program) compared(entry int, input Input, answer Answer) (sides []string) {
	if !p.interpreted && len(p.Entries[entry].Externals) == 0 {
		alone := p.workspace.Compile(p.Scopes[entry:entry+1], middle.Options{Interpreter: true})
		again, _ := Call(Interpret(alone.Program).NewWorker(), 0, input) // the interpreter has no errors
		if reflect.DeepEqual(ParseFailure(again.Failure), ParseFailure(answer.Failure)) {
			answer = again
		}
	}
	if answer.extras != nil {
		for _, side := range answer.extras.compared {
			text := p.inline(entry, side)
			if runes := []rune(text); len(runes) > maxSide {
				text = string(runes[:maxSide]) + "…"
			}
			sides = append(sides, text)
		}
	}
	return sides
}
