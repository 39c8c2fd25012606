package ocaml

import (
	"slices"
	"strings"
	"sync"

	"catala/backends/internal/names"
	"catala/middle/ir"
)

const (
	keywords = `and as assert asr begin class constraint do done downto effect else end exception external
		false for fun function functor if in include inherit initializer land lazy let lor lsl lsr lxor match
		method mod module mutable new nonrec object of open or private rec sig struct then to true try type
		val virtual when while with`
	// usedValues are the values of Stdlib that the code names.
	usedValues = "ref not fst snd max_int"

	// publicModules are the runtime's modules that a library exports.
	publicModules = "Date Decimal Duration Error Json Money Position Trace"
	// signatureModules are the others that a public type must not hide.
	signatureModules = "Q Stdlib Tracer Types Z"
	// privateModules are the others that the code names.
	privateModules = "Array Choice Codec Driver Entry Int Integer Items Law Op Option Parts Read Site Sites Write"

	// libraries are modules and findlib packages that a library of the same name would clash with.
	libraries = `arg atomic big_int_Z bigarray bool buffer bytes callback char complex condition digest domain
		dune dynarray dynlink either ephemeron filename findlib float format gc genlex hashtbl in_channel int32
		int64 lexing list map marshal mutex nativeint num numeral obj ocaml oo out_channel pair parsing
		pervasives printexc printf queue random result scanf semaphore seq set stack str stream string suggest
		sys thread threads uchar unit unix weak word zarith`

	typesSuffix    = "_types"
	externalSuffix = "_external"
)

func among(name string, lists ...string) bool {
	return slices.ContainsFunc(lists, func(list string) bool {
		for word := range strings.FieldsSeq(list) {
			if word == name {
				return true
			}
		}
		return false
	})
}

func capitalise(name string) string   { return strings.ToUpper(name[:1]) + name[1:] }
func uncapitalise(name string) string { return strings.ToLower(name[:1]) + name[1:] }

func hasFileSuffix(name string) bool {
	return strings.HasSuffix(name, typesSuffix) || strings.HasSuffix(name, externalSuffix)
}

func isTakenLibrary(name string) bool {
	return hasFileSuffix(name) || among(name, keywords, libraries) ||
		among(capitalise(name), publicModules, signatureModules, privateModules)
}

var isKeyword = sync.OnceValue(func() map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(keywords) {
		set[word] = true
	}
	return set
})

// valueName spells a value or a field. Like the other spellings, it avoids a reserved word by
// a final underscore.
func valueName(name string) string {
	if name = uncapitalise(names.ASCII(name)); isKeyword()[name] {
		return name + "_"
	}
	return name
}

// functionName spells a value that may be named after a scope: IncomeTax becomes income_tax.
func functionName(name string) string { return valueName(names.Snake(names.ASCII(name))) }

func publicModuleName(name string) string {
	if name = capitalise(names.ASCII(name)); hasFileSuffix(name) || among(name, publicModules, signatureModules) {
		return name + "_"
	}
	return name
}

// privateModuleName avoids the library's name too: dune would see a cycle.
func privateModuleName(name, library string) string {
	if name == library || among(name, privateModules) {
		return name + "_"
	}
	return name
}

func isDeclared(t *ir.Type) bool {
	return t.Kind == ir.Struct || t.Kind == ir.Enum || t.Kind == ir.External && t.Module != ""
}

// naming is the names of a program's types and entries.
type naming struct {
	// declared lists the declared types, each after its parts; exported, those of the entries.
	declared, exported []*ir.Type
	// A type has a name in the public module, and one in Types that hides no module of ours.
	public, inner *view
	inputOf       map[*ir.Type]*ir.Entry
	entries       map[*ir.Entry]entryNames
	shared        *sharing
}

type entryNames struct{ typed, json, traced, jsonTraced string }

func nameProgram(program *ir.Program, library string) *naming {
	n := &naming{inputOf: map[*ir.Type]*ir.Entry{}, entries: map[*ir.Entry]entryNames{}}
	seen := map[*ir.Type]bool{}
	list := func(t *ir.Type) {
		if isDeclared(t) {
			n.declared = append(n.declared, t)
		}
	}
	for _, entry := range program.Entries {
		n.inputOf[entry.Input] = entry
		entry.Input.Visit(seen, list)
		entry.Output.Visit(seen, list)
	}
	n.shared = share(program.Externals)
	for _, t := range n.shared.types {
		t.Visit(seen, list)
	}
	n.exported = slices.Clone(n.declared)
	for _, t := range program.Types {
		t.Visit(seen, list)
	}
	n.nameTypes(library)
	n.nameEntries(program.Entries)
	return n
}

// nameTypes serves the law's public types, then the inputs, then the rest, so that no change
// to a scope's code renames a public type.
func (n *naming) nameTypes(library string) {
	n.public, n.inner = newView(), newView()
	public, inner := names.NewTable(), names.NewTable()
	owners := map[string]string{}
	give := func(t *ir.Type, name, module string) {
		want := publicModuleName(name)
		if owner, taken := owners[want]; !taken {
			owners[want] = module
		} else if owner != module && module != "" {
			want = publicModuleName(module + "_" + name)
		}
		n.public.modules[t] = public.Fresh(want)
		n.inner.modules[t] = inner.Fresh(privateModuleName(n.public.modules[t], library))
	}
	for _, t := range n.exported {
		if n.inputOf[t] == nil {
			give(t, t.Name, t.Module)
		}
	}
	for _, t := range n.exported {
		if entry := n.inputOf[t]; entry != nil {
			give(t, entry.Name+"Input", entry.Module)
		}
	}
	for _, t := range n.declared[len(n.exported):] {
		give(t, t.Name, t.Module)
	}
}

func (n *naming) nameEntries(entries []*ir.Entry) {
	table := names.NewTable()
	typed := make([]string, len(entries))
	for i, entry := range entries {
		typed[i] = table.Fresh(functionName(n.public.modules[entry.Output]))
	}
	for i, entry := range entries {
		variant := func(suffix string) string { return table.Fresh(strings.TrimSuffix(typed[i], "_") + suffix) }
		n.entries[entry] = entryNames{typed[i], variant("_json"), variant("_traced"), variant("_json_traced")}
	}
}

// memberNames spells the fields or the cases of a type. Those that keep the law's spelling
// are served first.
func memberNames(t *ir.Type) []string {
	spell := valueName
	if t.Kind == ir.Enum {
		spell = func(name string) string { return capitalise(names.ASCII(name)) }
	}
	wanted := make([]string, len(t.Members))
	for i, m := range t.Members {
		wanted[i] = m.Name
	}
	return distinct(wanted, spell)
}

func distinct(wanted []string, spell func(string) string) []string {
	table := names.NewTable()
	given := make([]string, len(wanted))
	for _, unchanged := range []bool{true, false} {
		for i, name := range wanted {
			if spelling := spell(name); (spelling == name) == unchanged {
				given[i] = table.Fresh(spelling)
			}
		}
	}
	return given
}
