package gobackend

import (
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"catala/middle/ir"
)

var runtimeTypes = [...]string{
	ir.Integer: "Int", ir.Decimal: "Decimal", ir.Money: "Money", ir.Date: "Date", ir.Duration: "Duration",
	ir.Location: "Site", ir.Tracer: "Tracer", ir.Applied: "Applied",
}

func (n *namer) goType(t *ir.Type) *jen.Statement {
	switch t.Kind {
	case ir.Unit:
		return jen.Struct()
	case ir.Bool:
		return jen.Bool()
	case ir.Location, ir.Tracer:
		return jen.Op("*").Add(n.rt(runtimeTypes[t.Kind]))
	case ir.List:
		return jen.Index().Add(n.goType(t.Elem))
	case ir.Option:
		return n.rt("Optional").Types(n.goType(t.Elem))
	case ir.Tuple:
		return n.id(tupleKey(len(t.Members))).Types(n.memberTypes(t)...)
	case ir.Function:
		return jen.Func().Params(n.memberTypes(t)...).Add(results(n.goType(t.Elem), jen.Error()))
	case ir.Struct, ir.Enum, ir.External:
		return n.id(t)
	}
	return n.rt(runtimeTypes[t.Kind])
}

func (n *namer) memberTypes(t *ir.Type) []jen.Code {
	types := make([]jen.Code, len(t.Members))
	for i, m := range t.Members {
		types[i] = n.goType(m.Type)
	}
	return types
}

// pointerTo declares name as a pointer to t.
func (n *namer) pointerTo(name string, t *ir.Type) *jen.Statement {
	return jen.Id(name).Op("*").Add(n.goType(t))
}

// tag is the value that tells the case of v, an enumeration or an optional.
func tag(v *jen.Statement, t *ir.Type) *jen.Statement {
	switch {
	case t.Kind == ir.Option:
		return v.Dot("Present")
	case t.IsPlainEnum():
		return v
	}
	return v.Dot("Case")
}

// caseTag is the tag of one case.
func (n *namer) caseTag(t *ir.Type, index int) *jen.Statement {
	if t.Kind == ir.Option {
		return jen.Lit(index == ir.Present)
	}
	return n.id(caseKey{t, index})
}

func hasContent(c ir.Member) bool { return c.Type.Kind != ir.Unit }

// maxWords is the most that Go's compiler keeps in registers as one value.
const maxWords = 4

// isLarge tells a type that is better read through a pointer than copied.
func isLarge(t *ir.Type) bool { return words(t) > maxWords }

// words is the size of t, or any number above maxWords.
func words(t *ir.Type) int {
	switch t.Kind {
	case ir.Unit:
		return 0
	case ir.Integer, ir.Money, ir.Applied:
		return 2
	case ir.Decimal, ir.Duration, ir.List:
		return 3
	case ir.Struct, ir.Tuple, ir.Enum, ir.Option:
		size := 1
		if t.Kind == ir.Struct || t.Kind == ir.Tuple {
			size = 0
		}
		for i := 0; i < len(t.Members) && size <= maxWords; i++ {
			size += words(t.Members[i].Type)
		}
		return size
	}
	return 1
}

// documented adds a declaration's own documentation to the sentence that introduces it.
func documented(sentence string, about ir.About) []string {
	if doc := strings.TrimSpace(about.Doc); doc != "" {
		return append([]string{sentence, ""}, strings.Split(doc, "\n")...)
	}
	return []string{sentence}
}

func comments(lines []string) []jen.Code {
	code := make([]jen.Code, len(lines))
	for i, line := range lines {
		code[i] = commentLine(line)
	}
	return code
}

func memberComments(m ir.Member) []jen.Code {
	var lines []string
	if doc := strings.TrimSpace(m.Doc); doc != "" {
		lines = strings.Split(doc, "\n")
	}
	if m.Context {
		lines = append(lines, "If present, it overrides the scope's own definition.")
	}
	return comments(lines)
}

func (g *generator) declareType(t *ir.Type) {
	switch t.Kind {
	case ir.Tuple:
		g.declareTuple(t)
		return
	case ir.Struct:
		var fields []jen.Code
		for i, m := range t.Members {
			fields = append(append(fields, memberComments(m)...), jen.Id(g.field(t, i)).Add(g.goType(m.Type)))
		}
		g.types.declare(g.describe(t), jen.Type().Id(g.name(t)).Struct(fields...))
	case ir.Enum:
		g.declareEnum(t)
	default:
		return
	}
	if g.hasCallers && g.exposed[t] {
		g.marshalMethods(t)
	}
}

func (g *generator) describe(t *ir.Type) []string {
	if e := g.entryOf[t]; e != nil {
		role := "output"
		if t == e.Input {
			role = "input"
		}
		return []string{g.name(t) + " is the " + role + " of " + g.name(entryKey{e, ""}) + "."}
	}
	return documented(g.name(t)+" is the "+t.Kind.String()+" "+qualified(t.Module, t.Name)+".", t.About)
}

func qualified(module, name string) string {
	if module == "" {
		return name
	}
	return module + "." + name
}

// declareTuple declares one generic type for all the tuples of a length.
func (g *generator) declareTuple(t *ir.Type) {
	key := helperKey{"tuple", len(t.Members)}
	if _, done := g.helpers[key]; done {
		return
	}
	name := g.name(tupleKey(len(t.Members)))
	g.helpers[key] = name
	var params, fields []jen.Code
	for i := range t.Members {
		param := "T" + strconv.Itoa(i+1)
		params, fields = append(params, jen.Id(param)), append(fields, jen.Id(g.field(t, i)).Id(param))
	}
	g.types.declare([]string{name + " is a tuple of " + strconv.Itoa(len(fields)) + " values."},
		jen.Type().Id(name).Types(jen.List(params...).Any()).Struct(fields...))
}

// declareEnum declares a number, or with content a structure that has a field for each case:
// unlike an interface, that costs no allocation.
func (g *generator) declareEnum(t *ir.Type) {
	caseType, comment := g.name(t), g.describe(t)
	if !t.IsPlainEnum() {
		caseType = g.name(caseTypeKey{t})
		fields := []jen.Code{commentLine("Case tells which other field, if any, is read."), jen.Id("Case").Id(caseType)}
		for i, c := range t.Members {
			if hasContent(c) {
				fields = append(fields, jen.Id(g.field(t, i)).Add(g.goType(c.Type)))
			}
		}
		g.types.declare(comment, jen.Type().Id(g.name(t)).Struct(fields...))
		comment = []string{caseType + " is a case of " + g.name(t) + "."}
	}
	g.types.declare(comment, jen.Type().Id(caseType).Int32())
	var constants []jen.Code
	for i, c := range t.Members {
		constant := g.caseTag(t, i)
		if i == 0 {
			constant.Id(caseType).Op("=").Iota().Op("+").Lit(1)
		}
		constants = append(append(constants, memberComments(c)...), constant)
	}
	g.types.declare([]string{"The cases of " + g.name(t) + ". The zero value is none of them."}, jen.Const().Defs(constants...))
	if g.exposed[t] {
		g.json.declare([]string{"String gives the name of the case in the law."},
			method(jen.Id("c").Id(caseType), "String").Params().String().Block(
				jen.Return(g.rt("CaseName").Call(jen.Int32().Call(jen.Id("c")), g.memberTable(t)))))
	}
}

func method(receiver jen.Code, name string) *jen.Statement {
	return jen.Func().Empty().Params(receiver).Id(name)
}
