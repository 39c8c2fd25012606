package gobackend

import (
	_ "embed"
	"strings"

	"github.com/dave/jennifer/jen"

	"catala/middle/ir"
)

//go:embed readme.md.tmpl
var readmeTemplate string

func (g *generator) readme() []byte {
	example := ""
	if len(g.program.Entries) > 0 {
		// The text is this package's own, so it always parses.
		source, _ := render(g.example(g.program.Entries[0]), true)
		example = "\n```go\n" + string(source) + "```\n"
	}
	return []byte(strings.NewReplacer("{module}", g.modulePath, "{version}", goVersion, "{example}\n", example).Replace(readmeTemplate))
}

// example is a program that calls an entry.
func (g *generator) example(e *ir.Entry) *jen.File {
	f := g.jenFile("main")
	// The alias keeps clear of the example's own names, whatever the package is called.
	f.ImportAlias(g.modulePath, "law")
	outside := *g.namer
	outside.importedAs = g.modulePath
	failure := jen.Id("failure")
	f.Func().Id("main").Params().Block(
		jen.List(jen.Id("out"), jen.Err()).Op(":=").Add(outside.id(entryKey{e, ""})).Call(outside.sample(e.Input, true)),
		jen.Var().Add(failure).Op("*").Add(g.rt("Error")),
		jen.If(jen.Qual("errors", "As").Call(jen.Err(), jen.Op("&").Add(failure))).Block(
			jen.Qual("fmt", "Println").Call(failure.Clone().Dot("Kind"), failure.Clone().Dot("Message"), failure.Clone().Dot("Positions")),
			jen.Return()),
		jen.Qual("fmt", "Printf").Call(jen.Lit("%+v\n"), jen.Id("out")))
	return f
}

// sample is a valid value of t, or nil if the zero value is one and all is false.
func (n *namer) sample(t *ir.Type, all bool) *jen.Statement {
	switch t.Kind {
	case ir.Date:
		return n.rt("MustDate").Call(jen.Lit(2026), jen.Lit(1), jen.Lit(31))
	case ir.Location:
		return jen.New(n.rt("Site"))
	case ir.Function:
		return jen.Func().Params(n.memberTypes(t)...).Params(jen.Id("result").Add(n.goType(t.Elem)), jen.Err().Error()).Block(
			jen.Return(jen.Id("result"), jen.Qual("errors", "New").Call(jen.Lit("not implemented"))))
	case ir.Enum:
		if t.IsPlainEnum() {
			return n.caseTag(t, 0)
		}
		fields := []jen.Code{keyed("Case", n.caseTag(t, 0))}
		if content := n.sample(t.Members[0].Type, false); content != nil {
			fields = append(fields, keyed(n.field(t, 0), content))
		}
		return n.goType(t).Values(fields...)
	case ir.Struct, ir.Tuple:
		var fields []jen.Code
		for i, m := range t.Members {
			if value := n.sample(m.Type, false); value != nil {
				fields = append(fields, keyed(n.field(t, i), value))
			}
		}
		if fields == nil && !all {
			return nil
		}
		return n.goType(t).Add(onLines(fields))
	case ir.Integer:
		return n.rt("NewInt").Call(jen.Lit(1))
	case ir.Money:
		return n.rt("Cents").Call(jen.Op("1000_00"))
	case ir.Decimal:
		return n.rt("Ratio").Call(jen.Lit(1), jen.Lit(2))
	case ir.Bool:
		return jen.False()
	}
	return nil
}
