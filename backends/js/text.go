package js

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"

	"catala/backends/internal/code"
	"catala/backends/internal/names"
)

// source is JavaScript being written.
type source struct{ code.Writer }

func newSource() *source { return &source{code.Writer{Indent: "  "}} }

// line writes its parts, which may hold line ends, at the current depth.
func (s *source) line(parts ...string) {
	for line := range strings.SplitSeq(strings.Join(parts, ""), "\n") {
		s.Line(line)
	}
}

// braces writes `head {`, a block, and `}`.
func (s *source) braces(head string, body func()) {
	s.line(head, " {")
	s.Block(body)
	s.Line("}")
}

// function writes a top-level function of ready-made lines.
func (s *source) function(name, params string, body ...string) {
	s.braces("function "+name+"("+params+")", func() { s.line(strings.Join(body, "\n")) })
	s.Line()
}

// doc writes a documentation comment of the users' texts, if there are any.
func (s *source) doc(paragraphs ...string) {
	if text := docComment(paragraphs...); text != "" {
		s.line(text)
	}
}

func docComment(paragraphs ...string) string {
	var lines []string
	for _, paragraph := range paragraphs {
		if paragraph = strings.TrimSpace(paragraph); paragraph == "" {
			continue
		}
		if len(lines) > 0 {
			lines = append(lines, " *")
		}
		for line := range strings.SplitSeq(paragraph, "\n") {
			lines = append(lines, strings.TrimRight(" * "+comment(line), " "))
		}
	}
	switch len(lines) {
	case 0:
		return ""
	case 1:
		return "/*" + lines[0][1:] + " */"
	}
	return "/**\n" + strings.Join(lines, "\n") + "\n */"
}

// inert lists what would end a comment or a script element, or instruct a tool: @license,
// @ts-nocheck, #__PURE__, //# sourceMappingURL. The end of a comment comes last, so that no
// other replacement can spell it.
var inert = [...][2]string{
	{"@", "＠"}, {"#__", "# __"}, {"//#", "// #"}, {"</", "< /"}, {"<!--", "< !--"}, {"/*", "/ *"}, {"*/", "* /"},
}

// comment makes a user's text safe inside a comment of any kind.
func comment(text string) string {
	text = code.OneLine(text)
	for _, pair := range inert {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}

// quote makes a string literal that is also safe inside an HTML script element.
func quote(text string) string {
	var b strings.Builder
	b.WriteByte('"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			b.WriteByte('\\')
			b.WriteRune(r)
		case r == '<' || !unicode.IsGraphic(r):
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(&b, `\u%04x`, unit)
			}
		default:
			b.WriteRune(r)
		}
	}
	b.WriteByte('"')
	return b.String()
}

// property spells a name of the law as the key of an object, exactly.
func property(name string) string {
	if names.Unicode(name) == name {
		return name
	}
	return quote(name)
}

// access reads the property that has exactly that name.
func access(object, name string) string {
	if names.Unicode(name) == name {
		return object + "." + name
	}
	return object + "[" + quote(name) + "]"
}

const lineWidth = 100

// enclose lays out items between brackets: on one line if they are short, else filling
// lines with the very short ones and giving each other one a line.
func enclose(open string, items []string, end string) string {
	length, longest := 0, 0
	for _, item := range items {
		length, longest = length+len(item)+2, max(longest, len(item))
	}
	if length <= lineWidth && !strings.Contains(strings.Join(items, ""), "\n") {
		return open + strings.Join(items, ", ") + end
	}
	var b strings.Builder
	b.WriteString(strings.TrimSpace(open))
	column := lineWidth
	for _, item := range items {
		if longest > 16 || column+len(item) > lineWidth {
			b.WriteString("\n ")
			column = 0
		}
		b.WriteString(" " + indent(item) + ",")
		column += len(item) + 2
	}
	return b.String() + "\n" + strings.TrimSpace(end)
}

func indent(text string) string { return strings.ReplaceAll(text, "\n", "\n  ") }

func array(items []string) string { return enclose("[", items, "]") }

func object(fields []string) string {
	if len(fields) == 0 {
		return "{}"
	}
	return enclose("{ ", fields, " }")
}

func call(function string, args ...string) string {
	if len(args) == 1 {
		return function + "(" + args[0] + ")"
	}
	return function + enclose("(", args, ")")
}
