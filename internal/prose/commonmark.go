package prose

import (
	"bytes"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// reader holds goldmark's parsers, set up without those of raw HTML.
type reader struct {
	parser, inlineParser parser.Parser
	references           []parser.Reference
	note                 *regexp.Regexp
}

func newReader() *reader {
	inlines := parser.WithInlineParsers(inOrder(parser.NewCodeSpanParser(), pandocInlines{},
		parser.NewLinkParser(), parser.NewAutoLinkParser(), parser.NewEmphasisParser())...)
	return &reader{
		parser: parser.NewParser(inlines,
			parser.WithBlockParsers(inOrder(parser.NewSetextHeadingParser(), parser.NewThematicBreakParser(),
				parser.NewListParser(), parser.NewListItemParser(), parser.NewCodeBlockParser(), parser.NewATXHeadingParser(),
				parser.NewFencedCodeBlockParser(), parser.NewBlockquoteParser(), parser.NewParagraphParser())...),
			parser.WithParagraphTransformers(inOrder(parser.LinkReferenceParagraphTransformer, extension.NewTableParagraphTransformer())...),
			parser.WithASTTransformers(inOrder(extension.NewTableASTTransformer())...)),
		inlineParser: parser.NewParser(inlines, parser.WithBlockParsers(inOrder(parser.NewParagraphParser())...)),
	}
}

func inOrder(parts ...any) (values []util.PrioritizedValue) {
	for i, part := range parts {
		values = append(values, util.Prioritized(part, i))
	}
	return values
}

func (r *reader) parse(p parser.Parser, markdown string, depth int) []Node {
	context := parser.NewContext()
	for _, reference := range r.references {
		context.AddReference(reference)
	}
	s := source{r, []byte(markdown)}
	return s.children(p.Parse(text.NewReader(s.bytes), parser.WithContext(context)), depth)
}

func (r *reader) commonMark(markdown string, depth int) []Node {
	return r.parse(r.parser, markdown+"\n", depth)
}

// inline reads a title or a cell.
func (r *reader) inline(markdown string, depth int) []Node {
	if blocks := r.parse(r.inlineParser, strings.Join(strings.Fields(markdown), " "), depth); len(blocks) > 0 {
		return blocks[0].Children
	}
	return nil
}

type source struct {
	*reader
	bytes []byte
}

func (s source) children(parent ast.Node, depth int) (nodes []Node) {
	var pending strings.Builder // texts that follow one another become one
	flush := func() {
		if pending.Len() > 0 {
			nodes = append(nodes, Node{Text: pending.String()})
			pending.Reset()
		}
	}
	for child := parent.FirstChild(); child != nil; child = child.NextSibling() {
		for _, node := range s.nodes(child, depth+1) {
			if pending.WriteString(node.Text); node.Tag != "" {
				flush()
				nodes = append(nodes, node)
			}
		}
	}
	flush()
	return nodes
}

func (s source) nodes(node ast.Node, depth int) []Node {
	wrapped := func(tag, attr string) []Node {
		children := s.children(node, depth)
		if depth > maxDepth && (tag == Quote || tag == Emphasis || tag == Strong) {
			return children
		}
		return []Node{{Tag: tag, Attr: attr, Children: children}}
	}
	switch n := node.(type) {
	case *ast.Text:
		return s.text(n)
	case *ast.String:
		return []Node{{Text: string(n.Value)}}
	case *ready:
		return n.nodes
	case *ast.CodeBlock:
		// A law indents its sub-paragraphs, and does not mean them as code.
		if lines := s.lines(n); !isAligned(lines) && depth < maxDepth {
			return []Node{element(Quote, s.commonMark(lines, depth)...)}
		}
		return s.verbatim(n)
	case *ast.FencedCodeBlock:
		return s.verbatim(n)
	case *ast.Paragraph, *ast.TextBlock:
		if !n.HasChildren() {
			return nil
		} else if isAligned(s.lines(n)) {
			return s.verbatim(n)
		}
		return wrapped(Paragraph, "")
	case *ast.Heading: // the headings of the law's structure have been cut out already
		return []Node{element(Paragraph, wrapped(Strong, "")...)}
	case *ast.ThematicBreak:
		return []Node{{Tag: Rule}}
	case *ast.Emphasis:
		return wrapped([...]string{1: Emphasis, 2: Strong}[n.Level], "")
	case *ast.Link:
		return link(unescaped(n.Destination), s.children(n, depth))
	case *ast.Image:
		description := s.children(n, depth)
		if len(description) == 0 {
			description = []Node{{Text: unescaped(n.Destination)}}
		}
		return link(unescaped(n.Destination), description)
	case *ast.AutoLink:
		address := string(n.URL(s.bytes))
		if n.AutoLinkType == ast.AutoLinkEmail {
			address = "mailto:" + address
		}
		return link(address, []Node{{Text: string(n.Label(s.bytes))}})
	case *ast.List:
		return s.list(n, depth)
	case *ast.CodeSpan:
		return []Node{element(Code, Node{Text: strings.ReplaceAll(Plain(s.children(n, depth)), "\n", " ")})}
	case *ast.Blockquote:
		return wrapped(Quote, "")
	case *tables.Table:
		return wrapped(Table, "")
	case *tables.TableHeader, *tables.TableRow:
		return wrapped(Row, "")
	case *tables.TableCell:
		if n.Parent().Kind() == tables.KindTableHeader && n.HasChildren() {
			return wrapped(HeadCell, "")
		}
		return wrapped(Cell, "")
	}
	return s.children(node, depth)
}

func (s source) lines(block ast.Node) string { return string(block.Lines().Value(s.bytes)) }

func (s source) verbatim(block ast.Node) []Node {
	return []Node{element(Verbatim, Node{Text: strings.TrimRight(s.lines(block), "\n")})}
}

// list keeps each item's own number: Markdown would count on from the first, and so renumber
// the paragraphs that follow a repealed one.
func (s source) list(list *ast.List, depth int) []Node {
	if depth > maxDepth {
		return s.children(list, depth)
	}
	node := Node{Tag: Bullets}
	for child := list.FirstChild(); child != nil; child = child.NextSibling() {
		item := element(Item, s.children(child, depth+1)...)
		if list.IsOrdered() {
			written := bytes.TrimLeft(s.bytes[max(child.Pos(), 0):], " \t")
			digits := len(written) - len(bytes.TrimLeft(written, "0123456789"))
			if node.Tag, item.Attr = Numbers, string(written[:digits]); digits == 0 {
				item.Attr = strconv.Itoa(list.Start + len(node.Children))
			}
		}
		node.Children = append(node.Children, item)
	}
	return []Node{node}
}

func (s source) text(n *ast.Text) []Node {
	value := string(n.Value(s.bytes))
	if !n.IsRaw() {
		value = unescaped(n.Value(s.bytes))
	}
	switch {
	case n.HardLineBreak():
		return []Node{{Text: value}, {Tag: Break}}
	case n.SoftLineBreak():
		value += " "
	}
	return []Node{{Text: value}}
}

func unescaped(text []byte) string {
	return string(util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(text))))
}

// link keeps only the addresses that lead to another site or to a mailbox.
func link(address string, children []Node) []Node {
	u, err := url.Parse(address)
	if err != nil || u.Scheme != "https" && u.Scheme != "http" && u.Scheme != "mailto" {
		return children
	}
	nested := false
	Walk(children, func(n Node) { nested = nested || n.Tag == Link || n.Tag == Mark })
	if nested {
		children = []Node{{Text: Plain(children)}}
	}
	return []Node{{Tag: Link, Attr: address, Children: children}}
}

// isAligned recognises several lines that are set in columns with spaces.
func isAligned(lines string) bool {
	all, columns := 0, 0
	for line := range strings.Lines(lines) {
		if all++; strings.Contains(strings.TrimSpace(line), "   ") {
			columns++
		}
	}
	return columns > 1 && 2*columns > all
}
