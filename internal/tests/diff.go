package tests

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
)

const (
	diffContext = 2
	// maxDiffCells bounds the table of the comparison; past it, the changed stretch is shown whole.
	maxDiffCells = 4 << 20
)

// difference shows how a result departs from its block, in the terms in which it is judged.
func difference(b *block, c command, got outcome) string {
	if !c.asJSON {
		want, _ := boxes(b.expected, "RESULT")
		return diff(want, got.printed)
	}
	_, want := boxes(b.expected, "WARNING")
	return diff(indentJSON(want), indentJSON(got.printed))
}

func indentJSON(text string) string {
	var out bytes.Buffer
	if json.Indent(&out, []byte(strings.TrimSpace(text)), "", "  ") != nil {
		return text
	}
	return out.String() + "\n"
}

// diff marks with "-" the lines that only the first text has, and with "+" those of the second.
// Lines that differ only in white space are the same.
func diff(first, second string) string {
	a, b := slices.Collect(strings.Lines(first)), slices.Collect(strings.Lines(second))
	var lines []string
	for _, mark := range align(keys(a), keys(b)) {
		switch mark {
		case '-':
			lines, a = append(lines, "- "+a[0]), a[1:]
		case '+':
			lines, b = append(lines, "+ "+b[0]), b[1:]
		default:
			lines, a, b = append(lines, "  "+b[0]), a[1:], b[1:]
		}
	}
	var out strings.Builder
	cut := false
	for i, line := range lines {
		near := lines[max(0, i-diffContext):min(len(lines), i+diffContext+1)]
		shown := slices.ContainsFunc(near, func(line string) bool { return line[0] != ' ' })
		if shown {
			out.WriteString(line)
		} else if !cut {
			out.WriteString("  …\n")
		}
		cut = !shown
	}
	return out.String()
}

func keys(lines []string) []string {
	keys := make([]string, len(lines))
	for i, line := range lines {
		keys[i] = withoutLayout(line)
	}
	return keys
}

// align gives a mark for each line of the diff, from a longest common subsequence.
func align(a, b []string) []byte {
	var marks, tail []byte
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		marks, a, b = append(marks, ' '), a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		tail, a, b = append(tail, ' '), a[:len(a)-1], b[:len(b)-1]
	}
	i, j := 0, 0
	if width := len(b) + 1; (len(a)+1)*width <= maxDiffCells {
		common := make([]int32, (len(a)+1)*width) // of a[i:] and b[j:]
		for i := len(a) - 1; i >= 0; i-- {
			for j := len(b) - 1; j >= 0; j-- {
				if a[i] == b[j] {
					common[i*width+j] = common[(i+1)*width+j+1] + 1
				} else {
					common[i*width+j] = max(common[(i+1)*width+j], common[i*width+j+1])
				}
			}
		}
		for i < len(a) && j < len(b) {
			switch {
			case a[i] == b[j]:
				marks, i, j = append(marks, ' '), i+1, j+1
			case common[(i+1)*width+j] >= common[i*width+j+1]:
				marks, i = append(marks, '-'), i+1
			default:
				marks, j = append(marks, '+'), j+1
			}
		}
	}
	return slices.Concat(marks, bytes.Repeat([]byte("-"), len(a)-i), bytes.Repeat([]byte("+"), len(b)-j), tail)
}
