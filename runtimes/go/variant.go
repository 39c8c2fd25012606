package rt

import "strconv"

// Optional is a value that may be absent, as the zero Optional is.
type Optional[T any] struct {
	Value   T
	Present bool
}

// Present is the Optional that holds value.
func Present[T any](value T) Optional[T] { return Optional[T]{value, true} }

// Case is 0 for an absent value and 1 for a present one.
func (o Optional[T]) Case() Int {
	if o.Present {
		return Int{n: 1}
	}
	return Int{}
}

// The cases of an enumeration count from 1, so that one left unset is no case.

// CaseIndex is the index of a case, from 0.
func CaseIndex(c int32) Int { return Int{n: int64(c) - 1} }

// CaseName is the name of a case in the law.
func CaseName(c int32, cases []Member) string {
	if c < 1 || int(c) > len(cases) {
		return "invalid(" + strconv.Itoa(int(c)) + ")"
	}
	return cases[c-1].Name
}

// OneOf tells whether c is among cases.
func OneOf[T comparable](c T, cases ...T) bool {
	for _, other := range cases {
		if c == other {
			return true
		}
	}
	return false
}
