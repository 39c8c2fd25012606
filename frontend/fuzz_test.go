package frontend_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"catala/middle"
)

// FuzzCheck feeds the checker, and hands what it accepts to every pass of the middle end.
func FuzzCheck(f *testing.F) {
	archives, _ := filepath.Glob("testdata/diagnostics/*.txtar")
	programs, _ := filepath.Glob("../middle/testdata/*.txtar")
	for _, name := range append(archives, programs...) {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(archive.Files[0].Data))
	}
	library, _ := filepath.Glob("../runtimes/stdlib/*.catala_en")
	for _, name := range library {
		text, _ := os.ReadFile(name)
		_, code, _ := strings.Cut(string(text), "\n")
		f.Add(code)
	}
	f.Fuzz(func(t *testing.T, text string) {
		module, diags := session(map[string]string{"main.catala_en": text}).Load("main.catala_en")
		if (module == nil) != diags.HasErrors() {
			t.Fatalf("a module: %v, with these diagnostics:\n%s", module != nil, render(diags))
		}
		if render(diags); module == nil {
			return
		}
		for _, options := range []middle.Options{{Interpreter: true}, {Trace: true}} {
			if err := middle.Verify(module.Scopes, options); err != nil {
				t.Fatal(err)
			}
		}
	})
}
