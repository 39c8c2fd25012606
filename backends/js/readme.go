package js

import (
	_ "embed"
	"slices"
	"strings"

	"catala/middle/ir"
)

//go:embed readme.md.tmpl
var readmeTemplate string

func (g *generator) readme(id identity) []byte {
	var rows []string
	for i, e := range g.entries {
		functions := slices.DeleteFunc([]string{e.Typed, e.JSON, e.Traced, e.TracedJSON}, func(name string) bool { return name == "" })
		rows = append(rows, "| `"+g.program.Entries[i].Name+"` | `"+strings.Join(functions, "`, `")+"` |")
	}
	return []byte(strings.NewReplacer(
		"{{name}}", id.name, "{{global}}", id.global(), "{{example}}", g.example(id), "{{scopes}}", strings.Join(rows, "\n"),
	).Replace(readmeTemplate))
}

// example calls the first scope for which an input can be made up, or else the first.
func (g *generator) example(id identity) string {
	if len(g.entries) == 0 {
		return "import { CatalaError } from " + quote(id.name) + ";"
	}
	chosen := max(0, slices.IndexFunc(g.program.Entries, func(e *ir.Entry) bool { return !e.Input.Holds(ir.External) }))
	name := g.entries[chosen].Typed
	out := newSource()
	out.line("import { CatalaError, ", name, " } from ", quote(id.name), ";")
	out.Line()
	out.line("try {\n  const $output = ", indent(call(name, sample(g.program.Entries[chosen].Input))), ";")
	out.line("  globalThis.console.log($output);\n} catch (error) {")
	out.line("  if (!(error instanceof CatalaError)) throw error;")
	out.line("  globalThis.console.log(error.kind, error.message, error.positions);\n}")
	text := strings.TrimSpace(string(out.Bytes()))
	if name != "console" && name != "output" {
		text = strings.NewReplacer("globalThis.", "", "$output", "output").Replace(text)
	}
	return text
}

var samples = map[ir.Kind]string{
	ir.Unit: "{}", ir.Bool: "true", ir.Integer: "1", ir.Decimal: `"0.5"`, ir.Money: `"1000.00"`, ir.Date: `"2021-01-31"`,
	ir.Duration: "{ days: 30 }", ir.Option: "null", ir.External: "/* a value of an external type */ {}",
	ir.Location: `{ file: "", line: 1, column: 1, end_line: 1, end_column: 1, headings: [] }`,
}

// sample makes up a public value of a type.
func sample(t *ir.Type) string {
	var parts []string
	switch t.Kind {
	case ir.List:
		return array([]string{sample(t.Elem)})
	case ir.Function:
		return "() => (" + sample(t.Elem) + ")"
	case ir.Enum:
		if first := t.Members[0]; first.Type != ir.UnitType {
			return object([]string{property(first.Name) + ": " + sample(first.Type)})
		}
		return quote(t.Members[0].Name)
	case ir.Tuple:
		for _, m := range t.Members {
			parts = append(parts, sample(m.Type))
		}
		return array(parts)
	case ir.Struct:
		for _, m := range t.Members {
			if !m.Context {
				parts = append(parts, property(m.Name)+": "+sample(m.Type))
			}
		}
		return object(parts)
	}
	return samples[t.Kind]
}
