package defaults_test

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// generator makes well-typed terms of the default calculus, from the nodes of proof/IR/Syntax.v.
// Each site and each integer has a number of its own, so that no two can be mixed up unseen.
type generator struct {
	*rand.Rand
	types   *ir.Interner
	numbers int
}

// generate gives a closed term whose type holds no function. One seed always gives the same term.
func generate(seed int) (ir.Expr, *ir.Interner) {
	g := &generator{Rand: rand.New(rand.NewPCG(uint64(seed), 0)), types: new(ir.Interner)}
	return g.total(g.dataType(), nil, 2+seed%4), g.types
}

func (g *generator) number() int {
	g.numbers++
	return g.numbers
}

// site has its number as its message, which a failure reports.
func (g *generator) site(kind string) *ir.Site {
	return &ir.Site{Kind: kind, Message: strconv.Itoa(g.number())}
}

func (g *generator) dataType() *ir.Type {
	if g.IntN(5) < 2 {
		return g.types.Option(g.dataType())
	}
	return []*ir.Type{ir.UnitType, ir.BoolType, ir.IntegerType, ir.IntegerType}[g.IntN(4)]
}

func (g *generator) anyType() *ir.Type {
	switch g.IntN(8) {
	case 0, 1:
		return g.types.Function([]*ir.Type{g.anyType()}, g.anyType())
	case 2:
		return g.types.Option(g.anyType())
	}
	return g.dataType()
}

// total makes a term of type t that is never empty.
func (g *generator) total(t *ir.Type, scope []*ir.Var, depth int) ir.Expr {
	if depth <= 0 {
		return g.simple(t, scope, 0)
	}
	depth--
	switch n := g.IntN(40); {
	case n < 14 && t.Kind == ir.Option:
		return &ir.Catch{Typed: term.As(t), Of: g.partial(t.Elem, scope, depth)}
	case n < 20:
		return &ir.Require{Typed: term.As(t), Of: g.partial(t, scope, depth), Site: g.site(ir.NoValue)}
	case n < 24:
		v := term.Var("x", g.anyType())
		return term.Let(v, g.total(v.T, scope, depth), g.total(t, with(scope, v), depth))
	case n < 27:
		return term.If(g.total(ir.BoolType, scope, depth), g.total(t, scope, depth), g.total(t, scope, depth))
	case n < 30:
		present := func(content ir.Expr) ir.Expr { return g.total(t, with(scope, content.(*ir.Var)), depth) }
		return term.Unwrap(g.total(g.types.Option(g.anyType()), scope, depth), present, g.total(t, scope, depth))
	case n < 35:
		param := g.anyType()
		f := g.total(g.types.Function([]*ir.Type{param}, t), scope, depth)
		return &ir.Apply{Typed: term.As(t), Func: f, Args: []ir.Expr{g.total(param, scope, depth)}}
	case n < 36:
		return term.Fail(t, g.site(ir.Impossible))
	}
	return g.simple(t, scope, depth)
}

func with(scope []*ir.Var, v *ir.Var) []*ir.Var { return append(slices.Clip(scope), v) }

// simple makes a variable or a constructor of t.
func (g *generator) simple(t *ir.Type, scope []*ir.Var, depth int) ir.Expr {
	for _, i := range g.Perm(len(scope)) {
		if scope[i].T == t && g.IntN(4) > 0 {
			return scope[i]
		}
	}
	switch t.Kind {
	case ir.Bool:
		return term.Bool(g.IntN(2) == 0)
	case ir.Integer:
		return term.Int(int64(g.number()))
	case ir.Option:
		if g.IntN(2) == 0 {
			return term.Absent(t)
		}
		return term.Present(t, g.total(t.Elem, scope, depth))
	case ir.Function:
		param := term.Var("x", t.Members[0].Type)
		return &ir.Lambda{Typed: term.As(t), Name: "f", Params: []*ir.Var{param}, Body: g.total(t.Elem, with(scope, param), depth+g.IntN(2))}
	}
	return term.Unit()
}

// partial makes a term of type t that may be empty.
func (g *generator) partial(t *ir.Type, scope []*ir.Var, depth int) ir.Expr {
	switch n := g.IntN(10); {
	case n < 6 && depth >= 0:
		d := &ir.Default{Typed: term.As(t), Conflict: g.site(ir.Conflict)}
		for range g.IntN(4) {
			d.Exceptions = append(d.Exceptions, g.partial(t, scope, depth-1))
		}
		if g.IntN(3) > 0 {
			d.Definition = g.site("")
		}
		d.Just, d.Cons = g.total(ir.BoolType, scope, depth-1), g.partial(t, scope, depth-1)
		return d
	case n%3 == 0:
		return &ir.Empty{Typed: term.As(t)}
	case n%3 == 1:
		return &ir.Raise{Typed: term.As(t), Of: g.total(g.types.Option(t), scope, depth-1)}
	}
	return g.total(t, scope, depth)
}
