// Package html writes a law as one web page, for lawyers to review. The page has no script and
// loads nothing: its table of contents folds, and its names link, by HTML alone.
package html

import (
	_ "embed"
	"fmt"
	"html"
	"strings"

	"catala/backends"
	"catala/backends/internal/document"
	"catala/internal/page"
	"catala/internal/prose"
)

//go:embed document.css
var style string

// New gives the backend "html".
func New() backends.Backend { return backend{} }

type backend struct{}

func (backend) Name() string                          { return "html" }
func (backend) Options() []backends.Option            { return document.Options() }
func (backend) Needs(backends.Options) backends.Needs { return backends.Needs{Law: true} }

func (backend) Generate(request *backends.Request) ([]backends.File, error) {
	d := document.New(request, treeColumns)
	var p printer
	p.printf("<header><h1>%s</h1></header>\n", d.Title)
	if headings := d.Contents(); len(headings) > 0 {
		p.printf(`<nav aria-labelledby="contents"><h2 id="contents">%s</h2>`, d.Words.Contents)
		p.contents(headings, len(headings) <= maxUnfolded)
		p.WriteString("</nav>\n")
	}
	p.WriteString("<main>\n")
	for _, part := range d.Parts {
		p.printf("<article lang=\"%s\">\n", part.Language)
		for _, block := range part.Blocks {
			p.block(block)
		}
		p.WriteString("</article>\n")
	}
	p.WriteString("</main>\n")
	return []backends.File{{Path: "index.html", Content: page.HTML(d.Words.Language, d.Title, style, p.String())}}, nil
}

// maxUnfolded is the longest table of contents that starts unfolded.
const maxUnfolded = 80

type printer struct{ strings.Builder }

// printf escapes the strings among its arguments.
func (p *printer) printf(format string, args ...any) {
	for i, arg := range args {
		if text, ok := arg.(string); ok {
			args[i] = html.EscapeString(text)
		}
	}
	fmt.Fprintf(p, format, args...)
}

// contents prints the headings that have the depth of the first, each with those under it.
func (p *printer) contents(headings []*document.Heading, unfolded bool) {
	p.WriteString("<ul>")
	for len(headings) > 0 {
		head, end := headings[0], 1
		for end < len(headings) && headings[end].Depth > head.Depth {
			end++
		}
		title := prose.Plain(head.Title)
		if p.printf(`<li><a href="#%s">%s</a>`, head.ID, title); end > 1 {
			if p.WriteString("<details"); unfolded {
				p.WriteString(" open")
			}
			p.printf(`><summary aria-label="%s"></summary>`, title)
			p.contents(headings[1:end], unfolded || end < maxUnfolded/8)
			p.WriteString("</details>")
		}
		p.WriteString("</li>\n")
		headings = headings[end:]
	}
	p.WriteString("</ul>")
}

func (p *printer) block(block document.Block) {
	switch b := block.(type) {
	case *document.Heading:
		const deepest = 6
		level := b.Depth + 2 // under the title
		if p.printf(`<h%d id="%s"`, min(level, deepest), b.ID); level > deepest {
			p.printf(` aria-level="%d"`, level)
		}
		p.WriteString(">" + prose.HTML(b.Title, nil))
		p.printf("</h%d>\n", min(level, deepest))
	case *document.Text:
		p.WriteString(prose.HTML(b.Nodes, b.Note))
	case *document.Code:
		p.code(b)
	case *document.Tree:
		p.tree(b)
	}
}

// code leaves the numbers of lines to the style sheet, so that they are not copied with the code.
func (p *printer) code(code *document.Code) {
	p.printf(`<figure class="code"><figcaption>%s</figcaption><pre translate="no">`, code.File)
	for _, line := range code.Lines {
		if p.printf(`<span data-line="%d"`, line.Number); line.ID != "" {
			p.printf(` id="%s"`, line.ID)
		}
		p.WriteString(">")
		for _, token := range line.Tokens {
			switch plain := token.Class == "" || token.Class == "name" || token.Class == "operator"; {
			case token.Link != "" && plain:
				p.printf(`<a href="#%s">%s</a>`, token.Link, token.Text)
			case token.Link != "":
				p.printf(`<a class="%s" href="#%s">%s</a>`, token.Class, token.Link, token.Text)
			case plain:
				p.printf("%s", token.Text)
			default:
				p.printf(`<span class="%s">%s</span>`, token.Class, token.Text)
			}
		}
		p.WriteString("\n</span>")
	}
	p.WriteString("</pre></figure>\n")
}
