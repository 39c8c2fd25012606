package engine

import (
	"catala/diag"
	"catala/middle/ir"
)

// The diagnostics of evaluation: one for each kind of failure, then the calls that cannot be made.
const (
	codeNoValue            diag.Code = "E501"
	codeConflict           diag.Code = "E502"
	codeAssertionFailed    diag.Code = "E503"
	codeImpossible         diag.Code = "E504"
	codeDivisionByZero     diag.Code = "E505"
	codeDateError          diag.Code = "E506"
	codeListEmpty          diag.Code = "E507"
	codeNotSameLength      diag.Code = "E508"
	codeUncomparableValues diag.Code = "E509"
	codeLimitExceeded      diag.Code = "E510"
	codeExternalFailure    diag.Code = "E511"
	codeInvalidInput       diag.Code = "E512"

	codeUnknownScope diag.Code = "E520"
	codeNoJSONForm   diag.Code = "E521"
)

// wording is how a kind of failure is explained.
type wording struct {
	code         diag.Code
	first, later string // the labels of its positions
	hint         string
}

func wordingOf(kind string) wording {
	switch kind {
	case ir.NoValue:
		return wording{codeNoValue, "", "this definition was tried", "add a definition for this case, or a base case with no condition"}
	case ir.Conflict:
		return wording{codeConflict, "this definition applies", "and so does this one",
			"make their conditions exclude each other, or make one an `exception` to the other"}
	case ir.AssertionFailed:
		return wording{code: codeAssertionFailed, first: "this is false"}
	case ir.Impossible:
		return wording{code: codeImpossible, first: "this was reached"}
	case ir.DivisionByZero:
		return wording{code: codeDivisionByZero, first: "this is zero"}
	case ir.DateError:
		return wording{code: codeDateError}
	case ir.ListEmpty:
		return wording{code: codeListEmpty, hint: "say what an empty list gives, with `or if list empty then`"}
	case ir.NotSameLength:
		return wording{code: codeNotSameLength}
	case ir.UncomparableValues:
		return wording{code: codeUncomparableValues}
	case ir.LimitExceeded:
		return wording{code: codeLimitExceeded}
	case ir.InvalidInput:
		return wording{code: codeInvalidInput}
	}
	return wording{code: codeExternalFailure}
}
