package parse

import (
	"catala/frontend/internal/syntax"
	g "catala/grammar"
)

// operand builds an operand. One that ends in an expression goes on along the cursor.
func (p *parser) operand(c *cursor, context g.IOperandContext) syntax.Expr {
	if context.GetOther() != nil {
		return p.form(c, context.GetOther())
	}
	start, end := first(context), last(context)
	node := p.between(start, end)
	path, head := p.qualifiers(int(start.Index))
	switch {
	case head.Kind == g.CatalaNAME:
		ident := &syntax.Ident{ExprNode: node, Path: path, Name: p.name(head)}
		if end != head {
			ident.State = p.optionalName(end)
		}
		return ident
	case head.Kind != g.CatalaUPPER_NAME:
		return p.literal(node, start, end)
	case context.GetValues() != nil:
		return &syntax.StructLit{ExprNode: node, Path: append(path, p.name(head)), Fields: p.fieldValues(context.GetValues())}
	}
	constructor := &syntax.Constructor{ExprNode: node, Path: p.casePath(append(path, p.name(head)))}
	if context.GetInner() != nil {
		constructor.Payload = p.nested(c, context.GetInner(), levelField)
		constructor.ExprNode = p.between(start, c.last)
	}
	return constructor
}

// casePath spells the optional's cases in English.
func (p *parser) casePath(path syntax.Path) syntax.Path {
	if len(path) == 1 && path[0].Text == p.present {
		path[0].Text = "Present"
	} else if len(path) == 1 && path[0].Text == p.absent {
		path[0].Text = "Absent"
	}
	return path
}

func (p *parser) form(c *cursor, context g.IFormContext) syntax.Expr {
	start := first(context)
	// Go makes the calls of a composite literal in order, so node() comes last in each.
	node := func() syntax.ExprNode { return p.between(start, c.last) }
	switch f := context.(type) {
	case *g.GroupContext:
		return p.tuple(f.GetInner(), f)
	case *g.ListContext:
		return &syntax.List{Elems: p.elements(f), ExprNode: node()}
	case *g.UnaryContext:
		unary := &syntax.Unary{Op: syntax.Not, Arg: p.nested(c, f.GetArg(), levelUnary), ExprNode: node()}
		if start.Kind == g.CatalaMINUS {
			unary.Op, unary.Suffix = syntax.Neg, p.carriedType(start)
		}
		return unary
	case *g.BuiltinContext:
		return &syntax.Builtin{Kind: builtins[start.Kind], Arg: p.nested(c, f.GetArg(), levelApply), ExprNode: node()}
	case *g.ScopeCallContext:
		return &syntax.ScopeCall{Path: p.path(f.GetScope()), Fields: p.fieldValues(f.GetValues()), ExprNode: node()}
	case *g.IfContext:
		return &syntax.If{Cond: p.expr(f.GetTest()), Then: p.expr(f.GetYes()), Else: p.tail(c, f.GetNo()), ExprNode: node()}
	case *g.LetContext:
		return &syntax.Let{Names: p.binder(f.GetNames()), Value: p.expr(f.GetValue()), Body: p.tail(c, f.GetBody()), ExprNode: node()}
	case *g.AssertContext:
		return &syntax.Assert{Test: p.expr(f.GetTest()), Body: p.tail(c, f.GetBody()), ExprNode: node()}
	case *g.MatchContext:
		if f.GetBare() != nil {
			p.note2021(own(f.GetBare()))
		}
		return &syntax.Match{Of: p.expr(f.GetSubject()), Arms: p.arms(c, f.GetArm()), ExprNode: node()}
	case *g.ExtremumContext:
		return &syntax.Extremum{
			Max: start.Kind == g.CatalaMAXIMUM, List: p.nested(c, f.GetList(), levelApply), IfEmpty: p.ifEmpty(c, levelApply),
			ExprNode: node(),
		}
	case *g.SumContext:
		return &syntax.Sum{Base: baseOf(own(f.GetBase()).Kind), List: p.summands(c, f), ExprNode: node()}
	case *g.SortContext:
		sort := p.sort(c, f)
		sort.ExprNode = node()
		return sort
	}
	loop := p.loop(c, context)
	loop.ExprNode = node()
	return loop
}

var builtins = [...]syntax.BuiltinKind{
	g.CatalaINTEGER: syntax.ToInteger, g.CatalaDECIMAL: syntax.ToDecimal, g.CatalaMONEY: syntax.ToMoney,
	g.CatalaROUND: syntax.Round, g.CatalaNUMBER: syntax.Number,
}

// tail builds what follows `else` or `in`, which makes a chain longer and not deeper.
func (p *parser) tail(c *cursor, operand g.IOperandContext) syntax.Expr {
	p.lengthen(first(operand), 1)
	return p.climb(c, operand, levelLoose)
}

func (p *parser) elements(f *g.ListContext) []syntax.Expr {
	elems := f.GetElems()
	// The grammar lets any element be missing, to stay LL(1) with a trailing semicolon.
	for _, elem := range elems {
		if extra := p.token(int(last(elem).Index) + 2); last(elem).Index+2 < last(f).Index && extra.Kind == g.CatalaSEMICOLON {
			p.report(unexpectedToken, p.pos(extra), "expected an expression or `]`, but found `;`")
		}
	}
	return each(elems, p.expr)
}

