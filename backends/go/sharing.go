package gobackend

import (
	"github.com/dave/jennifer/jen"

	"catala/middle/ir"
)

// Constants and literal lists are built once, for all calls. A Go caller can write to a slice,
// so a result that may hold one of them is copied on its way out.

// findSharedLists finds the literal lists, and the types of all lists that outlive a call.
func (g *generator) findSharedLists() {
	g.tables, g.sharedLists = map[*ir.Make]bool{}, map[*ir.Type]bool{}
	share := func(t *ir.Type) { t.Visit(g.sharedLists, func(*ir.Type) {}) }
	for _, f := range g.program.Funcs {
		if f.Constant {
			share(f.Result)
			continue
		}
		ir.WalkStmts(f.Stmts, nil, func(e ir.Expr) {
			if made, ok := e.(*ir.Make); ok && made.T.Kind == ir.List && len(made.Elems) > 0 && isLiteral(made) {
				g.tables[made] = true
				share(made.T)
			}
		})
	}
}

func isLiteral(e ir.Expr) bool {
	switch e := e.(type) {
	case *ir.Lit:
		return e.T.Kind != ir.External
	case *ir.Make, *ir.Inject:
		literal := true
		ir.Children(e, func(part *ir.Expr) { literal = literal && isLiteral(*part) })
		return literal
	}
	return false
}

// table is the variable of a literal list.
func (g *generator) table(list *ir.Make) string {
	return g.helperName("table", list, func() string { return "Of" + g.label(list.T.Elem) }, func(name string) {
		g.law.declare(nil, jen.Var().Id(name).Op("=").Add(g.goType(list.T), onLines(g.newFunction().values(list.Elems))))
	})
}

// anyPart tells whether test holds for t or for a type inside its values, with known as a cache.
func anyPart(t *ir.Type, known map[*ir.Type]bool, test func(*ir.Type) bool) bool {
	holds, ok := known[t]
	if ok {
		return holds
	}
	holds = test(t) || t.Kind == ir.List && anyPart(t.Elem, known, test)
	for i := 0; i < len(t.Members) && !holds && t.Kind != ir.Function; i++ {
		holds = anyPart(t.Members[i].Type, known, test)
	}
	known[t] = holds
	return holds
}

func (g *generator) mayShare(t *ir.Type) bool {
	return anyPart(t, g.shared, func(t *ir.Type) bool { return t.Kind == ir.List && g.sharedLists[t] })
}

// detacher is the function that replaces the shared lists in a value by copies.
func (g *generator) detacher(t *ir.Type) *jen.Statement {
	return g.typeHelper("detach", t, func(name string) {
		var body []jen.Code
		if t.Kind == ir.List {
			body = append(body, pointee().Op("=").Qual("slices", "Clone").Call(pointee()))
			if g.mayShare(t.Elem) {
				body = append(body, eachElement(g.detacher(t.Elem).Call(element())))
			}
		}
		for i, m := range t.Members {
			if g.mayShare(m.Type) {
				body = append(body, g.detacher(m.Type).Call(g.member(t, i)))
			}
		}
		g.checks.declare(nil, jen.Func().Id(name).Params(g.pointerTo("v", t)).Block(body...))
	})
}

// A helper of a type takes a pointer v. These print its parts.

func pointee() *jen.Statement { return jen.Op("*").Id("v") }
func element() *jen.Statement { return jen.Op("&").Parens(pointee()).Index(jen.Id("i")) }

func eachElement(body jen.Code) *jen.Statement {
	return jen.For(jen.Id("i").Op(":=").Range().Add(pointee())).Block(body)
}

func (g *generator) member(t *ir.Type, index int) *jen.Statement {
	return jen.Op("&").Id("v").Dot(g.field(t, index))
}

func pointeeTag(t *ir.Type) *jen.Statement {
	if t.IsPlainEnum() {
		return pointee()
	}
	return tag(jen.Id("v"), t)
}
