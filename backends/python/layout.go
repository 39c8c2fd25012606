package python

import (
	"strings"
	"unicode/utf8"
)

const (
	indent    = "    "
	lineWidth = 100
	// Items up to this long, such as the numbers of a table, share lines.
	shortItem = 10
)

// fold breaks a long statement inside its brackets, where Python ignores line ends:
//
//	if (a and b):   becomes   if (
//	                              a
//	                              and b
//	                          ):
func fold(line string, width int) []string {
	if fits(line, width) {
		return []string{line}
	}
	open, end := widestBrackets(line)
	if end-open < 2*shortItem {
		return []string{line}
	}
	lines := []string{line[:open+1]}
	for _, part := range foldInside(line[open+1:end], width-len(indent)) {
		lines = append(lines, indent+part)
	}
	return append(lines, fold(line[end:], width)...)
}

func fits(line string, width int) bool { return utf8.RuneCountInString(line) <= width }

// foldInside breaks the contents of brackets at their loosest separator.
func foldInside(text string, width int) []string {
	if fits(text, width) {
		return []string{text}
	}
	parts := []string{text}
	for _, separator := range []string{", ", " or ", " and ", " == ", " <= ", " >= ", " < ", " > ", " | ", " + ", " - ", " * "} {
		if parts = split(text, separator); len(parts) > 1 {
			break
		}
	}
	var lines []string
	afterShort := false
	for _, part := range parts {
		short := len(part) <= shortItem
		if last := len(lines) - 1; short && afterShort && fits(lines[last]+" "+part, width) {
			lines[last] += " " + part
		} else {
			lines = append(lines, fold(part, width)...)
		}
		afterShort = short
	}
	return lines
}

// split cuts text at the first space of each separator outside brackets and strings.
func split(text, separator string) []string {
	var parts []string
	start, space := 0, strings.IndexByte(separator, ' ')
	scan(text, func(i, depth int) {
		if depth == 0 && i >= start && strings.HasPrefix(text[i:], separator) {
			parts = append(parts, text[start:i+space])
			start = i + space + 1
		}
	})
	return append(parts, text[start:])
}

// widestBrackets finds the outermost pair of brackets that holds the most.
func widestBrackets(text string) (open, end int) {
	start := 0
	scan(text, func(i, depth int) {
		switch {
		case depth > 0:
		case isOpening(text[i]):
			start = i
		case isClosing(text[i]) && i-start > end-open:
			open, end = start, i
		}
	})
	return open, end
}

// scan visits the bytes outside strings, with the number of brackets around each.
func scan(text string, visit func(i, depth int)) {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"':
			for i++; text[i] != '"'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
		case isOpening(c):
			visit(i, depth)
			depth++
		case isClosing(c):
			depth = max(depth-1, 0)
			visit(i, depth)
		default:
			visit(i, depth)
		}
	}
}

func isOpening(c byte) bool { return c == '(' || c == '[' || c == '{' }
func isClosing(c byte) bool { return c == ')' || c == ']' || c == '}' }
