// Package excerpt fits source code into a sentence, for traces, explanations and drawings.
package excerpt

import (
	"strings"
	"unicode/utf8"
)

// OneLine is code without its layout, its comments and its attributes.
func OneLine(code string) string {
	var kept strings.Builder
	for {
		before, after, found := strings.Cut(code, "#")
		if kept.WriteString(before); !found {
			return strings.Join(strings.Fields(kept.String()), " ")
		}
		if kept.WriteByte(' '); strings.HasPrefix(after, "[") {
			code = pastAttribute(after)
		} else {
			_, code, _ = strings.Cut(after, "\n")
		}
	}
}

// pastAttribute gives what follows the bracket that closes the one with which code starts.
func pastAttribute(code string) string {
	depth, quoted := 0, false
	for i := 0; i < len(code); i++ {
		switch c := code[i]; {
		case quoted && c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case !quoted && c == '[':
			depth++
		case !quoted && c == ']':
			if depth--; depth == 0 {
				return code[i+1:]
			}
		}
	}
	return ""
}

// Clip cuts a text after some characters, and marks the cut.
func Clip(text string, most int) string {
	if utf8.RuneCountInString(text) <= most {
		return text
	}
	return string([]rune(text)[:most]) + "…"
}
