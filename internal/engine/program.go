package engine

import (
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"catala/backends"
	"catala/backends/builtin"
	"catala/diag"
	"catala/frontend"
	"catala/frontend/scopelang"
	"catala/internal/show"
	"catala/middle"
	"catala/middle/ir"
	"catala/project"
)

// Interpreter is the name of the engine that needs no toolchain.
const Interpreter = "interpreter"

// Names lists the engines, the interpreter first.
func Names() []string {
	names := []string{Interpreter}
	for _, engine := range builtin.Engines() {
		names = append(names, engine.Name())
	}
	return names
}

// Workspace is a project with the sources that have been read from it.
type Workspace struct {
	Project *project.Project
	Session *frontend.Session
}

// Program is compiled scopes: Entries[i] is that of Scopes[i].
type Program struct {
	*ir.Program
	Scopes      []*scopelang.Scope
	workspace   Workspace
	interpreted bool
}

// Compile makes one program of scopes of the workspace's session.
func (w Workspace) Compile(scopes []*scopelang.Scope, options middle.Options) *Program {
	return &Program{middle.Compile(scopes, options), scopes, w, options.Interpreter}
}

// Choose finds the scope of a module that a command names. With no name, it gives the
// module's #[test] scopes, or else its only scope.
func Choose(module *scopelang.Module, name string) ([]*scopelang.Scope, error) {
	name = strings.TrimPrefix(norm.NFC.String(name), module.Name+".")
	var names []string
	var chosen []*scopelang.Scope
	for _, scope := range module.Scopes {
		names = append(names, scope.Name)
		if scope.Name == name || name == "" && (scope.IsTest() || len(module.Scopes) == 1) {
			chosen = append(chosen, scope)
		}
	}
	if len(chosen) > 0 {
		return chosen, nil
	}
	refuse := func(format string, args ...any) *diag.Diagnostic {
		return diag.New(codeUnknownScope, diag.Pos{}, format, args...)
	}
	if len(names) == 0 {
		return nil, refuse("%s declares no scope", module.Path)
	}
	d := refuse("%s has no scope `%s`", module.Path, name).Suggest(name, names)
	if name == "" {
		d = refuse("%s has several scopes, and none is marked #[test]: choose one with -s", module.Path)
	}
	if len(d.Hints) == 0 {
		const most = 12
		if d.Hint("it has %s", diag.All(names[:min(len(names), most)])); len(names) > most {
			d.Hints[0] += ", among others"
		}
	}
	return nil, d
}

// Start makes the program ready to run on one of the engines of Names.
func (p *Program) Start(name string) (Machine, error) {
	externals, err := p.workspace.Project.Externals(p.Externals, name)
	if err != nil {
		return nil, err
	}
	if name == Interpreter {
		return Interpret(p.Program), nil
	}
	backend, ok := builtin.Find(name).(backends.Engine)
	if !ok {
		return nil, errors.New("there is no engine named " + name)
	}
	driver, err := backend.Driver(&backends.Request{Target: "law", Program: p.Program, Options: backends.Options{}, Externals: externals})
	if err != nil {
		return nil, err
	}
	var modules []string
	for _, module := range p.Externals {
		modules = append(modules, module.Name)
	}
	machine, err := startDriver(name, driver, modules)
	if err != nil {
		return nil, err
	}
	return machine, nil
}

// Missing lists the program's external modules that an engine has no implementation of.
func (p *Program) Missing(name string) []string {
	found, _ := p.workspace.Project.Externals(p.Externals, name) // the error names the others
	var missing []string
	for _, module := range p.Externals {
		if _, ok := found[module.Name]; !ok {
			missing = append(missing, module.Name)
		}
	}
	return missing
}

// CheckJSON refuses an entry that must be given a function or, if its output is wanted as
// JSON, that gives one.
func (p *Program) CheckJSON(entry int, output bool) error {
	e := p.Entries[entry]
	for _, m := range e.Input.Members {
		if !m.Context && m.Type.Holds(ir.Function) {
			return diag.New(codeNoJSONForm, p.declaration(entry, m.Name), "the input `%s` holds a function, which JSON cannot carry", m.Name).
				Hint("run a scope that calls `%s` and gives it that function", e.Name)
		}
	}
	for _, m := range e.Output.Members {
		if output && m.Type.Holds(ir.Function) {
			return diag.New(codeNoJSONForm, p.declaration(entry, m.Name), "the output `%s` holds a function, which JSON cannot carry", m.Name).
				Hint("`catala run` without `-F json` shows the other outputs")
		}
	}
	return nil
}

// Check refuses a call that cannot be made, before any engine is started for it.
func (p *Program) Check(entry int, input Input, asJSON bool) error {
	if err := p.CheckJSON(entry, asJSON); err != nil || input.file != nil {
		return err
	}
	e := p.Entries[entry]
	d := diag.New(codeInvalidInput, diag.Pos{}, "")
	var needed, fields []string
	for _, m := range e.Input.Members {
		if m.Type.Kind != ir.Option {
			needed, fields = append(needed, m.Name), append(fields, `"`+m.Name+`": …`)
			d.Also(p.declaration(entry, m.Name), "")
		}
	}
	if len(needed) == 0 {
		return nil
	}
	d.Message = ir.InvalidInput + ": the scope `" + e.Name + "` needs a value for " + diag.All(needed)
	return d.Hint("add --input '{%s}', or --input FILE", strings.Join(fields, ", "))
}

// declaration is where a variable of an entry is declared or, if it has no such one, the scope.
func (p *Program) declaration(entry int, variable string) diag.Pos {
	scope := p.Scopes[entry]
	if i := slices.IndexFunc(scope.Vars, func(v *scopelang.Variable) bool { return v.Name == variable }); i >= 0 {
		return scope.Vars[i].Pos
	}
	return scope.Pos
}

// Call runs an entry on one input.
func Call(worker Worker, entry int, input Input) (Answer, error) {
	answers, err := worker.Call(entry, input.line())
	if err != nil {
		return Answer{}, err
	}
	return answers[0], nil
}

// Show writes an entry's output as a line of JSON, or as a RESULT box in its module's language.
func (p *Program) Show(entry int, output []byte, asJSON bool) (string, error) {
	if asJSON {
		return string(output) + "\n", nil
	}
	return show.Result(p.Entries[entry], output, p.Scopes[entry].Module.Language)
}
