package typing

import (
	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/resolve"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// building checks a form that gives a list or an optional. What is wanted of the whole is
// known to its elements if it can be, and is otherwise reported once their type is found.
func (c *Checker) building(kind sl.Kind, at diag.Pos, want *sl.Type, form func(t *sl.Type) sl.Expr) sl.Expr {
	t := wrapping(kind, unknown(at), at)
	if c.unify(t, want) {
		return form(t)
	}
	return c.fit(form(t), want)
}

func (c *Checker) list(e *syntax.List, want *sl.Type) sl.Expr {
	return c.building(sl.List, e.At, want, func(t *sl.Type) sl.Expr {
		list := &sl.Make{Node: node(e.At, t), Elems: make([]sl.Expr, len(e.Elems))}
		for i, elem := range e.Elems {
			list.Elems[i] = c.check(elem, t.Elem)
		}
		return list
	})
}

// source checks what a loop walks: a list, or a tuple of lists walked together.
func (c *Checker) source(e syntax.Expr) (list sl.Expr, elem *sl.Type) {
	at := e.Pos()
	if tuple, ok := e.(*syntax.Tuple); ok {
		elem = tupleOf(len(tuple.Elems), at)
		zip := operation(sl.Zip, at, wrapping(sl.List, elem, at))
		for i, part := range tuple.Elems {
			one, t := c.source(part)
			zip.Args, elem.Parts[i].Type = append(zip.Args, one), t
		}
		return zip, elem
	}
	t := wrapping(sl.List, unknown(at), at)
	errors := len(*c.Diags)
	list = c.check(e, t)
	if t.Elem.Actual().Kind == sl.Unknown && (*c.Diags)[errors:].HasErrors() {
		c.invalid(at, t)
	}
	return list, t.Elem
}

// each makes a loop of the given kind and type, whose body has type body.
func (c *Checker) each(kind sl.LoopKind, at sl.Node, list sl.Expr, binder []syntax.Name, elem *sl.Type, e syntax.Expr, body *sl.Type) *sl.Loop {
	loop := &sl.Loop{Node: at, Kind: kind, List: list, Elem: newLocal(binder, elem)}
	loop.Body = c.under(binder, loop.Elem, func() sl.Expr { return c.check(e, body) })
	return loop
}

func (c *Checker) loop(e *syntax.Loop, want *sl.Type) sl.Expr {
	list, elem := c.source(e.List)
	each := func(kind sl.LoopKind, t *sl.Type, body syntax.Expr, bodyType *sl.Type) *sl.Loop {
		return c.each(kind, node(e.At, t), list, e.Binder, elem, body, bodyType)
	}
	// The context may know the type of the elements, as in `… among []`.
	given := func(t *sl.Type) *sl.Type { c.expect(e.At, t, want); return t }
	switch e.Kind {
	case syntax.Filter:
		return each(sl.Filter, given(wrapping(sl.List, elem, e.At)), e.Filter, Boolean())
	case syntax.Map:
		if e.Filter != nil {
			list = each(sl.Filter, wrapping(sl.List, elem, e.At), e.Filter, Boolean())
		}
		return c.building(sl.List, e.At, want, func(t *sl.Type) sl.Expr { return each(sl.Map, t, e.Body, t.Elem) })
	case syntax.Exists:
		return each(sl.Exists, given(typeAt(sl.Bool, e.At)), e.Body, Boolean())
	case syntax.ForAll:
		return each(sl.ForAll, given(typeAt(sl.Bool, e.At)), e.Body, Boolean())
	case syntax.Find:
		return each(sl.Find, given(wrapping(sl.Option, elem, e.At)), e.Body, Boolean())
	case syntax.Fold:
		return c.fold(e, list, elem, want)
	}
	given(elem)
	var ifEmpty sl.Expr
	if e.Init != nil {
		ifEmpty = c.check(e.Init, elem)
	}
	loop := each(extremumKind(e.Kind == syntax.ArgMax), elem, e.Body, unknown(e.At))
	loop.Init = ifEmpty
	return loop
}

func extremumKind(isMax bool) sl.LoopKind {
	if isMax {
		return sl.ArgMax
	}
	return sl.ArgMin
}

func (c *Checker) fold(e *syntax.Loop, list sl.Expr, elem, want *sl.Type) sl.Expr {
	loop := &sl.Loop{Node: node(e.At, want), Kind: sl.Fold, List: list, Init: c.check(e.Init, want)}
	loop.Elem, loop.Acc = newLocal(e.Binder, elem), newLocal(e.Acc, want)
	loop.Body = c.under(e.Acc, loop.Acc, func() sl.Expr {
		return c.under(e.Binder, loop.Elem, func() sl.Expr { return c.check(e.Body, want) })
	})
	return loop
}

// item is a variable of our own for the elements of a list.
func item(at diag.Pos, t *sl.Type) *sl.Local { return &sl.Local{Name: "item", Pos: at, Type: t} }

func (c *Checker) extremum(e *syntax.Extremum, want *sl.Type) sl.Expr {
	list, elem := c.source(e.List)
	loop := &sl.Loop{Node: node(e.At, elem), Kind: extremumKind(e.Max), List: list, Elem: item(e.At, elem)}
	loop.Body = use(loop.Elem, e.At)
	if e.IfEmpty != nil {
		loop.Init = c.check(e.IfEmpty, elem)
	}
	return c.fit(loop, want)
}

// contains checks `l contains x` as `exists item among l such that item = x`.
func (c *Checker) contains(e *syntax.Binary, want *sl.Type) sl.Expr {
	list, elem := c.source(e.Left)
	t := typeAt(sl.Bool, e.At)
	loop := &sl.Loop{Node: node(e.At, t), Kind: sl.Exists, List: list, Elem: item(e.At, elem)}
	loop.Body = operation(sl.Eq, e.OpPos, t, use(loop.Elem, e.At), c.check(e.Right, elem))
	c.comparable(e.At, elem)
	return c.fit(loop, want)
}

func (c *Checker) sum(e *syntax.Sum, want *sl.Type) sl.Expr {
	t := typeAt(resolve.BaseKind(e.Base), e.At)
	list := c.check(e.List, wrapping(sl.List, t, e.At))
	if !isNumber(t) && t.Kind != sl.Duration {
		c.Diags.Add(codes.BadOperands, e.At, "values of type %s cannot be summed", c.Spell(t))
		return c.invalid(e.At, want)
	}
	if !c.Is2021 {
		c.Diags.Add(codes.DeprecatedSum, e.At, "`%s %s %s` is deprecated", c.Word("sum"), t.Spell(c.Word), c.Word("of")).
			Hint("the standard library has a function `%s` for each type", c.Word("sum"))
	}
	return c.fit(operation(sl.Sum, e.At, t, list), want)
}

func (c *Checker) sort(e *syntax.Sort, want *sl.Type) sl.Expr {
	list, elem := c.source(e.List)
	sort := &sl.Sort{Node: node(e.At, wrapping(sl.List, elem, e.At)), List: list, Elem: item(e.At, elem)}
	c.fit(sort, want)
	keys := func() sl.Expr {
		tuple := &sl.Make{Node: node(e.At, tupleOf(len(e.Keys), e.At))}
		for i, key := range e.Keys {
			value := use(sort.Elem, e.At)
			if key.Expr != nil {
				value = c.infer(key.Expr)
			}
			tuple.Elems, tuple.T.Parts[i].Type = append(tuple.Elems, value), value.Type()
			sort.Decreasing = append(sort.Decreasing, key.Decreasing)
		}
		if len(e.Keys) == 1 {
			return tuple.Elems[0]
		}
		return tuple
	}
	if len(e.Binder) == 0 {
		sort.Keys = keys()
	} else {
		sort.Elem = newLocal(e.Binder, elem)
		sort.Keys = c.under(e.Binder, sort.Elem, keys)
	}
	return sort
}
