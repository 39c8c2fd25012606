package parse

import (
	"fmt"

	"github.com/antlr4-go/antlr/v4"

	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
	g "catala/grammar"
)

// ranged is any rule's context.
type ranged interface {
	GetStart() antlr.Token
	GetStop() antlr.Token
}

// These two are generic because converting between interfaces costs more than they do.
func first[Context ranged](context Context) *token { return own(context.GetStart()) }
func last[Context ranged](context Context) *token  { return own(context.GetStop()) }

func (p *parser) span(context ranged) diag.Pos {
	return diag.Pos{File: p.source, Start: first(context).Start, End: last(context).End}
}

func (p *parser) name(t antlr.Token) syntax.Name {
	return syntax.Name{Text: lexer.Plain(p.text(own(t))), Pos: p.pos(own(t))}
}

func (p *parser) optionalName(t antlr.Token) *syntax.Name {
	if t == nil {
		return nil
	}
	return new(p.name(t))
}

func (p *parser) names(tokens []antlr.Token) []syntax.Name { return each(tokens, p.name) }

func (p *parser) path(context g.IPathContext) syntax.Path { return p.names(context.GetNames()) }

func unknown(context any) string { return fmt.Sprintf("parse: no node for %T", context) }

func (p *parser) item(context g.IItemContext) syntax.Item {
	use, ok := context.(*g.ScopeItemContext)
	if !ok {
		return p.declaration(context.(*g.DeclarationItemContext).GetDecl(), p.attrs(first(context)))
	}
	item := &syntax.ScopeUse{Name: p.name(use.GetName()), Condition: p.optionalExpr(use.GetGuard())}
	p.clauses(item, use.GetBody())
	return item
}

func (p *parser) declaration(context g.IDeclarationContext, attrs []syntax.Attr) syntax.Item {
	switch c := context.(type) {
	case *g.StructDeclarationContext:
		return &syntax.StructDecl{Name: p.name(c.GetName()), Attrs: attrs, Fields: each(c.GetBody().GetList(), p.field)}
	case *g.EnumDeclarationContext:
		return &syntax.EnumDecl{Name: p.name(c.GetName()), Attrs: attrs, Cases: each(c.GetBody().GetList(), p.enumCase)}
	case *g.ScopeDeclarationContext:
		return &syntax.ScopeDecl{Name: p.name(c.GetName()), Attrs: attrs, Vars: each(c.GetBody().GetList(), p.variable)}
	case *g.ExternalDeclarationContext:
		return &syntax.ExternalTypeDecl{Name: p.name(c.GetName()), Attrs: attrs}
	case *g.ValueDeclarationContext:
		return &syntax.TopDecl{
			Name: p.name(c.GetName()), Attrs: attrs,
			Type: p.function(p.typ(c.GetTyp()), c.GetParams()), Body: p.optionalExpr(c.GetBody()),
		}
	}
	panic(unknown(context))
}

// member starts a field, a case or a parameter, whose attributes may also stand before its name.
func (p *parser) member(context ranged, name antlr.Token) syntax.Member {
	return syntax.Member{Name: p.name(name), Attrs: append(p.attrs(first(context)), p.attrs(own(name))...)}
}

func (p *parser) field(c g.IFieldContext) syntax.Member {
	member := p.member(c, c.GetName())
	member.Type = p.function(p.typeOrCondition(c.GetTyp(), c.GetStart()), c.GetParams())
	return member
}

func (p *parser) enumCase(c g.IEnumCaseContext) syntax.Member {
	member := p.member(c, c.GetName())
	if c.GetTyp() != nil {
		member.Type = p.typ(c.GetTyp())
	}
	return member
}

func (p *parser) variable(c g.IVariableContext) syntax.VarDecl {
	member := p.member(c, c.GetName())
	v := syntax.VarDecl{Name: member.Name, Attrs: member.Attrs, Output: c.GetOutput() != nil}
	start := first(c)
	switch {
	case start.Kind == g.CatalaINTERNAL && v.Output:
		p.report(badQualifier, p.pos(start).To(p.pos(own(c.GetOutput()))), "a variable cannot be both `%s` and `%s`",
			p.keyword("internal"), p.keyword("output")).Hint("keep `%s` alone if callers should read it", p.keyword("output"))
	case c.GetScope() != nil && start.Kind == g.CatalaINPUT:
		p.report(badQualifier, p.pos(start), "a sub-scope cannot be an `%s`", p.keyword("input")).
			Hint("to take its results from the caller, write `%s` in the place of `%s`", p.keyword("content"), p.keyword("scope"))
	case c.GetScope() != nil:
		if start.Kind == g.CatalaCONTEXT && !v.Output {
			p.note2021(start)
		}
	case start.Kind == g.CatalaINPUT:
		v.Input = syntax.OnlyInput
	case start.Kind == g.CatalaCONTEXT:
		v.Input = syntax.Context
	case start.Kind == g.CatalaNAME:
		p.report(badQualifier, v.Name.Pos, "the declaration of `%s` does not say who defines it and who reads it", v.Name.Text).
			Hint("start it with %s", diag.Either(each([]string{"input", "context", "internal", "output"}, p.keyword)))
	}
	if c.GetScope() != nil {
		v.Scope = p.path(c.GetScope())
	} else {
		v.Type = p.function(p.typeOrCondition(c.GetTyp(), c.GetCondition()), c.GetParams())
		v.States = p.names(c.GetStates())
	}
	return v
}

func (p *parser) clauses(use *syntax.ScopeUse, context g.IClausesContext) {
	for _, clause := range context.GetList() {
		switch c := clause.(type) {
		case *g.DefinitionContext:
			use.Definitions = append(use.Definitions, p.definition(c))
		case *g.AssertionContext:
			use.Assertions = append(use.Assertions, &syntax.Assertion{
				Node: syntax.Node{At: p.span(c)}, Attrs: p.attrs(first(c)),
				Condition: p.optionalExpr(c.GetGuard()), Test: p.expr(c.GetTest()),
			})
		case *g.RoundingContext:
			use.Roundings = append(use.Roundings, syntax.Rounding{Node: syntax.Node{At: p.span(c)}, Up: last(c).Kind == g.CatalaUP})
		}
	}
}

func (p *parser) definition(c *g.DefinitionContext) *syntax.Definition {
	head := c.GetHead()
	d := &syntax.Definition{
		Label: p.optionalName(c.GetLabel()), ExceptionTo: p.optionalName(c.GetExceptTo()),
		IsRule: c.GetValue() == nil,
		Var:    p.names(head.GetNames()), Params: p.names(head.GetParams()), State: p.optionalName(head.GetStateName()),
	}
	// Attributes may stand before the label, or between it and `definition`.
	for i := first(c).Index; i < first(head).Index; i++ {
		d.Attrs = append(d.Attrs, p.attrs(p.token(int(i)))...)
	}
	d.Head = p.pos(first(c)).To(d.Var[len(d.Var)-1].Pos)
	if c.GetExcept() != nil {
		d.Exception = p.pos(own(c.GetExcept()))
	}
	d.Condition = p.optionalExpr(head.GetGuard())
	switch {
	case !d.IsRule:
		d.Consequence = p.expr(c.GetValue())
	case c.GetNegation() != nil:
		d.Consequence = &syntax.BoolLit{ExprNode: p.between(own(c.GetNegation()), last(c))}
	default:
		d.Consequence = &syntax.BoolLit{ExprNode: p.between(last(c), last(c)), Value: true}
	}
	return d
}
