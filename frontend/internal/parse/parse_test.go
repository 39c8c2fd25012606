package parse

import (
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"catala/diag"
	"catala/frontend/internal/syntax"
)

var update = flag.Bool("update", false, "rewrite the snapshots")

func read(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func samples(t testing.TB) []string {
	t.Helper()
	paths, err := filepath.Glob("testdata/*.catala_??")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no samples: %v", err)
	}
	return paths
}

func checkSnapshot(t *testing.T, name string, diags diag.List) {
	t.Helper()
	var got strings.Builder
	if err := diag.Render(&got, diags, diag.Style{}); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join("testdata", name+".golden")
	if *update {
		if err := os.WriteFile(path, []byte(got.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got.String() != string(read(t, path)) {
		t.Errorf("%s differs (-update rewrites it):\n%s", path, got.String())
	}
}

func TestMessages(t *testing.T) {
	for _, path := range samples(t) {
		name := filepath.Base(path)
		_, diags := File(name, read(t, path), diag.Pos{})
		checkSnapshot(t, strings.TrimSuffix(name, filepath.Ext(name)), diags)
	}
}

func TestMessagesAboutWholeFiles(t *testing.T) {
	including := &diag.File{Name: "main.catala_en", Text: "> Include: other"}
	var all diag.List
	for _, c := range []struct{ name, data string }{
		{"other.txt", ""},
		{"huge.catala_en", strings.Repeat(" ", maxFileBytes+1)},
		{"mixed.catala_fr", "# Décret\n\nL'ann\xe9e\n"},
		{"binary.catala_en", "PK\x03\x04\x14\x00\x06 and so on"},
		{"deep.catala_en", "```catala\n" + constant("en", strings.Repeat("not ", 2000)) + "x\n```"},
	} {
		_, diags := File(c.name, []byte(c.data), diag.Pos{File: including, Start: 11, End: 16})
		all = append(all, diags...)
	}
	checkSnapshot(t, "files", all)
}

const french = `> Module Aide
> Usage de Barème en tant que B

# Décret

` + "```catala-metadata" + `
déclaration champ d'application Calcul:
  ##Mensuelle.
  résultat aide_d'été contenu argent

champ d'application Calcul:
  définition aide_d'été égal à 1 234,56 € * 50 %
` + "```\n"

func TestFilesAsPeopleSaveThem(t *testing.T) {
	outline := func(text string) string {
		file, diags := File("AIDE.CATALA_FR.MD", []byte(text), diag.Pos{})
		if len(diags) > 0 {
			t.Fatalf("%q: %v", text, diags)
		}
		var outline []string
		for _, block := range file.Blocks {
			line, _ := file.Source.LineColumn(block.Pos.Start)
			outline = append(outline, fmt.Sprint(line, block.Kind, block.Name.Text, block.Alias.Text, sketch(block.Items)))
		}
		return strings.Join(outline, "\n")
	}
	replace := func(old, by string) string { return strings.ReplaceAll(french, old, by) }
	legacy, _ := charmap.Windows1252.NewEncoder().String(french)
	wide, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(french)
	want := outline(french)
	for name, text := range map[string]string{
		"mark":             "\uFEFF" + french,
		"Windows-1252":     legacy,
		"UTF-16":           wide,
		"CRLF":             replace("\n", "\r\n"),
		"trailing spaces":  replace("\n", " \t\n"),
		"no final newline": strings.TrimSuffix(french, "\n"),
		"decomposed":       norm.NFD.String(french),
		"apostrophes":      replace("d'", "d’"),
		"tabs":             replace(" ", "\t"),
		"no-break spaces":  replace(" ", "\u00a0"),
	} {
		if got := outline(text); got != want {
			t.Errorf("%s:\n%s\nwant\n%s", name, got, want)
		}
	}
}

// manyBlocks is large enough to be parsed in parallel.
func manyBlocks(n int, expr string) []byte {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "## Article %d\n\nThe law.\n\n```catala\nscope S:\n  definition x%[1]d\n"+
			"    under condition today >= |2024-01-01| and child.age < 20\n    consequence equals %s\n```\n\n", i, expr)
	}
	return []byte(text.String())
}

func TestLargeFilesKeepTheirOrder(t *testing.T) {
	file, diags := File("law.catala_en", manyBlocks(1000, "x is A"), diag.Pos{})
	if line := file.Form2021.Place().Line; len(diags) > 0 || line != 9 {
		t.Fatalf("%v, and 2021 at line %d", diags, line)
	}
	for i := range 1000 {
		name := file.Blocks[3*i+2].Items[0].(*syntax.ScopeUse).Definitions[0].Var[0]
		if want := []string{fmt.Sprint("Article ", i)}; name.Text != fmt.Sprint("x", i) || !reflect.DeepEqual(name.Pos.Headings(), want) {
			t.Fatalf("block %d defines %s under %q", i, name.Text, name.Pos.Headings())
		}
	}
	_, diags = File("law.catala_en", manyBlocks(1000, "5 years"), diag.Pos{})
	if len(diags) != maxErrors {
		t.Fatalf("%d errors", len(diags))
	}
	for i, d := range diags {
		if line := d.Labels[0].Pos.Place().Line; line != 11*i+9 {
			t.Fatalf("error %d is at line %d", i, line)
		}
	}
}

func TestTokens(t *testing.T) {
	file := mustParse(t, "en", "#[test] declaration duration content duration # why\n depends on p content P equals p.n +^ 2 day")
	var got []string
	for _, token := range Tokens(file, file.Blocks[0]) {
		got = append(got, token.Class+":"+file.Source.Text[token.Start:token.End])
	}
	const want = "attribute:#[test]|keyword:declaration|name:duration|keyword:content|type:duration|comment:# why|" +
		"keyword:depends on|name:p|keyword:content|constructor:P|keyword:equals|name:p|operator:.|name:n|" +
		"operator:+^|literal:2|literal:day"
	if got := strings.Join(got, "|"); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func FuzzFile(f *testing.F) {
	for _, path := range samples(f) {
		f.Add(read(f, path), path[len(path)-2:])
	}
	f.Add([]byte(french), "fr")
	f.Fuzz(func(t *testing.T, data []byte, language string) {
		file, diags := File("fuzz.catala_"+language, data, diag.Pos{})
		checkResult(t, file, diags)
	})
}

func FuzzCode(f *testing.F) {
	f.Add("declaration scope S: #[a = 1] input x content list of (money, E) depends on y content date state s", uint8(0))
	f.Add("scope S: label l rule a.b of c under condition match x with pattern -- A content y: y.1 -- anything: f of 1%, $2 consequence fulfilled", uint8(0))
	f.Add(constant("en", "sort all x among [S { -- a: |2020-01-01| }] in increasing order of x and then sum money for y in l of y"), uint8(0))
	f.Add(constant("fr", "contenu de x parmi l tel que x est maximum ou si liste vide alors soit y égal à 1 234,5 € dans -y"), uint8(1))
	f.Add(constant("pl", "jeżeli a lub nie b wtedy 1,000.5 PLN inaczej 3 dzień"), uint8(2))
	f.Fuzz(func(t *testing.T, code string, language uint8) {
		file, diags := parseCode([]string{"en", "fr", "pl"}[language%3], code)
		checkResult(t, file, diags)
	})
}

func checkResult(t *testing.T, file *syntax.File, diags diag.List) {
	if err := diag.Render(io.Discard, diags, diag.Style{}); err != nil {
		t.Fatal(err)
	}
	for _, block := range file.Blocks {
		checkPositions(t, reflect.ValueOf(block.Items), block.Pos)
		if block.Kind == syntax.Code {
			Tokens(file, block)
		}
	}
	for _, d := range diags {
		if strings.Contains(d.Message, "expected ``") || strings.Contains(d.Message, " ``,") || strings.Contains(d.Message, " `` or") {
			t.Fatalf("a token has no name in %q", d.Message)
		}
	}
}

func BenchmarkFile(b *testing.B) {
	data := manyBlocks(2000, "if person with pattern Single then $120.50 * 3 % else rate of a, b")
	b.SetBytes(int64(len(data)))
	b.ReportAllocs()
	for b.Loop() {
		if _, diags := File("law.catala_en", data, diag.Pos{}); len(diags) > 0 {
			b.Fatal(diags)
		}
	}
}

func TestSyntaxReference(t *testing.T) {
	page := read(t, "../../../docs/syntax.md")
	if file, diags := File("syntax.catala_en.md", page, diag.Pos{}); len(diags) > 0 || file.Form2021.IsValid() {
		t.Errorf("the examples do not parse as today's syntax: %v", diags)
	}
	_, table, _ := strings.Cut(string(page), "## Keywords")
	for _, row := range strings.Split(strings.TrimSpace(table), "\n| `")[1:] {
		words := strings.Split(strings.TrimSuffix(row, "` |"), "` | `")
		if got := []string{words[0], Keyword("fr", words[0]), Keyword("pl", words[0])}; !reflect.DeepEqual(got, words) {
			t.Errorf("the page says %q, and the lexer %q", words, got)
		}
	}
}
