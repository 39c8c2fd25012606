// Package gobackend prints a program as a self-contained Go module.
//
// The statement form maps to Go almost line for line, and a value has one representation
// inside and outside the package, so a call converts nothing: it checks its input, runs, and
// recovers a failure. What a type needs beside its declaration (JSON, checks, copies) is a
// helper function, written the first time that some code asks for it.
package gobackend

import (
	"bytes"
	"errors"
	"go/token"
	"io/fs"
	"path"
	"regexp"
	"strconv"
	"strings"

	"catala/backends"
	"catala/backends/internal/names"
	"catala/runtimes"
)

const (
	goVersion = "1.21"
	// runtimeSource is the import path of the runtime in its own sources, and runtimeAlias in
	// a user's external module. Both become the path of the generated module's copy.
	runtimeSource = `rt "catala/runtimes/go"`
	runtimeAlias  = "catala/rt"
)

type backend struct{}

// New gives the backend named "go".
func New() backends.Engine { return backend{} }

func (backend) Name() string { return "go" }

func (backend) Options() []backends.Option {
	return []backends.Option{
		{Key: "module", Kind: backends.String, Help: "the module path; catala.local/ and the target's name by default"},
		{Key: "package", Kind: backends.String, Help: "the package name; the end of the module path by default"},
		{Key: "trace", Kind: backends.Bool, Help: "also generate functions that give a trace"},
	}
}

func (backend) Needs(options backends.Options) backends.Needs {
	return backends.Needs{Trace: options.Bool("trace"), Externals: "go"}
}

func (backend) Generate(request *backends.Request) ([]backends.File, error) {
	module, pkg, err := naming(request)
	if err != nil {
		return nil, err
	}
	g, err := newGenerator(request, module, pkg)
	if err != nil {
		return nil, err
	}
	readme := backends.File{Path: "README.md", Content: g.readme()}
	files, err := g.module("go")
	return append(files, readme), err
}

func (backend) Driver(request *backends.Request) (*backends.Driver, error) {
	// One module path for all drivers lets Go's build cache keep the compiled runtime.
	g, err := newGenerator(request, "catala.local/driver", "main")
	if err != nil {
		return nil, err
	}
	g.driverMain()
	files, err := g.module("go", "go/driver")
	const program = "driver.exe" // Windows needs the suffix, and others do not mind it
	return &backends.Driver{
		Files:   files,
		Build:   [][]string{{"go", "build", "-trimpath", "-buildvcs=false", "-gcflags=-dwarf=false", "-ldflags=-s -w", "-o", program, "."}},
		Run:     []string{"./" + program},
		Env:     []string{"GOWORK=off", "GOFLAGS=", "GOOS=", "GOARCH=", "GO111MODULE=on"},
		Install: "Go " + goVersion + " or later, from https://go.dev/dl/",
	}, err
}

// naming gives the module path and the package name.
func naming(request *backends.Request) (module, pkg string, err error) {
	module = request.Options.String("module", "catala.local/"+packageName(request.Target))
	last := path.Base(module)
	if major, ok := strings.CutPrefix(last, "v"); ok && last != module {
		if _, err := strconv.Atoi(major); err == nil {
			last = path.Base(path.Dir(module))
		}
	}
	pkg = request.Options.String("package", packageName(last))
	const element = `[A-Za-z0-9_~]([A-Za-z0-9._~-]*[A-Za-z0-9_~-])?`
	if !regexp.MustCompile(`^` + element + `(/` + element + `)*$`).MatchString(module) {
		err = &backends.OptionError{
			Path: []string{"module"}, Message: strconv.Quote(module) + " is not a Go module path",
			Hint: "Write one such as \"example.org/benefits\", in ASCII and with no space.",
		}
	}
	if !importable(pkg) {
		err = errors.Join(err, &backends.OptionError{
			Path: []string{"package"}, Message: strconv.Quote(pkg) + " cannot name a Go package that others import",
			Hint: "Write one word, such as \"benefits\", that is not a keyword of Go.",
		})
	}
	return module, pkg, err
}

func importable(pkg string) bool {
	return token.IsIdentifier(pkg) && pkg != "main" && pkg != "init" && pkg != "_" && pkg != "rt" && pkg != "documentation"
}

func packageName(text string) string {
	name := strings.ToLower(strings.ReplaceAll(names.ASCII(text), "_", ""))
	if !importable(name) || name == "internal" || name == "vendor" {
		return name + "law"
	}
	return name
}

// runtimeFiles copies a folder of the runtime to rt/.
func runtimeFiles(folder, runtime string) ([]backends.File, error) {
	entries, err := fs.ReadDir(runtimes.Go, folder)
	var files []backends.File
	for _, entry := range entries {
		if entry.IsDir() {
			continue
		}
		name := path.Join(folder, entry.Name())
		source, err := runtimes.Go.ReadFile(name)
		if err != nil {
			return nil, err
		}
		source = bytes.ReplaceAll(source, []byte("\r\n"), []byte("\n"))
		source = bytes.Replace(source, []byte(runtimeSource), []byte(strconv.Quote(runtime)), 1)
		files = append(files, backends.File{
			Path:    "rt" + strings.TrimPrefix(name, "go"),
			Content: append([]byte(generatedHeader+"\n\n"), source...),
		})
	}
	return files, err
}
