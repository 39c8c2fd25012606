package js

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"catala/backends"
	"catala/internal/testenv"
	"catala/internal/testprog"
	"catala/interp"
	"catala/middle"
)

// drive runs a request's driver on some input, with a file inputs.jsonl that holds it too.
func drive(t *testing.T, r *backends.Request, input string, args ...string) []string {
	t.Helper()
	testenv.Need(t, "node")
	driver, err := New().Driver(r)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	writeFiles(t, dir, append(driver.Files, backends.File{Path: "inputs.jsonl", Content: []byte(input)})...)
	return strings.Split(strings.TrimSuffix(run(t, dir, input, append(driver.Run, args...)...), "\n"), "\n")
}

func TestDriverAnswersEachRequest(t *testing.T) {
	t.Parallel()
	// Enough requests to span many chunks of a pipe, some of which end inside a character.
	const many = 5000
	var input strings.Builder
	for i := range many {
		fmt.Fprintf(&input, "0 {\"code\":\"13001\",\"amount\":%d}\n0 {\"ééééééééééééééééééééé\":1}\n\n", i)
	}
	answers := drive(t, request(t, "postal", middle.Options{}), input.String()+"0 {")
	if len(answers) != 2*many+1 || !strings.Contains(answers[2*many], "not valid JSON") {
		t.Fatalf("%d answers, ending with %s", len(answers), answers[len(answers)-1])
	}
	for i := range many {
		want := fmt.Sprintf(`+{"zone":{},"central":false,"latest":"2021-02-03","total":%d.00}`, i+100)
		if answers[2*i] != want || !strings.HasSuffix(answers[2*i+1], `"path":"ééééééééééééééééééééé"}`) {
			t.Fatalf("request %d: got %s and %s", i, answers[2*i], answers[2*i+1])
		}
	}
}

// TestDriverAgreesWithTheInterpreter compares outputs, failures and traces, byte for byte.
func TestDriverAgreesWithTheInterpreter(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"tax", "values"} {
		r := request(t, name, middle.Options{Trace: true})
		requests := string(read(t, "testdata/"+name+".requests"))
		answers, machine := drive(t, r, requests), interp.New(r.Program)
		for i, line := range strings.Split(strings.TrimSpace(requests), "\n") {
			index, input, _ := strings.Cut(line, " ")
			answer := machine.Call(r.Program.Entries[index[0]-'0'], []byte(input))
			want := fmt.Sprintf("+%s\t%s", answer.Output, answer.Trace)
			if answer.Failure != nil {
				want = fmt.Sprintf("-%s\t%s", answer.Failure, answer.Trace)
			}
			if answers[i] != want {
				t.Errorf("%s\n got %s\nwant %s", line, answers[i], want)
			}
		}
	}
}

func TestDriverBenches(t *testing.T) {
	t.Parallel()
	answers := drive(t, request(t, "tax", middle.Options{}), "{\"windows\":3}\n{\"windows\":-1}\n", "bench", "1", "inputs.jsonl")
	var result map[string]float64
	if err := json.Unmarshal([]byte(answers[0]), &result); err != nil || result["ns_per_call"] <= 0 {
		t.Errorf("got %v (%v)", answers, err)
	}
}

func TestLargePrograms(t *testing.T) {
	t.Parallel()
	var source strings.Builder
	repeat := func(n int, format string) {
		for i := range n {
			fmt.Fprintf(&source, format, i)
		}
	}
	source.WriteString("```catala\ndeclaration scope Large:\n  input x content integer\n  output chain content integer\n" +
		"  output count content integer\n  output table content money\nscope Large:\n  definition chain equals\n")
	repeat(2000, "    if x * x = %[1]d then %[1]d else\n")
	source.WriteString("    -1\n  definition count equals number of (list of n among [x")
	repeat(9999, "; %d")
	source.WriteString("] such that n >= x)\n")
	repeat(5000, "  definition table under condition x * x = %[1]d consequence equals $%[1]d\n")
	source.WriteString("```\n")
	r := &backends.Request{Target: "large", Program: testprog.Compile(t, source.String(), middle.Options{})}
	generated(t, r)
	answers := drive(t, r, "0 {\"x\":44}\n0 {\"x\":70}\n0 {\"x\":71}\n")
	for i, want := range []string{`+{"chain":1936,"count":9956,"table":1936.00}`, `+{"chain":-1,"count":9930,"table":4900.00}`, `-{"kind":"NoValue"`} {
		if !strings.HasPrefix(answers[i], want) {
			t.Errorf("got %.200s, want %s", answers[i], want)
		}
	}
}
