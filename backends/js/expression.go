package js

import (
	"fmt"
	"strconv"
	"strings"

	"catala/middle/ir"
)

// precedence is how tightly a piece of JavaScript binds.
type precedence int

const (
	conditional precedence = iota
	disjunction
	conjunction
	comparison
	unary
	primary
)

// term is a printed expression.
type term struct {
	text string
	precedence
}

func atom(text string) term { return term{text, primary} }

// within parenthesises t if it binds less tightly than its place needs.
func (t term) within(least precedence) string {
	if t.precedence < least {
		return "(" + t.text + ")"
	}
	return t.text
}

func compare(left term, operator string, right term) term {
	return term{left.within(unary) + " " + operator + " " + right.within(unary), comparison}
}

// chain joins the operands of && or ||, on several lines if they are long.
func chain(operator string, level precedence, operands ...term) term {
	texts, length := make([]string, len(operands)), 0
	for i, operand := range operands {
		texts[i] = operand.within(level)
		length += len(texts[i])
	}
	if length > lineWidth {
		return term{indent(strings.Join(texts, " "+operator+"\n")), level}
	}
	return term{strings.Join(texts, " "+operator+" "), level}
}

func (p *printer) expr(e ir.Expr) string { return p.term(e).text }

func (p *printer) exprs(es []ir.Expr) []string {
	texts := make([]string, len(es))
	for i, e := range es {
		texts[i] = p.expr(e)
	}
	return texts
}

func (p *printer) term(e ir.Expr) term {
	switch e := e.(type) {
	case *ir.Var:
		return atom(p.variable(e))
	case *ir.Lit:
		return p.literal(e)
	case *ir.Global:
		if p.lazy[e.Func] || !e.Func.Constant {
			return atom(p.global(e.Func) + "()")
		}
		return atom(p.global(e.Func))
	case *ir.Call:
		return atom(call(p.global(e.Func), p.exprs(e.Args)...))
	case *ir.Closure:
		if len(e.Captures) == 0 {
			return atom(p.global(e.Func))
		}
		// Unlike an arrow function, bind copies the captures.
		return atom(call(p.global(e.Func)+".bind", append([]string{"null"}, p.exprs(e.Captures)...)...))
	case *ir.Apply:
		return atom(call(p.term(e.Func).within(primary), p.exprs(e.Args)...))
	case *ir.Prim:
		return p.primitive(e)
	case *ir.Make:
		return atom(p.build(e.T, p.exprs(e.Elems)))
	case *ir.Field:
		return atom(p.member(e.Of.Type(), p.term(e.Of).within(primary), e.Index))
	case *ir.Inject:
		return p.inject(e)
	case *ir.Is:
		return p.is(e.Of, e.Cases)
	case *ir.Payload:
		return atom(content(e.Of.Type(), p.term(e.Of).within(primary)))
	}
	panic(fmt.Sprintf("js: %T is not of the statement form", e))
}

// build makes a structure, a tuple or a list.
func (g *generator) build(t *ir.Type, elems []string) string {
	if t.Kind != ir.Struct {
		return array(elems)
	}
	fields := make([]string, len(elems))
	for i, elem := range elems {
		if fields[i] = g.field(t, i); fields[i] != elem {
			fields[i] += ": " + elem
		}
	}
	return object(fields)
}

// member reads a field of a structure or a tuple.
func (g *generator) member(t *ir.Type, of string, index int) string {
	if t.Kind == ir.Struct {
		return of + "." + g.field(t, index)
	}
	return of + "[" + strconv.Itoa(index) + "]"
}

// boxed reports whether the content of an optional could be mistaken for its absence.
func boxed(option *ir.Type) bool { return option.Elem.Kind == ir.Option }

// present makes an optional from its content.
func present(option *ir.Type, content string) string {
	if boxed(option) {
		return "[" + content + "]"
	}
	return content
}

// content reads what the case of an enumeration or an optional holds.
func content(t *ir.Type, of string) string {
	switch {
	case t.Kind == ir.Option && boxed(t):
		return of + "[0]"
	case t.Kind == ir.Option:
		return of
	case t.IsPlainEnum():
		return "undefined"
	}
	return of + ".content"
}

func caseLiteral(t *ir.Type, index int) string {
	return strconv.Itoa(index) + " /* " + comment(t.Members[index].Name) + " */"
}

func (p *printer) inject(e *ir.Inject) term {
	payload := atom("undefined")
	if e.Payload != nil {
		payload = p.term(e.Payload)
	}
	switch {
	case e.T.Kind == ir.Option && e.Case == ir.Absent:
		return atom("null")
	case e.T.Kind == ir.Option && boxed(e.T):
		return atom(present(e.T, payload.text))
	case e.T.Kind == ir.Option:
		return payload
	case !e.T.IsPlainEnum():
		return atom(object([]string{"tag: " + caseLiteral(e.T, e.Case), "content: " + payload.text}))
	case payload.text != "undefined":
		return atom("(" + payload.text + ", " + caseLiteral(e.T, e.Case) + ")")
	}
	return atom(caseLiteral(e.T, e.Case))
}

// tag is the index of the case of an enumeration or an optional.
func (p *printer) tag(of ir.Expr) term {
	value := p.term(of)
	switch t := of.Type(); {
	case t.Kind == ir.Option:
		return term{value.within(unary) + " === null ? 0 : 1", conditional}
	case t.IsPlainEnum():
		return value
	}
	return atom(value.within(primary) + ".tag")
}

func otherCases(t *ir.Type, cases []int) []int {
	listed := make([]bool, len(t.Members))
	for _, c := range cases {
		listed[c] = true
	}
	var others []int
	for c, in := range listed {
		if !in {
			others = append(others, c)
		}
	}
	return others
}

func (p *printer) is(of ir.Expr, cases []int) term {
	t := of.Type()
	if t.Kind == ir.Option && len(cases) == 1 {
		return compare(p.term(of), [...]string{ir.Absent: "===", ir.Present: "!=="}[cases[0]], atom("null"))
	}
	tag := p.tag(of)
	operator, join, level := "===", "||", disjunction
	if others := otherCases(t, cases); len(others) < len(cases) {
		cases, operator, join, level = others, "!==", "&&", conjunction
	}
	if len(cases) == 1 || len(cases) > 1 && isPath(of) {
		tests := make([]term, len(cases))
		for i, c := range cases {
			tests[i] = compare(tag, operator, atom(caseLiteral(t, c)))
		}
		if len(tests) == 1 {
			return tests[0]
		}
		return chain(join, level, tests...)
	}
	literals := make([]string, len(cases))
	for i, c := range cases {
		literals[i] = caseLiteral(t, c)
	}
	test := array(literals) + ".includes(" + tag.text + ")"
	if operator == "!==" {
		return term{"!" + test, unary}
	}
	return atom(test)
}

// isPath reports whether e only reads a variable or a part of one, and so may be repeated.
func isPath(e ir.Expr) bool {
	switch e := e.(type) {
	case *ir.Var:
		return true
	case *ir.Field:
		return isPath(e.Of)
	case *ir.Payload:
		return isPath(e.Of)
	}
	return false
}
