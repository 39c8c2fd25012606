// Package openfisca writes a Python project whose reform plugs scopes into OpenFisca.
//
// The mapping in catala.toml is checked here against the law's types, and printed as data for an
// adapter in Python, which checks the rest against the country's system when the reform is applied.
//
//	__init__.py   the public names         law/        the package of the Python backend
//	_mapping.py   the mapping, as data     _adapter/   a copy of catala_openfisca
package openfisca

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"catala/backends"
	"catala/backends/python"
)

//go:embed catala_openfisca/*.py templates/*
var assets embed.FS

type backend struct{}

// New makes the OpenFisca backend.
func New() backends.Backend { return backend{} }

func (backend) Name() string { return "openfisca" }

func (backend) Options() []backends.Option {
	return []backends.Option{
		{Key: "variables", Kind: backends.Tables, Help: "the variables that the reform adds or replaces"},
		{Key: "input_prefix", Kind: backends.String, Help: "what starts the name of each new input variable"},
		{Key: "package", Kind: backends.String, Help: "the name to import; by default, the target's and _openfisca"},
		{Key: "version", Kind: backends.String, Help: "the version in pyproject.toml"},
	}
}

// Needs asks for the law's text, whose headings are the variables' references.
func (backend) Needs(options backends.Options) backends.Needs {
	needs := backends.Needs{Law: true, Externals: "python"}
	variables, _ := options["variables"].([]any)
	for _, variable := range variables {
		keys, _ := variable.(map[string]any)
		if scope, ok := keys["scope"].(string); ok && !slices.Contains(needs.Scopes, scope) {
			needs.Scopes = append(needs.Scopes, scope)
		}
	}
	return needs
}

func (backend) Generate(request *backends.Request) ([]backends.File, error) {
	project, err := python.NewProject(request.Target+"_openfisca", request.Options)
	law := python.NewPackage(request, project.Package+"/law")
	m := readMapping(request, law)
	if err = errors.Join(append(m.faults, err)...); err != nil {
		return nil, err
	}
	fill := strings.NewReplacer(append(m.tables(), "{package}", project.Package, "{version}", project.Version)...)
	template := func(name string) []byte { return []byte(fill.Replace(string(asset("templates/" + name)))) }
	files := []backends.File{
		{Path: "README.md", Content: template("README.md")},
		{Path: "pyproject.toml", Content: template("pyproject.toml.in")},
		{Path: project.Package + "/__init__.py", Content: template("init.py.in")},
		{Path: project.Package + "/_mapping.py", Content: m.module(request.Target)},
		{Path: project.Package + "/py.typed"},
	}
	adapter, _ := fs.Glob(assets, "catala_openfisca/*.py")
	for _, name := range adapter {
		// In the repository, the runtime is a package of its own, which lets mypy check the two together.
		content := bytes.ReplaceAll(asset(name), []byte("\nfrom catala_runtime"), []byte("\nfrom ..law._runtime"))
		files = append(files, backends.File{Path: project.Package + "/_adapter/" + path.Base(name), Content: content})
	}
	return append(files, law.Files...), nil
}

func asset(name string) []byte {
	content, err := assets.ReadFile(name)
	if err != nil {
		panic(fmt.Sprintf("openfisca: %v", err))
	}
	return content
}
