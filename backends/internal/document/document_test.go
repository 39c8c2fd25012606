package document_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"catala/backends"
	"catala/backends/internal/document"
	"catala/internal/prose"
	"catala/internal/testprog"
	"catala/middle"
)

func weave(t *testing.T, files map[string]string, main string) *document.Document {
	t.Helper()
	return document.New(&backends.Request{Target: "my_law", Program: testprog.CompileFiles(t, files, main, middle.Options{Law: true})}, 60)
}

func all[T document.Block](d *document.Document) (found []T) {
	for _, part := range d.Parts {
		for _, block := range part.Blocks {
			if b, ok := block.(T); ok {
				found = append(found, b)
			}
		}
	}
	return found
}

func tax(t *testing.T) *document.Document {
	t.Helper()
	return weave(t, map[string]string{
		"rates.catala_en": "> Module Rates\n```catala-metadata\ndeclaration low content decimal equals 5%\n```\n",
		"tax.catala_en": `> Using Rates
# Tax Act
## Article 1
` + "```catala" + `
declaration scope Tax:
  input age content integer
  output rate content decimal
scope Tax:
  label base definition rate equals 20% # the usual one
` + "```" + `
#### Article 2
` + "```catala" + `
scope Tax under condition age > 0:
  label young exception base definition rate under condition age < 18 consequence equals Rates.low
scope Tax:
  exception young definition rate under condition age < 3 consequence equals 0%
  label old exception base definition rate under condition age > 80 consequence equals 10%
` + "```\n",
	}, "tax.catala_en")
}

func TestContents(t *testing.T) {
	d := tax(t)
	got := []string{d.Title}
	for _, h := range d.Contents() {
		got = append(got, fmt.Sprint(h.Depth, " ", prose.Plain(h.Title)))
	}
	if want := []string{"Tax Act", "0 Article 1", "1 Article 2", "0 Trees of exceptions", "1 Tax", "0 Module Rates"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestNamesLeadToTheirDeclarations(t *testing.T) {
	d := tax(t)
	targets, links := map[string]string{}, map[string]string{}
	for _, tree := range all[*document.Tree](d) {
		targets[tree.ID] = "the tree of " + tree.Variable
	}
	for _, code := range all[*document.Code](d) {
		for _, line := range code.Lines {
			targets[line.ID] = fmt.Sprint(code.File, ":", line.Number)
			for _, token := range line.Tokens {
				links[fmt.Sprint(token.Text, " ", line.Number)] = token.Link
			}
		}
	}
	for name, want := range map[string]string{
		"rate 7": "the tree of rate", "rate 9": "tax.catala_en:7", "Tax 13": "tax.catala_en:5", "age 14": "tax.catala_en:6", "low 14": "rates.catala_en:3",
	} {
		if links[name] == "" || targets[links[name]] != want {
			t.Errorf("%s leads to %q, want %s", name, links[name], want)
		}
	}
}

func TestTree(t *testing.T) {
	tree := all[*document.Tree](tax(t))[0]
	var got strings.Builder
	for i, box := range tree.Boxes {
		fmt.Fprint(&got, "over ", tree.Parent(i))
		for _, row := range box.Rows {
			got.WriteString(" | " + strings.TrimSpace(row.Text))
		}
		got.WriteString("\n")
	}
	const want = `over -1 | base case · base | Article 1 (tax.catala_en:9) | = 20%
over 0 | exception · young | Article 2 (tax.catala_en:14) | if (age > 0) and (age < 18) | = Rates.low
over 1 | exception | Article 2 (tax.catala_en:16) | if age < 3 | = 0%
over 0 | exception · old | Article 2 (tax.catala_en:17) | if age > 80 | = 10%
`
	if got.String() != want {
		t.Errorf("got\n%swant\n%s", &got, want)
	}
}

func TestWordsAreInTheLawsLanguage(t *testing.T) {
	for file, c := range map[string]struct{ code, trees string }{
		"a.catala_fr": {"déclaration champ d'application A:\n résultat x contenu entier\nchamp d'application A:\n définition x égal à 1", "Arbres des exceptions"},
		"a.catala_pl": {"deklaracja zakres A:\n wyjście x warunek\nzakres A:\n zasada x spełnione", "Drzewa wyjątków"},
	} {
		d := weave(t, map[string]string{file: "```catala\n" + c.code + "\n```\n"}, file)
		if got := prose.Plain(d.Contents()[0].Title); got != c.trees || d.Title != "my law" {
			t.Errorf("%s: got %q under the title %q", file, got, d.Title)
		}
	}
}
