package notation

import (
	"strconv"
	"strings"
	"unicode"
)

// Duration reads ISO 8601's `P1Y2M3D`, or words: `1 year 2 months`, `3 ans et 10 jours`.
// It gives years, months and days.
func Duration(text string) (parts [3]int64, ok bool) {
	text = strings.ToLower(text)
	sign := int64(1)
	if strings.HasPrefix(text, "-p") {
		sign, text = -1, text[1:]
	}
	text = strings.TrimSuffix(strings.TrimPrefix(text, "p"), "t0s")
	for text != "" {
		end := strings.IndexFunc(text, unicode.IsLetter)
		if end < 0 {
			return parts, false
		}
		count, err := strconv.ParseInt(Trim(text[:end]), 10, 50)
		rest := strings.TrimLeftFunc(text[end:], unicode.IsLetter)
		switch text[end : len(text)-len(rest)] {
		case "y", "year", "years", "an", "ans", "année", "années", "rok", "lata", "lat":
			parts[0] += sign * count
		case "m", "month", "months", "mois", "miesiąc", "miesiące", "miesięcy":
			parts[1] += sign * count
		case "w", "week", "weeks", "semaine", "semaines":
			parts[2] += sign * count * 7
		case "d", "j", "day", "days", "jour", "jours", "dzień", "dni":
			parts[2] += sign * count
		default:
			return parts, false
		}
		if err != nil {
			return parts, false
		}
		text, ok = Trim(rest), true
		for _, joint := range []string{",", "+", "and ", "et ", "i "} {
			text = Trim(strings.TrimPrefix(text, joint))
		}
	}
	return parts, ok
}
