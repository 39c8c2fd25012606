package symbolic

import (
	"fmt"
	"strconv"
	"strings"

	"catala/prove/internal/smt"
)

// value is a Catala value whose numbers and booleans are terms. It is one of the types below
// or a *smt.Term: a boolean, an integer, a decimal, an amount in cents, or the number of a
// location or of an external value.
//
// nil is the value of code that gives none, because it fails or is never reached.
type value any

// record is a structure, a tuple or, with no field, the unit.
type record []value

// variant is a case of an enumeration or of an option.
type variant struct {
	tag      *smt.Term
	contents []value // by case
}

type duration struct{ years, months, days *smt.Term }

type function struct {
	identity *smt.Term
	call     func(args []value) value
}

// merge is yes where cond holds, and no elsewhere.
func (m *machine) merge(cond *smt.Term, yes, no value) value {
	switch {
	case no == nil || cond.IsTrue():
		return yes
	case yes == nil || cond.IsFalse():
		return no
	}
	switch a := yes.(type) {
	case *smt.Term:
		return m.Ite(cond, a, no.(*smt.Term))
	case record:
		return record(m.mergeAll(cond, a, no.(record)))
	case variant:
		b := no.(variant)
		return variant{m.Ite(cond, a.tag, b.tag), m.mergeAll(cond, a.contents, b.contents)}
	case duration:
		b := no.(duration)
		return duration{m.Ite(cond, a.years, b.years), m.Ite(cond, a.months, b.months), m.Ite(cond, a.days, b.days)}
	case date:
		return m.mergeDates(cond, a, no.(date))
	case *list:
		return m.mergeLists(cond, a, no.(*list))
	}
	f, g := yes.(*function), no.(*function)
	return &function{m.Ite(cond, f.identity, g.identity), func(args []value) value {
		return m.branch(cond, func() value { return f.call(args) }, func() value { return g.call(args) })
	}}
}

func (m *machine) mergeAll(cond *smt.Term, yes, no []value) []value {
	merged := make([]value, max(len(yes), len(no)))
	copy(merged, no)
	for i, v := range yes {
		merged[i] = m.merge(cond, v, merged[i])
	}
	m.spend(len(merged))
	return merged
}

// outline is a value laid flat. Two of one type are equal if their outlines are; the converse
// may not hold, which only loses precision.
type outline struct {
	shape string
	terms []*smt.Term
}

func (m *machine) outline(values ...value) outline {
	var shape strings.Builder
	var terms []*smt.Term
	var add func(values ...value)
	add = func(values ...value) {
		shape.WriteByte('(')
		for _, v := range values {
			switch v := v.(type) {
			case nil:
				shape.WriteByte('_')
			case *smt.Term:
				shape.WriteByte(v.Sort()[0])
				terms = append(terms, v)
			case record:
				add(v...)
			case variant:
				for c, content := range v.contents {
					if fields, isRecord := content.(record); content != nil && (!isRecord || len(fields) > 0) {
						shape.WriteString(strconv.Itoa(c))
						add(content)
					}
				}
				add(v.tag)
			case duration:
				add(v.years, v.months, v.days)
			case date:
				add(v.year, v.month, v.day)
			case *function:
				add(v.identity)
			case *list:
				add(m.identity(v))
			}
		}
		shape.WriteByte(')')
	}
	add(values...)
	return outline{shape.String(), terms}
}

// nameOf names the unknown result of an operation, the same for the same operands.
func (m *machine) nameOf(operation string, operands ...value) string {
	o := m.outline(operands...)
	text := fmt.Appendf(nil, "%s %d %s", operation, m.depth, o.shape)
	for _, t := range o.terms {
		text = strconv.AppendInt(append(text, ' '), int64(t.ID()), 10)
	}
	name, seen := m.names[string(text)]
	if !seen {
		name = m.newName()
		m.names[string(text)] = name
	}
	return name
}

func (m *machine) newName() string {
	m.named++
	return strconv.Itoa(m.named)
}
