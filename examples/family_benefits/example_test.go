package familybenefits_test

import (
	"bytes"
	"os"
	"os/exec"
	"testing"

	"catala/frontend"
	"catala/internal/testenv"
	"catala/interp"
	"catala/middle"
	"catala/middle/ir"
)

func compile(t *testing.T, path string) (*interp.Machine, []*ir.Entry) {
	t.Helper()
	module, diags := frontend.NewSession(frontend.Config{FS: os.DirFS("."), ModuleDirs: []string{"."}}).Load(path)
	if len(diags) > 0 {
		t.Fatal(diags)
	}
	program := middle.Compile(module.Scopes, middle.Options{})
	return interp.New(program), program.Entries
}

func TestWorkedExamples(t *testing.T) {
	machine, entries := compile(t, "tests/families.catala_en")
	for _, entry := range entries {
		if answer := machine.Call(entry, []byte("{}")); answer.Failure != nil {
			t.Errorf("%s: %s", entry.Name, answer.Failure)
		}
	}
}

func TestGeneratedFamiliesMeetNoGapOrConflict(t *testing.T) {
	families, err := exec.Command(testenv.Python(t), "generate.py", "3000").Output()
	if count := bytes.Count(families, []byte("\n")); err != nil || count != 3000 {
		t.Fatalf("%d families: %v", count, err)
	}
	machine, entries := compile(t, "family_benefits.catala_en")
	for family := range bytes.Lines(families) {
		if answer := machine.Call(entries[0], family); answer.Failure != nil {
			t.Fatalf("%s: %s", family, answer.Failure)
		}
	}
}
