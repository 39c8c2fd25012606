package ir

// Op is a primitive operation. The types of its operands tell which of its forms is
// meant. Arithmetic is exact and unbounded, and "rounded" sends ties away from zero.
// A kind of failure in brackets marks a form that takes a Site; without a Site, the
// optimiser has shown that it does not fail.
type Op uint8

// The primitive operations.
const (
	// OpAnd and OpOr skip their second operand when the first decides, as && and || do.
	// Catala's evaluate both, so an operand that may fail is bound beforehand.
	OpAnd Op = iota
	OpOr
	OpNot

	// The six comparisons take two values of one type: Integer, Decimal, Money, Date or
	// Duration. OpEq and OpNe also take Bool, Location, a plain Enum and an External type.
	// Durations are equal if their three parts are. Otherwise two with no days compare by
	// 12*years+months, two with neither years nor months by days, and others fail [DateError].
	OpEq
	OpNe
	OpLt
	OpLe
	OpGt
	OpGe
	// OpCompare gives the Integer -1, 0 or 1, on the same five types and on an External one.
	OpCompare
	// OpCaseIndex gives the Integer index of the case of an Enum or an Option.
	OpCaseIndex

	// OpAdd, OpSub and OpNeg keep the type of their operands: Integer, Decimal, Money, or
	// Duration part by part [DateError past MaxDurationPart, but never for OpNeg].
	OpAdd
	OpSub
	OpNeg
	// OpMul is Integer × Integer, Decimal × Decimal, Money × Integer, or
	// Duration × Integer [DateError past MaxDurationPart].
	OpMul
	// OpDiv gives the Decimal ratio of two values of one type: Integer, Decimal or Money
	// [DivisionByZero], or Duration [DateError unless both are days only, then DivisionByZero].
	OpDiv
	// OpMulRate is Money × Decimal, rounded to the cent.
	OpMulRate
	// OpScale is Money × Integer ÷ Integer, rounded to the cent. Both integers are literals
	// under 2^31 in magnitude, and the second is above 1.
	OpScale
	// OpRound rounds a Decimal or Money to a whole unit, and keeps its type.
	OpRound
	// OpToInteger truncates a Decimal, and rounds Money to a whole unit.
	OpToInteger
	// OpToDecimal converts an Integer, or Money in units.
	OpToDecimal
	// OpToMoney converts an Integer of units, or a Decimal rounded to the cent.
	OpToMoney

	// OpDateAdd is Date + Duration: years and months together, then days. If the month
	// reached lacks the day, it fails [DateError], where OpDateAddUp takes the first day of
	// the next month and OpDateAddDown the last of that one. All fail past MaxYear [DateError].
	OpDateAdd
	OpDateAddUp
	OpDateAddDown
	// OpDateDiff is Date - Date, a Duration in days.
	OpDateDiff
	// OpYear, OpMonth and OpDay give a part of a Date as an Integer.
	OpYear
	OpMonth
	OpDay
	// OpMakeDate builds a Date from three Integers: year, month, day [DateError].
	OpMakeDate

	// OpLength is the Integer length of a List.
	OpLength
	// OpIndex is the element of a List at an Integer counted from 0, known to be in range.
	OpIndex
	// OpRange lists the Integers from the first up to and without the second
	// [LimitExceeded past MaxRange elements].
	OpRange
	// OpConcat joins two Lists.
	OpConcat
	// OpSort sorts a List, stably, by a function value that gives an Integer as OpCompare
	// does. That function may fail, so every engine compares the same pairs: it sorts the
	// first n/2 elements, then the rest, then merges them by compare(left, right) <= 0.
	OpSort

	// OpTraceOpen(tracer) starts a node of the trace for Site under the current one, and
	// gives Unit. OpTraceClose(tracer, v) gives the current node the value v and ends it.
	// OpTraceNote(tracer, v) does both at once. These two give v.
	OpTraceOpen
	OpTraceClose
	OpTraceNote
	// OpDebug(v) shows v with its Site, and gives v. Only the interpreter meets it.
	OpDebug

	// OpJoin is the union, in order, of two Applied; the second is never empty.
	// OpNoneApplied tests whether one is empty. Both exist only in the statement form.
	OpJoin
	OpNoneApplied
)

// The limits that every engine shares.
const (
	MaxYear         = 1_000_000           // in magnitude
	MaxDurationPart = 100_000_000_000_000 // in magnitude
	MaxRange        = 10_000_000
)

var opNames = [...]string{
	"and", "or", "not", "eq", "ne", "lt", "le", "gt", "ge", "compare", "case_index",
	"add", "sub", "neg", "mul", "div", "mul_rate", "scale", "round", "to_integer", "to_decimal", "to_money",
	"date_add", "date_add_up", "date_add_down", "date_diff", "year", "month", "day", "make_date",
	"length", "index", "range", "concat", "sort",
	"trace_open", "trace_close", "trace_note", "debug", "join", "none_applied",
}

func (op Op) String() string { return opNames[op] }

// OpNamed is the inverse of Op.String.
func OpNamed(name string) (Op, bool) {
	for op, n := range opNames {
		if n == name {
			return Op(op), true
		}
	}
	return 0, false
}
