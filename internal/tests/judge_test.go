package tests

import (
	"strings"
	"testing"

	"catala/diag"
)

func TestJudge(t *testing.T) {
	file := &diag.File{Name: "src/my law.catala_en", Text: "one\ntwo\nthree\n"}
	failure := func(line int, message string) outcome {
		at := file.Offset(line, 1)
		return outcome{errors: diag.List{diag.New("E502", diag.Pos{File: file, Start: at, End: at}, "%s", message)}}
	}
	box := func(lines string) string { return "┌─[RESULT]─ S ─\n" + lines + "└─\n" }
	const conflict = "┌─[ERROR]─\n│ During evaluation: conflict between\n│ multiple valid consequences\n├─➤ my law.catala_en:2.1-2.3:\n└─\n#return code 123#\n"
	const warning = "┌─[WARNING]─\n│ unused\n├─➤ law.catala_en:3.1\n└─\n"
	runs, json := command{runs: true}, command{runs: true, asJSON: true}
	for _, c := range []struct {
		name     string
		command  command
		expected string
		got      outcome
		reason   string
	}{
		{"layout", runs, warning + "┌─[RESULT]─\n│ x =\n│   [\n│   1;\n│   2;\n│ ]\n└─\n", outcome{printed: box("│ x = [1; 2]\n")}, ""},
		{"a cent", runs, box("│ x = $1.00\n"), outcome{printed: box("│ x = $1.01\n")}, "result"},
		{"one more output", runs, box("│ x = 1\n"), outcome{printed: box("│ x = 1\n│ y = 2\n")}, "result"},
		{"nothing expected", runs, "", outcome{printed: box("│ x = 1\n")}, "result"},
		{"floats", json, warning + `{"b": 0.33333333333333331, "a": [3.0]}`, outcome{printed: `{"a":[3],"b":"1/3"}`}, ""},
		{"another number", json, `{"a": 0.3333}`, outcome{printed: `{"a":"1/3"}`}, "JSON"},
		{"another type", json, `{"a": "x"}`, outcome{printed: `{"a":{"x":[]}}`}, "JSON"},
		{"a check", command{}, "anything", outcome{}, ""},
		{"a check that fails", command{}, "", failure(1, "no"), "expects no error"},
		{"an error", runs, warning + conflict, failure(2, "Conflict: ours"), ""},
		{"a warning's line", runs, warning + conflict, failure(3, "Conflict: ours"), "line 2"},
		{"another kind", runs, conflict, failure(2, "NoValue: ours"), "kind Conflict"},
		{"no error", runs, conflict, outcome{}, "there is none"},
		{"our own words", runs, transcript(runs, failure(2, "Conflict: a")), failure(2, "Conflict: b"), ""},
		{"our own kind", runs, transcript(runs, failure(2, "Conflict: a")), failure(2, "NoValue: a"), "kind Conflict"},
		{"our own line", runs, transcript(runs, failure(2, "Conflict: a")), failure(1, "Conflict: a"), "line 2"},
	} {
		reason := judge(&block{expected: c.expected}, c.command, file.Name, c.got)
		if !strings.Contains(reason, c.reason) || (reason == "") != (c.reason == "") {
			t.Errorf("%s: got %q, want %q", c.name, reason, c.reason)
		}
	}
}

func TestParseCommand(t *testing.T) {
	for text, want := range map[string]command{
		"Typecheck --check-invariants":                    {},
		"test-scope S --disable-warnings":                 {runs: true, scope: "S"},
		"interpret --scope=S -F json":                     {runs: true, scope: "S", asJSON: true},
		"Interpret --output-format=json --scope S":        {runs: true, scope: "S", asJSON: true},
		`run --input '{"a": {"b=": 1}, "c": 2}' -s Scope`: {runs: true, scope: "Scope", input: `{"a": {"b=": 1}, "c": 2}`, hasInput: true},
	} {
		if got, err := parseCommand(text); got != want || err != nil {
			t.Errorf("%s: got %+v, %v", text, got, err)
		}
	}
	for _, text := range []string{"lcalc -s S", "interpret -s S --trace", "test-scope", "--disable-warnings"} {
		if _, err := parseCommand(text); err == nil {
			t.Errorf("%s is not passed over", text)
		}
	}
}

func TestMalformedBlocksAreKept(t *testing.T) {
	blocks := findBlocks("```catala-test-cli\n```\n```catala-test-cli\ncatala check\n```\n```catala-test-cli\n$ catala check\n")
	for _, b := range blocks {
		if b.fault == "" {
			t.Errorf("the block at line %d has no fault", b.line)
		}
	}
	if len(blocks) != 3 {
		t.Errorf("found %d blocks", len(blocks))
	}
}

func TestEnginesMustAgree(t *testing.T) {
	var same, different test
	same.record("go", outcome{answers: []string{`{"é":1.50}`}})
	same.record("js", outcome{answers: []string{`{"\u00e9": 1.50}`}})
	different.record("go", outcome{answers: []string{`{"x":100000000000000.01}`}})
	different.record("js", outcome{answers: []string{`{"x":100000000000000.02}`}})
	different.record("python", outcome{answers: []string{`{"x":100000000000000.01}`}})
	if same.Verdict != Passed {
		t.Errorf("equal answers: %+v", same.Result)
	}
	if different.Verdict != Failed || !strings.Contains(different.Diff, `+   "x": 100000000000000.02`) {
		t.Errorf("different answers: %+v", different.Result)
	}
}

func TestDiff(t *testing.T) {
	got := diff("a\nb\nc\nd\ne\nf\ng\n", "a\nb\nc\n  d\nE\nf\ng\nh\n")
	if want := "  …\n  c\n    d\n- e\n+ E\n  f\n  g\n+ h\n"; got != want {
		t.Errorf("got:\n%swant:\n%s", got, want)
	}
}
