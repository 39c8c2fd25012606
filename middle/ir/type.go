// Package ir defines the trees of the middle end, which backends print.
//
// One set of expression nodes serves four stages, each of which allows a subset:
// the default calculus (defaults.go), the lambda IR, the closed lambda IR (no
// Lambda, no free variable) and the statement form (statement.go). Everything is
// monomorphic and typed. Variables, functions, types and sites are compared by
// pointer; their names are the law's own, and are neither unique nor legal in any
// target language.
//
// Evaluation is strict and left to right, and its only effects are failure and,
// in a traced program, the trace.
package ir

import "strings"

// Kind is the constructor of a type.
type Kind uint8

// The kinds of type.
const (
	Unit Kind = iota
	Bool
	Integer
	Decimal
	Money
	Date
	Duration
	Location // a code_location: its values are sites
	Tracer   // the trace being recorded; only in a traced program
	Applied  // the definitions that have applied so far; only in the statement form
	List
	Option // its cases are Absent and Present
	Tuple
	Function
	Struct
	Enum
	External // opaque: an external module implements it
)

var kindNames = [...]string{
	"unit", "boolean", "integer", "decimal", "money", "date", "duration", "code_location", "tracer",
	"applied", "list", "optional", "tuple", "function", "structure", "enumeration", "external",
}

func (k Kind) String() string { return kindNames[k] }

// Type is a monomorphic type. Within a program, equal types are one pointer.
// No type is recursive.
type Type struct {
	Kind Kind
	// Elem is the element of a List, the content of an Option, the result of a Function.
	Elem *Type
	// Members are the fields of a Struct or Tuple, the cases of an Enum or Option,
	// the parameters of a Function. A scope with no output has a Struct with no field.
	Members []Member

	// A Struct, an Enum and an External type are declared.
	Name   string
	Module string // "" outside a module
	About
}

// Member is a field, a case or a parameter.
type Member struct {
	Name string // "" in a Tuple and a Function
	Type *Type  // Unit for a case without content
	// Context marks a context variable in a scope's input. Its Type is an Option,
	// Absent when the caller does not override it. For a function, that is an
	// optional function whose own result is optional: Absent leaves one call alone.
	Context bool
	About
}

// About is what a declaration says of itself.
type About struct {
	Doc   string
	Attrs []Attr
}

// Attr is an attribute such as #[form.label = "Income"].
type Attr struct {
	Key   string
	Value string // a string's contents, the source text of an expression, or ""
}

// Attr finds an attribute by its key.
func (a About) Attr(key string) (value string, ok bool) {
	for _, attr := range a.Attrs {
		if attr.Key == key {
			return attr.Value, true
		}
	}
	return "", false
}

// The cases of an Option.
const (
	Absent  = 0
	Present = 1
)

// The types without parts, shared by all programs.
var (
	UnitType     = &Type{Kind: Unit}
	BoolType     = &Type{Kind: Bool}
	IntegerType  = &Type{Kind: Integer}
	DecimalType  = &Type{Kind: Decimal}
	MoneyType    = &Type{Kind: Money}
	DateType     = &Type{Kind: Date}
	DurationType = &Type{Kind: Duration}
	LocationType = &Type{Kind: Location}
	TracerType   = &Type{Kind: Tracer}
	AppliedType  = &Type{Kind: Applied}
)

// IsPlainEnum reports whether t is an Enum none of whose cases has content.
func (t *Type) IsPlainEnum() bool {
	if t.Kind != Enum {
		return false
	}
	for _, c := range t.Members {
		if c.Type != UnitType {
			return false
		}
	}
	return true
}

// Holds reports whether t, or a type inside it, is of the given kind.
func (t *Type) Holds(kind Kind) bool {
	found := false
	t.Visit(map[*Type]bool{}, func(part *Type) { found = found || part.Kind == kind })
	return found
}

// Visit calls f on t and on each type inside it that is not yet in seen, parts first.
func (t *Type) Visit(seen map[*Type]bool, f func(*Type)) {
	if seen[t] {
		return
	}
	seen[t] = true
	for _, m := range t.Members {
		m.Type.Visit(seen, f)
	}
	if t.Elem != nil {
		t.Elem.Visit(seen, f)
	}
	f(t)
}

func (t *Type) String() string {
	switch t.Kind {
	case List, Option:
		return t.Kind.String() + " of " + t.Elem.String()
	case Tuple, Function:
		parts := make([]string, len(t.Members))
		for i, m := range t.Members {
			parts[i] = m.Type.String()
		}
		text := "(" + strings.Join(parts, ", ") + ")"
		if t.Kind == Function {
			text += " -> " + t.Elem.String()
		}
		return text
	case Struct, Enum, External:
		return t.Name
	}
	return t.Kind.String()
}
