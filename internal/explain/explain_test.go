package explain_test

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"catala/internal/explain"
	"catala/internal/testprog"
	"catala/interp"
	"catala/middle"
	"catala/middle/ir"
)

func run(t *testing.T, source, scope, input string) *explain.Explanation {
	t.Helper()
	program := testprog.Compile(t, source, middle.Options{Trace: true, Law: true})
	entry := slices.IndexFunc(program.Entries, func(e *ir.Entry) bool { return e.Name == scope })
	answer := interp.New(program).Call(program.Entries[entry], []byte(input))
	e, err := explain.New(program, answer.Trace, answer.Failure)
	if e == nil {
		t.Fatalf("no explanation: %v %s", err, answer.Failure)
	}
	return e
}

func grant(t *testing.T, age, divisor int, more string) *explain.Explanation {
	t.Helper()
	source, err := os.ReadFile("testdata/grant.catala_en")
	if err != nil {
		t.Fatal(err)
	}
	const input = `{"person": {"age": %d, "resident": false, "posted": true}, "incomes": [1000, 2000], "divisor": %d%s}`
	return run(t, string(source), "Grant", fmt.Sprintf(input, age, divisor, more))
}

func code(text string) string { return "```catala\n" + text + "\n```\n" }

// says checks that the parts stand in the text in this order.
func says(t *testing.T, text string, parts ...string) {
	t.Helper()
	rest := text
	for _, part := range parts {
		var found bool
		if _, rest, found = strings.Cut(rest, part); !found {
			t.Fatalf("%q is missing, or out of order, in:\n%s", part, text)
		}
	}
}

func text(e *explain.Explanation) string { return e.Text(explain.Detail{}, false) }

func TestFailures(t *testing.T) {
	says(t, text(grant(t, 105, 1, "")), "NoValue", "level (fails)", "no definition applies", "it is false that person.age <= 100", "person.age = 105")
	says(t, text(grant(t, 200, 1, "")), "AssertionFailed", "assertion of Article 1", "it is false that person.age < 150")
	says(t, text(grant(t, 40, 0, "")), "DivisionByZero", "amount (fails)", "by Article 3", "divisor = 0 (input)")
	inCondition := code("declaration scope S:\n input n content integer\n output x condition\nscope S:\n rule x under condition n >= 0 and 1 / n > 0.5 consequence fulfilled")
	says(t, text(run(t, inCondition, "S", `{"n": 0}`)), "while trying", "it fails in 1 / n > 0.5", "n = 0")
}

func TestFocus(t *testing.T) {
	for name, want := range map[string][]string{
		"amount":          {"amount = $500.00", "overrides Article 2", "overrides Article 3"},
		"bonus":           {"bonus = $7.00", "given by the caller", "overrides Article 2"},
		"tax.due":         {"tax.due state net = $200.00"},
		"tax.rate":        {"tax.rate = 0.1", "because person.posted", "overrides"},
		"Tax.due":         {"= $200.00", "= $190.00", "= $390.00"},
		"due state gross": {"= $300.00", "= $200.00", "= $400.00"},
		"relief":          {"relief of $300.00 = $100.00", "relief of $200.00 = $10.00"},
	} {
		t.Run(name, func(t *testing.T) {
			e := grant(t, 85, 1, `, "bonus": 7`)
			if !e.Focus(name) {
				t.Fatal("not found")
			}
			says(t, text(e), want...)
		})
	}
}

func TestFocusOnAFunctionWithStates(t *testing.T) {
	e := run(t, code(`declaration scope S:
  internal f content integer depends on n content integer state first state last
  output x content integer
scope S:
  definition f of n state first equals n + 1
  definition f of n state last equals (f of n) * 10
  definition x equals (f of 1) + (f of 2)`), "S", "{}")
	e.Focus("f")
	says(t, "\n"+text(e), "\nf state last of 1 = 20", "f state first of 1 = 2", "\nf state last of 2 = 30")
}

