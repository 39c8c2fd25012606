package interp

import (
	"math"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// value is any value, in four words that travel in registers. Only its type tells how to read it:
//
//	boolean, date      a
//	integer, money     a; outside int64, an rt.Int in ref and the nearest int64 in a, which so still orders it
//	decimal            a ÷ b, unless ref holds an rt.Decimal whose terms are outside int64
//	duration           days in a, years and months in the halves of b, unless ref holds an rt.Duration
//	enum, optional     the case in a; narrow content in b and ref, and other content in a *value
//	the rest           ref: a *row, a *closure, an *rt.Site or an rt.Applied
type value struct {
	a, b int64
	ref  any
}

// row holds the fields of a structure or a tuple, or the elements of a list.
type row struct{ items []value }

// closure is a function value.
type closure struct {
	function *function
	captures []value
}

// newRow makes the short rows, which most are, in one allocation.
func newRow(n int) *row {
	switch {
	case n <= 2:
		r := new(inlineRow[[2]value])
		r.items = r.store[:n]
		return &r.row
	case n <= 4:
		r := new(inlineRow[[4]value])
		r.items = r.store[:n]
		return &r.row
	case n <= 7:
		r := new(inlineRow[[7]value])
		r.items = r.store[:n]
		return &r.row
	}
	return &row{make([]value, n)}
}

func newList(capacity int) *row {
	list := newRow(capacity)
	list.items = list.items[:0]
	return list
}

type inlineRow[Array any] struct {
	row
	store Array
}

func ofItems(items []value) value { return value{ref: &row{items}} }

func (v value) items() []value { return v.ref.(*row).items }

func ofBool(b bool) value {
	if b {
		return value{a: 1}
	}
	return value{}
}

func ofInt(n rt.Int) value {
	if small, ok := n.Int64(); ok {
		return value{a: small}
	}
	return ofWideInt(n)
}

func ofWideInt(n rt.Int) value {
	if n.Sign() < 0 {
		return value{a: math.MinInt64, ref: n}
	}
	return value{a: math.MaxInt64, ref: n}
}

func (v value) int() rt.Int {
	if v.ref != nil {
		return v.ref.(rt.Int)
	}
	return rt.NewInt(v.a)
}

func ofMoney(m rt.Money) value { return ofInt(m.Cents()) }

func (v value) money() rt.Money { return rt.Money(v.int()) }

func ofDecimal(d rt.Decimal) value {
	if num, den, ok := d.Ratio(); ok {
		return value{a: num, b: den}
	}
	return value{ref: d}
}

func (v value) decimal() rt.Decimal {
	if v.ref != nil {
		return v.ref.(rt.Decimal)
	}
	return rt.Ratio(v.a, v.b)
}

func ofDate(d rt.Date) value { return value{a: d.Packed()} }

func (v value) date() rt.Date { return rt.UnpackDate(v.a) }

func ofDuration(d rt.Duration) value {
	if d.Years == int64(int32(d.Years)) && d.Months == int64(int32(d.Months)) {
		return value{a: d.Days, b: d.Years<<32 | int64(uint32(d.Months))}
	}
	return value{ref: d}
}

func (v value) duration() rt.Duration {
	if v.ref != nil {
		return v.ref.(rt.Duration)
	}
	return rt.Duration{Years: v.b >> 32, Months: int64(int32(v.b)), Days: v.a}
}

// narrow reports whether values of t leave b unused, so that a case can hold one in place.
func narrow(t *ir.Type) bool {
	switch t.Kind {
	case ir.Decimal, ir.Duration, ir.Option:
		return false
	case ir.Enum:
		return t.IsPlainEnum()
	}
	return true
}

func inject(index int, content value, isNarrow bool) value {
	if isNarrow {
		return value{a: int64(index), b: content.a, ref: content.ref}
	}
	boxed := content
	return value{a: int64(index), ref: &boxed}
}

func (v value) content(isNarrow bool) value {
	if isNarrow {
		return value{a: v.b, ref: v.ref}
	}
	return *v.ref.(*value)
}
