package ocaml

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"catala/backends"
	"catala/internal/testenv"
	"catala/internal/testprog"
	"catala/middle"
)

func write(t *testing.T, dir string, files ...backends.File) {
	t.Helper()
	tree := fstest.MapFS{}
	for _, file := range files {
		tree[file.Path] = &fstest.MapFile{Data: file.Content}
	}
	if err := os.CopyFS(dir, tree); err != nil {
		t.Fatal(err)
	}
}

// run gives the standard output of a command, which must write no error and no warning.
func run(t *testing.T, dir, input string, words ...string) string {
	t.Helper()
	var complaints strings.Builder
	command := exec.Command(words[0], words[1:]...)
	command.Dir, command.Stdin, command.Stderr = dir, strings.NewReader(input), &complaints
	output, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v\n%.4000s", words[0], err, &complaints)
	}
	return string(output)
}

func repeat(count int, format string) string {
	var b strings.Builder
	for i := range count {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

func manyCases(t *testing.T) *backends.Request {
	source := "```catala\ndeclaration enumeration Code:\n" + repeat(300, "  -- C%d content integer\n") + `
declaration scope Pick:
  input code content Code
  output next content Code
scope Pick:
  definition next equals match code with pattern
    -- C0 content n : C299 content n
    -- C299 content n : C0 content (n + 299)
    -- anything : code
` + "```\n"
	return &backends.Request{Target: "cases", Program: testprog.Compile(t, source, middle.Options{})}
}

// TestLibraries builds an application, the libraries that it uses and the examples of their
// READMEs, all under dune's default warnings.
func TestLibraries(t *testing.T) {
	testenv.Need(t, "dune", "zarith")
	t.Parallel()
	dir := t.TempDir()
	if err := os.CopyFS(filepath.Join(dir, "app"), os.DirFS("testdata/app")); err != nil {
		t.Fatal(err)
	}
	write(t, dir, backends.File{Path: "dune-project", Content: []byte("(lang dune 2.9)\n")})

	traced := request(t, "tax", middle.Options{Trace: true})
	traced.Target, traced.Options = "traced_tax", backends.Options{"package": "traced-tax"}
	unwritten := request(t, "travel", middle.Options{NoOptimise: true, Trace: true})
	unwritten.Target, unwritten.Externals["Geo"] = "unwritten", New().ExternalTemplate(unwritten.Program.Externals[0]).Content
	requests := []*backends.Request{traced, unwritten, manyCases(t), request(t, "features", middle.Options{NoOptimise: true})}
	for _, name := range []string{"tax", "awkward", "travel"} {
		requests = append(requests, request(t, name, middle.Options{}))
	}
	targets := []string{"app/main.exe", "@unwritten/check", "@features/check", "tax/tax.install"}
	for _, r := range requests {
		files := generate(t, r)
		write(t, filepath.Join(dir, r.Target), files...)
		if r.Target == "tax" || r.Target == "awkward" {
			blocks := strings.Split(content(t, files, "README.md"), "```")
			write(t, filepath.Join(dir, "readme_"+r.Target),
				backends.File{Path: "dune", Content: []byte(strings.TrimPrefix(blocks[1], "dune"))},
				backends.File{Path: "main.ml", Content: []byte(strings.TrimPrefix(blocks[3], "ocaml"))})
			targets = append(targets, "readme_"+r.Target+"/main.exe")
		}
	}
	run(t, dir, "", append([]string{"dune", "build", "--display=quiet"}, targets...)...)
	run(t, dir, "", "./_build/default/app/main.exe")
	for _, name := range []string{"tax", "awkward"} {
		if got := run(t, dir, "", "./_build/default/readme_"+name+"/main.exe"); got != "The scope gave a result.\n" {
			t.Errorf("the example of %s printed %q", name, got)
		}
	}
}
