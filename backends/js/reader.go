package js

import (
	"slices"
	"strconv"
	"strings"

	"catala/internal/jsonform"
	"catala/middle/ir"
)

// converter is the key of a generated reader or writer.
type converter struct {
	verb string
	t    *ir.Type
}

// convert declares a reader or a writer of t, with the lines that body gives.
func (g *generator) convert(verb string, t *ir.Type, params string, body func() []string) string {
	want := func() string { return verb + "$" + typeLabel(t) }
	return g.declare(converter{verb, t}, want, func(name string) { g.boundary.function(name, params, body()...) })
}

// origin is where a value that is read comes from. Only external types read differently.
type origin string

const (
	fromCaller origin = "read"
	fromJSON   origin = "parse"
)

var scalarReaders = map[ir.Kind]string{
	ir.Unit: "readUnit", ir.Bool: "readBoolean", ir.Integer: "readInteger", ir.Decimal: "readDecimal",
	ir.Money: "readMoney", ir.Date: "readDate", ir.Duration: "readDuration", ir.Location: "readLocation",
}

// reader names the function (value, key) that checks a public value of t and converts it.
func (g *generator) reader(t *ir.Type, from origin) string {
	if name, ok := scalarReaders[t.Kind]; ok {
		return g.rt(name)
	}
	if !g.hasExternal(t) {
		from = fromCaller
	} else if t.Kind == ir.External && from == fromCaller {
		return g.rt("readOpaque")
	}
	return g.convert(string(from), t, "value, key", func() []string {
		switch t.Kind {
		case ir.Struct:
			return g.readStruct(t, from)
		case ir.Tuple:
			return g.readTuple(t, from)
		case ir.List:
			return withinKey("const items = "+g.rtCall("readArray", "value", "key")+";", g.rtCall("errorWithin", "key", "error"),
				"const list = [];",
				"for (let i = 0; i < items.length; i++) list.push("+g.reader(t.Elem, from)+"(items[i], i));",
				"return list;")
		case ir.Enum:
			return returns(g.readEnum(t, from))
		case ir.Option:
			return returns(g.readOption(t, from))
		case ir.Function:
			return g.readFunction(t)
		}
		return returns(g.rtCall("readExternal", append([]string{"value", "key"}, g.externalType(t)...)...))
	})
}

func (g *generator) hasExternal(t *ir.Type) bool {
	holds, known := g.holdsExternal[t]
	if !known {
		holds = t.Kind == ir.External || t.Elem != nil && g.hasExternal(t.Elem) ||
			slices.ContainsFunc(t.Members, func(m ir.Member) bool { return g.hasExternal(m.Type) })
		g.holdsExternal[t] = holds
	}
	return holds
}

func returns(value string) []string { return []string{"return " + value + ";"} }

// withinKey reads the parts of a value, and adds its key to the path of their errors.
func withinKey(first, failure string, parts ...string) []string {
	return []string{first, "try {", "  " + indent(strings.Join(parts, "\n")), "} catch (error) {",
		"  throw " + failure + ";", "}"}
}

// memberNames declares the array of the names of a type's fields or cases.
func (g *generator) memberNames(t *ir.Type) string {
	want := func() string { return "names$" + typeLabel(t) }
	return g.declare(converter{"names", t}, want, func(name string) {
		quoted := make([]string, len(t.Members))
		for i, m := range t.Members {
			quoted[i] = quote(m.Name)
		}
		g.data.line("const ", name, " = ", array(quoted), ";")
	})
}

// readerTable declares the array of the readers of a type's members.
func (g *generator) readerTable(t *ir.Type, readers []string) string {
	return g.shared("readers$"+typeLabel(t), array(readers))
}

