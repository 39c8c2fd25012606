package outline

import (
	"os"
	"slices"
	"testing"
)

func TestRoots(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"main.catala_fr":    "\uFEFF> Inclusion\u00A0: à part.catala_fr\r\n",
		"à part.catala_fr":  "> Inclusion: ./leaf.catala_fr\n> Inclusion: absent.catala_fr",
		"leaf.catala_fr.md": "",
		"alone.catala_en":   "Not a directive: > Include: main.catala_fr",
		"a.catala_en":       "> Include: B.CATALA_EN",
		"B.CATALA_EN":       "> Include: a.catala_en",
	} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	var o Outline
	o.Add("main.catala_fr")
	for _, c := range [][2][]string{
		{{"leaf.catala_fr.md", "alone.catala_en", "main.catala_fr"}, {"alone.catala_en", "main.catala_fr"}},
		{{"leaf.catala_fr.md", "./à part.catala_fr"}, {"main.catala_fr"}},
		{{"a.catala_en", "B.CATALA_EN"}, {"a.catala_en"}},
	} {
		var got []string
		for _, root := range Roots(o.Add(c[0]...)) {
			got = append(got, root.Path)
		}
		if !slices.Equal(got, c[1]) {
			t.Errorf("the roots of %q are %q, want %q", c[0], got, c[1])
		}
	}
}
