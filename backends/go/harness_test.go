package gobackend_test

import (
	"bytes"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"catala/backends"
	gobackend "catala/backends/go"
	"catala/internal/testprog"
	"catala/middle"
	"catala/middle/ir"
)

func read(t *testing.T, name string) []byte {
	t.Helper()
	content, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return content
}

// compile compiles a file of testdata/law, which may use the modules there.
func compile(t *testing.T, name string, options middle.Options) *ir.Program {
	t.Helper()
	files := map[string]string{}
	for _, file := range []string{name, "text.catala_en", "awkward.catala_en"} {
		files[file] = string(read(t, "law/"+file))
	}
	return testprog.CompileFiles(t, files, name, options)
}

func generate(t *testing.T, request *backends.Request) []backends.File {
	t.Helper()
	files, err := gobackend.New().Generate(request)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// write saves generated files in dir, and checks that gofmt would change none of them.
func write(t *testing.T, dir string, files ...backends.File) {
	t.Helper()
	for _, file := range files {
		if strings.HasSuffix(file.Path, ".go") {
			if formatted, err := format.Source(file.Content); !bytes.Equal(formatted, file.Content) {
				t.Errorf("%s is not as gofmt leaves it (%v): %s", file.Path, err, firstDifference(file.Content, formatted))
			}
		}
		name := filepath.Join(dir, file.Path)
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, file.Content, 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func firstDifference(got, want []byte) string {
	gotLines, wantLines := strings.Split(string(got)+"\n<end>", "\n"), strings.Split(string(want)+"\n<end>", "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			return "\n got " + gotLines[i] + "\nwant " + wantLines[i]
		}
	}
	return ""
}

// run runs a command in dir, offline, and gives its standard output.
func run(t *testing.T, dir, input string, command ...string) string {
	t.Helper()
	var messages bytes.Buffer
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stderr = dir, strings.NewReader(input), &messages
	cmd.Env = append(cmd.Environ(), "GOPROXY=off", "GOWORK=off", "GOFLAGS=-trimpath")
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v: %v\n%s%s", command, err, output, &messages)
	}
	return string(output)
}
