// Package literate cuts a source file into law text, headings, directives and code blocks.
//
// It reads line by line, and knows no more of Markdown than that needs. Whatever it does not
// recognise is prose, so a slip in a fence or a directive would drop code in silence: it warns
// of anything that is nearly one.
package literate

import (
	"strings"

	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
)

// maxDiagnostics keeps a file that is not Catala at all from costing much.
const maxDiagnostics = 100

type reader struct {
	source   *diag.File
	language *lexer.Language
	blocks   []*syntax.Block
	diags    diag.List
	at       int32 // the start of the next line
	prose    int32 // the start of the text that is in no block yet
}

// line is a line without its line end and trailing white space.
type line struct {
	text string
	pos  diag.Pos
}

// Read gives the blocks of a file, their code not yet parsed, and fills in source.Headings.
func Read(source *diag.File, language *lexer.Language) ([]*syntax.Block, diag.List) {
	r := &reader{source: source, language: language}
	for r.more() {
		l := r.next()
		switch start := strings.TrimLeftFunc(l.text, lexer.IsSpace); {
		case start == "":
		case l.text[0] == '#':
			r.heading(l)
		case start[0] == '>':
			r.directive(l)
		case start[0] == '`' || start[0] == '~' || start[0] == '\'':
			r.fence(l)
		}
	}
	r.endProse(r.at)
	return r.blocks, r.diags
}

func (r *reader) more() bool { return int(r.at) < len(r.source.Text) }

func (r *reader) next() line {
	start := r.at
	text, _, found := strings.Cut(r.source.Text[start:], "\n")
	if r.at += int32(len(text)); found {
		r.at++
	}
	text = strings.TrimRightFunc(text, lexer.IsSpace)
	return line{text, r.pos(start, start+int32(len(text)))}
}

func (r *reader) pos(start, end int32) diag.Pos {
	return diag.Pos{File: r.source, Start: start, End: end}
}

// add appends a block that starts with the given line, and ends with the last one read.
func (r *reader) add(first line, block *syntax.Block) {
	r.endProse(first.pos.Start)
	r.blocks = append(r.blocks, block)
	r.prose = r.at
}

func (r *reader) endProse(end int32) {
	if pos := r.pos(r.prose, end); strings.TrimSpace(pos.Text()) != "" {
		r.blocks = append(r.blocks, &syntax.Block{Kind: syntax.Text, Pos: pos})
	}
}

func (r *reader) report(code diag.Code, pos diag.Pos, format string, args ...any) *diag.Diagnostic {
	if len(r.diags) >= maxDiagnostics && (!code.IsError() || r.diags[len(r.diags)-1].Code.IsError()) {
		return &diag.Diagnostic{}
	}
	return r.diags.Add(code, pos, format, args...)
}

// heading reads `## Article 2 | LEGIARTI000038814882 [archive]`, whose title is "Article 2".
func (r *reader) heading(l line) {
	rest := strings.TrimLeft(l.text, "#")
	level := len(l.text) - len(rest)
	title := l.name(rest)
	text, _, _ := strings.Cut(strings.TrimSuffix(title.Text, "[archive]"), "|")
	title.Text = strings.TrimRightFunc(text, lexer.IsSpace)
	title.Pos.End = title.Pos.Start + int32(len(title.Text))
	if title.Text == "" {
		return
	}
	r.source.Headings = append(r.source.Headings, diag.Heading{Offset: l.pos.Start, Level: level, Title: title.Text})
	r.add(l, &syntax.Block{Kind: syntax.Heading, Pos: l.pos, Name: title, Level: level})
}

// name locates an end of the line, leaving out the white space that it starts with.
func (l line) name(rest string) syntax.Name {
	rest = strings.TrimLeftFunc(rest, lexer.IsSpace)
	pos := l.pos
	pos.Start = pos.End - int32(len(rest))
	return syntax.Name{Text: rest, Pos: pos}
}
