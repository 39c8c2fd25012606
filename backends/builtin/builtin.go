// Package builtin is the registry of the backends that the binary carries. They meet the
// same contract as a plugin does, so adding one is adding a line to All.
package builtin

import (
	"catala/backends"
	gobackend "catala/backends/go"
	"catala/backends/html"
	"catala/backends/js"
	"catala/backends/latex"
	"catala/backends/ocaml"
	"catala/backends/openfisca"
	"catala/backends/python"
	"catala/backends/web"
)

// All lists the built-in backends, in the order in which messages name them.
func All() []backends.Backend {
	return []backends.Backend{
		gobackend.New(),
		js.New(),
		python.New(),
		ocaml.New(),
		web.New(),
		html.New(),
		latex.New(),
		openfisca.New(),
	}
}

// Find gives the built-in backend of that name, or nil.
func Find(name string) backends.Backend {
	for _, backend := range All() {
		if backend.Name() == name {
			return backend
		}
	}
	return nil
}

// Names lists the names of All.
func Names() []string {
	var names []string
	for _, backend := range All() {
		names = append(names, backend.Name())
	}
	return names
}

// Engines lists the built-in backends whose code can be run.
func Engines() []backends.Engine {
	var engines []backends.Engine
	for _, backend := range All() {
		if engine, ok := backend.(backends.Engine); ok {
			engines = append(engines, engine)
		}
	}
	return engines
}