func TestFunctionsReadTheirOwnRun(t *testing.T) {
	source := code(`declaration scope Rate:
  input high content boolean
  internal rate content integer
  output apply content integer depends on n content integer
scope Rate:
  definition rate under condition high consequence equals 3
  definition rate under condition not high consequence equals 2
  definition apply of n equals n * rate
declaration scope S:
  a scope Rate
  b scope Rate
  output x content integer
scope S:
  definition a.high equals true
  definition b.high equals false
  definition x equals (b.apply of 1) + (a.apply of 1)`)
	says(t, text(run(t, source, "S", "{}")), "b.apply of 1 = 2", "rate = 2", "because not high", "a.apply of 1 = 3", "rate = 3", "because high")

	// Through a variable, only the value that the function read tells its run.
	source = strings.Replace(source, "(b.apply of 1) + (a.apply of 1)", "let r equals (if 1 > 2 then b else a) in r.apply of 1", 1)
	e := run(t, source, "S", "{}")
	e.Focus("apply")
	says(t, text(e), "a.apply of 1 = 3", "rate = 3", "because high")
}

// Each variable reads the one before it twice, which a tree without sharing would double each time.
func TestEachStepIsExplainedOnce(t *testing.T) {
	const length = 200
	declarations, definitions := "declaration scope S:\n input v0 content integer\n", "scope S:\n"
	for i := 1; i <= length; i++ {
		declarations += fmt.Sprintf(" internal v%d content integer\n", i)
		definitions += fmt.Sprintf(" definition v%d under condition v%d > 0 consequence equals v%[2]d + 1\n", i, i-1)
	}
	e := run(t, code(declarations+definitions), "S", `{"v0": 1}`)
	if got := strings.Count(text(e), "because"); got != length {
		t.Errorf("%d steps are explained, want %d", got, length)
	}
	fitted := e.Text(explain.Detail{Depth: e.Fit()}, false)
	if lines := strings.Count(fitted, "\n"); lines < 100 || lines > 160 {
		t.Errorf("the fitted text has %d lines", lines)
	}
	says(t, fitted, "[…]\n", "--depth 0")

	page, depth, deepest := string(e.HTML(explain.Detail{})), 0, 0
	for _, tag := range regexp.MustCompile(`</?details`).FindAllString(page, -1) {
		depth += map[string]int{"<details": 1, "</details": -1}[tag]
		deepest = max(deepest, depth)
	}
	if got := strings.Count(page, "because"); got != length || deepest > 6 {
		t.Errorf("the page explains %d steps, and nests %d deep", got, deepest)
	}
}

func TestJSONHoldsEachStepThatItNames(t *testing.T) {
	for _, focus := range []string{"", "amount", "tax.rate", "others"} {
		e := grant(t, 40, 2, "")
		if focus != "" {
			e.Focus(focus)
		}
		written, err := e.JSON()
		var account struct{ Steps []struct{ ID int } }
		if err != nil || json.Unmarshal(written, &account) != nil {
			t.Fatalf("%v: %s", err, written)
		}
		named := regexp.MustCompile(`"(?:step|from|roots|steps)":\[?([\d,]+)`).FindAllSubmatch(written, -1)
		if len(named) < 2 {
			t.Errorf("with %q, no step names another", focus)
		}
		for _, match := range named {
			for id := range strings.SplitSeq(strings.TrimSuffix(string(match[1]), ","), ",") {
				if !slices.ContainsFunc(account.Steps, func(s struct{ ID int }) bool { return fmt.Sprint(s.ID) == id }) {
					t.Errorf("with %q, step %s is missing", focus, id)
				}
			}
		}
	}
}

func TestPage(t *testing.T) {
	page := string(grant(t, 40, 2, "").HTML(explain.Detail{}))
	says(t, page, "<code>amount</code> = <strong>$51.00</strong>", "The facts", "<code>incomes</code>", "[$1,000.00; $2,000.00]",
		"The law cited", "<h3>Article 1</h3>", "<strong>eligible</strong>", "&lt;b&gt;posted")
	for _, link := range regexp.MustCompile(`href="#(\w+)"`).FindAllStringSubmatch(page, -1) {
		if n := strings.Count(page, `id="`+link[1]+`"`); n != 1 {
			t.Errorf("%d elements have the id %s", n, link[1])
		}
	}
}

func TestHeadingsAreOnlyText(t *testing.T) {
	e := run(t, "# <script>a()</script>\n## \x1b[2J\"><img src=x>\n"+code("declaration scope S:\n output x condition\nscope S:\n rule x fulfilled"), "S", "{}")
	if page := string(e.HTML(explain.Detail{})); strings.Contains(page, "<script") || strings.Contains(page, "<img") || !strings.Contains(page, "&lt;img") {
		t.Errorf("got %s", page)
	}
	if got := text(e); strings.Contains(got, "\x1b") || !strings.Contains(got, "[2J") {
		t.Errorf("got %q", got)
	}
}
