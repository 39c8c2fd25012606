package ocaml

import (
	"encoding/json"
	"strconv"
	"strings"
	"testing"

	"catala/backends"
	"catala/internal/testenv"
	"catala/internal/testprog"
	"catala/interp"
	"catala/middle"
)

func buildDriver(t *testing.T, r *backends.Request) (dir string, command []string) {
	t.Helper()
	testenv.Need(t, "ocamlfind", "zarith")
	driver, err := New().Driver(r)
	if err != nil {
		t.Fatal(err)
	}
	dir = t.TempDir()
	write(t, dir, driver.Files...)
	for _, build := range driver.Build {
		run(t, dir, "", build...)
	}
	return dir, driver.Run
}

// agree checks that the driver answers each request with the very bytes of the interpreter.
func agree(t *testing.T, r *backends.Request, requests string) (dir string, command []string) {
	t.Helper()
	dir, command = buildDriver(t, r)
	lines := strings.Split(strings.TrimSpace(requests), "\n")
	answers := strings.Split(strings.TrimSpace(run(t, dir, strings.Join(lines, "\n\n"), command...)), "\n")
	if len(answers) != len(lines) {
		t.Fatalf("%d answers to %d requests", len(answers), len(lines))
	}
	machine := interp.New(r.Program)
	for i, line := range lines {
		index, input, _ := strings.Cut(line, " ")
		entry, _ := strconv.Atoi(index)
		answer := machine.Call(r.Program.Entries[entry], []byte(input))
		want := "+" + string(answer.Output)
		if answer.Failure != nil {
			want = "-" + string(answer.Failure)
		}
		if r.Program.Traced {
			want += "\t" + string(answer.Trace)
		}
		if answers[i] != want {
			t.Errorf("%.300s\n got %.900s\nwant %.900s", line, answers[i], want)
		}
	}
	return dir, command
}

func TestAgreesWithTheInterpreter(t *testing.T) {
	t.Parallel()
	for name, options := range map[string]middle.Options{"optimised": {}, "plain": {NoOptimise: true}, "traced": {Trace: true}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			agree(t, request(t, "features", options), read(t, "testdata", "features.txt"))
		})
	}
}

func TestDriverWithExternals(t *testing.T) {
	t.Parallel()
	dir, command := buildDriver(t, request(t, "travel", middle.Options{}))
	const input = `{"places": [{"latitude": 3, "entry": {"method": 2}}]}`
	if got := run(t, dir, "0 "+input+"\n", command...); got != `+{"north":[3,66.5],"first":3,"on_equator":false,"distances":[1.5]}`+"\n" {
		t.Errorf("got %s", got)
	}
	failing := strings.Replace(input, "3", "91", 1)
	write(t, dir, backends.File{Path: "inputs.jsonl", Content: []byte(input + "\n\n" + failing + "\n")})
	var result map[string]float64
	output := run(t, dir, "", append(command, "bench", "0", "inputs.jsonl")...)
	if err := json.Unmarshal([]byte(output), &result); err != nil || result["ns_per_call"] <= 0 {
		t.Errorf("got %s (%v)", output, err)
	}
}

func TestLargePrograms(t *testing.T) {
	t.Parallel()
	source := "```catala\ndeclaration scope Large:\n  input x content integer\n" +
		"  output chain content integer\n  output items content list of integer\n  output table content money\n" +
		"declaration scope Wide:\n  input x content integer\n  output ratios content list of decimal\n" +
		repeat(300, "  input output v%d content optional of integer\n") +
		"scope Large:\n  definition chain equals\n" + repeat(2000, "    if x * x = %[1]d then %[1]d else\n") + "    -1\n" +
		"  definition items equals [x" + repeat(9999, "; %d") + "]\n" +
		repeat(5000, "  definition table under condition x * x = %[1]d consequence equals $%[1]d\n") +
		"  definition table under condition x * x * x = 27 consequence equals $1 * x\n" +
		"scope Wide:\n  definition ratios equals [1.0" + repeat(600, "; 1 / (x - %d)") + "]\n```\n"
	r := &backends.Request{Target: "large", Program: testprog.Compile(t, source, middle.Options{})}
	agree(t, r, `0 {"x": 44}
0 {"x": 70}
0 {"x": 71}
0 {"x": 3}
1 {"x": -1, "v299": 4, "v3": 5}
1 {"x": 433}`)
}

// A table of sites that is not a constant is built by one function, on which ocamlopt overflows its stack.
func TestManySites(t *testing.T) {
	t.Parallel()
	source := "```catala\ndeclaration scope Many:\n  input x content integer\n  output y content integer\nscope Many:\n" +
		repeat(20000, "  assertion x != %d\n") + "  definition y under condition x < -1 consequence equals x\n```\n"
	r := &backends.Request{Target: "many", Program: testprog.Compile(t, source, middle.Options{NoOptimise: true})}
	agree(t, r, `0 {"x": -2}
0 {"x": -1}
0 {"x": 19999}`)
}
