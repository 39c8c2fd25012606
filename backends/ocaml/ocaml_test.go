package ocaml

import (
	"errors"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"catala/backends"
	"catala/internal/testprog"
	"catala/middle"
)

var update = flag.Bool("update", false, "rewrite testdata/snapshot")

func read(t *testing.T, path ...string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// request compiles testdata/NAME.catala_en, for a target of that name.
func request(t *testing.T, name string, options middle.Options) *backends.Request {
	t.Helper()
	files := map[string]string{}
	for _, file := range []string{name, "other", "geo"} {
		files[file+".catala_en"] = read(t, "testdata", file+".catala_en")
	}
	return &backends.Request{
		Target:    name,
		Program:   testprog.CompileFiles(t, files, name+".catala_en", options),
		Externals: map[string][]byte{"Geo": []byte(read(t, "testdata", "geo.ml"))},
	}
}

func generate(t *testing.T, r *backends.Request) []backends.File {
	t.Helper()
	files, err := New().Generate(r)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func content(t *testing.T, files []backends.File, path string) string {
	t.Helper()
	at := slices.IndexFunc(files, func(f backends.File) bool { return f.Path == path })
	if at < 0 {
		t.Fatalf("there is no file %s", path)
	}
	return string(files[at].Content)
}

func TestSnapshots(t *testing.T) {
	// Without the optimiser, so that only a change to this package changes the code.
	files := generate(t, request(t, "tax", middle.Options{NoOptimise: true}))
	template := New().ExternalTemplate(request(t, "travel", middle.Options{}).Program.Externals[0])
	files = append(files, template)
	for _, path := range []string{"README.md", "tax.opam", "src/tax.mli", "src/law.ml", "src/codec.ml", "geo.ml"} {
		got, snapshot := content(t, files, path), filepath.Join("testdata", "snapshot", filepath.Base(path)+".txt")
		if *update {
			if err := os.WriteFile(snapshot, []byte(got), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if got != read(t, snapshot) {
			t.Errorf("%s differs from %s (-update rewrites it):\n%s", path, snapshot, got)
		}
	}
}

func TestInterfaceIgnoresTheOptimiser(t *testing.T) {
	signature := func(options middle.Options) string {
		return content(t, generate(t, request(t, "awkward", options)), "src/awkward.mli")
	}
	if with, without := signature(middle.Options{}), signature(middle.Options{NoOptimise: true}); with != without {
		t.Errorf("with the optimiser:\n%s\nwithout it:\n%s", with, without)
	}
}

func TestPackageNames(t *testing.T) {
	r := request(t, "tax", middle.Options{})
	for target, want := range map[string]string{"Aides au logement é": "aides_au_logement_e", "list": "list_law", "2024": "x2024", "money": "money_law"} {
		r.Target = target
		content(t, generate(t, r), want+".opam")
	}
	r.Options = backends.Options{"package": "my-tax", "version": "2.0~beta"}
	files := generate(t, r)
	content(t, files, "src/my_tax.mli")
	if opam := content(t, files, "my-tax.opam"); !strings.Contains(opam, `version: "2.0~beta"`) {
		t.Errorf("got %s", opam)
	}
}

func TestWrongOptions(t *testing.T) {
	r := request(t, "tax", middle.Options{})
	for _, option := range [][2]string{
		{"package", ""}, {"package", "Tax"}, {"package", "../tax"}, {"package", "zarith"}, {"package", "geo-types"},
		{"version", ""}, {"version", `1" build: [`},
	} {
		r.Options = backends.Options{option[0]: option[1]}
		var fault *backends.OptionError
		if _, err := New().Generate(r); !errors.As(err, &fault) || fault.Path[0] != option[0] {
			t.Errorf("%q: got %v", option, err)
		}
	}
}

func TestMissingImplementation(t *testing.T) {
	r := request(t, "travel", middle.Options{})
	r.Externals = nil
	if _, err := New().Generate(r); err == nil || !strings.Contains(err.Error(), "Geo") {
		t.Errorf("got %v", err)
	}
}