func (g *generator) readStruct(t *ir.Type, from origin) []string {
	readers, values := make([]string, len(t.Members)), make([]string, len(t.Members))
	for i, m := range t.Members {
		value := access("fields", m.Name)
		if slices.Contains(strings.Fields(inherited), m.Name) {
			value = g.rtCall("ownField", "fields", quote(m.Name))
		}
		if m.Context {
			readers[i] = g.overrideReader(m.Type, from)
		} else {
			readers[i] = g.reader(m.Type, from)
		}
		values[i] = call(readers[i], value, quote(m.Name))
	}
	names, table := g.memberNames(t), g.readerTable(t, readers)
	check := "const fields = " + g.rtCall("readFields", "value", "key", names, table) + ";"
	return withinKey(check, g.rtCall("firstError", "key", "error", "fields", names, table), returns(g.build(t, values))...)
}

// overrideReader reads a context variable, of which only null and undefined mean "not given".
func (g *generator) overrideReader(option *ir.Type, from origin) string {
	if !g.hasExternal(option) {
		from = fromCaller
	}
	return g.convert(string(from)+"Override", option, "value, key", func() []string {
		value := call(g.reader(option.Elem, from), "value", "key")
		if from == fromCaller && boxed(option) && option.Elem.Elem.Kind == ir.External {
			value = `value === "Absent" ? null : ` + value
		}
		return returns("value === undefined || value === null ? null : " + present(option, value))
	})
}

func (g *generator) readTuple(t *ir.Type, from origin) []string {
	readers, values := make([]string, len(t.Members)), make([]string, len(t.Members))
	for i, m := range t.Members {
		readers[i] = g.reader(m.Type, from)
		values[i] = call(readers[i], g.member(t, "items", i), strconv.Itoa(i))
	}
	check := "const items = " + g.rtCall("readArray", "value", "key", g.readerTable(t, readers)) + ";"
	return withinKey(check, g.rtCall("errorWithin", "key", "error"), returns(array(values))...)
}

func (g *generator) readEnum(t *ir.Type, from origin) string {
	if t.IsPlainEnum() {
		return g.rtCall("readPlainCase", "value", "key", g.memberNames(t))
	}
	readers := make([]string, len(t.Members))
	for i, m := range t.Members {
		if readers[i] = "null"; m.Type != ir.UnitType {
			readers[i] = g.reader(m.Type, from)
		}
	}
	return g.rtCall("readCase", "value", "key", g.memberNames(t), g.readerTable(t, readers))
}

func (g *generator) readOption(t *ir.Type, from origin) string {
	read := g.reader(t.Elem, from)
	if t.Elem.Kind == ir.External && from == fromCaller {
		return "value ?? null" // an opaque value may look like anything
	}
	if boxed(t) {
		read = "(inner, at) => " + present(t, call(read, "inner", "at"))
	}
	args := []string{"value", "key", read}
	if forms := unclearForms(t.Elem); len(forms) > 0 {
		args = append(args, `["`+strings.Join(forms, `", "`)+`"]`)
	}
	return g.rtCall("readOptional", args...)
}

// unclearForms lists the forms of an optional that its bare content could have too, in the
// words of the runtime's readOptional.
func unclearForms(t *ir.Type) []string {
	overlap := jsonform.OverlapOf(t)
	var forms []string
	for form, unclear := range map[string]bool{"{}": overlap.Empty, "Absent": overlap.Absent, "Present": overlap.Present, "bare": overlap.Nested} {
		if unclear {
			forms = append(forms, form)
		}
	}
	slices.Sort(forms)
	return forms
}

// readFunction wraps a caller's function, which takes and gives public values.
func (g *generator) readFunction(t *ir.Type) []string {
	params := make([]string, len(t.Members))
	var args []string
	for i, m := range t.Members {
		if params[i] = "x" + strconv.Itoa(i+1); m.Type.Kind != ir.Tracer {
			args = append(args, g.public(m.Type, params[i]))
		}
	}
	result := call(g.reader(t.Elem, fromCaller), call("given", args...), "`${key}()`")
	return []string{"const given = " + g.rtCall("readFunction", "value", "key") + ";",
		"return (" + strings.Join(params, ", ") + ") => " + result + ";"}
}
