package openfisca_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"catala/backends"
	"catala/diag"
	"catala/internal/testenv"
	"catala/project"
)

func open(t *testing.T, dir string) *project.Project {
	t.Helper()
	p, err := project.Open(dir, project.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func generate(t *testing.T, p *project.Project, target string) []backends.File {
	t.Helper()
	files, err := p.Generate(t.Context(), p.Target(target), "openfisca", nil)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func write(t *testing.T, dir string, files ...backends.File) {
	t.Helper()
	for _, file := range files {
		path := filepath.Join(dir, file.Path)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, file.Content, 0o644)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestWrongMappings(t *testing.T) {
	law, lawErr := os.ReadFile("testdata/law.catala_en")
	wrong, err := os.ReadFile("testdata/wrong.toml")
	if err := errors.Join(lawErr, err); err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	write(t, dir, backends.File{Path: "law.catala_en", Content: law}, backends.File{Path: "catala.toml", Content: wrong})
	var got, want []string
	for i, line := range strings.Split(string(wrong), "\n") {
		if _, message, found := strings.Cut(line, " # "); found {
			want = append(want, fmt.Sprint(i+1, ": ", message))
		}
	}
	p := open(t, dir)
	for _, target := range p.Targets {
		_, err := p.Generate(t.Context(), target, "openfisca", nil)
		var list diag.List
		errors.As(err, &list)
		for _, d := range list {
			message := strings.Join(append([]string{strings.TrimPrefix(d.Message, "openfisca: ")}, d.Hints...), " | ")
			got = append(got, fmt.Sprint(d.Labels[0].Pos.Place().Line, ": ", message))
		}
	}
	for _, message := range want {
		if !slices.Contains(got, message) {
			t.Errorf("missing error: %s", message)
		}
	}
	for _, message := range got {
		if !slices.Contains(want, message) {
			t.Errorf("unexpected error: %s", message)
		}
	}
}

func TestEqualMappingsGiveEqualBytes(t *testing.T) {
	if !reflect.DeepEqual(generate(t, open(t, "testdata"), "mapped"), generate(t, open(t, "testdata"), "mapped")) {
		t.Error("two builds differ")
	}
}

func TestInOpenFisca(t *testing.T) {
	python := testenv.OpenFisca(t, "python")
	packages, projects := t.TempDir(), t.TempDir()
	run := func(command ...string) {
		t.Helper()
		cmd := exec.Command(command[0], command[1:]...)
		example := filepath.Join(testenv.Root(), "examples", "family_benefits")
		cmd.Env = append(os.Environ(), "PYTHONPATH="+packages+string(os.PathListSeparator)+example,
			"PYTHONUTF8=1", "PYTHONDONTWRITEBYTECODE=1", "REPOSITORY="+testenv.Root())
		if output, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", strings.Join(command, " "), err, output)
		}
	}
	cases, examples := open(t, "testdata"), open(t, testenv.Root())
	for _, target := range cases.Targets {
		write(t, packages, generate(t, cases, target.Name)...)
	}
	write(t, packages, generate(t, examples, "family_benefits")...)
	write(t, projects, generate(t, examples, "income_tax")...)
	run(python, "-m", "pip", "install", "--no-index", "--no-build-isolation", "--no-deps", "--target", packages, projects)
	// One process runs them all, as openfisca-france takes seconds to load.
	run(python, "-m", "pytest", "-q", "--tb=short", "-p", "no:cacheprovider", "tests")
}
