package diag

import (
	"fmt"
	"slices"
	"strings"
)

// Code names a kind of diagnostic, and never changes meaning. Errors start with
// "E" and warnings with "W"; the hundreds give the phase: 0 files and literate
// text, 1 syntax, 2 names, 3 types, 4 definitions, 5 evaluation, 6 projects.
type Code string

// IsError tells an error's code from a warning's.
func (c Code) IsError() bool { return !strings.HasPrefix(string(c), "W") }

// Diagnostic is an error or a warning about a user's file.
type Diagnostic struct {
	Code    Code
	Message string
	Labels  []Label // the first is where the fault lies
	Hints   []string
}

// Label is a place that a diagnostic points to, and what it has to do with it.
type Label struct {
	Pos  Pos
	Text string
}

// New makes a diagnostic at pos, which may be nowhere.
func New(code Code, pos Pos, format string, args ...any) *Diagnostic {
	d := &Diagnostic{Code: code, Message: fmt.Sprintf(format, args...)}
	return d.Also(pos, "")
}

// Here words the label of the first place.
func (d *Diagnostic) Here(format string, args ...any) *Diagnostic {
	if len(d.Labels) > 0 {
		d.Labels[0].Text = fmt.Sprintf(format, args...)
	}
	return d
}

// Also points to one more place, unless it is nowhere.
func (d *Diagnostic) Also(pos Pos, format string, args ...any) *Diagnostic {
	if pos.IsValid() {
		d.Labels = append(d.Labels, Label{pos, fmt.Sprintf(format, args...)})
	}
	return d
}

// Hint adds advice.
func (d *Diagnostic) Hint(format string, args ...any) *Diagnostic {
	d.Hints = append(d.Hints, fmt.Sprintf(format, args...))
	return d
}

// Suggest hints at the candidates that are close to a mistyped word, if any is.
func (d *Diagnostic) Suggest(word string, candidates []string) *Diagnostic {
	if near := Nearest(word, candidates); len(near) > 0 {
		d.Hint("did you mean %s?", Either(near))
	}
	return d
}

func (d *Diagnostic) Error() string {
	if len(d.Labels) == 0 {
		return d.Message
	}
	return d.Labels[0].Pos.String() + ": " + d.Message
}

// List collects diagnostics. It is passed down, never global.
type List []*Diagnostic

// Add appends a new diagnostic and returns it, to be completed.
func (l *List) Add(code Code, pos Pos, format string, args ...any) *Diagnostic {
	d := New(code, pos, format, args...)
	*l = append(*l, d)
	return d
}

// HasErrors reports whether the list holds more than warnings.
func (l List) HasErrors() bool {
	return slices.ContainsFunc(l, func(d *Diagnostic) bool { return d.Code.IsError() })
}

// Errors is the list without its warnings.
func (l List) Errors() List {
	return slices.DeleteFunc(slices.Clone(l), func(d *Diagnostic) bool { return !d.Code.IsError() })
}

func (l List) Error() string {
	lines := make([]string, len(l))
	for i, d := range l {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}
