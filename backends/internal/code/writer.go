// Package code lays out generated source text.
package code

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"

	"catala/middle/ir"
)

// Writer builds indented text line by line.
type Writer struct {
	Indent string // one level
	depth  int
	text   bytes.Buffer // which doubles as it grows, where append adds a quarter
}

// Line writes its parts as one line. With none, the line is blank.
func (w *Writer) Line(parts ...string) {
	if len(parts) > 0 {
		for range w.depth {
			w.text.WriteString(w.Indent)
		}
	}
	for _, part := range parts {
		w.text.WriteString(part)
	}
	w.text.WriteByte('\n')
}

// Linef writes a formatted line.
func (w *Writer) Linef(format string, args ...any) { w.Line(fmt.Sprintf(format, args...)) }

// Block runs body one level further in.
func (w *Writer) Block(body func()) {
	w.depth++
	body()
	w.depth--
}

// Bytes is the text so far.
func (w *Writer) Bytes() []byte { return w.text.Bytes() }

// OneLine makes a user's text one line with no control or invisible character. A backend
// still escapes whatever ends a comment, or starts a directive, in its own language.
func OneLine(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || !unicode.IsGraphic(r)
	}), " ")
}

// Citation words a citation for a comment, on one line.
func Citation(cite *ir.Cite) string {
	if cite.Article == "" {
		return OneLine(fmt.Sprintf("At %s:%d", cite.File, cite.Line))
	}
	return OneLine(fmt.Sprintf("%s (%s:%d)", cite.Article, cite.File, cite.Line))
}
