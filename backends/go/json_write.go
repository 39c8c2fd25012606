package gobackend

import (
	"github.com/dave/jennifer/jen"

	"catala/middle/ir"
)

// writer is the function that appends a value of t as JSON.
func (g *generator) writer(t *ir.Type) *jen.Statement {
	return g.typeHelper("write", t, func(name string) {
		g.json.declare(nil, jen.Func().Id(name).Params(jen.Id("b").Index().Byte(), g.pointerTo("v", t)).Index().Byte().Block(g.write(t)...))
	})
}

// then is b followed by a text.
func then(b jen.Code, text string) *jen.Statement { return jen.Append(b, jen.Lit(text).Op("...")) }

func (g *generator) write(t *ir.Type) []jen.Code {
	b := jen.Id("b")
	// inCase is an object that holds the content of a case.
	inCase := func(i int) jen.Code {
		m := t.Members[i]
		return jen.Return(then(g.writer(m.Type).Call(then(b, "{"+jsonKey(m)), g.member(t, i)), "}"))
	}
	var result jen.Code
	switch t.Kind {
	case ir.Struct, ir.Tuple:
		return g.writeMembers(t)
	case ir.Option:
		return []jen.Code{jen.If(pointeeTag(t)).Block(inCase(ir.Present)), jen.Return(then(b, "{}"))}
	case ir.Enum:
		var clauses []jen.Code
		for i, c := range t.Members {
			if hasContent(c) {
				clauses = append(clauses, jen.Case(g.caseTag(t, i)).Block(inCase(i)))
			}
		}
		bare := jen.Return(g.rt("AppendString").Call(b, g.rt("CaseName").Call(jen.Int32().Call(pointeeTag(t)), g.memberTable(t))))
		if clauses == nil {
			return []jen.Code{bare}
		}
		return []jen.Code{jen.Switch(pointeeTag(t)).Block(clauses...), bare}
	case ir.Unit:
		result = then(b, "{}")
	case ir.Function:
		result = then(b, `"<function>"`)
	case ir.Bool:
		result = g.rt("AppendBool").Call(b, pointee())
	case ir.List:
		result = g.rt("AppendList").Call(b, pointee(), g.writer(t.Elem))
	case ir.External:
		result = g.rt("AppendExternal").Call(b, typeName(t), pointee())
	case ir.Location:
		result = jen.Parens(pointee()).Dot("AppendJSON").Call(b)
	default:
		result = jen.Id("v").Dot("AppendJSON").Call(b)
	}
	return []jen.Code{jen.Return(result)}
}

// jsonKey needs no escape: a name is letters, digits, "_" and "'".
func jsonKey(m ir.Member) string { return `"` + m.Name + `":` }

func (g *generator) writeMembers(t *ir.Type) []jen.Code {
	b := jen.Id("b")
	before, end := "{", "}"
	if t.Kind == ir.Tuple {
		before, end = "[", "]"
	}
	var body []jen.Code
	for i, m := range t.Members {
		if t.Kind == ir.Struct {
			before += jsonKey(m)
		}
		if m.Context {
			override := jen.Id("v").Dot(g.field(t, i))
			body = append(body, jen.If(override.Clone().Dot("Present")).Block(
				b.Clone().Op("=").Add(g.writer(m.Type.Elem)).Call(then(b, before), jen.Op("&").Add(override).Dot("Value")),
			).Else().Block(b.Clone().Op("=").Add(then(b, before+"null"))))
		} else {
			body = append(body, b.Clone().Op("=").Add(g.writer(m.Type)).Call(then(b, before), g.member(t, i)))
		}
		before = ","
	}
	if body == nil {
		end = before + end
	}
	return append(body, jen.Return(then(b, end)))
}
