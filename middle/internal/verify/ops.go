package verify

import (
	"slices"
	"strings"

	"catala/middle/ir"
)

// letters abbreviate the types that have no parts, and the kinds that primitives take whole.
var letters = map[ir.Kind]string{
	ir.Unit: "u", ir.Bool: "b", ir.Integer: "i", ir.Decimal: "q", ir.Money: "m", ir.Date: "d", ir.Duration: "s",
	ir.Location: "p", ir.Tracer: "t", ir.Applied: "a", ir.Enum: "e", ir.Option: "o", ir.External: "x", ir.List: "l",
}

const ordered = "iib qqb mmb ddb ssb"

// signatures gives each form of an operation as the letters of its operands, then of its result.
var signatures = map[ir.Op]string{
	ir.OpAnd: "bbb", ir.OpOr: "bbb", ir.OpNot: "bb",
	ir.OpEq: ordered + " bbb ppb eeb xxb", ir.OpNe: ordered + " bbb ppb eeb xxb",
	ir.OpLt: ordered, ir.OpLe: ordered, ir.OpGt: ordered, ir.OpGe: ordered,
	ir.OpCompare: "iii qqi mmi ddi ssi xxi", ir.OpCaseIndex: "ei oi",
	ir.OpAdd: "iii qqq mmm sss", ir.OpSub: "iii qqq mmm sss", ir.OpNeg: "ii qq mm ss",
	ir.OpMul: "iii qqq mim sis", ir.OpDiv: "iiq qqq mmq ssq", ir.OpMulRate: "mqm", ir.OpScale: "miim",
	ir.OpRound: "qq mm", ir.OpToInteger: "qi mi", ir.OpToDecimal: "iq mq", ir.OpToMoney: "im qm",
	ir.OpDateAdd: "dsd", ir.OpDateAddUp: "dsd", ir.OpDateAddDown: "dsd", ir.OpDateDiff: "dds",
	ir.OpYear: "di", ir.OpMonth: "di", ir.OpDay: "di", ir.OpMakeDate: "iiid",
	ir.OpLength: "li", ir.OpRange: "iil", ir.OpTraceOpen: "tu", ir.OpJoin: "aaa", ir.OpNoneApplied: "ab",
}

// fits reports whether an operation has one of its forms.
func fits(e *ir.Prim) bool {
	first, last := e.Args[0].Type(), e.Args[len(e.Args)-1].Type()
	switch e.Op {
	case ir.OpIndex:
		return first.Kind == ir.List && first.Elem == e.T && last == ir.IntegerType
	case ir.OpConcat:
		return e.T.Kind == ir.List && first == e.T && last == e.T
	case ir.OpSort:
		return first == e.T && last.Elem == ir.IntegerType && len(last.Members) == 2 && last.Members[0].Type == e.T.Elem
	case ir.OpTraceClose, ir.OpTraceNote:
		return first == ir.TracerType && last == e.T
	case ir.OpDebug:
		return first == e.T
	}
	signature := ""
	for _, arg := range e.Args {
		signature += letters[arg.Type().Kind]
	}
	return slices.Contains(strings.Fields(signatures[e.Op]), signature+letters[e.T.Kind])
}
