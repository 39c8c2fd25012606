package ir

// These nodes exist only in the default calculus. As in the paper, an expression of
// any type may be empty instead of giving a value. Those that may are Default, Empty
// and Raise, and they stand only as an exception or the consequence of a Default, or
// right under a Catch or a Require. So emptiness never leaves a function: one that may
// be empty returns an Option, through Catch and Raise.

// Default is the paper's ⟨ exceptions | justification :- consequence ⟩.
type Default struct {
	Typed
	Exceptions []Expr
	Just, Cons Expr
	Conflict   *Site // where two exceptions that both give a value are reported
	Definition *Site // set when Just and Cons are one definition of the source
	Cite       *Cite // the same definition, for comments
}

// Empty is the paper's ∅.
type Empty struct{ Typed }

// Catch is Absent if Of is empty, and otherwise Present with its value.
type Catch struct {
	Typed
	Of Expr
}

// Raise is empty if the Option Of is Absent, and otherwise its content.
type Raise struct {
	Typed
	Of Expr
}

// Require fails with NoValue at Site if Of is empty.
type Require struct {
	Typed
	Of   Expr
	Site *Site
}
