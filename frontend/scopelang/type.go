package scopelang

import (
	"strings"

	"catala/diag"
)

// Kind is the constructor of a type.
type Kind uint8

// The kinds of type.
const (
	// Unknown is a type that inference has yet to find. If it never does, no value of it is
	// ever made, as for the elements of a list that is only counted: any type will do.
	Unknown Kind = iota
	Invalid      // the type of an expression that is in error; it fits any other
	Bool
	Integer
	Decimal
	Money
	Date
	Duration
	Location
	List
	Option
	Tuple
	Function
	Named
	Param // an `anything`; each is its own pointer
)

// Type is a type, and the place that brought it in.
type Type struct {
	Kind   Kind
	Origin diag.Pos
	Elem   *Type     // of a List or an Option; the result of a Function
	Parts  []Member  // the elements of a Tuple, the parameters of a Function
	Decl   *TypeDecl // of a Named type
	Name   string    // of a Param, if it has one
	// Solution is what inference found for an Unknown, or the Param that a use stands for.
	Solution *Type
}

// Member is a field, a case, a parameter or an element of a tuple.
type Member struct {
	Decl
	Type *Type // nil for a case without content
}

// DeclKind tells declared types apart.
type DeclKind uint8

// The kinds of declared type.
const (
	Struct DeclKind = iota
	Enum
	External
)

// TypeDecl is a structure, an enumeration, an external type or the output of a scope.
type TypeDecl struct {
	Decl
	Kind    DeclKind
	Module  *Module
	Public  bool
	Members []Member
	Scope   *Scope // whose output it is
}

// Member finds a field or a case by its name, or gives -1.
func (d *TypeDecl) Member(name string) int {
	for i := range d.Members {
		if d.Members[i].Name == name {
			return i
		}
	}
	return -1
}

// MemberNames lists the fields or cases.
func (d *TypeDecl) MemberNames() []string {
	names := make([]string, len(d.Members))
	for i, m := range d.Members {
		names[i] = m.Name
	}
	return names
}

// Actual follows solutions to the type that t stands for.
func (t *Type) Actual() *Type {
	for t.Solution != nil {
		t = t.Solution
	}
	return t
}

// Any reports whether f holds for t or a type inside it. It does not open declared types.
func (t *Type) Any(f func(*Type) bool) bool {
	t = t.Actual()
	if f(t) || t.Elem != nil && t.Elem.Any(f) {
		return true
	}
	for i := range t.Parts {
		if t.Parts[i].Type.Any(f) {
			return true
		}
	}
	return false
}

var keywords = map[Kind]string{
	Unknown: "anything", Invalid: "anything", Param: "anything", Bool: "boolean", Integer: "integer",
	Decimal: "decimal", Money: "money", Date: "date", Duration: "duration", Location: "code_location",
	List: "list of", Option: "optional of",
}

func (t *Type) String() string { return t.Spell(func(english string) string { return english }) }

// Spell writes the type as a source file would, with the keywords that word gives.
func (t *Type) Spell(word func(english string) string) string {
	switch t = t.Actual(); t.Kind {
	case List, Option:
		return word(keywords[t.Kind]) + " " + t.Elem.Spell(word)
	case Tuple, Function:
		parts := make([]string, len(t.Parts))
		for i, part := range t.Parts {
			parts[i] = part.Type.Spell(word)
		}
		if t.Kind == Tuple {
			return "(" + strings.Join(parts, ", ") + ")"
		}
		return t.Elem.Spell(word) + " " + word("depends on") + " " + strings.Join(parts, ", ")
	case Named:
		return t.Decl.Name
	case Param:
		if t.Name != "" {
			return word("anything") + " " + word("of") + " " + word("type") + " " + t.Name
		}
	}
	return word(keywords[t.Kind])
}
