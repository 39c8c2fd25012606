package interp

import (
	"fmt"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// flow is how a statement ends.
type flow uint8

const (
	goOn flow = iota
	leaveLoop
	leaveFunction
)

type statement func(*thread) flow

// compiler turns one function into closures.
type compiler struct {
	*Machine
	slots     map[*ir.Var]int
	inUse     int // the slots of the variables in scope; a block gives its own back
	frameSize int
}

func (c *compiler) declare(v *ir.Var) int {
	c.slots[v] = c.inUse
	c.inUse++
	c.frameSize = max(c.frameSize, c.inUse)
	return c.slots[v]
}

func (c *compiler) slot(v *ir.Var) int {
	slot, ok := c.slots[v]
	if !ok {
		panic(fmt.Sprintf("interp: %s is not declared", v.Name))
	}
	return slot
}

// step is a statement of a block. Most store a value, which the block does itself to save a call.
type step struct {
	slot  int
	value expression
	other statement
}

func (c *compiler) block(stmts []ir.Stmt) statement {
	outer := c.inUse
	steps := make([]step, 0, len(stmts))
	for _, s := range stmts {
		switch s := s.(type) {
		case *ir.Declare:
			c.declare(s.Var)
		case *ir.Define:
			steps = append(steps, step{value: c.expression(s.Value), slot: c.declare(s.Var)})
		case *ir.Assign:
			steps = append(steps, step{value: c.expression(s.Value), slot: c.slot(s.Var)})
		case *ir.NewList:
			steps = append(steps, step{value: newList(c.slot(s.Like)), slot: c.declare(s.Var)})
		default:
			steps = append(steps, step{other: c.statement(s)})
		}
	}
	c.inUse = outer

	if len(steps) == 1 {
		slot, value := steps[0].slot, steps[0].value
		if value == nil {
			return steps[0].other
		}
		return func(t *thread) flow {
			t.slots[slot] = value(t)
			return goOn
		}
	}
	return func(t *thread) flow {
		for i := range steps {
			if s := &steps[i]; s.value != nil {
				t.slots[s.slot] = s.value(t)
			} else if end := s.other(t); end != goOn {
				return end
			}
		}
		return goOn
	}
}

func newList(like int) expression {
	return func(t *thread) value {
		list := newRow(len(t.slots[like].items()))
		list.items = list.items[:0]
		return value{ref: list}
	}
}

func (c *compiler) statement(s ir.Stmt) statement {
	switch s := s.(type) {
	case *ir.Eval:
		effect := c.expression(s.Value)
		return func(t *thread) flow {
			effect(t)
			return goOn
		}
	case *ir.Branch:
		return c.branch(s)
	case *ir.Switch:
		of, bodies := c.slot(s.Of), make([]statement, len(s.Of.Type().Members))
		for _, clause := range s.Clauses {
			body := c.block(clause.Body)
			for _, index := range clause.Cases {
				bodies[index] = body
			}
		}
		return func(t *thread) flow { return bodies[t.slots[of].a](t) }
	case *ir.For:
		return c.loop(s)
	case *ir.Break:
		return func(*thread) flow { return leaveLoop }
	case *ir.Append:
		slot, elem := c.slot(s.List), c.expression(s.Value)
		return func(t *thread) flow {
			list := t.slots[slot].ref.(*row)
			list.items = append(list.items, elem(t))
			return goOn
		}
	case *ir.CheckConflict:
		applied, site := c.slot(s.Applied), c.site(s.Site)
		return func(t *thread) flow {
			t.slots[applied].ref.(rt.Applied).CheckConflict(site)
			return goOn
		}
	case *ir.Return:
		result := c.expression(s.Value)
		return func(t *thread) flow {
			t.result = result(t)
			return leaveFunction
		}
	case *ir.Abort:
		site, sides := c.site(s.Site), c.expressions(s.Values)
		return func(t *thread) flow {
			for i, side := range sides {
				t.compared = append(t.compared, shown(side(t), s.Values[i].Type(), s.Site))
			}
			panic(site.Failure())
		}
	}
	panic(fmt.Sprintf("interp: unknown statement %T", s))
}

func (c *compiler) branch(s *ir.Branch) statement {
	var rest statement
	if len(s.Else) > 0 {
		rest = c.block(s.Else)
	}
	for i := len(s.Clauses) - 1; i >= 0; i-- {
		rest = ifElse(c.condition(s.Clauses[i].Cond), c.block(s.Clauses[i].Body), rest)
	}
	return rest
}

func ifElse(holds condition, then, otherwise statement) statement {
	return func(t *thread) flow {
		switch {
		case holds(t):
			return then(t)
		case otherwise != nil:
			return otherwise(t)
		}
		return goOn
	}
}

func (c *compiler) loop(s *ir.For) statement {
	list, slot := c.expression(s.List), c.declare(s.Elem)
	body := c.block(s.Body)
	return func(t *thread) flow {
		for _, elem := range list(t).items() {
			t.slots[slot] = elem
			switch body(t) {
			case leaveLoop:
				return goOn
			case leaveFunction:
				return leaveFunction
			}
		}
		return goOn
	}
}
