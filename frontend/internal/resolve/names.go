// Package resolve declares a module's types, scopes and top-level names, and finds what a
// name means there.
//
// Types and scopes share one name space, since a scope names the structure of its outputs.
// A lookup that fails reports why and gives nil, so that its caller goes on in silence.
package resolve

import (
	"maps"
	"slices"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// Library is the standard library of one language. Its modules are read on demand.
type Library interface {
	// Module is the module that users call name, or nil.
	Module(name string) *Names
	ModuleNames() []string
	// WithCases lists the modules that declare enumerations.
	WithCases() []*Names
}

// Import is a module that a `Using` directive brings in. Names is nil if it is in error.
type Import struct {
	Name  syntax.Name // the alias, if there is one
	Names *Names
}

// Names is the name space of a module.
type Names struct {
	Module  *sl.Module
	Diags   *diag.List
	Library Library // nil inside the standard library
	Is2021  bool
	// Links maps each use of a name to its declaration, if it is not nil.
	Links map[diag.Pos]diag.Pos
	// Word gives a keyword in the module's language.
	Word func(english string) string

	imports []Import
	types   map[string]*sl.TypeDecl
	tops    map[string]*sl.Top
	cases   map[string][]*sl.TypeDecl
	vars    map[*sl.Scope]map[string]*sl.Variable
}

// Link records that the name at use means what is declared at declared.
func (n *Names) Link(use, declared diag.Pos) {
	if n.Links != nil {
		n.Links[use] = declared
	}
}

// Spell writes a type for a message.
func (n *Names) Spell(t *sl.Type) string { return "`" + t.Spell(n.Word) + "`" }

// imported finds a module by the name that it has here. It is known but nil if in error.
func (n *Names) imported(name string) (module *Names, known bool) {
	for _, i := range n.imports {
		if i.Name.Text == name {
			return i.Names, true
		}
	}
	if n.Library != nil {
		module = n.Library.Module(name)
	}
	return module, module != nil
}

func (n *Names) moduleNames() []string {
	var names []string
	for _, i := range n.imports {
		names = append(names, i.Name.Text)
	}
	if n.Library != nil {
		names = append(names, n.Library.ModuleNames()...)
	}
	return names
}

// module follows a path of modules, each used by the one before.
func (n *Names) module(path syntax.Path) *Names {
	at := n
	for _, name := range path {
		next, known := at.imported(name.Text)
		if !known {
			d := n.Diags.Add(codes.UnknownModule, name.Pos, "no module named `%s` is in use here", name.Text)
			if d.Suggest(name.Text, at.moduleNames()); len(d.Hints) == 0 {
				d.Hint("a module is brought in by a line `%s %s`", n.Word("> Using"), name.Text)
			}
		}
		if at = next; at == nil {
			return nil
		}
	}
	return at
}

// reaches reports whether this module may use a declaration, and complains if not.
func (n *Names) reaches(use syntax.Name, decl *sl.Decl, owner *sl.Module, public bool) bool {
	n.Link(use.Pos, decl.Pos)
	if owner != n.Module && !public {
		n.Diags.Add(codes.Private, use.Pos, "`%s` is private to the module `%s`", decl.Name, owner.Name).
			Also(decl.Pos, "declared here").
			Hint("declare it in a ```catala-metadata block to make it public")
		return false
	}
	return true
}

// unqualified finds a type of this module, or the principal type of a module: the one that
// bears the name under which the module is used.
func (n *Names) unqualified(name string) (decl *sl.TypeDecl, known bool) {
	if decl := n.types[name]; decl != nil {
		return decl, true
	}
	module, known := n.imported(name)
	if module == nil {
		return nil, known
	}
	decl = module.types[name]
	return decl, decl != nil
}

// Type finds a declared type. What says what was wanted, for the message.
func (n *Names) Type(path syntax.Path, what string) *sl.TypeDecl {
	last := path[len(path)-1]
	in := n.module(path[:len(path)-1])
	if in == nil {
		return nil
	}
	decl, known := in.types[last.Text], false
	if in == n {
		decl, known = n.unqualified(last.Text)
	}
	if decl == nil && !known {
		n.unknownType(in, last, what)
	}
	if decl == nil || !n.reaches(last, &decl.Decl, decl.Module, decl.Public) {
		return nil
	}
	return decl
}

func (n *Names) unknownType(in *Names, name syntax.Name, what string) {
	code := codes.UnknownType
	if what == "scope" {
		code = codes.UnknownScope
	}
	d := n.Diags.Add(code, name.Pos, "there is no %s named `%s`", what, name.Text)
	d.Suggest(name.Text, slices.Collect(maps.Keys(in.types)))
	for _, i := range in.imports {
		if i.Names != nil && i.Names.types[name.Text] != nil {
			d.Hint("the module `%s` has one: write `%[1]s.%s`", i.Name.Text, name.Text)
		}
	}
}

// Scope finds a scope.
func (n *Names) Scope(path syntax.Path) *sl.Scope {
	decl := n.Type(path, "scope")
	if decl == nil {
		return nil
	}
	if decl.Scope == nil {
		n.Diags.Add(codes.UnknownScope, path[len(path)-1].Pos, "`%s` is a type, not a scope", decl.Name).
			Also(decl.Pos, "declared here")
	}
	return decl.Scope
}

// Variable finds a variable of one of this module's scopes, in silence.
func (n *Names) Variable(scope *sl.Scope, name string) *sl.Variable { return n.vars[scope][name] }

// Top finds a top-level constant or function. Nearby are the other names that could be meant.
func (n *Names) Top(path syntax.Path, name syntax.Name, nearby func() []string) *sl.Top {
	in := n.module(path)
	if in == nil {
		return nil
	}
	top := in.tops[name.Text]
	if top != nil {
		if !n.reaches(name, &top.Decl, top.Module, top.Public) {
			return nil
		}
		return top
	}
	candidates := slices.Collect(maps.Keys(in.tops))
	if in == n {
		d := n.Diags.Add(codes.UnknownVariable, name.Pos, "there is no variable named `%s` here", name.Text)
		if d.Suggest(name.Text, append(candidates, nearby()...)); len(d.Hints) == 0 {
			n.suggestModules(d, name.Text)
		}
	} else {
		n.Diags.Add(codes.UnknownVariable, name.Pos, "the module `%s` has nothing named `%s`", path[len(path)-1].Text, name.Text).
			Suggest(name.Text, candidates)
	}
	return nil
}

// suggestModules names the modules in sight that have a constant or a function.
func (n *Names) suggestModules(d *diag.Diagnostic, name string) {
	var ways []string
	for _, module := range n.moduleNames() {
		if in, _ := n.imported(module); in != nil && in.tops[name] != nil && in.tops[name].Public {
			ways = append(ways, module+"."+name)
		}
	}
	if len(ways) > 0 {
		d.Hint("did you mean %s?", diag.Either(ways))
	}
}

// StructsWith lists the structures in sight that have a field of that name.
func (n *Names) StructsWith(field string) []*sl.TypeDecl {
	var found []*sl.TypeDecl
	for ring := range n.rings {
		for _, module := range ring {
			for _, decl := range module.Module.Types {
				if decl.Kind == sl.Struct && (decl.Public || module == n) && decl.Member(field) >= 0 {
					found = append(found, decl)
				}
			}
		}
		if len(found) > 0 {
			break
		}
	}
	return found
}

// rings yields this module, those that it uses, those that they use and so on, and last the
// enumerations of the standard library. A name in one ring hides those of the next.
func (n *Names) rings(yield func([]*Names) bool) {
	if !yield([]*Names{n}) {
		return
	}
	seen := map[*Names]bool{n: true}
	for ring := []*Names{n}; len(ring) > 0; {
		var next []*Names
		for _, module := range ring {
			for _, i := range module.imports {
				if i.Names != nil && !seen[i.Names] {
					seen[i.Names] = true
					next = append(next, i.Names)
				}
			}
		}
		if ring = next; !yield(ring) {
			return
		}
	}
	if n.Library != nil {
		yield(n.Library.WithCases())
	}
}
