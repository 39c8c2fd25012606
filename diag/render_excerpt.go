package diag

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

const (
	maxLineWidth  = 120 // characters of a source line that are shown
	shownBefore   = 40  // of those, the ones before the marker on a line that is cut
	maxShownLines = 4
)

// markedLine is a source line made fit for a terminal, and the cells to underline.
type markedLine struct {
	number        int
	text          string
	indent, width int
}

// excerpt gives the lines that pos covers, or the first and last ones if they are many.
func excerpt(pos Pos) []markedLine {
	file := pos.File
	start := min(int(pos.Start), len(file.Text))
	end := max(start, min(int(pos.End), len(file.Text)))
	end = start + len(strings.TrimRight(file.Text[start:end], "\n"))
	first, _ := file.LineColumn(int32(start))
	last, _ := file.LineColumn(int32(end))
	var lines []markedLine
	for n := first; n <= last; n++ {
		if last-first >= maxShownLines && n == first+2 {
			n = last
		}
		text, offset := file.Line(n), int(file.Offset(n, 1))
		from, to := start-offset, min(end-offset, len(text))
		if n > first {
			from = min(to, len(text)-len(strings.TrimLeft(text, " \t")))
		}
		line := mark(text[:from], text[from:to], text[to:])
		if line.number = n; n == first {
			line.width = max(line.width, 1)
		}
		lines = append(lines, line)
	}
	return lines
}

func mark(before, marked, after string) markedLine {
	if utf8.RuneCountInString(before)+utf8.RuneCountInString(marked) > maxLineWidth {
		if runes := []rune(before); len(runes) > shownBefore {
			before = "…" + string(runes[len(runes)-shownBefore:])
		}
	}
	room := maxLineWidth - utf8.RuneCountInString(before)
	if short := shorten(marked, room); short != marked {
		marked, after = short, ""
	}
	after = shorten(after, max(0, room-utf8.RuneCountInString(marked)))
	before, marked = harmless(before), harmless(marked)
	return markedLine{
		text:   strings.TrimRight(before+marked+harmless(after), " "),
		indent: cells(before),
		width:  cells(marked),
	}
}

// shorten keeps n characters of a text, and an ellipsis if it had more.
func shorten(text string, n int) string {
	for i := range text {
		if n--; n < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

// harmless replaces what a terminal would obey, hide or reorder by something that it shows.
func harmless(text string) string {
	return strings.Map(func(r rune) rune {
		const controlPictures = 0x2400
		switch {
		case r < ' ':
			return controlPictures + r
		case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp):
			return utf8.RuneError
		}
		return r
	}, strings.ReplaceAll(text, "\t", "    "))
}

// cells is the width of a text on a terminal.
func cells(text string) int {
	n := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}
