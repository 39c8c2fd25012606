package symbolic

import (
	"slices"
	"strconv"

	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// unknown is any value of a type. The same name and arguments give the same value.
func (m *machine) unknown(t *ir.Type, name string, args ...*smt.Term) value {
	m.spend(1)
	part := func(i int) string { return name + "." + strconv.Itoa(i) }
	members := func() []value {
		values := make([]value, len(t.Members))
		for i, member := range t.Members {
			values[i] = m.unknown(member.Type, part(i), args...)
		}
		return values
	}
	switch t.Kind {
	case ir.Unit:
		return record{}
	case ir.Bool:
		return m.Symbol(name, smt.Bool, args...)
	case ir.Decimal:
		return m.Symbol(name, smt.Real, args...)
	case ir.Date:
		year, month, day := m.Between(part(0), -ir.MaxYear, ir.MaxYear, args...), m.Between(part(1), 1, 12, args...), m.Between(part(2), 1, 31, args...)
		m.Constrain(day, m.Le(day, m.daysIn(year, month)))
		return date{year: year, month: month, day: day}
	case ir.Duration:
		count := func(i int) *smt.Term { return m.Between(part(i), -ir.MaxDurationPart, ir.MaxDurationPart, args...) }
		return duration{count(0), count(1), count(2)}
	case ir.Struct, ir.Tuple:
		return record(members())
	case ir.Enum, ir.Option:
		return variant{m.Between(name, 0, int64(max(0, len(t.Members)-1)), args...), members()}
	case ir.Function:
		return &function{m.Symbol(name, smt.Int, args...), func(given []value) value {
			o := m.outline(given...)
			return m.unknown(t.Elem, name+o.shape, slices.Concat(args, o.terms)...)
		}}
	case ir.List:
		return m.unknownList(t, name, args)
	}
	return m.Symbol(name, smt.Int, args...)
}

func (m *machine) unknownList(t *ir.Type, name string, args []*smt.Term) *list {
	m.Inexact = true
	if m.mode.Open {
		return &list{length: m.Natural(name+".length", args...), identity: m.Symbol(name, smt.Int, args...),
			at: func(i *smt.Term) element {
				return element{m.unknown(t.Elem, name+".at", append(slices.Clip(args), i)...), m.True}
			}}
	}
	l := &list{length: m.Between(name+".length", 0, int64(m.mode.Length), args...)}
	for i := range m.mode.Length {
		l.slots = append(l.slots, m.unknown(t.Elem, name+"."+strconv.Itoa(i), args...))
	}
	return l
}
