package python

import (
	"strconv"
	"strings"

	"catala/backends/internal/names"
	"catala/middle/ir"
)

// schema collects the descriptions of the types that leave the law's code: through an
// entry, an external module or a trace.
type schema struct {
	g           *generator
	table       *names.Table
	definitions []string // each after those that it uses
}

func newSchema(g *generator) *schema {
	return &schema{g: g, table: newTable([]string{"rt", "structs", "types"})}
}

var scalarDescriptions = [...]string{
	ir.Unit: "rt.UNIT", ir.Bool: "rt.BOOLEAN", ir.Integer: "rt.INTEGER", ir.Decimal: "rt.DECIMAL",
	ir.Money: "rt.MONEY", ir.Date: "rt.DATE", ir.Duration: "rt.DURATION", ir.Location: "rt.LOCATION",
	ir.Tracer: "rt.TRACER",
}

// describe is the description of a type, for a file that imports _schema.py as prefix.
func (c *schema) describe(t *ir.Type, prefix string) string {
	if int(t.Kind) < len(scalarDescriptions) {
		return scalarDescriptions[t.Kind]
	}
	name, ok := c.table.Lookup(t)
	if !ok {
		definition := c.define(t)
		name = c.table.Of(t, c.spell(t))
		c.definitions = append(c.definitions, name+" = "+definition)
	}
	return prefix + name
}

func (c *schema) part(t *ir.Type) string { return c.describe(t, "") }

func (c *schema) spell(t *ir.Type) string {
	switch {
	case c.g.api.inputs[t]:
		return c.g.api.types[t]
	case t.Kind == ir.List || t.Kind == ir.Option:
		return t.Kind.String() + "_of_" + strings.TrimPrefix(c.part(t.Elem), "rt.")
	case t.Kind == ir.Tuple || t.Kind == ir.Function:
		return t.Kind.String() + "_type"
	}
	return c.g.global(t)
}

func (c *schema) define(t *ir.Type) string {
	switch t.Kind {
	case ir.List:
		return call("rt.ListOf", c.part(t.Elem))
	case ir.Option:
		return call("rt.OptionOf", c.part(t.Elem))
	case ir.Tuple:
		return call("rt.TupleOf", eachType(t.Members, c.part)...)
	case ir.Function:
		return call("rt.FunctionOf", tuple(eachType(t.Members, c.part)...), c.part(t.Elem))
	case ir.Struct:
		return c.structure(t)
	case ir.Enum:
		return c.enumeration(t)
	}
	module := c.g.external(t.Module)
	return call("rt.ExternalType", quote(t.Name), module.alias()+"."+module.names.types[t])
}

// public is the public class of a type, or None for one that only a trace shows.
func (c *schema) public(t *ir.Type) string {
	if name, ok := c.g.api.types[t]; ok {
		return "types." + name
	}
	return "None"
}

func (c *schema) structure(t *ir.Type) string {
	class, args := "rt.Structure", []string{quote(t.Name), "structs." + c.g.global(t), c.public(t)}
	if c.g.api.inputs[t] {
		class, args = "rt.Inputs", []string{quote(t.Name), c.public(t)}
	}
	for i, m := range t.Members {
		var described string
		if m.Context {
			described = call("rt.ContextOf", c.part(m.Type.Elem))
		} else {
			described = c.part(m.Type)
		}
		field := []string{quote(m.Name), described}
		if attribute := c.g.members(t)[i]; attribute != m.Name {
			field = append(field, quote(attribute))
		}
		args = append(args, call("rt.Field", field...))
	}
	return call(class, args...)
}

func (c *schema) enumeration(t *ir.Type) string {
	if t.IsPlainEnum() {
		return call("rt.PlainEnumeration", append([]string{quote(t.Name), c.public(t)}, each(lawNames(t.Members), quote)...)...)
	}
	args := []string{quote(t.Name)}
	for i, m := range t.Members {
		class := "None"
		if cases, ok := c.g.api.cases[t]; ok {
			class = "types." + cases[i]
		}
		args = append(args, call("rt.Case", quote(m.Name), c.part(m.Type), class))
	}
	return call("rt.Enumeration", args...)
}

func (g *generator) schemaFile() []byte {
	// Each public structure needs its description, for from_dict.
	for _, t := range g.api.order {
		g.schema.part(t)
	}
	s := newSource("How each type converts between the law's form, the public form and JSON.")
	s.Line("from . import _runtime as rt")
	s.Line("from . import _structs as structs")
	s.Line("from . import _types as types")
	g.importImplementations(s)
	s.Line()
	for _, definition := range g.schema.definitions {
		s.code(definition)
	}
	return s.Bytes()
}

// sitesFile holds constants alone, which Python loads at little cost.
func (g *generator) sitesFile() []byte {
	var sections, rows []string
	indexes := map[string]int{}
	for _, site := range g.program.Sites {
		place := site.Place
		section := tuple(quote(place.File), tuple(each(place.Headings, quote)...))
		if _, ok := indexes[section]; !ok {
			indexes[section] = len(sections)
			sections = append(sections, section)
		}
		numbers := []int{site.ID, indexes[section], place.Line, place.Column, place.EndLine, place.EndColumn}
		related := each(site.Related, func(r *ir.Site) string { return strconv.Itoa(r.ID) })
		rows = append(rows, tuple(commas(each(numbers, strconv.Itoa)), quote(site.Kind), quote(site.Message), tuple(related...)))
	}
	s := newSource("The places in the law that a failure or a trace can name.")
	s.Line("from . import _runtime as rt")
	s.Line()
	s.Line("# A file, and the headings above a place in it.")
	s.table("SECTIONS: tuple[rt.Section, ...]", sections)
	s.Line()
	s.Line("# Number, section, line, column, end line, end column, kind, message, related sites.")
	s.table("ROWS: tuple[rt.SiteRow, ...]", rows)
	s.Line()
	s.Line("SITES = rt.site_table(SECTIONS, ROWS)")
	return s.Bytes()
}

// table defines a tuple with one row a line.
func (s *source) table(target string, rows []string) {
	s.Line(target, " = (")
	for _, row := range rows {
		s.Line(indent, row, ",")
	}
	s.Line(")")
}
