package optimise

import (
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// tidy drops the pure bindings that nothing uses, and moves each of the others into the one
// branch that uses it, or a temporary with one use into its place. It also reports whether it
// put a lambda where it is applied, which is for the simplifier to finish.
func tidy(body ir.Expr, facts map[*ir.Var]fact) (ir.Expr, bool) {
	t := &tidier{facts: facts, uses: map[*ir.Var]*usage{}, sunk: map[*ir.Expr]*region{}, kept: map[*ir.Let]bool{}}
	t.survey(&body, nil, &region{})
	t.rebuild(&body)
	return body, t.applied
}

// region is a part of a function that is evaluated as a whole: a branch, or a body.
type region struct {
	parent   *region
	depth    int
	repeated *region // the nearest body of a loop or a lambda around it, itself included
	slot     *ir.Expr
	bindings []*ir.Let // moved in, last first
}

// usage is where a variable is used.
type usage struct {
	count  int
	region *region // the smallest that holds every use
	parent ir.Expr // the node that holds a use
	value  ir.Expr // set if it is to take the place of its one use
}

type tidier struct {
	facts   map[*ir.Var]fact
	uses    map[*ir.Var]*usage
	sunk    map[*ir.Expr]*region
	kept    map[*ir.Let]bool
	applied bool
}

func common(a, b *region) *region {
	for a != b {
		if a.depth < b.depth {
			a, b = b, a
		}
		a = a.parent
	}
	return a
}

// survey goes backwards, so that all the uses of a variable are known at its binding.
func (t *tidier) survey(slot *ir.Expr, parent ir.Expr, in *region) {
	switch e := (*slot).(type) {
	case *ir.Var:
		if u := t.uses[e]; u != nil {
			u.count, u.region = u.count+1, common(in, u.region)
		} else {
			t.uses[e] = &usage{count: 1, region: in, parent: parent}
		}
		return
	case *ir.Let:
		t.survey(&e.Body, parent, in)
		t.place(e, in)
		return
	}
	e := *slot
	operands, n := term.Operands(e), 0
	ir.Children(e, func(child *ir.Expr) {
		if n++; n <= operands {
			t.survey(child, e, in)
			return
		}
		inner := &region{parent: in, depth: in.depth + 1, repeated: in.repeated, slot: child}
		switch e.(type) {
		case *ir.Fold, *ir.Collect, *ir.Lambda:
			inner.repeated = inner
		}
		t.survey(child, e, inner)
	})
}

func (t *tidier) place(let *ir.Let, in *region) {
	u := t.uses[let.Var]
	switch {
	case t.facts[let.Var].effect:
		if u == nil {
			t.keepOnlyEffect(let)
		}
	case u == nil:
		return
	case u.count == 1 && t.takesThePlace(let, u, in):
		u.value = let.Value
		t.survey(&u.value, u.parent, u.region)
		return
	default:
		target := u.region
		for target.repeated != in.repeated {
			target = target.repeated.parent
		}
		if target != in {
			target.bindings, t.sunk[target.slot] = append(target.bindings, let), target
			t.survey(&let.Value, let, target)
			return
		}
	}
	t.kept[let] = true
	t.survey(&let.Value, let, in)
}

// takesThePlace reports whether a pure value with one use goes there.
func (t *tidier) takesThePlace(let *ir.Let, u *usage, in *region) bool {
	switch parent := u.parent.(type) {
	case *ir.Fail:
		return false
	case *ir.Apply:
		if lambda, ok := let.Value.(*ir.Lambda); ok && parent.Func == let.Var {
			small := term.Size(lambda.Body, lambdaSize) <= lambdaSize
			t.applied = t.applied || small
			return small
		}
	}
	_, isLambda := let.Value.(*ir.Lambda)
	return !isLambda && u.region.repeated == in.repeated && (let.Var.Name == "" || feedsLoop(let, u.parent))
}

// feedsLoop reports whether a binding is a list that is built only to be walked.
func feedsLoop(let *ir.Let, user ir.Expr) bool {
	if _, builds := let.Value.(*ir.Collect); builds {
		switch user := user.(type) {
		case *ir.Fold:
			return user.List == let.Var
		case *ir.Collect:
			return user.List == let.Var
		case *ir.Prim:
			return user.Op == ir.OpLength
		}
	}
	return false
}

// keepOnlyEffect cuts the values from the ends of an unused binding that has branches.
func (t *tidier) keepOnlyEffect(let *ir.Let) {
	switch let.Value.(type) {
	case *ir.If, *ir.Match:
		if let.Var.T != ir.UnitType {
			let.Var, let.Value = term.Var("", ir.UnitType), t.effectOf(let.Value)
		}
	}
}

func (t *tidier) effectOf(e ir.Expr) ir.Expr {
	unit := term.As(ir.UnitType)
	switch e := e.(type) {
	case *ir.Let:
		e.Typed, e.Body = unit, t.effectOf(e.Body)
	case *ir.If:
		e.Typed, e.Then, e.Else = unit, t.effectOf(e.Then), t.effectOf(e.Else)
	case *ir.Match:
		for i := range e.Arms {
			e.Arms[i].Body = t.effectOf(e.Arms[i].Body)
		}
		e.Typed = unit
	case *ir.Fail:
		e.Typed = unit
	case *ir.Choose:
		v := term.Var("", e.T)
		t.facts[v] = fact{effect: true}
		return term.Let(v, e, term.Unit())
	default:
		return term.Unit()
	}
	return e
}

// rebuild carries out what survey decided.
func (t *tidier) rebuild(slot *ir.Expr) {
	region := t.sunk[slot]
	switch e := (*slot).(type) {
	case *ir.Var:
		if u := t.uses[e]; u != nil && u.value != nil {
			t.rebuild(&u.value)
			*slot = u.value
		}
	case *ir.Let:
		t.rebuild(&e.Body)
		if !t.kept[e] {
			*slot = e.Body
			break
		}
		t.rebuild(&e.Value)
		if t.effectTakesThePlace(e) {
			*slot = e.Body
		}
	default:
		ir.Children(e, t.rebuild)
	}
	if region != nil {
		for _, let := range region.bindings {
			t.rebuild(&let.Value)
			*slot = term.Let(let.Var, let.Value, *slot)
		}
	}
}

// effectTakesThePlace moves a value with one use there, if no other effect comes between.
func (t *tidier) effectTakesThePlace(let *ir.Let) bool {
	u := t.uses[let.Var]
	if u == nil || u.count > 1 || let.Body == let.Var && let.Var.Cite != nil && term.IsSimple(let.Value) {
		return false
	}
	if _, shown := u.parent.(*ir.Fail); shown {
		return false
	}
	if let.Body != let.Var && !feedsLoop(let, u.parent) && (let.Var.Name != "" || !term.IsSimple(let.Value)) {
		return false
	}
	fuel := 40
	var search func(*ir.Expr) (found, blocked bool)
	search = func(slot *ir.Expr) (found, blocked bool) {
		if *slot == let.Var {
			*slot = let.Value
			return true, false
		}
		if fuel--; fuel < 0 {
			return false, true
		}
		operands, n := term.Operands(*slot), 0
		ir.Children(*slot, func(child *ir.Expr) {
			if n++; !found && !blocked {
				if blocked = n > operands; !blocked {
					found, blocked = search(child)
				}
			}
		})
		return found, blocked || !found && term.Acts(*slot)
	}
	found, _ := search(&let.Body)
	return found
}
