package parse

import (
	"slices"
	"strings"

	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
	g "catala/grammar"
)

// level says how tightly an operator binds. The grammar gives an expression as a flat run, and
// precedence climbing makes a tree of it.
type level uint8

const (
	// A step at this level belongs to the innermost form that has a use for it, as a comma
	// does to a call and `--` to a match. It ends everything in between.
	levelPart level = iota
	levelLoose
	levelLogic
	levelCompare
	levelAdd
	levelMultiply
	levelApply
	levelUnary
	levelField
)

// cursor is what remains of an expression's run.
type cursor struct {
	steps []g.IStepContext
	last  *token // the last token that is in the tree
}

// peek gives the kind of the next step's first token.
func (c *cursor) peek() lexer.Kind {
	if len(c.steps) == 0 {
		return lexer.EOF
	}
	return first(c.steps[0]).Kind
}

func (c *cursor) take() g.IStepContext {
	step := c.steps[0]
	c.steps, c.last = c.steps[1:], last(step)
	return step
}

func (c *cursor) level() level {
	switch c.peek() {
	case g.CatalaAND, g.CatalaOR, g.CatalaXOR:
		return levelLogic
	case g.CatalaEQ, g.CatalaNE, g.CatalaLT, g.CatalaLE, g.CatalaGT, g.CatalaGE:
		return levelCompare
	case g.CatalaPLUS, g.CatalaMINUS, g.CatalaCONCAT:
		return levelAdd
	case g.CatalaTIMES, g.CatalaDIVIDE:
		return levelMultiply
	case g.CatalaOF, g.CatalaCONTAINS, g.CatalaWITH_PATTERN, g.CatalaBUT_REPLACE:
		return levelApply
	case g.CatalaIS:
		if kind := last(c.steps[0]).Kind; kind != g.CatalaMAXIMUM && kind != g.CatalaMINIMUM {
			return levelApply
		}
	case g.CatalaDOT:
		return levelField
	}
	return levelPart
}

func (p *parser) between(start, end *token) syntax.ExprNode {
	return syntax.ExprNode{Node: syntax.Node{At: diag.Pos{File: p.source, Start: start.Start, End: end.End}}}
}

func (p *parser) optionalExpr(context g.IExpressionContext) syntax.Expr {
	if context == nil {
		return nil
	}
	return p.expr(context)
}

func (p *parser) expr(context g.IExpressionContext) syntax.Expr { return p.tuple(context, nil) }

// tuple builds a whole expression. Only one in parentheses may have commas left over.
func (p *parser) tuple(context g.IExpressionContext, parentheses *g.GroupContext) syntax.Expr {
	chain := p.chain
	p.lengthen(first(context), len(context.GetSteps()))
	c := &cursor{steps: context.GetSteps()}
	e := p.nested(c, context.GetFirst(), levelLoose)
	if parentheses != nil && c.peek() == g.CatalaCOMMA {
		e = &syntax.Tuple{ExprNode: p.between(first(parentheses), last(parentheses)), Elems: p.commas(c, e, levelLoose)}
	}
	if len(c.steps) > 0 {
		p.explainLeftover(c.steps[0])
	}
	p.chain = chain
	return e
}

func (p *parser) commas(c *cursor, head syntax.Expr, weakest level) []syntax.Expr {
	list := []syntax.Expr{head}
	for c.peek() == g.CatalaCOMMA {
		list = append(list, p.nested(c, c.take().GetRight(), weakest))
	}
	return list
}

// nested is climb, one level of nesting further in.
func (p *parser) nested(c *cursor, operand g.IOperandContext, weakest level) syntax.Expr {
	p.nest(first(operand))
	e := p.climb(c, operand, weakest)
	p.unnest()
	return e
}

// climb builds the expression that starts with an operand, and takes the operators that bind
// at least as tightly as the given level. Attributes before it cover all of that.
func (p *parser) climb(c *cursor, operand g.IOperandContext, weakest level) syntax.Expr {
	start := first(operand)
	var attrs []syntax.Attr
	if start.HasNotes {
		attrs = p.claim(start, false)
	}
	c.last = last(operand)
	e := p.operand(c, operand)
	if _, ok := e.(*syntax.Constructor); ok && slices.ContainsFunc(attrs, func(a syntax.Attr) bool { return a.Key == "json" }) {
		e, attrs = attributed(attrs, e), nil // together they are one constant
	}
	for c.level() >= weakest {
		e = p.step(c, start, e)
	}
	return attributed(attrs, e)
}

func attributed(attrs []syntax.Attr, e syntax.Expr) syntax.Expr {
	if len(attrs) == 0 {
		return e
	}
	return &syntax.Attributed{ExprNode: syntax.ExprNode{Node: syntax.Node{At: e.Pos()}}, Attrs: attrs, Of: e}
}

