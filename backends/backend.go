// Package backends is the contract between the compiler and whatever turns a program
// into files. A backend does no I/O: it is given a program and gives back bytes.
package backends

import (
	"fmt"

	"catala/middle/ir"
)

// Backend turns a program and its options into files.
type Backend interface {
	Name() string
	// Options lists the keys of the backend's table in catala.toml.
	Options() []Option
	// Needs says what the program must hold, given the options.
	Needs(options Options) Needs
	// Generate gives the same bytes for the same request. A fault in the options is an
	// *OptionError, or several joined by errors.Join.
	Generate(request *Request) ([]File, error)
}

// Needs is what a backend asks of the compiler.
type Needs struct {
	Trace bool // a traced program
	Law   bool // Program.Law
	// Externals names the backend whose implementations of external modules it uses, or
	// is "" if it runs no code.
	Externals string
	// Scopes, if any, names the entries to compile in place of the target's public scopes.
	Scopes []string
}

// Request is one target to generate.
type Request struct {
	Target  string // its name in catala.toml: any text
	Program *ir.Program
	Options Options
	// Externals holds the user's implementation of each of Program.Externals, by module.
	Externals map[string][]byte
}

// File is a generated file. Its Path is relative, with slashes.
type File struct {
	Path    string
	Content []byte
}

// Options are a backend's table in catala.toml. Its keys are among those that the backend
// lists, and each value has the listed kind: string, bool, int64, []any or map[string]any.
type Options map[string]any

// String is the value of a string option, or fallback.
func (o Options) String(key, fallback string) string {
	if s, ok := o[key].(string); ok {
		return s
	}
	return fallback
}

// Bool is the value of a boolean option, false if it is not set.
func (o Options) Bool(key string) bool {
	b, _ := o[key].(bool)
	return b
}

// Strings is the value of an option that is a list of strings.
func (o Options) Strings(key string) []string {
	items, _ := o[key].([]any)
	var strings []string
	for _, item := range items {
		if s, ok := item.(string); ok {
			strings = append(strings, s)
		}
	}
	return strings
}

// Option describes a key of a backend's table.
type Option struct {
	Key  string
	Kind OptionKind
	Help string
}

// OptionKind is the TOML type of an option.
type OptionKind string

// The kinds of option.
const (
	String  OptionKind = "string"
	Bool    OptionKind = "boolean"
	Integer OptionKind = "integer"
	Strings OptionKind = "list of strings"
	Table   OptionKind = "table"
	Tables  OptionKind = "list of tables"
)

// OptionError is a wrong option. The project finds its line from Path.
type OptionError struct {
	Path    []string // keys and decimal indexes below the backend's table: variables, 2, scope
	Message string
	Hint    string
}

func (e *OptionError) Error() string { return fmt.Sprintf("%v: %s", e.Path, e.Message) }
