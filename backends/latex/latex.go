// Package latex writes a law as one LaTeX file, for lawyers to review on paper.
//
// The look is in preamble.tex, and the body only calls its macros. What users wrote reaches it
// through escape alone: there is no verbatim environment to break out of. Code, tables and trees
// are stacks of one-line boxes, so a page can break anywhere in them.
package latex

import (
	_ "embed"
	"fmt"
	"strings"

	"catala/backends"
	"catala/backends/internal/document"
	"catala/internal/excerpt"
	"catala/internal/prose"
)

//go:embed preamble.tex
var preamble string

// The characters that fit a line, at the sizes of the preamble.
const (
	codeColumns = 100
	treeColumns = 100
)

// The characters of a title that are kept in a page's header, and in a bookmark.
const (
	maxHeader   = 90
	maxBookmark = 200
)

// maxContents is the most entries of a table of contents, beyond which its deepest levels are left out.
const maxContents = 600

// New gives the backend "latex".
func New() backends.Backend { return backend{} }

type backend struct{}

func (backend) Name() string                          { return "latex" }
func (backend) Options() []backends.Option            { return document.Options() }
func (backend) Needs(backends.Options) backends.Needs { return backends.Needs{Law: true} }

func (backend) Generate(request *backends.Request) ([]backends.File, error) {
	d := document.New(request, treeColumns)
	var p printer
	p.WriteString(preamble)
	p.printf("\\hypersetup{pdftitle={%s},pdflang=%s}\n\\begin{document}\n\\LawTitle{%s}\n",
		escape(excerpt.Clip(d.Title, maxBookmark)), d.Words.Language, escape(d.Title))
	p.contents(d)
	for _, part := range d.Parts {
		for _, block := range part.Blocks {
			switch b := block.(type) {
			case *document.Heading:
				title := prose.Plain(b.Title)
				p.printf("\n\\LawHeading{%d}{%s}{%s}{%s}\n", b.Depth, b.ID, escape(excerpt.Clip(title, maxBookmark)), render(b.Title, nil))
				if b.Depth == 0 {
					p.printf("\\LawPart{%s}\n", escape(excerpt.Clip(title, maxHeader)))
				}
			case *document.Text:
				p.WriteString(render(b.Nodes, b.Note))
			case *document.Code:
				p.code(b)
			case *document.Tree:
				p.tree(b)
			}
		}
	}
	p.WriteString("\\end{document}\n")
	return []backends.File{{Path: "index.tex", Content: []byte(p.String())}}, nil
}

type printer struct{ strings.Builder }

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(p, format, args...) }

func (p *printer) contents(d *document.Document) {
	headings, atDepth := d.Contents(), map[int]int{}
	if len(headings) == 0 {
		return
	}
	for _, h := range headings {
		atDepth[h.Depth]++
	}
	deepest := 0
	for total := atDepth[0]; atDepth[deepest+1] > 0 && total+atDepth[deepest+1] <= maxContents; total += atDepth[deepest] {
		deepest++
	}
	p.printf("\\begin{LawContents}{%s}\n", escape(d.Words.Contents))
	for _, h := range headings {
		if h.Depth <= deepest {
			p.printf("\\LawEntry{%d}{%s}{%s}\n", h.Depth, h.ID, escape(prose.Plain(h.Title)))
		}
	}
	p.WriteString("\\end{LawContents}\n")
}

// mayBreak reports whether a page may end before a row of a stack. A short stack stays whole.
func mayBreak(row, rows int) bool {
	const least = 7
	return row >= least && rows-row >= least
}

// code folds a line that is too long, between tokens where it can.
func (p *printer) code(code *document.Code) {
	const hanging = 4
	p.printf("\\begin{LawCode}{%s}\n", escape(code.File))
	for i, line := range code.Lines {
		if i > 0 && !mayBreak(i, len(code.Lines)) {
			p.WriteString(`\nobreak`)
		}
		p.printf("\\Line{%d}{%s}{", line.Number, line.ID)
		room := codeColumns
		for _, token := range line.Tokens {
			for rest := []rune(token.Text); len(rest) > 0; {
				if room == 0 || len(rest) > room && len(rest) <= codeColumns/2 {
					p.WriteString("}\n\\Line{}{}{" + strings.Repeat("~", hanging))
					room = codeColumns - hanging
				}
				size := min(room, len(rest))
				p.WriteString(styled(token.Class, token.Link, string(rest[:size])))
				rest, room = rest[size:], room-size
			}
		}
		p.WriteString("}\n")
	}
	p.WriteString("\\end{LawCode}\n")
}

// styled is monospaced text, with all its spaces.
func styled(class, link, text string) string {
	text = escapeSpaced(text)
	switch class {
	case "keyword", "type", "constructor", "literal", "comment", "attribute", "label", "cite":
		text = `\Style{` + class + "}{" + text + "}"
	}
	if link != "" {
		return `\hyperlink{` + link + "}{" + text + "}"
	}
	return text
}

// tree sets before each row a piece of line for each level: \Pipe passes by, \Tee and \Elbow reach
// the row's box, and \Blank is none.
func (p *printer) tree(tree *document.Tree) {
	const maxLevels = (treeColumns - 30) / document.Indent
	p.printf("\\begin{LawTree}{%s}{%s}\n", tree.ID, styled("label", tree.Declared, tree.Variable))
	hasLaterSibling := make([]bool, len(tree.Boxes))
	lastChild := map[int]int{}
	for i := range tree.Boxes {
		if before, ok := lastChild[tree.Parent(i)]; ok {
			hasLaterSibling[before] = true
		}
		lastChild[tree.Parent(i)] = i
	}
	var margins []string // those that the boxes above leave
	passed, rows := 0, 0
	for _, box := range tree.Boxes {
		rows += len(box.Rows)
	}
	for i, box := range tree.Boxes {
		colour, above, beside, below := "base", "", "", ""
		if box.Depth > 0 {
			margins = margins[:box.Depth-1]
			margin := strings.Join(margins[max(len(margins)-maxLevels, 0):], "")
			reach, after := `\Elbow`, `\Blank`
			if hasLaterSibling[i] {
				reach, after = `\Tee`, `\Pipe`
			}
			colour, above, beside, below = "exception", margin+`\Pipe`, margin+reach, margin+after
			margins = append(margins, after)
		}
		if i > 0 {
			if !mayBreak(passed, rows) {
				p.WriteString(`\nobreak`)
			}
			p.printf("\\Gap{%s}\n", above)
		}
		p.printf("\\Top{%s}{%s}\n", above, colour)
		for j, row := range box.Rows {
			startsDefinition := j > 1 && row.Class == "cite" && box.Rows[j-1].Class != "cite"
			if !startsDefinition || !mayBreak(passed, rows) {
				p.WriteString(`\nobreak`)
			}
			p.printf("\\Row{%s}{%s}{%s}\n", beside, colour, styled(row.Class, row.Link, row.Text))
			beside, passed = below, passed+1
		}
		p.printf("\\Bottom{%s}{%s}\n", below, colour)
	}
	p.WriteString("\\end{LawTree}\n")
}
