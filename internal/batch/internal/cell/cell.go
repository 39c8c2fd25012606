// Package cell is the value of one cell of a table, whatever the file's format. A cell knows
// what its file says of it, and nothing of the type that a scope will want.
package cell

import (
	"strconv"
	"strings"
)

// Kind tells how much a file says of a value.
type Kind uint8

// The kinds of value.
const (
	Null   Kind = iota
	Typed       // Text as a person or a spreadsheet wrote it: a number, a date or anything else
	String      // Text that its file declares to be text
	Number      // Text is an exact JSON number
	Float       // Text is the shortest JSON number that gives a binary float
	Bool        // Text is true or false
	JSON        // Text is valid JSON on one line
	List
	Object
	Gathered // an Object made of dotted columns, which cannot be null itself
	Numbered // a List made of numbered columns, whose blank items are not elements
)

// Value is a cell, or a part of one.
type Value struct {
	Kind  Kind
	Name  string // of a member of an object
	Text  string
	Items []Value
	// Stored is the value in its file's own form, for a copy into the same format.
	Stored any
}

// IsText reports whether v is text, which may spell a value of any type.
func (v *Value) IsText() bool { return v.Kind == Typed || v.Kind == String }

// IsBlank reports whether v is null or empty, or is made of columns that all are.
func (v *Value) IsBlank() bool {
	if v.Kind == Gathered || v.Kind == Numbered {
		for i := range v.Items {
			if !v.Items[i].IsBlank() {
				return false
			}
		}
		return true
	}
	return v.Kind == Null || v.IsText() && v.Text == "" || v.Kind == JSON && v.Text == "null"
}

// Member is the member of an object that has this name, or a null.
func (v *Value) Member(name string) *Value {
	for i := range v.Items {
		if v.Items[i].Name == name {
			return &v.Items[i]
		}
	}
	return new(Value)
}

// Plain is v as the text of a cell: JSON for a value that has parts.
func (v *Value) Plain() string {
	switch {
	case v.Kind == JSON && v.Text[0] != '[' && v.Text[0] != '{':
		return Parse(v.Text).Text
	case v.Kind >= List:
		return string(v.AppendJSON(nil))
	}
	return v.Text
}

// Quoted is v as a message shows it: short, and without control characters.
func (v *Value) Quoted() string {
	switch v.Kind {
	case Null:
		return "no value"
	case List, Numbered:
		return "a list"
	case Object, Gathered:
		return "a structure"
	}
	if v.Text == "" {
		return "an empty cell"
	}
	return Quote(v.Text)
}

// Quote sets a user's text in a message.
func Quote(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return "`" + Printable(text) + "`"
}

// Printable replaces control characters.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if !strconv.IsGraphic(r) {
			return '\uFFFD'
		}
		return r
	}, text)
}

// Fault is a value that does not fit, and the path to it.
type Fault struct {
	path    string
	Problem string
}

// In puts a field before the path.
func (f *Fault) In(name string) *Fault {
	f.path = "." + name + f.path
	return f
}

// At puts an index before the path.
func (f *Fault) At(index int) *Fault {
	f.path = "[" + strconv.Itoa(index) + "]" + f.path
	return f
}

// Failure is the fault as a failure of docs/json.md.
func (f *Fault) Failure(kind string) []byte {
	path, message := strings.TrimPrefix(f.path, "."), f.Problem
	if path != "" {
		message = path + ": " + message
	}
	b := AppendString([]byte(`{"kind":"`+kind+`","message":`), message)
	return append(AppendString(append(b, `,"positions":[],"path":`...), path), '}')
}
