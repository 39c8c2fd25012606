package ocaml

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

const (
	lineWidth = 100
	endless   = 1 << 30
	// maxIndent keeps the size of the text linear, however deep the code.
	maxIndent = 60
)

// doc is text whose line breaks are not yet decided, as in Wadler's "A prettier printer".
type doc struct {
	kind  docKind
	text  string // of a docText, or of a docBreak that is not taken
	lead  string // starts the line after a docBreak that is taken
	parts []*doc
	width int // on one line
	// weight counts the texts that are compiled with the function around them.
	weight int
}

type docKind uint8

const (
	docText docKind = iota
	docBreak
	docConcat
	docNest
	docGroup
	docFill
)

// The breaks. The first two are taken together with the others of their group.
func space() *doc   { return &doc{kind: docBreak, text: " ", width: 1} }
func cut() *doc     { return &doc{kind: docBreak} }
func newline() *doc { return &doc{kind: docBreak, width: endless} }

// bar is the break before a case: on one line, the first case needs no `|`.
func bar(flat string) *doc { return &doc{kind: docBreak, text: flat, lead: "| ", width: len(flat)} }

// build takes parts that are strings or docs.
func build(kind docKind, parts []any) *doc {
	d := &doc{kind: kind, parts: make([]*doc, len(parts))}
	for i, part := range parts {
		if text, ok := part.(string); ok {
			part = &doc{text: text, width: utf8.RuneCountInString(text), weight: 1}
		}
		d.parts[i] = part.(*doc)
		d.width = min(d.width+d.parts[i].width, endless)
		d.weight += d.parts[i].weight
	}
	return d
}

func cat(parts ...any) *doc { return build(docConcat, parts) }

// nest indents the lines that start inside it.
func nest(parts ...any) *doc { return build(docNest, parts) }

// group takes none of its breaks if it fits the line, and otherwise all that are its own.
func group(parts ...any) *doc { return build(docGroup, parts) }

func interleave(items []*doc, separator []any) []any {
	var parts []any
	for i, item := range items {
		if i > 0 {
			parts = append(parts, separator...)
		}
		parts = append(parts, item)
	}
	return parts
}

func join(items []*doc, separator ...any) *doc { return build(docConcat, interleave(items, separator)) }

// fill is a join that takes a break only before an item that would not fit.
func fill(items []*doc, separator ...any) *doc { return build(docFill, interleave(items, separator)) }

// hang puts body after head, or under it.
func hang(head, body any) *doc { return group(head, nest(space(), body)) }

// bracket encloses items that semicolons separate.
func bracket(open string, items []*doc, end string) *doc {
	if len(items) == 0 {
		return cat(open, end)
	}
	if len(items) > 4 && areWithin(items, lineWidth/5) {
		return group(open, nest(space(), fill(items, ";", space())), space(), end)
	}
	return group(open, nest(space(), join(items, ";", space())), space(), end)
}

func areWithin(items []*doc, width int) bool {
	for _, item := range items {
		if item.width > width {
			return false
		}
	}
	return true
}

// paragraphs lays out the top level of a file.
func paragraphs(items ...*doc) []byte {
	return newPage(items...).text.Bytes()
}

// page is a file that is being laid out.
type page struct {
	text   bytes.Buffer
	column int
	owed   int // indentation, written only if the line turns out to hold something
}

func newPage(items ...*doc) *page {
	p := &page{}
	p.add(items...)
	return p
}

// add lays out paragraphs at once, since a doc is many times the size of its text.
func (p *page) add(items ...*doc) {
	for _, item := range items {
		if p.text.Len() > 0 {
			p.text.WriteByte('\n')
		}
		p.print(cat(item, newline()), 0, false)
	}
}

func (p *page) write(text string, width int) {
	if text != "" {
		p.text.WriteString(strings.Repeat(" ", p.owed))
		p.text.WriteString(text)
		p.column, p.owed = p.column+width, 0
	}
}

func (p *page) fits(width int) bool { return p.column+width < lineWidth }

func (p *page) print(d *doc, indent int, flat bool) {
	switch {
	case d.kind == docText, d.kind == docBreak && flat:
		p.write(d.text, d.width)
	case d.kind == docBreak:
		p.text.WriteByte('\n')
		p.column, p.owed = indent, indent
		p.write(d.lead, len(d.lead))
	case d.kind == docNest:
		indent = min(indent+2, maxIndent)
	case d.kind == docGroup:
		flat = flat || p.fits(d.width)
	}
	for i, part := range d.parts {
		stays := d.kind == docFill && part.kind == docBreak && p.fits(part.width+d.parts[i+1].width+1)
		p.print(part, indent, flat || stays)
	}
}
