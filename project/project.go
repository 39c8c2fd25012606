// Package project is where the compiler meets the disk.
//
// A project is the folder of a catala.toml or a clerk.toml. The compiler and the backends do
// no I/O: this package finds the sources, hands them over as a file system, and writes what
// comes back. Paths that it gives out have slashes and start from the current folder, as
// messages print them. Paths that reach built output start from the project's root instead,
// so that output is the same wherever the project is.
//
// Its errors are diag.List values.
package project

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"catala/backends/builtin"
	"catala/backends/plugin"
	"catala/diag"
	"catala/internal/textenc"
	"catala/project/internal/codes"
	"catala/project/internal/config"
	"catala/project/internal/disk"
)

// Options are what the command line adds to a project's file.
type Options struct {
	Include []string // more folders of modules, searched first
}

// Project is a folder of sources and its configuration.
type Project struct {
	// Root is the absolute path of the project's folder. Outside a project it is the current folder.
	Root string
	// File is the catala.toml or clerk.toml, or "" outside a project.
	File    string
	Name    string
	Targets []*Target

	config  *config.Config
	notices diag.List // about File; only a build shows them
	options Options
	cwd     string
	watched *disk.Watched // nil unless Watch opened it
	// moduleDirs gives absolute paths.
	moduleDirs func() []string
}

// Target is a set of modules that are built together.
type Target struct {
	Name     string
	Backends []string
	Tests    []string // files and folders

	config *config.Target
}

// Open finds the project of a file or a folder: the nearest folder above it that has a
// catala.toml or else a clerk.toml. If there is none, the Project has no File and no targets.
func Open(start string, options Options) (*Project, error) { return open(start, options, nil) }

func open(start string, options Options, watched *disk.Watched) (*Project, error) {
	cwd, err := os.Getwd()
	if err == nil {
		// The system resolves ".." from where the folder really is.
		cwd, err = filepath.EvalSymlinks(cwd)
	}
	if err != nil {
		return nil, fileError("find", "the current folder", err)
	}
	p := &Project{Root: cwd, cwd: cwd, options: options, config: config.Default(), watched: watched}
	p.moduleDirs = sync.OnceValue(p.findModuleDirs)
	for _, dir := range options.Include {
		if !isDir(dir) {
			return nil, errorf(codes.WrongCall, "`%s`, given with -I, is not a folder", dir)
		}
	}
	if file := findConfig(disk.Resolve(cwd, start)); file != "" {
		p.Root, p.File = filepath.Dir(file), p.display(file)
		if err := p.configure(); err != nil {
			return nil, err
		}
	}
	return p, nil
}

func findConfig(start string) string {
	for dir := start; ; dir = filepath.Dir(dir) {
		for _, name := range []string{config.FileName, config.ClerkFileName} {
			if info, err := os.Stat(filepath.Join(dir, name)); err == nil && !info.IsDir() {
				return filepath.Join(dir, name)
			}
		}
		if dir == filepath.Dir(dir) {
			return ""
		}
	}
}

func (p *Project) configure() error {
	data, err := p.ReadFile(p.File)
	if err != nil {
		return fileError("read", p.File, err)
	}
	text, err := textenc.Decode(data)
	text = textenc.PlainSpaces(text)
	if err != nil {
		return errorf(codes.BadTOML, "cannot read %s as text: %v", p.File, err)
	}
	file := &diag.File{Name: p.File, Text: text}
	p.config, p.notices = config.Parse(file, config.Environment{Builtin: builtin.All(), HasPlugin: hasPlugin})
	if p.config == nil {
		return p.notices.Errors()
	}
	for _, dir := range p.config.IncludeDirs {
		if isDir(p.abs(dir.Text)) {
			continue
		}
		// The reference lets a missing folder pass.
		code := codes.MissingPath
		if p.config.Clerk {
			code = codes.NoEffect
		}
		p.notices.Add(code, dir.Pos, "there is no folder `%s`", dir.Text).Suggest(dir.Text, p.neighbours(dir.Text))
	}
	if p.notices.HasErrors() {
		return p.notices.Errors()
	}
	if p.Name = p.config.Name; p.Name == "" {
		p.Name = filepath.Base(p.Root)
	}
	for _, c := range p.config.Targets {
		target := &Target{Name: c.Name.Text, Backends: config.Texts(c.Backends), config: c}
		for _, test := range c.Tests {
			target.Tests = append(target.Tests, p.display(p.abs(test.Text)))
		}
		p.Targets = append(p.Targets, target)
	}
	return nil
}

// findPlugin gives the executable of a backend, or "".
func findPlugin(name string) string {
	if !config.IsBackendName(name) {
		return ""
	}
	executable, err := exec.LookPath(plugin.Prefix + name)
	if err != nil {
		return ""
	}
	return executable
}

func hasPlugin(name string) bool { return findPlugin(name) != "" }

// ReadFile reads a file from the current folder. Under Watch, a change to it starts a new round.
func (p *Project) ReadFile(name string) ([]byte, error) {
	return disk.New(p.cwd, p.watched).ReadFile(name)
}

// neighbours lists what stands beside a path that starts from the root.
func (p *Project) neighbours(path string) []string {
	entries, _ := os.ReadDir(filepath.Dir(p.abs(path)))
	var paths []string
	for _, entry := range entries {
		paths = append(paths, filepath.ToSlash(filepath.Join(filepath.Dir(path), entry.Name())))
	}
	return paths
}

// Target finds a target by its name, or gives nil.
func (p *Project) Target(name string) *Target {
	if i := slices.IndexFunc(p.Targets, func(t *Target) bool { return t.Name == name }); i >= 0 {
		return p.Targets[i]
	}
	return nil
}

// IsWrongCall reports whether an error of this package is due to the command line or to a
// missing tool, and not to the project.
func IsWrongCall(err error) bool {
	var diags diag.List
	return errors.As(err, &diags) && slices.ContainsFunc(diags, func(d *diag.Diagnostic) bool {
		return d.Code == codes.WrongCall || d.Code == codes.UnknownTarget || d.Code == codes.UnknownBackend
	})
}

func errorf(code diag.Code, format string, args ...any) diag.List {
	return diag.List{diag.New(code, diag.Pos{}, format, args...)}
}

func fileError(verb, path string, err error) diag.List {
	var pathError *fs.PathError
	var linkError *os.LinkError
	switch {
	case errors.As(err, &pathError):
		err = pathError.Err
	case errors.As(err, &linkError):
		err = linkError.Err
	}
	return errorf(codes.FileSystem, "cannot %s %s: %v", verb, path, err)
}

// abs resolves a path that starts from the root.
func (p *Project) abs(path string) string { return disk.Resolve(p.Root, path) }

// display writes an absolute path as messages print it.
func (p *Project) display(path string) string { return relative(p.cwd, path) }

func relative(base, path string) string {
	if rel, err := filepath.Rel(base, path); err == nil {
		path = rel
	}
	return filepath.ToSlash(path)
}

// within reports whether path is dir or lies under it.
func within(dir, path string) bool {
	rel := relative(dir, path)
	return rel != ".." && !strings.HasPrefix(rel, "../") && !filepath.IsAbs(rel)
}

func isDir(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
