// Package codes lists the diagnostics of the phases after parsing. docs/diagnostics.md
// gives each a line.
package codes

import "catala/diag"

// Modules and names.
const (
	UnreadableFile    diag.Code = "E201"
	FileCycle         diag.Code = "E202"
	TooManyIncludes   diag.Code = "E203"
	IncludedModule    diag.Code = "E204"
	ModuleName        diag.Code = "E205"
	UnknownModule     diag.Code = "E206"
	Redeclared        diag.Code = "E210"
	UnknownType       diag.Code = "E211"
	UnknownScope      diag.Code = "E212"
	UnknownVariable   diag.Code = "E213"
	UnknownField      diag.Code = "E214"
	UnknownCase       diag.Code = "E215"
	AmbiguousCase     diag.Code = "E216"
	UnknownState      diag.Code = "E217"
	Private           diag.Code = "E218"
	EmptyType         diag.Code = "E219"
	RecursiveType     diag.Code = "E220"
	MisplacedAnything diag.Code = "E221"
	MissingBody       diag.Code = "E222"
	BadAttribute      diag.Code = "E223"

	AmbiguousModule diag.Code = "W201"
)

// Types.
const (
	TypeMismatch  diag.Code = "E301"
	BadOperands   diag.Code = "E302"
	UnknownTypeOf diag.Code = "E303"
	WrongShape    diag.Code = "E304"
	ArgumentCount diag.Code = "E305"
	MissingField  diag.Code = "E306"
	Repeated      diag.Code = "E307"
	MissingCase   diag.Code = "E308"
	BadWildcard   diag.Code = "E309"
	CaseContent   diag.Code = "E310"
	TypeTooLarge  diag.Code = "E311"

	UnreachableCase diag.Code = "W301"
	DeprecatedSum   diag.Code = "W302"
)

// Definitions.
const (
	NotDefinable       diag.Code = "E401"
	MissingState       diag.Code = "E402"
	WrongParameters    diag.Code = "E403"
	UnknownLabel       diag.Code = "E404"
	UnclearException   diag.Code = "E405"
	ExceptionCycle     diag.Code = "E406"
	InconsistentLabel  diag.Code = "E407"
	MissingArgument    diag.Code = "E408"
	SeveralRoundings   diag.Code = "E409"
	VariableCycle      diag.Code = "E410"
	CallCycle          diag.Code = "E411"
	ExternalDefinition diag.Code = "E412"
	LaterState         diag.Code = "E413"

	NeverDefined        diag.Code = "W401"
	Unused              diag.Code = "W402"
	DuplicateDefinition diag.Code = "W403"
	CertainConflict     diag.Code = "W404"
)
