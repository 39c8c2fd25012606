package frontend

import (
	"slices"
	"strings"

	"catala/frontend/internal/parse"
)

// Keyword gives an English keyword in a language, for a tool that writes Catala.
func Keyword(language, english string) string { return parse.Keyword(language, english) }

// LibraryName is what a program in a language calls a module of the standard library: Period_fr
// is Période. It is "" for a module that is not in that program's library.
func LibraryName(language, module string) string {
	names, suffix := englishModules, "_en"
	if language == "fr" {
		names, suffix = frenchModules, "_fr"
	}
	english, ok := strings.CutSuffix(module, suffix)
	if i := slices.Index(englishModules[:], english); ok && i >= 0 {
		return names[i]
	}
	return ""
}
