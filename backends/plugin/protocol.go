// Package plugin carries the contract of package backends to another process.
//
// A plugin is a function from one JSON request on its standard input to one JSON answer on
// its standard output. The first request holds the program as most plugins want it. One
// that wants it otherwise answers with its needs, and is asked once more. Run is the
// compiler's side, and Serve the side of a plugin written in Go. docs/plugins.md describes
// the messages.
package plugin

import (
	"encoding/json"
	"errors"
	"slices"
	"unicode/utf8"

	"catala/backends"
)

// Version is that of the protocol. Keys may be added within a version, but none changes meaning.
const Version = 1

// Prefix comes before a backend's name in that of its executable.
const Prefix = "catala-backend-"

// FirstNeeds is what the first request meets.
func FirstNeeds() backends.Needs { return backends.Needs{Law: true} }

// Answer is what a plugin says.
type Answer struct {
	Files       []backends.File
	Diagnostics []Diagnostic
	// Options is nil if the plugin does not list its options, and then it takes any.
	Options []backends.Option
	// Needs is set if the request did not meet them. Files and Diagnostics are then empty.
	Needs *backends.Needs
}

// Diagnostic is a plugin's error or warning, about an option, a place in the law or neither.
type Diagnostic struct {
	Severity string   `json:"severity"` // "warning", or else an error
	Message  string   `json:"message"`
	Hint     string   `json:"hint,omitempty"`
	Option   []string `json:"option,omitempty"` // as backends.OptionError's Path
	Place    *Place   `json:"place,omitempty"`
}

// IsWarning tells a warning from an error.
func (d Diagnostic) IsWarning() bool { return d.Severity == "warning" }

// Diagnostics spells out an error of Backend.Generate, which may be nil or join several.
func Diagnostics(err error) []Diagnostic {
	var wrong *backends.OptionError
	switch joined, isJoined := err.(interface{ Unwrap() []error }); {
	case err == nil:
		return nil
	case isJoined:
		var all []Diagnostic
		for _, one := range joined.Unwrap() {
			all = append(all, Diagnostics(one)...)
		}
		return all
	case errors.As(err, &wrong):
		return []Diagnostic{{Severity: "error", Message: wrong.Message, Hint: wrong.Hint, Option: wrong.Path}}
	}
	return []Diagnostic{{Severity: "error", Message: err.Error()}}
}

// Place is the start of something in a source file.
type Place struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

type request struct {
	Protocol  int              `json:"protocol"`
	Target    string           `json:"target"`
	Options   backends.Options `json:"options"`
	Needs     needs            `json:"needs"`
	Externals []file           `json:"externals"` // each path is a module's name
	Program   json.RawMessage  `json:"program"`
}

type answer struct {
	Protocol    int          `json:"protocol"`
	Options     []option     `json:"options"`
	Needs       *needs       `json:"needs,omitempty"`
	Files       []file       `json:"files"`
	Diagnostics []Diagnostic `json:"diagnostics,omitempty"`
}

type needs struct {
	Trace     bool     `json:"trace"`
	Law       bool     `json:"law"`
	Externals string   `json:"externals"`
	Scopes    []string `json:"scopes"`
}

func toNeeds(n backends.Needs) needs {
	return needs{Trace: n.Trace, Law: n.Law, Externals: n.Externals, Scopes: append([]string{}, n.Scopes...)}
}

func (n needs) contract() backends.Needs {
	return backends.Needs{Trace: n.Trace, Law: n.Law, Externals: n.Externals, Scopes: n.Scopes}
}

func (n needs) equal(other needs) bool {
	return n.Trace == other.Trace && n.Law == other.Law && n.Externals == other.Externals && slices.Equal(n.Scopes, other.Scopes)
}

type option struct {
	Key  string              `json:"key"`
	Kind backends.OptionKind `json:"kind"`
	Help string              `json:"help"`
}

// file has one of Text and Base64.
type file struct {
	Path   string  `json:"path"`
	Text   *string `json:"text,omitempty"`
	Base64 []byte  `json:"base64,omitempty"`
}

func toFile(path string, content []byte) file {
	if !utf8.Valid(content) {
		return file{Path: path, Base64: content}
	}
	return file{Path: path, Text: new(string(content))}
}

func (f file) content() ([]byte, error) {
	switch {
	case (f.Text == nil) == (f.Base64 == nil):
		return nil, errors.New("a file needs exactly one of `text` and `base64`")
	case f.Text != nil:
		return []byte(*f.Text), nil
	}
	return f.Base64, nil
}
