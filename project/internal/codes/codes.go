// Package codes lists the diagnostics about projects, for package project and its parts.
package codes

import "catala/diag"

// The errors. docs/diagnostics.md describes each.
const (
	BadTOML          diag.Code = "E601"
	UnknownKey       diag.Code = "E602"
	WrongValue       diag.Code = "E603"
	MissingKey       diag.Code = "E604"
	Duplicate        diag.Code = "E605"
	MissingPath      diag.Code = "E606"
	UnknownTarget    diag.Code = "E607"
	UnknownBackend   diag.Code = "E608"
	UnknownModule    diag.Code = "E609"
	UnknownScope     diag.Code = "E610"
	NoImplementation diag.Code = "E611"
	BackendFailed    diag.Code = "E612"
	PluginFailed     diag.Code = "E613"
	WouldOverwrite   diag.Code = "E614"
	FileSystem       diag.Code = "E615"
	WrongCall        diag.Code = "E616"
)

// The warnings.
const (
	NoEffect       diag.Code = "W601"
	SkippedBackend diag.Code = "W602"
	SkippedTarget  diag.Code = "W603"
	NoEntry        diag.Code = "W604"
	KeptFile       diag.Code = "W605"
	BackendWarning diag.Code = "W606"
)
