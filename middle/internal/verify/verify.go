// Package verify checks the types and the invariants of a program at any stage. A fault that
// it finds is a bug of a pass, never of the user's program.
package verify

import (
	"fmt"
	"slices"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// Form is the set of nodes, and of invariants, that a stage has.
type Form int

// The forms, in the order of the passes.
const (
	DefaultCalculus Form = iota
	Lambda
	Closed
	Statements
)

type fault struct{ error }

type checker struct {
	form    Form
	defined map[*ir.Func]bool
	types   map[*ir.Type]bool
	sites   []*ir.Site
	inScope map[*ir.Var]bool
	bound   map[*ir.Var]bool
}

func require(holds bool, format string, args ...any) {
	if !holds {
		panic(fault{fmt.Errorf(format, args...)})
	}
}

// Program checks a linked program.
func Program(p *ir.Program, form Form) (err error) {
	c := &checker{form: min(form, Closed), defined: map[*ir.Func]bool{}, types: map[*ir.Type]bool{}, sites: p.Sites, bound: map[*ir.Var]bool{}}
	where := "the entries"
	defer func() {
		switch r := recover().(type) {
		case nil:
		case fault:
			err = fmt.Errorf("in %s: %w", where, r.error)
		default:
			panic(r)
		}
	}()
	for _, t := range p.Types {
		c.types[t] = true
	}
	for _, entry := range p.Entries {
		params := entry.Func.Params
		if p.Traced {
			require(len(params) > 0 && params[0].T == ir.TracerType, "%s takes no tracer", entry.Name)
			params = params[1:]
		}
		c.arguments(term.Exprs(params), entry.Input.Members)
		same(entry.Func.Result, entry.Output)
	}
	for _, f := range p.Funcs {
		if where = f.Name; f.External == nil {
			c.function(f)
			if form == Statements {
				c.statements(f)
			}
		}
		c.defined[f] = true
	}
	return nil
}

func same(got, want *ir.Type) { require(got == want, "found %v where %v is wanted", got, want) }

func (c *checker) function(f *ir.Func) {
	c.inScope = map[*ir.Var]bool{}
	c.under(f.Body, false, f.Params...)
	same(f.Body.Type(), f.Result)
	if c.form == Closed {
		require(f.CanFail || !term.HasEffect(f.Body), "it can fail, and does not say so")
	}
}

// under checks e with some more variables in scope. If partial, it may be empty, or be a
// candidate of a choice.
func (c *checker) under(e ir.Expr, partial bool, vars ...*ir.Var) {
	for _, v := range vars {
		require(!c.bound[v], "%s is bound twice", v.Name)
		c.bound[v], c.inScope[v] = true, true
	}
	c.expr(e, partial)
	for _, v := range vars {
		delete(c.inScope, v)
	}
}

func (c *checker) site(site *ir.Site) {
	require(site != nil && site.ID > 0 && site.ID <= len(c.sites) && c.sites[site.ID-1] == site, "a site is missing from the table")
}

func (c *checker) arguments(args []ir.Expr, params []ir.Member) {
	require(len(args) == len(params), "%d values for %d places", len(args), len(params))
	for i, arg := range args {
		same(arg.Type(), params[i].Type)
	}
}

func (c *checker) parameters(f *ir.Func) []ir.Member {
	require(c.defined[f], "%s is used before it is defined", f.Name)
	members := make([]ir.Member, len(f.Params))
	for i, p := range f.Params {
		members[i].Type = p.T
	}
	return members
}

func (c *checker) expr(e ir.Expr, partial bool) {
	require(e.Type().Kind < ir.List || c.types[e.Type()], "the type %v is missing from the table", e.Type())
	// A candidate goes on through branches and bindings. Emptiness does not: the translation of
	// defaults, and its proof, follow it only through a Default.
	candidate := partial && c.form > DefaultCalculus
	switch e := e.(type) {
	case *ir.Let:
		c.expr(e.Value, false)
		same(e.Value.Type(), e.Var.T)
		c.under(e.Body, candidate, e.Var)
		same(e.Body.Type(), e.T)
	case *ir.If:
		c.typed(e.Cond, false, ir.BoolType)
		c.typed(e.Then, candidate, e.T)
		c.typed(e.Else, candidate, e.T)
	case *ir.Match:
		c.match(e, candidate)
	case *ir.Choose:
		c.choose(e, partial)
	case *ir.Fold:
		c.operands(e.List, e.Init)
		same(e.List.Type().Elem, e.Elem.T)
		c.under(e.Body, false, e.Elem, e.Acc)
		for _, part := range []ir.Expr{e.Init, e.Acc, e.Body} {
			same(part.Type(), e.T)
		}
		if c.inScope[e.Acc] = true; e.Until != nil {
			c.typed(e.Until, false, ir.BoolType)
		}
		delete(c.inScope, e.Acc)
	case *ir.Collect:
		c.expr(e.List, false)
		c.under(e.Body, false, e.Elem)
		same(e.List.Type().Elem, e.Elem.T)
		require(e.T.Kind == ir.List && e.Body.Type().Kind == ir.Option, "a Collect gives a list, from options")
		same(e.Body.Type().Elem, e.T.Elem)
	case *ir.Lambda:
		require(c.form < Closed, "a lambda is left")
		c.under(e.Body, false, e.Params...)
		c.arguments(term.Exprs(e.Params), e.T.Members)
		same(e.Body.Type(), e.T.Elem)
	case *ir.Default, *ir.Empty, *ir.Raise, *ir.Catch, *ir.Require:
		c.defaults(e, partial)
	default:
		var operands []ir.Expr
		ir.Children(e, func(child *ir.Expr) { operands = append(operands, *child) })
		if n := term.Operands(e); n < len(operands) {
			c.expr(operands[n], false)
			operands = operands[:n]
		}
		c.operands(operands...)
		c.simple(e)
	}
}

func (c *checker) typed(e ir.Expr, partial bool, want *ir.Type) {
	c.expr(e, partial)
	same(e.Type(), want)
}

func (c *checker) operands(operands ...ir.Expr) {
	effects := 0
	for _, operand := range operands {
		if c.expr(operand, false); c.form == Closed && len(operands) > 1 && term.HasEffect(operand) {
			effects++
		}
	}
	require(effects <= 1, "%d operands of one node have an effect", effects)
}

func covers(t *ir.Type, arms [][]int) {
	require(t.Kind == ir.Enum || t.Kind == ir.Option, "%v has no cases", t)
	all := slices.Sorted(slices.Values(slices.Concat(arms...)))
	require(len(all) == len(t.Members) && len(term.OtherCases(t, all)) == 0, "the cases %v do not cover %v once", all, t)
}

func (c *checker) match(e *ir.Match, partial bool) {
	c.expr(e.Of, false)
	var cases [][]int
	for _, arm := range e.Arms {
		if cases = append(cases, arm.Cases); arm.Var == nil {
			c.typed(arm.Body, partial, e.T)
			continue
		}
		require(len(arm.Cases) == 1, "an arm of several cases binds a variable")
		same(arm.Var.T, e.Of.Type().Members[arm.Cases[0]].Type)
		c.under(arm.Body, partial, arm.Var)
		same(arm.Body.Type(), e.T)
	}
	covers(e.Of.Type(), cases)
}

func (c *checker) choose(e *ir.Choose, partial bool) {
	require(c.form > DefaultCalculus, "a choice in the default calculus")
	require(partial || !e.Nested, "a nested choice is no candidate")
	require(len(e.Candidates) > 0, "a choice has no candidate")
	if e.Nested || len(e.Candidates) > 1 {
		c.site(e.Site)
	}
	for _, candidate := range e.Candidates {
		c.expr(candidate, true)
		option := candidate.Type()
		require(option.Kind == ir.Option && (e.Nested && option == e.T || !e.Nested && option.Elem == e.T), "a candidate for %v is %v", e.T, option)
	}
	c.typed(e.Else, e.Nested, e.T)
}

func (c *checker) defaults(e ir.Expr, partial bool) {
	require(c.form == DefaultCalculus, "a %T is left", e)
	switch e := e.(type) {
	case *ir.Catch:
		c.typed(e.Of, true, e.T.Elem)
		return
	case *ir.Require:
		c.typed(e.Of, true, e.T)
		return
	case *ir.Raise:
		c.expr(e.Of, false)
		same(e.Of.Type().Elem, e.T)
	case *ir.Default:
		for _, exception := range e.Exceptions {
			c.typed(exception, true, e.T)
		}
		c.typed(e.Just, false, ir.BoolType)
		c.typed(e.Cons, true, e.T)
	}
	require(partial, "nothing catches a %T that is empty", e)
}

// simple checks a node that neither binds nor branches, its operands aside.
func (c *checker) simple(e ir.Expr) {
	switch e := e.(type) {
	case *ir.Var:
		require(c.inScope[e], "%s is out of scope", e.Name)
	case *ir.Lit:
		require((e.Int != nil) == (e.T == ir.IntegerType || e.T == ir.MoneyType) && (e.Rat != nil) == (e.T == ir.DecimalType), "a literal is not of its type, %v", e.T)
	case *ir.Global:
		require(e.Func.Constant && len(c.parameters(e.Func)) == 0, "%s is no constant", e.Func.Name)
		same(e.Func.Result, e.T)
	case *ir.Call:
		c.arguments(e.Args, c.parameters(e.Func))
		same(e.Func.Result, e.T)
	case *ir.Closure:
		require(c.form == Closed, "a closure before closure conversion")
		params := c.parameters(e.Func)
		c.arguments(e.Captures, params[:len(e.Captures)])
		c.arguments(term.Exprs(e.Func.Params[len(e.Captures):]), e.T.Members)
		same(e.Func.Result, e.T.Elem)
	case *ir.Apply:
		require(e.Func.Type().Kind == ir.Function, "%v is applied", e.Func.Type())
		c.arguments(e.Args, e.Func.Type().Members)
		same(e.Func.Type().Elem, e.T)
	case *ir.Prim:
		require(fits(e), "%v does not take these operands to %v", e.Op, e.T)
		if e.Site != nil {
			c.site(e.Site)
		}
	case *ir.Make:
		if e.T.Kind != ir.List {
			c.arguments(e.Elems, e.T.Members)
			break
		}
		for _, elem := range e.Elems {
			same(elem.Type(), e.T.Elem)
		}
	case *ir.Field:
		same(e.Of.Type().Members[e.Index].Type, e.T)
	case *ir.Payload:
		same(e.Of.Type().Members[e.Case].Type, e.T)
	case *ir.Inject:
		if content := e.T.Members[e.Case].Type; e.Payload == nil {
			same(ir.UnitType, content)
		} else {
			same(e.Payload.Type(), content)
		}
	case *ir.Is:
		require(len(e.Cases) > 0 && slices.IsSorted(e.Cases), "a test has the cases %v", e.Cases)
	case *ir.Fail:
		c.site(e.Site)
		require(!slices.ContainsFunc(e.Values, func(v ir.Expr) bool { return !term.IsAtom(v) }), "a failure shows more than atoms")
	}
}
