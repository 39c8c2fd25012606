package lower

import (
	sl "catala/frontend/scopelang"
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// indexes lists the positions of a list that exists, so it cannot be too long.
func (fn *function) indexes(from int64, below ir.Expr) ir.Expr {
	return term.Prim(ir.OpRange, fn.Types.List(ir.IntegerType), term.Int(from), below)
}

// mapped lists body for each elem.
func (fn *function) mapped(list ir.Expr, elem *ir.Var, body ir.Expr) ir.Expr {
	t := body.Type()
	return &ir.Collect{Typed: term.As(fn.Types.List(t)), List: list, Elem: elem, Body: term.Present(fn.Types.Option(t), body)}
}

func (fn *function) loop(e *sl.Loop) ir.Expr {
	list := fn.expr(e.List)
	if e.Kind == sl.ArgMin || e.Kind == sl.ArgMax {
		return term.With(list, func(list ir.Expr) ir.Expr { return fn.extremum(e, list) })
	}
	t, elem := fn.typeOf(e.T), fn.bind(e.Elem)
	fold := &ir.Fold{Typed: term.As(t), List: list, Elem: elem}
	if e.Kind == sl.Fold {
		fold.Init, fold.Acc = fn.expr(e.Init), fn.bind(e.Acc)
	}
	fold.Body = fn.expr(e.Body)
	kept := func() ir.Expr {
		option := fn.Types.Option(elem.T)
		return term.If(fold.Body, term.Present(option, elem), term.Absent(option))
	}
	switch e.Kind {
	case sl.Map:
		return fn.mapped(list, elem, fold.Body)
	case sl.Filter:
		return &ir.Collect{Typed: term.As(t), List: list, Elem: elem, Body: kept()}
	case sl.Exists:
		fold.Init, fold.Acc = term.Bool(false), term.Var("found", t)
		fold.Until = fold.Acc
	case sl.ForAll:
		fold.Init, fold.Acc = term.Bool(true), term.Var("holds", t)
		fold.Until = term.Test(ir.OpNot, fold.Acc)
	case sl.Find:
		fold.Init, fold.Acc, fold.Body = term.Absent(t), term.Var("found", t), kept()
		fold.Until = term.Is(fold.Acc, ir.Present)
	}
	return fold
}

func (fn *function) sum(e *sl.Op, list ir.Expr) ir.Expr {
	t := list.Type().Elem
	total, item := term.Var("total", t), term.Var("item", t)
	add := *e
	add.Op = sl.Add
	return &ir.Fold{Typed: term.As(t), List: list, Init: term.Zero(t), Elem: item, Acc: total, Body: fn.addition(&add, t, total, item)}
}

func (fn *function) zip(e *sl.Op, lists []ir.Expr) ir.Expr {
	var block term.Block
	i := term.Var("i", ir.IntegerType)
	var elems, sameLengths []ir.Expr
	for n := range lists {
		lists[n] = block.Bind("", lists[n])
		elems = append(elems, term.Index(lists[n], i))
		if n > 0 {
			sameLengths = append(sameLengths, term.Test(ir.OpEq, term.Length(lists[0]), term.Length(lists[n])))
		}
	}
	fail := term.Fail(ir.UnitType, fn.site(e.At, ir.NotSameLength, "lists that are walked together have different lengths"))
	block.Bind("", term.If(join(ir.OpAnd, sameLengths), term.Unit(), fail))
	return block.In(fn.mapped(fn.indexes(0, term.Length(lists[0])), i, term.Make(fn.typeOf(e.T).Elem, elems...)))
}

// isProjection reports whether a key is an element itself, or a field of it.
func isProjection(key sl.Expr) bool {
	if field, ok := key.(*sl.Field); ok {
		return isProjection(field.Of)
	}
	_, ok := key.(*sl.Use)
	return ok
}

// keyed pairs each element with its keys, so that each key is worked out once.
func (fn *function) keyed(list ir.Expr, local *sl.Local, keys sl.Expr) ir.Expr {
	elem := fn.bind(local)
	key := fn.expr(keys)
	return fn.mapped(list, elem, term.Make(fn.Types.Tuple(elem.T, key.Type()), elem, key))
}

func (fn *function) extremum(e *sl.Loop, list ir.Expr) ir.Expr {
	t := list.Type().Elem
	var ifEmpty ir.Expr
	if e.Init != nil {
		ifEmpty = fn.expr(e.Init)
	} else {
		ifEmpty = term.Fail(t, fn.site(e.At, ir.ListEmpty, "an empty list has no "+string(e.Kind)))
	}
	// Of several elements with the best key, the last wins.
	stays := sl.Lt
	if e.Kind == sl.ArgMax {
		stays = sl.Gt
	}
	var best ir.Expr
	if isProjection(e.Body) && isTotal(fn.typeOf(e.Body.Type())) && fn.tracer == nil {
		fold := &ir.Fold{Typed: term.As(t), List: list, Init: term.Index(list, term.Int(0)), Acc: fn.bind(e.Elem)}
		bestKey := fn.expr(e.Body)
		fold.Acc.Name, fold.Elem = "best", fn.bind(e.Elem)
		fold.Body = term.If(fn.comparison(stays, bestKey, fn.expr(e.Body), e.At), fold.Acc, fold.Elem)
		best = fold
	} else {
		best = term.With(fn.keyed(list, e.Elem, e.Body), func(pairs ir.Expr) ir.Expr {
			pair := pairs.Type().Elem
			i, acc, next := term.Var("i", ir.IntegerType), term.Var("best", pair), term.Var("next", pair)
			step := term.If(fn.comparison(stays, term.Field(acc, 1), term.Field(next, 1), e.At), acc, next)
			return term.Field(&ir.Fold{
				Typed: term.As(pair), List: fn.indexes(1, term.Length(pairs)), Init: term.Index(pairs, term.Int(0)),
				Elem: i, Acc: acc, Body: term.Let(next, term.Index(pairs, i), step),
			}, 0)
		})
	}
	return term.If(term.Test(ir.OpEq, term.Length(list), term.Int(0)), ifEmpty, best)
}

func (fn *function) sort(e *sl.Sort) ir.Expr {
	pairs := fn.keyed(fn.expr(e.List), e.Elem, e.Keys)
	pair := pairs.Type().Elem
	a, b := term.Var("a", pair), term.Var("b", pair)
	answers := make([]ir.Expr, len(e.Decreasing))
	for i, decreasing := range e.Decreasing {
		x, y := term.Field(a, 1), term.Field(b, 1)
		if len(answers) > 1 {
			x, y = term.Field(x, i), term.Field(y, i)
		}
		if decreasing {
			x, y = y, x
		}
		answers[i] = fn.order(x, y, e.At)
	}
	order := &ir.Lambda{
		Typed: term.As(fn.Types.Function([]*ir.Type{pair, pair}, ir.IntegerType)),
		Name:  "order", Params: []*ir.Var{a, b}, Body: compare.first(answers...),
	}
	sorted := term.Var("pair", pair)
	return fn.mapped(term.Prim(ir.OpSort, pairs.Type(), pairs, order), sorted, term.Field(sorted, 0))
}
