// Package proof_test has Coq check the proof. docs/proof.md says what it proves.
package proof_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"catala/internal/testcoq"
)

const noAssumption = "Closed under the global context"

var declaration = regexp.MustCompile(`(?m)^\s*(?:Theorem|Lemma|Corollary|Fact|Example|Definition|Fixpoint|Inductive|Axiom|Parameter|Conjecture) +(\w+)`)

// declared lists the full names of what a source declares.
func declared(module, source string) (names []string) {
	for _, match := range declaration.FindAllStringSubmatch(source, -1) {
		names = append(names, module+"."+match[1])
	}
	return names
}

// assumptions gives what Coq says that the named things rest on, after a preamble.
func assumptions(t *testing.T, library testcoq.Library, preamble string, names []string) string {
	t.Helper()
	script := fmt.Sprintf("%s\nDefinition everything := let _ := @%s in tt.\nPrint Assumptions everything.\n",
		preamble, strings.Join(names, " in let _ := @"))
	output, err := library.Run(script)
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(output)
}

func TestProofRestsOnNothing(t *testing.T) {
	var files, names []string
	var requires string
	err := filepath.WalkDir(".", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(file) != ".v" {
			return err
		}
		source, err := os.ReadFile(file)
		module := "Catala." + strings.ReplaceAll(strings.TrimSuffix(file, ".v"), string(filepath.Separator), ".")
		files, names = append(files, file), append(names, declared(module, string(source))...)
		requires += "Require " + module + ".\n"
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	library := testcoq.Build(t, files...)
	if got := assumptions(t, library, requires, names); got != noAssumption {
		t.Errorf("the proof assumes something:\n%s", got)
	}

	t.Run("the documented theorems are there", func(t *testing.T) {
		page, err := os.ReadFile("../docs/proof.md")
		if err != nil {
			t.Fatal(err)
		}
		rows := regexp.MustCompile("(?m)^\\| `([a-z]+_[a-z_]+)` \\|").FindAllSubmatch(page, -1)
		if len(rows) == 0 {
			t.Error("the page lists no theorem")
		}
		for _, row := range rows {
			if !slices.ContainsFunc(names, func(name string) bool { return strings.HasSuffix(name, "."+string(row[1])) }) {
				t.Errorf("nothing proves %s", row[1])
			}
		}
	})

	t.Run("an assumption would be seen", func(t *testing.T) {
		const cheats = `
			Axiom postulated : False.
			Lemma unfinished : False. Admitted.
			Unset Guard Checking.
			Fixpoint endless (n : nat) : False := endless n.
			Set Guard Checking.`
		got := assumptions(t, library, cheats, declared("Script", cheats))
		for _, name := range []string{"postulated", "unfinished", "endless"} {
			if !strings.Contains(got, name) {
				t.Errorf("%s is not among the assumptions:\n%s", name, got)
			}
		}
	})
}
