package parse

import "catala/diag"

// The diagnostics about a file as a whole, and about its code.
const (
	unknownLanguage diag.Code = "E001"
	fileTooLarge    diag.Code = "E002"
	unreadableText  diag.Code = "E003"

	unexpectedToken    diag.Code = "E101"
	unknownCharacter   diag.Code = "E102"
	mixedLogic         diag.Code = "E103"
	chainedComparison  diag.Code = "E104"
	misplacedPart      diag.Code = "E105"
	badDate            diag.Code = "E106"
	badAmount          diag.Code = "E107"
	badDuration        diag.Code = "E108"
	badQualifier       diag.Code = "E109"
	badAttribute       diag.Code = "E110"
	literalTooLarge    diag.Code = "E111"
	tooDeep            diag.Code = "E112"
	misplacedAttribute diag.Code = "W101"
)

// The limits that docs/limits.md states.
const (
	maxFileBytes = 64 << 20
	maxNesting   = 1000    // expressions or types inside one another
	maxChain     = 100_000 // operators, `else` and `in` of an expression and of those around it
	maxDigits    = 1000    // of a number
	maxDuration  = 100_000_000_000_000
	maxErrors    = 100 // of a file
)
