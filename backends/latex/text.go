package latex

import (
	"strings"
	"unicode/utf8"

	"catala/internal/prose"
)

// render prints law text. The function note, which may be nil, gives the id of a footnote.
func render(nodes []prose.Node, note func(label string) string) string {
	p := textPrinter{note: note}
	if note == nil {
		p.note = func(string) string { return "" }
	}
	p.nodes(nodes)
	return p.String()
}

type textPrinter struct {
	printer
	note func(string) string
}

func (p *textPrinter) nodes(nodes []prose.Node) {
	for _, n := range nodes {
		p.node(n)
	}
}

func (p *textPrinter) around(open string, n prose.Node, end string) {
	p.WriteString(open)
	p.nodes(n.Children)
	p.WriteString(end)
}

func (p *textPrinter) node(n prose.Node) {
	switch n.Tag {
	case "":
		p.WriteString(escape(n.Text))
	case prose.Paragraph:
		p.around("", n, "\\par\n")
	case prose.Emphasis:
		p.around(`\emph{`, n, "}%\n")
	case prose.Strong:
		p.around(`\textbf{`, n, "}%\n")
	case prose.Code:
		p.around(`\texttt{`, n, "}%\n")
	case prose.Superscript:
		p.around(`\textsuperscript{`, n, "}")
	case prose.Subscript:
		p.around(`\textsubscript{`, n, "}")
	case prose.Link:
		p.around(`\LawLink{`+escapeAddress(n.Attr)+"}{", n, "}%\n")
	case prose.Mark:
		p.around(`\LawMark{`+p.note(n.Attr)+"}{", n, "}")
	case prose.Note:
		p.around(`\begin{LawNote}{`+p.note(n.Attr)+"}{"+escape(n.Attr)+"}", n, "\\end{LawNote}\n")
	case prose.Break:
		p.WriteString("\\LawBreak\n")
	case prose.Rule:
		p.WriteString("\\LawRule\n")
	case prose.Quote:
		p.around("\\begin{LawQuote}\n", n, "\\end{LawQuote}\n")
	case prose.Item:
		label := `\textbullet`
		if n.Attr != "" {
			label = escape(n.Attr) + "."
		}
		p.around(`\begin{LawItem}{`+label+"}", n, "\\end{LawItem}\n")
	case prose.Verbatim:
		p.verbatim(prose.Plain(n.Children))
	case prose.Table:
		p.table(n.Children)
	default:
		p.nodes(n.Children)
	}
	// TeX drops the space that starts a line.
	if strings.HasSuffix(p.String(), "}%\n") {
		p.WriteString("{}")
	}
}

func (p *textPrinter) verbatim(text string) {
	p.WriteString("\\begin{LawVerbatim}\n")
	for line := range strings.SplitSeq(text, "\n") {
		for rest, first := []rune(prose.ExpandTabs(line)), true; first || len(rest) > 0; first = false {
			size := min(len(rest), codeColumns)
			p.printf("\\Verbatim{%s}\n", escapeSpaced(string(rest[:size])))
			rest = rest[size:]
		}
	}
	p.WriteString("\\end{LawVerbatim}\n")
}

// table gives each column the room of its longest word, and shares the rest by the length of
// the cells. A table that is crowded is set smaller.
func (p *textPrinter) table(rows []prose.Node) {
	const gutter, wideCell, fitsSmall, fitsTiny = 3, 60, 95, 125
	var least, most []float64
	for _, row := range rows {
		for i, cell := range row.Children {
			if i == len(least) {
				least, most = append(least, gutter), append(most, gutter)
			}
			text := prose.Plain(cell.Children)
			most[i] = max(most[i], float64(gutter+min(utf8.RuneCountInString(text), wideCell)))
			for word := range strings.FieldsSeq(text) {
				least[i] = max(least[i], float64(gutter+min(utf8.RuneCountInString(word), maxWord)))
			}
		}
	}
	size, room, needed, wanted := `\small`, float64(fitsSmall), sum(least), sum(most)
	if needed > fitsSmall-float64(len(least)) {
		size, room = `\scriptsize`, fitsTiny
	}
	if needed > fitsTiny {
		size, room = `\tiny`, max(needed, fitsTiny*1.2)
	}
	share := min((room-needed)/max(wanted-needed, 1), 1)
	p.printf("\\begin{LawTable}{%s}\n", size)
	widths := make([]float64, len(least))
	for i := range widths {
		widths[i] = least[i] + share*(most[i]-least[i])
	}
	for _, row := range rows {
		p.row(row.Children, widths, room)
	}
	p.WriteString("\\end{LawTable}\n")
}

// row sets cells side by side. A page cannot break inside them, so those of a row that is too
// tall for one follow each other as paragraphs. The widths and their sum's room are in characters.
func (p *textPrinter) row(cells []prose.Node, widths []float64, room float64) {
	const maxLines = 40
	for i, cell := range cells {
		if float64(utf8.RuneCountInString(prose.Plain(cell.Children))) > maxLines*widths[i] {
			for _, cell := range cells {
				p.around(`\smallskip{}`, cell, "\\par\n")
			}
			p.WriteString("\\LawRule\n")
			return
		}
	}
	p.WriteString(`\TableRow{`)
	for i, cell := range cells {
		if p.printf(`\TableCell{%.3f}{`, widths[i]/room); cell.Tag == prose.HeadCell {
			p.WriteString(`\bfseries `)
		}
		p.around("", cell, "}%\n")
	}
	p.WriteString("}\n")
}

func sum(widths []float64) (total float64) {
	for _, width := range widths {
		total += width
	}
	return total
}
