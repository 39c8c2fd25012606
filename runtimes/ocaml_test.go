package runtimes_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"catala/internal/testenv"
)

// TestOCaml builds the runtime under dune's default warnings, and runs its tests and the vectors.
func TestOCaml(t *testing.T) {
	testenv.Need(t, "dune", "zarith")
	t.Parallel()
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("ocaml")); err != nil {
		t.Fatal(err)
	}
	vectors, err := filepath.Abs("vectors.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	command := exec.Command("dune", "exec", "--root", ".", "./runtime_test.exe", vectors)
	command.Dir = dir
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}
