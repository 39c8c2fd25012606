package python

import (
	_ "embed"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"catala/backends"
	"catala/backends/internal/code"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

const (
	defaultVersion = "0.1.0"
	packagePattern = `^[A-Za-z]([A-Za-z0-9_]*[A-Za-z0-9])?$`
	// versionPattern is PEP 440, with the spellings that pip normalises, such as 1.0.0-rc.1.
	versionPattern = `^(?i)v?(\d+!)?\d+(\.\d+)*([-_.]?(a|b|c|rc|alpha|beta|pre|preview)[-_.]?\d*)?` +
		`(-\d+|[-_.]?(post|rev|r)[-_.]?\d*)?([-_.]?dev[-_.]?\d*)?(\+[a-z0-9]+([-_.][a-z0-9]+)*)?$`
)

var (
	//go:embed standard_modules.txt
	standardModules string
	//go:embed templates/pyproject.toml.in
	manifestTemplate string
	//go:embed templates/README.md
	readmeTemplate string
)

// Project names what pip installs.
type Project struct{ Package, Version string }

// NewProject reads the options `package` and `version` of a target. A fault is a
// *backends.OptionError.
func NewProject(target string, options backends.Options) (Project, error) {
	p := Project{options.String("package", defaultPackage(target)), options.String("version", defaultVersion)}
	var faults []error
	fault := func(key, hint, format string, args ...any) {
		faults = append(faults, &backends.OptionError{Path: []string{key}, Message: fmt.Sprintf(format, args...), Hint: hint})
	}
	suggestion := fmt.Sprintf("try %q", defaultPackage(p.Package))
	if !regexp.MustCompile(packagePattern).MatchString(p.Package) {
		fault("package", suggestion, "%q cannot name a Python package: use ASCII letters, then digits and `_` too", p.Package)
	} else if isTaken(p.Package) {
		fault("package", suggestion, "%q is a keyword or a standard module of Python", p.Package)
	}
	if !regexp.MustCompile(versionPattern).MatchString(p.Version) {
		fault("version", `write it like "1.2.0" or "2026.1rc1"`, "pip does not accept the version %q", p.Version)
	}
	return p, errors.Join(faults...)
}

func defaultPackage(target string) string {
	name := strings.Join(strings.FieldsFunc(names.Snake(names.ASCII(target)), func(r rune) bool { return r == '_' }), "_")
	if isTaken(name) {
		return name + "_law"
	}
	return name
}

// isTaken tells a name that `import` would refuse, or find in Python's own library first.
func isTaken(name string) bool {
	return slices.Contains(keywords, name) || slices.Contains(strings.Fields(standardModules), name)
}

func (p Project) fill(template string, more ...string) []byte {
	pairs := append(more, "{package}", p.Package, "{version}", p.Version)
	return []byte(strings.NewReplacer(pairs...).Replace(template))
}

func (p Project) manifest() backends.File {
	return backends.File{Path: "pyproject.toml", Content: p.fill(manifestTemplate)}
}

func (p Project) readme(program *ir.Program, api *publicNames) backends.File {
	scopes := each(program.Entries, func(entry *ir.Entry) string {
		return fmt.Sprintf("| `%s` | `%s` | `%s` |\n", api.entries[entry].typed, api.types[entry.Input], api.types[entry.Output])
	})
	example := &example{api: api, prefix: p.Package + ".", imports: map[string]bool{}}
	return backends.File{
		Path:    "README.md",
		Content: p.fill(readmeTemplate, "{example}\n", example.script(program.Entries), "{scopes}\n", strings.Join(scopes, "")),
	}
}

// example writes the README's call.
type example struct {
	api     *publicNames
	prefix  string
	imports map[string]bool
}

// script calls the first entry that takes inputs and whose inputs can be made up.
func (e *example) script(entries []*ir.Entry) string {
	var chosen *ir.Entry
	for _, entry := range entries {
		better := chosen == nil || len(chosen.Input.Members) == 0 && len(entry.Input.Members) > 0
		if better && !entry.Input.Holds(ir.External) {
			chosen = entry
		}
	}
	s := &source{Writer: code.Writer{Indent: indent}}
	if chosen == nil {
		s.Line("import ", strings.TrimSuffix(e.prefix, "."))
		return string(s.Bytes())
	}
	inputs := e.value(chosen.Input)
	for _, line := range []string{"import datetime", "from decimal import Decimal", "from fractions import Fraction"} {
		if e.imports[line] {
			s.Line(line)
		}
	}
	if len(e.imports) > 0 {
		s.Line()
	}
	s.Line("import ", strings.TrimSuffix(e.prefix, "."))
	s.Line()
	s.code("inputs = ", inputs)
	s.block("try", func() { s.Line("print(", e.prefix, e.api.entries[chosen].typed, "(inputs))") })
	s.block("except "+e.prefix+"CatalaError as failure", func() { s.Line("print(failure)") })
	return string(s.Bytes())
}

func (e *example) value(t *ir.Type) string {
	switch t.Kind {
	case ir.Bool:
		return "False"
	case ir.Integer:
		return "1"
	case ir.Decimal:
		e.imports["from fractions import Fraction"] = true
		return `Fraction("0.5")`
	case ir.Money:
		e.imports["from decimal import Decimal"] = true
		return `Decimal("1000.00")`
	case ir.Date:
		e.imports["import datetime"] = true
		return "datetime.date(2021, 1, 1)"
	case ir.Duration:
		return e.prefix + "Duration(days=30)"
	case ir.Location:
		return e.prefix + `SourcePosition("caller.py", 1, 1, 1, 1)`
	case ir.List:
		return "[" + e.value(t.Elem) + "]"
	case ir.Option:
		return "None"
	case ir.Tuple:
		return tuple(eachType(t.Members, e.value)...)
	case ir.Function:
		return "(lambda *_: " + e.value(t.Elem) + ")"
	case ir.Struct:
		fields := memberNames(t)
		return call(e.prefix+e.api.types[t], each(requiredFields(t), func(i int) string {
			return fields[i] + "=" + e.value(t.Members[i].Type)
		})...)
	case ir.Enum:
		switch {
		case t.IsPlainEnum():
			return e.prefix + e.api.types[t] + "." + memberNames(t)[0]
		case t.Members[0].Type.Kind == ir.Unit:
			return call(e.prefix + e.api.cases[t][0])
		}
		return call(e.prefix+e.api.cases[t][0], e.value(t.Members[0].Type))
	}
	return "()"
}
