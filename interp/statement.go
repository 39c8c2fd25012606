package interp

import (
	"fmt"
	"slices"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// compiler turns one function into steps and closures. It goes from the last statement to the
// first, so that each is compiled knowing the step that follows it.
type compiler struct {
	*Machine
	slots     map[*ir.Var]int
	afterLoop *step // where a Break goes
}

func (c *compiler) slot(v *ir.Var) int {
	slot, ok := c.slots[v]
	if !ok {
		slot = len(c.slots)
		c.slots[v] = slot
	}
	return slot
}

func (c *compiler) block(stmts []ir.Stmt, next *step) *step {
	for _, s := range slices.Backward(stmts) {
		next = c.statement(s, next)
	}
	return next
}

func (c *compiler) statement(s ir.Stmt, next *step) *step {
	switch s := s.(type) {
	case *ir.Declare:
		return next
	case *ir.Define:
		return c.assign(s.Var, s.Value, next)
	case *ir.Assign:
		return c.assign(s.Var, s.Value, next)
	case *ir.Eval:
		return &step{kind: perform, operand: c.operand(s.Value), next: next}
	case *ir.Branch:
		rest := c.block(s.Else, next)
		for _, clause := range slices.Backward(s.Clauses) {
			rest = c.condition(clause.Cond, c.block(clause.Body, next), rest)
		}
		return rest
	case *ir.Switch:
		cases := make([]*step, len(s.Of.Type().Members))
		for _, clause := range s.Clauses {
			body := c.block(clause.Body, next)
			for _, index := range clause.Cases {
				cases[index] = body
			}
		}
		return &step{kind: choose, operand: c.operand(s.Of), cases: cases}
	case *ir.For:
		return c.loop(s, next)
	case *ir.Break:
		return c.afterLoop
	case *ir.NewList:
		like := c.slot(s.Like)
		code := func(t *thread) value { return value{ref: newList(len(t.slots[like].items()))} }
		return &step{kind: store, operand: operand{code: code}, target: c.slot(s.Var), next: next}
	case *ir.Return:
		return &step{kind: leave, operand: c.operand(s.Value)}
	}
	return &step{kind: perform, operand: operand{code: c.effect(s)}, next: next}
}

func (c *compiler) assign(v *ir.Var, e ir.Expr, next *step) *step {
	storing := func(constant value) *step {
		return &step{kind: storeConstant, constant: constant, target: c.slot(v), next: next}
	}
	if constant, ok := c.known(e); ok {
		return storing(constant)
	}
	if isTest(e) {
		return c.condition(e, storing(ofBool(true)), storing(ofBool(false)))
	}
	return &step{kind: store, operand: c.operand(e), target: c.slot(v), next: next}
}

func (c *compiler) loop(s *ir.For, next *step) *step {
	cursor, outer := new(ir.Var), c.afterLoop
	head := &step{kind: advance, operand: c.operand(cursor), target: c.slot(s.Elem), otherwise: next}
	c.afterLoop = next
	head.next = c.block(s.Body, head)
	c.afterLoop = outer
	return c.assign(cursor, s.List, head)
}

// effect compiles a statement that neither stores nor branches.
func (c *compiler) effect(s ir.Stmt) expression {
	switch s := s.(type) {
	case *ir.Append:
		slot, elem := c.slot(s.List), c.operand(s.Value)
		return func(t *thread) value {
			list := t.slots[slot].ref.(*row)
			list.items = append(list.items, elem.get(t))
			return value{}
		}
	case *ir.CheckConflict:
		applied, site := c.slot(s.Applied), c.site(s.Site)
		return func(t *thread) value {
			t.slots[applied].ref.(rt.Applied).CheckConflict(site)
			return value{}
		}
	case *ir.Abort:
		site, sides := c.site(s.Site), c.operands(s.Values)
		return func(t *thread) value {
			for i, side := range sides {
				t.compared = append(t.compared, shown(side.get(t), s.Values[i].Type(), s.Site))
			}
			panic(site.Failure())
		}
	}
	panic(fmt.Sprintf("interp: unknown statement %T", s))
}
