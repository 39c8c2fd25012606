package web

import (
	"net/url"
	"strconv"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// prose turns Markdown into the page's tree of prose, where a node is a string or
// [tag, attribute, children...]. The page builds it without parsing any markup, so raw HTML
// is only ever text. An image is its description, since it would be a request.
func prose(markdown string) []any {
	source := proseSource(markdown)
	root := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source))
	return source.children(root)
}

type proseSource []byte

func (s proseSource) children(parent ast.Node) []any {
	nodes := []any{}
	for child := parent.FirstChild(); child != nil; child = child.NextSibling() {
		for _, node := range s.nodes(child) {
			if more, isText := node.(string); isText && len(nodes) > 0 {
				if before, isText := nodes[len(nodes)-1].(string); isText {
					nodes[len(nodes)-1] = before + more
					continue
				}
			}
			nodes = append(nodes, node)
		}
	}
	return nodes
}

func element(tag, attribute string, children ...any) []any {
	return []any{append([]any{tag, attribute}, children...)}
}

func (s proseSource) nodes(node ast.Node) []any {
	wrapped := func(tag string) []any { return element(tag, "", s.children(node)...) }
	switch n := node.(type) {
	case *ast.Text:
		return s.text(n)
	case *ast.String:
		return []any{string(n.Value)}
	case *ast.RawHTML:
		return []any{string(n.Segments.Value(s))}
	case *ast.HTMLBlock:
		raw := string(n.Lines().Value(s))
		if n.HasClosure() {
			raw += string(n.ClosureLine.Value(s))
		}
		return element("p", "", raw)
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		return element("pre", "", string(n.Lines().Value(s)))
	case *ast.Paragraph, *ast.Heading:
		if lines := string(n.Lines().Value(s)); isAligned(lines) {
			return element("pre", "", lines)
		}
		return wrapped("p")
	case *ast.Emphasis:
		return wrapped([...]string{1: "em", 2: "strong"}[n.Level])
	case *ast.Link:
		return link(string(unescaped(n.Destination)), s.children(n))
	case *ast.AutoLink:
		return link(string(n.URL(s)), []any{string(n.Label(s))})
	case *ast.List:
		if n.IsOrdered() {
			return element("ol", strconv.Itoa(n.Start), s.children(n)...)
		}
		return wrapped("ul")
	case *ast.ListItem:
		return wrapped("li")
	case *ast.CodeSpan:
		return wrapped("code")
	case *ast.Blockquote:
		return wrapped("blockquote")
	case *tables.Table:
		return wrapped("table")
	case *tables.TableHeader, *tables.TableRow:
		return wrapped("tr")
	case *tables.TableCell:
		if n.Parent().Kind() == tables.KindTableHeader && n.HasChildren() {
			return wrapped("th")
		}
		return wrapped("td")
	}
	return s.children(node)
}

func (s proseSource) text(n *ast.Text) []any {
	value := n.Value(s)
	if !n.IsRaw() {
		value = unescaped(value)
	}
	switch {
	case n.HardLineBreak():
		return append([]any{string(value)}, element("br", "")...)
	case n.SoftLineBreak():
		return []any{string(value) + " "}
	}
	return []any{string(value)}
}

func unescaped(text []byte) []byte {
	return util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(text)))
}

// link keeps only the addresses that lead to another site or to a mailbox.
func link(address string, children []any) []any {
	if u, err := url.Parse(address); err == nil && (u.Scheme == "https" || u.Scheme == "http" || u.Scheme == "mailto") {
		return element("a", address, children...)
	}
	return children
}

// isAligned recognises a table drawn with spaces, as laws written for pandoc have.
func isAligned(lines string) bool {
	columns := 0
	for line := range strings.Lines(lines) {
		if strings.Contains(strings.TrimSpace(line), "   ") || strings.Contains(line, "--- ---") {
			columns++
		}
	}
	return columns > 0 && 2*columns >= strings.Count(lines, "\n")
}
