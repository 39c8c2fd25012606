package js

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"catala/backends"
	"catala/backends/internal/bundle"
	"catala/frontend"
	"catala/middle"
	"catala/middle/ir"
)

var update = flag.Bool("update", false, "rewrite the snapshots")

// request compiles every scope of a file of testdata.
func request(t *testing.T, name string, options middle.Options) *backends.Request {
	t.Helper()
	module, diags := frontend.NewSession(frontend.Config{FS: os.DirFS("testdata")}).Load(name + ".catala_en")
	if module == nil {
		t.Fatal(diags)
	}
	return &backends.Request{
		Target: name, Program: middle.Compile(module.Scopes, options), Options: backends.Options{},
		Externals: map[string][]byte{"Codes": read(t, "testdata/Codes.js")},
	}
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func generated(t *testing.T, r *backends.Request) []backends.File {
	t.Helper()
	files, err := New().Generate(r)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func fileNamed(t *testing.T, files []backends.File, path string) []byte {
	t.Helper()
	i := slices.IndexFunc(files, func(f backends.File) bool { return f.Path == path })
	if i < 0 {
		t.Fatalf("no file %s", path)
	}
	return files[i].Content
}

func writeFiles(t *testing.T, dir string, files ...backends.File) {
	t.Helper()
	for _, file := range files {
		path := filepath.Join(dir, file.Path)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, file.Content, 0o644)); err != nil {
			t.Fatal(err)
		}
	}
}

func run(t *testing.T, dir, input string, command ...string) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stderr = dir, strings.NewReader(input), &stderr
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", strings.Join(command, " "), err, output, &stderr)
	}
	return string(output)
}

func TestSnapshots(t *testing.T) {
	files := generated(t, request(t, "tax", middle.Options{NoOptimise: true}))
	files = append(files, New().ExternalTemplate(request(t, "postal", middle.Options{}).Program.Externals[0]))
	for _, name := range []string{"index.js", "index.d.ts", "package.json", "README.md", "Codes.js"} {
		got := bytes.TrimSuffix(fileNamed(t, files, name), []byte(runtimeFile("js/api.d.ts")))
		snapshot := backends.File{Path: "testdata/snapshots/" + name + ".golden", Content: got}
		if *update {
			writeFiles(t, ".", snapshot)
		}
		if !bytes.Equal(got, read(t, snapshot.Path)) {
			t.Errorf("%s differs from its snapshot, which -update rewrites:\n%s", name, got)
		}
	}
}

func TestOutputIsReproducible(t *testing.T) {
	first, second := generated(t, request(t, "postal", middle.Options{})), generated(t, request(t, "postal", middle.Options{}))
	here, _ := os.Getwd()
	for i, file := range first {
		if file.Path != second[i].Path || !bytes.Equal(file.Content, second[i].Content) {
			t.Errorf("%s differs between two builds", file.Path)
		}
		if bytes.Contains(file.Content, []byte(here)) {
			t.Errorf("%s holds an absolute path", file.Path)
		}
	}
}

func TestRuntimeNamesAreUnique(t *testing.T) {
	declared := slices.Sorted(slices.Values(linkedRuntime().declared))
	if unique := slices.Compact(slices.Clone(declared)); len(declared) < 100 || len(unique) != len(declared) {
		t.Errorf("the modules of the runtime share a name, or some were missed: %v", declared)
	}
}

func TestBundlerDropsUnusedScopes(t *testing.T) {
	module, err := Sources(request(t, "tax", middle.Options{}))
	if err != nil {
		t.Fatal(err)
	}
	bundled := func(entry string) string {
		main := backends.File{Path: "main.js", Content: []byte(entry)}
		script, err := bundle.Build(append(module.Files, main), main.Path, bundle.Minified())
		if err != nil {
			t.Fatal(err)
		}
		return string(script)
	}
	script := bundled(`import { ` + module.Exports[1].Typed + ` as f } from "./index.js"; console.log(f({ windows: 2 }));`)
	if !strings.Contains(script, "Window duty") {
		t.Errorf("the scope that is used is missing:\n%s", script)
	}
	for _, unused := range []string{"Article", "birth_date", "Joint", "not valid JSON", "month reached"} {
		if strings.Contains(script, unused) {
			t.Errorf("the bundle holds %q", unused)
		}
	}
	if script := bundled(`import "./index.js";`); len(script) > 20 {
		t.Errorf("loading the package has effects:\n%s", script)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	for _, file := range generated(t, request(t, "values", middle.Options{Trace: true})) {
		for line := range strings.Lines(string(file.Content)) {
			inComment := strings.HasPrefix(strings.TrimSpace(line), "/") || strings.HasPrefix(line, " *")
			if strings.Contains(line, "</script") || strings.Contains(line, "<!--") || strings.Contains(line, "\u2028") ||
				inComment && (strings.Contains(line, "@license") || strings.Contains(line, "@__PURE__") || strings.Contains(line, "//#")) {
				t.Errorf("%s: %.200q", file.Path, line)
			}
		}
	}
	if got := comment("/*/ **// x"); strings.Contains(got, "*/") {
		t.Errorf("comment gave %q", got)
	}
}

func TestPublicNamesAreStable(t *testing.T) {
	entry := func(module, name string) *ir.Entry {
		return &ir.Entry{Module: module, Name: name, Input: &ir.Type{Kind: ir.Struct}, Output: &ir.Type{Kind: ir.Struct}}
	}
	program := &ir.Program{Entries: []*ir.Entry{
		entry("A", "Tax"), entry("B", "Tax"), entry("A", "TAX"), entry("A", "Default"), entry("Aide_été", "Âge'"),
	}}
	var got []string
	for _, exports := range nameEntries(program) {
		got = append(got, exports.Typed)
	}
	if want := []string{"tax", "bTax", "aTax", "aDefault", "âgePrime"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestOptions(t *testing.T) {
	for target, want := range map[string]string{"Aides à l'été": "aides-a-l-ete", "fs": "fs-law", "121": "121", "§": "law"} {
		if id, err := identify(&backends.Request{Target: target}); err != nil || id.name != want {
			t.Errorf("target %q: got %q, %v; want %q", target, id.name, err, want)
		}
	}
	for _, wrong := range [][2]string{{"package", "Tax"}, {"package", "../x"}, {"package", "path"}, {"version", "1.0"}, {"version", "1.0.0\n"}} {
		_, err := identify(&backends.Request{Target: "tax", Options: backends.Options{wrong[0]: wrong[1]}})
		if fault := (*backends.OptionError)(nil); !errors.As(err, &fault) || fault.Path[0] != wrong[0] {
			t.Errorf("%s = %q: got %v", wrong[0], wrong[1], err)
		}
	}
}

func TestFaultsOfAnImplementation(t *testing.T) {
	r := request(t, "postal", middle.Options{})
	good := string(r.Externals["Codes"])
	for source, want := range map[string]string{
		"export const x = ;":                      "Codes.js:1:18: ",
		strings.ReplaceAll(good, "last", "first"): `No matching export in "Codes.js" for import "last"`,
		`import "./table.js";` + good:             `Codes.js:1:8: cannot import "./table.js"`,
	} {
		r.Externals["Codes"] = []byte(source)
		if _, err := New().Generate(r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	r.Externals["Codes"] = New().ExternalTemplate(r.Program.Externals[0]).Content
	generated(t, r)
}
