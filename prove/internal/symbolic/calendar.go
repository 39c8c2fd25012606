package symbolic

import (
	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// date is a day by its parts, which is how the law compares dates and adds years to them.
type date struct {
	year, month, day *smt.Term
	// number is set on a date that was reached by counting days. Its parts are then costly
	// for the solver, and are used only where they must be.
	number *smt.Term
}

func (m *machine) mergeDates(cond *smt.Term, a, b date) date {
	merged := date{year: m.Ite(cond, a.year, b.year), month: m.Ite(cond, a.month, b.month), day: m.Ite(cond, a.day, b.day)}
	if a.number != nil || b.number != nil {
		merged.number = m.Ite(cond, m.dayNumber(a), m.dayNumber(b))
	}
	return merged
}

func (m *machine) before(a, b date) *smt.Term {
	if a.number != nil || b.number != nil {
		return m.Lt(m.dayNumber(a), m.dayNumber(b))
	}
	earlier := func(x, y, otherwise *smt.Term) *smt.Term { return m.Or(m.Lt(x, y), m.And(m.Le(x, y), otherwise)) }
	return earlier(a.year, b.year, earlier(a.month, b.month, m.Lt(a.day, b.day)))
}

func (m *machine) sameDay(a, b date) *smt.Term {
	if a.number != nil || b.number != nil {
		return m.Eq(m.dayNumber(a), m.dayNumber(b))
	}
	return m.And(m.Eq(a.year, b.year), m.Eq(a.month, b.month), m.Eq(a.day, b.day))
}

func (m *machine) isZero(t *smt.Term) *smt.Term { return m.Eq(t, m.Int(0)) }

func (m *machine) daysIn(year, month *smt.Term) *smt.Term {
	divides := func(n int64) *smt.Term { return m.isZero(m.Mod(year, n)) }
	is := func(n int64) *smt.Term { return m.Eq(month, m.Int(n)) }
	leap := m.And(divides(4), m.Or(m.Not(divides(100)), divides(400)))
	return m.Ite(is(2), m.Ite(leap, m.Int(29), m.Int(28)), m.Ite(m.Or(is(4), is(6), is(9), is(11)), m.Int(30), m.Int(31)))
}

// daysTo counts the days from 1 March of year 0 to 1 March of a year. Starting in March puts
// the leap day last.
func (m *machine) daysTo(year *smt.Term) *smt.Term {
	return m.Add(m.Add(m.Times(year, 365), m.Quot(year, 4)), m.Sub(m.Quot(year, 400), m.Quot(year, 100)))
}

// dayNumber counts the days from 1 March of year 0.
func (m *machine) dayNumber(d date) *smt.Term {
	if d.number != nil {
		return d.number
	}
	fromMarch := func(month int64) *smt.Term { return m.Int((153*((month+9)%12) + 2) / 5) }
	offset := fromMarch(12)
	for month := int64(11); month >= 1; month-- {
		offset = m.Ite(m.Le(d.month, m.Int(month)), fromMarch(month), offset)
	}
	year := m.Ite(m.Le(d.month, m.Int(2)), m.Plus(d.year, -1), d.year)
	return m.Add(m.Add(m.daysTo(year), offset), m.Plus(d.day, -1))
}

// dateOf is the inverse of dayNumber. The calendar repeats itself every 400 years.
func (m *machine) dateOf(number *smt.Term) date {
	const cycle = 146097
	rest := m.Mod(number, cycle)
	leapDays := m.Add(m.Sub(m.Quot(rest, 1460), m.Quot(rest, 36524)), m.Quot(rest, cycle-1))
	years := m.Quot(m.Sub(rest, leapDays), 365)
	ofYear := m.Sub(rest, m.daysTo(years))
	fromMarch := m.Quot(m.Plus(m.Times(ofYear, 5), 2), 153)
	year, winter := m.Add(m.Times(m.Quot(number, cycle), 400), years), m.Le(m.Int(10), fromMarch)
	return date{
		year:   m.Ite(winter, m.Plus(year, 1), year),
		month:  m.Ite(winter, m.Plus(fromMarch, -9), m.Plus(fromMarch, 3)),
		day:    m.Plus(m.Sub(ofYear, m.Quot(m.Plus(m.Times(fromMarch, 153), 2), 5)), 1),
		number: number,
	}
}

func (m *machine) makeDate(year, month, day *smt.Term, site *ir.Site) date {
	exists := m.And(m.Within(month, 1, 12), m.Le(m.Int(1), day), m.Le(day, m.daysIn(year, month)))
	m.fail(ir.DateError, site, m.Not(m.And(m.Within(year, -ir.MaxYear, ir.MaxYear), exists)))
	return date{year: year, month: month, day: day}
}

func (m *machine) dateOperation(op ir.Op, site *ir.Site, a date, b value) value {
	switch op {
	case ir.OpYear:
		return a.year
	case ir.OpMonth:
		return a.month
	case ir.OpDay:
		return a.day
	case ir.OpDateDiff:
		return duration{m.Int(0), m.Int(0), m.Sub(m.dayNumber(a), m.dayNumber(b.(date)))}
	}
	span := b.(duration)
	if !m.inDays(span).IsTrue() {
		a = m.addMonths(op, site, a, span)
	}
	return m.addDays(site, a, span.days)
}

// monthsLater is a month of a year, some months on.
func (m *machine) monthsLater(d date, months *smt.Term) (year, month *smt.Term) {
	n, known := months.Small()
	if !known {
		count := m.Add(m.Plus(d.month, -1), months)
		return m.Add(d.year, m.Quot(count, 12)), m.Plus(m.Mod(count, 12), 1)
	}
	rest := (n%12 + 12) % 12
	year = m.Plus(d.year, (n-rest)/12)
	if rest == 0 {
		return year, d.month
	}
	within := m.Le(d.month, m.Int(12-rest))
	return m.Ite(within, year, m.Plus(year, 1)), m.Ite(within, m.Plus(d.month, rest), m.Plus(d.month, rest-12))
}

func (m *machine) addMonths(op ir.Op, site *ir.Site, d date, span duration) date {
	year, month := m.monthsLater(d, span.months)
	year = m.Add(year, span.years)
	m.fail(ir.DateError, site, m.Not(m.Within(year, -ir.MaxYear, ir.MaxYear)))
	last := m.daysIn(year, month)
	lacks := m.Lt(last, d.day)
	switch op {
	case ir.OpDateAddUp: // December has every day
		return date{year: year, month: m.Ite(lacks, m.Plus(month, 1), month), day: m.Ite(lacks, m.Int(1), d.day)}
	case ir.OpDateAddDown:
		return date{year: year, month: month, day: m.Ite(lacks, last, d.day)}
	}
	m.fail(ir.DateError, site, lacks)
	return date{year: year, month: month, day: d.day}
}

func (m *machine) addDays(site *ir.Site, d date, days *smt.Term) date {
	const shortestMonth = 28
	switch n, known := days.Small(); {
	case known && n == 0:
		return d
	case !known || n > shortestMonth || n < -shortestMonth || d.number != nil:
		d = m.dateOf(m.Add(m.dayNumber(d), days))
	case n > 0:
		year, month := m.monthsLater(d, m.Int(1))
		d.day = m.Plus(d.day, n)
		over := m.Sub(d.day, m.daysIn(d.year, d.month))
		d = m.mergeDates(m.Le(over, m.Int(0)), d, date{year: year, month: month, day: over})
	default:
		year, month := m.monthsLater(d, m.Int(-1))
		d.day = m.Plus(d.day, n)
		d = m.mergeDates(m.Le(m.Int(1), d.day), d, date{year: year, month: month, day: m.Add(d.day, m.daysIn(year, month))})
	}
	first := date{year: m.Int(-ir.MaxYear), month: m.Int(1), day: m.Int(1)}
	last := date{year: m.Int(ir.MaxYear), month: m.Int(12), day: m.Int(31)}
	m.fail(ir.DateError, site, m.Or(m.before(d, first), m.before(last, d)))
	return d
}

func (m *machine) inDays(d duration) *smt.Term { return m.And(m.isZero(d.years), m.isZero(d.months)) }

// commonMeasure gives two integers that compare as two durations do.
func (m *machine) commonMeasure(a, b duration, site *ir.Site) (x, y *smt.Term) {
	inDays := m.And(m.inDays(a), m.inDays(b))
	inMonths := m.And(m.isZero(a.days), m.isZero(b.days))
	same := m.And(m.Eq(a.years, b.years), m.Eq(a.months, b.months), m.Eq(a.days, b.days))
	m.fail(ir.DateError, site, m.Not(m.Or(inDays, inMonths, same)))
	measure := func(d duration) *smt.Term { return m.Ite(inDays, d.days, m.Add(m.Times(d.years, 12), d.months)) }
	return measure(a), measure(b)
}

func (m *machine) durationOperation(op ir.Op, site *ir.Site, a duration, other value) value {
	var result duration
	switch b, _ := other.(duration); op {
	case ir.OpNeg:
		return duration{m.Neg(a.years), m.Neg(a.months), m.Neg(a.days)}
	case ir.OpDiv:
		m.fail(ir.DateError, site, m.Not(m.And(m.inDays(a), m.inDays(b))))
		return m.ratio(a.days, b.days, site)
	case ir.OpAdd:
		result = duration{m.Add(a.years, b.years), m.Add(a.months, b.months), m.Add(a.days, b.days)}
	case ir.OpSub:
		result = duration{m.Sub(a.years, b.years), m.Sub(a.months, b.months), m.Sub(a.days, b.days)}
	default:
		n := other.(*smt.Term)
		result = duration{m.Mul(a.years, n), m.Mul(a.months, n), m.Mul(a.days, n)}
	}
	fits := func(part *smt.Term) *smt.Term { return m.Within(part, -ir.MaxDurationPart, ir.MaxDurationPart) }
	m.fail(ir.DateError, site, m.Not(m.And(fits(result.years), fits(result.months), fits(result.days))))
	return result
}
