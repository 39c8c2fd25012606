package gobackend

import (
	"github.com/dave/jennifer/jen"

	"catala/backends/internal/code"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

func (g *generator) entryName(e *ir.Entry, suffix string) string { return g.name(entryKey{e, suffix}) }

// catch turns a failure into the result named err.
func (g *generator) catch(err string) jen.Code {
	return jen.Defer().Add(g.rt("Catch")).Call(jen.Op("&").Id(err))
}

// entry declares the public functions of a scope.
func (g *generator) entry(e *ir.Entry) {
	name, traced := g.entryName(e, ""), g.entryName(e, "Traced")
	cite := &ir.Cite{File: e.Place.File, Line: e.Place.Line}
	if headings := e.Place.Headings; len(headings) > 0 {
		cite.Article = headings[len(headings)-1]
	}
	comment := append(documented(name+" computes the scope "+qualified(e.Module, e.Name)+".", e.About), "", "Source: "+code.Citation(cite)+".")
	in, out, err := jen.Id("in").Add(g.goType(e.Input)), jen.Id("out").Add(g.goType(e.Output)), jen.Err().Error()
	if !g.program.Traced {
		g.api.declare(comment, jen.Func().Id(name).Params(in).Params(out, err).Block(
			append(g.run(e), jen.Return(jen.Id("out"), jen.Nil()))...))
	} else {
		g.api.declare(comment, jen.Func().Id(name).Params(in).Params(out, err).Block(
			jen.List(jen.Id("out"), jen.Id("_"), jen.Err()).Op("=").Id(traced).Call(jen.Id("in")),
			jen.Return(jen.Id("out"), jen.Err())))
		body := []jen.Code{
			jen.Id("tracer").Op(":=").New(g.rt("Tracer")),
			jen.Defer().Id("tracer").Dot("Stop").Call(jen.Op("&").Id("trace")),
		}
		g.api.declare([]string{traced + " is " + name + " with a trace of the run, whether or not it fails."},
			jen.Func().Id(traced).Params(in).Params(out, jen.Id("trace").Add(g.rt("Trace")), err).Block(
				append(append(body, g.run(e)...), jen.Return(jen.Id("out"), jen.Id("trace"), jen.Nil()))...))
	}
	if g.hasCallers && jsonform.Obstacle(e) == nil {
		g.jsonEntry(e, "")
		if g.program.Traced {
			g.jsonEntry(e, "Traced")
		}
	}
}

// run checks in, and sets out.
func (g *generator) run(e *ir.Entry) []jen.Code {
	body := []jen.Code{g.catch("err")}
	if g.needsCheck(e.Input) {
		body = append(body, g.checker(e.Input).Call(jen.Op("&").Id("in")).Dot("Refuse").Call())
	}
	var args []jen.Code
	if g.program.Traced {
		args = append(args, jen.Id("tracer"))
	}
	for i, m := range e.Input.Members {
		args = append(args, argument(jen.Id("in").Dot(g.field(e.Input, i)), m.Type))
	}
	body = append(body, jen.Id("out").Op("=").Id(g.name(e.Func)).Call(args...))
	if g.mayShare(e.Output) {
		body = append(body, g.detacher(e.Output).Call(jen.Op("&").Id("out")))
	}
	return body
}

// argument passes a variable of type t as the program's functions take it.
func argument(variable *jen.Statement, t *ir.Type) *jen.Statement {
	if isLarge(t) {
		return jen.Op("&").Add(variable)
	}
	return variable
}

// jsonEntry declares the JSON form of the entry's function that has the given suffix.
func (g *generator) jsonEntry(e *ir.Entry, suffix string) {
	name, typed := g.entryName(e, suffix+"JSON"), g.entryName(e, suffix)
	// beside puts the trace, if there is one, between a result and its error.
	beside := func(result, trace, err jen.Code) []jen.Code {
		if suffix == "" {
			return []jen.Code{result, err}
		}
		return []jen.Code{result, trace, err}
	}
	trace := jen.Id("trace")
	g.api.declare([]string{name + " is " + typed + " with its input and its output as JSON."},
		jen.Func().Id(name).Params(jen.Id("input").Index().Byte()).
			Params(beside(jen.Id("output").Index().Byte(), jen.Id("trace").Add(g.rt("Trace")), jen.Err().Error())...).Block(
			g.catch("err"),
			jen.Var().Id("in").Add(g.goType(e.Input)),
			jen.If(jen.Err().Op(":=").Add(g.rt("Unmarshal")).Call(jen.Id("input"), jen.Op("&").Id("in"), g.reader(e.Input)), jen.Err().Op("!=").Nil()).Block(
				jen.Return(beside(jen.Nil(), jen.Nil(), jen.Err())...)),
			jen.List(beside(jen.Id("out"), trace, jen.Err())...).Op(":=").Id(typed).Call(jen.Id("in")),
			jen.If(jen.Err().Op("!=").Nil()).Block(jen.Return(beside(jen.Nil(), trace, jen.Err())...)),
			jen.Return(beside(g.writer(e.Output).Call(jen.Nil(), jen.Op("&").Id("out")), trace, jen.Nil())...)))
}

// driverMain makes the package a program that answers for every entry.
func (g *generator) driverMain() {
	driver := g.runtime + "/driver"
	var entries []jen.Code
	for _, e := range g.program.Entries {
		in, out, b := jen.Id("in"), jen.Id("out"), jen.Id("b")
		call := jen.List(out, jen.Err()).Op("=").Id(g.entryName(e, "")).Call(in)
		if g.program.Traced {
			call = jen.List(out, jen.Op("*").Id("trace"), jen.Err()).Op("=").Id(g.entryName(e, "Traced")).Call(in)
		}
		run := jen.Func().Params(jen.Id("trace").Op("*").Add(g.rt("Trace"))).Params(jen.Err().Error()).Block(call, jen.Return(jen.Err()))
		write := jen.Func().Params(jen.Id("b").Index().Byte()).Index().Byte().Block(jen.Return(g.writer(e.Output).Call(b, jen.Op("&").Add(out))))
		read := jen.Func().Params(jen.Id("d").Op("*").Add(g.rt("Decoder"))).Qual(driver, "Call").Block(
			jen.Var().Add(in, g.goType(e.Input)), jen.Var().Add(out, g.goType(e.Output)),
			g.reader(e.Input).Call(jen.Id("d"), jen.Op("&").Add(in)),
			jen.Return(jen.Qual(driver, "Call").Values(keyed("Run", run), keyed("Write", write))))
		entries = append(entries, jen.Qual(driver, "Entry").Values(keyed("Traced", jen.Lit(g.program.Traced)), keyed("Read", read)))
	}
	g.newFile("main.go", true).declare(nil, jen.Func().Id("main").Params().Block(
		jen.Qual(driver, "Main").Custom(jen.Options{Open: "(", Close: ")", Separator: ",", Multi: true}, entries...)))
}
