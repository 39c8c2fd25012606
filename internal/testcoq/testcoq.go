// Package testcoq runs Coq on a copy of proof/, for tests.
package testcoq

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"catala/internal/testenv"
)

// Library is a copy of proof/, which Coq knows by the name Catala.
type Library struct{ dir string }

// Build compiles the given files of proof/, and those that they require.
func Build(t testing.TB, files ...string) Library {
	t.Helper()
	testenv.Need(t, "coqc", "coqdep")
	library := Library{t.TempDir()}
	if err := os.CopyFS(library.dir, os.DirFS(filepath.Join(testenv.Root(), "proof"))); err != nil {
		t.Fatal(err)
	}
	order, err := library.command("coqdep", slices.Concat([]string{"-sort"}, files)...)
	if err != nil {
		t.Fatal(err)
	}
	for file := range strings.FieldsSeq(order) {
		if _, err := library.command("coqc", "-noglob", file); err != nil {
			t.Fatal(err)
		}
	}
	return library
}

// Run checks a script, and gives what it prints.
func (l Library) Run(script string) (string, error) {
	if err := os.WriteFile(filepath.Join(l.dir, "Script.v"), []byte(script), 0o644); err != nil {
		return "", err
	}
	return l.command("coqc", "-noglob", "Script.v")
}

func (l Library) command(name string, args ...string) (string, error) {
	var errors strings.Builder
	cmd := exec.Command(name, slices.Concat([]string{"-Q", ".", "Catala"}, args)...)
	cmd.Dir, cmd.Stderr = l.dir, &errors
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", cmd, err, &errors)
	}
	return string(output), nil
}
