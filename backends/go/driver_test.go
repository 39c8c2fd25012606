package gobackend_test

import (
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"catala/backends"
	gobackend "catala/backends/go"
	"catala/internal/testprog"
	"catala/interp"
	"catala/middle"
	"catala/middle/ir"
)

// build builds the driver of a program, and gives its folder.
func build(t *testing.T, program *ir.Program) (string, *backends.Driver) {
	t.Helper()
	driver, err := gobackend.New().Driver(&backends.Request{Target: "test", Program: program})
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	write(t, dir, driver.Files...)
	for _, command := range driver.Build {
		run(t, dir, "", command...)
	}
	return dir, driver
}

// shapeRequests gives, for each request, a part of its answer.
var shapeRequests = []struct {
	entry       int
	input, want string
}{
	{0, `{"err":{"func":1,"func'":2,"a_b":3,"aB":4,"marshal_JSON":5},"été":4,"rt":{"MarshalJSON":"String"}}`,
		`+{"panic":4331,"range":[1,2,3,4322],"out":{"Present":{"MarshalJSON":"String"}}}`},
	{0, names + `"e\u0301te\u0301":1,"rt":{"Present":"Été"}}`, `"out":{"Present":"Été"}`},
	{0, names + `"été":1,"rt":{"Present":{"Present":true}}}`, `"out":{"Present":{"Present":true}}`},
	{0, names + `"été":1,"rt":{"Present":true}}`, `rt: this reads two ways`},
	{0, names + `"été":0}`, `-{"kind":"DivisionByZero"`},
	{1, `{"periods":[` + period + `,{"first":"2020-01-31","length":{"days":40},"rent":"0.05","rate":"1/2"}]}`,
		`"ends":["2020-02-01","2020-03-11"],"ordered":[0.05,10.00],"total":15.03,"same":[{},{"Present":1.00}],` +
			`"large":["199999999999999999998",-92233720368547743.06,0.000000000000000000000015],"twice":"<function>"`},
	{1, `{"periods":[` + period + `],"nested":{"Present":{"Present":[1,true]}},"bonus":{},"scale":0}`,
		`"total":0.00,"same":[{"Present":{"Present":[1,true]}},{}]`},
	{1, `{"periods":[` + period + `],"nested":[1,true]}`, `"path":"nested"`},
	{1, `{"periods":[` + period + `],"scale":-1}`, `"AssertionFailed"`},
	{1, `{"periods":[]}`, `"Impossible"`},
	{1, `{"periods":[` + period + `,` + period + `,` + period + `]}`, `"Conflict"`},
	{1, `{"periods":[{"first":"2020-01-31","length":{"months":1},"rent":1}]}`, `"DateError"`},
	{1, `{"periods":`, `not valid JSON`},
	{2, `{}`, `"DivisionByZero"`},
	{2, `{}`, `"DivisionByZero"`}, // a constant fails at each use
}

const (
	names  = `{"err":{"func":0,"func'":0,"a_b":0,"aB":0,"marshal_JSON":0},`
	period = `{"first":"2020-01-31","length":{"days":1},"rent":10}`
)

func TestDriverAgreesWithTheInterpreter(t *testing.T) {
	for name, options := range map[string]middle.Options{"optimised": {}, "plain": {NoOptimise: true}, "traced": {Trace: true}} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			program := compile(t, "shapes.catala_en", options)
			dir, driver := build(t, program)
			run(t, dir, "", "go", "vet", ".")
			var requests strings.Builder
			for _, r := range shapeRequests {
				fmt.Fprintf(&requests, "%d %s\n\n", r.entry, r.input)
			}
			answers := strings.Split(run(t, dir, requests.String(), driver.Run...), "\n")
			machine := interp.New(program)
			for i, r := range shapeRequests {
				peer := machine.Call(program.Entries[r.entry], []byte(r.input))
				want := "+" + string(peer.Output)
				if peer.Failure != nil {
					want = "-" + string(peer.Failure)
				}
				if options.Trace {
					want += "\t" + string(peer.Trace)
				}
				if answers[i] != want || !strings.Contains(answers[i], r.want) {
					t.Errorf("%s:\n got %.2000s\nwant %.2000s\nwith %s", r.input, answers[i], want, r.want)
				}
			}
		})
	}
}

func TestLawTextIsNoDirective(t *testing.T) {
	directive := regexp.MustCompile(`(?m)^\s*(//\S|// *\+build|/\*).*`)
	for _, file := range generate(t, &backends.Request{Target: "t", Program: compile(t, "shapes.catala_en", middle.Options{})}) {
		if found := directive.Find(file.Content); found != nil && !strings.HasPrefix(file.Path, "rt/") {
			t.Errorf("%s holds %s", file.Path, found)
		}
	}
}

func TestBench(t *testing.T) {
	t.Parallel()
	dir, driver := build(t, compile(t, "allowance.catala_en", middle.Options{}))
	rows := `{"today":"2023-01-01","children":[]}` + "\n" + `{"today":"1999-01-01","children":[]}` + "\n"
	write(t, dir, backends.File{Path: "rows.jsonl", Content: []byte(rows)})
	var timing map[string]float64
	output := run(t, dir, "", slices.Concat(driver.Run, []string{"bench", "0", "rows.jsonl"})...)
	if err := json.Unmarshal([]byte(output), &timing); err != nil || timing["ns_per_call"] <= 0 {
		t.Errorf("bench printed %q", output)
	}
}

func TestLongPrograms(t *testing.T) {
	t.Parallel()
	var source strings.Builder
	repeat := func(n int, format string) {
		for i := range n {
			fmt.Fprintf(&source, format, i)
		}
	}
	source.WriteString("```catala\ndeclaration scope Long:\n input n content integer\n input m content integer\n" +
		" output chain content integer\n output table content integer\n output defined content integer\n" +
		" output computed content integer\n output stepped content integer\n" +
		"scope Long:\n definition chain equals\n")
	repeat(2000, " if n = %[1]d then %[1]d0 else\n")
	source.WriteString(" -1\n definition table equals number of list of x among [0")
	repeat(10_000, "; %d")
	source.WriteString("] such that x > n\n")
	repeat(5000, " definition defined under condition n = %[1]d or m = %[1]d consequence equals %[1]d\n")
	source.WriteString(" definition computed equals sum integer of [0")
	repeat(3000, "; n + %d")
	source.WriteString("]\n definition stepped equals (rate of n) + (rate of m)\n")
	source.WriteString("declaration scope Steps:\n input x content integer\n output y content integer\nscope Steps:\n")
	repeat(2000, " definition y under condition x = %[1]d consequence equals x * %[1]d\n")
	source.WriteString("declaration rate content integer depends on x content integer\n" +
		" equals if x < 0 or x >= 2000 then 0 else (output of Steps with { -- x: x }).y\n```\n")

	dir, driver := build(t, testprog.Compile(t, source.String(), middle.Options{}))
	answers := strings.Split(run(t, dir, `0 {"n":1999,"m":-1}`+"\n"+`0 {"n":4999,"m":0}`, driver.Run...), "\n")
	if answers[0] != `+{"chain":19990,"table":8000,"defined":1999,"computed":10495500,"stepped":3996001}` || !strings.HasPrefix(answers[1], `-{"kind":"Conflict"`) {
		t.Errorf("got %.300q", answers)
	}
}
