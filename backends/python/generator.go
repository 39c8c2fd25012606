package python

import (
	"catala/backends/internal/names"
	"catala/middle/ir"
)

// generator holds the names that the files of one package share.
type generator struct {
	program   *ir.Program
	api       *publicNames
	externals []*placedExternal
	// declared lists every Struct, Enum and External type, each after its parts.
	declared []*ir.Type
	// globals names the types and functions of _law.py. _structs.py uses the same names.
	globals *names.Table
	fields  map[*ir.Type][]string
	schema  *schema
}

// lawTypes are the runtime's names for the law's own forms.
var lawTypes = []string{"Applied", "Cents", "Date", "Ratio", "SourcePosition", "Span", "Tagged", "Tracer"}

// lawWords are the names that _law.py and _structs.py take from elsewhere.
var lawWords = append([]string{
	"rt", "schema", "SITES", "annotations", "dataclass", "cache", "partial", "Callable",
	"len", "int", "bool", "str", "list", "tuple", "object",
}, lawTypes...)

func newGenerator(program *ir.Program) *generator {
	g := &generator{
		program: program,
		api:     newPublicNames(program),
		globals: newTable(lawWords),
		fields:  map[*ir.Type][]string{},
	}
	g.externals = placeExternals(program.Externals)
	g.schema = newSchema(g)
	g.declared = declaredTypes(append(boundaryTypes(program), program.Types...))
	for _, t := range g.declared {
		if !g.api.inputs[t] {
			g.globals.Of(t, avoid(className(t.Name), lawWords))
		}
	}
	for _, f := range program.Funcs {
		g.globals.Of(f, avoid(names.Snake(names.Unicode(f.Name)), lawWords))
	}
	return g
}

// global is the name of a function or of a declared type in _law.py.
func (g *generator) global(key any) string {
	name, _ := g.globals.Lookup(key)
	return name
}

// members is memberNames, worked out once for each type.
func (g *generator) members(t *ir.Type) []string {
	if _, ok := g.fields[t]; !ok {
		g.fields[t] = memberNames(t)
	}
	return g.fields[t]
}

// boundaryTypes lists the types that callers and external modules meet.
func boundaryTypes(program *ir.Program) []*ir.Type {
	var types []*ir.Type
	for _, entry := range program.Entries {
		types = append(types, entry.Input, entry.Output)
	}
	for _, module := range program.Externals {
		types = append(types, module.SignatureTypes()...)
	}
	for _, f := range program.Funcs {
		if f.External != nil {
			for _, p := range f.Params {
				types = append(types, p.T)
			}
			types = append(types, f.Result)
		}
	}
	return types
}

// declaredTypes lists the named types inside roots, each after its parts.
func declaredTypes(roots []*ir.Type) []*ir.Type {
	var declared []*ir.Type
	seen := map[*ir.Type]bool{}
	for _, root := range roots {
		root.Visit(seen, func(t *ir.Type) {
			if t.Kind == ir.Struct || t.Kind == ir.Enum || t.Kind == ir.External && !isAnything(t) {
				declared = append(declared, t)
			}
		})
	}
	return declared
}

// isAnything tells a type variable in the signature of an external function.
func isAnything(t *ir.Type) bool { return t.Kind == ir.External && t.Module == "" }
