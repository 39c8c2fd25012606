package gobackend

import (
	"bytes"
	"go/format"
	"strings"
	"unicode/utf8"

	"github.com/dave/jennifer/jen"

	"catala/backends/internal/code"
)

// layOut turns jennifer's raw text into what gofmt would make of it, in one pass and many
// times faster. Jennifer puts a space between any two tokens and indents nothing:
//
//	if ! x . Less (f (& y,1)) {     becomes     if !x.Less(f(&y, 1)) {
//
// It knows only the Go that this package prints: no arithmetic operator, no trailing comment,
// no raw string, and at most one bracket left open by a line. Of a run of several spaces it
// drops one and keeps the rest, which is how a printer insists on a space or aligns a column.
func layOut(raw []byte) []byte {
	out := make([]byte, 0, len(raw)+len(raw)/8)
	lines := bytes.Split(bytes.TrimSpace(raw), []byte("\n"))
	depth := 0
	for i, line := range lines {
		if line = bytes.TrimSpace(line); len(line) == 0 {
			if depth == 0 && !bytes.HasSuffix(out, []byte("\n\n")) {
				out = append(out, '\n')
			}
			continue
		}
		if line[0] == '}' || line[0] == ')' {
			depth--
		}
		indent := depth
		if bytes.HasPrefix(line, []byte("case ")) || string(line) == "default:" {
			indent--
		}
		for range indent {
			out = append(out, '\t')
		}
		if isComment(line) {
			out = append(append(out, line...), '\n')
			continue
		}
		// A brace opens a literal if elements follow it, and otherwise a block.
		last := line[len(line)-1]
		block := last == '{' && (isComment(lines[i+1]) || !bytes.HasSuffix(lines[i+1], []byte(",")))
		out = append(appendSpaced(out, line, block), '\n')
		if last == '{' || last == '(' {
			depth++
		}
	}
	return out
}

func isComment(line []byte) bool { return bytes.HasPrefix(line, []byte("//")) }

func appendSpaced(out, line []byte, opensBlock bool) []byte {
	for i := 0; i < len(line); i++ {
		switch c := line[i]; {
		case c == '"':
			start := i
			for i++; line[i] != '"'; i++ {
				if line[i] == '\\' {
					i++
				}
			}
			out = append(out, line[start:i+1]...)
		case c == ' ' && line[i+1] == ' ':
			for ; line[i+1] == ' '; i++ {
				out = append(out, ' ')
			}
		case c == ' ':
			if opensBlock && i == len(line)-2 || spaced(line[:i], line[i+1:]) {
				out = append(out, ' ')
			}
		case (c == ',' || c == ';') && i+1 < len(line) && line[i+1] != ' ':
			out = append(out, c, ' ')
		default:
			out = append(out, c)
		}
	}
	return out
}

// spaced tells whether a space stands between two parts of a line.
func spaced(before, after []byte) bool {
	last := before[len(before)-1]
	switch {
	case last == '.' || last == '!' || last == '*' || after[0] == '.' || bytes.HasSuffix(before, []byte("[]")):
		return false
	case last == '&':
		return bytes.HasSuffix(before, []byte("&&"))
	case after[0] != '(' && after[0] != '{' && after[0] != '[' || bytes.HasPrefix(after, []byte("[]")):
		return true
	}
	start := len(before)
	for start > 0 && inWord(before[start-1]) {
		start--
	}
	switch string(before[start:]) {
	case "if", "return", "range", "switch", "import":
		return true
	case "":
		return last != ')' && last != ']' && last != '}'
	}
	return false
}

func inWord(c byte) bool {
	return c >= utf8.RuneSelf || c == '_' || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}

// results is a list of results after the parameters, whose space layOut must keep.
func results(list ...jen.Code) *jen.Statement { return jen.Empty().Params(list...) }

// block is a block that spans lines even if it is empty, as gofmt wants.
func block(statements []jen.Code) *jen.Statement {
	if len(statements) == 0 {
		return jen.Block(jen.Empty())
	}
	return jen.Block(statements...)
}

// onLines is the elements of a composite literal, one a line.
func onLines(elements []jen.Code) *jen.Statement {
	return jen.Custom(jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}, elements...)
}

// keyed is an element of a structure literal.
func keyed(key string, value jen.Code) *jen.Statement { return jen.Id(key + ":").Add(value) }

// keyPadding asks gofmt how many spaces follow each key of a literal that has one a line.
func keyPadding(keys []string) []int {
	sample, _ := format.Source([]byte("package p\nvar _ = T{\n" + strings.Join(keys, ": 0,\n") + ": 0,\n}"))
	var padding []int
	for line := range bytes.Lines(sample) {
		if bytes.HasSuffix(line, []byte(",\n")) {
			padding = append(padding, bytes.Count(line, []byte(" ")))
		}
	}
	return padding
}

// commentLine holds any text in a line comment that is no directive, and that gofmt leaves alone.
func commentLine(text string) *jen.Statement {
	text = code.OneLine(strings.ToValidUTF8(text, "?"))
	if strings.HasPrefix(text, "+build") {
		text = "(" + text + ")"
	}
	text = strings.ReplaceAll(strings.ReplaceAll(text, "``", "“"), "''", "”")
	return jen.Comment(strings.TrimSpace("// " + text))
}
