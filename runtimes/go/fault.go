package rt

import (
	"strconv"
	"strings"
)

// Fault is what is wrong with a value that Go code built, such as a Date left unset. A check
// gives nil for a good value, and builds the path to a bad one on its way out.
type Fault struct {
	path, problem string
}

// Expected is the fault of a value that is not what was wanted.
func Expected(wanted, found string) *Fault {
	return &Fault{problem: "expected " + wanted + ", found " + found}
}

// CheckCase refuses a case that is not among the count cases of an enumeration.
func CheckCase(found, count int32, enumeration string) *Fault {
	return checkCase(found, count, enumeration, noSuchCase)
}

func checkCase(found, count int32, enumeration string, slow func(int32, string) *Fault) *Fault {
	if uint32(found-1) < uint32(count) {
		return nil
	}
	return slow(found, enumeration)
}

func noSuchCase(found int32, enumeration string) *Fault {
	if found == 0 {
		return Expected("a case of "+enumeration, "the zero value")
	}
	return Expected("a case of "+enumeration, strconv.Itoa(int(found)))
}

// CheckDate refuses the zero Date.
func CheckDate(a *Date) *Fault { return checkDate(*a, Date.fault) }

func checkDate(a Date, slow func(Date) *Fault) *Fault {
	// Any day up to the 28th of a real month exists.
	if uint32(a.packed>>5&15-1) < 12 && uint32(a.packed&31-1) < 28 {
		return nil
	}
	return slow(a)
}

func (a Date) fault() *Fault {
	switch {
	case a.Valid():
		return nil
	case a == Date{}:
		return Expected("a date", "the zero Date")
	}
	return Expected("a date that exists", a.String())
}

// CheckDuration refuses a duration that is out of range.
func CheckDuration(a *Duration) *Fault {
	if a.Valid() {
		return nil
	}
	return Expected("a duration with parts of at most 10^14", a.String())
}

// In places f in a field or a case.
func (f *Fault) In(name string) *Fault {
	f.path = "." + name + f.path
	return f
}

// At places f in an element of a list or a tuple.
func (f *Fault) At(index int) *Fault {
	f.path = "[" + strconv.Itoa(index) + "]" + f.path
	return f
}

// Refuse fails with an InvalidInput, unless f is nil.
func (f *Fault) Refuse() {
	if f != nil {
		panic(f.failure())
	}
}

// Checked gives a value that a function written in Go gave, unless check finds a fault in it.
func Checked[T any](value T, check func(*T) *Fault, who string) T {
	if f := check(&value); f != nil {
		panic(&Error{Kind: ExternalFailure, Message: who + " gave an invalid value: " + f.failure().Message})
	}
	return value
}

func (f *Fault) failure() *Error {
	e := &Error{Kind: InvalidInput, Message: f.problem, Path: strings.TrimPrefix(f.path, ".")}
	if e.Path != "" {
		e.Message = e.Path + ": " + f.problem
	}
	return e
}
