package python

import (
	"slices"
	"strings"

	"catala/backends"
	"catala/backends/internal/code"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

// external is an external module as its implementer sees it. The module alone decides
// these names, so one file serves every target: it imports them from interface.py, which
// is generated beside it.
type external struct {
	*ir.ExternalModule
	names typeNames
	funcs []string
}

// templateWords are the names that an implementation cannot take.
var templateWords = append([]string{"classmethod", "NotImplementedError"}, publicWords...)

func newExternal(module *ir.ExternalModule) *external {
	table := newTable(templateWords)
	given := each(module.Funcs, func(f *ir.ExternalFunc) string { return f.Name })
	e := &external{ExternalModule: module, funcs: assign(table, templateWords, given, names.Unicode)}
	e.names = nameTypes(table, declaredTypes(module.SignatureTypes()), nil)
	seen := map[*ir.Type]bool{}
	for _, root := range module.SignatureTypes() {
		root.Visit(seen, func(t *ir.Type) {
			if isAnything(t) {
				e.names.types[t] = "_" + className(names.Pascal(names.Unicode(t.Name)))
			}
		})
	}
	return e
}

// implements tells the types that the user's file defines from those that it imports.
func (e *external) implements(t *ir.Type) bool { return isExternal(t) && t.Module == e.Name }

var interfaceExports = []string{"Duration", "Present", "SourcePosition"}

// imported lists what interface.py offers.
func (e *external) imported() []string {
	imported := slices.Clone(interfaceExports)
	for _, t := range e.names.order {
		if !e.implements(t) {
			imported = append(imported, e.names.classes(t)...)
		}
	}
	slices.Sort(imported)
	return imported
}

func (e *external) template() []byte {
	s := &source{Writer: code.Writer{Indent: indent}}
	s.docstring("The Python implementation of an external Catala module.",
		"It is copied into each package that uses "+e.Name+", beside the interface that it imports.\n"+
			"A function must give the same result for the same arguments, and never change them.")
	s.Line()
	s.importAnnotations("Callable")
	s.Line("from typing import TypeVar")
	s.Line()
	s.importFrom(".interface", e.imported())
	var variables []string
	for t, name := range e.names.types {
		if isAnything(t) {
			variables = append(variables, name)
		}
	}
	slices.Sort(variables)
	for i, name := range slices.Compact(variables) {
		if i == 0 {
			s.Line()
		}
		s.Line(name, " = TypeVar(", quote(name), ")")
	}
	for _, t := range e.names.order {
		if e.implements(t) {
			e.templateType(s, t)
		}
	}
	for i, f := range e.Funcs {
		params := assign(newTable(publicWords), publicWords, lawNames(f.Params), names.Unicode)
		for j, p := range f.Params {
			params[j] += ": " + e.names.annotation(p.Type)
		}
		s.gap()
		s.unimplemented(call(e.funcs[i], params...)+" -> "+e.names.annotation(f.Result), f.Doc)
	}
	return s.Bytes()
}

func (e *external) templateType(s *source, t *ir.Type) {
	name := e.names.types[t]
	s.gap()
	s.Line("@dataclass(frozen=True, order=True)")
	s.block("class "+name, func() {
		s.docstring("An immutable value, which the law compares with == and <. Add its fields.", t.Doc)
		s.Line()
		s.Line("@classmethod")
		s.unimplemented("from_json(cls, text: str) -> "+name, "Read a value from JSON text, or raise an exception that says why not.")
		s.Line()
		s.unimplemented("to_json(self) -> str", "Write the value as JSON text.")
	})
}

func (s *source) unimplemented(signature, doc string) {
	s.block("def "+signature, func() {
		s.docstring(doc)
		s.Line("raise NotImplementedError")
	})
}

// placedExternal is an external module in its folder under _externals.
type placedExternal struct {
	*external
	folder string
}

func placeExternals(modules []*ir.ExternalModule) []*placedExternal {
	// Folders are in ASCII and in small letters, which every file system keeps apart.
	folders := newTable(nil)
	placed := make([]*placedExternal, len(modules))
	for i, module := range modules {
		placed[i] = &placedExternal{newExternal(module), folders.Fresh(strings.ToLower(names.ASCII(module.Name)))}
	}
	return placed
}

// alias is the name under which generated files import the implementation.
func (e *placedExternal) alias() string { return "_external_" + e.folder }

func (g *generator) external(module string) *placedExternal {
	return g.externals[slices.IndexFunc(g.externals, func(e *placedExternal) bool { return e.Name == module })]
}

func (g *generator) importImplementations(s *source) {
	for _, e := range g.externals {
		s.Line("from ._externals.", e.folder, " import implementation as ", e.alias())
	}
}

// importExternalTypes imports the user's classes under their public names.
func (g *generator) importExternalTypes(s *source) {
	for _, t := range g.api.order {
		if isExternal(t) {
			e := g.external(t.Module)
			s.Line("from ._externals.", e.folder, ".implementation import ", renamed(e.names.types[t], g.api.types[t]))
		}
	}
}

func renamed(from, to string) string {
	if from == to {
		return from
	}
	return from + " as " + to
}

// externalFiles places each implementation. The template stands in for a missing one, so
// that the entries that do not reach it still run.
func (g *generator) externalFiles(implementations map[string][]byte) []backends.File {
	if len(g.externals) == 0 {
		return nil
	}
	files := []backends.File{{Path: "_externals/__init__.py"}}
	for _, e := range g.externals {
		implementation, ok := implementations[e.Name]
		if !ok {
			implementation = e.template()
		}
		folder := "_externals/" + e.folder + "/"
		files = append(files,
			backends.File{Path: folder + "__init__.py"},
			backends.File{Path: folder + "implementation.py", Content: implementation},
			backends.File{Path: folder + "interface.py", Content: g.interfaceFile(e)})
	}
	return files
}

func (g *generator) interfaceFile(e *placedExternal) []byte {
	s := newSource("The types that an external module takes and gives, under the names of its template.")
	s.importFrom("..._runtime", interfaceExports)
	for _, t := range e.names.order {
		switch {
		case e.implements(t):
		case isExternal(t):
			other := g.external(t.Module)
			s.Line("from ..", other.folder, ".implementation import ", renamed(other.names.types[t], e.names.types[t]))
		default:
			for i, public := range g.api.classes(t) {
				s.Line("from ..._types import ", renamed(public, e.names.classes(t)[i]))
			}
		}
	}
	s.export(e.imported())
	return s.Bytes()
}

// externalCall is the body of a function that the user implements.
func (f *function) externalCall(fn *ir.Func) string {
	e := f.external(fn.External.Module)
	index := slices.IndexFunc(e.Funcs, func(declared *ir.ExternalFunc) bool { return declared.Name == fn.External.Name })
	args := []string{quote(e.Name + "." + fn.External.Name), e.alias(), quote(e.funcs[index]), f.describe(fn.Result)}
	for _, p := range fn.Params {
		if p.T.Kind != ir.Tracer {
			args = append(args, tuple(f.describe(p.T), f.local(p)))
		}
	}
	return call("rt.call_external", args...)
}
