// Package python prints a program as a typed Python package.
//
// A value has two forms. The law computes on the cheap one: ints, strings, tuples and
// classes with slots. Callers meet the public one: Decimal, Fraction, date, dataclasses and
// enums. For each type that crosses, _schema.py builds a description from the runtime's
// parts, which converts between the two forms, JSON and table cells.
//
//	__init__.py   the public names           _law.py      the functions of the law
//	_scopes.py    the functions of entries   _structs.py  its structures
//	_types.py     the public types           _sites.py    the places that it can report
//	_schema.py    the conversions            _runtime/    a copy of runtimes/python
//	_externals/   the user's implementations
//
// Every import is relative, so the package works under any name and inside another.
package python

import (
	"path"

	"catala/backends"
	"catala/middle/ir"
	"catala/runtimes"
)

const backendName = "python"

type backend struct{}

// New makes the Python backend.
func New() backends.Engine { return backend{} }

func (backend) Name() string { return backendName }

func (backend) Options() []backends.Option {
	return []backends.Option{
		{Key: "package", Kind: backends.String, Help: "the name to import; by default, the target's"},
		{Key: "version", Kind: backends.String, Help: "the version in pyproject.toml; by default, " + defaultVersion},
		{Key: "trace", Kind: backends.Bool, Help: "also generate functions that give a trace"},
	}
}

func (backend) Needs(options backends.Options) backends.Needs {
	return backends.Needs{Trace: options.Bool("trace"), Externals: backendName}
}

func (backend) Generate(request *backends.Request) ([]backends.File, error) {
	project, err := NewProject(request.Target, request.Options)
	if err != nil {
		return nil, err
	}
	pkg := NewPackage(request, project.Package)
	return append([]backends.File{project.manifest(), project.readme(request.Program, pkg.api)}, pkg.Files...), nil
}

func (backend) Driver(request *backends.Request) (*backends.Driver, error) {
	// driver.py imports the package by this name.
	files := NewPackage(request, "catala_program").Files
	return &backends.Driver{
		Files:   append(files, backends.File{Path: "driver.py", Content: runtimes.PythonDriver()}),
		Run:     []string{"python3", "driver.py"},
		Install: "Python 3.10 or later, as `python3` (on Debian: apt install python3)",
	}, nil
}

func (backend) ExternalTemplate(module *ir.ExternalModule) backends.File {
	return backends.File{Path: module.Name + "_external.py", Content: newExternal(module).template()}
}

// Package is the importable folder of a program, without the project around it. Another
// backend can place it inside its own, and write code against its public names.
type Package struct {
	Files []backends.File
	api   *publicNames
}

// NewPackage generates the package in folder, a relative path with slashes. It reads the
// request's Program and Externals.
func NewPackage(request *backends.Request, folder string) *Package {
	g := newGenerator(request.Program)
	// The law and the entries go first: they decide which types the schema describes.
	files := []backends.File{
		{Path: "_law.py", Content: g.lawFile()},
		{Path: "_scopes.py", Content: g.scopesFile()},
		{Path: "__init__.py", Content: g.initFile()},
		{Path: "_schema.py", Content: g.schemaFile()},
		{Path: "_sites.py", Content: g.sitesFile()},
		{Path: "_structs.py", Content: g.structsFile()},
		{Path: "_types.py", Content: g.typesFile()},
		{Path: "py.typed"},
	}
	files = append(files, g.externalFiles(request.Externals)...)
	for name, content := range runtimes.PythonFiles() {
		files = append(files, backends.File{Path: "_runtime/" + name, Content: content})
	}
	for i := range files {
		files[i].Path = path.Join(folder, files[i].Path)
	}
	return &Package{Files: files, api: g.api}
}

// Function is the name of an entry's typed function.
func (p *Package) Function(entry *ir.Entry) string { return p.api.entries[entry].typed }

// TracedFunction is the name of its traced variant, which exists if the program is traced.
func (p *Package) TracedFunction(entry *ir.Entry) string { return p.api.entries[entry].traced }

// Type is the name of a Struct, Enum or External type in the input or output of an entry.
func (p *Package) Type(t *ir.Type) string { return p.api.types[t] }

// Member is the name of a field of a Struct or of a member of a plain Enum. For another
// Enum, it is the name of the case's class in the package.
func (p *Package) Member(t *ir.Type, index int) string {
	if cases, ok := p.api.cases[t]; ok {
		return cases[index]
	}
	return memberNames(t)[index]
}

// Quote makes any text a Python string literal.
func Quote(text string) string { return quote(text) }
