package project_test

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"catala/project"
)

type tree = map[string]string

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func put(t testing.TB, dir string, files tree) {
	t.Helper()
	for name, content := range files {
		must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o777))
	}
}

// enter makes a folder with these files the current one.
func enter(t *testing.T, files tree) string {
	dir := filepath.Join(t.TempDir(), "un dossier accentué")
	put(t, dir, files)
	t.Chdir(dir)
	return dir
}

func snapshot(t testing.TB, dir string) tree {
	t.Helper()
	files := tree{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(filepath.Join(dir, name))
		files[name] = string(content)
		return err
	})
	if !errors.Is(err, fs.ErrNotExist) {
		must(t, err)
	}
	return files
}

func sameTree(t testing.TB, got, want tree) {
	t.Helper()
	if !slices.Equal(slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want))) {
		t.Fatalf("got the files %q, want %q", slices.Sorted(maps.Keys(got)), slices.Sorted(maps.Keys(want)))
	}
	for name := range want {
		if got[name] != want[name] {
			t.Errorf("%s differs", name)
		}
	}
}

func open(t testing.TB) *project.Project {
	t.Helper()
	p, err := project.Open(".", project.Options{})
	must(t, err)
	return p
}

// law is a module whose scope gives an amount, with a line of directives.
func law(module, amount, directives string) string {
	return "> Module " + module + "\n" + directives + "\n\n# Article 1\n\n```catala-metadata\ndeclaration scope " + module +
		"Due:\n  output amount content money\n```\n\n```catala\nscope " + module + "Due:\n  definition amount equals " + amount + "\n```\n"
}

func TestSources(t *testing.T) {
	files := tree{"catala.toml": "[project]\nexclude = ['drafts', 'src/**/old_*']\ntarget_dir = 'out'\n", "out/t/sources/.catala-output": ""}
	for name := range strings.FieldsSeq(`src/a.catala_en src/sub/b.catala_fr.md src/sub/old_b.catala_en src/drafts/c.catala_en
		src/.#a.catala_en src/notes.md .git/d.catala_en node_modules/e.catala_en _build/f.catala_en _targets/g.catala_en
		out/t/sources/h.catala_en out/mine.catala_pl`) {
		files[name] = ""
	}
	enter(t, files)
	must(t, os.Symlink("..", filepath.Join("src", "sub", "loop")))
	t.Chdir("src")
	for paths, want := range map[string]string{
		"":                        "../out/mine.catala_pl ../src/a.catala_en ../src/sub/b.catala_fr.md",
		". sub a.catala_en":       "a.catala_en sub/b.catala_fr.md",
		"sub/old_b.catala_en sub": "sub/old_b.catala_en sub/b.catala_fr.md",
	} {
		got, err := open(t).Sources(strings.Fields(paths)...)
		if err != nil || strings.Join(got, " ") != want {
			t.Errorf("Sources(%s) = %q, %v; want %s", paths, got, err, want)
		}
	}
	if _, err := open(t).Sources("missing"); !project.IsWrongCall(err) {
		t.Errorf("a missing path gives %v", err)
	}
}

func TestOpenFindsTheNearestFile(t *testing.T) {
	enter(t, tree{"catala.toml": "", "clerk.toml": "", "a/b/x.catala_en": "", "vendor/clerk.toml": "", "vendor/y.catala_en": ""})
	for start, want := range (tree{"a/b/x.catala_en": "catala.toml", "a": "catala.toml", "vendor/y.catala_en": "vendor/clerk.toml", "..": ""}) {
		if p, err := project.Open(start, project.Options{}); err != nil || p.File != want {
			t.Errorf("from %s: %+v, %v; want %q", start, p, err, want)
		}
	}
}

func TestFileSavedOnWindows(t *testing.T) {
	text := "[project]\r\nname = 'impôt'\r\ninclude_dirs = ['src\\tax']\r\n"
	utf16 := []byte{0xff, 0xfe}
	for _, r := range text {
		utf16 = append(utf16, byte(r), 0)
	}
	for _, content := range []string{"\ufeff" + text, string(utf16), strings.Replace(text, "ô", "\xf4", 1), strings.ReplaceAll(text, " ", "\u00a0")} {
		enter(t, tree{"catala.toml": content, "src/tax/a.catala_en": ""})
		if name := open(t).Name; name != "impôt" {
			t.Errorf("from %q, the name is %q", content, name)
		}
	}
}
