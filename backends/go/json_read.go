package gobackend

import (
	"github.com/dave/jennifer/jen"
	"golang.org/x/text/unicode/norm"

	"catala/internal/jsonform"
	"catala/middle/ir"
)

// marshalMethods makes encoding/json agree with the JSON entries.
func (g *generator) marshalMethods(t *ir.Type) {
	check := jen.Nil()
	if g.needsCheck(t) {
		check = g.checker(t)
	}
	g.json.declare([]string{"MarshalJSON implements json.Marshaler."},
		method(jen.Id("v").Add(g.goType(t)), "MarshalJSON").Params().Add(results(jen.Index().Byte(), jen.Error())).Block(
			jen.Return(g.rt("Marshal").Call(jen.Op("&").Id("v"), check, g.writer(t)))))
	g.json.declare([]string{"UnmarshalJSON implements json.Unmarshaler."},
		method(g.pointerTo("v", t), "UnmarshalJSON").Params(jen.Id("data").Index().Byte()).Error().Block(
			jen.Return(g.rt("Unmarshal").Call(jen.Id("data"), jen.Id("v"), g.reader(t)))))
}

// memberTable is the names of the fields or cases of t, for the decoder.
func (g *generator) memberTable(t *ir.Type) *jen.Statement {
	if len(t.Members) == 0 {
		return jen.Nil()
	}
	return g.typeHelper("membersOf", t, func(name string) {
		rows := make([]jen.Code, len(t.Members))
		for i, m := range t.Members {
			row := []jen.Code{keyed("Name", jen.Lit(m.Name))}
			if decomposed := norm.NFD.String(m.Name); decomposed != m.Name {
				row = append(row, keyed("Decomposed", jen.Lit(decomposed)))
			}
			if t.Kind == ir.Struct && jsonform.MayBeLeftOut(m) {
				row = append(row, keyed("Optional", jen.True()))
			} else if t.Kind == ir.Enum && hasContent(m) {
				row = append(row, keyed("Content", jen.True()))
			}
			rows[i] = jen.Values(row...)
		}
		g.json.declare(nil, jen.Var().Id(name).Op("=").Index().Add(g.rt("Member"), onLines(rows)))
	})
}

func decoder(method string, args ...jen.Code) *jen.Statement {
	return jen.Id("d").Dot(method).Call(args...)
}

// reader is the function that reads JSON into a zero value of t.
func (g *generator) reader(t *ir.Type) *jen.Statement {
	return g.typeHelper("read", t, func(name string) {
		g.json.declare(nil, jen.Func().Id(name).Params(jen.Id("d").Op("*").Add(g.rt("Decoder")), g.pointerTo("v", t)).Block(g.read(t)...))
	})
}

func (g *generator) readMember(t *ir.Type, index int) jen.Code {
	m := t.Members[index]
	if !m.Context {
		return g.reader(m.Type).Call(jen.Id("d"), g.member(t, index))
	}
	override := jen.Id("v").Dot(g.field(t, index))
	return jen.If(jen.Op("!").Add(decoder("Null"))).Block(
		override.Clone().Dot("Present").Op("=").True(),
		g.reader(m.Type.Elem).Call(jen.Id("d"), jen.Op("&").Add(override).Dot("Value")))
}

// walk is a loop over an object or an array, with a cursor of the given name.
func walk(cursor string, start jen.Code, body ...jen.Code) []jen.Code {
	return []jen.Code{jen.For(jen.Id(cursor).Op(":=").Add(start), jen.Id(cursor).Dot("Next").Call(), jen.Empty()).Add(block(body))}
}

func (g *generator) read(t *ir.Type) []jen.Code {
	switch t.Kind {
	case ir.Function, ir.Location:
		return []jen.Code{decoder("Unreadable", jen.Lit("a "+t.Kind.String()))}
	case ir.External:
		return []jen.Code{decoder("External", jen.Id("v").Dot("UnmarshalJSON"))}
	case ir.List:
		return walk("a", decoder("List"), g.reader(t.Elem).Call(jen.Id("d"), g.rt("Grow").Call(jen.Id("v"))))
	case ir.Struct, ir.Tuple:
		if len(t.Members) == 0 {
			return []jen.Code{decoder("Unit")}
		}
		clauses := make([]jen.Code, len(t.Members))
		for i := range t.Members {
			clauses[i] = jen.Case(jen.Lit(i)).Block(g.readMember(t, i))
		}
		if t.Kind == ir.Tuple {
			return walk("a", decoder("Tuple", jen.Lit(len(clauses))), jen.Switch(jen.Id("a").Dot("Index")).Block(clauses...))
		}
		return walk("o", decoder("Object", g.memberTable(t)), jen.Switch(jen.Id("o").Dot("Index")).Block(clauses...))
	case ir.Enum:
		return g.readEnum(t)
	case ir.Option:
		return []jen.Code{
			jen.List(jen.Id("present"), jen.Id("wrapped")).Op(":=").Add(decoder("Optional", g.overlap(t.Elem))),
			jen.If(pointeeTag(t).Op("=").Id("present"), jen.Id("present")).Block(g.readMember(t, ir.Present)),
			jen.If(jen.Id("wrapped")).Block(decoder("EndCase")),
		}
	case ir.Unit:
		return []jen.Code{decoder("Unit")}
	case ir.Bool:
		return []jen.Code{pointee().Op("=").Add(decoder("Bool"))}
	}
	return []jen.Code{pointee().Op("=").Add(decoder(runtimeTypes[t.Kind]))}
}

func (g *generator) readEnum(t *ir.Type) []jen.Code {
	caseType := g.goType(t)
	if !t.IsPlainEnum() {
		caseType = jen.Id(g.name(caseTypeKey{t}))
	}
	body := []jen.Code{pointeeTag(t).Op("=").Add(caseType).Call(decoder("Case", g.memberTable(t))).Op("+").Lit(1)}
	var clauses []jen.Code
	for i, c := range t.Members {
		if hasContent(c) {
			clauses = append(clauses, jen.Case(g.caseTag(t, i)).Block(g.readMember(t, i), decoder("EndCase")))
		}
	}
	if clauses != nil {
		body = append(body, jen.Switch(pointeeTag(t)).Block(clauses...))
	}
	return body
}

// overlap is the forms of an optional that a bare content of type t could take too.
func (g *generator) overlap(t *ir.Type) jen.Code {
	overlap := jsonform.OverlapOf(t)
	var forms []jen.Code
	switch {
	case overlap.Nested:
		return g.rt("ContentIsOptional")
	case overlap.Empty:
		forms = append(forms, g.rt("EmptyIsContent"))
	case overlap.Absent:
		forms = append(forms, g.rt("AbsentIsContent"))
	}
	if overlap.Present {
		forms = append(forms, g.rt("PresentOverlap").Call(jen.Id("d"), g.reader(t)))
	}
	if forms == nil {
		return jen.Lit(0)
	}
	return jen.Custom(jen.Options{Separator: "|"}, forms...)
}
