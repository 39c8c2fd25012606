package sheet

import (
	"strings"
	"unicode/utf8"

	"catala/internal/batch/internal/notation"
)

// AppendRecord writes a line of cells, none of which a spreadsheet will take for a formula.
func AppendRecord(b []byte, cells []string, separator byte) []byte {
	for i, text := range cells {
		if i > 0 {
			b = append(b, separator)
		}
		if startsFormula(text) {
			text = "'" + text
		}
		// A spreadsheet may split on another separator than ours, and so find a cell inside this one.
		if strings.ContainsAny(text, "\",;\t\n\r") || text == "" && len(cells) == 1 {
			b = append(append(append(b, '"'), strings.ReplaceAll(text, `"`, `""`)...), '"')
		} else {
			b = append(b, text...)
		}
	}
	return append(b, '\n')
}

func startsFormula(text string) bool {
	if strings.HasPrefix(text, "\t") || strings.HasPrefix(text, "\r") {
		return true
	}
	first, _ := utf8.DecodeRuneInString(notation.Trim(text))
	return strings.ContainsRune("=+-@＝＋－＠", first) && !isNegativeNumber(text)
}

func isNegativeNumber(text string) bool {
	digits, ok := strings.CutPrefix(text, "-")
	return ok && strings.Trim(digits, "0123456789.,") == "" && strings.Trim(digits, ".,") != ""
}
