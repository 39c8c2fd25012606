package gobackend

import (
	"github.com/dave/jennifer/jen"

	"catala/middle/ir"
)

// needsCheck tells whether Go code can build a value of t that Catala has no name for.
func (g *generator) needsCheck(t *ir.Type) bool {
	return anyPart(t, g.checked, func(t *ir.Type) bool {
		return t.Kind == ir.Date || t.Kind == ir.Duration || t.Kind == ir.Enum || t.Kind == ir.Function || t.Kind == ir.Location
	})
}

// checkedResult checks a value that a function written in Go gave.
func (g *generator) checkedResult(result *jen.Statement, t *ir.Type, who string) *jen.Statement {
	if !g.needsCheck(t) {
		return result
	}
	return g.rt("Checked").Call(result, g.checker(t), jen.Lit(who))
}

// checker is the function that gives the first *rt.Fault of a value, or nil.
func (g *generator) checker(t *ir.Type) *jen.Statement {
	switch t.Kind {
	case ir.Date:
		return g.rt("CheckDate")
	case ir.Duration:
		return g.rt("CheckDuration")
	}
	return g.typeHelper("check", t, func(name string) {
		g.checks.declare(nil, jen.Func().Id(name).Params(g.pointerTo("v", t)).Op("*").Add(g.rt("Fault")).Block(g.check(t)...))
	})
}

func (g *generator) check(t *ir.Type) []jen.Code {
	part := func(t *ir.Type, address jen.Code, step string, key jen.Code) jen.Code {
		return jen.If(jen.Id("f").Op(":=").Add(g.checker(t)).Call(address), jen.Id("f").Op("!=").Nil()).Block(
			jen.Return(jen.Id("f").Dot(step).Call(key)))
	}
	var body []jen.Code
	last := jen.Nil()
	switch t.Kind {
	case ir.Function, ir.Location:
		body = append(body, jen.If(pointee().Op("==").Nil()).Block(
			jen.Return(g.rt("Expected").Call(jen.Lit("a "+t.Kind.String()), jen.Lit("nil")))))
	case ir.List:
		body = append(body, eachElement(part(t.Elem, element(), "At", jen.Id("i"))))
	case ir.Option:
		body = append(body, jen.If(pointeeTag(t)).Block(jen.Return(g.checker(t.Elem).Call(g.member(t, ir.Present)))))
	case ir.Enum:
		last = g.rt("CheckCase").Call(jen.Int32().Call(pointeeTag(t)), jen.Lit(len(t.Members)), jen.Lit(t.Name))
		var clauses []jen.Code
		for i, c := range t.Members {
			if g.needsCheck(c.Type) {
				clauses = append(clauses, jen.Case(g.caseTag(t, i)).Block(part(c.Type, g.member(t, i), "In", jen.Lit(c.Name))))
			}
		}
		if clauses != nil {
			body = append(body, jen.Switch(pointeeTag(t)).Block(clauses...))
		}
	default:
		for i, m := range t.Members {
			if !g.needsCheck(m.Type) {
				continue
			}
			if t.Kind == ir.Tuple {
				body = append(body, part(m.Type, g.member(t, i), "At", jen.Lit(i)))
			} else {
				body = append(body, part(m.Type, g.member(t, i), "In", jen.Lit(m.Name)))
			}
		}
	}
	return append(body, jen.Return(last))
}
