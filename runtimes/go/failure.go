package rt

import (
	"fmt"
	"strings"
)

// The kinds of failure.
const (
	AssertionFailed    = "AssertionFailed"    // an assertion is false
	NoValue            = "NoValue"            // no definition of a variable applies
	Conflict           = "Conflict"           // several definitions of equal priority apply
	DivisionByZero     = "DivisionByZero"     // a divisor is zero
	ListEmpty          = "ListEmpty"          // an extremum of no element
	NotSameLength      = "NotSameLength"      // lists of different lengths are walked together
	UncomparableValues = "UncomparableValues" // functions are compared
	DateError          = "DateError"          // a date does not exist, or is ambiguous
	Impossible         = "Impossible"         // `impossible` is reached
	LimitExceeded      = "LimitExceeded"      // a list would be too long
	ExternalFailure    = "ExternalFailure"    // a function written in Go failed
	InvalidInput       = "InvalidInput"       // the input does not fit its type
)

// Position is a range of a source file, with the law headings above it, outermost first.
type Position struct {
	File      string
	Line      int
	Column    int
	EndLine   int
	EndColumn int
	Headings  []string
}

// String gives file:line:column.
func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// Error is the failure of a run.
type Error struct {
	Kind      string
	Message   string
	Positions []Position
	// Path is the part of the input that an InvalidInput is about, such as children[2].birth_date.
	Path string
	// Cause is the error behind an ExternalFailure.
	Cause error
}

// Error gives the kind, the message, and the first position with its article.
func (e *Error) Error() string {
	text := e.Kind + ": " + e.Message
	if len(e.Positions) > 0 {
		first := e.Positions[0]
		text += ", at " + first.String()
		if len(first.Headings) > 0 {
			text += " (" + strings.Join(first.Headings, " > ") + ")"
		}
	}
	return text
}

// Unwrap gives the Cause.
func (e *Error) Unwrap() error { return e.Cause }

// Site is a place that a running program can report, and the value of a code_location.
type Site struct {
	Position
	Kind    string  // of a failure, or of a node in a trace
	Message string  // of a failure, or the name of a node in a trace
	Related []*Site // what a failure lists after its own position
}

// Equal tells whether two sites are the same range of one file.
func (s *Site) Equal(other *Site) bool {
	return s.File == other.File && s.Line == other.Line && s.Column == other.Column &&
		s.EndLine == other.EndLine && s.EndColumn == other.EndColumn
}

// Failure is what to panic with to stop the run at s.
func (s *Site) Failure() *Error { return failure(s.Kind, s.Message, s, s.Related...) }

func failure(kind, message string, at *Site, related ...*Site) *Error {
	e := &Error{Kind: kind, Message: message}
	if at != nil {
		e.Positions = append(make([]Position, 0, 1+len(related)), at.Position)
	}
	for _, site := range related {
		e.Positions = append(e.Positions, site.Position)
	}
	return e
}

const outOfRange = "the date or duration is out of range"

func dateError(at *Site, message string) *Error { return failure(DateError, message, at) }
func divisionByZero(at *Site) *Error            { return failure(DivisionByZero, "division by zero", at) }

// Catch, when deferred, stores the failure of a run in err. Any other panic goes on.
func Catch(err *error) {
	if r := recover(); r != nil {
		e, ok := r.(*Error)
		if !ok {
			panic(r)
		}
		*err = e
	}
}

// Try runs f, and gives its failure or nil.
func Try(f func()) (err error) {
	defer Catch(&err)
	f()
	return nil
}
