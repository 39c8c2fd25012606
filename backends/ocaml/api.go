package ocaml

import (
	"fmt"
	"slices"
	"strings"

	"catala/backends/internal/code"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

func hasJSON(entry *ir.Entry) bool { return jsonform.Obstacle(entry) == nil }

// exports lists the modules that the public one gives under their own names.
func (g *generator) exports() *doc {
	var lines []*doc
	modules := strings.Fields(publicModules)
	for _, module := range g.program.Externals {
		modules = append(modules, g.shared.implementations[module.Name])
	}
	for _, module := range modules {
		lines = append(lines, cat("module ", module, " = ", module))
	}
	return join(lines, newline())
}

// implementation is the public module.
func (g *generator) implementation() []byte {
	file := newPage(cat(generatedNotice), cat("open! Types"))
	funcs := functionNames(g.program)
	for _, entry := range g.program.Entries {
		file.add(g.entryFunctions(entry, funcs[entry.Func])...)
	}
	var aliases []*doc
	for _, t := range g.exported {
		aliases = append(aliases, cat("module ", g.public.modules[t], " = Types.", g.inner.modules[t]))
	}
	// The types come last, where one that is named like a private module hides nothing.
	file.add(g.exports(), join(aliases, newline()))
	return file.text.Bytes()
}

func (g *generator) entryFunctions(entry *ir.Entry, function string) []*doc {
	// Primes keep these apart from the entries' names, which have none.
	input, text := atom("input'"), atom("text'")
	var args []expr
	params := "input'"
	if len(entry.Input.Members) == 0 {
		params = "()"
	}
	if g.program.Traced {
		args, params = append(args, atom("tracer'")), "tracer' "+params
	}
	for i := range entry.Input.Members {
		args = append(args, atom("input'."+g.inner.member(entry.Input, i)))
	}
	var lines []*doc
	if g.codec.needsCheck(entry.Input) {
		lines = append(lines, cat(apply(g.codec.checker(entry.Input, "Codec.").doc, input).doc, ";"))
	}
	scope := lambda(params, sequence(lines, apply("Law."+function, args...)))

	n := g.entries[entry]
	items := []*doc{define(n.typed+" input'", apply("Entry.run", scope, input))}
	if g.program.Traced {
		items = []*doc{
			define(n.traced+" input'", apply("Entry.traced", scope, input)),
			define(n.typed+" input'", apply("Stdlib.fst", apply(n.traced, input))),
		}
	}
	if hasJSON(entry) {
		read, write := g.codec.reader(entry.Input, "Codec."), g.codec.writer(entry.Output, "Codec.")
		items = append(items, define(n.json+" text'", apply("Entry.json", read, atom(n.typed), write, text)))
		if g.program.Traced {
			items = append(items, define(n.jsonTraced+" text'", apply("Entry.json_traced", read, atom(n.traced), write, text)))
		}
	}
	return items
}

// signature is the interface of the public module.
func (g *generator) signature() []byte {
	file := newPage(cat(generatedNotice), cat("(** {1 Values and failures} *)"), g.exports(), cat("(** {1 Types} *)"))
	for _, t := range g.exported {
		head := "module " + g.public.modules[t]
		same := g.shared.view.modules[t]
		switch entry := g.inputOf[t]; {
		case t.Kind == ir.External:
			file.add(documented(prose(t.Doc), cat(head, " = ", same)))
		case entry != nil:
			about := "The input of [" + g.entries[entry].typed + "]."
			if slices.ContainsFunc(t.Members, func(m ir.Member) bool { return m.Context }) {
				about += " A context variable that is [None] keeps the scope's own definition."
			}
			file.add(documented(about, moduleOf(head+" : sig", g.public.definition(t, ""), g.makeSignature(t))))
		default:
			file.add(documented(prose(t.Doc), moduleOf(head+" : sig", g.public.definition(t, same))))
		}
	}
	file.add(cat("(** {1 Scopes} *)"))
	for _, entry := range g.program.Entries {
		file.add(g.entrySignatures(entry)...)
	}
	return file.text.Bytes()
}

func (g *generator) entrySignatures(entry *ir.Entry) []*doc {
	n := g.entries[entry]
	value := func(about, name, input, output, trace string) *doc {
		return documented(about, hang("val "+name+" :", cat(input, " ->", space(), "(", output, ", Error.t) result", trace)))
	}
	cite := &ir.Cite{File: entry.Place.File, Line: entry.Place.Line}
	if headings := entry.Place.Headings; len(headings) > 0 {
		cite.Article = headings[len(headings)-1]
	}
	about := prose(fmt.Sprintf("%s Runs the scope %s. %s.", entry.Doc, entry.Name, code.Citation(cite)))
	input, output := g.public.typ(entry.Input), g.public.typ(entry.Output)
	items := []*doc{value(about, n.typed, input, output, "")}
	if hasJSON(entry) {
		items = append(items, value("["+n.typed+"], from JSON text to JSON text.", n.json, "string", "string", ""))
	}
	if g.program.Traced {
		const withTrace = "], with the trace of the run."
		items = append(items, value("["+n.typed+withTrace, n.traced, input, output, " * Trace.t"))
		if hasJSON(entry) {
			items = append(items, value("["+n.json+withTrace, n.jsonTraced, "string", "string", " * Trace.t"))
		}
	}
	return items
}
