package project

import (
	"path"
	"slices"
	"strings"

	"catala/diag"
	"catala/frontend"
	"catala/frontend/scopelang"
	"catala/project/internal/codes"
	"catala/project/internal/config"
	"catala/project/internal/disk"
)

// NewSession starts a session that finds the project's modules. It takes paths as the user
// types them, and names files from the current folder. With law, it keeps the law's text.
func (p *Project) NewSession(law bool) *frontend.Session {
	return p.newSession(p.cwd, disk.New(p.cwd, p.watched), law)
}

func (p *Project) newSession(base string, fs *disk.FS, law bool) *frontend.Session {
	return frontend.NewSession(frontend.Config{FS: fs, ModuleDirs: p.moduleDirsFrom(base), Edition: p.config.Edition, Law: law})
}

func (p *Project) moduleDirsFrom(base string) []string {
	var dirs []string
	for _, dir := range p.moduleDirs() {
		dirs = append(dirs, relative(base, dir))
	}
	return dirs
}

// TargetFiles lists the files of a target's modules, then its other files.
func (p *Project) TargetFiles(target *Target) ([]string, error) {
	files, diags := p.targetFiles(target.config, p.NewSession(false), p.cwd)
	if len(diags) > 0 {
		return nil, diags
	}
	return config.Texts(files), nil
}

// targetFiles gives paths from base, each with the place in the project's file that leads to it.
func (p *Project) targetFiles(target *config.Target, session *frontend.Session, base string) ([]config.Word, diag.List) {
	var files []config.Word
	var diags diag.List
	for _, module := range target.Modules {
		if file, found := p.findModule(session, base, module.Text); found {
			files = append(files, config.Word{Text: file, Pos: module.Pos})
		} else {
			diags = append(diags, p.unknownModule(codes.UnknownModule, module))
		}
	}
	for _, file := range target.Files {
		name := relative(base, p.abs(file.Text))
		if !exists(p.abs(file.Text)) || isDir(p.abs(file.Text)) {
			_, _ = p.ReadFile(p.abs(file.Text)) // so that Watch sees it appear
			diags.Add(codes.MissingPath, file.Pos, "there is no file `%s`", file.Text).Suggest(file.Text, p.neighbours(file.Text))
		}
		files = append(files, config.Word{Text: name, Pos: file.Pos})
	}
	return files, diags
}

func (p *Project) findModule(session *frontend.Session, base, name string) (string, bool) {
	first := p.Root
	if dirs := p.moduleDirs(); len(dirs) > 0 {
		first = dirs[0]
	}
	return session.FindModule(name, relative(base, first))
}

func (p *Project) unknownModule(code diag.Code, module config.Word) *diag.Diagnostic {
	d := diag.New(code, module.Pos, "no file holds a module named `%s`", module.Text)
	files, _ := p.Sources() // only for the hint
	var names []string
	for _, file := range files {
		stem, _, _ := strings.Cut(path.Base(file), ".catala_")
		if diag.Fold(stem) == diag.Fold(module.Text) {
			return d.Hint("there is %s, but its folder is not among the project's `include_dirs`", file)
		}
		if letters := []rune(stem); len(letters) > 0 {
			names = append(names, strings.ToUpper(string(letters[0]))+string(letters[1:]))
		}
	}
	if d.Suggest(module.Text, names); len(d.Hints) == 0 {
		d.Hint("its file must have its name, and be in one of the project's `include_dirs`")
	}
	return d
}

// load checks a target's modules, in a session whose paths start from the root.
func (p *Project) load(target *config.Target, session *frontend.Session) ([]*scopelang.Module, diag.List) {
	files, diags := p.targetFiles(target, session, p.Root)
	if len(diags) > 0 {
		return nil, diags
	}
	var modules []*scopelang.Module
	for i, file := range files {
		module, found := session.Load(file.Text)
		diags = append(diags, p.fromCurrentFolder(found)...)
		switch {
		case module == nil:
		case i < len(target.Modules) && module.Name != target.Modules[i].Text:
			d := diags.Add(codes.UnknownModule, file.Pos, "%s does not declare a module named `%s`",
				p.display(p.abs(file.Text)), target.Modules[i].Text)
			if module.Name != "" {
				d.Hint("did you mean `%s`?", module.Name)
			} else {
				d.Hint("start it with `> Module %s`, or list it as files = [%q]", target.Modules[i].Text, file.Text)
			}
		case !slices.Contains(modules, module):
			modules = append(modules, module)
		}
	}
	return modules, append(diags, p.ambiguities(session, modules[:min(len(modules), len(target.Modules))], modules)...)
}

// ambiguities reports each module that is in several sub-folders, where only the order of the
// alphabet would choose between two versions of a law. Named are those that the target names.
func (p *Project) ambiguities(session *frontend.Session, named, loaded []*scopelang.Module) (diags diag.List) {
	searched := slices.Clone(named) // those that were not found beside their user
	for _, module := range withUsed(loaded) {
		for _, used := range module.Uses {
			if path.Dir(used.Path) != path.Dir(module.Path) && !slices.Contains(searched, used) {
				searched = append(searched, used)
			}
		}
	}
	subFolders := p.moduleDirsFrom(p.Root)[len(p.namedDirs()):]
	for _, module := range searched {
		at := slices.Index(subFolders, path.Dir(module.Path))
		if at < 0 {
			continue
		}
		for _, dir := range subFolders[at+1:] {
			file, _ := session.FindModule(module.Name, dir)
			if path.Dir(file) != dir {
				continue
			}
			if twin, _ := session.Load(file); twin != nil && twin.Name == module.Name {
				diags.Add(codes.Duplicate, diag.Pos{}, "both %s and %s declare the module `%s`",
					p.display(p.abs(module.Path)), p.display(p.abs(file)), module.Name).
					Hint("add the folder of the right one to `include_dirs`, or the other to `exclude`")
			}
		}
	}
	return diags
}

// withUsed adds to some modules all those that they use, the nearest first.
func withUsed(modules []*scopelang.Module) []*scopelang.Module {
	all := slices.Clone(modules)
	for i := 0; i < len(all); i++ {
		for _, used := range all[i].Uses {
			if !slices.Contains(all, used) {
				all = append(all, used)
			}
		}
	}
	return all
}

// fromCurrentFolder copies diagnostics whose files are named from the root, to name them as messages do.
func (p *Project) fromCurrentFolder(diags diag.List) diag.List {
	if p.Root == p.cwd {
		return diags
	}
	renamed := map[*diag.File]*diag.File{nil: nil}
	var copies diag.List
	for _, original := range diags {
		d := *original
		d.Labels = slices.Clone(d.Labels)
		for i, label := range d.Labels {
			file := label.Pos.File
			if _, done := renamed[file]; !done {
				renamed[file] = &diag.File{
					Name: p.display(p.abs(file.Name)), Text: file.Text, Headings: file.Headings, IncludedAt: file.IncludedAt,
				}
			}
			d.Labels[i].Pos.File = renamed[file]
		}
		copies = append(copies, &d)
	}
	return copies
}
