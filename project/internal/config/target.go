package config

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"catala/backends"
	"catala/diag"
	"catala/project/internal/codes"
)

// SourcesFolder is the folder, beside those of a target's backends, that include_sources fills.
const SourcesFolder = "sources"

// outputKey is the key that every backend's table has.
const outputKey = "output"

// traceKey is an option of some backends, which a target can set for all of them.
const traceKey = "trace"

func (r *reader) target(t *table) {
	target := &Target{node: t.Node, Name: t.word("name"), Modules: t.words("modules")}
	target.Files = r.paths(t.words("files"))
	target.Tests = r.paths(t.words("tests"))
	target.Backends = t.words("backends")
	target.IncludeSources = t.flag("include_sources")
	if t.flag(traceKey) {
		target.traced = r.tracingBackends()
	}
	r.clerkOnly(t, "include_objects")
	if target.Backends == nil {
		target.Backends = r.defaultBackends()
	}
	r.Targets = append(r.Targets, target)

	before := len(r.diags)
	r.backendTables(t, target)
	mistyped := r.diags[before:].HasErrors()
	switch name := target.Name; {
	case name.Pos.IsValid() && !isFolderName(name.Text):
		r.diags.Add(codes.WrongValue, name.Pos, "%q cannot name a target", name.Text).
			Hint(`a target's name is also a folder's: it holds none of / \ : * ? " < > |, and does not start or end with a dot or a space`)
	case t.At("name").Value == nil && !mistyped:
		r.diags.Add(codes.MissingKey, t.KeyPos(), "this target has no name").Hint(`add a line such as name = "benefits"`)
	}
	unset := func(key string) bool { return t.At(key).Value == nil || t.At(key).isEmptyList() }
	if unset("modules") && unset("files") && !mistyped {
		r.diags.Add(codes.MissingKey, t.KeyPos(), "this target has nothing to compile").
			Hint(`add a line such as modules = ["Benefits"], or files = ["src/benefits.catala_en"]`)
	}
	for _, module := range target.Modules {
		if strings.ContainsAny(module.Text, `./\`) {
			r.diags.Add(codes.WrongValue, module.Pos, "`modules` lists names of modules, not files").
				Hint("to name a file, write files = [%q]", module.Text)
		}
	}
	for _, backend := range target.Backends {
		if !IsBackendName(backend.Text) {
			r.diags.Add(codes.WrongValue, backend.Pos, "%q cannot name a backend", backend.Text).
				Suggest(backend.Text, r.builtinNames()).
				Hint("a backend's name holds lower-case letters, digits, `-` and `_`, and is not `%s`", SourcesFolder)
		}
	}
}

func (n Node) isEmptyList() bool {
	list, ok := n.Value.([]any)
	return ok && len(list) == 0
}

func (r *reader) defaultBackends() []Word {
	if r.Clerk {
		return []Word{{Text: "ocaml"}}
	}
	return []Word{{Text: "go"}, {Text: "js"}, {Text: "python"}, {Text: "ocaml"}}
}

func (r *reader) builtinNames() []string {
	var names []string
	for _, backend := range r.Builtin {
		names = append(names, backend.Name())
	}
	return names
}

func (r *reader) tracingBackends() (names []string) {
	for _, backend := range r.Builtin {
		if slices.ContainsFunc(backend.Options(), func(o backends.Option) bool { return o.Key == traceKey }) {
			names = append(names, backend.Name())
		}
	}
	return names
}

// backendTables checks the keys that are left, which can only name backends. A plugin's own
// keys wait until it is built, since only it can list them.
func (r *reader) backendTables(t *table, target *Target) {
	names := r.builtinNames()
	for _, key := range t.unasked() {
		builtin := slices.Index(names, key)
		_, isTable := t.At(key).Value.(map[string]any)
		if builtin < 0 && !slices.Contains(Texts(target.Backends), key) && (!isTable || !r.HasPlugin(key)) {
			r.unknown(t, key, slices.Concat(names, Texts(target.Backends))...)
			continue
		}
		if _, ok := r.table(t.Node, t.title).get(key, backends.Table); !ok {
			continue
		}
		if builtin >= 0 {
			target.Check(key, r.Builtin[builtin].Options(), &r.diags)
		} else {
			r.table(t.At(key), "").output()
		}
	}
}

func (t *table) output() {
	if dir := t.word(outputKey); dir.Pos.IsValid() {
		cleanPath(dir, t.diags)
	}
}

// Check reports the keys of a backend's table that are not among its options, or of the wrong kind.
func (t *Target) Check(backend string, options []backends.Option, diags *diag.List) {
	own := &table{Node: t.Table(backend), title: "[target." + backend + "]", diags: diags}
	for _, option := range options {
		own.get(option.Key, option.Kind)
	}
	own.output()
	for _, key := range own.unasked() {
		own.unknown(key)
	}
}

// Table is a backend's table, which may be missing.
func (t *Target) Table(backend string) Node { return t.node.At(backend) }

// BackendPos is where the target lists a backend, or else its name.
func (t *Target) BackendPos(backend string) diag.Pos {
	if i := slices.Index(Texts(t.Backends), backend); i >= 0 && t.Backends[i].Pos.IsValid() {
		return t.Backends[i].Pos
	}
	return t.Name.Pos
}

// Options is a backend's table as the backend sees it.
func (t *Target) Options(backend string) backends.Options {
	options := backends.Options{}
	if slices.Contains(t.traced, backend) {
		options[traceKey] = true
	}
	values, _ := t.Table(backend).Value.(map[string]any)
	for key, value := range values {
		if key != outputKey {
			options[key] = value
		}
	}
	return options
}

// Output is the folder of a target's package for a backend.
func (c *Config) Output(t *Target, backend string) Word {
	node := t.Table(backend).At(outputKey)
	if dir, ok := node.Value.(string); ok {
		return cleanPath(Word{dir, node.Pos()}, new(diag.List))
	}
	return Word{path.Join(c.TargetDir, t.Name.Text, backend), t.Name.Pos}
}

// Outputs names the folders that a target fills, as its backends and SourcesFolder.
func (t *Target) Outputs() []string {
	names := Texts(t.Backends)
	if t.IncludeSources {
		names = append(names, SourcesFolder)
	}
	return names
}

// checkTargets looks for what only shows across targets. Case is ignored, as it is by
// the file systems of macOS and Windows.
func (r *reader) checkTargets() {
	names, outputs := map[string]Word{}, map[string]Word{}
	for _, target := range r.Targets {
		name := target.Name
		if first, ok := names[strings.ToLower(name.Text)]; ok {
			if name.Text != "" {
				r.diags.Add(codes.Duplicate, name.Pos, "two targets are named `%s`", name.Text).Also(first.Pos, "the first one")
			}
			continue
		}
		names[strings.ToLower(name.Text)] = name
		for _, backend := range target.Outputs() {
			dir := r.Output(target, backend)
			if first, ok := outputs[strings.ToLower(dir.Text)]; ok {
				r.diags = append(r.diags, SharedOutput(dir, first))
			}
			outputs[strings.ToLower(dir.Text)] = dir
		}
	}
	for _, name := range r.DefaultTargets {
		if !slices.Contains(r.TargetNames(), name.Text) {
			r.diags.Add(codes.WrongValue, name.Pos, "there is no target `%s`", name.Text).Suggest(name.Text, r.TargetNames())
		}
	}
}

// SharedOutput reports a folder that two packages would be written to.
func SharedOutput(dir, first Word) *diag.Diagnostic {
	return diag.New(codes.Duplicate, dir.Pos, "two packages would be written to `%s`", dir.Text).
		Also(first.Pos, "the first one").Hint("give each backend of each target a folder of its own")
}

func isFolderName(name string) bool {
	return name != "" && name == strings.Trim(name, ". ") &&
		!strings.ContainsAny(name, `/\:*?"<>|`) && !strings.ContainsFunc(name, unicode.IsControl)
}

// IsBackendName reports whether a name is safe as that of a folder and of a command.
func IsBackendName(name string) bool {
	return name != "" && name != SourcesFolder && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz0123456789-_") == ""
}
