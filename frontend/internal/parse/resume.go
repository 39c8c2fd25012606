package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
	g "catala/grammar"
)

// resume reports a syntax error in what starts at the token from, and moves on to the next
// item. On the way it parses the later members of the broken one, for their own errors.
func (p *parser) resume(from int, failed *failure) {
	for failed != nil && p.errors < maxErrors {
		p.explain(failed)
		p.salvage(failed.context)
		for p.at = max(failed.at, from+1); !p.startsItem(p.at) && p.memberRule(p.at) == nil; {
			p.at++
		}
		from, failed = p.at, nil
		if !p.startsItem(from) {
			var members antlr.ParserRuleContext
			members, failed = run(p.engine, p.memberRule(from))
			p.salvage(members)
		}
	}
}

// salvage builds the whole members of a broken item, for their own errors.
func (p *parser) salvage(context antlr.ParserRuleContext) {
	for ; context != nil; context = parent(context) {
		switch members := context.(type) {
		case *g.ClausesContext:
			p.build(func() { p.clauses(&syntax.ScopeUse{}, members) })
		case *g.VariablesContext:
			p.build(func() { each(members.GetList(), p.variable) })
		}
	}
}

// startsItem reports whether an item, or the end of the block, is surely at a token.
func (p *parser) startsItem(i int) bool {
	switch t := p.token(i); t.Kind {
	case g.CatalaDECLARATION:
		return t.StartsLine
	case g.CatalaSCOPE:
		after := p.token(i + 2).Kind
		return t.StartsLine && p.token(i-1).Kind != g.CatalaDECLARATION &&
			(after == g.CatalaCOLON || after == g.CatalaUNDER_CONDITION)
	default:
		return t.Kind == lexer.EOF
	}
}

// onlyDefines reports whether some tokens are a `scope S:` block, with no trace of a declaration.
func (p *parser) onlyDefines(from, to int) bool {
	for i := from + 1; i < to; i++ {
		switch t := p.token(i); t.Kind {
		case g.CatalaDECLARATION, g.CatalaSCOPE, g.CatalaSTRUCTURE, g.CatalaENUMERATION, g.CatalaDATA,
			g.CatalaINPUT, g.CatalaCONTEXT, g.CatalaINTERNAL, g.CatalaDEPENDS_ON:
			return false
		case g.CatalaOUTPUT:
			if p.token(i+1).Kind != g.CatalaOF {
				return false
			}
		case g.CatalaNAME:
			if t.StartsLine && diag.Nearest(p.text(t), []string{p.keyword("declaration")}) != nil {
				return false
			}
		}
	}
	return p.token(from).Kind == g.CatalaSCOPE && p.startsItem(from)
}

// memberRule gives the rule for the run of members that surely starts at a token, or nil.
func (p *parser) memberRule(i int) func() antlr.ParserRuleContext {
	if !p.token(i).StartsLine {
		return nil
	}
	switch kind, next := p.meantKind(i), p.token(i+1).Kind; {
	case isClauseStart(kind) && (kind != g.CatalaASSERTION || !p.isLocalAssertion(i)),
		kind == g.CatalaDATE && next == g.CatalaROUND:
		return func() antlr.ParserRuleContext { return p.rules.Clauses() }
	case kind == g.CatalaDATA:
		return func() antlr.ParserRuleContext { return p.rules.Fields() }
	case kind == g.CatalaINPUT, kind == g.CatalaCONTEXT, kind == g.CatalaINTERNAL, kind == g.CatalaOUTPUT && next != g.CatalaOF:
		return func() antlr.ParserRuleContext { return p.rules.Variables() }
	case kind == g.CatalaCASE_DASHES && p.isEnumCase(i):
		return func() antlr.ParserRuleContext { return p.rules.Cases() }
	}
	return nil
}

// meantKind sees through a mistyped first word of a member, so that the mistake is reported
// and not passed over with the rest of the one before.
func (p *parser) meantKind(i int) lexer.Kind {
	t, next := p.token(i), p.token(i+1)
	if t.Kind == g.CatalaNAME && next.Kind == g.CatalaNAME && !next.StartsLine {
		for _, kind := range [...]lexer.Kind{
			g.CatalaDEFINITION, g.CatalaRULE, g.CatalaDATA, g.CatalaINPUT, g.CatalaOUTPUT, g.CatalaCONTEXT, g.CatalaINTERNAL,
		} {
			if diag.Nearest(p.text(t), []string{p.language.Spell(kind)}) != nil {
				return kind
			}
		}
	}
	return t.Kind
}

func isClauseStart(kind lexer.Kind) bool {
	return kind == g.CatalaDEFINITION || kind == g.CatalaRULE || kind == g.CatalaLABEL ||
		kind == g.CatalaEXCEPTION || kind == g.CatalaASSERTION
}

// isLocalAssertion tells `assertion … in …` from a scope's assertion: it follows a token that
// awaits an expression.
func (p *parser) isLocalAssertion(i int) bool {
	switch p.token(i - 1).Kind {
	case g.CatalaCOLON: // of an arm, and not of `scope S:`
		return p.token(i-3).Kind != g.CatalaSCOPE
	case g.CatalaEQUALS, g.CatalaIN, g.CatalaTHEN, g.CatalaELSE, g.CatalaTO, g.CatalaWITH, g.CatalaTHAT,
		g.CatalaWE_HAVE, g.CatalaUNDER_CONDITION, g.CatalaLPAREN:
		return true
	}
	return false
}

// isEnumCase tells a case of an enumeration from an arm of a match, by the item that it is in.
func (p *parser) isEnumCase(i int) bool {
	const farthest = 1000 // tokens, to keep the search linear
	for at := i; at >= max(0, i-farthest); at-- {
		switch p.token(at).Kind {
		case g.CatalaENUMERATION:
			return true
		case g.CatalaDECLARATION, g.CatalaSCOPE, g.CatalaMATCH, g.CatalaEQUALS:
			return false
		}
	}
	return false
}
