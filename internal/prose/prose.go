// Package prose reads the Markdown of a law into a tree that is safe to print.
//
// The tree has a closed set of tags, and all else is text: raw HTML and TeX are never markup, a
// link leads only to a site or a mailbox, and an image is its description. A printer that escapes
// Text and Attr therefore runs nothing that an author wrote.
//
// Laws are often written for pandoc, so its tables, footnotes and formulas are read too.
package prose

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// Node is a text if it has no Tag, and otherwise an element.
type Node struct {
	Tag      string
	Attr     string
	Text     string
	Children []Node
}

// The tags, named as in HTML where it has them.
const (
	Paragraph = "p"
	Verbatim  = "pre"
	Quote     = "blockquote"
	Rule      = "hr"
	Bullets   = "ul"
	Numbers   = "ol"
	Item      = "li" // among Numbers, Attr is the number that the law gives it
	Table     = "table"
	Row       = "tr"
	HeadCell  = "th"
	Cell      = "td"
	Note      = "note" // a footnote, where it was written; Attr is its label

	Emphasis    = "em"
	Strong      = "strong"
	Code        = "code"
	Link        = "a" // Attr is an http, https or mailto address
	Break       = "br"
	Superscript = "sup"
	Subscript   = "sub"
	Mark        = "mark" // the call of a footnote; Attr is its label
)

// maxDepth bounds the nesting of a tree. What lies deeper is kept as its text.
const maxDepth = 16

func element(tag string, children ...Node) Node { return Node{Tag: tag, Children: children} }

// Parse reads a text as blocks.
func Parse(markdown string) []Node { return ParseAll([]string{markdown})[0] }

// ParseAll reads the texts of one document, any of which may define the links of the others.
func ParseAll(texts []string) [][]Node {
	r := newReader()
	for _, t := range texts {
		if strings.Contains(t, "]:") {
			context := parser.NewContext()
			r.parser.Parse(text.NewReader([]byte(t)), parser.WithContext(context))
			for _, reference := range context.References() {
				if !strings.HasPrefix(string(reference.Label()), "^") {
					r.references = append(r.references, reference)
				}
			}
		}
	}
	r.note = regexp.MustCompile(`^ {0,3}\[\^([^\s\]]{1,40})\]:[ \t]*`)
	trees := make([][]Node, len(texts))
	for i, t := range texts {
		trees[i] = r.blocks(t, 0)
	}
	return trees
}

// Titles gives a function that reads a heading, in which "1." starts no list.
func Titles() func(title string) []Node {
	r := newReader()
	return func(title string) []Node { return r.inline(title, 0) }
}

// Plain is the text of some nodes, without their markup.
func Plain(nodes []Node) string {
	var b strings.Builder
	Walk(nodes, func(n Node) {
		if b.WriteString(n.Text); n.Tag == Break {
			b.WriteByte(' ')
		}
	})
	return b.String()
}

// Walk visits each node, before its children.
func Walk(nodes []Node, visit func(Node)) {
	for _, n := range nodes {
		visit(n)
		Walk(n.Children, visit)
	}
}

// blocks cuts out the tables and footnotes that CommonMark does not know, and hands it the rest.
func (r *reader) blocks(markdown string, depth int) (nodes []Node) {
	lines := strings.Split(strings.ReplaceAll(markdown, "\r\n", "\n"), "\n")
	start, fenced := 0, false
	for i := 0; i < len(lines); i++ {
		line := strings.TrimSpace(lines[i])
		if strings.HasPrefix(line, "```") || strings.HasPrefix(line, "~~~") {
			fenced = !fenced
		}
		if fenced || line == "" || depth >= maxDepth {
			continue
		}
		node, taken := r.footnote(lines[i:], depth)
		if taken == 0 && (i == start || isBlank(lines[i-1]) || i+1 < len(lines) && len(columnsOf(lines[i+1])) > 1) {
			node, taken = r.table(lines[i:], depth)
		}
		if taken > 0 {
			nodes = append(append(nodes, r.commonMark(strings.Join(lines[start:i], "\n"), depth)...), node)
			start = i + taken
			i = start - 1
		}
	}
	return append(nodes, r.commonMark(strings.Join(lines[start:], "\n"), depth)...)
}

// footnote reads "[^label]: text", which goes on over the indented paragraphs that follow.
func (r *reader) footnote(lines []string, depth int) (note Node, taken int) {
	head := r.note.FindStringSubmatch(lines[0])
	if head == nil {
		return Node{}, 0
	}
	body := []string{lines[0][len(head[0]):]}
	for _, line := range lines[1:] {
		indented := strings.HasPrefix(line, "  ") || strings.HasPrefix(line, "\t")
		if r.note.MatchString(line) || isBlank(body[len(body)-1]) && !indented && !isBlank(line) {
			break
		}
		body = append(body, strings.TrimLeft(line, " \t"))
	}
	return Node{Tag: Note, Attr: head[1], Children: r.blocks(strings.Join(body, "\n"), depth+1)}, len(body)
}

func isBlank(line string) bool { return strings.TrimSpace(line) == "" }
