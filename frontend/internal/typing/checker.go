// Package typing turns written expressions into typed ones: it resolves their names, infers
// their types and removes their sugar, in one walk.
//
// The type that the context wants is passed down, so that a mismatch is reported at the
// smallest expression at fault. What needs a type that is not known yet, such as an
// overloaded operator, waits until the end of the definition. An expression in error takes
// the type Invalid, which fits everywhere, so that one fault gives one message.
package typing

import (
	"fmt"
	"slices"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/resolve"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// Checker checks the expressions of one scope or top-level definition.
type Checker struct {
	*resolve.Names
	// Uses collects the scopes and top-level definitions that they name.
	Uses []Use

	scope    *sl.Scope
	defining *sl.State
	locals   map[string][]*sl.Local // innermost last
	reads    []*sl.Read
	waiting  []waiter
	tooLarge bool // a type was, and those made from it will be
}

// Use is a use of a scope or a top-level definition.
type Use struct {
	Decl *sl.Decl
	Pos  diag.Pos
}

// waiter is a check that needs more of a type. It reports whether it is done, and when
// forced it must be.
type waiter func(forced bool) bool

// New makes a checker for the expressions of scope, which is nil at the top level.
func New(names *resolve.Names, scope *sl.Scope) *Checker {
	return &Checker{Names: names, scope: scope, locals: map[string][]*sl.Local{}}
}

// Check checks a whole expression that sees params, and that defines a state if it is not
// nil. It also gives the states that it reads.
func (c *Checker) Check(e syntax.Expr, want *sl.Type, params []*sl.Local, defining *sl.State) (sl.Expr, []*sl.Read) {
	c.defining, c.reads = defining, nil
	c.push(params...)
	typed := c.check(e, want)
	c.pop(params...)
	for len(c.waiting) > 0 {
		before := len(c.waiting)
		c.waiting = slices.DeleteFunc(c.waiting, func(w waiter) bool { return w(false) })
		if len(c.waiting) == before {
			c.waiting[0](true)
			c.waiting = c.waiting[1:]
		}
	}
	return typed, c.reads
}

// Boolean is the type that a condition must have.
func Boolean() *sl.Type { return &sl.Type{Kind: sl.Bool} }

// await runs w now, and again later if it cannot finish.
func (c *Checker) await(w waiter) {
	if !w(false) {
		c.waiting = append(c.waiting, w)
	}
}

func (c *Checker) push(locals ...*sl.Local) {
	for _, l := range locals {
		c.locals[l.Name] = append(c.locals[l.Name], l)
	}
}

func (c *Checker) pop(locals ...*sl.Local) {
	for _, l := range locals {
		c.locals[l.Name] = c.locals[l.Name][:len(c.locals[l.Name])-1]
	}
}

func node(at diag.Pos, t *sl.Type) sl.Node { return sl.Node{At: at, T: t} }

// invalid stands for an expression in error.
func (c *Checker) invalid(at diag.Pos, want *sl.Type) sl.Expr {
	t := typeAt(sl.Invalid, at)
	c.unify(t, want)
	return &sl.Impossible{Node: node(at, t)}
}

// alone checks expressions whose context is in error, for their own faults.
func (c *Checker) alone(es ...syntax.Expr) {
	for _, e := range es {
		if e != nil {
			c.check(e, typeAt(sl.Invalid, e.Pos()))
		}
	}
}

func (c *Checker) infer(e syntax.Expr) sl.Expr { return c.check(e, unknown(e.Pos())) }

// fit checks that a finished expression has the wanted type.
func (c *Checker) fit(e sl.Expr, want *sl.Type) sl.Expr {
	c.expect(e.Pos(), e.Type(), want)
	return e
}

func (c *Checker) check(e syntax.Expr, want *sl.Type) sl.Expr {
	at := e.Pos()
	switch e := e.(type) {
	case *syntax.BoolLit:
		return c.fit(boolean(at, e.Value), want)
	case *syntax.IntLit:
		return c.fit(&sl.Lit{Node: node(at, typeAt(sl.Integer, at)), Int: e.Value}, want)
	case *syntax.DecimalLit:
		return c.fit(&sl.Lit{Node: node(at, typeAt(sl.Decimal, at)), Rat: e.Value}, want)
	case *syntax.MoneyLit:
		return c.fit(&sl.Lit{Node: node(at, typeAt(sl.Money, at)), Int: e.Cents}, want)
	case *syntax.DateLit:
		return c.fit(&sl.Lit{Node: node(at, typeAt(sl.Date, at)), Parts: [3]int64{e.Year, e.Month, e.Day}}, want)
	case *syntax.DurationLit:
		return c.fit(&sl.Lit{Node: node(at, typeAt(sl.Duration, at)), Parts: [3]int64{e.Years, e.Months, e.Days}}, want)
	case *syntax.Ident:
		return c.ident(e, want)
	case *syntax.Constructor:
		return c.constructor(e, want)
	case *syntax.StructLit:
		return c.structure(e, want)
	case *syntax.Replace:
		return c.replace(e, want)
	case *syntax.ScopeCall:
		return c.scopeCall(e, want)
	case *syntax.Field:
		return c.field(e, want)
	case *syntax.TupleIndex:
		return c.tupleIndex(e, want)
	case *syntax.Tuple:
		return c.tuple(e, want)
	case *syntax.List:
		return c.list(e, want)
	case *syntax.Call:
		return c.call(e, want)
	case *syntax.Builtin:
		return c.builtin(e, want)
	case *syntax.Unary:
		return c.unary(e, want)
	case *syntax.Binary:
		return c.binary(e, want)
	case *syntax.Logic:
		return c.fit(c.logic(e.Op, e.Operands, at), want)
	case *syntax.If:
		return &sl.If{Node: node(at, want), Cond: c.check(e.Cond, Boolean()), Then: c.check(e.Then, want), Else: c.check(e.Else, want)}
	case *syntax.Let:
		value := c.infer(e.Value)
		local := newLocal(e.Names, value.Type())
		body := c.under(e.Names, local, func() sl.Expr { return c.check(e.Body, want) })
		return &sl.Let{Node: node(at, want), Local: local, Value: value, Body: body}
	case *syntax.Assert:
		return &sl.Assert{Node: node(at, want), Test: c.check(e.Test, Boolean()), Body: c.check(e.Body, want)}
	case *syntax.Impossible:
		return &sl.Impossible{Node: node(at, want)}
	case *syntax.Match:
		return c.match(e, want)
	case *syntax.PatternTest:
		return c.fit(c.patternTest(e, nil), want)
	case *syntax.Loop:
		return c.loop(e, want)
	case *syntax.Extremum:
		return c.extremum(e, want)
	case *syntax.Sum:
		return c.sum(e, want)
	case *syntax.Sort:
		return c.sort(e, want)
	case *syntax.Attributed:
		return c.attributed(e, want)
	}
	panic(fmt.Sprintf("typing: unknown expression %T", e))
}

func boolean(at diag.Pos, value bool) sl.Expr {
	return &sl.Lit{Node: node(at, typeAt(sl.Bool, at)), Bool: value}
}

func use(l *sl.Local, at diag.Pos) sl.Expr { return &sl.Use{Node: node(at, l.Type), Local: l} }

// newLocal is the variable that holds the whole value that some names bind.
func newLocal(names []syntax.Name, t *sl.Type) *sl.Local {
	if len(names) == 1 {
		return &sl.Local{Name: names[0].Text, Pos: names[0].Pos, Type: t}
	}
	return &sl.Local{Name: "tuple", Pos: names[0].Pos.To(names[len(names)-1].Pos), Type: t}
}

// under checks a body that sees names, which stand for whole or for its elements.
func (c *Checker) under(names []syntax.Name, whole *sl.Local, body func() sl.Expr) sl.Expr {
	if len(names) == 1 {
		c.push(whole)
		defer c.pop(whole)
		return body()
	}
	tuple := tupleOf(len(names), whole.Pos)
	if !c.unify(tuple, whole.Type) {
		c.Diags.Add(codes.WrongShape, whole.Pos, "these %d names cannot take apart a value of type %s", len(names), c.Spell(whole.Type)).
			Also(whole.Type.Actual().Origin, "its type comes from here")
		c.unify(tuple, typeAt(sl.Invalid, whole.Pos))
	}
	parts := make([]*sl.Local, len(names))
	for i, name := range names {
		parts[i] = &sl.Local{Name: name.Text, Pos: name.Pos, Type: tuple.Parts[i].Type}
	}
	c.push(parts...)
	result := body()
	c.pop(parts...)
	for i, part := range slices.Backward(parts) {
		value := &sl.Field{Node: node(part.Pos, part.Type), Of: use(whole, part.Pos), Index: i}
		result = &sl.Let{Node: node(result.Pos(), result.Type()), Local: part, Value: value, Body: result}
	}
	return result
}

// ErrorMessage is the text of an #[error.message] attribute, if there is one.
func ErrorMessage(attrs []syntax.Attr) string {
	for _, attr := range attrs {
		if attr.Key == "error.message" {
			return resolve.AttrValue(attr)
		}
	}
	return ""
}

func (c *Checker) attributed(e *syntax.Attributed, want *sl.Type) sl.Expr {
	for _, attr := range e.Attrs {
		if name, ok := e.Of.(*syntax.Constructor); ok && attr.Key == "json" {
			return c.externalValue(attr, name, want)
		}
	}
	typed := c.check(e.Of, want)
	switch typed := typed.(type) {
	case *sl.Impossible:
		typed.Message = ErrorMessage(e.Attrs)
	case *sl.Assert:
		typed.Message = ErrorMessage(e.Attrs)
	}
	for _, attr := range e.Attrs {
		if attr.Key == "debug.print" {
			typed = &sl.Debug{Node: node(typed.Pos(), want), Of: typed, Tag: resolve.AttrValue(attr)}
		}
	}
	return typed
}

func (c *Checker) externalValue(attr syntax.Attr, name *syntax.Constructor, want *sl.Type) sl.Expr {
	decl := c.Type(name.Path, "external type")
	if decl == nil {
		return c.invalid(name.At, want)
	}
	if decl.Kind != sl.External || !decl.Module.External || attr.String == nil || name.Payload != nil {
		c.Diags.Add(codes.BadAttribute, attr.Pos, "`#[json = \"…\"]` takes a string, and stands before a type of an external module")
		return c.invalid(name.At, want)
	}
	return c.fit(&sl.Lit{Node: node(name.At, named(decl, name.At)), JSON: *attr.String}, want)
}
