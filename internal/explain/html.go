package explain

import (
	_ "embed"
	"fmt"
	"html"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"catala/internal/page"
	"catala/internal/prose"
	"catala/middle/ir"
)

//go:embed explanation.css
var style string

// HTML is one page with no script: the outline, which folds, beside the articles that it cites.
func (e *Explanation) HTML(detail Detail) []byte {
	o := &outliner{Explanation: e, Detail: detail, roomy: true}
	p := htmlPrinter{outliner: o, articles: articlesOf(e.law)}
	title := e.words.title + " · " + e.steps[0].Name
	p.printf(`<main><h1>%s</h1>`, title)
	if e.Failure != nil {
		p.printf(`<p class="failure"><strong>%s</strong><br>%s</p>`, e.words.failure, e.failure())
	}
	top := o.outline()
	if e.roots == nil {
		top = top[0].children
	}
	p.lines(top, 0)
	p.facts()
	if len(p.deferred) > 0 {
		p.printf("<h2>%s</h2>", p.words.further)
	}
	for len(p.deferred) > 0 {
		next := p.deferred
		p.deferred = nil
		p.lines(next, 1)
	}
	p.WriteString("</main>\n")
	if slices.ContainsFunc(p.articles, func(a *passage) bool { return a.cited }) {
		p.law()
	}
	return page.HTML(e.words.language, title, style, p.String())
}

type htmlPrinter struct {
	strings.Builder
	*outliner
	articles []*passage
	deferred []*line // steps that lie too deep to be explained in place
}

// maxNesting keeps lines wide enough to read: real laws go dozens of steps deep.
const maxNesting = 6

// printf escapes its texts.
func (p *htmlPrinter) printf(format string, texts ...string) {
	escaped := make([]any, len(texts))
	for i, text := range texts {
		escaped[i] = html.EscapeString(text)
	}
	fmt.Fprintf(p, format, escaped...)
}

func (p *htmlPrinter) lines(lines []*line, level int) {
	p.WriteString("<ul>")
	for _, l := range lines {
		if p.WriteString("<li"); l.aside {
			p.WriteString(` class="aside"`)
		}
		p.WriteString(">")
		switch {
		case l.home && level >= maxNesting:
			p.deferred = append(p.deferred, l)
			p.label(l)
			p.link(l.step)
		case l.home:
			// A link to what is inside a closed <details> opens it.
			if p.WriteString("<details"); level == 0 && (len(lines) <= 3 || l == lines[0]) || l.faulty {
				p.WriteString(" open")
			}
			p.WriteString("><summary>")
			p.label(l)
			fmt.Fprintf(p, `</summary><div id="s%d">`, l.step.ID)
			p.lines(l.children, level+1)
			p.WriteString("</div></details>")
		case l.aside && l.cite != nil:
			p.label(l)
			p.printf(`<details><summary>%s</summary>`, p.words.why)
			p.lines(l.children, level)
			p.WriteString("</details>")
		default:
			if p.label(l); p.homes[l.step] {
				p.link(l.step)
			}
			if l.aside {
				p.lines(l.children, level+1)
			} else if len(l.children) > 0 {
				p.lines(l.children, level)
			}
		}
		p.WriteString("</li>\n")
	}
	p.WriteString("</ul>")
}

func (p *htmlPrinter) link(s *step) {
	p.printf(` <a class="remark" href="#s%s">%s</a>`, fmt.Sprint(s.ID), p.words.see)
}

// facts lists the inputs whole, so that the page is a full record of the case.
func (p *htmlPrinter) facts() {
	inputs := slices.DeleteFunc(slices.Clone(p.steps[0].Steps), func(s reference) bool { return s.Outcome != given })
	if len(inputs) == 0 {
		return
	}
	p.printf("<h2>%s</h2><dl>", p.words.facts)
	for _, input := range inputs {
		name, _, _ := strings.Cut(input.Name, " ")
		p.printf("<dt><code>%s</code></dt><dd>%s</dd>\n", name, input.laidOut(p.words.language))
	}
	p.WriteString("</dl>")
}

func (p *htmlPrinter) label(l *line) {
	if l.lead != "" {
		p.printf(`<span class="lead">%s</span> `, l.lead)
	}
	if at := l.cite; at != nil {
		// A summary is a button, which can hold no link.
		if i := slices.IndexFunc(p.articles, func(a *passage) bool { return a.holds(*at) }); i >= 0 && !l.home {
			p.articles[i].cited, p.articles[i].above = true, at.Headings[:len(at.Headings)-1]
			p.printf(`<a href="#a%s">%s</a>`, fmt.Sprint(i), p.index.Article(at.Headings))
		} else {
			p.printf("%s", p.index.Article(at.Headings))
		}
		p.printf(` <span class="place" title="%s">%s</span>`, at.File, path.Base(fileLine(*at)))
	}
	if l.code != "" {
		p.printf("<code>%s</code>", l.code)
	}
	if utf8.RuneCountInString(l.value) > maxValue/2 {
		p.printf(" = %s", l.value)
	} else if l.value != "" {
		p.printf(" = <strong>%s</strong>", l.value)
	}
	if l.remark != "" && l.faulty {
		p.printf(` <strong class="fault">%s</strong>`, l.remark)
	} else if l.remark != "" {
		p.printf(` <span class="remark">%s</span>`, l.remark)
	}
}

// passage is what stands under one heading.
type passage struct {
	language string
	blocks   []ir.Block // the heading first
	cited    bool
	above    []string // the headings, once it is cited
}

func articlesOf(law *ir.Law) (articles []*passage) {
	for _, document := range law.Documents {
		var current *passage
		for _, block := range document.Blocks {
			if block.Kind == ir.BlockHeading {
				current = &passage{language: document.Language}
				articles = append(articles, current)
			}
			if current != nil {
				current.blocks = append(current.blocks, block)
			}
		}
	}
	return articles
}

func (a *passage) holds(at ir.Place) bool {
	return len(at.Headings) > 0 && a.blocks[0].Text == at.Headings[len(at.Headings)-1] && slices.ContainsFunc(a.blocks[1:], func(b ir.Block) bool {
		return b.File == at.File && b.Line <= at.Line && at.Line <= b.Line+strings.Count(b.Text, "\n")
	})
}

func (p *htmlPrinter) law() {
	p.printf(`<aside tabindex="0"><h2>%s</h2>`, p.words.law)
	for i, a := range p.articles {
		if !a.cited {
			continue
		}
		p.printf(`<section id="a%s" lang="%s"><p class="place">%s</p><h3>%s</h3>`,
			fmt.Sprint(i), a.language, strings.Join(a.above, " › "), a.blocks[0].Text)
		for _, block := range a.blocks {
			if block.Kind == ir.BlockText {
				p.WriteString(prose.HTML(prose.Parse(block.Text), nil))
			}
		}
		p.WriteString("</section>\n")
	}
	p.WriteString("</aside>\n")
}
