package prose

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// maxFormula bounds the search for the end of a formula, in bytes.
const maxFormula = 1000

// ready is a part of goldmark's tree that is in its final form.
type ready struct {
	ast.BaseInline
	nodes []Node
}

func (*ready) Kind() ast.NodeKind          { return ast.KindString }
func (r *ready) Dump(source []byte, n int) { ast.DumpHelper(r, source, n, nil, nil) }

// pandocInlines reads the calls of footnotes, and formulas between dollars.
type pandocInlines struct{}

func (pandocInlines) Trigger() []byte { return []byte("[$") }

func (pandocInlines) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	if rest, ok := bytes.CutPrefix(line, []byte("[^")); ok {
		label, _, closed := bytes.Cut(rest[:min(len(rest), 41)], []byte("]"))
		if !closed || len(label) == 0 || bytes.ContainsAny(label, " \t") {
			return nil
		}
		block.Advance(len(label) + 3)
		return &ready{nodes: []Node{{Tag: Mark, Attr: string(label), Children: []Node{{Text: string(label)}}}}}
	}
	if line[0] != '$' {
		return nil
	}
	row, position := block.Position()
	var ahead []byte
	for ; line != nil && len(ahead) < maxFormula; line, _ = block.PeekLine() {
		ahead = append(ahead, line[:min(len(line), maxFormula)]...)
		block.AdvanceLine()
	}
	block.SetPosition(row, position)
	nodes, length := formula(string(ahead))
	if length == 0 {
		return nil
	}
	block.Advance(length)
	return &ready{nodes: nodes}
}

// formula reads $…$ or $$…$$ at the start of s. It takes nothing if the dollars are those of
// amounts, or if the formula has a command that it does not know: these stay as they are written.
func formula(s string) (nodes []Node, length int) {
	fence := "$"
	if strings.HasPrefix(s, "$$") {
		fence = "$$"
	}
	body, after, closed := strings.Cut(s[len(fence):], fence)
	if !closed || body == "" {
		return nil, 0
	}
	startsWithDigit := func(s string) bool { return s != "" && '0' <= s[0] && s[0] <= '9' }
	if fence == "$" && (body != strings.TrimSpace(body) || startsWithDigit(after) || startsWithDigit(body) && !strings.Contains(body, `\`)) {
		return nil, 0
	}
	m := math{rest: []rune(strings.Join(strings.Fields(body), " "))}
	if nodes = m.sequence(); m.refused || len(m.rest) > 0 {
		return nil, 0
	}
	return []Node{element(Emphasis, nodes...)}, len(body) + 2*len(fence)
}

// math turns the arithmetic of TeX into a line of text.
type math struct {
	rest    []rune
	depth   int
	refused bool
}

func (m *math) sequence() (nodes []Node) {
	for len(m.rest) > 0 && m.rest[0] != '}' && !m.refused {
		nodes = append(nodes, m.atom()...)
	}
	return nodes
}

func (m *math) atom() []Node {
	m.depth++
	defer func() { m.depth-- }()
	if m.refused = m.refused || len(m.rest) == 0 || m.depth > maxDepth; m.refused {
		return nil
	}
	r := m.rest[0]
	switch m.rest = m.rest[1:]; r {
	case '{':
		nodes := m.sequence()
		if m.refused = m.refused || len(m.rest) == 0; !m.refused {
			m.rest = m.rest[1:]
		}
		return nodes
	case '^':
		return []Node{element(Superscript, m.argument()...)}
	case '_':
		return []Node{element(Subscript, m.argument()...)}
	case '\\':
		return m.command()
	}
	return []Node{{Text: string(r)}}
}

func (m *math) argument() []Node {
	if len(m.rest) > 0 && m.rest[0] == ' ' {
		m.rest = m.rest[1:]
	}
	return m.atom()
}

// operand is an argument, in brackets unless it is one word or one number.
func (m *math) operand() []Node {
	nodes := m.argument()
	if strings.ContainsFunc(Plain(nodes), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		return append(append([]Node{{Text: "("}}, nodes...), Node{Text: ")"})
	}
	return nodes
}

func (m *math) command() []Node {
	end := 0
	for end < len(m.rest) && unicode.IsLetter(m.rest[end]) {
		end++
	}
	end = min(max(end, 1), len(m.rest))
	name := string(m.rest[:end])
	switch m.rest = m.rest[end:]; name {
	case "text", "textrm", "mathrm", "textit", "mathit", "textbf", "mathbf", "operatorname":
		return m.argument()
	case "frac", "dfrac":
		above := append(m.operand(), Node{Text: " / "})
		whole := append(above, m.operand()...)
		return append(append([]Node{{Text: "("}}, whole...), Node{Text: ")"})
	case "sqrt":
		m.refused = m.refused || len(m.rest) > 0 && m.rest[0] == '['
		return append([]Node{{Text: "√"}}, m.operand()...)
	case "left", "right":
		return nil
	case "%", "{", "}", "_", "&", "#", "min", "max":
		return []Node{{Text: name}}
	case ",", ";", " ", "quad":
		return []Node{{Text: " "}}
	}
	for _, symbol := range [...][2]string{
		{"times", " × "}, {"cdot", " · "}, {"div", " ÷ "}, {"pm", " ± "}, {"neq", " ≠ "}, {"approx", " ≈ "}, {"sum", "∑"},
		{"leq", " ≤ "}, {"le", " ≤ "}, {"leqslant", " ≤ "}, {"geq", " ≥ "}, {"ge", " ≥ "}, {"geqslant", " ≥ "},
	} {
		if symbol[0] == name {
			return []Node{{Text: symbol[1]}}
		}
	}
	m.refused = true
	return nil
}
