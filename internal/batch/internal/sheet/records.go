// Package sheet reads CSV as spreadsheets save it, and writes CSV that they open safely.
//
// It cuts records itself, as encoding/csv cannot: a quote that is never closed must spoil one
// line and not the rest of the file, and a record must be handed over as soon as it has come.
package sheet

import (
	"errors"
	"io"
	"strings"

	"catala/internal/batch/internal/notation"
)

// maxRecord bounds the search for a closing quote beyond the line of the opening one.
const maxRecord = 4 << 20

// Record is a row of cells, without the spaces around them.
type Record struct {
	Line  int
	Size  int
	Cells []string
	// Broken is set if a quote is not closed. Cells then holds those before it.
	Broken bool
}

// Reader reads the records that follow a header.
type Reader struct {
	Header    []string
	Separator byte // '\n' if there is one column

	lines func() ([]byte, error)
	text  string // whole lines that have been read, and not yet cut
	line  int    // the lines before text
	err   error
}

func (r *Reader) fill() {
	var more []byte
	more, r.err = r.lines()
	r.text += string(more)
}

func (r *Reader) advance(n int) {
	r.line += strings.Count(r.text[:n], "\n")
	r.text = r.text[n:]
}

// Read gives the records that have come, and waits only if there is none. It passes over empty
// rows, and over the header where files have been joined.
func (r *Reader) Read() (records []Record, err error) {
	for {
		for r.text != "" {
			record, complete := cut(make([]string, 0, len(r.Header)), r.text, r.Separator, r.err != nil)
			if !complete {
				break
			}
			record.Line = r.line + 1
			r.advance(record.Size)
			if record.Cells = withoutEmptyEnd(record.Cells, len(r.Header)); record.Broken || !r.isIdle(record.Cells) {
				records = append(records, record)
			}
		}
		if r.err != nil || len(records) > 0 {
			return records, r.err
		}
		r.fill()
	}
}

func withoutEmptyEnd(cells []string, least int) []string {
	for len(cells) > least && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func (r *Reader) isIdle(cells []string) bool {
	// With one column, a value may well be spelt like its header.
	empty, header := true, len(cells) == len(r.Header) && len(cells) > 1
	for i, text := range cells {
		empty, header = empty && text == "", header && text == r.Header[i]
	}
	return empty || header
}

func (r *Reader) failed() bool { return r.err != nil && !errors.Is(r.err, io.EOF) }

// cut reads the record that starts text. It is not complete if it goes on beyond text.
func cut(cells []string, text string, separator byte, atEnd bool) (record Record, complete bool) {
	lineEnd := func(from int) int {
		if n := strings.IndexByte(text[from:], '\n'); n >= 0 {
			return from + n
		}
		return len(text)
	}
	for at, end := 0, lineEnd(0); ; at++ {
		for at < end && text[at] == ' ' {
			at++
		}
		var content string
		// ="007" is how programs keep a spreadsheet from reading a number.
		if rest := strings.TrimPrefix(text[at:end], "="); strings.HasPrefix(rest, `"`) {
			start := end - len(rest) + 1
			n := quotedLength(text[start:])
			if n < 0 && !atEnd && len(text) < maxRecord {
				return record, false
			}
			after := start + n + 1
			for n >= 0 && after < len(text) && text[after] == ' ' {
				after++
			}
			if n < 0 || after < len(text) && text[after] != separator && text[after] != '\n' {
				return Record{Size: min(end+1, len(text)), Cells: cells, Broken: true}, true
			}
			if content, at = strings.ReplaceAll(text[start:start+n], `""`, `"`), after; at > end {
				end = lineEnd(at)
			}
		} else if n := strings.IndexByte(text[at:end], separator); n >= 0 {
			content, at = text[at:at+n], at+n
		} else {
			content, at = text[at:end], end
		}
		if cells = append(cells, notation.Trim(content)); at == end {
			return Record{Size: min(end+1, len(text)), Cells: cells}, true
		}
	}
}

// quotedLength is the index of the first quote that is not doubled, or -1.
func quotedLength(text string) int {
	for i := 0; i < len(text); i++ {
		if text[i] == '"' {
			if i+1 == len(text) || text[i+1] != '"' {
				return i
			}
			i++
		}
	}
	return -1
}
