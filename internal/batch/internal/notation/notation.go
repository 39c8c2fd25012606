// Package notation reads numbers, dates, durations and answers as people and spreadsheets
// write them.
//
// Each cell is read alone. Neither earlier nor later rows settle how, so a row's result does
// not depend on where it stands. What reads two ways is refused, with the flag that settles it.
package notation

import (
	"errors"
	"strings"
	"unicode"

	"catala/diag"
)

// Notation is what the user has said of a file. Its zero value says nothing.
type Notation struct {
	DecimalMark byte   // '.' or ','
	DateOrder   string // "dmy", "mdy" or "ymd"
	FirstYear   int    // the earliest year that two digits stand for
}

// ErrUnreadable is text that has no reading at all. Other errors complete a sentence whose
// subject is the text.
var ErrUnreadable = errors.New("unreadable")

// Fold gives the form in which two spellings of a name are equal: `Date de naissance`,
// `DATE_DE_NAISSANCE` and `dateDeNaissance`.
func Fold(name string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '_' || r == '-' || isSpace(r):
			return -1
		case r == '’':
			return '\''
		case r == 'ł': // the one Polish letter whose accent does not come apart
			return 'l'
		}
		return r
	}, strings.ReplaceAll(diag.Fold(name), "œ", "oe"))
}

// isSpace includes the marks that have no width.
func isSpace(r rune) bool {
	return unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r)
}

// Trim drops the spaces around a cell.
func Trim(text string) string { return strings.TrimFunc(text, isSpace) }

// Bool reads an answer in English, French or Polish.
func Bool(text string) (value, ok bool) {
	switch strings.ToLower(text) {
	case "true", "yes", "y", "t", "1", "1.0", "vrai", "oui", "o", "prawda", "tak":
		return true, true
	case "false", "no", "n", "f", "0", "0.0", "faux", "non", "fałsz", "falsz", "nie":
		return false, true
	}
	return false, false
}

// IsNothing reports whether text is how R, pandas or a database writes a missing value.
func IsNothing(text string) bool {
	switch strings.ToLower(text) {
	case "absent", "null", "na", "n/a", "<na>", "nan", "nat", "none", `\n`:
		return true
	}
	return false
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(rune(text[i])) {
			return false
		}
	}
	return text != ""
}