func (p *parser) fieldValues(c g.IFieldValuesContext) []syntax.FieldValue {
	if c == nil {
		return nil
	}
	fields := make([]syntax.FieldValue, len(c.GetNames()))
	for i, name := range c.GetNames() {
		fields[i] = syntax.FieldValue{Name: p.name(name), Value: p.expr(c.GetValues()[i])}
	}
	return fields
}

func (p *parser) binder(c g.IBinderContext) []syntax.Name { return p.names(c.GetNames()) }

func (p *parser) pattern(name g.IPathContext, names g.IBinderContext) syntax.Pattern {
	pattern := syntax.Pattern{Node: syntax.Node{At: p.span(name)}, Path: p.casePath(p.path(name))}
	if names != nil {
		pattern.At, pattern.Binder = pattern.At.To(p.span(names)), p.binder(names)
	}
	return pattern
}

func (p *parser) arms(c *cursor, context g.IMatchArmContext) (arms []syntax.Arm) {
	for {
		var arm syntax.Arm
		if context.GetName() != nil {
			arm.Pattern = p.pattern(context.GetName(), context.GetNames())
		} else {
			arm.Pattern.At = p.pos(p.token(int(first(context).Index) + 1))
		}
		if link := context.GetLink(); link != nil && own(link).Kind == g.CatalaOF {
			p.note2021(own(link))
		}
		arm.Body = p.nested(c, context.GetBody(), levelLoose)
		arm.At = p.between(first(context), c.last).At
		if arms = append(arms, arm); c.peek() != g.CatalaCASE_DASHES {
			return arms
		}
		context = c.take().GetOther().(*g.NextArmContext).GetArm()
	}
}

func (p *parser) ifEmpty(c *cursor, weakest level) syntax.Expr {
	if c.peek() != g.CatalaOR_IF_EMPTY {
		return nil
	}
	return p.nested(c, c.take().GetOther().(*g.IfEmptyContext).GetRight(), weakest)
}

// generator is `x among list`.
type generator interface {
	GetNames() g.IBinderContext
	GetList() g.IExpressionContext
}

func (p *parser) loop(c *cursor, context g.IFormContext) *syntax.Loop {
	var loop *syntax.Loop
	over := func(kind syntax.LoopKind, each generator) {
		loop = &syntax.Loop{Kind: kind, Binder: p.binder(each.GetNames()), List: p.expr(each.GetList())}
		if q, ok := each.(g.IQuantifierContext); ok && own(q.GetLink()).Kind == g.CatalaIN {
			p.note2021(own(q.GetLink()))
		}
	}
	switch f := context.(type) {
	case *g.ExistsContext:
		over(syntax.Exists, f.GetEach())
	case *g.ForAllContext:
		over(syntax.ForAll, f.GetEach())
	case *g.FindContext:
		over(syntax.Find, f.GetEach())
	case *g.MapContext:
		over(syntax.Map, f.GetEach())
		loop.Filter = p.optionalExpr(f.GetFilter())
	case *g.FoldContext:
		over(syntax.Fold, f.GetEach())
		loop.Acc, loop.Init = p.binder(f.GetAcc()), p.expr(f.GetInitial())
	case *g.FilterContext:
		over(syntax.Filter, f.GetEach())
		loop.Filter = p.nested(c, f.GetFilter(), levelLoose)
		return loop
	default:
		panic(unknown(context))
	}
	loop.Body = p.nested(c, context.(interface{ GetBody() g.IOperandContext }).GetBody(), levelLoose)
	if loop.Kind == syntax.Find && c.peek() == g.CatalaIS {
		if loop.Kind = syntax.ArgMin; last(c.take()).Kind == g.CatalaMAXIMUM {
			loop.Kind = syntax.ArgMax
		}
		loop.Init = p.ifEmpty(c, levelLoose)
	}
	return loop
}

// summands gives the list of a sum. That of the 2021 `for x in l of e` is a map.
func (p *parser) summands(c *cursor, f *g.SumContext) syntax.Expr {
	each := f.GetEach()
	if each == nil {
		return p.nested(c, f.GetBody(), levelApply)
	}
	p.note2021(first(each))
	p.lengthen(first(each), len(each.GetMembers()))
	list := p.nested(&cursor{}, each.GetList(), levelLoose)
	for _, member := range each.GetMembers() {
		list = &syntax.Field{ExprNode: p.between(first(each.GetList()), own(member)), Of: list, Name: p.name(member)}
	}
	return &syntax.Loop{
		Kind: syntax.Map, Binder: p.binder(each.GetNames()), List: list, Body: p.nested(c, f.GetBody(), levelLoose),
		ExprNode: p.between(first(each), c.last),
	}
}

func (p *parser) sort(c *cursor, f *g.SortContext) *syntax.Sort {
	key := syntax.SortKey{Decreasing: own(f.GetOrder()).Kind == g.CatalaDECREASING}
	each := f.GetEach()
	if each == nil {
		return &syntax.Sort{List: p.expr(f.GetList()), Keys: []syntax.SortKey{key}}
	}
	sort := &syntax.Sort{Binder: p.binder(each.GetNames()), List: p.expr(each.GetList())}
	for operand := f.GetKey(); ; {
		key.Expr = p.nested(c, operand, levelApply)
		if sort.Keys = append(sort.Keys, key); c.peek() != g.CatalaAND_THEN {
			return sort
		}
		next := c.take().GetOther().(*g.NextSortKeyContext)
		if operand = next.GetRight(); next.GetOrder() != nil {
			key.Decreasing = own(next.GetOrder()).Kind == g.CatalaDECREASING
		}
	}
}
