package python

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
	"catala/middle/ir"
)

// drive writes the driver of a program, and gives the function that runs it.
func drive(t *testing.T, program *ir.Program, files ...backends.File) func(input string, args ...string) string {
	t.Helper()
	python, dir := testenv.Python(t), t.TempDir()
	driver, err := New().Driver(request(t, "law", program))
	if err != nil {
		t.Fatal(err)
	}
	write(t, dir, append(driver.Files, files...)...)
	return func(input string, args ...string) string {
		t.Helper()
		return run(t, dir, "", input, append([]string{python, driver.Run[1]}, args...)...)
	}
}

func TestDriver(t *testing.T) {
	const good = `{"parcels": [{"destination": "75001", "weight": 1}]}`
	ask := drive(t, compile(t, "Shipping", middle.Options{}), backends.File{Path: "inputs.jsonl", Content: []byte(good + "\n")})
	got := ask("0 " + good + "\n\n0 {}\r\n")
	want := `+{"where":{"home":true,"before_home":false},"price":4.50,"destination":"75001"}
-{"kind":"InvalidInput","message":"parcels: missing field","positions":[],"path":"parcels"}
`
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	var timing map[string]float64
	if err := json.Unmarshal([]byte(ask("", "bench", "0", "inputs.jsonl")), &timing); err != nil || timing["ns_per_call"] <= 0 {
		t.Errorf("bench gives %v and the error %v", timing, err)
	}
}

func TestTracesAreThoseOfTheInterpreter(t *testing.T) {
	const family = `{"today": "2024-06-01", "income": 60000, "children": [{"birth_date": "2010-03-04", "custody": "Full"}], "home": `
	program := compile(t, "Family", middle.Options{Trace: true})
	var requests, want strings.Builder
	for _, test := range []struct {
		entry int
		input string
	}{
		{0, family + `{"housing": "Owner", "rooms": 3}}`},
		{0, family + `{"housing": {"Tenant": 3000}, "rooms": 3}}`},
		{0, family + `{"housing": "Owner", "rooms": 0}, "rate": "1/3"}`},
		{2, `{"start": "2020-01-31", "delay": {"months": 1}}`},
		{2, `{}`},
	} {
		fmt.Fprintf(&requests, "%d %s\n", test.entry, test.input)
		if answer := interp.New(program).Call(program.Entries[test.entry], []byte(test.input)); answer.Failure != nil {
			fmt.Fprintf(&want, "-%s\t%s\n", answer.Failure, answer.Trace)
		} else {
			fmt.Fprintf(&want, "+%s\t%s\n", answer.Output, answer.Trace)
		}
	}
	if got := drive(t, program)(requests.String()); got != want.String() {
		t.Errorf("got\n%swant\n%s", got, &want)
	}
}

func repeat(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i, i+1)
	}
	return text.String()
}

// Python bounds indentation, the recursion of its compiler, the depth of calls and the digits of a literal.
func TestLargePrograms(t *testing.T) {
	huge := "(" + strings.Repeat(strings.Repeat("9", 1000)+" * ", 5) + "1)"
	for _, test := range []struct{ name, code, want string }{
		{"else if", "definition y equals 1 + (" + repeat(3000, "if x * x = %d * x then %d else\n") + "0)", "1501"},
		{"list", "definition y equals sum integer of (map each i among [" + repeat(10000, "%d - %d; ") + "x] to i * i)", "2257001"},
		{"definitions", repeat(5000, "definition y under condition x * x = %d * x consequence equals %d\n"), "1500"},
		{"table", repeat(5000, "definition y under condition x = %d consequence equals %d\n"), "1500"},
		{"cases", "definition y equals 1 + (match (if x > 0 then C1499 else C0) with pattern " + repeat(2000, "-- C%d : %d\n") + ")\n" +
			"declaration enumeration E:\n" + repeat(2000, "-- C%[1]d # %[2]d\n"), "1501"},
		{"calls", "definition y equals f0 of x\ndeclaration f1500 content integer depends on n content integer equals n\n" +
			repeat(1500, "declaration f%d content integer depends on n content integer equals 1 + (f%d of n)\n"), "2999"},
		{"digits", "definition y equals integer of ((" + huge + " * x) / " + huge + ")", "1499"},
	} {
		t.Run(test.name, func(t *testing.T) {
			source := "```catala\ndeclaration scope S:\n input x content integer\n output y content integer\nscope S:\n" + test.code + "\n```\n"
			for _, plain := range []bool{false, true} {
				program := testprog.Compile(t, source, middle.Options{NoOptimise: plain})
				if got := drive(t, program)(`0 {"x": 1499}` + "\n"); got != `+{"y":`+test.want+"}\n" {
					t.Errorf("with NoOptimise %v, the answer is %.300s, want %s", plain, got, test.want)
				}
			}
		})
	}
}
