package diag_test

import (
	"slices"
	"strings"
	"testing"

	"catala/diag"
)

func TestColumnsCountCharactersOnLinesOfAnyLength(t *testing.T) {
	line := strings.Repeat("é€a", 700)
	file := &diag.File{Text: "first\n" + line + "\n"}
	column := 0
	for offset := range line {
		column++
		at := int32(len("first\n") + offset)
		if l, c := file.LineColumn(at); l != 2 || c != column || file.Offset(l, c) != at {
			t.Fatalf("offset %d is at %d:%d, want 2:%d", at, l, c, column)
		}
	}
}

func TestHeadingsGoOnThroughIncludes(t *testing.T) {
	outer := &diag.File{Text: strings.Repeat(" ", 50), Headings: []diag.Heading{
		{Offset: 0, Level: 1, Title: "Code"}, {Offset: 10, Level: 2, Title: "Book I"}, {Offset: 20, Level: 2, Title: "Book II"},
		{Offset: 25, Level: 4, Title: "Note"}, {Offset: 40, Level: 2, Title: "Book III"},
	}}
	inner := &diag.File{Text: strings.Repeat(" ", 50), IncludedAt: diag.Pos{File: outer, Start: 30}, Headings: []diag.Heading{
		{Offset: 5, Level: 3, Title: "Article 1"}, {Offset: 15, Level: 3, Title: "Article 2"},
	}}
	for offset, want := range map[int32][]string{0: {"Code", "Book II", "Note"}, 20: {"Code", "Book II", "Article 2"}} {
		at := diag.Pos{File: inner, Start: offset}
		if got := at.Headings(); !slices.Equal(got, want) || at.Article() != want[2] {
			t.Errorf("at %d: %q under %q, want %q", offset, at.Article(), got, want)
		}
	}
}

func TestNearest(t *testing.T) {
	names := []string{"income", "incomes", "résidence", "x", "rate"}
	for word, want := range map[string][]string{"incmoe": {"income"}, "Residence": {"résidence"}, "y": nil, "children": nil} {
		if got := diag.Nearest(word, names); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}
