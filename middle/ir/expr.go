package ir

import "math/big"

// Expr is an expression of any stage.
type Expr interface {
	Type() *Type
	expr()
}

// Typed carries the type of a node.
type Typed struct{ T *Type }

// Type is the type of the node's value.
func (t Typed) Type() *Type { return t.T }
func (Typed) expr()         {}

// Var is a parameter or a local variable, bound once. A use of it is the same pointer.
type Var struct {
	Typed
	Name string
	Cite *Cite // the definition that gives its value, where there is just one
}

// Lit is a literal. Its type tells which field holds it; Unit needs none.
type Lit struct {
	Typed
	Bool     bool
	Int      *big.Int // an Integer, or Money in cents
	Rat      *big.Rat // a Decimal
	Date     int64    // see PackDate
	Duration [3]int64 // years, months, days
	// Site is a Location, or the one definition of an Applied (nil for none).
	Site *Site
	// JSON is a value of an External type, for its module to read when it is evaluated.
	JSON string
}

// PackDate is the one integer that stands for a date on every engine.
func PackDate(year, month, day int64) int64 { return year*512 + month*32 + day }

// UnpackDate is the inverse of PackDate.
func UnpackDate(date int64) (year, month, day int64) { return date >> 9, date >> 5 & 15, date & 31 }

// Global is the value of a constant.
type Global struct {
	Typed
	Func *Func
}

// Call calls a known function.
type Call struct {
	Typed
	Func *Func
	Args []Expr
}

// Lambda is a function value that may have free variables. Closure conversion removes it.
type Lambda struct {
	Typed
	Name   string
	Params []*Var
	Body   Expr
}

// Closure is a function value as code and environment: applying it calls Func with
// the Captures, which are variables, followed by the arguments.
type Closure struct {
	Typed
	Func     *Func
	Captures []Expr
}

// Apply calls a function value.
type Apply struct {
	Typed
	Func Expr
	Args []Expr
}

// Prim is a primitive operation. Site is set if and only if it can fail or traces.
type Prim struct {
	Typed
	Op   Op
	Args []Expr
	Site *Site
}

// Make builds a Struct or a Tuple from all its fields in order, or a List from its elements.
type Make struct {
	Typed
	Elems []Expr
}

// Field reads a field of a Struct or a Tuple.
type Field struct {
	Typed
	Of    Expr
	Index int
}

// Inject builds a case of an Enum or an Option.
type Inject struct {
	Typed
	Case    int
	Payload Expr // nil for a case of an Enum without content, and for Absent
	// Definition is set on the Present that a definition gives to a Choose.
	Definition *Site
}

// Is tests whether an Enum or an Option is in one of the given cases.
type Is struct {
	Typed
	Of    Expr
	Cases []int
}

// Let binds a variable. Var may be unused, when Value is there for its effect.
type Let struct {
	Typed
	Var   *Var
	Value Expr
	Body  Expr
}

// If evaluates one of two branches.
type If struct {
	Typed
	Cond, Then, Else Expr
	Cite             *Cite // the definition whose justification is Cond
	ElseCite         *Cite // the definition that gives Else, where it needs no test of its own
}

// Match evaluates the arm for the case of an Enum or an Option. The arms cover
// each case once.
type Match struct {
	Typed
	Of   Expr
	Arms []Arm
}

// Arm is a branch of a Match. Only an arm of one case can bind its content.
type Arm struct {
	Cases []int
	Var   *Var // or nil
	Body  Expr
}

// Choose is what is left of a default whose exceptions may overlap. It evaluates all
// its Candidates, which are Options, in order. If none is Present it gives Else; if one
// is, its content; if several are, it fails with a Conflict at Site that cites them.
//
// A Nested Choose is itself a candidate of another: Else is a candidate too, and it
// gives the Present one as it is, definition included. The definition of a candidate
// is that of the Inject in which it ends, through Let, If, Match and nested Choose;
// one that ends in any other Option is cited by Site. No Option need be built.
type Choose struct {
	Typed
	Candidates []Expr
	Else       Expr
	Nested     bool
	Site       *Site // nil when there is one candidate and it is not Nested
}

// Fold is a loop. Acc starts as Init, which is evaluated after List, and becomes Body
// for each Elem in turn. The loop stops early once Until, a pure test of Acc, holds.
type Fold struct {
	Typed
	List      Expr
	Init      Expr
	Elem, Acc *Var
	Body      Expr
	Until     Expr // or nil; tested after each step
}

// Collect is a loop that builds a list. Body is an Option for each Elem in turn, and
// the contents of the Present ones are kept. No Option need be built.
type Collect struct {
	Typed
	List Expr
	Elem *Var
	Body Expr
}

// Fail stops the run with the failure that Site describes. It has any type.
type Fail struct {
	Typed
	Site *Site
	// Values are the two sides of a failed comparison, as variables or literals.
	// Only the interpreter is given them.
	Values []Expr
}
