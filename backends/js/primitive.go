package js

import (
	"strconv"

	"catala/middle/ir"
)

// suffixes end the names of the runtime's operations on each type: addInt, addRatio.
var suffixes = map[ir.Kind]string{ir.Integer: "Int", ir.Money: "Int", ir.Date: "Int", ir.Decimal: "Ratio", ir.Duration: "Duration"}

var comparisons = map[ir.Op]string{ir.OpEq: "===", ir.OpNe: "!==", ir.OpLt: "<", ir.OpLe: "<=", ir.OpGt: ">", ir.OpGe: ">="}

// direct lists the operations that are one function of the runtime, whatever their types.
var direct = map[ir.Op]string{
	ir.OpMulRate: "mulRate", ir.OpScale: "scaleInt", ir.OpDateDiff: "subDates", ir.OpYear: "yearOf",
	ir.OpMonth: "monthOf", ir.OpDay: "dayOf", ir.OpMakeDate: "makeDate", ir.OpRange: "integerRange",
	ir.OpSort: "sortList", ir.OpJoin: "joinApplied", ir.OpTraceOpen: "traceOpen",
}

var roundings = map[ir.Op]string{ir.OpDateAdd: `"exact"`, ir.OpDateAddUp: `"up"`, ir.OpDateAddDown: `"down"`}

func (p *printer) primitive(e *ir.Prim) term {
	first := e.Args[0]
	kind := first.Type().Kind
	switch e.Op {
	case ir.OpAnd:
		return chain("&&", conjunction, p.operands(e, e.Op, nil)...)
	case ir.OpOr:
		return chain("||", disjunction, p.operands(e, e.Op, nil)...)
	case ir.OpNot:
		if is, ok := first.(*ir.Is); ok {
			return p.is(is.Of, otherCases(is.Of.Type(), is.Cases))
		}
		return term{"!" + p.term(first).within(unary), unary}
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe:
		return p.comparison(e)
	case ir.OpCompare:
		return p.order(e)
	case ir.OpCaseIndex:
		return p.tag(first)
	case ir.OpAdd, ir.OpSub, ir.OpNeg, ir.OpMul, ir.OpDiv:
		return p.operation(e, e.Op.String()+suffixes[kind], p.exprs(e.Args)...)
	case ir.OpRound, ir.OpToInteger, ir.OpToDecimal, ir.OpToMoney:
		return atom(p.conversion(e.Op, kind, p.expr(first)))
	case ir.OpDateAdd, ir.OpDateAddUp, ir.OpDateAddDown:
		return p.dateSum(e)
	case ir.OpLength:
		return atom(p.term(first).within(primary) + ".length")
	case ir.OpIndex:
		return atom(p.term(first).within(primary) + "[" + p.expr(e.Args[1]) + "]")
	case ir.OpConcat:
		return atom(call(p.term(first).within(primary)+".concat", p.expr(e.Args[1])))
	case ir.OpTraceClose:
		return atom(p.rtCall("traceClose", p.expr(first), p.expr(e.Args[1]), p.jsonWriter(e.Args[1].Type())))
	case ir.OpTraceNote:
		return p.operation(e, "traceNote", p.expr(first), p.expr(e.Args[1]), p.jsonWriter(e.Args[1].Type()))
	case ir.OpDebug:
		return p.term(first)
	case ir.OpNoneApplied:
		return compare(p.term(first), "===", atom("null"))
	}
	name, ok := direct[e.Op]
	if !ok {
		panic("js: unknown operation " + e.Op.String())
	}
	return p.operation(e, name, p.exprs(e.Args)...)
}

// operands flattens a run of one logical operator.
func (p *printer) operands(e ir.Expr, op ir.Op, terms []term) []term {
	prim, ok := e.(*ir.Prim)
	if !ok || prim.Op != op {
		return append(terms, p.term(e))
	}
	for _, arg := range prim.Args {
		terms = p.operands(arg, op, terms)
	}
	return terms
}

// operation calls the runtime, with the site of e if it has one.
func (p *printer) operation(e *ir.Prim, name string, args ...string) term {
	if e.Site != nil {
		args = append(args, p.site(e.Site))
	}
	return atom(p.rtCall(name, args...))
}

func (p *printer) comparison(e *ir.Prim) term {
	var equal string
	switch t := e.Args[0].Type(); {
	case t.Kind == ir.Location:
		equal = p.rtCall("sameLocation", p.exprs(e.Args)...)
	case t.Kind == ir.External && (e.Op == ir.OpEq || e.Op == ir.OpNe):
		equal = p.rtCall("equalExternal", append(p.exprs(e.Args), p.externalType(t)...)...)
	case t.Kind == ir.Decimal || t.Kind == ir.Duration || t.Kind == ir.External:
		return compare(p.order(e), comparisons[e.Op], atom("0"))
	default:
		return compare(p.term(e.Args[0]), comparisons[e.Op], p.term(e.Args[1]))
	}
	if e.Op == ir.OpNe {
		return term{"!" + equal, unary}
	}
	return atom(equal)
}

// order is -1, 0 or 1 for the operands of e.
func (p *printer) order(e *ir.Prim) term {
	t := e.Args[0].Type()
	if t.Kind == ir.External {
		return atom(p.rtCall("compareExternal", append(p.exprs(e.Args), p.externalType(t)...)...))
	}
	return p.operation(e, "compare"+suffixes[t.Kind], p.exprs(e.Args)...)
}

func (p *printer) conversion(op ir.Op, from ir.Kind, value string) string {
	switch {
	case op == ir.OpRound && from == ir.Money:
		return p.rtCall("roundMoney", value)
	case op == ir.OpRound:
		return p.rtCall("roundRatio", value)
	case op == ir.OpToInteger && from == ir.Money:
		return p.rtCall("scaleInt", value, "1", "100")
	case op == ir.OpToInteger:
		return p.rtCall("truncateRatio", value)
	case op == ir.OpToDecimal && from == ir.Money:
		return object([]string{"n: " + value, "d: 100"})
	case op == ir.OpToDecimal:
		return object([]string{"n: " + value, "d: 1"})
	case from == ir.Decimal:
		return p.rtCall("mulRate", "100", value)
	}
	return p.rtCall("mulInt", value, "100")
}

// dateSum does only the steps that a literal duration needs: `birth + 18 year` is one addition.
func (p *printer) dateSum(e *ir.Prim) term {
	date, rounding := p.expr(e.Args[0]), roundings[e.Op]
	if lit, ok := e.Args[1].(*ir.Lit); ok {
		number := func(n int64) string { return strconv.FormatInt(n, 10) }
		switch years, months, days := lit.Duration[0], lit.Duration[1], lit.Duration[2]; {
		case years == 0 && months == 0:
			return p.operation(e, "addDays", date, number(days))
		case months == 0 && days == 0:
			return p.operation(e, "addYears", date, number(years), rounding)
		case days == 0:
			return p.operation(e, "addMonths", date, number(12*years+months), rounding)
		}
	}
	return p.operation(e, "addToDate", date, p.expr(e.Args[1]), rounding)
}
