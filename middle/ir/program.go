package ir

import "catala/diag"

// Program is everything that some entry scopes can reach. Backends may share one, so
// they never change it.
type Program struct {
	Language string // "en", "fr" or "pl": that of the first entry's module
	Entries  []*Entry
	Funcs    []*Func // each after those that it uses: there is no recursion
	// Types holds each List, Option, Tuple, Function, Struct, Enum and External type in
	// use, after its parts. Those of the entries come first, in an order that only their
	// declarations decide, so that names given in this order are stable.
	Types     []*Type
	Sites     []*Site // Sites[i].ID is i+1
	Externals []*ExternalModule
	Traced    bool
	Law       *Law // nil unless it was asked for
}

// Entry is a scope that callers can run.
type Entry struct {
	Name   string
	Module string // "" outside a module
	About
	Place Place
	// Input is a Struct with a field for each input and context variable. No expression
	// has this type: Func takes its fields one by one, after a Tracer if Traced.
	Input  *Type
	Output *Type // a Struct
	Func   *Func
	// Externals names the external modules that this entry can reach.
	Externals []string
}

// Func is a top-level function or constant.
type Func struct {
	Name   string
	Params []*Var // some may be unused
	Result *Type
	Cite   *Cite // its declaration, or nil
	// Constant marks a value that Global reads. It is worked out once. If it CanFail, that
	// is on its first use, and a failure is raised anew at each use.
	Constant bool
	// CanFail is false if a call has no effect: it neither fails nor traces.
	CanFail bool
	// External is set when the user implements it, and then it has no code.
	External *ExternalFunc

	// Body is the code as an expression. In the closed lambda IR at most one operand of
	// any node has an effect, so a target may evaluate operands in any order.
	Body Expr
	// Stmts is the same code in statement form.
	Stmts []Stmt
}

// ExternalModule is a module that the user implements in the target language.
type ExternalModule struct {
	Name  string
	File  string // its Catala declaration
	Types []*Type
	Funcs []*ExternalFunc // all that it declares, used or not
}

// SignatureTypes lists the module's own types, then those that its functions take and give.
func (m *ExternalModule) SignatureTypes() []*Type {
	types := append([]*Type(nil), m.Types...)
	for _, f := range m.Funcs {
		for _, param := range f.Params {
			types = append(types, param.Type)
		}
		types = append(types, f.Result)
	}
	return types
}

// ExternalFunc is a function or a constant of an external module. In its signature, an
// `anything` is an External type with no Module; each Func that calls it has real types.
type ExternalFunc struct {
	Module   string
	Name     string
	Params   []Member // nil for a constant
	Result   *Type
	Constant bool
	About
}

// Place is a range of a source file, with the law headings above it.
type Place = diag.Place

// Cite points a reader of generated code to the law.
type Cite struct {
	Article string // the nearest heading, or ""; it is the user's text
	File    string
	Line    int
}

// Site is a place that a running program can report.
type Site struct {
	ID    int
	Place Place
	// Kind is the kind of failure of a Fail or a Choose, or the kind of node in a trace.
	// It is "" elsewhere: a Prim knows its own kind of failure and message.
	Kind string
	// Message is the whole message of a failure, or the name of a node in a trace.
	Message string
	// Related are the places that a failure lists after its own: the definitions tried.
	Related []*Site
}

// The kinds of failure.
const (
	AssertionFailed    = "AssertionFailed"
	NoValue            = "NoValue"
	Conflict           = "Conflict"
	DivisionByZero     = "DivisionByZero"
	ListEmpty          = "ListEmpty"
	NotSameLength      = "NotSameLength"
	UncomparableValues = "UncomparableValues"
	DateError          = "DateError"
	Impossible         = "Impossible"
	LimitExceeded      = "LimitExceeded"
	ExternalFailure    = "ExternalFailure" // the user's implementation raised an error of its own
	InvalidInput       = "InvalidInput"
)

// The kinds of node in a trace.
const (
	TraceScope      = "scope"      // a call of a scope; its children are variables and assertions
	TraceVariable   = "variable"   // its children are the definitions tried, in order
	TraceCall       = "call"       // a call of a function variable: arguments, then definitions
	TraceArgument   = "argument"   // an argument of that call
	TraceInput      = "input"      // a value that the caller gave: an input or an override
	TraceDefinition = "definition" // a justification and whether it held; its children are reads and tests
	TraceTest       = "test"       // an operand of `and` or `or` in a justification, named by its text
	TraceRead       = "read"       // a variable or a field that a justification or a consequence read
	TraceTaken      = "taken"      // the consequence of the definition just before, and its value
	TraceAssertion  = "assertion"  // like a definition
)
