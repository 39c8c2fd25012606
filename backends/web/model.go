package web

import (
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"catala/backends"
	"catala/middle/ir"
)

// model is what the page knows of a program: see page/model.d.ts.
type model struct {
	settings
	Entries  []entry                `json:"entries"`
	Types    []*typeModel           `json:"types"`
	Files    map[string]*sourceFile `json:"files"`
	Articles []article              `json:"articles"`
	Terms    []*term                `json:"terms"`

	typeIndex map[*ir.Type]int
}

// wording is what a declaration says of itself to a citizen.
type wording struct {
	Name  string `json:"name,omitempty"`
	Label string `json:"label,omitempty"`
	Help  string `json:"help,omitempty"`
}

func wordingOf(name string, about ir.About) wording {
	label, _ := about.Attr("form.label")
	help, given := about.Attr("form.help")
	if !given {
		help = about.Doc
	}
	return wording{Name: name, Label: label, Help: strings.TrimSpace(help)}
}

type entry struct {
	wording
	Module string `json:"module"`
	Input  int    `json:"input"`
	Output int    `json:"output"`
	Test   test   `json:"test"`

	index int // among the program's entries
}

// test is what it takes to write a test of a scope.
type test struct {
	Language string `json:"language"`
	File     string `json:"file"`
	Public   bool   `json:"public"`
	// Paths gives, for each module, what stands before its types in the scope's own module.
	Paths map[string]string `json:"paths"`
}

func newModel(request *backends.Request) (*model, error) {
	s, err := readSettings(request)
	program := request.Program
	m := &model{settings: s, Files: map[string]*sourceFile{}, Articles: []article{}, Terms: []*term{}, typeIndex: map[*ir.Type]int{}}
	attributes, checked := formAttributes(program.Law), map[*ir.Type]bool{}
	faults := []error{err, checkSpelling(attributes)}
	named, testOf := request.Options.Strings("scopes"), testsOf(program.Law)
	for i, e := range program.Entries {
		if input := unaskable(e); input == nil {
			m.Entries = append(m.Entries, entry{wordingOf(e.Name, e.About), e.Module, m.typeOf(e.Input), m.typeOf(e.Output), testOf(e), i})
			faults = append(faults, checkDefaults(e.Input, checked, attributes))
		} else if len(named) > 0 || len(program.Entries) == 1 {
			faults = append(faults, refusal(e, input, named))
		}
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	if len(m.Entries) == 0 {
		return nil, &backends.OptionError{
			Path: []string{"scopes"}, Message: "the target has no public scope that a form can fill in",
			Hint: "name one with `scopes = [\"Name\"]` under `[target.web]`",
		}
	}
	if len(named) == 0 {
		m.leadWithBroadest(program)
	}
	m.describeSteps(program)
	return m, nil
}

// leadWithBroadest opens the page on the scope that runs the most scopes. A law declares its
// parts before the whole, and it is the whole that a citizen comes for.
func (m *model) leadWithBroadest(program *ir.Program) {
	var breadths []int
	for _, e := range m.Entries {
		breadths = append(breadths, len(reachedScopes(reachedFuncs(program, e))))
	}
	i := slices.Index(breadths, slices.Max(breadths))
	m.Entries = slices.Concat(m.Entries[i:i+1], m.Entries[:i], m.Entries[i+1:])
}

// canBeTyped is false for what has no JSON form on the way in.
func canBeTyped(t *ir.Type) bool { return !t.Holds(ir.Function) && !t.Holds(ir.Location) }

// unaskable finds an input that a form cannot ask for. A context variable may go unasked.
func unaskable(e *ir.Entry) *ir.Member {
	for _, m := range e.Input.Members {
		if !m.Context && !canBeTyped(m.Type) {
			return &m
		}
	}
	return nil
}

func refusal(e *ir.Entry, input *ir.Member, named []string) error {
	at := []string{"scopes"}
	if i := slices.IndexFunc(named, func(name string) bool { return name == e.Name || name == e.Module+"."+e.Name }); i >= 0 {
		at = append(at, strconv.Itoa(i))
	}
	return &backends.OptionError{
		Path:    at,
		Message: fmt.Sprintf("a form cannot ask for the input `%s` of `%s`, which holds a function or a code_location", input.Name, e.Name),
		Hint:    "offer a scope that calls this one and defines that input",
	}
}

// testsOf gives the function that finds the test of an entry.
func testsOf(law *ir.Law) func(*ir.Entry) test {
	byFile, public := map[string]test{}, map[[2]string]bool{}
	for _, home := range slices.Backward(law.Documents) {
		t := test{Language: home.Language, File: path.Base(home.File), Paths: modulePaths(law, home)}
		for _, b := range home.Blocks {
			byFile[b.File] = t
		}
	}
	for _, s := range law.Scopes {
		if s.Public {
			public[[2]string{s.Module, s.Name}] = true
		}
	}
	return func(e *ir.Entry) test {
		t := byFile[e.Place.File]
		t.Public = public[[2]string{e.Module, e.Name}]
		return t
	}
}

// libraryTypes names the modules of the standard library that declare types, as a module in
// that language knows them.
func libraryTypes(language string) map[string]string {
	if language == "fr" {
		return map[string]string{"Date_fr": "Date", "MonthYear_fr": "MoisAnnée", "Period_fr": "Période"}
	}
	return map[string]string{"Date_en": "Date", "MonthYear_en": "MonthYear", "Period_en": "Period"}
}

// modulePaths follows `> Using` from a module: a type of B, used by A as X, is A.X.T.
func modulePaths(law *ir.Law, home ir.Document) map[string]string {
	paths := map[string]string{home.Module: ""}
	for queue := []ir.Document{home}; len(queue) > 0; queue = queue[1:] {
		doc := queue[0]
		reach := func(module, alias string) bool {
			_, known := paths[module]
			if !known {
				paths[module] = paths[doc.Module] + alias + "."
			}
			return !known
		}
		for module, alias := range libraryTypes(doc.Language) {
			reach(module, alias)
		}
		for _, block := range doc.Blocks {
			if module, alias := usedModule(block); module != "" && reach(module, alias) {
				if i := slices.IndexFunc(law.Documents, func(d ir.Document) bool { return d.Module == module }); i >= 0 {
					queue = append(queue, law.Documents[i])
				}
			}
		}
	}
	return paths
}

// usedModule reads `> Using M as A` or `> Usage de M en tant que A`.
func usedModule(block ir.Block) (module, alias string) {
	if block.Kind != ir.BlockDirective {
		return "", ""
	}
	switch words := strings.Fields(strings.TrimLeft(block.Text, "> \t")); {
	case len(words) > 1 && words[0] == "Using":
		return words[1], words[len(words)-1]
	case len(words) > 2 && words[0] == "Usage":
		return words[2], words[len(words)-1]
	}
	return "", ""
}
