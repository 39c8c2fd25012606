package optimise

import (
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// looper fuses a loop with the one that builds its list, and hoists what does not change in it.
type looper struct {
	facts   map[*ir.Var]fact
	changed bool
}

// acts is term.HasEffect, knowing which function variables cannot fail.
func (l *looper) acts(e ir.Expr) bool {
	found := term.Acts(e)
	switch e := e.(type) {
	case *ir.Lambda:
		return false
	case *ir.Apply:
		if v, ok := e.Func.(*ir.Var); ok {
			_, known := l.facts[v].value.(*ir.Lambda)
			found = !known || l.facts[v].callFails
		}
	}
	ir.Children(e, func(child *ir.Expr) { found = found || l.acts(*child) })
	return found
}

func (l *looper) visit(slot *ir.Expr) {
	ir.Children(*slot, l.visit)
	switch e := (*slot).(type) {
	case *ir.Prim:
		if producer, ok := e.Args[0].(*ir.Collect); ok && e.Op == ir.OpLength && soleItem(producer) != nil {
			count := term.Var("count", ir.IntegerType)
			*slot = &ir.Fold{
				Typed: count.Typed, List: producer, Init: term.Int(0), Elem: term.Var("", producer.T.Elem), Acc: count,
				Body: term.Prim(ir.OpAdd, count.T, count, term.Int(1)),
			}
			l.visit(slot)
		}
	case *ir.Fold:
		// A loop that stops early must still see the failures of the elements that it skips.
		producer, ok := e.List.(*ir.Collect)
		if ok && soleItem(producer) != nil && (!l.acts(producer.Body) || e.Until == nil && !l.acts(e.Init) && !l.acts(e.Body)) {
			e.List, e.Elem, e.Body = producer.List, producer.Elem, l.fuse(producer, e.Elem, e.Body, e.Acc)
		}
		*slot = l.hoist(e, &e.Body, e.Elem, e.Acc)
	case *ir.Collect:
		producer, ok := e.List.(*ir.Collect)
		if ok && soleItem(producer) != nil && (!l.acts(producer.Body) || !l.acts(e.Body)) {
			e.List, e.Elem, e.Body = producer.List, producer.Elem, l.fuse(producer, e.Elem, e.Body, term.Absent(e.Body.Type()))
		}
		*slot = l.hoist(e, &e.Body, e.Elem)
	}
}

// soleItem is the one place where a loop gives an element, or nil if it is not that plain.
func soleItem(producer *ir.Collect) *ir.Inject {
	var item *ir.Inject
	plain := true
	term.Leaves(&producer.Body, func(leaf *ir.Expr) {
		if inject, ok := (*leaf).(*ir.Inject); !ok || inject.Case == ir.Present && item != nil {
			plain = false
		} else if inject.Case == ir.Present {
			item = inject
		}
	})
	if !plain {
		return nil
	}
	return item
}

// fuse is the producer's body with the consumer's where it gives an element, and the atom skip
// where it gives none.
func (l *looper) fuse(producer *ir.Collect, elem *ir.Var, consumer, skip ir.Expr) ir.Expr {
	l.changed = true
	typed := term.As(skip.Type())
	var rebuild func(ir.Expr) ir.Expr
	rebuild = func(e ir.Expr) ir.Expr {
		switch e := e.(type) {
		case *ir.Let:
			e.Typed, e.Body = typed, rebuild(e.Body)
		case *ir.If:
			e.Typed, e.Then, e.Else = typed, rebuild(e.Then), rebuild(e.Else)
		case *ir.Match:
			for i := range e.Arms {
				e.Arms[i].Body = rebuild(e.Arms[i].Body)
			}
			e.Typed = typed
		case *ir.Inject:
			if e.Case == ir.Absent {
				return skip
			}
			elem.Name = ""
			return term.Let(elem, e.Payload, consumer)
		}
		return e
	}
	return rebuild(producer.Body)
}

// hoist binds, in front of a loop, the pure arithmetic and calls that every turn works out alike.
func (l *looper) hoist(loop ir.Expr, body *ir.Expr, varying ...*ir.Var) ir.Expr {
	changes := map[*ir.Var]bool{}
	for _, v := range varying {
		changes[v] = true
	}
	var hoisted term.Block
	move := func(slot *ir.Expr) {
		if isCostly(*slot) {
			*slot = hoisted.Bind("", *slot)
		}
	}
	// fixed reports whether an expression is the same at every turn; if not, it hoists its parts.
	var fixed func(*ir.Expr) bool
	fixed = func(slot *ir.Expr) bool {
		same := !term.Acts(*slot)
		switch e := (*slot).(type) {
		case *ir.Var:
			return !changes[e]
		case *ir.Prim:
			same = same && e.Op != ir.OpIndex // it is in range only if the loop turns
		case *ir.Let:
			if fixed(&e.Value) {
				hoisted, *slot = append(hoisted, term.Binding{Var: e.Var, Value: e.Value}), e.Body
				return fixed(slot)
			}
			if changes[e.Var] = true; fixed(&e.Body) {
				move(&e.Body)
			}
			return false
		}
		var parts []*ir.Expr
		operands, n := term.Operands(*slot), 0
		ir.Children(*slot, func(child *ir.Expr) {
			if n++; n <= operands && fixed(child) {
				parts = append(parts, child)
			} else {
				same = false
			}
		})
		if !same {
			for _, part := range parts {
				move(part)
			}
		}
		return same
	}
	fixed(body)
	return hoisted.In(loop)
}

func isCostly(e ir.Expr) bool {
	costly := false
	ir.Walk(e, func(e ir.Expr) {
		switch e := e.(type) {
		case *ir.Call:
			costly = true
		case *ir.Prim:
			costly = costly || ir.OpAdd <= e.Op && e.Op <= ir.OpDateDiff
		}
	})
	return costly
}
