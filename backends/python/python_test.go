package python

import (
	"errors"
	"flag"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"catala/backends"
	"catala/internal/testprog"
	"catala/middle"
	"catala/middle/ir"
)

var update = flag.Bool("update", false, "rewrite the snapshots")

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// compile compiles a module of testdata.
func compile(t *testing.T, module string, options middle.Options) *ir.Program {
	t.Helper()
	paths, _ := filepath.Glob("testdata/*.catala_en")
	files := map[string]string{}
	for _, path := range paths {
		files[filepath.Base(path)] = read(t, path)
	}
	return testprog.CompileFiles(t, files, module+".catala_en", options)
}

func request(t *testing.T, target string, program *ir.Program) *backends.Request {
	t.Helper()
	tariff := []byte(read(t, "testdata/Tariff_external.py"))
	return &backends.Request{Target: target, Program: program, Externals: map[string][]byte{"Tariff": tariff}}
}

func generate(t *testing.T, request *backends.Request) []backends.File {
	t.Helper()
	files, err := New().Generate(request)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestSnapshot(t *testing.T) {
	files := append(generate(t, request(t, "family", compile(t, "Family", middle.Options{}))),
		New().ExternalTemplate(compile(t, "Shipping", middle.Options{}).Externals[0]))
	var got strings.Builder
	for _, file := range files {
		if !strings.Contains(file.Path, "_runtime/") {
			got.WriteString("-- " + file.Path + " --\n" + string(file.Content))
		}
	}
	const snapshot = "testdata/snapshot.txt"
	if *update {
		if err := os.WriteFile(snapshot, []byte(got.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got.String() != read(t, snapshot) {
		t.Errorf("the output has changed: run `go test ./backends/python -run Snapshot -update`, and review %s", snapshot)
	}
}

func TestEqualProgramsGiveEqualBytes(t *testing.T) {
	for _, module := range []string{"Family", "Awkward", "Shipping"} {
		first := generate(t, request(t, "law", compile(t, module, middle.Options{Trace: true})))
		second := generate(t, request(t, "law", compile(t, module, middle.Options{Trace: true})))
		if !reflect.DeepEqual(first, second) {
			t.Errorf("two builds of %s differ", module)
		}
	}
}

func TestDefaultPackage(t *testing.T) {
	for target, want := range map[string]string{
		"Aides à la mobilité": "aides_a_la_mobilite", "IncomeTax": "income_tax", "121 (b)": "x121_b",
		"calendar": "calendar_law", "class": "class_law", "": "x",
	} {
		if project, err := NewProject(target, nil); err != nil || project.Package != want {
			t.Errorf("the target %q gives the package %q and the error %v, want %q", target, project.Package, err, want)
		}
	}
}

func TestWrongOptions(t *testing.T) {
	for _, test := range []struct{ key, value string }{
		{"package", "my-law"}, {"package", "../law"}, {"package", "json"}, {"package", "import"}, {"package", ""},
		{"version", "latest"}, {"version", "1.0\"\nx = \"y"}, {"version", "1.0\n"},
	} {
		_, err := NewProject("law", backends.Options{test.key: test.value})
		if fault := (*backends.OptionError)(nil); !errors.As(err, &fault) || fault.Path[0] != test.key {
			t.Errorf("%s = %q gives the error %v", test.key, test.value, err)
		}
	}
	if _, err := NewProject("law", backends.Options{"package": "Law2", "version": "2026.1.0-rc.1"}); err != nil {
		t.Error(err)
	}
}

func TestFoldLeavesStringsWhole(t *testing.T) {
	got := strings.Join(fold(`x = call("a, (b \" or", first_argument or second_argument, [1, 2, 3])`, 30), "\n")
	want := `x = call(
    "a, (b \" or",
    first_argument or second_argument,
    [1, 2, 3]
)`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}
