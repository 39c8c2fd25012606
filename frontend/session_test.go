package frontend_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"catala/diag"
	"catala/frontend/scopelang"
)

func block(kind, code string) string { return "```" + kind + "\n" + code + "\n```\n" }

func load(t *testing.T, files map[string]string, main string) *scopelang.Module {
	t.Helper()
	module, diags := session(files).Load(main)
	if module == nil {
		t.Fatal(render(diags))
	}
	return module
}

func TestStepsFollowDependenciesThenDeclarations(t *testing.T) {
	module := load(t, map[string]string{"main.catala_en": block("catala", `
declaration scope S:
  output a content integer
  output b content integer
  internal never content integer
  output c content integer
    state first
    state second
scope S:
  definition c state second equals c + 1
  definition c state first equals 1
  definition b equals 2
  definition a equals c state first`)}, "main.catala_en")
	var got []string
	for _, step := range module.Scopes[0].Steps {
		got = append(got, step.String())
	}
	if want := []string{"b", "c state first", "a", "c state second"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestContextIsAnOutputOnlyIn2021(t *testing.T) {
	const scope = "declaration scope S:\n  context x content integer\n"
	for extra, outputs := range map[string]int{"": 0, "  internal xs content collection integer": 1} {
		module := load(t, map[string]string{"main.catala_en": block("catala", scope+extra)}, "main.catala_en")
		if got := len(module.Scopes[0].Output.Members); got != outputs {
			t.Errorf("with %q: %d outputs, want %d", extra, got, outputs)
		}
	}
}

func TestLoadUpToSeesOnlyWhatComesBefore(t *testing.T) {
	first := block("catala", "declaration a content integer equals 1") // lines 1 to 3
	s := session(map[string]string{"main.catala_en": first + "\n" + block("catala", "declaration b content integer equals true") + "\nText.\n"})
	if module, diags := s.LoadUpTo("main.catala_en", 4); module == nil || len(module.Tops) != 1 {
		t.Errorf("the first block alone gives %v", diags)
	}
	if module, _ := s.LoadUpTo("main.catala_en", 9); module != nil {
		t.Error("the error of the second block is missed")
	}
}

func TestFilesAreFoundWhateverTheirAccents(t *testing.T) {
	module := load(t, map[string]string{
		"main.catala_fr":                "> Usage de Impôt\n> Inclusion: décret.catala_fr\n",
		"impo\u0302t.catala_fr":         "> Module Impôt\n" + block("catala-metadata", "déclaration taux contenu décimal égal à 5 %"),
		"de\u0301cret.catala_fr.md":     block("catala", "déclaration double contenu décimal égal à Impôt.taux * 2,0"),
		"unrelated/impot.catala_fr.txt": "",
	}, "main.catala_fr")
	if len(module.Uses) != 1 || len(module.Tops) != 1 {
		t.Errorf("%d modules used and %d definitions", len(module.Uses), len(module.Tops))
	}
}

func TestAModuleIsSharedByItsUsers(t *testing.T) {
	s := session(map[string]string{"a.catala_en": "> Using Base\n", "b.catala_en": "> Using Base as B\n", "base.catala_en": "> Module Base\n"})
	a, _ := s.Load("a.catala_en")
	b, _ := s.Load("b.catala_en")
	if a.Uses[0] != b.Uses[0] {
		t.Error("the module was loaded twice")
	}
}

func TestPublicScopes(t *testing.T) {
	const private = "declaration scope Private:\n  output x condition\n#[test] declaration scope Test:\n  output x condition"
	for text, want := range map[string]string{
		block("catala", private): "Private",
		block("catala", private) + block("catala-metadata", "declaration scope Public:\n  output x condition"): "Public",
	} {
		if got := load(t, map[string]string{"main.catala_en": text}, "main.catala_en").PublicScopes(); len(got) != 1 || got[0].Name != want {
			t.Errorf("got %v, want %s alone", got, want)
		}
	}
}

func TestStandardModulesGoByTheirFullNamesToo(t *testing.T) {
	load(t, map[string]string{"main.catala_en": "> Using Money_en\n> Using Integer_fr as Entier\n" + block("catala", `
declaration a content integer equals Entier.somme of [1; Date_en.get_day of |2020-01-02|]
declaration b content money equals Money_en.sum of []`)}, "main.catala_en")
}

func TestAFunctionIsSuggestedWithItsModule(t *testing.T) {
	_, diags := session(map[string]string{"main.catala_en": block("catala", "declaration a content integer equals get_day of |2020-01-02|")}).Load("main.catala_en")
	if got := render(diags); !strings.Contains(got, "did you mean `Date.get_day`?") {
		t.Error(got)
	}
}

func TestASyntaxErrorHidesOnlyWhatDependsOnIt(t *testing.T) {
	const rest = `
declaration scope S:
  output span content duration
  output due content money
scope S:
  exception base definition span equals 1 day
  definition due equals true
`
	for broken, want := range map[string]string{
		"scope S:\n label base definition span equals 5 years":              "E101 E301",
		"scope S:\n label base definition span equals |2021-02-30|":         "E106 E301",
		"scope S:\n label base definition span 5 year":                      "E101 E301",
		"declaration structure P:\n data a content integr":                  "E101",
		"scope S:\n assertion true\ndeclaraton cap content money equals $1": "E101",
	} {
		_, diags := session(map[string]string{"main.catala_en": block("catala", broken+rest)}).Load("main.catala_en")
		var got []string
		for _, d := range diags {
			got = append(got, string(d.Code))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s\ngives\n%s", broken, render(diags))
		}
	}
}

func TestAMissingWordMakesNoCascade(t *testing.T) {
	data, err := os.ReadFile("testdata/language/scopes.catala_en")
	if err != nil {
		t.Fatal(err)
	}
	text := string(data)
	isSyntax := func(d *diag.Diagnostic) bool { return d.Code < "E200" }
	for _, word := range regexp.MustCompile(`[\w$]+|\S`).FindAllStringIndex(text, -1) {
		_, diags := session(map[string]string{"main.catala_en": text[:word[0]] + text[word[1]:]}).Load("main.catala_en")
		if errors := diags.Errors(); slices.ContainsFunc(errors, isSyntax) && !isSyntax(errors[len(errors)-1]) {
			t.Errorf("without %q:\n%s", text[word[0]:word[1]], render(errors))
		}
	}
}
