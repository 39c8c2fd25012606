package ocaml

import (
	"bytes"
	"embed"
	"slices"
	"strings"
	"text/template"

	"catala/backends"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

//go:embed templates
var templates embed.FS

// packaging gives the files that dune, opam and a new user read.
func (g *generator) packaging(pkg opamPackage) ([]backends.File, error) {
	data := struct {
		opamPackage
		Example       string
		Traced, Large bool
	}{pkg, g.example(capitalise(pkg.Library)), g.program.Traced, g.large}
	set, err := template.ParseFS(templates, "templates/*")
	if err != nil {
		return nil, err
	}
	var files []backends.File
	for _, file := range [][2]string{
		{"README.md", "README.md"}, {"dune-project", "dune-project"}, {"opam", pkg.Name + ".opam"}, {"dune", "src/dune"},
	} {
		var text bytes.Buffer
		if err := set.ExecuteTemplate(&text, file[0]+".tmpl", data); err != nil {
			return nil, err
		}
		files = append(files, backends.File{Path: file[1], Content: text.Bytes()})
	}
	return files, nil
}

// example is a program that calls the first scope for which it can make up an input, or "".
func (g *generator) example(library string) string {
	at := slices.IndexFunc(g.program.Entries, func(e *ir.Entry) bool { return !e.Input.Holds(ir.External) })
	if at < 0 {
		return ""
	}
	entry := g.program.Entries[at]
	s := &sampler{view: g.public, table: names.NewTable("input", g.entries[entry].typed)}
	var args []expr
	for i, m := range entry.Input.Members {
		if m.Type.Kind != ir.Option {
			args = append(args, labelled(s.shape(entry.Input).members[i], s.sample(m.Type)))
		}
	}
	input := apply(s.modules[entry.Input]+".make", append(args, atom("()"))...)
	call := match(apply(g.entries[entry].typed, atom("input")),
		arm{cat("Ok _output"), apply("Stdlib.print_endline", atom(`"The scope gave a result."`))},
		arm{cat("Error error"), apply("Stdlib.prerr_endline", apply("Error.to_string", atom("error")))})
	return string(paragraphs(cat("open ", library), define("()", sequence(append(s.lines, binding("input", input)), call))))
}

// sampler makes up values. Each structure gets a line of its own.
type sampler struct {
	*view
	table *names.Table
	lines []*doc
}

func (s *sampler) samples(t *ir.Type) []expr {
	values := make([]expr, len(t.Members))
	for i, m := range t.Members {
		values[i] = s.sample(m.Type)
	}
	return values
}

func (s *sampler) sample(t *ir.Type) expr {
	switch t.Kind {
	case ir.Struct:
		name, made := s.table.Lookup(t)
		if !made {
			value := s.record(t, s.samples(t))
			name = s.table.Of(t, functionName(s.modules[t]))
			s.lines = append(s.lines, binding(name, value))
		}
		return atom(name)
	case ir.Enum:
		if len(t.Members) == 0 {
			return apply("assert", atom("false"))
		}
		return s.construct(t, 0, s.sample(t.Members[0].Type))
	case ir.Tuple:
		return tuple(s.samples(t)...)
	case ir.Function:
		return lambda("_"+strings.Repeat(" _", max(len(t.Members)-1, 0)), s.sample(t.Elem))
	case ir.Location:
		return position(ir.Place{File: "caller.ml", Line: 1, Column: 1, EndLine: 1, EndColumn: 1})
	case ir.Integer, ir.Decimal, ir.Money, ir.Date, ir.Duration:
		return expr{level: levelApply, doc: cat([...]string{
			ir.Integer: "Z.of_int 1", ir.Decimal: `Decimal.of_string "0.5"`, ir.Money: "Money.cents 100_00",
			ir.Date: "Date.make 2021 1 31", ir.Duration: "Duration.make ~days:30 ()",
		}[t.Kind])}
	}
	return atom([...]string{ir.Unit: "()", ir.Bool: "false", ir.List: "[||]", ir.Option: "None"}[t.Kind])
}
