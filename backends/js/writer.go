package js

import (
	"slices"
	"strconv"
	"strings"

	"catala/internal/jsonform"
	"catala/middle/ir"
)

var scalarWriters = map[ir.Kind]string{
	ir.Decimal: "decimalText", ir.Money: "moneyText", ir.Date: "dateText", ir.Duration: "copyDuration", ir.Location: "positionOf",
}

// public converts a value of the law to what callers get. It shares nothing that they could
// change, and the readers take it back as it is.
func (g *generator) public(t *ir.Type, value string) string {
	if writer := g.writer(t); writer != "" {
		return call(writer, value)
	}
	return value
}

// writer names the function behind public, or is "" where there is nothing to do.
func (g *generator) writer(t *ir.Type) string {
	if name, ok := scalarWriters[t.Kind]; ok {
		return g.rt(name)
	}
	if t.Kind == ir.Bool || t.Kind == ir.Integer || t.Kind == ir.External {
		return ""
	}
	return g.convert("write", t, "value", func() []string {
		switch t.Kind {
		case ir.Struct, ir.Tuple:
			return returns(g.writeMembers(t))
		case ir.List:
			if writer := g.writer(t.Elem); writer != "" {
				return returns("value.map(" + writer + ")")
			}
			return returns("value.slice()")
		case ir.Enum:
			return g.eachCase(t, func(m ir.Member, content string) string {
				return object([]string{property(m.Name) + ": " + g.public(m.Type, content)})
			}, "")
		case ir.Option:
			value := g.public(t.Elem, content(t, "value"))
			if wrapsContent(t) {
				value = "{ Present: " + value + " }"
			}
			return returns("value === null ? null : " + value)
		case ir.Function:
			return returns(g.writeFunction(t))
		}
		return returns("{}")
	})
}

// wrapsContent reports whether an optional is given out as {Present: …}, because its bare
// content could be misread.
func wrapsContent(option *ir.Type) bool {
	t := option.Elem
	overlap := jsonform.OverlapOf(t)
	if t.Kind == ir.Duration || t.Kind == ir.Struct && len(t.Members) > 0 {
		return overlap.Present // all their parts are written, so they are never {}
	}
	return overlap != jsonform.Overlap{}
}

func (g *generator) writeMembers(t *ir.Type) string {
	values := make([]string, len(t.Members))
	for i, m := range t.Members {
		value := g.member(t, "value", i)
		if m.Context && boxed(m.Type) {
			values[i] = value + " && (" + g.public(m.Type.Elem, value+"[0]") + ` ?? "Absent")`
		} else if m.Context {
			values[i] = value + " === null ? null : " + g.public(m.Type.Elem, value)
		} else {
			values[i] = g.public(m.Type, value)
		}
		if t.Kind == ir.Struct {
			values[i] = property(m.Name) + ": " + values[i]
		}
	}
	if t.Kind == ir.Struct {
		return object(values)
	}
	return array(values)
}

// eachCase writes a case with content by withContent, and another as its name between quotes.
func (g *generator) eachCase(t *ir.Type, withContent func(m ir.Member, content string) string, quotes string) []string {
	name := func(tag string) []string {
		if quotes == "" {
			return returns(g.memberNames(t) + "[" + tag + "]")
		}
		return returns("`" + quotes + "${" + g.memberNames(t) + "[" + tag + "]}" + quotes + "`")
	}
	if t.IsPlainEnum() {
		return name("value")
	}
	lines := []string{"switch (value.tag) {"}
	for i, m := range t.Members {
		if m.Type != ir.UnitType {
			lines = append(lines, "  case "+strconv.Itoa(i)+": return "+indent(withContent(m, "value.content"))+";")
		}
	}
	lines = append(lines, "}")
	if slices.ContainsFunc(t.Members, func(m ir.Member) bool { return m.Type == ir.UnitType }) {
		lines = append(lines, name("value.tag")...)
	}
	return lines
}

// writeFunction wraps a function of the law for callers. Its calls are not traced.
func (g *generator) writeFunction(t *ir.Type) string {
	var params, args []string
	for _, m := range t.Members {
		if m.Type.Kind == ir.Tracer {
			args = append(args, "null")
			continue
		}
		number := strconv.Itoa(len(params) + 1)
		params = append(params, "x"+number)
		args = append(args, call(g.reader(m.Type, fromCaller), "x"+number, quote("argument "+number)))
	}
	return "(" + strings.Join(params, ", ") + ") => " + g.public(t.Elem, call("value", args...))
}

var scalarJSONWriters = map[ir.Kind]string{
	ir.Unit: "jsonUnit", ir.Integer: "jsonInteger", ir.Decimal: "jsonDecimal", ir.Money: "moneyText",
	ir.Date: "jsonDate", ir.Duration: "jsonDuration", ir.Location: "jsonLocation", ir.Function: "jsonFunction",
}

// jsonWriter names the function that gives the JSON text of a value of t.
func (g *generator) jsonWriter(t *ir.Type) string {
	if name, ok := scalarJSONWriters[t.Kind]; ok {
		return g.rt(name)
	}
	if t.Kind == ir.Bool {
		return "String"
	}
	return g.convert("json", t, "value", func() []string {
		switch t.Kind {
		case ir.Struct, ir.Tuple:
			return g.jsonMembers(t)
		case ir.List:
			return returns("`[${value.map(" + g.jsonWriter(t.Elem) + ").join()}]`")
		case ir.Enum:
			return g.eachCase(t, g.jsonCase, `"`)
		case ir.Option:
			return returns(`value === null ? "{}" : ` + g.jsonCase(t.Members[ir.Present], content(t, "value")))
		}
		return returns(g.rtCall("jsonExternal", append([]string{"value"}, g.externalType(t)...)...))
	})
}

func (g *generator) jsonCase(m ir.Member, content string) string {
	return jsonKey("{", m.Name) + " + " + call(g.jsonWriter(m.Type), content) + ` + "}"`
}

// jsonKey is the string literal for a key of a JSON object, after some punctuation.
func jsonKey(before, name string) string {
	if key := quote(name); !strings.ContainsAny(key, `'\`) {
		return "'" + before + key + ":'"
	}
	return quote(before + quote(name) + ":")
}

// jsonMembers appends field by field: one long sum would nest too deeply for a parser.
func (g *generator) jsonMembers(t *ir.Type) []string {
	open, end := "[", "]"
	if t.Kind == ir.Struct {
		open, end = "{", "}"
	}
	if len(t.Members) == 0 {
		return returns(quote(open + end))
	}
	var lines []string
	start := "let text = "
	for i, m := range t.Members {
		head := quote(open)
		if t.Kind == ir.Struct {
			head = jsonKey(open, m.Name)
		}
		lines = append(lines, start+head+" + "+call(g.jsonWriter(m.Type), g.member(t, "value", i))+";")
		start, open = "text += ", ","
	}
	return append(lines, "return text + "+quote(end)+";")
}
