// Package scopelang is the front end's output: the paper's scope language, typed and
// ordered. Names are pointers to their declarations, each variable's definitions form a
// tree of exceptions, and each scope lists its steps in the order of evaluation.
//
// Operators are still overloaded and top-level functions still polymorphic. A checked
// module never changes, so any number of compilations may read it at once.
package scopelang

import (
	"slices"

	"catala/diag"
)

// Module is a source file with those that it includes.
type Module struct {
	Name     string // "" if the file declares no module
	Path     string
	Language string
	External bool
	Standard bool // part of the standard library
	Uses     []*Module
	Types    []*TypeDecl
	Scopes   []*Scope
	Tops     []*Top
	Text     []Block // only if the session keeps the law's text
}

// PublicScopes are the scopes that a package of the module offers: those declared in
// metadata blocks or, if there are none, all of them. Tests are never among them.
func (m *Module) PublicScopes() []*Scope {
	scopes := slices.DeleteFunc(slices.Clone(m.Scopes), (*Scope).IsTest)
	if slices.ContainsFunc(scopes, func(s *Scope) bool { return s.Public }) {
		return slices.DeleteFunc(scopes, func(s *Scope) bool { return !s.Public })
	}
	return scopes
}

// Block is a stretch of a literate file. Its Kind is one of ir's kinds of block.
type Block struct {
	Kind  string
	Pos   diag.Pos
	Level int
	Text  string
	Spans []Span
}

// Span is a token of a code block, and the declaration of what it names.
type Span struct {
	Pos      diag.Pos
	Class    string
	Declared diag.Pos
}

// Attr is an attribute: its value is a string's contents or an expression's text.
type Attr struct{ Key, Value string }

// Decl is what all declared things have.
type Decl struct {
	Name  string
	Pos   diag.Pos // of the name
	Attrs []Attr
}

// Attr finds an attribute by its key.
func (d *Decl) Attr(key string) (value string, ok bool) {
	for _, attr := range d.Attrs {
		if attr.Key == key {
			return attr.Value, true
		}
	}
	return "", false
}

// Top is a top-level constant or function.
type Top struct {
	Decl
	Module     *Module
	Public     bool
	Type       *Type
	TypeParams []*Type
	Params     []*Local // nil for a constant
	Body       Expr     // nil in an external module
}

// Rounding is a scope's way with a date that does not exist.
type Rounding uint8

// The rounding modes.
const (
	RoundNever Rounding = iota
	RoundUp
	RoundDown
)

// Scope is a scope with all that was said of it.
type Scope struct {
	Decl
	Module   *Module
	Public   bool
	Vars     []*Variable
	Output   *TypeDecl
	Rounding Rounding
	// Steps are the states to evaluate, each after those that it reads. One that is
	// never defined and never read is left out.
	Steps      []*State
	Assertions []*Assertion
}

// IsTest reports whether the scope is marked #[test].
func (s *Scope) IsTest() bool {
	_, ok := s.Attr("test")
	return ok
}

// Role says who gives a variable its first value.
type Role uint8

// The roles of a variable.
const (
	Internal Role = iota
	Input
	Context
	SubScope
)

// Variable is a variable or a sub-scope.
type Variable struct {
	Decl
	Role      Role
	Output    bool
	Type      *Type
	Condition bool     // false unless a rule says otherwise
	States    []*State // one, with no name, if none is declared
	Callee    *Scope   // of a sub-scope
}

// IsGiven reports whether a caller can give the variable a value.
func (v *Variable) IsGiven() bool { return v.Role == Input || v.Role == Context }

// Last is the state that holds the variable's final value.
func (v *Variable) Last() *State { return v.States[len(v.States)-1] }

// State is one value of a variable: the unit of evaluation.
type State struct {
	Var   *Variable
	Name  string
	Pos   diag.Pos
	Rules Rules
	// Arguments holds, for a sub-scope, the rules for each input and context variable of
	// the callee, in the callee's order.
	Arguments []*Argument
	Reads     []*Read
}

// IsFirst reports whether s is the state that a caller's value goes to.
func (s *State) IsFirst() bool { return s == s.Var.States[0] }

func (s *State) String() string {
	if s.Name == "" {
		return s.Var.Name
	}
	return s.Var.Name + " state " + s.Name
}

// Argument is what a scope says of one input of a sub-scope.
type Argument struct {
	Var   *Variable // the callee's
	Rules Rules
}

// Rules are the definitions of one state or argument.
type Rules struct {
	Params []*Local // of a function, shared by its definitions
	Roots  []*Group // the base cases
}

// Groups calls f on each group of the tree, exceptions first.
func (r *Rules) Groups(f func(*Group)) {
	var visit func([]*Group)
	visit = func(groups []*Group) {
		for _, g := range groups {
			visit(g.Exceptions)
			f(g)
		}
	}
	visit(r.Roots)
}

// Group is a node of a tree of exceptions: the definitions that share a label.
type Group struct {
	Label       string
	Definitions []*Definition
	Exceptions  []*Group
}

// Definition is a justification and its consequence.
type Definition struct {
	Head diag.Pos
	Just Expr // nil if it always applies
	Cons Expr
	// Conditions are the texts that make up Just: that of the scope's block, then its own.
	Conditions []diag.Pos
	// Outcome is the same for the definitions of a group whose consequences are the same
	// expression. These never conflict.
	Outcome int
}

// Assertion is an assertion of a scope.
type Assertion struct {
	Pos     diag.Pos
	When    Expr // or nil
	Test    Expr
	Message string
	Reads   []*Read
}
