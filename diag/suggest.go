package diag

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	maxSuggestions   = 3
	maxSuggestedWord = 200 // bytes: the distance is quadratic
)

// Nearest gives the few candidates closest to word, case and accents aside, if
// they are close enough to be what was meant.
func Nearest(word string, candidates []string) []string {
	if len(word) > maxSuggestedWord {
		return nil
	}
	folded := []rune(Fold(word))
	best := min(3, (len(folded)+2)/3)
	var near []string
	for _, candidate := range candidates {
		if candidate == word || len(candidate) > maxSuggestedWord {
			continue
		}
		other := []rune(Fold(candidate))
		d := distance(folded, other)
		if d > best || d >= max(len(folded), len(other)) {
			continue
		}
		if d < best {
			best, near = d, nil
		}
		near = append(near, candidate)
	}
	slices.Sort(near)
	near = slices.Compact(near)
	return near[:min(len(near), maxSuggestions)]
}

// Fold drops case and accents.
func Fold(word string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(word))
}

// distance counts insertions, deletions, substitutions and swaps of neighbours.
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, old, row = old, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			cost := 1
			if a[i-1] == b[j-1] {
				cost = 0
			}
			row[j] = min(old[j]+1, row[j-1]+1, old[j-1]+cost)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}

// Either quotes words as alternatives: "`a`, `b` or `c`".
func Either(words []string) string { return enumerate(words, " or ") }

// All quotes words as a whole: "`a`, `b` and `c`".
func All(words []string) string { return enumerate(words, " and ") }

func enumerate(words []string, last string) string {
	var b strings.Builder
	for i, word := range words {
		switch {
		case i > 0 && i == len(words)-1:
			b.WriteString(last)
		case i > 0:
			b.WriteString(", ")
		}
		b.WriteString("`" + word + "`")
	}
	return b.String()
}
