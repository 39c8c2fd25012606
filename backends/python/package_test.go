package python

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"catala/backends"
	"catala/internal/testenv"
	"catala/middle"
)

func write(t *testing.T, dir string, files ...backends.File) {
	t.Helper()
	for _, file := range files {
		path := filepath.Join(dir, file.Path)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, file.Content, 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// run runs a command in dir, with packages as its PYTHONPATH, and gives its standard output.
func run(t *testing.T, dir, packages, input string, command ...string) string {
	t.Helper()
	var stderr strings.Builder
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stderr = dir, strings.NewReader(input), &stderr
	cmd.Env = append(os.Environ(), "PYTHONPATH="+packages, "PYTHONUTF8=1", "SPARK_LOCAL_IP=127.0.0.1", "PATH="+testenv.Path())
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%.3000s", strings.Join(command, " "), err, output, &stderr)
	}
	return string(output)
}

// packages writes, side by side, the packages that the tests in Python import.
func packages(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	shipping := compile(t, "Shipping", middle.Options{})
	for name, r := range map[string]*backends.Request{
		"family":        request(t, "", compile(t, "Family", middle.Options{})),
		"traced":        request(t, "", compile(t, "Family", middle.Options{Trace: true})),
		"awkward":       request(t, "", compile(t, "Awkward", middle.Options{NoOptimise: true})),
		"shipping":      request(t, "", shipping),
		"unimplemented": {Program: shipping},
	} {
		// These programs are simple enough for mypy to check the law's bodies too.
		for _, file := range NewPackage(r, name).Files {
			file.Content = bytes.Replace(file.Content, []byte(trustedBodies), nil, 1)
			write(t, dir, file)
		}
	}
	return dir
}

// documented gives the Python listings of a page.
func documented(t *testing.T, path string) []string {
	t.Helper()
	listings := regexp.MustCompile("(?s)```python\n(.*?)```").FindAllStringSubmatch(read(t, path), -1)
	return each(listings, func(match []string) string { return match[1] })
}

func TestPackages(t *testing.T) {
	python := testenv.Python(t, "pytest")
	dir := packages(t)
	pytest := func(t *testing.T, files ...string) {
		t.Helper()
		run(t, "tests", dir, "", append([]string{python, "-B", "-m", "pytest", "-q", "-p", "no:cacheprovider"}, files...)...)
	}
	listings := append(documented(t, "../../docs/python.md"), documented(t, "../../docs/populations.md")...)

	t.Run("calls", func(t *testing.T) {
		pytest(t, "-W", "error", "test_typed.py", "test_names.py", "test_externals.py")
		if got := run(t, dir, dir, listings[0], python); got != "123.46\n" {
			t.Errorf("the manual's call prints %q", got)
		}
	})
	t.Run("types", func(t *testing.T) {
		run(t, dir, "", "", testenv.Tool(t, "mypy"), "--strict", "--python-version=3.10", ".")
	})
	t.Run("columns", func(t *testing.T) {
		testenv.Need(t, "python:pyarrow", "python:pandas")
		t.Setenv("CATALA", testenv.Catala(t))
		pytest(t, "test_columns.py", "test_batch.py")
		if got := run(t, dir, dir, listings[1], python); got != "123.46 1\n" {
			t.Errorf("the manual's table prints %q", got)
		}
	})
	t.Run("spark", func(t *testing.T) {
		testenv.Need(t, "java", "python:pyspark", "python:pyarrow", "python:pandas")
		t.Setenv("CATALA", testenv.Catala(t))
		pytest(t, "test_spark.py")
	})
	t.Run("spark-submit", func(t *testing.T) {
		testenv.Need(t, "java", "python:pyspark", "python:pyarrow", "python:pandas")
		job := t.TempDir()
		write(t, job, backends.File{Path: "job.py", Content: []byte(listings[2])})
		run(t, dir, "", "", python, "-m", "zipfile", "-c", filepath.Join(job, "family.zip"), "family")
		run(t, job, dir, listings[1]+`families.to_parquet("families.parquet")`, python)
		run(t, job, "", "", testenv.Tool(t, "spark-submit"), "--master", "local[1]", "--conf", "spark.ui.enabled=false",
			"--py-files", "family.zip", "job.py", "families.parquet", "results")
		const show = `import pandas; print(pandas.read_parquet("results")["amount"].tolist())`
		if got := run(t, job, "", show, python); got != "[Decimal('123.46'), None]\n" {
			t.Errorf("the manual's job gives %s", got)
		}
	})
}

func TestTwoInstalledPackagesInOneApplication(t *testing.T) {
	python, mypy := testenv.Python(t, "ensurepip", "flit_core"), testenv.Tool(t, "mypy")
	dir := filepath.Join(t.TempDir(), "été 2026")
	write(t, filepath.Join(dir, "one"), generate(t, request(t, "family", compile(t, "Family", middle.Options{})))...)
	write(t, filepath.Join(dir, "two"), generate(t, request(t, "shipping", compile(t, "Shipping", middle.Options{})))...)
	write(t, dir, backends.File{Path: "caller.py", Content: []byte(read(t, "testdata/caller.py"))})

	run(t, dir, "", "", python, "-m", "venv", "venv")
	installed := filepath.Join(dir, "venv", "bin", "python")
	// pip is lent the build tool, so that the test needs no network.
	run(t, dir, "", "import flit_core, shutil; shutil.copytree(flit_core.__path__[0], 'tools/flit_core')", python)
	run(t, dir, filepath.Join(dir, "tools"), "", installed, "-m", "pip", "install", "--no-index", "--no-build-isolation", "./one", "./two")
	if got := run(t, dir, "", "", installed, "caller.py"); got != "loaded\n923.46\nNoValue Article 1\n4.50 75002\n" {
		t.Errorf("the caller prints %q", got)
	}
	run(t, dir, "", "", mypy, "--strict", "--python-executable", installed, "caller.py")
	example := documented(t, filepath.Join(dir, "one", "README.md"))[0]
	if got := run(t, dir, "", example, installed); !strings.HasPrefix(got, "Allowance(rate=Fraction(1, 10)") {
		t.Errorf("the README's call prints %q", got)
	}
}

func TestPackageInsideAnother(t *testing.T) {
	python, dir := testenv.Python(t), t.TempDir()
	program := compile(t, "Awkward", middle.Options{})
	pkg := NewPackage(request(t, "", program), "outer/law")
	write(t, dir, append(pkg.Files, backends.File{Path: "outer/__init__.py"})...)
	entry := program.Entries[len(program.Entries)-1]
	script := fmt.Sprintf("from outer import law; print(law.%s(law.%s(%s=7)).%s, %s)", pkg.Function(entry),
		pkg.Type(entry.Input), pkg.Member(entry.Input, 0), pkg.Member(entry.Output, 0), Quote(`"\`))
	if got := run(t, dir, dir, script, python); got != "7 \"\\\n" {
		t.Errorf("%s prints %q", script, got)
	}
}
