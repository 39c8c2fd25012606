package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
	"golang.org/x/text/unicode/norm"

	"catala/diag"
	"catala/frontend/scopelang"
	"catala/internal/engine"
	"catala/internal/outline"
	"catala/middle"
	"catala/project"
)

// openProject finds the project of a command's first argument, or of the current folder.
func openProject(c *cli.Context) (*project.Project, error) {
	return project.Open(c.Args().First(), project.Options{Include: c.StringSlice("include")})
}

// loaded is the file that a command works on.
type loaded struct {
	engine.Workspace
	module   *scopelang.Module
	warnings diag.List
}

// loadFile checks a command's FILE. With law, the session keeps the text of the law.
func loadFile(c *cli.Context, law bool) (*loaded, error) {
	file := c.Args().First()
	switch info, err := os.Stat(file); {
	case c.NArg() > 1:
		err := wrongCall("`catala %s` takes one file, and `%s` is a second", c.Command.Name, c.Args().Get(1))
		if !strings.Contains(c.Args().Get(1), ".catala_") {
			err = err.hint("a scope's name follows -s, and an input follows --input, in quotes")
		}
		return nil, err
	case file == "":
	case err != nil:
		return nil, unreadable(file, err)
	case info.IsDir():
		return nil, wrongCall("`%s` is a folder, where a Catala file is needed", file)
	}
	p, err := openProject(c)
	if err != nil {
		return nil, err
	}
	l := &loaded{Workspace: engine.Workspace{Project: p, Session: p.NewSession(law)}}
	if file == "" {
		if file, err = l.impliedFile(c.String("scope")); err != nil {
			return nil, err
		}
	}
	if l.module, l.warnings = l.Session.Load(filepath.ToSlash(file)); l.module == nil {
		return nil, shown(c, l.warnings)
	}
	l.warnings = shown(c, l.warnings)
	return l, nil
}

// shown is a list without what the flags hide.
func shown(c *cli.Context, list diag.List) diag.List {
	if c.Bool("disable-warnings") {
		return list.Errors()
	}
	return list
}

// impliedFile is the project's only file that declares a scope or, with no scope, its only file
// or module.
func (l *loaded) impliedFile(scope string) (string, error) {
	if l.Project.File == "" {
		return "", wrongCall("name a Catala file").hint("it can be left out only in a project, which has a catala.toml")
	}
	sources, err := l.Project.Sources()
	if err != nil {
		return "", err
	}
	name := norm.NFC.String(scope[strings.LastIndex(scope, ".")+1:])
	var found, broken []string
	roots := outline.Roots(new(outline.Outline).Add(sources...))
	for _, root := range roots {
		if !slices.ContainsFunc(outline.Parts(root), func(f *outline.File) bool { return strings.Contains(f.Text, name) }) {
			continue
		}
		if scope == "" {
			found = append(found, root.Path)
		} else if module, _ := l.Session.Load(root.Path); module == nil {
			broken = append(broken, root.Path)
		} else if _, err := engine.Choose(module, scope); err == nil {
			found = append(found, root.Path)
		}
	}
	if scope == "" {
		if modules := l.modulesAmong(found); len(modules) == 1 {
			return modules[0], nil
		}
	}
	switch {
	case len(found) == 1:
		return found[0], nil
	case len(found) > 1:
		return "", wrongCall("name a Catala file: it could be %s", diag.Either(found[:min(len(found), 5)]))
	case len(broken) > 0:
		return broken[0], nil // its errors say more than a missing scope would
	case scope == "":
		return "", wrongCall("the project has no Catala file")
	}
	return "", wrongCall("no file of the project declares a scope `%s`", scope).suggest(name, l.scopeNames(roots))
}

// modulesAmong keeps the files that are modules, and those whose errors hide whether they are.
func (l *loaded) modulesAmong(paths []string) []string {
	return slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		module, _ := l.Session.Load(path)
		return module != nil && module.Name == ""
	})
}

func (l *loaded) scopeNames(files []*outline.File) []string {
	var names []string
	for _, file := range files {
		if module, _ := l.Session.Load(file.Path); module != nil {
			for _, scope := range module.Scopes {
				names = append(names, scope.Name)
			}
		}
	}
	return names
}

// compileScope compiles the one scope that a command calls with JSON, as entry 0.
func compileScope(c *cli.Context, jsonOutput bool) (*engine.Program, error) {
	l, err := loadFile(c, false)
	if err != nil {
		return nil, err
	}
	scopes := l.module.PublicScopes()
	if c.IsSet("scope") || len(scopes) != 1 {
		if scopes, err = engine.Choose(l.module, c.String("scope")); err != nil {
			return nil, err
		}
		if !c.IsSet("scope") && len(l.module.Scopes) > 1 {
			return nil, wrongCall("%s has several scopes: choose one with -s", l.module.Path)
		}
	}
	program := l.Compile(scopes, compileOptions(c))
	return program, program.CheckJSON(0, jsonOutput)
}

func compileOptions(c *cli.Context) middle.Options {
	return middle.Options{
		NoOptimise:  c.Bool("no-optimise"),
		Interpreter: c.String("backend") == engine.Interpreter,
		Trace:       c.Bool("trace"),
		Debug:       c.Bool("debug"),
	}
}

// readInput reads --input: JSON itself, a file, or "-".
func readInput(c *cli.Context) (engine.Input, error) {
	given := c.String("input")
	if !c.IsSet("input") {
		return engine.Input{}, nil
	}
	if _, err := os.Stat(given); err != nil && (given == "" || strings.ContainsAny(given, `{["`)) {
		return engine.ParseInput("--input", []byte(given))
	}
	name, file, err := openInput(c, given)
	if err != nil {
		return engine.Input{}, err
	}
	defer func() { _ = file.Close() }()
	const maxInput = 1 << 30
	data, err := io.ReadAll(io.LimitReader(file, maxInput+1))
	if err != nil {
		return engine.Input{}, unreadable(name, err)
	}
	if len(data) > maxInput {
		return engine.Input{}, errors.New(name + " is larger than 1 GiB: `catala batch` reads inputs as a stream")
	}
	return engine.ParseInput(name, data)
}

// openInput opens a file, or the standard input for "-", and says what messages call it.
func openInput(c *cli.Context, path string) (name string, file io.ReadCloser, err error) {
	if path == "-" {
		return "standard input", io.NopCloser(c.App.Reader), nil
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return "", nil, wrongCall("`%s` is a folder, where a file is needed", path)
	}
	if file, err = os.Open(path); err != nil {
		return "", nil, unreadable(path, err)
	}
	return path, file, nil
}

// unreadable is a file of the command line that cannot be read.
func unreadable(path string, err error) error {
	if !errors.Is(err, fs.ErrNotExist) {
		if cause := (*fs.PathError)(nil); errors.As(err, &cause) {
			err = cause.Err
		}
		return wrongCall("cannot read `%s`: %v", path, err)
	}
	return wrongCall("there is no file `%s`", path).suggest(path, neighbours(path))
}

// neighbours lists the paths of what stands beside a path.
func neighbours(path string) []string {
	entries, _ := os.ReadDir(filepath.Dir(path))
	folder, _ := filepath.Split(path)
	var paths []string
	for _, entry := range entries {
		paths = append(paths, folder+entry.Name())
	}
	return paths
}
