// Package testenv finds the tools that tests need beside Go.
//
// A test that lacks one is skipped and says why, so that `go test ./...` passes with Go
// alone. With CATALA_TEST_ALL=1, which `make test` sets, it fails instead. Tools are looked
// for where `make tools` puts them, then on the PATH.
package testenv

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"
)

// Root is the absolute path of the repository.
func Root() string { return root() }

// start is the folder of the package under test, before any test leaves it.
var start, _ = os.Getwd()

var root = sync.OnceValue(func() string {
	for dir := start; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "internal", "testenv")); err == nil {
			return dir
		}
	}
	panic("testenv: tests must start inside the repository, not in " + start)
})

// Need stops the test unless each tool is there. A tool is a command, or one of "zarith"
// (OCaml's library), "openfisca" (its venv), "python:MODULE" and "node:PACKAGE".
func Need(t testing.TB, tools ...string) {
	t.Helper()
	for _, tool := range tools {
		if Has(tool) {
			continue
		}
		if os.Getenv("CATALA_TEST_ALL") == "1" {
			t.Fatalf("%s is missing: `make tools` installs it", tool)
		}
		t.Skipf("%s is missing: `make test` installs it and runs this test", tool)
	}
}

// NeedBackend is Need for what runs a backend's code.
func NeedBackend(t testing.TB, backend string) {
	t.Helper()
	Need(t, map[string][]string{"go": {"go"}, "js": {"node"}, "python": {"python3"}, "ocaml": {"ocamlfind", "zarith"}}[backend]...)
}

// Has reports whether a tool, named as for Need, is there.
func Has(tool string) bool {
	if module, ok := strings.CutPrefix(tool, "python:"); ok {
		const probe = "import importlib.util, sys; sys.exit(importlib.util.find_spec(sys.argv[1]) is None)"
		return exec.Command(find("python3"), "-c", probe, module).Run() == nil
	}
	if name, ok := strings.CutPrefix(tool, "node:"); ok {
		_, err := os.Stat(filepath.Join(NodeModules(), name))
		return err == nil && Has("node")
	}
	if tool == "openfisca" {
		_, err := exec.LookPath(filepath.Join(openFiscaDir(), "openfisca"))
		return err == nil
	}
	if tool == "zarith" {
		return exec.Command("ocamlfind", "query", "zarith").Run() == nil
	}
	return find(tool) != ""
}

// Tool is the path of a command that the test needs, such as "mypy", "tsc" or "dune".
func Tool(t testing.TB, name string) string {
	t.Helper()
	Need(t, name)
	return find(name)
}

// Python is the path of a Python that can import the given modules.
func Python(t testing.TB, modules ...string) string {
	t.Helper()
	python := Tool(t, "python3")
	for _, module := range modules {
		Need(t, "python:"+module)
	}
	return python
}

// OpenFisca is the path of a command, such as "python", of the venv that holds OpenFisca.
func OpenFisca(t testing.TB, name string) string {
	t.Helper()
	Need(t, "openfisca")
	return filepath.Join(openFiscaDir(), name)
}

func openFiscaDir() string { return filepath.Join(Root(), ".tools", "openfisca", "bin") }

// NodeModules is the folder of the packages of tools/package.json.
func NodeModules() string { return filepath.Join(Root(), "tools", "node_modules") }

// Path is the PATH with the project's own tools first.
func Path() string {
	return strings.Join(append(localDirs(), os.Getenv("PATH")), string(os.PathListSeparator))
}

func localDirs() []string {
	return []string{filepath.Join(Root(), ".tools", "venv", "bin"), filepath.Join(NodeModules(), ".bin")}
}

func find(name string) string {
	for _, dir := range localDirs() {
		if path, err := exec.LookPath(filepath.Join(dir, name)); err == nil {
			return path
		}
	}
	path, _ := exec.LookPath(name)
	return path
}

// Catala is the path of a catala binary built from this checkout, once for each test process.
func Catala(t testing.TB) string {
	t.Helper()
	path, err := buildCatala()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

var buildCatala = sync.OnceValues(func() (string, error) {
	path := filepath.Join(Root(), "bin", "test", "catala")
	if runtime.GOOS == "windows" {
		path += ".exe"
	}
	// Packages are tested in parallel, and another may be running the file.
	fresh := fmt.Sprintf("%s.%d", path, os.Getpid())
	build := exec.Command("go", "build", "-o", fresh, "./cmd/catala")
	build.Dir = Root()
	if output, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("building catala: %w\n%s", err, output)
	}
	return path, os.Rename(fresh, path)
})
