package syntax

import (
	"math/big"

	"catala/diag"
)

// Expr is an expression as written. Parentheses leave no node.
type Expr interface {
	Pos() diag.Pos
	expr()
}

// ExprNode carries the range of an expression.
type ExprNode struct{ Node }

func (ExprNode) expr() {}

// Operator is a prefix or infix operator.
type Operator uint8

// The operators.
const (
	Add Operator = iota
	Sub
	Mul
	Div
	Eq
	Ne
	Lt
	Le
	Gt
	Ge
	Concat
	Contains
	And
	Or
	Xor
	Not
	Neg
)

// BuiltinKind is a keyword that is applied with `of`.
type BuiltinKind uint8

// The built-in functions.
const (
	ToInteger BuiltinKind = iota
	ToDecimal
	ToMoney
	Round
	Number
)

// LoopKind is an operation that binds each element of a list.
type LoopKind uint8

// The loops, with the parts of a Loop that each uses beside Binder and List.
const (
	Map    LoopKind = iota // map each … [such that Filter] to Body
	Filter                 // list of … such that Filter
	Exists                 // exists … such that Body
	ForAll                 // for all … we have Body
	Find                   // content of … such that Body
	ArgMin                 // content of … such that Body is minimum [or if list empty then Init]
	ArgMax                 // the same with maximum
	Fold                   // combine all … in Acc initially Init with Body
)

type (
	// BoolLit is `true` or `false`.
	BoolLit struct {
		ExprNode
		Value bool
	}
	// IntLit is an integer.
	IntLit struct {
		ExprNode
		Value *big.Int
	}
	// DecimalLit is a decimal or a percentage.
	DecimalLit struct {
		ExprNode
		Value *big.Rat
	}
	// MoneyLit is an amount.
	MoneyLit struct {
		ExprNode
		Cents *big.Int
	}
	// DateLit is a date that exists.
	DateLit struct {
		ExprNode
		Year, Month, Day int64
	}
	// DurationLit is a count of one unit, at most 10^14 in magnitude.
	DurationLit struct {
		ExprNode
		Years, Months, Days int64
	}
	// Ident is a variable, perhaps of a module or in a state: Money.sum, income state net.
	Ident struct {
		ExprNode
		Path  Path
		Name  Name
		State *Name
	}
	// Constructor is a case, or an external type after #[json]. The optional's cases are
	// spelled "Present" and "Absent" here in every language.
	Constructor struct {
		ExprNode
		Path    Path // ends with the case
		Payload Expr // or nil
	}
	// StructLit is `S { -- f: e }`.
	StructLit struct {
		ExprNode
		Path   Path
		Fields []FieldValue
	}
	// ScopeCall is `output of S [with { -- x: e }]`.
	ScopeCall struct {
		ExprNode
		Path   Path
		Fields []FieldValue
	}
	// Replace is `e but replace { -- f: e }`.
	Replace struct {
		ExprNode
		Of     Expr
		Fields []FieldValue
	}
	// Field is `e.f`, or `e.S.f` with the structure's Path.
	Field struct {
		ExprNode
		Of   Expr
		Path Path
		Name Name
	}
	// TupleIndex is `e.1`, with the index as written.
	TupleIndex struct {
		ExprNode
		Of    Expr
		Index int
	}
	// Tuple has two elements or more.
	Tuple struct {
		ExprNode
		Elems []Expr
	}
	// List is `[a; b]`.
	List struct {
		ExprNode
		Elems []Expr
	}
	// Call is `f of a, b`. In `f of (a, b)` the one argument is a Tuple.
	Call struct {
		ExprNode
		Func Expr
		Args []Expr
	}
	// Builtin is `integer of e`, `round of e`, `number of e`...
	Builtin struct {
		ExprNode
		Kind BuiltinKind
		Arg  Expr
	}
	// Unary is `not e` or `- e`. Suffix is the type that the operator carries, if any.
	Unary struct {
		ExprNode
		Op     Operator
		Suffix Base
		Arg    Expr
	}
	// Binary is any infix operator but `and`, `or` and `xor`.
	Binary struct {
		ExprNode
		Op          Operator
		OpPos       diag.Pos
		Suffix      Base
		Left, Right Expr
	}
	// Logic is an unparenthesised run of one of `and`, `or` and `xor`.
	Logic struct {
		ExprNode
		Op       Operator
		Operands []Expr
	}
	// If is `if … then … else …`.
	If struct {
		ExprNode
		Cond, Then, Else Expr
	}
	// Let is `let x equals … in …`. Several Names take a tuple apart, here and in every binder.
	Let struct {
		ExprNode
		Names       []Name
		Value, Body Expr
	}
	// Assert is `assertion … in …`.
	Assert struct {
		ExprNode
		Test, Body Expr
	}
	// Impossible is `impossible`.
	Impossible struct{ ExprNode }
	// Match is `match … with pattern`.
	Match struct {
		ExprNode
		Of   Expr
		Arms []Arm
	}
	// PatternTest is `e with pattern C [content x]`, or `e is C`.
	PatternTest struct {
		ExprNode
		Of      Expr
		Pattern Pattern
	}
	// Loop is an operation on each element of a list, or of a tuple of lists.
	Loop struct {
		ExprNode
		Kind               LoopKind
		Binder, Acc        []Name
		List               Expr
		Filter, Body, Init Expr // nil where absent
	}
	// Extremum is `maximum of l [or if list empty then …]`, or `minimum`.
	Extremum struct {
		ExprNode
		Max     bool
		List    Expr
		IfEmpty Expr // or nil
	}
	// Sum is `sum money of l`. The 2021 `sum money for x in l of e` is a Sum of a Map.
	Sum struct {
		ExprNode
		Base Base
		List Expr
	}
	// Sort is `sort l in increasing order`, which has no Binder and one key with no Expr,
	// or `sort all x among l in increasing order of k [and then …]`.
	Sort struct {
		ExprNode
		Binder []Name
		List   Expr
		Keys   []SortKey
	}
	// Attributed is an expression after attributes.
	Attributed struct {
		ExprNode
		Attrs []Attr
		Of    Expr
	}
)

// FieldValue is `-- name: value`.
type FieldValue struct {
	Name  Name
	Value Expr
}

// Pattern is a case with the names that it binds, or `anything` when Path is empty.
type Pattern struct {
	Node
	Path   Path
	Binder []Name
}

// Arm is `-- pattern: body`.
type Arm struct {
	Node
	Pattern Pattern
	Body    Expr
}

// SortKey is a criterion of a sort.
type SortKey struct {
	Expr       Expr
	Decreasing bool
}
