package runtimes_test

import (
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"

	"catala/frontend"
	"catala/internal/testprog"
	"catala/interp"
	"catala/middle"
	"catala/runtimes"
)

var libraryTests = map[string]string{"en": "stdlib/tests/english.catala_en", "fr": "stdlib/tests/french.catala_fr"}

func TestLibraryScopes(t *testing.T) {
	for _, path := range libraryTests {
		module, diags := frontend.NewSession(frontend.Config{FS: os.DirFS(".")}).Load(path)
		if len(diags) > 0 {
			t.Fatal(diags)
		}
		for _, options := range []middle.Options{{}, {NoOptimise: true}} {
			program := middle.Compile(module.Scopes, options)
			machine := interp.New(program)
			for _, entry := range program.Entries {
				if answer := machine.Call(entry, []byte("{}")); answer.Failure != nil {
					t.Errorf("%s with %+v: %s", entry.Name, options, answer.Failure)
				}
			}
		}
	}
}

func TestEveryFunctionIsTestedAndDocumented(t *testing.T) {
	read := func(text []byte, err error) string {
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	manual := read(os.ReadFile("../docs/standard-library.md"))
	declaration := regexp.MustCompile(`(?m)^d[eé]claration (\S+) conten`)
	frenchNames := map[string]string{
		"Integer": "Entier", "Decimal": "Décimal", "Money": "Argent", "Duration": "Durée",
		"Date": "Date", "MonthYear": "MoisAnnée", "Period": "Période", "List": "Liste",
	}
	for english, french := range frenchNames {
		for language, alias := range map[string]string{"en": english, "fr": french} {
			tests := read(os.ReadFile(libraryTests[language]))
			path := fmt.Sprintf("stdlib/%s_%s.catala_%[2]s", strings.ToLower(english), language)
			public := strings.Split(read(fs.ReadFile(runtimes.Stdlib, path)), "```")[1]
			functions := declaration.FindAllStringSubmatch(public, -1)
			if len(functions) == 0 {
				t.Errorf("%s declares no function", path)
			}
			for _, f := range functions {
				if !strings.Contains(tests, alias+"."+f[1]+" ") {
					t.Errorf("%s.%s has no test", alias, f[1])
				}
				if !strings.Contains(manual, "`"+f[1]+"`") {
					t.Errorf("%s.%s is not in the manual", alias, f[1])
				}
			}
		}
	}
}

func TestLibraryFailsAtTheCall(t *testing.T) {
	for _, c := range []struct{ result, call, kind, message string }{
		{"date", "Date.of_year_month_day of 2023, 2, 29", "DateError", "does not exist"},
		{"Period.Period", "Period.of_year of 1000000000000", "DateError", "out of range"},
		{"Date.Month", "Date.integer_to_month of 13", "Impossible", "from 1 to 12"},
		{"duration", "Duration.positive of (1 month + 1 day)", "DateError", "cannot be compared"},
		{"list of integer", "List.sequence of 0, 1000000000000", "LimitExceeded", "too long"},
		{"decimal", "Decimal.round_to_decimal of 0.5, 1000000000000", "Impossible", "10,000 places"},
		{"money", "Money.round_to_decimal of $1, -1000000000000", "Impossible", "10,000 places"},
	} {
		source := fmt.Sprintf("```catala\ndeclaration scope S:\n  output x content %s\nscope S:\n  definition x equals %s\n```\n", c.result, c.call)
		program := testprog.Compile(t, source, middle.Options{})
		failure := string(interp.New(program).Call(program.Entries[0], []byte("{}")).Failure)
		for _, want := range []string{`"kind":"` + c.kind, c.message, `"line":5,"column":23`} {
			if !strings.Contains(failure, want) {
				t.Errorf("%s: no %s in %s", c.call, want, failure)
			}
		}
	}
}
