package python

import (
	"fmt"
	"math/big"

	"catala/middle/ir"
)

// Integers, cents and dates are Python's ints, which never overflow, so most operations
// on them are Python's own. Decimals are kept in lowest terms, so == compares them.

func (f *function) operation(e *ir.Prim) printed {
	switch e.Op {
	case ir.OpAnd:
		return f.connective(e, "and", levelAnd)
	case ir.OpOr:
		return f.connective(e, "or", levelOr)
	case ir.OpNot:
		if test, ok := e.Args[0].(*ir.Is); ok {
			return f.testCase(test.Of, test.Cases, false)
		}
		return printed{"not " + f.print(e.Args[0]).at(levelMask), levelNot}
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe:
		return f.comparison(e)
	case ir.OpCompare:
		return f.order(e)
	case ir.OpCaseIndex:
		return f.caseIndex(e.Args[0])
	case ir.OpAdd, ir.OpSub, ir.OpNeg, ir.OpMul, ir.OpDiv:
		return f.arithmetic(e)
	case ir.OpMulRate:
		return f.runtime("multiply_rate", e)
	case ir.OpScale:
		return f.runtime("scale", e)
	case ir.OpRound, ir.OpToInteger, ir.OpToDecimal, ir.OpToMoney:
		return f.conversion(e)
	case ir.OpDateAdd, ir.OpDateAddUp, ir.OpDateAddDown:
		return f.dateAddition(e)
	case ir.OpDateDiff:
		return f.runtime("subtract_dates", e)
	case ir.OpYear:
		return infix(f.print(e.Args[0]), ">>", atom("9"), levelShift)
	case ir.OpMonth:
		return infix(infix(f.print(e.Args[0]), ">>", atom("5"), levelShift), "&", atom("15"), levelMask)
	case ir.OpDay:
		return infix(f.print(e.Args[0]), "&", atom("31"), levelMask)
	case ir.OpMakeDate:
		return f.runtime("make_date", e)
	case ir.OpLength:
		return atom(call("len", f.expr(e.Args[0])))
	case ir.OpIndex:
		return atom(f.operand(e.Args[0]) + "[" + f.expr(e.Args[1]) + "]")
	case ir.OpRange:
		return f.runtime("integer_range", e)
	case ir.OpConcat, ir.OpJoin:
		return f.native(e, "+", levelSum)
	case ir.OpSort:
		return f.runtime("merge_sort", e)
	case ir.OpTraceOpen:
		return atom(call(f.operand(e.Args[0])+".open", site(e.Site)))
	case ir.OpTraceClose:
		return atom(call(f.operand(e.Args[0])+".close", f.expr(e.Args[1]), f.describe(e.Args[1].Type())))
	case ir.OpTraceNote:
		return atom(call(f.operand(e.Args[0])+".note", f.expr(e.Args[1]), f.describe(e.Args[1].Type()), site(e.Site)))
	case ir.OpDebug:
		return f.print(e.Args[0])
	case ir.OpNoneApplied:
		return printed{"not " + f.operand(e.Args[0]), levelNot}
	}
	panic(fmt.Sprintf("python: unknown operation %v", e.Op))
}

// runtime calls a function of the runtime with the operands, then the site if there is one.
func (f *function) runtime(name string, e *ir.Prim) printed {
	return runtimeCall(name, e.Site, each(e.Args, f.expr)...)
}

func runtimeCall(name string, at *ir.Site, args ...string) printed {
	if at != nil {
		args = append(args, site(at))
	}
	return atom(call("rt."+name, args...))
}

func (f *function) native(e *ir.Prim, operator string, l level) printed {
	return infix(f.print(e.Args[0]), operator, f.print(e.Args[1]), l)
}

// connective needs no parentheses around an operand of its own kind, on either side.
func (f *function) connective(e *ir.Prim, operator string, l level) printed {
	return printed{f.print(e.Args[0]).at(l) + " " + operator + " " + f.print(e.Args[1]).at(l), l}
}

var comparisons = [...]string{ir.OpEq: "==", ir.OpNe: "!=", ir.OpLt: "<", ir.OpLe: "<=", ir.OpGt: ">", ir.OpGe: ">="}

func (f *function) comparison(e *ir.Prim) printed {
	operator, kind := comparisons[e.Op], e.Args[0].Type().Kind
	equality := e.Op == ir.OpEq || e.Op == ir.OpNe
	switch {
	case kind == ir.External && equality:
		equal := call(f.describe(e.Args[0].Type())+".equal", each(e.Args, f.expr)...)
		if e.Op == ir.OpNe {
			return printed{"not " + equal, levelNot}
		}
		return atom(equal)
	case kind == ir.Decimal && !equality:
		if left, right, ok := f.crossProducts(e.Args[0], e.Args[1]); ok {
			return infix(left, operator, right, levelCompare)
		}
		return infix(f.order(e), operator, atom("0"), levelCompare)
	case kind == ir.Duration:
		if isInDays(e.Args[0]) && isInDays(e.Args[1]) {
			return infix(f.days(e.Args[0]), operator, f.days(e.Args[1]), levelCompare)
		}
		return infix(f.order(e), operator, atom("0"), levelCompare)
	}
	return f.native(e, operator, levelCompare)
}

