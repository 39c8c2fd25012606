package literate

import "catala/diag"

// The diagnostics about a file's Markdown.
const (
	UnclosedCode      diag.Code = "E010"
	BadDirective      diag.Code = "E011"
	MistypedFence     diag.Code = "W010"
	UnclosedFence     diag.Code = "W011"
	MistypedDirective diag.Code = "W012"
)
