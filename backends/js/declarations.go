package js

import (
	"regexp"
	"strconv"
	"strings"

	"catala/backends/internal/names"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

// form is the side of the boundary that a TypeScript type describes.
type form int

const (
	given    form = iota // what the package gives: Money
	accepted             // the wider type that it takes: MoneyLike
)

// scalarTypes are the given and the accepted type, by their names in api.d.ts and spelled out.
var scalarTypes = map[ir.Kind]struct{ named, inline [2]string }{
	ir.Unit:    {[2]string{emptyObject, emptyObject}, [2]string{emptyObject, emptyObject}},
	ir.Bool:    {[2]string{"boolean", "boolean"}, [2]string{"boolean", "boolean"}},
	ir.Integer: {[2]string{"Integer", "IntegerLike"}, [2]string{"number | bigint", numeral}},
	ir.Decimal: {[2]string{"Decimal", "DecimalLike"}, [2]string{"string", numeral}},
	ir.Money:   {[2]string{"Money", "MoneyLike"}, [2]string{"string", numeral}},
	ir.Date:    {[2]string{"IsoDate", "DateLike"}, [2]string{"string", "string"}},
	ir.Duration: {[2]string{"Duration", "DurationLike"},
		[2]string{"{ years: number, months: number, days: number }", "{ years?: number, months?: number, days?: number }"}},
	ir.Location: {[2]string{"Position", "Position"}, [2]string{position, position}},
}

const (
	emptyObject = "Record<string, never>"
	numeral     = "string | number | bigint"
	position    = "{ file: string, line: number, column: number, end_line: number, end_column: number, headings: string[] }"
)

// typeSpeller writes TypeScript types: by name in index.d.ts, and in full in the template of
// an external module, which has nothing to import them from.
type typeSpeller struct {
	inline bool
	named  map[*ir.Type][2]string
}

func (s *typeSpeller) spell(t *ir.Type, f form) string {
	if scalar, ok := scalarTypes[t.Kind]; ok && s.inline {
		return scalar.inline[f]
	} else if ok {
		return scalar.named[f]
	}
	if name := s.named[t][f]; name != "" {
		return name
	}
	switch t.Kind {
	case ir.List:
		if f == accepted {
			return "ReadonlyArray<" + s.spell(t.Elem, f) + ">"
		}
		return "Array<" + s.spell(t.Elem, f) + ">"
	case ir.Option:
		if wrapsContent(t) {
			return "{ Present: " + s.spell(t.Elem, f) + " } | null"
		}
		return s.spell(t.Elem, f) + " | null"
	case ir.Tuple, ir.Function:
		return s.sequence(t, f)
	case ir.Struct:
		if len(t.Members) == 0 {
			return emptyObject
		}
		return "{ " + strings.Join(s.members(t, f), ", ") + " }"
	case ir.Enum:
		return strings.Join(s.members(t, f), " | ")
	}
	return "any"
}

func (s *typeSpeller) sequence(t *ir.Type, f form) string {
	var parts []string
	for _, m := range t.Members {
		switch {
		case t.Kind == ir.Tuple:
			parts = append(parts, s.spell(m.Type, f))
		case m.Type.Kind != ir.Tracer:
			parts = append(parts, "x"+strconv.Itoa(len(parts)+1)+": "+s.spell(m.Type, accepted-f))
		}
	}
	list := strings.Join(parts, ", ")
	switch {
	case t.Kind == ir.Function:
		return "((" + list + ") => " + s.spell(t.Elem, f) + ")"
	case f == accepted:
		return "readonly [" + list + "]"
	}
	return "[" + list + "]"
}

// members spells each field of a structure, or each case of an enumeration.
func (s *typeSpeller) members(t *ir.Type, f form) []string {
	parts := make([]string, len(t.Members))
	for i, m := range t.Members {
		switch name := property(m.Name); {
		case t.Kind == ir.Enum && m.Type == ir.UnitType:
			parts[i] = quote(m.Name)
		case t.Kind == ir.Enum:
			parts[i] = "{ " + name + ": " + s.spell(m.Type, f) + " }"
		case m.Context && boxed(m.Type):
			parts[i] = name + "?: " + s.spell(m.Type.Elem, f) + ` | "Absent"`
		case m.Context:
			parts[i] = name + "?: " + s.spell(m.Type.Elem, f) + " | null"
		case f == accepted && jsonform.MayBeLeftOut(m):
			parts[i] = name + "?: " + s.spell(m.Type, f)
		default:
			parts[i] = name + ": " + s.spell(m.Type, f)
		}
	}
	return parts
}

// declarations gives index.d.ts.
func (g *generator) declarations() []byte {
	shared := runtimeFile("js/api.d.ts")
	reserved := []string{"Array", "Error", "NonNullable", "Partial", "ReadonlyArray", "Record"}
	for _, match := range regexp.MustCompile(`(?m)^export (?:type|interface|declare class) (\w+)`).FindAllStringSubmatch(shared, -1) {
		reserved = append(reserved, match[1])
	}
	s := &typeSpeller{named: map[*ir.Type][2]string{}}
	order := s.nameTypes(g.program.Entries, newPublicNames(reserved...))
	out := newSource()
	for i, entry := range g.program.Entries {
		s.declareEntry(out, entry, g.entries[i])
	}
	for _, t := range order {
		for _, f := range []form{given, accepted} {
			if name := s.named[t][f]; name != "" && (f == given || name != s.named[t][given]) {
				s.declareType(out, t, f)
			}
		}
	}
	return []byte(banner + string(out.Bytes()) + shared)
}

// nameTypes names the declared types that the entries mention, and lists them.
func (s *typeSpeller) nameTypes(entries []*ir.Entry, public *publicNames) []*ir.Type {
	owners := map[*ir.Type]*ir.Entry{}
	for _, entry := range entries {
		owners[entry.Input], owners[entry.Output] = entry, entry
	}
	var order []*ir.Type
	name := func(t *ir.Type) {
		if t.Kind != ir.Struct && t.Kind != ir.Enum && t.Kind != ir.External {
			return
		}
		order = append(order, t)
		give := func(module, name string) string { return public.give(names.Unicode(name), qualify(module, name)) }
		var own string
		switch owner := owners[t]; {
		case owner == nil:
			own = give(t.Module, t.Name)
		case t == owner.Input:
			s.named[t] = [2]string{accepted: give(owner.Module, owner.Name+"Input")}
			return
		default:
			own = give(owner.Module, owner.Name+"Output")
		}
		s.named[t] = [2]string{own, own}
		if t.Kind != ir.External && !t.IsPlainEnum() {
			s.named[t] = [2]string{own, give("", own+"Like")}
		}
	}
	seen := map[*ir.Type]bool{}
	for _, entry := range entries {
		entry.Input.Visit(seen, name)
		entry.Output.Visit(seen, name)
	}
	return order
}

func (s *typeSpeller) declareEntry(out *source, entry *ir.Entry, exports Exports) {
	input, output := "input: "+s.spell(entry.Input, accepted), s.spell(entry.Output, given)
	if jsonform.MayBeEmpty(entry.Input) {
		input = strings.Replace(input, ":", "?:", 1)
	}
	for _, f := range []struct{ name, param, result, doc string }{
		{exports.Typed, input, output, "It throws a CatalaError if the input does not fit or the law gives no answer."},
		{exports.JSON, "json: string", "string", "From JSON text to JSON text. It throws a CatalaError on a failure."},
		{exports.Traced, input, "Traced<" + output + ">", "It gives the output or the failure, with the trace."},
		{exports.TracedJSON, "json: string", "string", `It gives the JSON text of {"output", "trace"} or {"error", "trace"}.`},
	} {
		if f.name != "" {
			out.doc(entry.Doc, entryCitation(entry), f.doc)
			out.line("export declare function ", f.name, "(", f.param, "): ", f.result, ";")
			out.Line()
		}
	}
}

func (s *typeSpeller) declareType(out *source, t *ir.Type, f form) {
	name := s.named[t][f]
	out.doc(t.Doc)
	members := s.members(t, f)
	each := func(before, after, last string) {
		for i, member := range members {
			out.doc(t.Members[i].Doc)
			if i == len(members)-1 {
				after = last
			}
			out.line(before, member, after)
		}
	}
	switch {
	case t.Kind == ir.External:
		out.Line("export type ", name, " = NonNullable<unknown>;")
	case len(members) == 0:
		out.Line("export type ", name, " = ", emptyObject, ";")
	case t.Kind == ir.Struct:
		out.braces("export interface "+name, func() { each("", ";", ";") })
	default:
		out.Line("export type ", name, " =")
		out.Block(func() { each("| ", "", ";") })
	}
	out.Line()
}
