package parse

import (
	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
	g "catala/grammar"
)

// parser turns code blocks of one file into items, one block after another.
type parser struct {
	source          *diag.File
	language        *lexer.Language
	present, absent string // in the language

	scanned lexer.Block
	claimed []bool // for each note, whether a node has taken it
	*engine
	attributes *engine // made when first needed

	nesting, chain int
	diags          diag.List
	contained      diag.List // see syntax.File
	errors         int
	form2021       diag.Pos
}

func newParser(source *diag.File, language *lexer.Language) *parser {
	return &parser{
		source: source, language: language, engine: newEngine(),
		present: language.Translate("Present"), absent: language.Translate("Absent"),
	}
}

func (p *parser) block(pos diag.Pos) []syntax.Item {
	p.scanned.Scan(p.language, p.source.Text, pos.Start, pos.End)
	p.claimed = append(p.claimed[:0], make([]bool, len(p.scanned.Notes))...)
	p.load(p.scanned.Tokens)
	errors := p.errors
	var items []syntax.Item
	for p.token(p.at).Kind != lexer.EOF && p.errors < maxErrors {
		start, reported, before := p.at, len(p.diags), p.errors
		item := p.nextItem()
		// An item ends at the first token that cannot go on with it, which is then a fault of its own.
		if kind := p.token(p.at).Kind; kind != lexer.EOF && kind != g.CatalaDECLARATION && kind != g.CatalaSCOPE {
			p.nextItem()
		}
		if p.errors == before {
			items = append(items, item)
		} else if p.onlyDefines(start, p.at) {
			p.contained = append(p.contained, p.diags[reported:]...)
		}
	}
	if p.errors == errors {
		p.reportUnclaimed()
	}
	return items
}

// nextItem parses an item, or reports its errors and moves on to the next.
func (p *parser) nextItem() (item syntax.Item) {
	start := p.at
	if context, failed := run(p.engine, p.rules.Item); failed != nil {
		p.resume(start, failed)
	} else {
		p.build(func() { item = p.item(context) })
	}
	return item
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
