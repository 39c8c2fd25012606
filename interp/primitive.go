package interp

import (
	"fmt"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// operation is an ir.Prim with its operands compiled.
type operation struct {
	op      ir.Op
	kind    ir.Kind // of x
	x, y, z operand
	site    *rt.Site
}

func (c *compiler) primitive(e *ir.Prim) expression {
	switch e.Op {
	case ir.OpTraceOpen, ir.OpTraceClose, ir.OpTraceNote, ir.OpDebug:
		return c.report(e)
	}
	args := append(c.operands(e.Args), operand{}, operand{})
	o := operation{e.Op, e.Args[0].Type().Kind, args[0], args[1], args[2], c.site(e.Site)}
	x, y := o.x, o.y
	var code expression
	switch {
	case e.Op == ir.OpCompare:
		order := ordering(e.Args[0].Type(), o.site)
		code = func(t *thread) value { return value{a: int64(order(x.get(t), y.get(t)))} }
	case e.Op == ir.OpCaseIndex:
		code = func(t *thread) value { return value{a: x.get(t).a} }
	case e.Op == ir.OpJoin:
		code = func(t *thread) value {
			return value{ref: x.get(t).ref.(rt.Applied).Join(y.get(t).ref.(rt.Applied))}
		}
	case o.kind == ir.Integer || o.kind == ir.Money:
		code = o.onWholeNumber()
	case o.kind == ir.Decimal:
		code = o.onDecimal()
	case o.kind == ir.Date:
		code = o.onDate()
	case o.kind == ir.Duration:
		code = o.onDuration()
	case o.kind == ir.List:
		code = o.onList()
	}
	if code == nil {
		panic(fmt.Sprintf("interp: no operation %s on %s", e.Op, o.kind))
	}
	return code
}

// onWholeNumber treats money as its cents, except where its unit matters.
func (o operation) onWholeNumber() expression {
	x, y, z, site := o.x, o.y, o.z, o.site
	switch o.op {
	case ir.OpAdd:
		return func(t *thread) value { return ofInt(x.get(t).int().Add(y.get(t).int())) }
	case ir.OpSub:
		return func(t *thread) value { return ofInt(x.get(t).int().Sub(y.get(t).int())) }
	case ir.OpNeg:
		return func(t *thread) value { return ofInt(x.get(t).int().Neg()) }
	case ir.OpMul:
		return func(t *thread) value { return ofInt(x.get(t).int().Mul(y.get(t).int())) }
	case ir.OpDiv:
		return func(t *thread) value { return ofDecimal(x.get(t).int().Div(y.get(t).int(), site)) }
	case ir.OpMulRate:
		return func(t *thread) value { return ofMoney(x.get(t).money().MulRate(y.get(t).decimal())) }
	case ir.OpScale:
		num, den := int32(y.get(nil).a), int32(z.get(nil).a) // literals need no thread
		return func(t *thread) value { return ofMoney(x.get(t).money().Scale(num, den)) }
	case ir.OpRound:
		return func(t *thread) value { return ofMoney(x.get(t).money().Round()) }
	case ir.OpToInteger:
		return func(t *thread) value { return ofInt(x.get(t).money().Int()) }
	case ir.OpToDecimal:
		if o.kind == ir.Money {
			return func(t *thread) value { return ofDecimal(x.get(t).money().Decimal()) }
		}
		return func(t *thread) value { return ofDecimal(x.get(t).int().Decimal()) }
	case ir.OpToMoney:
		return func(t *thread) value { return ofMoney(x.get(t).int().Money()) }
	case ir.OpMakeDate:
		return func(t *thread) value {
			return ofDate(rt.MakeDate(x.get(t).int(), y.get(t).int(), z.get(t).int(), site))
		}
	case ir.OpRange:
		return func(t *thread) value {
			from := x.get(t).int()
			list := newRow(rt.RangeLength(from, y.get(t).int(), site))
			for i := range list.items {
				list.items[i] = ofInt(from.Add(rt.NewInt(int64(i))))
			}
			return value{ref: list}
		}
	}
	return nil
}

func (o operation) onDecimal() expression {
	x, y, site := o.x, o.y, o.site
	switch o.op {
	case ir.OpAdd:
		return func(t *thread) value { return ofDecimal(x.get(t).decimal().Add(y.get(t).decimal())) }
	case ir.OpSub:
		return func(t *thread) value { return ofDecimal(x.get(t).decimal().Sub(y.get(t).decimal())) }
	case ir.OpNeg:
		return func(t *thread) value { return ofDecimal(x.get(t).decimal().Neg()) }
	case ir.OpMul:
		return func(t *thread) value { return ofDecimal(x.get(t).decimal().Mul(y.get(t).decimal())) }
	case ir.OpDiv:
		return func(t *thread) value { return ofDecimal(x.get(t).decimal().Div(y.get(t).decimal(), site)) }
	case ir.OpRound:
		return func(t *thread) value { return ofDecimal(x.get(t).decimal().Round()) }
	case ir.OpToInteger:
		return func(t *thread) value { return ofInt(x.get(t).decimal().Int()) }
	case ir.OpToMoney:
		return func(t *thread) value { return ofMoney(x.get(t).decimal().Money()) }
	}
	return nil
}

func (o operation) onDate() expression {
	x, y, site := o.x, o.y, o.site
	switch o.op {
	case ir.OpDateAdd:
		return func(t *thread) value { return ofDate(x.get(t).date().Add(y.get(t).duration(), site)) }
	case ir.OpDateAddUp:
		return func(t *thread) value { return ofDate(x.get(t).date().AddUp(y.get(t).duration(), site)) }
	case ir.OpDateAddDown:
		return func(t *thread) value { return ofDate(x.get(t).date().AddDown(y.get(t).duration(), site)) }
	case ir.OpDateDiff:
		return func(t *thread) value { return ofDuration(x.get(t).date().Sub(y.get(t).date())) }
	case ir.OpYear:
		return func(t *thread) value { return ofInt(x.get(t).date().Year()) }
	case ir.OpMonth:
		return func(t *thread) value { return ofInt(x.get(t).date().Month()) }
	case ir.OpDay:
		return func(t *thread) value { return ofInt(x.get(t).date().Day()) }
	}
	return nil
}

func (o operation) onDuration() expression {
	x, y, site := o.x, o.y, o.site
	switch o.op {
	case ir.OpAdd:
		return func(t *thread) value { return ofDuration(x.get(t).duration().Add(y.get(t).duration(), site)) }
	case ir.OpSub:
		return func(t *thread) value { return ofDuration(x.get(t).duration().Sub(y.get(t).duration(), site)) }
	case ir.OpNeg:
		return func(t *thread) value { return ofDuration(x.get(t).duration().Neg()) }
	case ir.OpMul:
		return func(t *thread) value { return ofDuration(x.get(t).duration().Mul(y.get(t).int(), site)) }
	case ir.OpDiv:
		return func(t *thread) value { return ofDecimal(x.get(t).duration().Div(y.get(t).duration(), site)) }
	}
	return nil
}

func (o operation) onList() expression {
	x, y := o.x, o.y
	switch o.op {
	case ir.OpLength:
		return func(t *thread) value { return value{a: int64(len(x.get(t).items()))} }
	case ir.OpIndex:
		return func(t *thread) value { return x.get(t).items()[y.get(t).a] }
	case ir.OpConcat:
		return func(t *thread) value { return ofItems(rt.Concat(x.get(t).items(), y.get(t).items())) }
	case ir.OpSort:
		return func(t *thread) value {
			list, compare := x.get(t).items(), y.get(t).ref.(*closure)
			return ofItems(rt.Sort(list, func(a, b value) rt.Int { return t.apply(compare, a, b).int() }))
		}
	}
	return nil
}

// report compiles an operation that records its last operand, and gives it back.
func (c *compiler) report(e *ir.Prim) expression {
	site, last := c.site(e.Site), e.Args[len(e.Args)-1]
	if e.Op == ir.OpTraceOpen {
		return func(t *thread) value {
			t.tracer.Open(site)
			return value{}
		}
	}
	x, typ := c.operand(last), last.Type()
	return func(t *thread) value {
		v := x.get(t)
		if e.Op == ir.OpDebug {
			t.debug = append(t.debug, shown(v, typ, e.Site))
			return v
		}
		if e.Op == ir.OpTraceNote {
			t.tracer.Open(site)
		}
		t.tracer.Close(appendJSON(nil, v, typ))
		return v
	}
}
