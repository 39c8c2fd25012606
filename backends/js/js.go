// Package js prints the statement form as JavaScript, and wraps it as an npm package.
//
// The law's code works on values of its own, which callers never see:
//
//	integer, money   a number, or a bigint past 2^53      optional      null, or its content
//	decimal          {n, d}                               plain enum    the index of its case
//	date             one integer                          other enum    {tag, content}
//	structure        an object                            tuple, list   an array
//
// The content of an optional of an optional is boxed in an array. At the boundary, a reader
// for each type checks a caller's value and converts it, and a writer converts one back.
// The public values are those of JSON, so the JSON entry is the same readers after a parser.
//
// A package is one module of top-level declarations, each a function or a pure constant, so
// that a bundler keeps only what the scopes that are imported can reach.
package js

import (
	"catala/backends"
	"catala/middle/ir"
)

type backend struct{}

// New makes the backend.
func New() backends.Engine { return backend{} }

func (backend) Name() string { return "js" }

func (backend) Options() []backends.Option {
	return []backends.Option{
		{Key: "package", Kind: backends.String, Help: "the name of the npm package; by default, that of the target"},
		{Key: "version", Kind: backends.String, Help: "the version of the package, " + defaultVersion + " by default"},
		{Key: "trace", Kind: backends.Bool, Help: "add functions that also give the trace of a run"},
	}
}

func (backend) Needs(options backends.Options) backends.Needs {
	return backends.Needs{Trace: options.Bool("trace"), Externals: "js"}
}

// Module is a program as ES modules, for another backend to bundle with code of its own.
type Module struct {
	// Files are index.js, which exports the package's API, and what it imports.
	Files []backends.File
	// Exports has the functions of each entry of the program, in order.
	Exports []Exports
}

// Exports names the functions of one entry. The JSON ones are "" if it has no JSON entry,
// and the traced ones if the program is not traced.
type Exports struct {
	Typed, JSON, Traced, TracedJSON string
	// Answer goes from JSON text and a tracer, or null, to JSON text in which a function is
	// "<function>". Only Sources exports it, and the runtime's $recordSteps, which makes tracers.
	Answer string
}

// Sources generates the unbundled code of a request. Its options are ignored.
func Sources(request *backends.Request) (*Module, error) {
	g := generate(request.Program, false)
	if _, err := g.externalsAsCommonJS(request.Externals); err != nil {
		return nil, err
	}
	g.answers()
	return &Module{Files: g.esModules(request.Externals), Exports: g.entries}, nil
}

func (backend) ExternalTemplate(module *ir.ExternalModule) backends.File {
	return externalTemplate(module)
}
