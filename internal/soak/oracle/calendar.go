package oracle

import (
	"cmp"
	"fmt"
	"math/big"
	"time"

	"catala/middle/ir"
)

// The calendar is that of package time, which no runtime uses for its arithmetic.

const secondsPerDay = 24 * 60 * 60

func midnight(year, month, day int64) time.Time {
	return time.Date(int(year), time.Month(month), int(day), 0, 0, 0, 0, time.UTC)
}

func timeOf(date *term) time.Time { return midnight(ir.UnpackDate(date.lit().Date)) }

func dateOf(t time.Time) *term {
	if beyond(int64(t.Year()), ir.MaxYear) {
		return failure(ir.DateError)
	}
	return valueOf(&ir.Lit{Date: ir.PackDate(int64(t.Year()), int64(t.Month()), int64(t.Day()))})
}

func beyond(n, limit int64) bool { return n > limit || n < -limit }

func calendar(op ir.Op, args []*term) *term {
	a, b := args[0], args[len(args)-1]
	x, y := a.lit().Duration, b.lit().Duration
	switch op {
	case ir.OpAdd:
		return durationOf(func(i int) *big.Int { return big.NewInt(x[i] + y[i]) })
	case ir.OpSub:
		return durationOf(func(i int) *big.Int { return big.NewInt(x[i] - y[i]) })
	case ir.OpNeg:
		return durationOf(func(i int) *big.Int { return big.NewInt(-x[i]) })
	case ir.OpMul:
		return durationOf(func(i int) *big.Int { return new(big.Int).Mul(big.NewInt(x[i]), b.lit().Int) })
	case ir.OpDiv:
		if !inDays(x) || !inDays(y) {
			return failure(ir.DateError)
		} else if y[2] == 0 {
			return failure(ir.DivisionByZero)
		}
		return number(big.NewRat(x[2], y[2]), ir.DecimalType)
	case ir.OpDateAdd, ir.OpDateAddUp, ir.OpDateAddDown:
		return shift(op, timeOf(a), y)
	case ir.OpDateDiff:
		return valueOf(&ir.Lit{Duration: [3]int64{2: (timeOf(a).Unix() - timeOf(b).Unix()) / secondsPerDay}})
	case ir.OpYear:
		return integer(int64(timeOf(a).Year()))
	case ir.OpMonth:
		return integer(int64(timeOf(a).Month()))
	case ir.OpDay:
		return integer(int64(timeOf(a).Day()))
	case ir.OpMakeDate:
		return makeDate(a.lit().Int, args[1].lit().Int, b.lit().Int)
	}
	panic(fmt.Sprintf("oracle: %v takes no date and no duration", op))
}

func durationOf(part func(int) *big.Int) *term {
	lit := &ir.Lit{}
	for i := range lit.Duration {
		if part(i).CmpAbs(big.NewInt(ir.MaxDurationPart)) > 0 {
			return failure(ir.DateError)
		}
		lit.Duration[i] = part(i).Int64()
	}
	return valueOf(lit)
}

func inDays(d [3]int64) bool { return d[0] == 0 && d[1] == 0 }

func compareDurations(x, y [3]int64) (order int, ok bool) {
	if x[2] == 0 && y[2] == 0 {
		return cmp.Compare(12*x[0]+x[1], 12*y[0]+y[1]), true
	}
	return cmp.Compare(x[2], y[2]), x == y || inDays(x) && inDays(y)
}

func makeDate(year, month, day *big.Int) *term {
	if max(year.BitLen(), month.BitLen(), day.BitLen()) > 30 {
		return failure(ir.DateError)
	}
	t := midnight(year.Int64(), month.Int64(), day.Int64())
	if int64(t.Month()) != month.Int64() || int64(t.Day()) != day.Int64() {
		return failure(ir.DateError)
	}
	return dateOf(t)
}

// shift adds the years and the months, rounds, and then adds the days.
func shift(op ir.Op, from time.Time, by [3]int64) *term {
	const farthest = 1000 * ir.MaxYear // in days or months: out of range, and within that of package time
	months := 12*by[0] + by[1]
	if beyond(months, farthest) || beyond(by[2], farthest) {
		return failure(ir.DateError)
	}
	first := midnight(int64(from.Year()), int64(from.Month())+months, 1)
	reached := first.AddDate(0, 0, from.Day()-1)
	switch {
	case !dateOf(first).value:
		return failure(ir.DateError)
	case reached.Month() == first.Month():
	case op == ir.OpDateAddUp:
		reached = first.AddDate(0, 1, 0)
	case op == ir.OpDateAddDown:
		reached = first.AddDate(0, 1, -1)
	default:
		return failure(ir.DateError)
	}
	return dateOf(reached.AddDate(0, 0, int(by[2])))
}
