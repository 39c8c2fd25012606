package gobackend

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"catala/middle/ir"
)

// Go's precedences, loosest first. A composite literal counts as unary, as before a dot it
// needs parentheses in the header of an `if`.
const (
	precOr = iota
	precAnd
	precComparison
	precUnary
	precPrimary
)

func (f *function) value(e ir.Expr) *jen.Statement {
	printed, _ := f.expression(e)
	return printed
}

func (f *function) values(es []ir.Expr) []jen.Code {
	printed := make([]jen.Code, len(es))
	for i, e := range es {
		printed[i] = f.value(e)
	}
	return printed
}

// at prints e where nothing looser than the given precedence can stand.
func (f *function) at(precedence int, e ir.Expr) *jen.Statement {
	printed, has := f.expression(e)
	if has < precedence {
		return jen.Parens(printed)
	}
	return printed
}

// operand prints e before a dot, which looks through a pointer.
func (f *function) operand(e ir.Expr) *jen.Statement {
	if v, ok := e.(*ir.Var); ok {
		return f.local(v)
	}
	return f.at(precPrimary, e)
}

// place is the variable that e is a part of, if it is one; ok tells whether e has an address.
func place(e ir.Expr) (root *ir.Var, ok bool) {
	switch e := e.(type) {
	case *ir.Var:
		return e, true
	case *ir.Field:
		return place(e.Of)
	case *ir.Payload:
		return place(e.Of)
	case *ir.Global:
		return nil, !isLazy(e.Func)
	case *ir.Prim:
		return nil, e.Op == ir.OpIndex
	}
	return nil, false
}

// isFixed tells whether e has an address at which the value never changes.
func (f *function) isFixed(e ir.Expr) bool {
	root, ok := place(e)
	return ok && !f.mutable[root]
}

func (f *function) address(e ir.Expr) *jen.Statement {
	switch e := e.(type) {
	case *ir.Var:
		if f.pointer[e] {
			return f.local(e)
		}
	case *ir.Make:
		return jen.Op("&").Add(f.value(e))
	}
	if _, ok := place(e); ok {
		return jen.Op("&").Add(f.value(e))
	}
	return f.rt("Ref").Call(f.value(e))
}

func (f *function) arguments(call *ir.Call) []jen.Code {
	args := make([]jen.Code, len(call.Args))
	for i, arg := range call.Args {
		if isLarge(arg.Type()) {
			args[i] = f.address(arg)
		} else {
			args[i] = f.value(arg)
		}
	}
	return args
}

// expression prints e on one line, and gives its precedence.
func (f *function) expression(e ir.Expr) (*jen.Statement, int) {
	switch e := e.(type) {
	case *ir.Var:
		if f.pointer[e] {
			return jen.Op("*").Add(f.local(e)), precUnary
		}
		return f.local(e), precPrimary
	case *ir.Lit:
		return f.literal(e)
	case *ir.Global:
		if isLazy(e.Func) {
			return jen.Id(f.name(e.Func)).Call(), precPrimary
		}
		return jen.Id(f.name(e.Func)), precPrimary
	case *ir.Call:
		return jen.Id(f.name(e.Func)).Call(f.arguments(e)...), precPrimary
	case *ir.Closure:
		return jen.Id(f.binder(e)).Call(f.values(e.Captures)...), precPrimary
	case *ir.Apply:
		result := f.rt("Must").Call(f.operand(e.Func).Call(f.values(e.Args)...))
		if f.exposed[e.Func.Type()] {
			result = f.checkedResult(result, e.T, "a function of the input")
		}
		return result, precPrimary
	case *ir.Prim:
		return f.primitive(e)
	case *ir.Make:
		if f.tables[e] {
			return jen.Id(f.table(e)), precPrimary
		}
		if joined := f.longList(e); joined != nil {
			return joined, precPrimary
		}
		return f.goType(e.T).Values(f.elements(e, nil)...), precUnary
	case *ir.Field:
		return f.operand(e.Of).Dot(f.field(e.Of.Type(), e.Index)), precPrimary
	case *ir.Payload:
		t := e.Of.Type()
		if t.Kind == ir.Enum && !hasContent(t.Members[e.Case]) {
			return jen.Struct().Values(), precUnary
		}
		return f.operand(e.Of).Dot(f.field(t, e.Case)), precPrimary
	case *ir.Inject:
		return f.inject(e)
	case *ir.Is:
		return f.is(e, true)
	}
	panic(fmt.Sprintf("go backend: %T in the statement form", e))
}

// wide prints the whole value of a statement, where a long literal may take a line an element.
func (f *function) wide(e ir.Expr) *jen.Statement {
	made, ok := e.(*ir.Make)
	if !ok || f.tables[made] || len(made.Elems) < 3 || made.T.Kind == ir.Tuple {
		return f.value(e)
	}
	if joined := f.longList(made); joined != nil {
		return joined
	}
	t := made.T
	if t.Kind == ir.Struct && f.keyPadding[t] == nil {
		f.field(t, 0)
		f.keyPadding[t] = keyPadding(f.members[t])
	}
	return f.goType(t).Add(onLines(f.elements(made, f.keyPadding[t])))
}

