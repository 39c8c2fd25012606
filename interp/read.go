package interp

import (
	"golang.org/x/text/unicode/norm"

	"catala/internal/jsonform"
	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// reader reads a value of one type from JSON.
type reader func(*rt.Decoder) value

// reader needs mu.
func (m *Machine) reader(t *ir.Type) reader {
	if m.readers[t] == nil {
		m.readers[t] = m.newReader(t)
	}
	return m.readers[t]
}

func (m *Machine) newReader(t *ir.Type) reader {
	switch t.Kind {
	case ir.Unit:
		return func(d *rt.Decoder) value {
			d.Unit()
			return value{}
		}
	case ir.Bool:
		return func(d *rt.Decoder) value { return ofBool(d.Bool()) }
	case ir.Integer:
		return func(d *rt.Decoder) value { return ofInt(d.Int()) }
	case ir.Decimal:
		return func(d *rt.Decoder) value { return ofDecimal(d.Decimal()) }
	case ir.Money:
		return func(d *rt.Decoder) value { return ofMoney(d.Money()) }
	case ir.Date:
		return func(d *rt.Decoder) value { return ofDate(d.Date()) }
	case ir.Duration:
		return func(d *rt.Decoder) value { return ofDuration(d.Duration()) }
	case ir.List:
		elem := m.reader(t.Elem)
		return func(d *rt.Decoder) value {
			list := newList(4)
			for a := d.List(); a.Next(); {
				list.items = append(list.items, elem(d))
			}
			return value{ref: list}
		}
	case ir.Tuple:
		_, elems := m.members(t)
		return func(d *rt.Decoder) value {
			tuple := newRow(len(elems))
			for a := d.Tuple(len(elems)); a.Next(); {
				tuple.items[a.Index] = elems[a.Index](d)
			}
			return value{ref: tuple}
		}
	case ir.Struct:
		names, fields := m.members(t)
		return func(d *rt.Decoder) value {
			structure := newRow(len(fields)) // a field that is left out stays zero, which is Absent
			for o := d.Object(names); o.Next(); {
				structure.items[o.Index] = fields[o.Index](d)
			}
			return value{ref: structure}
		}
	case ir.Enum:
		return m.enumReader(t)
	case ir.Option:
		return m.optionReader(t)
	case ir.External:
		return func(*rt.Decoder) value { panic(unimplemented(t.Module)) }
	}
	return func(d *rt.Decoder) value {
		d.Unreadable("a " + t.Kind.String())
		return value{}
	}
}

func (m *Machine) members(t *ir.Type) (names []rt.Member, readers []reader) {
	for _, member := range t.Members {
		name := rt.Member{Name: member.Name, Optional: jsonform.MayBeLeftOut(member), Content: member.Type != ir.UnitType}
		if decomposed := norm.NFD.String(member.Name); decomposed != member.Name {
			name.Decomposed = decomposed
		}
		names = append(names, name)
		if member.Context {
			readers = append(readers, m.overrideReader(member.Type.Elem))
		} else {
			readers = append(readers, m.reader(member.Type))
		}
	}
	return names, readers
}

// overrideReader reads a context variable of type t: null, or its value with no wrapping.
func (m *Machine) overrideReader(t *ir.Type) reader {
	content, isNarrow := m.reader(t), narrow(t)
	return func(d *rt.Decoder) value {
		if d.Null() {
			return value{a: ir.Absent}
		}
		return inject(ir.Present, content(d), isNarrow)
	}
}

func (m *Machine) enumReader(t *ir.Type) reader {
	cases, contents := m.members(t)
	return func(d *rt.Decoder) value {
		index := d.Case(cases)
		if !cases[index].Content {
			return value{a: int64(index)}
		}
		content := contents[index](d)
		d.EndCase()
		return inject(index, content, narrow(t.Members[index].Type))
	}
}

func (m *Machine) optionReader(t *ir.Type) reader {
	content, isNarrow, overlap := m.reader(t.Elem), narrow(t.Elem), jsonform.OverlapOf(t.Elem)
	var always rt.Overlap
	switch {
	case overlap.Nested:
		always = rt.ContentIsOptional
	case overlap.Empty:
		always = rt.EmptyIsContent
	case overlap.Absent:
		always = rt.AbsentIsContent
	}
	return func(d *rt.Decoder) value {
		forms := always
		if overlap.Present {
			forms |= rt.PresentOverlap(d, func(d *rt.Decoder, _ *struct{}) { content(d) })
		}
		present, wrapped := d.Optional(forms)
		if !present {
			return value{a: ir.Absent}
		}
		v := content(d)
		if wrapped {
			d.EndCase()
		}
		return inject(ir.Present, v, isNarrow)
	}
}
