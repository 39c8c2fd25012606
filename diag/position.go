// Package diag holds source positions and diagnostics, and renders them.
//
// A position is a byte range of a decoded file. Lines, columns and the chain of
// law headings above it are worked out only when somebody asks.
package diag

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"
	"sync"
	"unicode/utf8"
)

// File is a source text: UTF-8, in NFC, with "\n" line ends.
type File struct {
	Name string // as messages print it
	Text string
	// Headings are the file's own law headings, in order.
	Headings []Heading
	// IncludedAt is the directive that included the file, whose headings stand above its own.
	IncludedAt Pos

	once       sync.Once
	lines      []int32
	treeOnce   sync.Once
	above      []int // for each heading, the nearest before it of a lower level, or -1
	countsOnce sync.Once
	counts     []int
}

// Heading is a Markdown heading of the law's text.
type Heading struct {
	Offset int32
	Level  int
	Title  string
}

// Pos is a range of bytes in a file. The zero Pos is nowhere.
type Pos struct {
	File       *File
	Start, End int32
}

// Place is a position spelled out, free of its file's text. Lines and columns
// count from 1, columns in characters, and EndColumn is one past the end.
type Place struct {
	File      string   `json:"file"`
	Line      int      `json:"line"`
	Column    int      `json:"column"`
	EndLine   int      `json:"end_line"`
	EndColumn int      `json:"end_column"`
	Headings  []string `json:"headings"` // outermost first
}

func (p Place) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

func (f *File) lineStarts() []int32 {
	f.once.Do(func() {
		f.lines = make([]int32, 1, strings.Count(f.Text, "\n")+1)
		for at := 0; ; {
			n := strings.IndexByte(f.Text[at:], '\n')
			if n < 0 {
				return
			}
			at += n + 1
			f.lines = append(f.lines, int32(at))
		}
	})
	return f.lines
}

// LineColumn locates a byte offset.
func (f *File) LineColumn(offset int32) (line, column int) {
	starts := f.lineStarts()
	offset = min(offset, int32(len(f.Text)))
	line = sort.Search(len(starts), func(i int) bool { return starts[i] > offset })
	if start := starts[line-1]; offset-start > 2*stride {
		return line, f.charactersBefore(offset) - f.charactersBefore(start) + 1
	}
	return line, characters(f.Text[starts[line-1]:offset]) + 1
}

// stride is the distance between the counts that keep columns cheap on a very long line.
const stride = 256

func (f *File) charactersBefore(offset int32) int {
	f.countsOnce.Do(func() {
		f.counts = []int{0}
		for at := 0; at+stride <= len(f.Text); at += stride {
			f.counts = append(f.counts, f.counts[at/stride]+characters(f.Text[at:at+stride]))
		}
	})
	return f.counts[offset/stride] + characters(f.Text[offset/stride*stride:offset])
}

// characters counts those that start in text, which may be cut anywhere.
func characters(text string) (n int) {
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			n++
		}
	}
	return n
}

// Line is the text of line n without its line end, or "" if there is none.
func (f *File) Line(n int) string {
	starts := f.lineStarts()
	if n < 1 || n > len(starts) {
		return ""
	}
	text, _, _ := strings.Cut(f.Text[starts[n-1]:], "\n")
	return text
}

// Offset is the inverse of LineColumn, clamped to the text.
func (f *File) Offset(line, column int) int32 {
	starts := f.lineStarts()
	line = max(1, min(line, len(starts)))
	text := f.Line(line)
	for i := range text {
		if column--; column <= 0 {
			return starts[line-1] + int32(i)
		}
	}
	return starts[line-1] + int32(len(text))
}

// IsValid reports whether p is somewhere.
func (p Pos) IsValid() bool { return p.File != nil }

// To is the range from the start of p to the end of q.
func (p Pos) To(q Pos) Pos {
	if q.File == p.File && q.End > p.End {
		p.End = q.End
	}
	return p
}

// Text is the source text that p covers.
func (p Pos) Text() string {
	if p.File == nil {
		return ""
	}
	return p.File.Text[p.Start:p.End]
}

// Headings is the chain of law headings above p, outermost first.
func (p Pos) Headings() []string {
	chain := []string{}
	level := math.MaxInt
	for at := p; at.File != nil; at = at.File.IncludedAt {
		own, above := at.File.Headings, at.File.headingTree()
		for i := at.heading(); i >= 0; i = above[i] {
			if own[i].Level < level {
				level = own[i].Level
				chain = append(chain, own[i].Title)
			}
		}
	}
	slices.Reverse(chain)
	return chain
}

// Article is the nearest law heading above p, or "".
func (p Pos) Article() string {
	for at := p; at.File != nil; at = at.File.IncludedAt {
		if i := at.heading(); i >= 0 {
			return at.File.Headings[i].Title
		}
	}
	return ""
}

func (p Pos) heading() int {
	own := p.File.Headings
	return sort.Search(len(own), func(i int) bool { return own[i].Offset > p.Start }) - 1
}

func (f *File) headingTree() []int {
	f.treeOnce.Do(func() {
		f.above = make([]int, len(f.Headings))
		for i, h := range f.Headings {
			j := i - 1
			for j >= 0 && f.Headings[j].Level >= h.Level {
				j = f.above[j]
			}
			f.above[i] = j
		}
	})
	return f.above
}

// Place spells p out.
func (p Pos) Place() Place {
	if p.File == nil {
		return Place{Headings: []string{}}
	}
	place := Place{File: p.File.Name, Headings: p.Headings()}
	place.Line, place.Column = p.File.LineColumn(p.Start)
	place.EndLine, place.EndColumn = p.File.LineColumn(p.End)
	return place
}

func (p Pos) String() string { return p.Place().String() }
