package parse

import (
	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
	g "catala/grammar"
)

// parser turns code blocks of one file into items, one block after another.
type parser struct {
	source   *diag.File
	language *lexer.Language
	scanned  lexer.Block
	claimed  []bool // for each note, whether a node has taken it
	*engine
	attributes *engine // made when first needed

	nesting, chain int
	diags          diag.List
	errors         int
	form2021       diag.Pos
}

func newParser(source *diag.File, language *lexer.Language) *parser {
	return &parser{source: source, language: language, engine: newEngine()}
}

func (p *parser) block(pos diag.Pos) []syntax.Item {
	p.scanned.Scan(p.language, p.source.Text, pos.Start, pos.End)
	p.claimed = append(p.claimed[:0], make([]bool, len(p.scanned.Notes))...)
	p.load(p.scanned.Tokens)
	errors := p.errors
	var items []syntax.Item
	for p.token(p.at).Kind != lexer.EOF && p.errors < maxErrors {
		start := p.at
		if context, failed := run(p.engine, p.rules.Item); failed != nil {
			p.recover(start, failed)
		} else {
			p.build(func() { items = append(items, p.item(context)) })
		}
	}
	if p.errors == errors {
		p.reportUnclaimed()
	}
	return items
}

// abandoned unwinds the building of an item that is past a limit.
type abandoned struct{}

func (p *parser) build(nodes func()) {
	defer func() {
		if cause := recover(); cause != nil && cause != (abandoned{}) {
			panic(cause)
		}
	}()
	p.nesting, p.chain = 0, 0
	nodes()
}

// nest counts one more level, until the matching unnest.
func (p *parser) nest(at *token) {
	if p.nesting++; p.nesting > maxNesting {
		p.reportDepth(at, "nested more than %d levels deep", maxNesting)
		panic(abandoned{})
	}
}

func (p *parser) unnest() { p.nesting-- }

// lengthen counts links that each put the tree one level deeper without looking nested.
func (p *parser) lengthen(at *token, links int) {
	if p.chain += links; p.chain > maxChain {
		p.reportDepth(at, "a chain of more than %d operations", maxChain)
		panic(abandoned{})
	}
}

func (p *parser) reportDepth(at *token, what string, limit int) {
	p.report(tooDeep, p.pos(at), "this is "+what, limit).Hint("give names to its parts, and define each on its own")
}

// recover reports a syntax error in what starts at the token from, and moves on to the next
// item. On the way it parses the later members of the broken one, for their own errors.
func (p *parser) recover(from int, failed *failure) {
	for failed != nil && p.errors < maxErrors {
		p.explain(failed)
		p.salvage(failed)
		for p.at = max(failed.at, from+1); !p.startsItem(p.at) && p.memberRule(p.at) == nil; {
			p.at++
		}
		from, failed = p.at, nil
		if !p.startsItem(from) {
			_, failed = run(p.engine, p.memberRule(from))
		}
	}
}

// salvage builds the members that were whole when an item failed, for their own errors.
func (p *parser) salvage(failed *failure) {
	for context := failed.context; context != nil; context = parent(context) {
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

// memberRule gives the rule for the run of members that surely starts at a token, or nil.
func (p *parser) memberRule(i int) func() any {
	t, next := p.token(i), p.token(i+1).Kind
	if !t.StartsLine {
		return nil
	}
	clauses := func() any {
		context := p.rules.Clauses()
		p.build(func() { p.clauses(&syntax.ScopeUse{}, context) })
		return nil
	}
	switch t.Kind {
	case g.CatalaDEFINITION, g.CatalaRULE, g.CatalaLABEL, g.CatalaEXCEPTION:
		return clauses
	case g.CatalaASSERTION:
		if !p.isLocalAssertion(i) {
			return clauses
		}
	case g.CatalaDATA:
		return func() any { return p.rules.Fields() }
	case g.CatalaINPUT, g.CatalaCONTEXT, g.CatalaINTERNAL, g.CatalaOUTPUT:
		if next != g.CatalaOF {
			return func() any {
				context := p.rules.Variables()
				p.build(func() { each(context.GetList(), p.variable) })
				return nil
			}
		}
	case g.CatalaCASE_DASHES:
		if p.isEnumCase(i) {
			return func() any { return p.rules.Cases() }
		}
	}
	return nil
}

// isLocalAssertion tells `assertion … in …` from a scope's assertion: it follows a token that
// awaits an expression.
func (p *parser) isLocalAssertion(i int) bool {
	switch p.token(i - 1).Kind {
	case g.CatalaEQUALS, g.CatalaIN, g.CatalaTHEN, g.CatalaELSE, g.CatalaTO, g.CatalaWITH, g.CatalaTHAT,
		g.CatalaWE_HAVE, g.CatalaUNDER_CONDITION, g.CatalaLPAREN, g.CatalaCOLON:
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

func (p *parser) report(code diag.Code, pos diag.Pos, format string, args ...any) *diag.Diagnostic {
	if code.IsError() {
		if p.errors++; p.errors > 2*maxErrors {
			return &diag.Diagnostic{}
		}
	}
	return p.diags.Add(code, pos, format, args...)
}

func (p *parser) note2021(t *token) {
	if !p.form2021.IsValid() || t.Start < p.form2021.Start {
		p.form2021 = p.pos(t)
	}
}

func (p *parser) pos(t *token) diag.Pos { return diag.Pos{File: p.source, Start: t.Start, End: t.End} }

func (p *parser) text(t *token) string { return p.source.Text[t.Start:t.End] }

// keyword gives an English keyword in the file's language.
func (p *parser) keyword(english string) string { return p.language.Translate(english) }

// each maps a list, and keeps an empty one nil.
func each[From, To any](list []From, convert func(From) To) []To {
	if len(list) == 0 {
		return nil
	}
	converted := make([]To, len(list))
	for i, element := range list {
		converted[i] = convert(element)
	}
	return converted
}
