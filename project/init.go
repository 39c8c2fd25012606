package project

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"catala/backends"
	"catala/backends/builtin"
	"catala/diag"
	"catala/middle"
	"catala/project/internal/codes"
	"catala/project/internal/config"
	"catala/project/internal/disk"
	"catala/project/internal/scaffold"
)

// Created is what Init or WriteTemplates did.
type Created struct {
	Files     []string
	Kept      []string // files that were already there
	Converted bool     // from a clerk.toml
	Notices   diag.List
}

// Init makes a folder a project: from its clerk.toml if it has one, and otherwise with a
// small law and its tests, in the language "en" or "fr". It overwrites nothing.
func Init(dir, language string) (*Created, error) {
	if file := filepath.Join(dir, config.FileName); exists(file) {
		return nil, errorf(codes.WrongCall, "%s is already there", filepath.ToSlash(file))
	}
	abs, err := filepath.Abs(dir)
	if err != nil {
		return nil, fileError("find", dir, err)
	}
	created := &Created{Converted: exists(filepath.Join(dir, config.ClerkFileName))}
	var files []backends.File
	if created.Converted {
		p, err := Open(dir, Options{})
		if err != nil {
			return nil, err
		}
		files = []backends.File{{Path: config.FileName, Content: []byte(p.convert(&created.Notices))}}
	} else if files, err = scaffold.Files(language, config.Quote(filepath.Base(abs))); err != nil {
		return nil, errorf(codes.WrongCall, "%v", err)
	}
	for i, file := range files {
		name := filepath.ToSlash(filepath.Join(dir, file.Path))
		if files[i].Path = name; exists(name) && disk.IsSource(filepath.Base(name)) {
			errs := errorf(codes.WouldOverwrite, "%s is already there", name)
			errs[0].Hint("run `catala init` in another folder, or write a %s for the files that are here", config.FileName)
			return nil, errs
		}
	}
	return created, created.add(files)
}

// convert leaves out what a catala.toml would refuse.
func (p *Project) convert(notices *diag.List) string {
	*notices = slices.Clone(p.notices)
	c := *p.config
	c.IncludeDirs = slices.DeleteFunc(slices.Clone(c.IncludeDirs), func(dir config.Word) bool { return !isDir(p.abs(dir.Text)) })
	var dropped []string
	text := c.Convert(p.Name, func(backend config.Word) bool {
		known := builtin.Find(backend.Text) != nil || hasPlugin(backend.Text)
		if !known && !slices.Contains(dropped, backend.Text) {
			dropped = append(dropped, backend.Text)
			notices.Add(codes.SkippedBackend, backend.Pos, "the backend `%s` is left out: this compiler does not have it", backend.Text)
		}
		return known
	})
	return text
}

// add writes the files that are not there yet.
func (c *Created) add(files []backends.File) error {
	for _, file := range files {
		if err := os.MkdirAll(filepath.Dir(file.Path), 0o777); err != nil {
			return fileError("create", filepath.ToSlash(filepath.Dir(file.Path)), err)
		}
		out, err := os.OpenFile(file.Path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if errors.Is(err, fs.ErrExist) {
			c.Kept = append(c.Kept, file.Path)
			continue
		}
		if err == nil {
			_, err = out.Write(file.Content)
			err = errors.Join(err, out.Close())
		}
		if err != nil {
			return fileError("write", file.Path, err)
		}
		c.Files = append(c.Files, file.Path)
	}
	return nil
}

// WriteTemplates writes, for an external module given by its name or its file, the files that
// implement it for the given engines, or with none for all. It overwrites nothing.
func (p *Project) WriteTemplates(name string, engines []string) (*Created, error) {
	session := p.NewSession(false)
	file := filepath.ToSlash(name)
	if !disk.IsSource(filepath.Base(name)) {
		var found bool
		if file, found = session.FindModule(name, "."); !found {
			return nil, diag.List{p.unknownModule(codes.WrongCall, config.Word{Text: name})}
		}
	}
	module, diags := session.Load(file)
	if module == nil {
		return nil, diags.Errors()
	}
	if !module.External {
		errs := errorf(codes.WrongCall, "%s is not an external module", file)
		errs[0].Hint("an external module starts with `> Module Name external`, and only holds declarations")
		return nil, errs
	}
	declaration := middle.External(module)
	var files []backends.File
	for _, engine := range builtin.Engines() {
		if len(engines) == 0 || slices.Contains(engines, engine.Name()) {
			content := engine.ExternalTemplate(declaration).Content
			files = append(files, backends.File{Path: implementationPath(declaration, engine), Content: content})
		}
	}
	created := &Created{}
	return created, created.add(files)
}
