package show

import (
	"math"
	"strings"
	"unicode/utf8"
)

const (
	pageWidth = 76
	endless   = math.MaxInt
)

// text is a word, or parts between brackets. The parts stand on one line if they fit,
// and otherwise each on its own.
type text struct {
	open      string
	parts     []text
	separator string
	close     string
	padding   string // inside the brackets, on one line
	width     int    // on one line
}

func word(s string) text { return text{}.after(s) }

func group(open string, parts []text, separator, close, padding string) text {
	t := text{parts: parts, separator: separator, close: close, padding: padding}
	t.width = 2*len(padding) + len(close) + max(len(parts)-1, 0)*(len(separator)+1)
	for _, part := range parts {
		t.width += part.width
	}
	return t.after(open)
}

func (t text) after(prefix string) text {
	t.open = prefix + t.open
	t.width += utf8.RuneCountInString(prefix)
	return t
}

type page struct {
	strings.Builder
	width  int
	margin string // starts each new line
}

func (p *page) newline(indent int) {
	p.WriteString("\n" + p.margin + strings.Repeat(" ", indent))
}

// lay writes t, which starts a line that has this indent.
func (p *page) lay(t text, indent int) {
	p.WriteString(t.open)
	broken := indent+t.width > p.width
	gap := func(flat string, indent int) {
		if broken {
			p.newline(indent)
		} else {
			p.WriteString(flat)
		}
	}
	for i, part := range t.parts {
		if i == 0 {
			gap(t.padding, indent+2)
		} else {
			p.WriteString(t.separator)
			gap(" ", indent+2)
		}
		if broken {
			p.lay(part, indent+2)
		} else {
			p.lay(part, 0)
		}
	}
	if len(t.parts) > 0 {
		gap(t.padding, indent)
	}
	p.WriteString(t.close)
}
