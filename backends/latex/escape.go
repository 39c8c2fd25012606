package latex

import (
	"fmt"
	"strings"
	"unicode"
)

// Lengths in characters: TeX reads a whole line into a buffer, and breaks no long word by itself.
const (
	maxLine = 200
	maxWord = 40
)

// escape writes text so that TeX reads all of it as characters to set.
func escape(text string) string {
	var b strings.Builder
	line, word := 0, 0
	for _, r := range text {
		line++
		switch breaking := unicode.IsSpace(r) && r != '\u00a0' && r != '\u202f'; {
		case breaking && line > maxLine:
			b.WriteString(" %\n")
			line, word = 0, 0
		case breaking:
			b.WriteByte(' ')
			word = 0
		default:
			if word++; word%maxWord == 0 {
				b.WriteString("\\allowbreak{}%\n")
			}
			b.WriteString(character(r))
		}
	}
	return b.String()
}

// escapeSpaced keeps each space, for a line of code.
func escapeSpaced(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case unicode.IsSpace(r):
			b.WriteByte('~')
		case r == '\'':
			b.WriteString(`\textquotesingle{}`)
		default:
			b.WriteString(character(r))
		}
	}
	return b.String()
}

func character(r rune) string {
	switch r {
	case '#', '$', '%', '&', '_', '{', '}':
		return `\` + string(r)
	case '\\':
		return `\textbackslash{}`
	case '^':
		return `\textasciicircum{}`
	case '~':
		return `\textasciitilde{}`
	case '`':
		return `\textasciigrave{}`
	case '"':
		return `\textquotedbl{}`
	case '\u00a0', '\u202f':
		return "~"
	case 'Ĳ', 'ĳ', '‱', '℠', '™': // the monospaced font lacks them, and TeX would drop them
		return `\textrm{` + string(r) + "}"
	}
	switch {
	case unicode.IsControl(r), unicode.Is(unicode.Cf, r):
		return ""
	case r < unicode.MaxASCII, 'À' <= r && r <= 'ÿ', strings.ContainsRune("ąćęłńśźżĄĆĘŁŃŚŹŻœŒ°§«»€’‘“”–—…", r):
		return string(r)
	}
	// The preamble sets the character if the engine's fonts have it, and otherwise its number.
	return fmt.Sprintf(`\Unicode{%04X}{%c}`, r, r)
}

// escapeAddress percent-encodes all that could mean something to TeX or to PDF.
func escapeAddress(address string) string {
	var b strings.Builder
	for i, c := range []byte(address) {
		switch {
		case c == '%', c == '#', c == '&', c == '_':
			b.WriteString(`\` + string(c))
		case c < unicode.MaxASCII && (unicode.IsLetter(rune(c)) || unicode.IsDigit(rune(c)) || strings.ContainsRune("-./:;?=@+,!*", rune(c))):
			b.WriteByte(c)
		default:
			fmt.Fprintf(&b, `\%%%02X`, c)
		}
		if i%maxLine == maxLine-1 {
			b.WriteString("%\n")
		}
	}
	return b.String()
}
