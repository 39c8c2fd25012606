package middle_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"catala/diag"
	"catala/frontend/scopelang"
	"catala/internal/testprog"
	"catala/interp"
	"catala/middle"
)

var update = flag.Bool("update", false, "rewrite the snapshots")

var allOptions = []middle.Options{{}, {NoOptimise: true}, {Trace: true}, {Interpreter: true}}

func firstScope(t *testing.T, source string) []*scopelang.Scope {
	t.Helper()
	return testprog.Load(t, map[string]string{"main.catala_en": source}, "main.catala_en", false).Scopes[:1]
}

// expect checks every stage under each set of options, then some runs. A run is an input, " => ",
// and the output or else the kind of failure with the lines that it cites.
func expect(t *testing.T, scopes []*scopelang.Scope, options []middle.Options, runs ...string) {
	t.Helper()
	for _, o := range options {
		if err := middle.Verify(scopes, o); err != nil {
			t.Fatalf("%+v: %v", o, err)
		}
		program := middle.Compile(scopes, o)
		machine := interp.New(program)
		for _, run := range runs {
			input, want, _ := strings.Cut(run, " => ")
			if got := outcome(t, machine.Call(program.Entries[0], []byte(input))); got != want {
				t.Errorf("%+v: %s gives %.200s, want %s", o, input, got, want)
			}
		}
	}
}

func outcome(t *testing.T, answer interp.Answer) string {
	if answer.Failure == nil {
		return string(answer.Output)
	}
	var failure struct {
		Kind      string
		Positions []diag.Place
	}
	if err := json.Unmarshal(answer.Failure, &failure); err != nil {
		t.Fatal(err)
	}
	for _, at := range failure.Positions {
		failure.Kind += fmt.Sprint(" ", at.Line)
	}
	return failure.Kind
}

// Each archive has a program, runs whose answers were worked out from it, and a snapshot of the
// statements that it compiles to.
func TestPrograms(t *testing.T) {
	archives, _ := filepath.Glob("testdata/*.txtar")
	if len(archives) == 0 {
		t.Fatal("found no program")
	}
	for _, name := range archives {
		t.Run(strings.TrimSuffix(filepath.Base(name), ".txtar"), func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			if err != nil {
				t.Fatal(err)
			}
			scopes := firstScope(t, string(archive.Files[0].Data))
			expect(t, scopes, allOptions, strings.Split(strings.TrimSpace(string(archive.Files[1].Data)), "\n")...)
			changed := false
			for i := range archive.Files[2:] {
				snapshot := &archive.Files[2+i]
				got, err := middle.Print(scopes, middle.Options{}, snapshot.Name)
				if err != nil {
					t.Fatal(err)
				}
				if got = strings.TrimSpace(got) + "\n"; got != string(snapshot.Data) && !*update {
					t.Errorf("%s:\n%s\nwant:\n%s", snapshot.Name, got, snapshot.Data)
				} else if got != string(snapshot.Data) {
					snapshot.Data, changed = []byte(got), true
				}
			}
			if changed {
				if err := os.WriteFile(name, txtar.Format(archive), 0o644); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

func TestPrintRefusesAnUnknownStage(t *testing.T) {
	if _, err := middle.Print(nil, middle.Options{}, "bytecode"); err == nil || !strings.Contains(err.Error(), "statements") {
		t.Errorf("got %v, want the list of stages", err)
	}
}
