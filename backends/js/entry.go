package js

import (
	"strings"

	"catala/backends"
	"catala/backends/internal/code"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

// entry prints the public functions of a scope.
func (g *generator) entry(entry *ir.Entry, exports Exports) {
	param := "input"
	if jsonform.MayBeEmpty(entry.Input) {
		param = "input = {}"
	}
	g.api.doc(entry.Doc, entryCitation(entry))
	g.api.function(g.global(publicName(exports.Typed)), param, returns(g.typedRun(entry, "null"))...)
	if exports.JSON != "" {
		g.api.function(g.global(publicName(exports.JSON)), "json", returns(g.jsonRun(entry, "null"))...)
	}
	if exports.Traced != "" {
		run := g.rtCall("tracedCall", "(tracer) => "+g.typedRun(entry, "tracer"))
		g.api.function(g.global(publicName(exports.Traced)), param, returns(run)...)
	}
	if exports.TracedJSON != "" {
		run := g.rtCall("tracedJson", "(tracer) => "+g.jsonRun(entry, "tracer"))
		g.api.function(g.global(publicName(exports.TracedJSON)), "json", returns(run)...)
	}
}

func entryCitation(entry *ir.Entry) string {
	cite := &ir.Cite{File: entry.Place.File, Line: entry.Place.Line}
	if headings := entry.Place.Headings; len(headings) > 0 {
		cite.Article = headings[len(headings)-1]
	}
	return "Scope " + entry.Name + ". " + code.Citation(cite)
}

func (g *generator) typedRun(entry *ir.Entry, tracer string) string {
	return g.public(entry.Output, g.run(entry, call(g.reader(entry.Input, fromCaller), "input", `""`), tracer))
}

func (g *generator) jsonRun(entry *ir.Entry, tracer string) string {
	return call(g.jsonWriter(entry.Output), g.run(entry, g.parsedInput(entry), tracer))
}

func (g *generator) parsedInput(entry *ir.Entry) string {
	return call(g.reader(entry.Input, fromJSON), g.rtCall("parseJson", "json", "true"), `""`)
}

// run calls a scope on an input that has been read.
func (g *generator) run(entry *ir.Entry, input, tracer string) string {
	params, given, args := "input", []string{input}, []string(nil)
	if g.program.Traced {
		params, given, args = "input, tracer", []string{input, tracer}, []string{"tracer"}
	}
	name := g.declare(entry, func() string { return "run$" + typeLabel(entry.Output) }, func(name string) {
		for i := range entry.Input.Members {
			args = append(args, g.member(entry.Input, "input", i))
		}
		g.boundary.function(name, params, returns(call(g.global(entry.Func), args...))...)
	})
	return name + "(" + strings.Join(given, ", ") + ")"
}

// answers exports the Answer of each scope.
func (g *generator) answers() {
	for i, entry := range g.program.Entries {
		name := "$answer$" + g.entries[i].Typed
		g.api.function(name, "json, tracer", returns(g.jsonRun(entry, "tracer"))...)
		g.entries[i].Answer, g.exported = name, append(g.exported, [2]string{name, name})
	}
	g.exported = append(g.exported, [2]string{"$recordSteps", g.rt("recordSteps")})
}

// driverEntries exports the Entry of runtimes/js/driver/serve.js for each scope.
func (g *generator) driverEntries() {
	entries := make([]string, len(g.entries))
	for i, entry := range g.program.Entries {
		entries[i] = object([]string{
			"answer: (json, tracer) => " + g.jsonRun(entry, "tracer"),
			"decode: (json) => " + g.public(entry.Input, g.parsedInput(entry)),
			"call: " + g.global(publicName(g.entries[i].Typed)),
		})
	}
	g.constants.line("const $entries = ", array(entries), ";")
	g.exported = append(g.exported, [2]string{"$entries", "$entries"})
	g.rt("recordSteps")
	g.rt("jsonSteps")
}

func (backend) Driver(request *backends.Request) (*backends.Driver, error) {
	g := generate(request.Program, true)
	if _, err := g.externalsAsCommonJS(request.Externals); err != nil {
		return nil, err
	}
	main := newSource()
	main.Line(`import { runDriver } from "./serve.js";`)
	main.Line(`import { $entries } from "./index.js";`)
	main.Linef("runDriver($entries, %t);", request.Program.Traced)
	return &backends.Driver{
		Files: append(g.esModules(request.Externals),
			backends.File{Path: "package.json", Content: []byte(`{"type": "module"}` + "\n")},
			backends.File{Path: "serve.js", Content: []byte(driverLoop())},
			backends.File{Path: "main.js", Content: main.Bytes()}),
		Run:     []string{"node", "main.js"},
		Install: "Node.js 18 or later (https://nodejs.org)",
	}, nil
}
