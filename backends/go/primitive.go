package gobackend

import (
	"github.com/dave/jennifer/jen"

	"catala/middle/ir"
)

// methods are the operations that are a method of their first operand.
var methods = [...]string{
	ir.OpEq: "Equal", ir.OpLt: "Less", ir.OpLe: "AtMost", ir.OpGt: "Greater", ir.OpGe: "AtLeast",
	ir.OpAdd: "Add", ir.OpSub: "Sub", ir.OpNeg: "Neg", ir.OpMul: "Mul", ir.OpDiv: "Div", ir.OpMulRate: "MulRate",
	ir.OpRound: "Round", ir.OpToInteger: "Int", ir.OpToDecimal: "Decimal", ir.OpToMoney: "Money",
	ir.OpDateAdd: "Add", ir.OpDateAddUp: "AddUp", ir.OpDateAddDown: "AddDown", ir.OpDateDiff: "Sub",
	ir.OpYear: "Year", ir.OpMonth: "Month", ir.OpDay: "Day", ir.OpJoin: "Join", ir.OpNoneApplied: "None",
}

var operators = [...]string{ir.OpEq: "==", ir.OpNe: "!=", ir.OpLt: "<", ir.OpLe: "<=", ir.OpGt: ">", ir.OpGe: ">="}

// takesSite tells a method that can fail, whether or not this use of it can.
func takesSite(op ir.Op, operand ir.Kind) bool {
	switch op {
	case ir.OpDiv, ir.OpDateAdd, ir.OpDateAddUp, ir.OpDateAddDown:
		return true
	case ir.OpAdd, ir.OpSub, ir.OpMul:
		return operand == ir.Duration
	}
	return false
}

func (f *function) primitive(e *ir.Prim) (*jen.Statement, int) {
	first := e.Args[0]
	switch e.Op {
	case ir.OpAnd:
		return f.at(precAnd, first).Op("&&").Add(f.at(precAnd, e.Args[1])), precAnd
	case ir.OpOr:
		return f.value(first).Op("||").Add(f.value(e.Args[1])), precOr
	case ir.OpNot:
		if is, ok := first.(*ir.Is); ok {
			return f.is(is, false)
		}
		return jen.Op("!").Add(f.at(precUnary, first)), precUnary
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe:
		return f.comparison(e)
	}
	return f.operation(e), precPrimary
}

func (f *function) comparison(e *ir.Prim) (*jen.Statement, int) {
	left, right := e.Args[0], e.Args[1]
	if isLength(left) && isCount(right) || isLength(right) && isCount(left) {
		return f.count(left).Op(operators[e.Op]).Add(f.count(right)), precComparison
	}
	switch t := left.Type(); {
	case t.Kind == ir.Bool || t.Kind == ir.Enum:
		return f.at(precUnary, left).Op(operators[e.Op]).Add(f.at(precUnary, right)), precComparison
	case t.Kind == ir.External && (e.Op == ir.OpEq || e.Op == ir.OpNe):
		return negated(f.rt("EqualExternal").Call(typeName(t), f.value(left), f.value(right)), e.Op == ir.OpNe)
	case t.Kind == ir.Duration || t.Kind == ir.External:
		return f.order(e).Op(operators[e.Op]).Lit(0), precComparison
	case e.Op == ir.OpNe:
		return negated(f.operand(left).Dot("Equal").Call(f.value(right)), true)
	}
	return f.operand(left).Dot(methods[e.Op]).Call(f.value(right)), precPrimary
}

func isLength(e ir.Expr) bool {
	prim, ok := e.(*ir.Prim)
	return ok && prim.Op == ir.OpLength
}

// isCount tells an integer that a Go int holds on any machine.
func isCount(e ir.Expr) bool {
	lit, ok := e.(*ir.Lit)
	return isLength(e) || ok && lit.Int.BitLen() < 32
}

func (f *function) count(e ir.Expr) *jen.Statement {
	if lit, ok := e.(*ir.Lit); ok {
		return number(lit.Int.Int64())
	}
	return jen.Len(f.value(e.(*ir.Prim).Args[0]))
}

// order compares the operands of e, giving a Go int.
func (f *function) order(e *ir.Prim) *jen.Statement {
	left, right := e.Args[0], e.Args[1]
	switch t := left.Type(); t.Kind {
	case ir.External:
		return f.rt("CompareExternal").Call(typeName(t), f.value(left), f.value(right))
	case ir.Duration:
		return f.operand(left).Dot("Cmp").Call(f.value(right), f.site(e.Site))
	}
	return f.operand(left).Dot("Cmp").Call(f.value(right))
}

// operation prints the primitives that are a primary expression.
func (f *function) operation(e *ir.Prim) *jen.Statement {
	first, last := e.Args[0], e.Args[len(e.Args)-1]
	switch e.Op {
	case ir.OpCompare:
		return f.rt("NewInt").Call(jen.Int64().Call(f.order(e)))
	case ir.OpLength:
		return f.rt("Length").Call(f.value(first))
	case ir.OpCaseIndex:
		if first.Type().Kind == ir.Option {
			return f.operand(first).Dot("Case").Call()
		}
		return f.rt("CaseIndex").Call(jen.Int32().Call(tag(f.operand(first), first.Type())))
	case ir.OpScale:
		return f.operand(first).Dot("Scale").Call(number(e.Args[1].(*ir.Lit).Int.Int64()), number(last.(*ir.Lit).Int.Int64()))
	case ir.OpMakeDate:
		return f.rt("MakeDate").Call(append(f.values(e.Args), f.site(e.Site))...)
	case ir.OpRange:
		return f.rt("Range").Call(append(f.values(e.Args), f.site(e.Site))...)
	case ir.OpIndex:
		return f.operand(first).Index(f.operand(last).Dot("Index").Call())
	case ir.OpConcat:
		return f.rt("Concat").Call(f.values(e.Args)...)
	case ir.OpSort:
		return f.rt("SortBy").Call(f.values(e.Args)...)
	case ir.OpTraceOpen:
		return f.operand(first).Dot("Open").Call(f.site(e.Site))
	case ir.OpTraceClose:
		return f.rt("Close").Call(f.value(first), f.value(last), f.writer(last.Type()))
	case ir.OpTraceNote:
		return f.rt("Note").Call(f.value(first), f.site(e.Site), f.value(last), f.writer(last.Type()))
	case ir.OpDebug:
		return f.at(precPrimary, first)
	}
	receiver, args := f.operand(first), f.values(e.Args[1:])
	if takesSite(e.Op, first.Type().Kind) {
		args = append(args, f.site(e.Site))
	}
	return receiver.Dot(methods[e.Op]).Call(args...)
}
