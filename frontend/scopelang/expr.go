package scopelang

import (
	"math/big"

	"catala/diag"
)

// Expr is a typed expression.
type Expr interface {
	Pos() diag.Pos
	Type() *Type
}

// Node carries the range and the type of an expression.
type Node struct {
	At diag.Pos
	T  *Type
}

// Pos is the range of the expression.
func (n *Node) Pos() diag.Pos { return n.At }

// Type is the type of the expression, with solutions followed.
func (n *Node) Type() *Type { return n.T.Actual() }

// Local is a parameter or a local variable.
type Local struct {
	Name string
	Pos  diag.Pos
	Type *Type
}

// Operator is an operation whose operands' types tell what it does.
type Operator string

// The operators. And and Or take any number of operands.
const (
	Add       Operator = "+"
	Sub       Operator = "-"
	Mul       Operator = "*"
	Div       Operator = "/"
	Neg       Operator = "negate"
	Eq        Operator = "="
	Ne        Operator = "!="
	Lt        Operator = "<"
	Le        Operator = "<="
	Gt        Operator = ">"
	Ge        Operator = ">="
	And       Operator = "and"
	Or        Operator = "or"
	Not       Operator = "not"
	Concat    Operator = "++"
	Number    Operator = "number"
	Round     Operator = "round"
	ToInteger Operator = "integer"
	ToDecimal Operator = "decimal"
	ToMoney   Operator = "money"
	Sum       Operator = "sum"
	Zip       Operator = "zip" // from lists of one length to a list of tuples
)

// IsComparison reports whether op is one of the six comparisons.
func (op Operator) IsComparison() bool {
	return op == Eq || op == Ne || op == Lt || op == Le || op == Gt || op == Ge
}

// LoopKind is an operation that binds each element of a list.
type LoopKind string

// The loops. Body is the new element, the test, the key or the next accumulator.
const (
	Map    LoopKind = "map"
	Filter LoopKind = "filter"
	Exists LoopKind = "exists"
	ForAll LoopKind = "for_all"
	Find   LoopKind = "find"
	ArgMin LoopKind = "minimum"
	ArgMax LoopKind = "maximum"
	Fold   LoopKind = "combine"
)

type (
	// Lit is a literal; its type tells which field holds it. A code_location is its own range.
	Lit struct {
		Node
		Bool  bool
		Int   *big.Int // an integer, or money in cents
		Rat   *big.Rat
		Parts [3]int64 // years, months and days of a date or a duration
		JSON  string   // a value of an external type
	}
	// Use reads a local variable.
	Use struct {
		Node
		Local *Local
	}
	// Read reads a state of a variable of the scope.
	Read struct {
		Node
		State *State
	}
	// Global names a top-level constant or function, at the given types for its TypeParams.
	Global struct {
		Node
		Top      *Top
		TypeArgs []*Type
	}
	// Apply calls a function.
	Apply struct {
		Node
		Func Expr
		Args []Expr
	}
	// Call calls a scope. Args has an element, perhaps nil, for each variable that IsGiven.
	Call struct {
		Node
		Scope *Scope
		Args  []Expr
	}
	// Op applies an operator, which stands at OpPos.
	Op struct {
		Node
		Op    Operator
		OpPos diag.Pos
		Args  []Expr
	}
	// Make builds a structure, a tuple or a list.
	Make struct {
		Node
		Elems []Expr
	}
	// Field reads a field of a structure or an element of a tuple, counted from 0.
	Field struct {
		Node
		Of    Expr
		Index int
	}
	// Inject builds a case. For an optional, Absent is 0 and Present is 1.
	Inject struct {
		Node
		Case    int
		Payload Expr // or nil
	}
	// Match has arms that cover each case once.
	Match struct {
		Node
		Of   Expr
		Arms []Arm
	}
	// Let binds a local variable.
	Let struct {
		Node
		Local       *Local
		Value, Body Expr
	}
	// If evaluates one of two branches.
	If struct {
		Node
		Cond, Then, Else Expr
	}
	// Assert is an assertion inside an expression.
	Assert struct {
		Node
		Test, Body Expr
		Message    string
	}
	// Impossible fails.
	Impossible struct {
		Node
		Message string
	}
	// Loop binds Elem to each element of List. Init is the first accumulator of a Fold, or
	// the value, if there is one, of ArgMin and ArgMax on an empty list.
	Loop struct {
		Node
		Kind      LoopKind
		List      Expr
		Elem, Acc *Local
		Init      Expr
		Body      Expr
	}
	// Sort sorts a list, stably, by the Keys of each Elem: a tuple if there are several.
	Sort struct {
		Node
		List       Expr
		Elem       *Local
		Keys       Expr
		Decreasing []bool // one for each key
	}
	// Debug is an expression marked #[debug.print].
	Debug struct {
		Node
		Of  Expr
		Tag string
	}
)

// Arm is a branch of a Match. Only an arm of one case has a Local.
type Arm struct {
	Cases []int
	Local *Local
	Body  Expr
}
