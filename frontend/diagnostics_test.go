package frontend_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/rogpeppe/go-internal/txtar"

	"catala/diag"
	"catala/frontend"
)

var update = flag.Bool("update", false, "rewrite the snapshots")

func session(files map[string]string) *frontend.Session {
	fsys := fstest.MapFS{}
	for name, text := range files {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return frontend.NewSession(frontend.Config{FS: fsys, ModuleDirs: []string{"lib", "old"}})
}

func render(diags diag.List) string {
	var text strings.Builder
	_ = diag.Render(&text, diags, diag.Style{})
	return text.String()
}

// Each archive is named for a code, and gives that code alone: one fault makes no cascade.
func TestDiagnostics(t *testing.T) {
	archives, _ := filepath.Glob("testdata/diagnostics/*.txtar")
	for _, name := range archives {
		code := strings.TrimSuffix(filepath.Base(name), ".txtar")
		t.Run(code, func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			if err != nil {
				t.Fatal(err)
			}
			files := map[string]string{}
			for _, f := range archive.Files {
				files[f.Name] = string(f.Data)
			}
			module, diags := session(files).Load("main.catala_en")
			if len(diags) == 0 || (module == nil) != diag.Code(code).IsError() {
				t.Errorf("%d diagnostics, and a module: %v", len(diags), module != nil)
			}
			for _, d := range diags {
				if string(d.Code) != code {
					t.Errorf("also gives %s: %v", d.Code, d)
				}
			}
			got := render(diags)
			if *update {
				archive.Files[len(archive.Files)-1].Data = []byte(got)
				if err := os.WriteFile(name, txtar.Format(archive), 0o644); err != nil {
					t.Fatal(err)
				}
			} else if got != files["want"] {
				t.Errorf("got:\n%s\nwant:\n%s", got, files["want"])
			}
		})
	}
}

func TestEveryCodeHasASnapshotAndALineInTheDocs(t *testing.T) {
	source, _ := os.ReadFile("internal/codes/codes.go")
	docs, _ := os.ReadFile("../docs/diagnostics.md")
	codes := regexp.MustCompile(`"([EW]\d+)"`).FindAllSubmatch(source, -1)
	if len(codes) == 0 {
		t.Fatal("found no code")
	}
	for _, match := range codes {
		code := string(match[1])
		if !strings.Contains(string(docs), "| "+code+" |") {
			t.Errorf("%s is not in the docs", code)
		}
		// The files that reach E203 are too many to write out: see TestIncludeLimits.
		if _, err := os.Stat("testdata/diagnostics/" + code + ".txtar"); err != nil && code != "E203" {
			t.Errorf("%s has no snapshot", code)
		}
	}
}

func TestIncludeLimits(t *testing.T) {
	for _, c := range []struct {
		name, line string
		files      int
		want       string
	}{
		{"deep", "> Include: m%d.catala_en\n", 150, `error[E203]: files include each other more than 100 levels deep
  ┌─ m100.catala_en:1:1
1 │ > Include: m101.catala_en
  │ ^^^^^^^^^^^^^^^^^^^^^^^^^
`},
		{"doubling", "> Include: m%[1]d.catala_en\n> Include: m%[1]d.catala_en\n", 60, "error[E203]: a module can include at most 2000 files\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			files := map[string]string{fmt.Sprintf("m%d.catala_en", c.files): "The end.\n"}
			for i := range c.files {
				files[fmt.Sprintf("m%d.catala_en", i)] = fmt.Sprintf(c.line, i+1)
			}
			_, diags := session(files).Load("m0.catala_en")
			if got := render(diags); len(diags) != 1 || !strings.HasPrefix(got, c.want) {
				t.Errorf("got:\n%s\nwant:\n%s", got, c.want)
			}
		})
	}
}
