// Package frontend turns literate Catala files into checked modules of the scope language.
//
// A session reads each file once, through the fs.FS that it is given, and shares a module
// between all that use it. Files are parsed in the background as soon as a directive names
// them; checking then goes module by module, each after those that it uses.
package frontend

import (
	"io/fs"
	"path"
	"slices"
	"sync"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/desugar"
	"catala/frontend/internal/lint"
	"catala/frontend/internal/parse"
	"catala/frontend/internal/resolve"
	"catala/frontend/internal/syntax"
	"catala/frontend/scopelang"
)

// Config says where a session finds its files, and how it reads them.
type Config struct {
	// FS is given paths as the user and the directives wrote them, so it may see "..".
	// It is read from several goroutines.
	FS fs.FS
	// ModuleDirs are searched for modules, after the folder of the file that uses one.
	ModuleDirs []string
	Edition    string // "2021" reads every file in that syntax
	Law        bool   // keep the law's text in Module.Text
}

// Session loads modules. It is safe for concurrent use.
type Session struct {
	mu       sync.Mutex
	user     *tree
	standard *tree
	files    map[string]*diag.File
	config   Config
}

// unit is a module, or a first part of one, being loaded or loaded.
type unit struct {
	names  *resolve.Names // nil until it is checked, and if its text is in error
	diags  diag.List
	uses   []*unit
	usedAt diag.Pos // while it loads: the directive that it is following
	done   bool
	linted bool
}

// unitKey names the first blocks of a file; all of them if blocks is -1.
type unitKey struct {
	path   string
	blocks int
}

// NewSession starts a session.
func NewSession(config Config) *Session {
	return &Session{
		config: config, files: map[string]*diag.File{},
		user: newTree(config.FS, config.ModuleDirs), standard: newTree(standardFS(), []string{standardDir}),
	}
}

// Load checks a file with all that it includes and uses. It gives the errors of all of them
// and the warnings of the file's own module, which is nil if there is an error.
func (s *Session) Load(file string) (*scopelang.Module, diag.List) { return s.LoadUpTo(file, 0) }

// LoadUpTo is Load on a file as if it ended before the given line, unless that is 0.
func (s *Session) LoadUpTo(file string, line int) (*scopelang.Module, diag.List) {
	s.mu.Lock()
	defer s.mu.Unlock()
	key := unitKey{path.Clean(file), -1}
	if parsed := s.user.parse(key.path, diag.Pos{}).wait(); parsed.file != nil && line > 0 {
		key.blocks = blocksBefore(parsed.file, line)
	}
	root := s.load(s.user, key, nil)

	var diags diag.List
	seen := map[*unit]bool{}
	var collect func(*unit)
	collect = func(u *unit) {
		if !seen[u] {
			seen[u] = true
			for _, used := range u.uses {
				collect(used)
			}
			if u != root {
				diags = append(diags, u.diags.Errors()...)
			}
		}
	}
	collect(root)
	if len(diags) > 0 || root.diags.HasErrors() {
		return nil, append(diags, root.diags...)
	}
	if !root.linted {
		root.diags, root.linted = append(root.diags, lint.Module(root.names.Module)...), true
	}
	return root.names.Module, slices.Clone(root.diags)
}

// blocksBefore counts the blocks up to the last that matters before a line, or gives -1 if
// none that matters comes after.
func blocksBefore(file *syntax.File, line int) int {
	end := file.Source.Offset(line, 1)
	count := 0
	for i, b := range file.Blocks {
		if b.Kind == syntax.Text || b.Kind == syntax.Heading || b.Kind == syntax.Test {
			continue
		}
		if b.Pos.Start >= end {
			return count
		}
		count = i + 1
	}
	return -1
}

// FindModule gives the file of a module, as a file in fromDir would find it.
func (s *Session) FindModule(name, fromDir string) (string, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.user.findModule(name, fromDir)
}

// File is a file that the session has read, by the name that its positions carry, or nil.
func (s *Session) File(name string) *diag.File {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.files[name]
}

