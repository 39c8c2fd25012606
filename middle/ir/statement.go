package ir

// Stmt is a statement of the statement form. Its expressions are simple: Var, Lit,
// Global, Call, Closure, Apply, Prim, Make, Field, Inject, Is and Payload. Blocks and
// expressions nest within the bounds below, every variable that is declared is read,
// and nothing follows a statement that leaves its block.
type Stmt interface{ stmt() }

// The bounds on nesting that the closed lambda IR and the statement form keep.
const (
	MaxBlockDepth = 40
	MaxLoopDepth  = 10
	MaxExprDepth  = 40
	MaxBranches   = 200 // of one `if … else if` chain
)

// Payload is the content of Of, a variable known to be in the given case.
type Payload struct {
	Typed
	Of   Expr
	Case int
}

// Define declares a variable with its value. Only a Mutable one is assigned again.
type Define struct {
	Var     *Var
	Value   Expr
	Mutable bool
}

// Declare declares a variable that is assigned, perhaps more than once, before it is read.
type Declare struct{ Var *Var }

// Assign changes a variable. No Closure captures a variable that is assigned afterwards,
// except by the next turn of a loop around both: so a closure copies its captures.
type Assign struct {
	Var   *Var
	Value Expr
}

// Eval evaluates an expression for its effect.
type Eval struct{ Value Expr }

// Branch runs the body of the first clause whose condition holds, or else Else.
type Branch struct {
	Clauses  []Clause
	Else     []Stmt
	ElseCite *Cite // the definition that Else stands for, or nil
}

// Clause is one `if` or `else if`. Its Body may be empty.
type Clause struct {
	Cond Expr
	Body []Stmt
	Cite *Cite
}

// Switch runs the body for the case of Of, an Enum or an Option held by a variable.
// The clauses cover each case once.
type Switch struct {
	Of      *Var
	Clauses []SwitchClause
}

// SwitchClause is a branch of a Switch. It holds no Break of a loop outside it.
type SwitchClause struct {
	Cases []int
	Body  []Stmt
}

// For runs Body for each element of a list. Elem is nil if Body does not read it.
type For struct {
	Elem *Var
	List Expr
	Body []Stmt
}

// Break leaves the nearest For.
type Break struct{}

// NewList declares an empty list for Append to fill. It will hold at most as many
// elements as the list Like. Lists are never changed otherwise, so they can be shared.
type NewList struct {
	Var  *Var
	Like *Var
}

// Append adds an element to a list that NewList declared.
type Append struct {
	List  *Var
	Value Expr
}

// CheckConflict fails with a Conflict if Applied holds several definitions. The failure
// has the message of Site and the places of those definitions.
type CheckConflict struct {
	Applied *Var
	Site    *Site
}

// Return ends the function.
type Return struct{ Value Expr }

// Abort stops the run, as Fail does.
type Abort struct {
	Site   *Site
	Values []Expr
}

func (*Define) stmt()        {}
func (*Declare) stmt()       {}
func (*Assign) stmt()        {}
func (*Eval) stmt()          {}
func (*Branch) stmt()        {}
func (*Switch) stmt()        {}
func (*For) stmt()           {}
func (*Break) stmt()         {}
func (*NewList) stmt()       {}
func (*Append) stmt()        {}
func (*CheckConflict) stmt() {}
func (*Return) stmt()        {}
func (*Abort) stmt()         {}