// step applies the next operator to left, whose first token is start.
func (p *parser) step(c *cursor, start *token, left syntax.Expr) syntax.Expr {
	binds := c.level()
	if binds == levelLogic {
		return p.logic(c, start, left)
	}
	step := c.take()
	op := first(step)
	switch op.Kind {
	case g.CatalaDOT:
		return p.selection(step, p.between(start, c.last), left)
	case g.CatalaOF:
		args := p.commas(c, p.nested(c, step.GetRight(), levelApply), levelApply)
		return &syntax.Call{ExprNode: p.between(start, c.last), Func: left, Args: args}
	case g.CatalaWITH_PATTERN, g.CatalaIS, g.CatalaBUT_REPLACE:
		return p.suffix(step.GetOther(), p.between(start, c.last), left)
	}
	if op.Kind != g.CatalaCONTAINS { // which, like `of`, groups to the right
		binds++
	}
	right := p.nested(c, step.GetRight(), binds)
	if binds-1 == levelCompare && c.level() == levelCompare {
		p.report(chainedComparison, p.pos(first(c.steps[0])), "comparisons cannot be chained").
			Also(p.pos(op), "the first comparison").
			Hint("write `a < b %s b < c`, or put the first comparison in parentheses", p.keyword("and"))
	}
	return &syntax.Binary{
		ExprNode: p.between(start, c.last), Op: operatorOf(op.Kind), OpPos: p.pos(op), Suffix: p.carriedType(op),
		Left: left, Right: right,
	}
}

func (p *parser) logic(c *cursor, start *token, left syntax.Expr) syntax.Expr {
	op := first(c.steps[0])
	operands := []syntax.Expr{left}
	for mixed := false; c.level() == levelLogic; {
		step := c.take()
		if other := first(step); other.Kind != op.Kind && !mixed {
			mixed = true
			a, b := p.language.Spell(op.Kind), p.language.Spell(other.Kind)
			p.report(mixedLogic, p.pos(other), "`%s` and `%s` cannot be mixed without parentheses", a, b).
				Also(p.pos(op), "the other operator").
				Hint("write `(a %[1]s b) %[2]s c` or `a %[1]s (b %[2]s c)`, whichever the law means", a, b)
		}
		operands = append(operands, p.nested(c, step.GetRight(), levelLogic+1))
	}
	return &syntax.Logic{ExprNode: p.between(start, c.last), Op: operatorOf(op.Kind), Operands: operands}
}

func (p *parser) selection(step g.IStepContext, node syntax.ExprNode, of syntax.Expr) syntax.Expr {
	end := last(step)
	if end.Kind == g.CatalaINTEGER_LITERAL {
		if _, ok := of.(*syntax.IntLit); ok {
			p.report(unexpectedToken, node.At, "this is not how a decimal is written").
				Hint("write `1%c5`, with no space", p.language.DecimalMark)
		}
		return &syntax.TupleIndex{ExprNode: node, Of: of, Index: p.index(end)}
	}
	path, _ := p.qualifiers(int(first(step).Index) + 1)
	return &syntax.Field{ExprNode: node, Of: of, Path: path, Name: p.name(end)}
}

// qualifiers reads `A.B.` from a token's index, and gives the token that follows.
func (p *parser) qualifiers(i int) (path syntax.Path, next *token) {
	for ; p.token(i).Kind == g.CatalaQUALIFIER; i += 2 {
		path = append(path, p.name(p.token(i)))
	}
	return path, p.token(i)
}

func (p *parser) suffix(context g.ISuffixContext, node syntax.ExprNode, of syntax.Expr) syntax.Expr {
	switch c := context.(type) {
	case *g.PatternTestContext:
		return &syntax.PatternTest{ExprNode: node, Of: of, Pattern: p.pattern(c.GetName(), c.GetNames())}
	case *g.IsContext:
		p.note2021(first(c))
		return &syntax.PatternTest{ExprNode: node, Of: of, Pattern: p.pattern(c.GetName(), nil)}
	case *g.ReplaceContext:
		return &syntax.Replace{ExprNode: node, Of: of, Fields: p.fieldValues(c.GetValues())}
	}
	panic(unknown(context))
}

var operators = [...]syntax.Operator{
	g.CatalaPLUS: syntax.Add, g.CatalaMINUS: syntax.Sub, g.CatalaTIMES: syntax.Mul, g.CatalaDIVIDE: syntax.Div,
	g.CatalaEQ: syntax.Eq, g.CatalaNE: syntax.Ne,
	g.CatalaLT: syntax.Lt, g.CatalaLE: syntax.Le, g.CatalaGT: syntax.Gt, g.CatalaGE: syntax.Ge,
	g.CatalaCONCAT: syntax.Concat, g.CatalaCONTAINS: syntax.Contains,
	g.CatalaAND: syntax.And, g.CatalaOR: syntax.Or, g.CatalaXOR: syntax.Xor,
}

func operatorOf(kind lexer.Kind) syntax.Operator { return operators[kind] }

// carriedType reads the end of `+$` or `<=@`.
func (p *parser) carriedType(op *token) syntax.Base {
	text := p.text(op)
	switch text[len(text)-1] {
	case '!':
		return syntax.Integer
	case '.':
		return syntax.Decimal
	case '@':
		return syntax.Date
	case '^':
		return syntax.Duration
	}
	if strings.HasSuffix(text, p.language.Currency) {
		return syntax.Money
	}
	return syntax.NoBase
}
