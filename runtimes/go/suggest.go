package rt

import (
	"strings"
	"unicode"
)

// longestName bounds a name from the input, in a message and in the quadratic search below.
const longestName = 200

// suggest words the member nearest to name, case and accents aside, or is "" if none is near.
func suggest(name []byte, members []Member) string {
	if len(name) > longestName {
		return ""
	}
	word := fold(string(name))
	nearest, best := "", min(3, (len(word)+2)/3)+1
	for _, m := range members {
		for _, spelling := range [...]string{m.Name, m.Decomposed} {
			other := fold(spelling)
			if d := distance(word, other); spelling != "" && d < best && d < max(len(word), len(other)) {
				nearest, best = m.Name, d
			}
		}
	}
	if nearest == "" {
		return ""
	}
	return "; did you mean `" + nearest + "`?"
}

// plainLetters holds the letter under the accent of each character from U+00E0 on, or a dot.
const plainLetters = "aaaaaa.ceeeeiiii.nooooo..uuuuy.yaaaaaaccccccccdd..eeeeeeeeeegggggggghh..iiiiiiii" +
	"i...jjkk.llllll....nnnnnn...oooooo..rrrrrrsssssssstttt..uuuuuuuuuuuuwwyyyzzzzzz."

func fold(word string) (runes []rune) {
	for _, r := range strings.ToLower(word) {
		if r >= 'à' && int(r-'à') < len(plainLetters) && plainLetters[r-'à'] != '.' {
			r = rune(plainLetters[r-'à'])
		}
		if !unicode.Is(unicode.Mn, r) {
			runes = append(runes, r)
		}
	}
	return runes
}

// distance is the fewest insertions, deletions, substitutions and swaps that turn a into b.
func distance(a, b []rune) int {
	width := len(b) + 1
	cost := make([]int, (len(a)+1)*width)
	for at := range cost {
		i, j := at/width, at%width
		if i == 0 || j == 0 {
			cost[at] = i + j
			continue
		}
		cost[at] = 1 + min(cost[at-1], cost[at-width], cost[at-width-1])
		if a[i-1] == b[j-1] {
			cost[at] = cost[at-width-1]
		} else if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
			cost[at] = min(cost[at], 1+cost[at-2*width-2])
		}
	}
	return cost[len(cost)-1]
}
