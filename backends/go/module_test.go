package gobackend_test

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"catala/backends"
	gobackend "catala/backends/go"
	"catala/middle"
)

var update = flag.Bool("update", false, "rewrite the snapshot")

func allowance(t *testing.T) []backends.File {
	return generate(t, &backends.Request{
		Target: "allowance", Program: compile(t, "allowance.catala_en", middle.Options{}),
		Options: backends.Options{"module": "example.org/allowance/v2"},
	})
}

func labels(t *testing.T, implementation []byte) *backends.Request {
	return &backends.Request{
		Target: "Étiquettes", Program: compile(t, "labels.catala_en", middle.Options{Trace: true}),
		Externals: map[string][]byte{"Text": implementation},
	}
}

func TestSnapshot(t *testing.T) {
	// Without the optimiser, so that only a change of this package or of lowering shows here.
	files := generate(t, &backends.Request{Target: "allowance", Program: compile(t, "allowance.catala_en", middle.Options{NoOptimise: true})})
	files = append(files, gobackend.New().ExternalTemplate(labels(t, nil).Program.Externals[0]))
	var archive txtar.Archive
	for _, file := range files {
		if !strings.HasPrefix(file.Path, "rt/") {
			archive.Files = append(archive.Files, txtar.File{Name: file.Path, Data: file.Content})
		}
	}
	got := txtar.Format(&archive)
	if *update {
		if err := os.WriteFile("testdata/snapshot.txtar", got, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if want := read(t, "snapshot.txtar"); !bytes.Equal(got, want) {
		t.Errorf("the output changed; if that is meant, run with -update: %s", firstDifference(got, want))
	}
}

func TestApplicationInstallsTwoModules(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	app := filepath.Join(dir, "app")
	write(t, app, backends.File{Path: "app_test.go", Content: read(t, "app/app_test.go")})
	run(t, app, "", "go", "mod", "init", "example.org/app")
	for module, files := range map[string][]backends.File{
		"example.org/allowance/v2": allowance(t),
		"catala.local/etiquettes":  generate(t, labels(t, read(t, "law/Text.go"))),
	} {
		folder := filepath.Base(module)
		write(t, filepath.Join(dir, folder), files...)
		run(t, app, "", "go", "mod", "edit", "-replace", module+"=../"+folder)
		run(t, app, "", "go", "get", module)
		run(t, app, "", "go", "vet", module+"/...")
	}
	run(t, app, "", "go", "test", ".")

	readme, err := os.ReadFile(filepath.Join(dir, "v2", "README.md"))
	if err != nil {
		t.Fatal(err)
	}
	write(t, app, backends.File{Path: "readme/main.go", Content: []byte(fenced(readme, "go"))})
	if got, want := run(t, app, "", "go", "run", "./readme"), "{Amount:0.00 ReviewMonths:[1 7]}\n"; got != want {
		t.Errorf("the README's example prints %q, want %q", got, want)
	}
}

func TestTemplateCompilesAsItIs(t *testing.T) {
	t.Parallel()
	request := labels(t, nil)
	request.Externals["Text"] = gobackend.New().ExternalTemplate(request.Program.Externals[0]).Content
	dir := t.TempDir()
	write(t, dir, generate(t, request)...)
	run(t, dir, "", "go", "vet", ".")
}

func TestFaultyImplementation(t *testing.T) {
	for source, want := range map[string]string{
		"package external\n\nfunc {":             "module Text: Text.go:3:6: expected",
		"package external\n\ntype Word struct{}": "Text.go does not declare Styled",
	} {
		if _, err := gobackend.New().Generate(labels(t, []byte(source))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestOptions(t *testing.T) {
	program := compile(t, "allowance.catala_en", middle.Options{})
	for _, wrong := range [][2]string{
		{"module", "a b"}, {"module", "x\nreplace y"}, {"module", "/x"}, {"module", "x/../y"}, {"module", ""},
		{"package", "func"}, {"package", "main"}, {"package", "a-b"},
	} {
		_, err := gobackend.New().Generate(&backends.Request{Target: "t", Program: program, Options: backends.Options{wrong[0]: wrong[1]}})
		var fault *backends.OptionError
		if !errors.As(err, &fault) || fault.Path[0] != wrong[0] {
			t.Errorf("%q gives %v", wrong, err)
		}
	}
	for target, want := range map[string]string{"go": "golaw", "121 */\n": "x121", "Aides-Été": "aidesete"} {
		files := generate(t, &backends.Request{Target: target, Program: program})
		if !bytes.Contains(files[0].Content, []byte("\npackage "+want+"\n")) {
			t.Errorf("the package of target %q is not %s:\n%.300s", target, want, files[0].Content)
		}
	}
}
