// Package excerpt fits source code into a sentence, for traces, explanations and drawings.
package excerpt

import (
	"strings"
	"unicode/utf8"
)

// OneLine is code without its layout and its comments.
func OneLine(code string) string {
	var words []string
	for line := range strings.Lines(code) {
		line, _, _ = strings.Cut(line, "#")
		words = append(words, strings.Fields(line)...)
	}
	return strings.Join(words, " ")
}

// Clip cuts a text after some characters, and marks the cut.
func Clip(text string, most int) string {
	if utf8.RuneCountInString(text) <= most {
		return text
	}
	return string([]rune(text)[:most]) + "…"
}
