// Package ocaml prints the closed lambda IR as a dune library.
//
// OCaml is an expression language with the IR's own data types, so the code is printed as it
// is, and callers build the very values that it computes on: a structure is a record, an
// enumeration a variant, a list an array. Each declared type is the type t of a module of its
// own, and fields and cases are always qualified, so no two can be confused.
//
// Beside the runtime, a library has five modules: Types, Sites (the places that a run can
// report), Codec (JSON), Law (the functions) and the public one, which alone has an interface.
package ocaml

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"catala/backends"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

type backend struct{}

// New gives the backend "ocaml".
func New() backends.Engine { return backend{} }

func (backend) Name() string { return "ocaml" }

func (backend) Options() []backends.Option {
	return []backends.Option{
		{Key: "package", Kind: backends.String, Help: "the name of the opam package and of its library; the target's name by default"},
		{Key: "version", Kind: backends.String, Help: "the version of the package; " + defaultVersion + " by default"},
		{Key: "trace", Kind: backends.Bool, Help: "add functions that also give the trace of a run"},
	}
}

func (b backend) Needs(options backends.Options) backends.Needs {
	return backends.Needs{Trace: options.Bool("trace"), Externals: b.Name()}
}

func (backend) Generate(request *backends.Request) ([]backends.File, error) {
	pkg, err := readOptions(request)
	if err != nil {
		return nil, err
	}
	g, err := newGenerator(request, capitalise(pkg.Library))
	if err != nil {
		return nil, err
	}
	// The public module comes first: it asks for codecs that the other modules must then hold.
	public := []backends.File{
		{Path: pkg.Library + ".ml", Content: g.implementation()},
		{Path: pkg.Library + ".mli", Content: g.signature()},
	}
	modules := g.modules()
	files, err := g.packaging(pkg)
	if err != nil {
		return nil, err
	}
	before, after := runtimeFiles()
	files = append(files, under("src/", append(public, modules...))...)
	return append(files, under("src/runtime/", append(before, after...))...), nil
}

func under(folder string, files []backends.File) []backends.File {
	for i := range files {
		files[i].Path = folder + files[i].Path
	}
	return files
}

// generator holds what the modules of one library share.
type generator struct {
	program   *ir.Program
	externals map[string][]byte
	*naming
	codec *codec
	sites *sites
	// large is set if some function needs ocamlopt's quicker register allocator. The one that
	// fills in a file's modules, one for each type, is among them.
	large bool
}

// newGenerator is given the name of the public module.
func newGenerator(request *backends.Request, library string) (*generator, error) {
	for _, module := range request.Program.Externals {
		if _, ok := request.Externals[module.Name]; !ok {
			return nil, fmt.Errorf("the external module %s has no implementation in OCaml", module.Name)
		}
	}
	n := nameProgram(request.Program, library)
	return &generator{
		program: request.Program, externals: request.Externals, naming: n, codec: newCodec(n.inner), sites: newSites(),
		large: len(n.declared) > manyTypes,
	}, nil
}

// modules gives the private modules, each after those that it uses. Sites is the first.
func (g *generator) modules() []backends.File {
	law := g.law()
	files := []backends.File{{Path: "sites.ml", Content: g.sites.module()}}
	return append(append(files, g.externalModules()...),
		backends.File{Path: "types.ml", Content: g.typesModule()},
		backends.File{Path: "codec.ml", Content: g.codec.module()},
		backends.File{Path: "law.ml", Content: law})
}

const defaultVersion = "0.1.0"

// opamPackage is the backend's options, checked.
type opamPackage struct{ Name, Library, Version string }

func readOptions(request *backends.Request) (opamPackage, error) {
	fallback := strings.ToLower(names.ASCII(request.Target))
	if isTakenLibrary(fallback) {
		fallback += "_law"
	}
	name := request.Options.String("package", fallback)
	pkg := opamPackage{name, strings.ReplaceAll(name, "-", "_"), request.Options.String("version", defaultVersion)}
	var faults []error
	refuse := func(key, value, problem, hint string) {
		faults = append(faults, &backends.OptionError{Path: []string{key}, Message: fmt.Sprintf("%q %s", value, problem), Hint: hint})
	}
	if !regexp.MustCompile(`^[a-z][a-z0-9_-]*$`).MatchString(name) {
		refuse("package", name, "cannot name an OCaml library", "Use lower-case letters, digits, `_` and `-`, and start with a letter.")
	} else if isTakenLibrary(pkg.Library) {
		refuse("package", name, "is a name that OCaml or the generated code uses", fmt.Sprintf("Try %q.", name+"_law"))
	}
	if !regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._+~-]*$`).MatchString(pkg.Version) {
		refuse("version", pkg.Version, "is not a version that opam accepts", `Write it like "1.2.0".`)
	}
	return pkg, errors.Join(faults...)
}
