package diag

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"
	"testing"
)

func find(file *File, text string) Pos {
	start := int32(strings.Index(file.Text, text))
	return Pos{file, start, start + int32(len(text))}
}

func render(t *testing.T, style Style, list ...*Diagnostic) string {
	t.Helper()
	var out strings.Builder
	if err := Render(&out, list, style); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func conflict() *Diagnostic {
	file := &File{Name: "tax.catala_en", Text: "# Act\n## One\n\tété = 1\n## Two\nif a\n  then b\n\n\n\n  else c\n"}
	file.Headings = []Heading{{0, 1, "Act"}, {6, 2, "One"}, {find(file, "## Two").Start, 2, "Two"}}
	return New("E500", find(file, "1"), "two apply").Here("this one").
		Also(find(file, "if a\n  then b\n\n\n\n  else c\n"), "and this one").Hint("choose\none")
}

func TestRender(t *testing.T) {
	const want = `error[E500]: two apply
   ┌─ tax.catala_en:3:8
   │ § Act
   │  § One
 3 │     été = 1
   │           ^ this one
   │
   ├─ tax.catala_en:5:1
   │  § Two
 5 │ if a
   │ ----
 6 │   then b
   │   ------
   ┆
10 │   else c
   │   ------ and this one
   = hint: choose
           one

warning[W001]: nowhere

`
	if got := render(t, Style{}, conflict(), New("W001", Pos{}, "nowhere")); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if got := render(t, Style{Color: true}, conflict()); !strings.HasPrefix(got, "\x1b[1;31merror[E500]\x1b[0m") {
		t.Errorf("no colour in %q", got)
	}
}

func TestRenderMakesUsersTextHarmless(t *testing.T) {
	const hostile = "\x1b[2J\u202e\u009b\r"
	file := &File{Name: hostile, Text: hostile + "日本 x", Headings: []Heading{{0, 1, hostile}}}
	got := render(t, Style{}, New("E001", find(file, "x"), "%s", hostile).Here("%s", hostile).Hint("%s", hostile))
	if strings.ContainsAny(got, "\x1b\u202e\u009b\r") || !strings.Contains(got, "│ "+strings.Repeat(" ", 12)+"^") {
		t.Errorf("got\n%s", got)
	}
}

func TestRenderCutsLongLines(t *testing.T) {
	file := &File{Text: strings.Repeat("a", 5000) + "X" + strings.Repeat("b", 5000)}
	got := render(t, Style{}, New("E001", find(file, "X"), ""))
	want := "1 │ …" + strings.Repeat("a", 40) + "X" + strings.Repeat("b", 78) + "…\n  │ " + strings.Repeat(" ", 41) + "^\n"
	if !strings.Contains(got, want) {
		t.Errorf("got\n%s", got)
	}
	if got := render(t, Style{}, New("E001", find(file, file.Text), "")); len(got) > 400 {
		t.Errorf("a long range takes %d bytes", len(got))
	}
}

func TestRenderCapsItsOutputAndKeepsErrors(t *testing.T) {
	var list List
	for range 150 {
		list.Add("W001", Pos{}, "minor")
	}
	file := &File{Text: "x"}
	d := list.Add("E001", Pos{}, "grave")
	for range 25 {
		d.Also(find(file, "x"), "")
	}
	got := render(t, Style{}, list...)
	if strings.Count(got, "minor") != 99 || strings.Count(got, ":1:1") != 20 ||
		!strings.Contains(got, "= and 5 more") || !strings.Contains(got, "… and 51 more") {
		t.Errorf("got\n%s", got)
	}
}

func TestWriteJSON(t *testing.T) {
	d := conflict()
	d.Labels = d.Labels[:1]
	for want, list := range map[string]List{
		`[]`: nil,
		`[{"severity":"warning","code":"W001","message":"a < b","labels":[],"hints":[]}]`: {New("W001", Pos{}, "a < b")},
		`[{"severity":"error","code":"E500","message":"two apply","labels":[{"file":"tax.catala_en","line":3,"column":8,` +
			`"end_line":3,"end_column":9,"headings":["Act","One"],"text":"this one"}],"hints":["choose\none"]}]`: {d},
	} {
		var out, got bytes.Buffer
		if err := errors.Join(WriteJSON(&out, list), json.Compact(&got, out.Bytes())); err != nil || got.String() != want {
			t.Errorf("got %s, %v\nwant %s", &got, err, want)
		}
	}
}
