package parse

import (
	"slices"
	"strings"

	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
)

// attrs takes the attributes and doc comments that stand before a token, unless a node
// that starts at the same token has them.
func (p *parser) attrs(t *token) []syntax.Attr {
	if !t.HasNotes {
		return nil
	}
	return p.claim(t, true)
}

func (p *parser) claim(t *token, docs bool) (attrs []syntax.Attr) {
	notes := p.scanned.Notes
	i, _ := slices.BinarySearchFunc(notes, t.Index, func(n lexer.Note, index int32) int { return int(n.Before - index) })
	doc := -1
	var lines []string
	for ; i < len(notes) && notes[i].Before == t.Index; i++ {
		switch note := notes[i]; {
		case p.claimed[i]:
		case note.Kind == lexer.Attribute:
			attrs = append(attrs, p.attribute(note)...)
		case note.Kind == lexer.DocComment && docs:
			pos := p.notePos(note)
			if doc < 0 {
				doc, attrs = len(attrs), append(attrs, syntax.Attr{Key: "doc", Pos: pos})
			}
			attrs[doc].Pos = attrs[doc].Pos.To(pos)
			line := strings.TrimPrefix(pos.Text()[len("##"):], " ")
			lines = append(lines, strings.TrimRightFunc(line, lexer.IsSpace))
		}
		p.claimed[i] = true
	}
	if doc >= 0 {
		attrs[doc].String = new(strings.Join(lines, "\n"))
	}
	return attrs
}

func (p *parser) notePos(note lexer.Note) diag.Pos {
	return diag.Pos{File: p.source, Start: note.Start, End: note.End}
}

// attribute gives one attribute, or none if it has a syntax error.
func (p *parser) attribute(note lexer.Note) []syntax.Attr {
	if p.attributes == nil {
		p.attributes = newEngine()
	}
	defer func(outer *engine) { p.engine = outer }(p.engine)
	p.engine = p.attributes
	p.load(note.Tokens)
	c, failed := run(p.engine, p.rules.Attribute)
	if failed != nil && p.token(failed.at).Kind == lexer.EOF {
		p.report(badAttribute, p.notePos(note), "this attribute is not complete").
			Hint("write `#[key]` or `#[key = \"text\"]`; a comment starts with `#` and a space")
		return nil
	} else if failed != nil {
		p.explain(failed)
		return nil
	}
	attr := syntax.Attr{Pos: p.notePos(note), Expr: p.optionalExpr(c.GetValue())}
	attr.Key = strings.TrimLeftFunc(p.text(first(c))[len("#["):], lexer.IsSpace)
	if attr.Key == "" {
		p.report(badAttribute, attr.Pos, "this attribute has no key").Hint("write for example `#[test]`")
	}
	if c.GetStr() != nil {
		attr.String = new(unquote(p.text(own(c.GetStr()))))
	}
	return []syntax.Attr{attr}
}

// unquote reads a string. A backslash before a character with no meaning stays.
func unquote(quoted string) string {
	var text strings.Builder
	for i := 1; i < len(quoted)-1; i++ {
		c := quoted[i]
		if escape := strings.IndexByte(`\"ntr`, quoted[i+1]); c == '\\' && escape >= 0 {
			c = "\\\"\n\t\r"[escape]
			i++
		}
		text.WriteByte(c)
	}
	return text.String()
}

func (p *parser) reportUnclaimed() {
	for i, note := range p.scanned.Notes {
		if note.Kind != lexer.Attribute || p.claimed[i] || p.attribute(note) == nil {
			continue
		}
		if p.token(int(note.Before)).Kind == lexer.EOF {
			p.report(badAttribute, p.notePos(note), "nothing follows this attribute in its code block").
				Hint("put it just before what it describes")
			continue
		}
		p.report(misplacedAttribute, p.notePos(note), "an attribute has no effect here").
			Hint("put it before a declaration, a field, a case, a variable, a parameter, a definition, an assertion or an expression")
	}
}
