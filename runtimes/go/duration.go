package rt

import (
	"cmp"
	"strconv"
	"strings"
)

const maxDurationPart = 100_000_000_000_000

// Duration is a number of years, months and days, each at most 10^14 in magnitude.
// The parts stay apart, as a month is no fixed number of days.
type Duration struct {
	Years, Months, Days int64
}

func fitsDuration(part int64) bool { return uint64(part+maxDurationPart) <= 2*maxDurationPart }

// Valid tells whether each part is in range.
func (a Duration) Valid() bool {
	return fitsDuration(a.Years) && fitsDuration(a.Months) && fitsDuration(a.Days)
}

// Add is a + b, part by part.
func (a Duration) Add(b Duration, at *Site) Duration {
	result := Duration{a.Years + b.Years, a.Months + b.Months, a.Days + b.Days}
	if !result.Valid() {
		panic(dateError(at, outOfRange))
	}
	return result
}

// Sub is a - b, part by part.
func (a Duration) Sub(b Duration, at *Site) Duration { return a.Add(b.Neg(), at) }

// Neg is -a.
func (a Duration) Neg() Duration { return Duration{-a.Years, -a.Months, -a.Days} }

// Mul is a × n.
func (a Duration) Mul(n Int, at *Site) Duration {
	// The n of an integer outside int64 overflows with any part but 0, as its value would.
	years, ok1 := mul64(a.Years, n.n)
	months, ok2 := mul64(a.Months, n.n)
	days, ok3 := mul64(a.Days, n.n)
	result := Duration{years, months, days}
	if !ok1 || !ok2 || !ok3 || !result.Valid() {
		panic(dateError(at, outOfRange))
	}
	return result
}

// Div is the ratio of two durations in days.
func (a Duration) Div(b Duration, at *Site) Decimal {
	if a.Years|a.Months|b.Years|b.Months != 0 {
		panic(dateError(at, "only durations in days can be divided"))
	}
	return Int{n: a.Days}.Div(Int{n: b.Days}, at)
}

// Cmp is -1, 0 or 1 as a is shorter than, as long as or longer than b. It fails where
// the answer would depend on the length of a month.
func (a Duration) Cmp(b Duration, at *Site) int {
	switch {
	case a.Years|a.Months|b.Years|b.Months == 0:
		return cmp.Compare(a.Days, b.Days)
	case a.Days|b.Days == 0:
		return cmp.Compare(a.Years*12+a.Months, b.Years*12+b.Months)
	case a == b:
		return 0
	}
	panic(dateError(at, "durations in months and in days cannot be compared"))
}

type durationPart struct {
	count int64
	unit  string
}

func (a Duration) parts() [3]durationPart {
	return [...]durationPart{{a.Years, "years"}, {a.Months, "months"}, {a.Days, "days"}}
}

// String gives a in words, such as "1 year, 2 days".
func (a Duration) String() string {
	var words []string
	for _, part := range a.parts() {
		if part.count == 1 || part.count == -1 {
			part.unit = strings.TrimSuffix(part.unit, "s")
		}
		if part.count != 0 {
			words = append(words, strconv.FormatInt(part.count, 10)+" "+part.unit)
		}
	}
	if words == nil {
		return "0 days"
	}
	return strings.Join(words, ", ")
}
