package python

import (
	"slices"
	"strconv"

	"catala/backends/internal/code"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

// entryFunction is one of the public functions of an entry.
type entryFunction struct {
	name   string
	params []string
	result string
	body   string // a method of rt.Entry, with its arguments
	doc    []string
}

// entryFunctions lists the functions that an entry gets.
func (g *generator) entryFunctions(entry *ir.Entry) []entryFunction {
	named, output := g.api.entries[entry], g.api.types[entry.Output]
	inputs := "inputs: " + g.api.types[entry.Input] + " | Mapping[str, object]"
	if len(requiredFields(entry.Input)) == 0 {
		inputs += " = _rt.NO_INPUTS"
	}
	typed, text := []string{inputs}, []string{"text: str | bytes"}
	table := []string{"table: _rt.Table", "*", "keep: Sequence[str] | None = None", `decimals: _rt.Decimals = "exact"`}
	run := "Run the scope " + entry.Name

	functions := []entryFunction{{named.typed, typed, output, "call(inputs)", []string{run + ".", entry.Doc, citation(entry.Place)}}}
	if g.program.Traced {
		functions = append(functions, entryFunction{named.traced, typed, "Traced[" + output + "]", "call_traced(inputs)",
			[]string{run + ", and give its trace with its output or its failure."}})
	}
	if jsonform.Obstacle(entry) != nil {
		return functions
	}
	functions = append(functions,
		entryFunction{named.json, text, "str", "call_json(text)", []string{run + " from JSON to JSON."}},
		entryFunction{named.columns, table, "_rt.Table", "call_columns(table, keep, decimals)",
			[]string{run + " on each row of a pandas DataFrame or of an Arrow table."}},
		entryFunction{named.spark, table, "_rt.Table", "call_spark(table, keep, decimals)",
			[]string{run + " on each row of a Spark DataFrame."}})
	if g.program.Traced {
		functions = append(functions, entryFunction{named.tracedJSON, text, "Traced[str]", "call_traced_json(text)",
			[]string{run + " from JSON to JSON, and give its trace with its output or its failure."}})
	}
	return functions
}

func citation(place ir.Place) string {
	cite := ir.Cite{File: place.File, Line: place.Line}
	if n := len(place.Headings); n > 0 {
		cite.Article = place.Headings[n-1]
	}
	return code.Citation(&cite)
}

// requiredFields lists the indexes of the fields that a caller must give.
func requiredFields(t *ir.Type) []int {
	var required []int
	for i, m := range t.Members {
		if m.Type.Kind != ir.Option {
			required = append(required, i)
		}
	}
	return required
}

func (g *generator) scopesFile() []byte {
	s := newSource("The functions that run each scope.")
	s.Line("from collections.abc import Mapping, Sequence")
	s.Line()
	s.Line("from . import _law, _schema")
	s.Line("from . import _runtime as _rt")
	if g.program.Traced {
		s.Line("from ._runtime import Traced")
	}
	var types, entries []string
	for _, entry := range g.program.Entries {
		types = append(types, g.api.types[entry.Input], g.api.types[entry.Output])
	}
	s.importFrom("._types", types)
	for i, entry := range g.program.Entries {
		private := "_run_" + g.api.entries[entry].typed
		entries = append(entries, private)
		args := []string{
			"__name__", strconv.Itoa(i), "_law." + g.global(entry.Func),
			g.schema.describe(entry.Input, "_schema."), g.schema.describe(entry.Output, "_schema."),
		}
		if g.program.Traced {
			args = append(args, "traced=True")
		}
		s.gap()
		s.code(private, ": _rt.Entry[", g.api.types[entry.Output], "] = ", call("_rt.Entry", args...))
		for _, f := range g.entryFunctions(entry) {
			s.gap()
			s.block("def "+call(f.name, f.params...)+" -> "+f.result, func() {
				s.docstring(f.doc...)
				s.code("return ", private, ".", f.body)
			})
		}
	}
	s.gap()
	s.code("_ENTRIES = ", tuple(entries...))
	s.code("_FUNCTIONS = ", tuple(each(g.program.Entries, func(e *ir.Entry) string { return g.api.entries[e].typed })...))
	return s.Bytes()
}

func (g *generator) initFile() []byte {
	var functions, types []string
	for _, entry := range g.program.Entries {
		functions = append(functions, each(g.entryFunctions(entry), func(f entryFunction) string { return f.name })...)
	}
	exported := slices.Concat(runtimeExports, functions)
	for _, t := range g.api.order {
		exported = append(exported, g.api.classes(t)...)
		if !isExternal(t) {
			types = append(types, g.api.classes(t)...)
		}
	}
	s := newSource("Law compiled from Catala: a function for each scope, and the types that it takes and gives.")
	g.importExternalTypes(s)
	s.importFrom("._runtime", runtimeExports)
	s.importFrom("._scopes", functions)
	s.importFrom("._types", types)
	slices.Sort(exported)
	s.export(exported)
	return s.Bytes()
}
