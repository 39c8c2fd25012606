package ocaml

import (
	"fmt"
	"slices"
	"strings"

	"catala/backends"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

// The user's file for an external module M becomes the module M_external. It declares the types
// of M itself, since a structure may hold one of the user's own types, and so Types has to come
// after it. It finds the types of another module N in N_types, which Types then reuses.

// sharing is the types that external modules can see.
type sharing struct {
	types   []*ir.Type // each after its parts
	modules []string   // each after those whose types it uses
	uses    map[string][]string
	// local is the name of a type in the file that declares it, and view its name elsewhere.
	local map[*ir.Type]string
	view  *view
	// homes and implementations name N_types and M_external, by Catala module.
	homes, implementations map[string]string
}

func share(externals []*ir.ExternalModule) *sharing {
	s := &sharing{
		uses: map[string][]string{}, local: map[*ir.Type]string{}, view: newView(),
		homes: map[string]string{}, implementations: map[string]string{},
	}
	files, seen := names.NewTable(), map[*ir.Type]bool{}
	tables := map[string]*names.Table{}
	add := func(t *ir.Type) {
		if !isDeclared(t) {
			return
		}
		if tables[t.Module] == nil {
			tables[t.Module] = names.NewTable()
			s.homes[t.Module] = files.Fresh(capitalise(names.ASCII(t.Module)) + typesSuffix)
		}
		s.local[t] = tables[t.Module].Fresh(publicModuleName(t.Name))
		s.view.modules[t] = s.homes[t.Module] + "." + s.local[t]
		s.types = append(s.types, t)
		s.use(t.Module, t)
	}
	for _, module := range externals {
		s.implementations[module.Name] = files.Fresh(capitalise(names.ASCII(module.Name)) + externalSuffix)
		for _, t := range module.SignatureTypes() {
			t.Visit(seen, add)
			s.use(module.Name, t)
		}
	}
	placed := map[string]bool{}
	for _, module := range externals {
		s.place(module.Name, placed)
	}
	return s
}

func (s *sharing) use(module string, t *ir.Type) {
	t.Visit(map[*ir.Type]bool{}, func(part *ir.Type) {
		if isDeclared(part) {
			s.uses[module] = append(s.uses[module], part.Module)
		}
	})
}

func (s *sharing) place(module string, placed map[string]bool) {
	if !placed[module] {
		placed[module] = true
		for _, used := range s.uses[module] {
			s.place(used, placed)
		}
		s.modules = append(s.modules, module)
	}
}

// declarations gives the types of a module as its own file declares them, and that file's view.
func (s *sharing) declarations(module string) ([]*doc, *view) {
	v := newView()
	var items []*doc
	for _, t := range s.types {
		if v.modules[t] = s.view.modules[t]; t.Module != module {
			continue
		}
		v.modules[t] = s.local[t]
		head := "module " + s.local[t] + " = struct"
		if t.Kind == ir.External {
			items = append(items, documented(prose(t.Doc), moduleOf(head, externalType()...)))
		} else {
			items = append(items, documented(prose(t.Doc), moduleOf(head, v.definition(t, ""))))
		}
	}
	return items, v
}

func fileOf(module string) string { return uncapitalise(module) + ".ml" }

// externalModules gives the user's files and the types that they see, each after those it uses.
func (g *generator) externalModules() []backends.File {
	var files []backends.File
	for _, module := range g.shared.modules {
		items, _ := g.shared.declarations(module)
		if implementation, ok := g.shared.implementations[module]; ok {
			files = append(files, backends.File{Path: fileOf(implementation), Content: g.externals[module]})
			items = []*doc{cat("include ", implementation)}
		}
		if home, ok := g.shared.homes[module]; ok {
			files = append(files, backends.File{Path: fileOf(home), Content: paragraphs(append([]*doc{cat(generatedNotice)}, items...)...)})
		}
	}
	return files
}

func externalNames(module *ir.ExternalModule) []string {
	wanted := make([]string, len(module.Funcs))
	for i, f := range module.Funcs {
		wanted[i] = f.Name
	}
	return distinct(wanted, valueName)
}

// guarded runs the user's code, so that what it raises becomes an ExternalFailure.
func guarded(name string, call expr) expr {
	return apply("Op.call_external", atom(quote(name)), lambda("()", call))
}

// method calls one of the functions that come with an external type.
func (v *view) method(t *ir.Type, name string, args ...expr) expr {
	return guarded(t.Module+"."+t.Name+"."+name, apply(v.modules[t]+"."+name, args...))
}

// externalCall is the body of a function that the user implements.
func (p *printer) externalCall(f *ir.Func) expr {
	at := slices.IndexFunc(p.program.Externals, func(m *ir.ExternalModule) bool { return m.Name == f.External.Module })
	module := p.program.Externals[at]
	at = slices.IndexFunc(module.Funcs, func(other *ir.ExternalFunc) bool { return other.Name == f.External.Name })
	var args []expr
	for _, param := range f.Params {
		args = append(args, p.vars[param])
	}
	call := apply(p.shared.implementations[module.Name]+"."+externalNames(module)[at], args...)
	if p.codec.needsCheck(f.Result) {
		check := apply(p.codec.checker(f.Result, "Codec.").doc, atom("result"))
		call = sequence([]*doc{binding("result", call), cat(check.doc, ";")}, atom("result"))
	}
	return guarded(module.Name+"."+f.External.Name, call)
}

func unwritten() expr { return apply("Stdlib.failwith", atom(`"not implemented"`)) }

func externalType() []*doc {
	return []*doc{
		cat("(* Choose the representation. Its values must never change. *)", newline(), "type t = unit"),
		define("equal (_a : t) (_b : t) : bool", unwritten()),
		cat("(* Negative, zero or positive. *)", newline(), define("compare (_a : t) (_b : t) : int", unwritten())),
		define("of_json (_json : Json.t) : (t, string) result", unwritten()),
		define("to_json (_value : t) : Json.t", unwritten()),
	}
}

func (backend) ExternalTemplate(module *ir.ExternalModule) backends.File {
	items, v := share([]*ir.ExternalModule{module}).declarations(module.Name)
	for i, name := range externalNames(module) {
		f := module.Funcs[i]
		head := []string{name}
		for _, param := range f.Params {
			head = append(head, fmt.Sprintf("(_%s : %s)", valueName(param.Name), v.typ(param.Type)))
		}
		// A constant takes (), so that one that fails does so when it is used, not at start-up.
		if len(f.Params) == 0 {
			head = append(head, "()")
		}
		items = append(items, documented(prose(f.Doc), define(strings.Join(head, " ")+" : "+v.typ(f.Result), unwritten())))
	}
	about := wrapComment("(*", "The external module "+inert(module.Name)+`, in OCaml. Write the body of each function, and
		keep the records and variants as they are. A function must give the same result for the same arguments, and never
		change an array. An exception that it raises becomes an ExternalFailure.`)
	return backends.File{Path: fileOf(names.ASCII(module.Name)), Content: paragraphs(append([]*doc{about}, items...)...)}
}
