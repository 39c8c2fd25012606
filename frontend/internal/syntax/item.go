package syntax

import "catala/diag"

// Item is a top-level item of a code block.
type Item interface{ item() }

// StructDecl is `declaration structure`.
type StructDecl struct {
	Name   Name
	Attrs  []Attr
	Fields []Member
}

// EnumDecl is `declaration enumeration`.
type EnumDecl struct {
	Name  Name
	Attrs []Attr
	Cases []Member
}

// ExternalTypeDecl is `declaration type T: external`.
type ExternalTypeDecl struct {
	Name  Name
	Attrs []Attr
}

// Member is a field, a case or a parameter.
type Member struct {
	Name  Name // its Text is "" in the 2021 form `depends on T`
	Attrs []Attr
	Type  Type // nil for a case without content
}

// ScopeDecl is `declaration scope`.
type ScopeDecl struct {
	Name  Name
	Attrs []Attr
	Vars  []VarDecl
}

// Input says whether a caller gives a variable its value.
type Input uint8

// The qualifiers of a variable, `output` aside.
const (
	NoInput Input = iota // `internal`, `output` alone, or a sub-scope with no qualifier
	OnlyInput
	Context
)

// VarDecl declares a variable or a sub-scope.
type VarDecl struct {
	Name   Name
	Attrs  []Attr
	Input  Input
	Output bool
	Type   Type // nil for a sub-scope
	States []Name
	Scope  Path // of a sub-scope
}

// TopDecl is a top-level constant or function. Its Type is a *FuncType for a function.
type TopDecl struct {
	Name  Name
	Attrs []Attr
	Type  Type
	Body  Expr // nil if it is only declared
}

// ScopeUse is `scope S [under condition …]:` with what follows it.
type ScopeUse struct {
	Name        Name
	Condition   Expr // or nil
	Definitions []*Definition
	Assertions  []*Assertion
	Roundings   []Rounding
}

// Definition is a `definition` or a `rule`.
type Definition struct {
	// Head runs from the first keyword (`label`, `exception`, `definition` or `rule`) to the
	// end of the variable's name.
	Head  diag.Pos
	Attrs []Attr
	Label *Name
	// Exception is the `exception` keyword, if there is one, and ExceptionTo its label.
	Exception   diag.Pos
	ExceptionTo *Name
	IsRule      bool
	Var         []Name // x, or sub.x; the grammar takes any number of names
	Params      []Name
	State       *Name
	Condition   Expr // or nil
	// Consequence is a *BoolLit over `fulfilled` or `not fulfilled` for a rule.
	Consequence Expr
}

// Assertion is an assertion of a scope.
type Assertion struct {
	Node
	Attrs     []Attr
	Condition Expr // of `assertion under condition … consequence …`, or nil
	Test      Expr
}

// Rounding is `date round up` or `date round down`.
type Rounding struct {
	Node
	Up bool
}

func (*StructDecl) item()       {}
func (*EnumDecl) item()         {}
func (*ExternalTypeDecl) item() {}
func (*ScopeDecl) item()        {}
func (*TopDecl) item()          {}
func (*ScopeUse) item()         {}

// Type is a type as written.
type Type interface {
	Pos() diag.Pos
	typ()
}

// Base is a built-in type without parts.
type Base uint8

// The base types. Condition is `condition`: a boolean that is false by default.
const (
	NoBase Base = iota
	Boolean
	Integer
	Decimal
	Money
	Date
	Duration
	Location
	Condition
)

type (
	// BaseType is a built-in type, or `condition`.
	BaseType struct {
		Node
		Base Base
	}
	// NamedType is a declared type, perhaps of another module.
	NamedType struct {
		Node
		Path Path
	}
	// ListType is `list of T`, or `collection T`.
	ListType struct {
		Node
		Elem Type
	}
	// OptionType is `optional of T`.
	OptionType struct {
		Node
		Elem Type
	}
	// TupleType has two elements or more.
	TupleType struct {
		Node
		Elems []Type
	}
	// AnyType is `anything`, or `anything of type t`.
	AnyType struct {
		Node
		Name *Name
	}
	// FuncType is `Result depends on Params`.
	FuncType struct {
		Node
		Result Type
		Params []Member
	}
)

func (*BaseType) typ()   {}
func (*NamedType) typ()  {}
func (*ListType) typ()   {}
func (*OptionType) typ() {}
func (*TupleType) typ()  {}
func (*AnyType) typ()    {}
func (*FuncType) typ()   {}
