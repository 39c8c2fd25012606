package frontend

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"catala/frontend/internal/resolve"
	"catala/frontend/internal/syntax"
	"catala/runtimes"
)

const standardDir = "stdlib"

func standardFS() fs.FS { return runtimes.Stdlib }

// The modules of the standard library. Each file is named for the English module and the
// language: Durée is in duration_fr.catala_fr. Polish programs use the English ones.
var (
	englishModules = [...]string{"Date", "Duration", "MonthYear", "Period", "Money", "Integer", "Decimal", "List"}
	frenchModules  = [...]string{"Date", "Durée", "MoisAnnée", "Période", "Argent", "Entier", "Décimal", "Liste"}
)

// library is the standard library as one module sees it.
type library struct {
	session  *Session
	user     *unit
	language syntax.Language
}

func (l *library) ModuleNames() []string {
	if l.language == "fr" {
		return frenchModules[:]
	}
	return englishModules[:]
}

// file finds a module by its name in the user's language, or by its full name, such as Date_fr.
func (l *library) file(name string) (string, bool) {
	english, language, _ := strings.Cut(name, "_")
	if i := slices.Index(l.ModuleNames(), name); i >= 0 {
		if english, language = englishModules[i], "en"; l.language == "fr" {
			language = "fr"
		}
	}
	known := slices.Contains(englishModules[:], english) && (language == "en" || language == "fr")
	return path.Join(standardDir, strings.ToLower(english)+"_"+language+".catala_"+language), known
}

func (l *library) Module(name string) *resolve.Names {
	file, ok := l.file(name)
	if !ok {
		return nil
	}
	used := l.session.load(l.session.standard, unitKey{file, -1}, nil)
	if !slices.Contains(l.user.uses, used) {
		l.user.uses = append(l.user.uses, used)
	}
	return used.names
}

func (l *library) WithCases() []*resolve.Names {
	if date := l.Module("Date"); date != nil {
		return []*resolve.Names{date}
	}
	return nil
}
