package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
	g "catala/grammar"
)

func baseOf(kind lexer.Kind) syntax.Base {
	switch kind {
	case g.CatalaBOOLEAN:
		return syntax.Boolean
	case g.CatalaINTEGER:
		return syntax.Integer
	case g.CatalaDECIMAL:
		return syntax.Decimal
	case g.CatalaMONEY:
		return syntax.Money
	case g.CatalaDATE:
		return syntax.Date
	case g.CatalaDURATION:
		return syntax.Duration
	case g.CatalaCODE_LOCATION:
		return syntax.Location
	}
	return syntax.NoBase
}

func (p *parser) typ(c g.ITypeExprContext) syntax.Type {
	p.nest(first(c))
	defer p.unnest()
	switch elems := c.GetElems(); len(elems) {
	case 0:
		return p.simpleType(c.GetSimple())
	case 1:
		return p.typ(elems[0])
	default:
		return &syntax.TupleType{Node: syntax.Node{At: p.span(c)}, Elems: each(elems, p.typ)}
	}
}

func (p *parser) simpleType(context g.ISimpleTypeContext) syntax.Type {
	node := syntax.Node{At: p.span(context)}
	switch c := context.(type) {
	case *g.BaseTypeContext:
		return &syntax.BaseType{Node: node, Base: baseOf(first(c).Kind)}
	case *g.NamedTypeContext:
		return &syntax.NamedType{Node: node, Path: p.path(c.GetName())}
	case *g.ListTypeContext:
		if first(c).Kind == g.CatalaCOLLECTION {
			p.note2021(first(c))
		}
		return &syntax.ListType{Node: node, Elem: p.typ(c.GetElem())}
	case *g.OptionTypeContext:
		return &syntax.OptionType{Node: node, Elem: p.typ(c.GetElem())}
	case *g.AnyTypeContext:
		return &syntax.AnyType{Node: node, Name: p.optionalName(c.GetName())}
	}
	panic(unknown(context))
}

func (p *parser) typeOrCondition(c g.ITypeExprContext, condition antlr.Token) syntax.Type {
	if c != nil {
		return p.typ(c)
	}
	return &syntax.BaseType{Node: syntax.Node{At: p.pos(own(condition))}, Base: syntax.Condition}
}

// function gives `result depends on …`, or the result alone if there are no parameters.
func (p *parser) function(result syntax.Type, c g.IParametersContext) syntax.Type {
	if c == nil {
		return result
	}
	function := &syntax.FuncType{Node: syntax.Node{At: result.Pos().To(p.span(c))}, Result: result}
	if unnamed := c.GetUnnamed(); unnamed != nil {
		p.note2021(first(unnamed))
		function.Params = []syntax.Member{{Name: syntax.Name{Pos: p.span(unnamed)}, Type: p.simpleType(unnamed)}}
	}
	for _, parameter := range c.GetList() {
		member := p.member(parameter, parameter.GetName())
		member.Type = p.typ(parameter.GetTyp())
		function.Params = append(function.Params, member)
	}
	return function
}
