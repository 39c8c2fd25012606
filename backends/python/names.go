package python

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"catala/backends/internal/names"
	"catala/middle/ir"
)

// A name that comes from the law never starts with "_", so generated code keeps such
// names for itself.

var keywords = []string{
	"False", "None", "True", "and", "as", "assert", "async", "await", "break", "class", "continue",
	"def", "del", "elif", "else", "except", "finally", "for", "from", "global", "if", "import", "in",
	"is", "lambda", "nonlocal", "not", "or", "pass", "raise", "return", "try", "while", "with", "yield",
}

// runtimeExports are the runtime's classes that every package exports.
var runtimeExports = []string{
	"AssertionFailed", "CatalaError", "Conflict", "DateError", "DivisionByZero", "Duration",
	"ExternalFailure", "Impossible", "InvalidInput", "LimitExceeded", "ListEmpty", "NoValue",
	"NotSameLength", "Present", "SourcePosition", "TraceNode", "Traced", "UncomparableValues",
	"UnrepresentableValue",
}

// annotationWords are the names that public annotations use. A field of the same name
// would hide one from the fields after it.
var annotationWords = []string{"bool", "datetime", "int", "list", "tuple"}

// publicWords are the names that _types.py, _scopes.py and external modules take from elsewhere.
var publicWords = slices.Concat(runtimeExports, annotationWords, []string{
	"Callable", "Decimal", "Fraction", "Mapping", "Sequence", "TYPE_CHECKING", "TypeVar",
	"annotations", "bytes", "dataclass", "object", "str",
})

var (
	fieldWords      = append([]string{"from_dict"}, annotationWords...)
	enumMemberWords = []string{"mro", "name", "value"}
)

func newTable(words []string) *names.Table { return names.NewTable(slices.Concat(keywords, words)...) }

// avoid follows Python's custom for a name that is taken: `class` becomes `class_`.
func avoid(name string, words []string) string {
	if slices.Contains(keywords, name) || slices.Contains(words, name) {
		return name + "_"
	}
	return name
}

// className keeps classes apart from fields, which start with a small letter.
func className(name string) string {
	name = names.Unicode(name)
	if first, _ := utf8.DecodeRuneInString(name); !unicode.IsUpper(first) {
		return "X" + name
	}
	return name
}

// assign gives each of the law's names an identifier in table. Those that Python can
// spell go first, so that a field `x'` does not take the name of a field `x_prime`.
func assign(table *names.Table, words, given []string, spell func(string) string) []string {
	chosen := make([]string, len(given))
	for _, exact := range []bool{true, false} {
		for i, name := range given {
			if want := avoid(spell(name), words); (want == name) == exact {
				chosen[i] = table.Fresh(want)
			}
		}
	}
	return chosen
}

// memberNames names the fields of a Struct or the cases of an Enum.
func memberNames(t *ir.Type) []string {
	words := fieldWords
	if t.Kind == ir.Enum {
		words = enumMemberWords
	}
	return assign(newTable(words), words, lawNames(t.Members), names.Unicode)
}

func lawNames(members []ir.Member) []string {
	given := make([]string, len(members))
	for i, m := range members {
		given[i] = m.Name
	}
	return given
}

// typeNames names declared types in their public form.
type typeNames struct {
	order []*ir.Type // each after its parts
	types map[*ir.Type]string
	cases map[*ir.Type][]string // the classes of an Enum that is not plain
}

// nameTypes names the declared types. One whose name is taken has its module in front.
func nameTypes(table *names.Table, declared []*ir.Type, skip map[*ir.Type]bool) typeNames {
	n := typeNames{order: declared, types: map[*ir.Type]string{}, cases: map[*ir.Type][]string{}}
	taken := map[string]bool{}
	for _, exact := range []bool{true, false} {
		for _, t := range declared {
			want := avoid(className(t.Name), publicWords)
			if skip[t] || (want == t.Name) != exact {
				continue
			}
			if taken[want] && t.Module != "" {
				want = className(t.Module) + "_" + className(t.Name)
			}
			n.types[t] = table.Fresh(want)
			taken[n.types[t]] = true
		}
	}
	for _, t := range declared {
		if t.Kind == ir.Enum && !t.IsPlainEnum() {
			for _, c := range t.Members {
				n.cases[t] = append(n.cases[t], table.Fresh(n.types[t]+className(c.Name)))
			}
		}
	}
	return n
}

// classes lists the names that a type brings: those of its cases, then its own.
func (n typeNames) classes(t *ir.Type) []string { return append(slices.Clone(n.cases[t]), n.types[t]) }

// entryNames are the functions of an entry. All are named, generated or not, so that
// turning tracing on renames nothing.
type entryNames struct{ typed, json, traced, tracedJSON, columns, spark string }

// publicNames are the names that a package exports.
type publicNames struct {
	typeNames
	entries map[*ir.Entry]entryNames
	inputs  map[*ir.Type]bool
}

func newPublicNames(program *ir.Program) *publicNames {
	n := &publicNames{entries: map[*ir.Entry]entryNames{}, inputs: map[*ir.Type]bool{}}
	table := newTable(publicWords)
	for _, entry := range program.Entries {
		n.inputs[entry.Input] = true
	}
	n.typeNames = nameTypes(table, declaredTypes(boundaryTypes(program)), n.inputs)

	typed := make([]string, len(program.Entries))
	for i, entry := range program.Entries {
		n.types[entry.Input] = table.Fresh(n.types[entry.Output] + "Input")
		want := avoid(names.Snake(names.Unicode(entry.Name)), publicWords)
		if entry.Module != "" && slices.Contains(typed[:i], want) {
			want = names.Snake(names.Unicode(entry.Module)) + "_" + want
		}
		typed[i] = table.Fresh(want)
	}
	for i, entry := range program.Entries {
		variant := func(suffix string) string { return table.Fresh(withSuffix(typed[i], suffix)) }
		n.entries[entry] = entryNames{
			typed: typed[i], json: variant("json"), traced: variant("traced"),
			tracedJSON: variant("traced_json"), columns: variant("columns"), spark: variant("spark"),
		}
	}
	return n
}

func withSuffix(name, suffix string) string {
	if name[len(name)-1] == '_' {
		return name + suffix
	}
	return name + "_" + suffix
}
