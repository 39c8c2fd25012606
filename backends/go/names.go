package gobackend

import (
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"catala/backends/internal/names"
	"catala/middle/ir"
)

const reservedWords = `break case chan const continue default defer else fallthrough for func go goto if
	import interface map package range return select struct switch type var
	any append bool byte cap clear close comparable complex complex128 complex64 copy delete error false
	float32 float64 imag int int16 int32 int64 int8 iota len make max min new nil panic print println real
	recover rune string true uint uint16 uint32 uint64 uint8 uintptr
	driver init main rt slices sync`

// fixedLocals are the variables of the entries and of the helpers.
const fixedLocals = "a b c d data err f i in input o out output present result trace tracer v wrapped"

// namer gives Go names to a program's types and functions.
//
// Exported names are given first, in the order of the declarations, so that a change to the
// rules or to the optimiser renames nothing that a caller uses.
type namer struct {
	runtime string // its import path
	// importedAs is the import path of the package, for code that is outside it.
	importedAs string
	globals    *names.Table
	// locals holds every name that some function gives to a variable, which a top-level
	// declaration named later must avoid.
	locals  map[string]bool
	camel   map[string]string
	members map[*ir.Type][]string
}

// The keys of the names that go with an entry, an enumeration or a tuple.
type (
	entryKey struct {
		entry  *ir.Entry
		suffix string
	}
	caseKey struct {
		enum  *ir.Type
		index int
	}
	caseTypeKey struct{ enum *ir.Type }
	tupleKey    int
)

func newNamer(runtime string) *namer {
	n := &namer{
		runtime: runtime, globals: names.NewTable(strings.Fields(reservedWords)...),
		locals: map[string]bool{}, camel: map[string]string{}, members: map[*ir.Type][]string{},
	}
	for _, name := range strings.Fields(fixedLocals) {
		n.locals[name] = true
	}
	return n
}

func (n *namer) jenFile(pkg string) *jen.File {
	f := jen.NewFile(pkg)
	f.NoFormat = true
	f.ImportNames(map[string]string{n.runtime: "rt", n.runtime + "/driver": "driver", "slices": "slices"})
	return f
}

// rt is a name of the runtime.
func (n *namer) rt(name string) *jen.Statement { return jen.Qual(n.runtime, name) }

func exported(name string) string { return names.Pascal(names.Unicode(name)) }

func (n *namer) unexported(name string) string {
	camel, ok := n.camel[name]
	if !ok {
		camel = names.Camel(names.Unicode(name))
		n.camel[name] = camel
	}
	return camel
}

// private takes a top-level name that no variable hides.
func (n *namer) private(want string) string {
	for {
		if name := n.globals.Fresh(want); !n.locals[name] {
			return name
		}
	}
}

// give names key with want, or if that is taken with its module's name before it.
func (n *namer) give(key any, module, want string, public bool) string {
	if name, ok := n.globals.Lookup(key); ok {
		return name
	}
	spell := func(name string) string { return name }
	if !public {
		spell = n.unexported
	}
	name := spell(want)
	if module != "" && (n.locals[name] || n.globals.Nested().Fresh(name) != name) {
		name = spell(exported(module) + want)
	}
	if n.locals[name] {
		name += "_"
	}
	return n.globals.Of(key, name)
}

func (n *namer) name(key any) string {
	name, _ := n.globals.Lookup(key)
	return name
}

func (n *namer) id(key any) *jen.Statement {
	if n.importedAs != "" {
		return jen.Qual(n.importedAs, n.name(key))
	}
	return jen.Id(n.name(key))
}

// namePublic names the entries and all that their callers and the external modules can see.
// It gives those types, parts first, and marks them in seen.
func (n *namer) namePublic(program *ir.Program, seen map[*ir.Type]bool) (types []*ir.Type) {
	collect := func(t *ir.Type) { types = append(types, t) }
	for _, e := range program.Entries {
		n.give(entryKey{e, ""}, e.Module, exported(e.Name), true)
	}
	for _, e := range program.Entries {
		scope := n.name(entryKey{e, ""})
		n.globals.Of(e.Input, scope+"Input")
		n.globals.Of(e.Output, scope+"Output")
		// Those that tracing adds are taken either way, so that it renames nothing.
		for _, suffix := range []string{"JSON", "Traced", "TracedJSON"} {
			n.globals.Of(entryKey{e, suffix}, scope+suffix)
		}
		e.Input.Visit(seen, collect)
		e.Output.Visit(seen, collect)
	}
	n.nameTypes(types, true)
	entries := len(types)
	for _, module := range program.Externals {
		visitModule(module, seen, collect)
	}
	n.nameTypes(types[entries:], true)
	return types
}

func visitModule(module *ir.ExternalModule, seen map[*ir.Type]bool, visit func(*ir.Type)) {
	for _, t := range module.Types {
		t.Visit(seen, visit)
	}
	for _, f := range module.Funcs {
		visitSignature(f, seen, visit)
	}
}

func visitSignature(f *ir.ExternalFunc, seen map[*ir.Type]bool, visit func(*ir.Type)) {
	for _, param := range f.Params {
		param.Type.Visit(seen, visit)
	}
	f.Result.Visit(seen, visit)
}

// namePrivate names the functions, and the types that are not public, which it gives.
func (n *namer) namePrivate(program *ir.Program, public map[*ir.Type]bool) (types []*ir.Type) {
	for _, f := range program.Funcs {
		n.give(f, "", exported(f.Name), false)
	}
	for _, t := range program.Types {
		if !public[t] {
			types = append(types, t)
		}
	}
	n.nameTypes(types, false)
	return types
}

func (n *namer) nameTypes(types []*ir.Type, public bool) {
	for _, t := range types {
		switch {
		case t.Kind == ir.Tuple:
			n.give(tupleKey(len(t.Members)), "", "Tuple"+strconv.Itoa(len(t.Members)), public)
		case t.Kind == ir.Struct || t.Kind == ir.Enum || t.Kind == ir.External && !isTypeParameter(t):
			n.give(t, t.Module, exported(t.Name), public)
		}
	}
	for _, t := range types {
		if t.Kind != ir.Enum {
			continue
		}
		if !t.IsPlainEnum() {
			n.give(caseTypeKey{t}, "", n.name(t)+"Case", public)
		}
		for i, c := range t.Members {
			n.give(caseKey{t, i}, "", n.name(t)+exported(c.Name), public)
		}
	}
}

func isTypeParameter(t *ir.Type) bool { return t.Kind == ir.External && t.Module == "" }

// field is the Go field for a field of a structure or a tuple, or for the content of a case.
func (n *namer) field(t *ir.Type, index int) string {
	switch t.Kind {
	case ir.Tuple:
		return "V" + strconv.Itoa(index+1)
	case ir.Option:
		return "Value"
	}
	if n.members[t] == nil {
		table := names.NewTable("MarshalJSON", "UnmarshalJSON")
		if t.Kind == ir.Enum {
			table.Fresh("Case")
		}
		for _, m := range t.Members {
			n.members[t] = append(n.members[t], table.Fresh(exported(m.Name)))
		}
	}
	return n.members[t][index]
}

// label words a type inside the name of a helper.
func (n *namer) label(t *ir.Type) string {
	switch t.Kind {
	case ir.List:
		return "ListOf" + n.label(t.Elem)
	case ir.Option:
		return "Optional" + n.label(t.Elem)
	case ir.Struct, ir.Enum, ir.External:
		return names.Pascal(n.name(t))
	}
	return names.Pascal(t.Kind.String())
}
