package rt

import (
	"cmp"
	"strconv"
	"time"
)

const maxYear = 1_000_000

// Date is a day of the proleptic Gregorian calendar, within a million years of year 0.
// The zero Date is no date, so one that a caller forgets to set is refused. == compares dates.
type Date struct {
	packed int32 // year×512 + month×32 + day, which orders like the date
}

// NewDate is the given day, or an error if there is none such.
func NewDate(year int, month time.Month, day int) (date Date, err error) {
	defer Catch(&err)
	return MustDate(year, month, day), nil
}

// MustDate is NewDate for a date written in code. It panics if there is no such day.
func MustDate(year int, month time.Month, day int) Date {
	return MakeDate(NewInt(int64(year)), NewInt(int64(month)), NewInt(int64(day)), nil)
}

// DateOf is the day of t in its own time zone.
func DateOf(t time.Time) (Date, error) { return NewDate(t.Date()) }

// KnownDate is a date of the program's text, which the compiler has checked. Others call NewDate.
func KnownDate(year, month, day int32) Date { return Date{year<<9 | month<<5 | day} }

// UnpackDate is the inverse of Date.Packed.
func UnpackDate(packed int64) Date { return Date{int32(packed)} }

// Packed is year×512 + month×32 + day, the integer that stands for a date on every engine.
func (a Date) Packed() int64 { return int64(a.packed) }

// MakeDate builds a date from its parts.
func MakeDate(year, month, day Int, at *Site) Date {
	if year.n < -maxYear || year.n > maxYear {
		panic(dateError(at, outOfRange))
	}
	if !exists(year.n, month.n, day.n) {
		panic(dateError(at, "this date does not exist"))
	}
	return pack(year.n, month.n, day.n)
}

func pack(year, month, day int64) Date { return Date{int32(year<<9 | month<<5 | day)} }

func (a Date) parts() (year, month, day int64) {
	return int64(a.packed >> 9), int64(a.packed >> 5 & 15), int64(a.packed & 31)
}

func exists(year, month, day int64) bool {
	return uint64(month-1) < 12 && day >= 1 && (day <= 28 || day <= daysIn(year, month))
}

func daysIn(year, month int64) int64 {
	switch {
	case month != 2:
		return 30 + (month+month>>3)&1
	case year&3 == 0 && (year%100 != 0 || year&15 == 0):
		return 29
	}
	return 28
}

// Valid is false for the zero Date.
func (a Date) Valid() bool { return exists(a.parts()) }

// Date gives the parts of a, as time.Time.Date does.
func (a Date) Date() (year int, month time.Month, day int) {
	y, m, d := a.parts()
	return int(y), time.Month(m), int(d)
}

// Time is midnight UTC at the start of a.
func (a Date) Time() time.Time {
	year, month, day := a.Date()
	return time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
}

// Year is the year of a.
func (a Date) Year() Int { return Int{n: int64(a.packed >> 9)} }

// Month is the month of a, from 1.
func (a Date) Month() Int { return Int{n: int64(a.packed >> 5 & 15)} }

// Day is the day of the month of a, from 1.
func (a Date) Day() Int { return Int{n: int64(a.packed & 31)} }

// Days are counted in years that start in March, from an origin a whole number of
// 400-year cycles before the first date, so that every division is of positive numbers.
const (
	originYear   = maxYear + 400
	daysPerCycle = 146097
)

func dayNumber(year, month, day int64) int64 {
	if month <= 2 {
		year, month = year-1, month+12
	}
	y := uint64(year + originYear)
	return int64(y*365+y/4-y/100+y/400+(153*uint64(month-3)+2)/5) + day - 1
}

func fromDayNumber(n uint64) (year, month, day int64) {
	ofCycle := n % daysPerCycle
	y := (ofCycle - ofCycle/1460 + ofCycle/36524 - ofCycle/146096) / 365
	ofYear := ofCycle - (365*y + y/4 - y/100)
	m := (5*ofYear + 2) / 153
	year, month, day = int64(n/daysPerCycle*400+y)-originYear, int64(m+3), int64(ofYear-(153*m+2)/5+1)
	if month > 12 {
		return year + 1, month - 12, day
	}
	return year, month, day
}

type rounding uint8

