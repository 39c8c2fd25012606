package rt

import (
	"bytes"
	"errors"
	"fmt"
)

// Must gives the result of a function value, or goes on with its failure.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(foreign("a function of the input", err))
	}
	return value
}

// External runs the user's implementation of name. Its error or its panic is the failure of the run.
func External[T any](name string, implementation func() (T, error)) T {
	defer func() {
		if r := recover(); r != nil {
			err, ok := r.(error)
			if !ok {
				err = fmt.Errorf("%v", r)
			}
			panic(foreign("`"+name+"`", err))
		}
	}()
	value, err := implementation()
	if err != nil {
		panic(err)
	}
	return value
}

// foreign keeps a failure of the program that passed through the user's code as it is.
func foreign(who string, err error) *Error {
	var e *Error
	if errors.As(err, &e) && e != nil && len(e.Positions) > 0 {
		return e
	}
	return &Error{Kind: ExternalFailure, Message: who + " failed: " + err.Error(), Cause: err}
}

// Opaque is what an external type T offers.
type Opaque[T any] interface {
	Equal(other T) bool
	Compare(other T) int
	MarshalJSON() ([]byte, error)
}

// EqualExternal tells whether two values of the named external type are equal.
func EqualExternal[T Opaque[T]](name string, a, b T) bool {
	return External(name, func() (bool, error) { return a.Equal(b), nil })
}

// CompareExternal orders two values of the named external type, as Int.Cmp does.
func CompareExternal[T Opaque[T]](name string, a, b T) int {
	return External(name, func() (int, error) { return max(-1, min(a.Compare(b), 1)), nil })
}

// ExternalLiteral reads a value of the named external type that the program's text gives as JSON.
func ExternalLiteral[T any, P interface {
	*T
	UnmarshalJSON(data []byte) error
}](name, data string) T {
	return External(name, func() (value T, err error) {
		err = P(&value).UnmarshalJSON([]byte(data))
		return value, err
	})
}

// AppendExternal appends the JSON of a value of the named external type, on one line.
func AppendExternal[T Opaque[T]](b []byte, name string, value T) []byte {
	data := External(name, func() ([]byte, error) {
		data, err := value.MarshalJSON()
		if err == nil {
			err = Decode(data, func(d *Decoder) { d.target = -1; d.skip() })
		}
		return data, err
	})
	// In valid JSON these bytes stand only between tokens.
	for _, part := range bytes.FieldsFunc(data, func(r rune) bool { return r == '\n' || r == '\r' || r == '\t' }) {
		b = append(b, part...)
	}
	return b
}
