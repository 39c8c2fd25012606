package prove_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"catala/frontend"
	"catala/frontend/scopelang"
	"catala/internal/testenv"
	"catala/internal/testprog"
	"catala/interp"
	"catala/middle"
	"catala/prove"
)

func verdicts(t *testing.T, module *scopelang.Module) []prove.Result {
	t.Helper()
	testenv.Need(t, "z3")
	results, err := prove.Modules(t.Context(), []*scopelang.Module{module}, prove.Options{Timeout: 2 * time.Minute, ListLength: 3, Jobs: 2})
	if err != nil {
		t.Fatal(err)
	}
	return results
}

func describe(r prove.Result) string {
	words := append([]string{string(r.Verdict)}, r.Faults...)
	if r.Assumed {
		words = append(words, "assumed")
	}
	if r.Bounded {
		words = append(words, "bounded")
	}
	return strings.Join(words, " ")
}

// A line of testdata ends with `# verdict`, unless all that it declares is simply Proved.
func TestVerdicts(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.catala_*")
	marked := regexp.MustCompile(`# ((?:Proved|Reachable|Latent|Unknown).*)`)
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			text, err := os.ReadFile(file)
			if err != nil {
				t.Fatal(err)
			}
			name := "law" + filepath.Ext(file)
			sources := map[string]string{name: string(text)}
			results := verdicts(t, testprog.Load(t, sources, name, false))
			got := map[int][]string{}
			for _, r := range results {
				if describe(r) != "Proved" {
					got[r.Position.Line] = append(got[r.Position.Line], describe(r))
				}
			}
			for i, line := range strings.Split(string(text), "\n") {
				want := append(marked.FindStringSubmatch(line), "", "")[1]
				if have := strings.Join(got[i+1], "; "); have != want {
					t.Errorf("%s:%d: got %q for %s", file, i+1, have, line)
				}
			}
			checkSavedTests(t, sources, "saved"+filepath.Ext(file), results)
		})
	}
}

// checkSavedTests runs each witness as the Catala that is saved for it.
func checkSavedTests(t *testing.T, sources map[string]string, name string, results []prove.Result) {
	text, saved, left := prove.Tests(results, name)
	if saved == 0 || left != nil {
		t.Fatalf("%d tests are saved: %v", saved, left)
	}
	sources[name] = string(text)
	scopes := testprog.Load(t, sources, name, false).Scopes
	program := middle.Compile(scopes[len(scopes)-saved:], middle.Options{})
	machine, entries := interp.New(program), program.Entries
	for _, r := range results {
		if r.Witness != nil {
			want := fmt.Sprintf(`{"kind":%q,"message":%q`, r.Faults[0], r.Witness.Message)
			if got := machine.Call(entries[0], []byte("{}")).Failure; !strings.HasPrefix(string(got), want) {
				t.Errorf("the test of %s.%s gives %s", r.Scope, r.Variable, got)
			}
			entries = entries[1:]
		}
	}
}

func TestExternalCodeMayAnswerAnything(t *testing.T) {
	results := verdicts(t, testprog.Load(t, map[string]string{
		"tables.catala_en": "> Module Tables external\n```catala-metadata\ndeclaration rate content integer depends on n content integer\n```\n",
		"law.catala_en": "> Using Tables\n```catala\n" + `
declaration scope Law:
  input n content integer
  output whole content integer
  output holed content integer
scope Law:
  definition whole under condition (Tables.rate of n) > 0 consequence equals 1
  definition whole under condition (Tables.rate of n) <= 0 consequence equals 2
  definition holed under condition (Tables.rate of n) > 0 consequence equals 1
  definition holed under condition (Tables.rate of (n + 1)) <= 0 consequence equals 2
` + "```\n",
	}, "law.catala_en", false))
	if describe(results[0]) != "Proved" || describe(results[1]) != "Latent NoValue Conflict" || !strings.Contains(results[1].Reason, "external") {
		t.Errorf("got %+v", results)
	}
}

func TestDocsGiveTheVerdictsOfTheExamples(t *testing.T) {
	docs, err := os.ReadFile("../docs/prove.md")
	if err != nil {
		t.Fatal(err)
	}
	laws, _ := filepath.Glob("../examples/*/*.catala_*")
	if len(laws) < 3 {
		t.Fatalf("the examples are %v", laws)
	}
	for _, law := range laws {
		example := filepath.Base(filepath.Dir(law))
		session := frontend.NewSession(frontend.Config{FS: os.DirFS("../examples")})
		module, diags := session.Load(example + "/" + filepath.Base(law))
		if module == nil {
			t.Fatal(diags)
		}
		counts := map[prove.Verdict]int{}
		for _, r := range verdicts(t, module) {
			counts[r.Verdict]++
		}
		row := fmt.Sprintf("| `examples/%s` | %d | %d | %d | %d |", example,
			counts[prove.Proved], counts[prove.Reachable], counts[prove.Latent], counts[prove.Unknown])
		if counts[prove.Reachable] > 0 || !strings.Contains(string(docs), row) {
			t.Errorf("a fault is reachable, or docs/prove.md lacks the row %s", row)
		}
	}
}
