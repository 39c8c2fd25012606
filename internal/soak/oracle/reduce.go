package oracle

import (
	"slices"

	"catala/middle/ir"
)

// Reduce runs an entry by the small-step rules of the paper's section 4.2.
func (o *Oracle) Reduce(entry *ir.Entry, input []byte) Outcome {
	t := start(entry, input)
	for steps := 0; !t.isFinal(); steps++ {
		if steps == maxSteps {
			return Outcome{Failure: TooLarge}
		}
		t = o.step(t)
	}
	return outcome(t, entry.Output)
}

// isFinal is what the paper calls a value, the errors included.
func (t *term) isFinal() bool { return t.value || t == empty || t.failed() != "" }

func (t *term) with(i int, part *term) *term {
	changed := &term{node: t.node, parts: slices.Clone(t.parts)}
	changed.parts[i] = part
	return changed
}

// step makes one reduction.
func (o *Oracle) step(t *term) *term {
	if _, ok := t.node.(*ir.Default); ok {
		return o.stepDefault(t)
	}
	for i := range strictParts(t) {
		if t.parts[i] == empty {
			switch node := t.node.(type) {
			case *ir.Catch:
				return absent()
			case *ir.Require:
				return failure(node.Site.Kind)
			}
		}
		if !t.parts[i].value {
			return o.stepInside(t, i)
		}
	}
	return o.contract(t)
}

// stepInside reduces the part in the hole of an evaluation context.
func (o *Oracle) stepInside(t *term, hole int) *term {
	switch part := t.parts[hole]; {
	case part.failed() != "": // D-ContextConflictError
		return part
	case part == empty: // D-ContextEmptyError
		return empty
	default: // D-Context
		return t.with(hole, o.step(part))
	}
}

func (o *Oracle) stepDefault(t *term) *term {
	just, cons := len(t.parts)-2, len(t.parts)-1
	var applying []*term
	for i, exception := range t.parts[:just] {
		if exception.value {
			applying = append(applying, exception)
		} else if exception != empty {
			return o.stepInside(t, i)
		}
	}
	switch {
	case len(applying) > 1: // D-DefaultExceptionsConflict
		return failure(ir.Conflict)
	case len(applying) == 1: // D-DefaultOneException
		return applying[0]
	case !t.parts[just].value:
		return o.stepInside(t, just)
	case !t.parts[just].lit().Bool: // D-DefaultFalseNoExceptions
		return empty
	case !t.parts[cons].value:
		return o.stepInside(t, cons)
	}
	return t.parts[cons] // D-DefaultTrueNoExceptions
}

// strictParts counts the first parts of a term that are evaluated before it.
func strictParts(t *term) int {
	switch node := t.node.(type) {
	case *ir.Lambda:
		return 0
	case *ir.Let, *ir.If, *ir.Match, *ir.Collect:
		return 1
	case *ir.Fold:
		return 2
	case *ir.Prim:
		if node.Op == ir.OpAnd || node.Op == ir.OpOr {
			return 1
		}
	}
	return len(t.parts)
}

// contract reduces a term whose strict parts are values.
func (o *Oracle) contract(t *term) *term {
	parts := t.parts
	switch node := t.node.(type) {
	case *ir.Apply: // D-Beta
		return parts[0].parts[0].substitute(parts[0].node.(*ir.Lambda).Params, parts[1:]...)
	case *ir.Call:
		return o.body(node.Func).substitute(node.Func.Params, parts...)
	case *ir.Global:
		return o.body(node.Func)
	case *ir.Let:
		return parts[1].substitute([]*ir.Var{node.Var}, parts[0])
	case *ir.Match:
		i := armFor(node, parts[0])
		return parts[1+i].substitute([]*ir.Var{node.Arms[i].Var}, parts[0].content())
	case *ir.Catch:
		return present(parts[0])
	case *ir.Require:
		return parts[0]
	case *ir.Raise:
		if parts[0].caseOf() == ir.Absent {
			return empty
		}
		return parts[0].content()
	case *ir.Fold:
		return unrollFold(node, t)
	case *ir.Collect:
		return unrollCollect(node, t)
	case *ir.Prim:
		if node.Op == ir.OpSort {
			return sorted(parts[0].parts, func(a, b *term) *term { return o.finish(&term{node: &ir.Apply{}, parts: []*term{parts[1], a, b}}) })
		}
	}
	return compute(t.node, parts)
}

func (o *Oracle) finish(t *term) *term {
	for !t.isFinal() {
		t = o.step(t)
	}
	return t
}

func armFor(match *ir.Match, subject *term) int {
	return slices.IndexFunc(match.Arms, func(arm ir.Arm) bool { return slices.Contains(arm.Cases, subject.caseOf()) })
}

// unrollFold gives: let next = body in if until then next else fold the rest from next.
func unrollFold(fold *ir.Fold, t *term) *term {
	elems, acc := t.parts[0].parts, t.parts[1]
	if len(elems) == 0 {
		return acc
	}
	next := &ir.Var{}
	use := &term{node: next}
	rest := t.with(0, valueOf(&ir.Make{}, elems[1:]...)).with(1, use)
	if fold.Until != nil {
		rest = &term{node: &ir.If{}, parts: []*term{t.parts[3].substitute([]*ir.Var{fold.Acc}, use), use, rest}}
	}
	body := t.parts[2].substitute([]*ir.Var{fold.Elem, fold.Acc}, elems[0], acc)
	return &term{node: &ir.Let{Var: next}, parts: []*term{body, rest}}
}

// unrollCollect gives the contents of the list of the body's options.
func unrollCollect(collect *ir.Collect, t *term) *term {
	options := &term{node: &ir.Collect{}}
	if collect.Elem == nil {
		return contents(t.parts[0].parts)
	}
	list := &term{node: &ir.Make{}}
	for _, elem := range t.parts[0].parts {
		list.parts = append(list.parts, t.parts[1].substitute([]*ir.Var{collect.Elem}, elem))
	}
	options.parts = []*term{list}
	return options
}

// substitute is t[vars ↦ values]. A variable is bound once in a program, so a second binder of
// it can only come inside a value, which is closed and left alone.
func (t *term) substitute(vars []*ir.Var, values ...*term) *term {
	if v, ok := t.node.(*ir.Var); ok && slices.Contains(vars, v) {
		return values[slices.Index(vars, v)]
	}
	result := t
	for i := 0; i < len(t.parts) && !t.value; i++ {
		if part := t.parts[i].substitute(vars, values...); part != t.parts[i] && result == t {
			result = t.with(i, part)
		} else if part != t.parts[i] {
			result.parts[i] = part
		}
	}
	return result
}
