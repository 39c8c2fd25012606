package closures

import (
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// maxOperandDepth leaves room under ir.MaxExprDepth for what the statement form adds.
const maxOperandDepth = ir.MaxExprDepth - 10

// sequence makes the order of effects explicit, so that a target may evaluate the operands of
// a node in any order, and cuts expressions that are too deep:
//
//	f(1/a, 1/b)    let x = 1/a in f(x, 1/b)
//
// Bindings inside operands move out in front of the node.
func sequence(e ir.Expr) ir.Expr {
	sequenced, _ := sequenceBlock(e)
	return sequenced
}

// summary describes an expression together with the bindings that it moved out.
type summary struct {
	moved  bool // those bindings have an effect
	effect bool // what is left has one
	depth  int
}

func sequenceBlock(e ir.Expr) (ir.Expr, summary) {
	var s sequencer
	result, sum := s.expr(e)
	sum.effect = sum.effect || sum.moved
	return s.block.In(result), sum
}

type sequencer struct{ block term.Block }

func (s *sequencer) expr(e ir.Expr) (ir.Expr, summary) {
	var sum summary
	for {
		let, ok := e.(*ir.Let)
		if !ok {
			break
		}
		value, inner := s.expr(let.Value)
		sum.moved = sum.moved || inner.moved || inner.effect
		s.block, e = append(s.block, term.Binding{Var: let.Var, Value: value}), let.Body
	}

	var pending *ir.Expr // the operand whose effect is still to come
	operands, n := term.Operands(e), 0
	ir.Children(e, func(slot *ir.Expr) {
		var child summary
		if n++; n > operands {
			*slot, child = sequenceBlock(*slot)
			sum.effect = sum.effect || child.effect
			if _, inline := e.(*ir.Prim); inline {
				sum.depth = max(sum.depth, child.depth)
			}
			return
		}
		if pending == nil {
			*slot, child = s.expr(*slot)
		} else {
			var later sequencer
			if *slot, child = later.expr(*slot); child.moved || child.effect || child.depth >= maxOperandDepth {
				*pending, pending, sum.moved = s.block.Bind("", *pending), nil, true
			}
			s.block = append(s.block, later.block...)
		}
		if child.depth >= maxOperandDepth {
			*slot, child = s.block.Bind("", *slot), summary{moved: child.moved || child.effect}
		}
		if child.effect {
			pending = slot
		}
		sum.moved, sum.depth = sum.moved || child.moved, max(sum.depth, child.depth)
	})
	sum.effect = sum.effect || pending != nil || term.Acts(e)
	if sum.depth++; sum.depth > maxOperandDepth {
		if logic, ok := e.(*ir.Prim); ok && operands == 1 && len(logic.Args) == 2 {
			return term.Branching(logic), summary{sum.moved, sum.effect, 1}
		}
	}
	return e, sum
}
