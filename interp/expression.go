package interp

import (
	"fmt"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

type expression func(*thread) value

// expression compiles anything but a variable, for which there is operand.
func (c *compiler) expression(e ir.Expr) expression {
	if v, ok := c.known(e); ok {
		return func(*thread) value { return v }
	}
	if isTest(e) {
		return c.boolean(e)
	}
	switch e := e.(type) {
	case *ir.Lit: // of an external type, since the others are known
		return func(*thread) value { panic(unimplemented(e.T.Module)) }
	case *ir.Global:
		f := c.function(e.Func)
		return func(t *thread) value { return t.constant(f) }
	case *ir.Call:
		f, args := c.function(e.Func), c.operands(e.Args)
		return func(t *thread) value {
			frame := t.push(f)
			t.fill(frame, args)
			return t.run(f, frame)
		}
	case *ir.Closure:
		f, captures := c.function(e.Func), c.operands(e.Captures)
		return func(t *thread) value {
			made := &closure{f, make([]value, len(captures))}
			t.fill(made.captures, captures)
			return value{ref: made}
		}
	case *ir.Apply:
		callee, args := c.operand(e.Func), c.operands(e.Args)
		return func(t *thread) value {
			f := callee.get(t).ref.(*closure)
			frame := t.push(f.function)
			t.fill(frame[copy(frame, f.captures):], args)
			return t.run(f.function, frame)
		}
	case *ir.Prim:
		return c.primitive(e)
	case *ir.Make:
		elems := c.operands(e.Elems)
		return func(t *thread) value {
			made := newRow(len(elems))
			t.fill(made.items, elems)
			return value{ref: made}
		}
	case *ir.Field:
		of, index := c.operand(e.Of), e.Index
		return func(t *thread) value { return of.get(t).items()[index] }
	case *ir.Inject:
		index, content, isNarrow := e.Case, c.operand(e.Payload), narrow(e.Payload.Type())
		return func(t *thread) value { return inject(index, content.get(t), isNarrow) }
	case *ir.Payload:
		of, isNarrow := c.operand(e.Of), narrow(e.T)
		return func(t *thread) value { return of.get(t).content(isNarrow) }
	}
	panic(fmt.Sprintf("interp: %T is not in the statement form", e))
}

// known gives the value of an expression that is made of literals alone.
func (c *compiler) known(e ir.Expr) (v value, ok bool) {
	switch e := e.(type) {
	case *ir.Lit:
		return c.literal(e), e.T.Kind != ir.External
	case *ir.Inject:
		if e.Payload == nil {
			return value{a: int64(e.Case)}, true
		}
		content, ok := c.known(e.Payload)
		return inject(e.Case, content, narrow(e.Payload.Type())), ok
	case *ir.Make:
		var items []value
		for _, elem := range e.Elems {
			if v, ok = c.known(elem); !ok {
				return value{}, false
			}
			items = append(items, v)
		}
		return ofItems(items), true
	}
	return value{}, false
}

func (c *compiler) literal(e *ir.Lit) value {
	switch e.T.Kind {
	case ir.Bool:
		return ofBool(e.Bool)
	case ir.Integer, ir.Money:
		return ofInt(rt.IntFromBig(e.Int))
	case ir.Decimal:
		return ofDecimal(rt.DecimalFromBig(e.Rat))
	case ir.Date:
		return value{a: e.Date}
	case ir.Duration:
		return ofDuration(rt.Duration{Years: e.Duration[0], Months: e.Duration[1], Days: e.Duration[2]})
	case ir.Location:
		return value{ref: c.site(e.Site)}
	case ir.Applied:
		return value{ref: rt.Applies(c.site(e.Site))}
	}
	return value{}
}

// operand is an expression that costs no call when it is a variable.
type operand struct {
	slot int
	code expression // nil for a variable
}

func (c *compiler) operand(e ir.Expr) operand {
	if v, ok := e.(*ir.Var); ok {
		return operand{slot: c.slot(v)}
	}
	return operand{code: c.expression(e)}
}

func (c *compiler) operands(es []ir.Expr) []operand {
	operands := make([]operand, len(es))
	for i, e := range es {
		operands[i] = c.operand(e)
	}
	return operands
}

func (o operand) get(t *thread) value { return fetch(t, o.slot, o.code) }

// fetch takes code as a parameter because Go prices such a call low enough to inline it.
func fetch(t *thread, slot int, code expression) value {
	if code == nil {
		return t.slots[slot]
	}
	return code(t)
}

func (t *thread) fill(into []value, from []operand) {
	for i, o := range from {
		into[i] = o.get(t)
	}
}