const (
	roundNever rounding = iota
	roundUp
	roundDown
)

// Add adds years and months together, then days. It fails if the month reached lacks the day.
func (a Date) Add(d Duration, at *Site) Date { return a.add(d, roundNever, at) }

// AddUp is Add, but takes the first day of the next month for a day that does not exist.
func (a Date) AddUp(d Duration, at *Site) Date { return a.add(d, roundUp, at) }

// AddDown is Add, but takes the last day of the month for a day that does not exist.
func (a Date) AddDown(d Duration, at *Site) Date { return a.add(d, roundDown, at) }

func (a Date) add(d Duration, mode rounding, at *Site) Date {
	year, month, day := a.parts()
	year, month = year+d.Years, month+d.Months
	if d.Months|d.Days == 0 && day <= 28 && uint64(year+maxYear) <= 2*maxYear {
		return pack(year, month, day) // an age, as most sums are
	}
	if uint64(month-1) >= 12 {
		months := (year+originYear)*12 + month - 1
		year, month = months/12-originYear, months%12+1
	}
	if year < -maxYear || year > maxYear {
		panic(dateError(at, outOfRange))
	}
	if day > 28 && day > daysIn(year, month) {
		switch mode {
		case roundUp:
			month, day = month+1, 1 // December has every day
		case roundDown:
			day = daysIn(year, month)
		default:
			panic(dateError(at, "the month reached has no such day: choose a date rounding mode"))
		}
	}
	if day += d.Days; d.Days != 0 && uint64(day-1) >= 28 {
		n := dayNumber(year, month, day)
		if year, month, day = fromDayNumber(uint64(n)); n < 0 || year < -maxYear || year > maxYear {
			panic(dateError(at, outOfRange))
		}
	}
	return pack(year, month, day)
}

// Sub is the number of days from b to a.
func (a Date) Sub(b Date) Duration {
	return Duration{Days: dayNumber(a.parts()) - dayNumber(b.parts())}
}

// Cmp is -1, 0 or 1 as a is before, on or after b.
func (a Date) Cmp(b Date) int { return cmp.Compare(a.packed, b.packed) }

// Equal is a = b.
func (a Date) Equal(b Date) bool { return a.packed == b.packed }

// Less tells whether a is before b.
func (a Date) Less(b Date) bool { return a.packed < b.packed }

// AtMost tells whether a is on or before b.
func (a Date) AtMost(b Date) bool { return a.packed <= b.packed }

// Greater tells whether a is after b.
func (a Date) Greater(b Date) bool { return a.packed > b.packed }

// AtLeast tells whether a is on or after b.
func (a Date) AtLeast(b Date) bool { return a.packed >= b.packed }

// String gives a as 2026-01-31.
func (a Date) String() string { return string(a.appendText(nil)) }

func (a Date) appendText(b []byte) []byte {
	year, month, day := a.parts()
	if year < 0 {
		b, year = append(b, '-'), -year
	}
	for width := int64(1000); width > 1 && year < width; width /= 10 {
		b = append(b, '0')
	}
	b = strconv.AppendInt(b, year, 10)
	return append(b, '-', byte('0'+month/10), byte('0'+month%10), '-', byte('0'+day/10), byte('0'+day%10))
}

// splitDate reads the parts of a text such as 2026-01-31. A year past the range stays past it.
func splitDate(text []byte) (year, month, day int64, ok bool) {
	negative := len(text) > 0 && text[0] == '-'
	if negative {
		text = text[1:]
	}
	if len(text) < len("2026-01-31") {
		return 0, 0, 0, false
	}
	tail := text[len(text)-len("-01-31"):]
	for _, c := range text[:len(text)-len(tail)] {
		if !isDigit(c) {
			return 0, 0, 0, false
		}
		year = min(year*10+int64(c-'0'), maxYear+1)
	}
	if negative {
		year = -year
	}
	ok = tail[0] == '-' && isDigit(tail[1]) && isDigit(tail[2]) && tail[3] == '-' && isDigit(tail[4]) && isDigit(tail[5])
	return year, int64(tail[1]-'0')*10 + int64(tail[2]-'0'), int64(tail[4]-'0')*10 + int64(tail[5]-'0'), ok
}