// load checks a module. Stack holds the modules that are waiting for it.
func (s *Session) load(t *tree, key unitKey, stack []*unit) *unit {
	if u := t.units[key]; u != nil {
		return u
	}
	u := &unit{}
	t.units[key] = u
	text := s.assemble(t, key, &u.diags)
	unread := u.diags.Errors()
	sound := !slices.ContainsFunc(unread, func(d *diag.Diagnostic) bool { return !slices.Contains(text.contained, d) })
	module := &scopelang.Module{Path: key.path, Language: string(text.language), Standard: t == s.standard}
	if text.declaration != nil {
		module.Name, module.External = text.declaration.Name.Text, text.declaration.External
	}
	imports := s.imports(t, u, text, append(stack, u))
	for _, i := range imports {
		if i.Names != nil && !slices.Contains(module.Uses, i.Names.Module) {
			module.Uses = append(module.Uses, i.Names.Module)
		}
	}
	u.done = true
	if !sound {
		return u // what could not be read would show as unknown names
	}
	u.names = &resolve.Names{
		Module: module, Diags: &u.diags, Is2021: text.is2021 || s.config.Edition == "2021" && !module.Standard,
		Word: func(english string) string { return parse.Keyword(module.Language, english) },
	}
	if !module.Standard {
		u.names.Library = &library{s, u, text.language}
		if s.config.Law {
			u.names.Links = map[diag.Pos]diag.Pos{}
		}
	}
	desugar.Module(u.names, text.items, u.names.Declare(imports, text.items), len(unread) > 0)
	if u.names.Links != nil {
		module.Text = lawText(text.blocks, u.names.Links)
	}
	return u
}

// imports loads the modules that a module uses.
func (s *Session) imports(t *tree, u *unit, text *moduleText, stack []*unit) []resolve.Import {
	var imports []resolve.Import
	for _, using := range text.usings {
		name := using.Name
		if using.Alias.Text != "" {
			name = using.Alias
		}
		u.usedAt = using.Name.Pos
		i := resolve.Import{Name: name, Names: s.use(t, u, text, using.Name, stack)}
		first := slices.IndexFunc(imports, func(other resolve.Import) bool { return other.Name.Text == name.Text })
		if first < 0 {
			imports = append(imports, i)
		} else if imports[first].Names != i.Names {
			u.diags.Add(codes.Redeclared, name.Pos, "two modules are used under the name `%s`", name.Text).
				Also(imports[first].Name.Pos, "the first is here")
		}
	}
	return imports
}

func (s *Session) use(t *tree, u *unit, text *moduleText, name syntax.Name, stack []*unit) *resolve.Names {
	dirs := []string{path.Dir(name.Pos.File.Name), path.Dir(text.path)}
	file, found := t.findModule(name.Text, dirs...)
	if standard := (&library{s, u, text.language}); t == s.user && (!found || file == text.path) {
		if names := standard.Module(name.Text); names != nil {
			return names
		}
	}
	if !found {
		d := u.diags.Add(codes.UnknownModule, name.Pos, "no file holds a module named `%s`", name.Text)
		if d.Suggest(name.Text, t.moduleNames(dirs...)); len(d.Hints) == 0 {
			d.Hint("it must be in %s.catala_%s, beside this file or in one of the project's `include_dirs`", name.Text, text.language)
		}
		return nil
	}
	if !slices.Contains(dirs, path.Dir(file)) {
		if other := t.rival(name.Text, file); other != "" {
			u.diags.Add(codes.AmbiguousModule, name.Pos, "two files declare the module `%s`: %s is used, and not %s", name.Text, file, other).
				Hint("rename one, or leave it out of the project")
		}
	}
	if len(stack) > maxDepth {
		u.diags.Add(codes.TooManyIncludes, name.Pos, "modules use each other more than %d levels deep", maxDepth)
		return nil
	}
	used := s.load(t, unitKey{file, -1}, stack)
	if !used.done {
		d := u.diags.Add(codes.FileCycle, name.Pos, "the module `%s` uses itself", name.Text)
		for _, link := range stack[slices.Index(stack, used) : len(stack)-1] {
			d.Also(link.usedAt, "by way of this")
		}
		return nil
	}
	u.uses = append(u.uses, used)
	if used.names != nil && used.names.Module.Name != name.Text {
		d := u.diags.Add(codes.UnknownModule, name.Pos, "%s does not declare a module named `%s`", file, name.Text)
		if declared := used.names.Module.Name; declared != "" {
			d.Hint("did you mean `%s`?", declared)
		} else {
			d.Hint("start it with the line `> Module %s`", name.Text)
		}
		return nil
	}
	return used.names
}
