package explain

import (
	"strings"
	"unicode"

	"catala/internal/cite"
	"catala/middle/ir"
)

// pageful is the number of lines that Fit aims at.
const pageful = 150

// Fit is the greatest depth at which the text is still short enough to read.
func (e *Explanation) Fit() (depth int) {
	for depth = 1; ; depth++ {
		o := outliner{Explanation: e, Detail: Detail{Depth: depth + 1}}
		if o.outline(); o.lines > pageful {
			return depth
		} else if o.level <= o.Depth {
			return 0
		}
	}
}

// Text draws the explanation as a tree, with a terminal's colours or without.
func (e *Explanation) Text(detail Detail, colour bool) string {
	o := &outliner{Explanation: e, Detail: detail}
	p := textPrinter{outliner: o, colour: colour, passed: map[*step]bool{}}
	for _, l := range o.outline() {
		p.line(l, "", "")
	}
	if o.cut {
		p.WriteString("\n" + e.words.cut + "\n")
	}
	return p.String()
}

type textPrinter struct {
	strings.Builder
	*outliner
	colour bool
	passed map[*step]bool
}

func (p *textPrinter) line(l *line, branch, margin string) {
	const plain, bold, faint, red, cyan = "", "1", "2", "1;31", "36"
	var parts []string
	add := func(style, text string) {
		if text = printable(text); text != "" && p.colour && style != plain {
			parts = append(parts, "\x1b["+style+"m"+text+"\x1b[0m")
		} else if text != "" {
			parts = append(parts, text)
		}
	}
	if add(faint, l.lead); l.cite != nil {
		add(cyan, citation(p.index, *l.cite))
	}
	if add(plain, l.code); l.value != "" {
		add(plain, "=")
		add(bold, l.value)
	}
	switch {
	case l.remark == folded || l.remark != "" && len(parts) == 0:
		add(faint, l.remark)
	case l.remark != "" && l.faulty:
		add(red, "("+l.remark+")")
	case l.remark != "":
		add(faint, "("+l.remark+")")
	case l.home || l.step == nil:
	case p.passed[l.step]:
		add(faint, "("+p.words.above+")")
	default:
		add(faint, "("+p.words.below+")")
	}
	if l.home {
		p.passed[l.step] = true
	}
	p.WriteString(branch + strings.Join(parts, " ") + "\n")
	for i, child := range l.children {
		if i < len(l.children)-1 {
			p.line(child, margin+"├ ", margin+"│ ")
		} else {
			p.line(child, margin+"└ ", margin+"  ")
		}
	}
}

// citation is "Article 2 (tax.catala_en:14)".
func citation(index cite.Index, at ir.Place) string {
	if article := index.Article(at.Headings); article != "" {
		return article + " (" + fileLine(at) + ")"
	}
	return fileLine(at)
}

// printable leaves out the characters that command a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return ' '
		}
		return r
	}, text)
}
