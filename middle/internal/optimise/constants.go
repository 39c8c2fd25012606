package optimise

import (
	"math/big"

	"catala/middle/internal/term"
	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// maxFoldedBits stops a chain of squarings from making the compiler do a program's work.
const maxFoldedBits = 2048

// fold works out an operation on literals with the Go runtime. It gives nil if an operand is
// not one, or if the operation fails: it is then left to fail when it is run.
func fold(e *ir.Prim) (result ir.Expr) {
	var args [3]*ir.Lit
	for i, arg := range e.Args {
		lit, ok := arg.(*ir.Lit)
		if !ok || lit.Int != nil && lit.Int.BitLen() > maxFoldedBits ||
			lit.Rat != nil && lit.Rat.Num().BitLen()+lit.Rat.Denom().BitLen() > maxFoldedBits {
			return nil
		}
		args[i] = lit
	}
	if err := rt.Try(func() { result = literalOf(evaluate(e.Op, args[0], args[1], args[2], &rt.Site{})) }); err != nil {
		return nil
	}
	return result
}

func integer(e *ir.Lit) rt.Int     { return rt.IntFromBig(e.Int) }
func amount(e *ir.Lit) rt.Money    { return rt.MoneyFromBig(e.Int) }
func decimal(e *ir.Lit) rt.Decimal { return rt.DecimalFromBig(e.Rat) }
func date(e *ir.Lit) rt.Date       { return rt.UnpackDate(e.Date) }
func duration(e *ir.Lit) rt.Duration {
	return rt.Duration{Years: e.Duration[0], Months: e.Duration[1], Days: e.Duration[2]}
}

func dayAfter(packed int64) int64 {
	next := packed + 1 // past the last date of all, any larger ordinal will do
	_ = rt.Try(func() { next = rt.UnpackDate(packed).Add(rt.Duration{Days: 1}, &rt.Site{}).Packed() })
	return next
}

func literalOf(value any) ir.Expr {
	switch v := value.(type) {
	case bool:
		return term.Bool(v)
	case rt.Int:
		return &ir.Lit{Typed: term.As(ir.IntegerType), Int: v.Big()}
	case rt.Money:
		return &ir.Lit{Typed: term.As(ir.MoneyType), Int: v.Cents().Big()}
	case rt.Decimal:
		return &ir.Lit{Typed: term.As(ir.DecimalType), Rat: new(big.Rat).Set(v.Big())}
	case rt.Date:
		return &ir.Lit{Typed: term.As(ir.DateType), Date: v.Packed()}
	case rt.Duration:
		return &ir.Lit{Typed: term.As(ir.DurationType), Duration: [3]int64{v.Years, v.Months, v.Days}}
	}
	return nil
}

// evaluate gives nil for an operation that it does not fold.
func evaluate(op ir.Op, a, b, c *ir.Lit, at *rt.Site) any {
	if isComparison(op) || op == ir.OpCompare {
		return compared(op, a, b, at)
	}
	switch a.T.Kind {
	case ir.Integer:
		return onInteger(op, integer(a), b, c, at)
	case ir.Decimal:
		return onDecimal(op, decimal(a), b, at)
	case ir.Money:
		return onMoney(op, amount(a), b, c, at)
	case ir.Date:
		return onDate(op, date(a), b, at)
	case ir.Duration:
		return onDuration(op, duration(a), b, at)
	}
	return nil
}

func compared(op ir.Op, a, b *ir.Lit, at *rt.Site) any {
	var order int
	switch a.T.Kind {
	case ir.Integer, ir.Money:
		order = a.Int.Cmp(b.Int)
	case ir.Decimal:
		order = a.Rat.Cmp(b.Rat)
	case ir.Date:
		order = date(a).Cmp(date(b))
	case ir.Duration:
		order = duration(a).Cmp(duration(b), at)
	default:
		return nil
	}
	if op == ir.OpCompare {
		return rt.NewInt(int64(order))
	}
	return [...]bool{order == 0, order != 0, order < 0, order <= 0, order > 0, order >= 0}[op-ir.OpEq]
}

func onInteger(op ir.Op, a rt.Int, b, c *ir.Lit, at *rt.Site) any {
	switch op {
	case ir.OpAdd:
		return a.Add(integer(b))
	case ir.OpSub:
		return a.Sub(integer(b))
	case ir.OpNeg:
		return a.Neg()
	case ir.OpMul:
		return a.Mul(integer(b))
	case ir.OpDiv:
		return a.Div(integer(b), at)
	case ir.OpToDecimal:
		return a.Decimal()
	case ir.OpToMoney:
		return a.Money()
	case ir.OpMakeDate:
		return rt.MakeDate(a, integer(b), integer(c), at)
	}
	return nil
}

func onDecimal(op ir.Op, a rt.Decimal, b *ir.Lit, at *rt.Site) any {
	switch op {
	case ir.OpAdd:
		return a.Add(decimal(b))
	case ir.OpSub:
		return a.Sub(decimal(b))
	case ir.OpNeg:
		return a.Neg()
	case ir.OpMul:
		return a.Mul(decimal(b))
	case ir.OpDiv:
		return a.Div(decimal(b), at)
	case ir.OpRound:
		return a.Round()
	case ir.OpToInteger:
		return a.Int()
	case ir.OpToMoney:
		return a.Money()
	}
	return nil
}

func onMoney(op ir.Op, a rt.Money, b, c *ir.Lit, at *rt.Site) any {
	switch op {
	case ir.OpAdd:
		return a.Add(amount(b))
	case ir.OpSub:
		return a.Sub(amount(b))
	case ir.OpNeg:
		return a.Neg()
	case ir.OpMul:
		return a.Mul(integer(b))
	case ir.OpDiv:
		return a.Div(amount(b), at)
	case ir.OpMulRate:
		return a.MulRate(decimal(b))
	case ir.OpScale:
		return a.Scale(int32(b.Int.Int64()), int32(c.Int.Int64()))
	case ir.OpRound:
		return a.Round()
	case ir.OpToInteger:
		return a.Int()
	case ir.OpToDecimal:
		return a.Decimal()
	}
	return nil
}

func onDate(op ir.Op, a rt.Date, b *ir.Lit, at *rt.Site) any {
	switch op {
	case ir.OpDateAdd:
		return a.Add(duration(b), at)
	case ir.OpDateAddUp:
		return a.AddUp(duration(b), at)
	case ir.OpDateAddDown:
		return a.AddDown(duration(b), at)
	case ir.OpDateDiff:
		return a.Sub(date(b))
	case ir.OpYear:
		return a.Year()
	case ir.OpMonth:
		return a.Month()
	case ir.OpDay:
		return a.Day()
	}
	return nil
}

func onDuration(op ir.Op, a rt.Duration, b *ir.Lit, at *rt.Site) any {
	switch op {
	case ir.OpAdd:
		return a.Add(duration(b), at)
	case ir.OpSub:
		return a.Sub(duration(b), at)
	case ir.OpNeg:
		return a.Neg()
	case ir.OpMul:
		return a.Mul(integer(b), at)
	case ir.OpDiv:
		return a.Div(duration(b), at)
	}
	return nil
}
