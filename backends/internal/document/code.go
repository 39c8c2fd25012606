package document

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"catala/middle/ir"
)

// Code is a block of code, or some directives.
type Code struct {
	File  string
	Lines []Line
}

// Line is a line of code. It has an ID if something links to it.
type Line struct {
	ID     string
	Number int
	Tokens []Token
}

// Token is a stretch of a line. Its Class is that of an ir.Span, or "".
type Token struct {
	Text, Class string
	// Link is the id of a name's declaration or, for the declaration of a variable, of its tree.
	Link string
}

type fileLine struct {
	file string
	line int
}

// links holds what is linked to.
type links struct {
	lines  map[fileLine]string
	placed map[string]bool // a file that is included twice gives its ids once
	drawn  map[ir.Anchor]string
}

func anchorOf(at ir.Place) ir.Anchor {
	return ir.Anchor{File: at.File, Line: at.Line, Column: at.Column}
}

// lineID names a line, which is then printed with that id.
func (l *links) lineID(file string, line int) string {
	at := fileLine{file, line}
	if l.lines[at] == "" {
		l.lines[at] = fmt.Sprint("l", len(l.lines)+1)
	}
	return l.lines[at]
}

func treeID(scope, variable int) string { return fmt.Sprintf("t%d-%d", scope, variable) }

func (w *weaver) findLinks() {
	w.links = links{map[fileLine]string{}, map[string]bool{}, map[ir.Anchor]string{}}
	for _, source := range w.law.Documents {
		for _, block := range source.Blocks {
			for _, span := range block.Spans {
				if span.Declared != nil {
					w.lineID(span.Declared.File, span.Declared.Line)
				}
			}
		}
	}
	for i, scope := range w.law.Scopes {
		for j, v := range scope.Variables {
			if len(v.Exceptions) == 0 {
				continue
			}
			if w.lineID(v.Place.File, v.Place.Line); w.drawn[anchorOf(v.Place)] == "" {
				w.drawn[anchorOf(v.Place)] = treeID(i, j)
			}
			eachGroup(v.Exceptions, 0, func(group ir.Exception, _ int) {
				for _, d := range group.Definitions {
					w.lineID(d.Place.File, d.Place.Line)
				}
			})
		}
	}
}

func (w *weaver) code(block ir.Block) *Code {
	code := &Code{File: block.File}
	line, column := Line{Number: block.Line}, 1
	end := func() {
		if id := w.lines[fileLine{block.File, line.Number}]; !w.placed[id] {
			line.ID, w.placed[id] = id, true
		}
		code.Lines = append(code.Lines, line)
		line, column = Line{Number: line.Number + 1}, 1
	}
	add := func(text, class, link string) { // an attribute may have several lines
		for part := range strings.Lines(text) {
			if shown := strings.ReplaceAll(strings.TrimRight(part, "\r\n"), "\t", "    "); shown != "" {
				line.Tokens = append(line.Tokens, Token{shown, class, link})
			}
			if column += utf8.RuneCountInString(part); strings.HasSuffix(part, "\n") {
				end()
			}
		}
	}
	at := 0
	for _, span := range block.Spans {
		if span.Start < at { // a token inside an attribute
			continue
		}
		add(block.Text[at:span.Start], "", "")
		link := w.drawn[ir.Anchor{File: block.File, Line: line.Number, Column: column}]
		if to := span.Declared; link == "" && to != nil && (to.Line != line.Number || to.File != block.File) {
			link = w.lineID(to.File, to.Line)
		}
		add(block.Text[span.Start:span.End], span.Class, link)
		at = span.End
	}
	if add(block.Text[at:], "", ""); len(line.Tokens) > 0 {
		end()
	}
	return code
}