// elements prints the parts of a literal. Padding, if any, is the spaces after each key.
func (f *function) elements(e *ir.Make, padding []int) []jen.Code {
	elements := f.values(e.Elems)
	if e.T.Kind != ir.Struct {
		return elements
	}
	for i, element := range elements {
		if padding != nil {
			element = jen.Op(strings.Repeat(" ", padding[i]-1)).Add(element)
		}
		elements[i] = keyed(f.field(e.T, i), element)
	}
	return elements
}

func (f *function) inject(e *ir.Inject) (*jen.Statement, int) {
	t := e.T
	switch {
	case t.Kind == ir.Option && e.Case == ir.Absent:
		return f.goType(t).Values(), precUnary
	case t.Kind == ir.Option && e.Payload == nil:
		return f.rt("Present").Call(jen.Struct().Values()), precPrimary
	case t.Kind == ir.Option:
		return f.rt("Present").Call(f.value(e.Payload)), precPrimary
	case t.IsPlainEnum():
		return f.caseTag(t, e.Case), precPrimary
	}
	fields := []jen.Code{keyed("Case", f.caseTag(t, e.Case))}
	if hasContent(t.Members[e.Case]) {
		fields = append(fields, keyed(f.field(t, e.Case), f.value(e.Payload)))
	}
	return f.goType(t).Values(fields...), precUnary
}

// is prints the test of a case, or if holds is false its negation.
func (f *function) is(e *ir.Is, holds bool) (*jen.Statement, int) {
	t := e.Of.Type()
	subject := tag(f.operand(e.Of), t)
	root, _ := place(e.Of)
	switch {
	case t.Kind == ir.Option && len(e.Cases) == 1:
		return negated(subject, holds != (e.Cases[0] == ir.Present))
	case t.Kind == ir.Option || len(e.Cases) == 0 || len(e.Cases) > 1 && root == nil:
		return negated(f.rt("OneOf").Call(append([]jen.Code{subject}, f.caseTags(t, e.Cases)...)...), !holds)
	}
	compare, join, precedence := "==", "||", precOr
	if !holds {
		compare, join, precedence = "!=", "&&", precAnd
	}
	test := subject.Clone().Op(compare).Add(f.caseTag(t, e.Cases[0]))
	if len(e.Cases) == 1 {
		return test, precComparison
	}
	for _, c := range e.Cases[1:] {
		test.Op(join).Add(subject).Op(compare).Add(f.caseTag(t, c))
	}
	return test, precedence
}

func negated(primary *jen.Statement, negate bool) (*jen.Statement, int) {
	if negate {
		return jen.Op("!").Add(primary), precUnary
	}
	return primary, precPrimary
}

func number(n int64) *jen.Statement { return jen.Id(strconv.FormatInt(n, 10)) }

func (f *function) integer(n *big.Int) *jen.Statement {
	if n.IsInt64() {
		return f.rt("NewInt").Call(number(n.Int64()))
	}
	return f.rt("BigInt").Call(jen.Lit(n.String()))
}

func (f *function) literal(e *ir.Lit) (*jen.Statement, int) {
	switch e.T.Kind {
	case ir.Bool:
		return jen.Lit(e.Bool), precPrimary
	case ir.Integer:
		return f.integer(e.Int), precPrimary
	case ir.Money:
		if !e.Int.IsInt64() {
			return f.rt("Money").Call(f.integer(e.Int)), precPrimary
		}
		// An underscore stands for the decimal point: 1234_50.
		cents := e.Int.String()
		if split := len(cents) - 2; e.Int.CmpAbs(big.NewInt(100)) >= 0 {
			cents = cents[:split] + "_" + cents[split:]
		}
		return f.rt("Cents").Call(jen.Op(cents)), precPrimary
	case ir.Decimal:
		num, den := e.Rat.Num(), e.Rat.Denom()
		if num.BitLen() > 63 || den.BitLen() > 63 {
			return f.integer(num).Dot("Div").Call(f.integer(den), jen.Nil()), precPrimary
		}
		return f.rt("KnownRatio").Call(number(num.Int64()), number(den.Int64())), precPrimary
	case ir.Date:
		year, month, day := ir.UnpackDate(e.Date)
		return f.rt("KnownDate").Call(number(year), number(month), number(day)), precPrimary
	case ir.Duration:
		var parts []jen.Code
		for i, unit := range [...]string{"Years", "Months", "Days"} {
			if e.Duration[i] != 0 {
				parts = append(parts, keyed(unit, number(e.Duration[i])))
			}
		}
		return f.goType(e.T).Values(parts...), precUnary
	case ir.Location:
		return f.site(e.Site), precUnary
	case ir.Applied:
		return f.rt("Applies").Call(f.site(e.Site)), precPrimary
	case ir.External:
		return f.rt("ExternalLiteral").Types(f.goType(e.T)).Call(typeName(e.T), jen.Lit(e.JSON)), precPrimary
	}
	return jen.Struct().Values(), precUnary
}

// typeName is the name of a type in a message.
func typeName(t *ir.Type) *jen.Statement { return jen.Lit(qualified(t.Module, t.Name)) }
