package textenc

import "strings"

// PlainSpaces turns the no-break spaces of a JSON or TOML text into plain ones, except in
// its strings and comments. Editors put them before a French colon.
func PlainSpaces(text string) string {
	if !strings.Contains(text, "\u00a0") && !strings.Contains(text, "\u202f") {
		return text
	}
	var until rune // that which ends the string or the comment
	escaped := false
	return strings.Map(func(r rune) rune {
		switch {
		case escaped:
			escaped = false
		case until == '"' && r == '\\':
			escaped = true
		case r == until:
			until = 0
		case until != 0:
		case r == '"' || r == '\'':
			until = r
		case r == '#':
			until = '\n'
		case r == '\u00a0' || r == '\u202f':
			return ' '
		}
		return r
	}, text)
}
