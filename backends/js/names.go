package js

import (
	"slices"
	"strings"

	"catala/backends/internal/names"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

// keywords cannot name a variable. An export named `then` would make the module a promise.
const keywords = `arguments async await break case catch class const continue debugger default delete do else
	enum eval export extends false finally for function if implements import in instanceof interface let new
	null package private protected public return static super switch then this throw true try typeof undefined
	var void while with yield`

// globals must not be hidden: in CommonJS, the runtime and the law share one scope.
const globals = `Array BigInt Boolean Date Error Infinity JSON Map Math NaN Number Object Promise RangeError
	RegExp Set String Symbol TypeError globalThis exports module require`

// boundaryLocals are the variables of readers, writers and entry functions, which must not
// hide a function of the law.
const boundaryLocals = `input json tracer`

// inherited are the properties that every object has.
const inherited = `constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf`

// newGlobals makes the name space of the generated module. The declarations that the backend
// adds as it goes have a `$` in their names, which no name of the law has: so they cannot
// clash with a local variable that was named earlier.
func newGlobals() *names.Table {
	reserved := strings.Fields(keywords + " " + globals + " " + boundaryLocals)
	return names.NewTable(slices.Concat(reserved, linkedRuntime().declared)...)
}

// publicNames gives exported names. The first to ask for a name has it, and the next is told
// apart by its module, so that a declaration added later renames nothing.
type publicNames struct {
	table *names.Table
	taken map[string]bool
}

func newPublicNames(reserved ...string) *publicNames {
	p := &publicNames{table: names.NewTable(reserved...), taken: map[string]bool{}}
	for _, name := range reserved {
		p.taken[name] = true
	}
	return p
}

func (p *publicNames) give(want, qualified string) string {
	if p.taken[want] {
		want = qualified
	}
	name := p.table.Fresh(want)
	p.taken[name] = true
	return name
}

// qualify is a declared name after that of its module, if it has one.
func qualify(module, name string) string {
	if module == "" {
		return names.Unicode(name)
	}
	return names.Unicode(module) + "_" + names.Unicode(name)
}

// nameEntries names the public functions. Each entry takes all four names, so that none
// depends on an option.
func nameEntries(program *ir.Program) []Exports {
	public := newPublicNames(strings.Fields(keywords)...)
	all := make([]Exports, len(program.Entries))
	for i, entry := range program.Entries {
		short := names.Camel(names.Unicode(entry.Name))
		long := names.Camel(qualify(entry.Module, entry.Name))
		if entry.Module == "" && slices.Contains(strings.Fields(keywords), short) {
			long = short + "Scope"
		}
		e := Exports{Typed: public.give(short, long)}
		more := func(suffix string) string { return public.give(e.Typed+suffix, e.Typed+suffix) }
		e.JSON, e.Traced, e.TracedJSON = more("Json"), more("Traced"), more("TracedJson")
		if jsonform.Obstacle(entry) != nil {
			e.JSON, e.TracedJSON = "", ""
		}
		if !program.Traced {
			e.Traced, e.TracedJSON = "", ""
		}
		all[i] = e
	}
	return all
}

// externalExports names what an implementation exports, by the name of each function and type.
func externalExports(module *ir.ExternalModule) map[string]string {
	table := names.NewTable(strings.Fields(keywords)...)
	exports := map[string]string{}
	for _, t := range module.Types {
		if t.Kind == ir.External {
			exports[t.Name] = table.Fresh(names.Unicode(t.Name))
		}
	}
	for _, f := range module.Funcs {
		exports[f.Name] = table.Fresh(names.Unicode(f.Name))
	}
	return exports
}

// typeLabel is a short name for a type, to name its readers and writers.
func typeLabel(t *ir.Type) string {
	switch t.Kind {
	case ir.Struct, ir.Enum, ir.External:
		return names.Unicode(t.Name)
	case ir.List, ir.Option:
		return t.Kind.String() + "_" + typeLabel(t.Elem)
	}
	return t.Kind.String()
}

// field is the property that holds a field of a structure in the law's own code.
func (g *generator) field(t *ir.Type, index int) string {
	if g.fields[t] == nil {
		table := names.NewTable()
		for _, m := range t.Members {
			g.fields[t] = append(g.fields[t], table.Fresh(names.Unicode(m.Name)))
		}
	}
	return g.fields[t][index]
}
