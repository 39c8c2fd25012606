package closures

import (
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// nesting is how deep an expression will stand in the statement form, at the most.
type nesting struct{ blocks, loops, branches int }

// tooDeep leaves room for the few levels that one node adds, and for a tree of exceptions.
func (n nesting) tooDeep() bool {
	return n.blocks >= ir.MaxBlockDepth-16 || n.loops >= ir.MaxLoopDepth-1 || n.branches >= ir.MaxBranches-1
}

func (n nesting) inside() nesting { return nesting{n.blocks + 1, n.loops, 0} }

// outliner moves what is nested too deep into functions of its own.
type outliner struct{ owner *ir.Func }

// block visits the expression in slot, which may be a candidate of a Choose.
func (o *outliner) block(slot *ir.Expr, at nesting, candidate bool) {
	if at.tooDeep() && !term.IsSimple(*slot) && (!candidate || at.branches > 0 && !choosesInside(*slot)) {
		o.block(slot, nesting{}, false)
		part := lift(o.owner.Name+"_part", nil, *slot)
		part.code.CanFail = term.HasEffect(part.code.Body)
		*slot = part.call()
		return
	}
	here := nesting{at.blocks, at.loops, 0}
	switch e := (*slot).(type) {
	case *ir.Let:
		o.block(&e.Value, here, false)
		o.block(&e.Body, here, candidate)
	case *ir.If:
		o.block(&e.Cond, here, false)
		o.block(&e.Then, at.inside(), candidate)
		rest := at.inside()
		if next, ok := e.Else.(*ir.If); ok && term.IsSimple(next.Cond) {
			rest = nesting{at.blocks, at.loops, at.branches + 1}
		}
		o.block(&e.Else, rest, candidate)
	case *ir.Match:
		o.block(&e.Of, here, false)
		for i := range e.Arms {
			o.block(&e.Arms[i].Body, at.inside(), candidate)
		}
	case *ir.Choose:
		for i := range e.Candidates {
			o.block(&e.Candidates[i], here, true)
		}
		o.block(&e.Else, at.inside(), e.Nested)
	default:
		operands, n := term.Operands(e), 0
		ir.Children(e, func(child *ir.Expr) {
			inner := here
			if n++; n > operands {
				inner = at.inside()
				if _, logic := e.(*ir.Prim); !logic {
					inner.loops++
				}
			}
			o.block(child, inner, false)
		})
	}
}

// choosesInside reports whether a candidate holds a nested Choose, which cannot leave it.
func choosesInside(candidate ir.Expr) bool {
	found := false
	term.Leaves(&candidate, func(leaf *ir.Expr) {
		_, chooses := (*leaf).(*ir.Choose)
		found = found || chooses
	})
	return found
}