// isInDays tells a duration that is seen to have neither years nor months.
func isInDays(e ir.Expr) bool {
	if lit, ok := e.(*ir.Lit); ok {
		return lit.Duration[0] == 0 && lit.Duration[1] == 0
	}
	prim, ok := e.(*ir.Prim)
	return ok && prim.Op == ir.OpDateDiff
}

func (f *function) days(e ir.Expr) printed {
	if lit, ok := e.(*ir.Lit); ok {
		return integer(big.NewInt(lit.Duration[2]))
	}
	dates := each(e.(*ir.Prim).Args, f.expr)
	return infix(runtimeCall("day_number", nil, dates[0]), "-", runtimeCall("day_number", nil, dates[1]), levelSum)
}

// crossProducts compares a/b with c/d as a*d with c*b, if the parts are at hand.
func (f *function) crossProducts(x, y ir.Expr) (left, right printed, ok bool) {
	a, b, xOK := f.ratioParts(x)
	c, d, yOK := f.ratioParts(y)
	return product(a, d), product(c, b), xOK && yOK
}

func (f *function) ratioParts(e ir.Expr) (numerator, denominator printed, ok bool) {
	switch e := e.(type) {
	case *ir.Lit:
		return integer(e.Rat.Num()), integer(e.Rat.Denom()), true
	case *ir.Var:
		return atom(f.local(e) + "[0]"), atom(f.local(e) + "[1]"), true
	}
	return numerator, denominator, false
}

func product(numerator, denominator printed) printed {
	if numerator.text == "0" || denominator.text == "1" {
		return numerator
	}
	return infix(numerator, "*", denominator, levelProduct)
}

func (f *function) order(e *ir.Prim) printed {
	switch t := e.Args[0].Type(); t.Kind {
	case ir.Decimal:
		return f.runtime("compare_decimals", e)
	case ir.Duration:
		return f.runtime("compare_durations", e)
	case ir.External:
		return atom(call(f.describe(t)+".compare", each(e.Args, f.expr)...))
	}
	return f.runtime("compare", e)
}

var verbs = [...]string{ir.OpAdd: "add", ir.OpSub: "subtract", ir.OpNeg: "negate", ir.OpMul: "multiply", ir.OpDiv: "divide"}

func (f *function) arithmetic(e *ir.Prim) printed {
	switch kind := e.Args[0].Type().Kind; {
	case kind == ir.Decimal:
		return f.runtime(verbs[e.Op]+"_decimal", e)
	case kind == ir.Duration:
		return f.runtime(verbs[e.Op]+"_duration", e)
	case e.Op == ir.OpAdd:
		return f.native(e, "+", levelSum)
	case e.Op == ir.OpSub:
		return f.native(e, "-", levelSum)
	case e.Op == ir.OpMul:
		return f.native(e, "*", levelProduct)
	case e.Op == ir.OpNeg:
		return printed{"-" + f.operand(e.Args[0]), levelUnary}
	}
	return f.runtime("divide", e)
}

func (f *function) conversion(e *ir.Prim) printed {
	from := e.Args[0].Type().Kind
	switch {
	case e.Op == ir.OpRound:
		return f.runtime("round_"+from.String(), e)
	case from == e.T.Kind:
		return f.print(e.Args[0])
	case from == ir.Integer && e.Op == ir.OpToDecimal:
		return atom(tuple(f.expr(e.Args[0]), "1"))
	case from == ir.Integer:
		return infix(f.print(e.Args[0]), "*", integer(big.NewInt(100)), levelProduct)
	}
	return f.runtime(from.String()+"_to_"+e.T.Kind.String(), e)
}

var roundings = [...]string{ir.OpDateAdd: "rt.STRICT", ir.OpDateAddUp: "rt.UP", ir.OpDateAddDown: "rt.DOWN"}

// dateAddition picks a shorter path for a literal in one unit, such as an age limit.
func (f *function) dateAddition(e *ir.Prim) printed {
	date, rounding := f.expr(e.Args[0]), roundings[e.Op]
	if lit, ok := e.Args[1].(*ir.Lit); ok {
		switch years, months, days := lit.Duration[0], lit.Duration[1], lit.Duration[2]; {
		case years == 0 && months == 0:
			return runtimeCall("add_days", e.Site, date, decimalDigits(days))
		case months == 0 && days == 0:
			return runtimeCall("add_years", e.Site, date, decimalDigits(years), rounding)
		}
	}
	return runtimeCall("add_to_date", e.Site, date, f.expr(e.Args[1]), rounding)
}
