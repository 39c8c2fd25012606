package engine

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"catala/frontend/scopelang"
	"catala/internal/testenv"
	"catala/internal/testprog"
	"catala/middle"
	"catala/project"
)

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// answers gives the output or the failure of a scope for each input.
func answers(t *testing.T, engine string, scope *scopelang.Scope, inputs [][]byte) []string {
	t.Helper()
	program := Workspace{Project: &project.Project{}}.Compile([]*scopelang.Scope{scope}, middle.Options{})
	machine, err := program.Start(engine)
	if err != nil {
		t.Fatal(err)
	}
	defer machine.Close()
	worker := machine.NewWorker()
	defer worker.Close()
	given, err := worker.Call(0, inputs...)
	if err != nil {
		t.Fatal(err)
	}
	texts := make([]string, len(given))
	for i, answer := range given {
		texts[i] = string(answer.Output) + norm.NFC.String(string(answer.Failure))
	}
	return texts
}

// Each value of values.txt is offered to each type, so most inputs are refused. An input with
// several faults is refused for the one that is written first.
func TestEnginesReadJSONAlike(t *testing.T) {
	t.Setenv("CATALA_CACHE", t.TempDir())
	const name = "echo.catala_en"
	scope := testprog.Load(t, map[string]string{name: readFile(t, "testdata/"+name)}, name, false).Scopes[0]
	var inputs [][]byte
	for value := range strings.Lines(readFile(t, "testdata/values.txt")) {
		value = strings.TrimSpace(value)
		inputs = append(inputs, []byte(value))
		for _, variable := range scope.Vars {
			inputs = append(inputs, fmt.Appendf(nil, `{"%s": %s}`, variable.Name, value))
		}
	}
	want := answers(t, Interpreter, scope, inputs)
	for engine, tools := range map[string][]string{"go": nil, "js": {"node"}, "python": {"python3"}, "ocaml": {"ocamlfind", "zarith"}} {
		t.Run(engine, func(t *testing.T) {
			testenv.Need(t, tools...)
			for i, got := range answers(t, engine, scope, inputs) {
				if got != want[i] {
					t.Errorf("%s\n got %s\nwant %s", inputs[i], got, want[i])
				}
			}
		})
	}
}
