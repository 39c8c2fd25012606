// Package config reads a catala.toml, or the clerk.toml of the reference toolchain.
//
// Both give the same Config. Every value keeps its place in the file, so that a fault
// that only shows later, in a backend or on the disk, still points to its line. The
// package does no I/O.
package config

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode"

	"catala/backends"
	"catala/diag"
	"catala/project/internal/codes"
)

// The names of the two files.
const (
	FileName      = "catala.toml"
	ClerkFileName = "clerk.toml"
)

// The folders of a project that does not name its own.
const (
	DefaultTargetDir = "_targets"
	DefaultBuildDir  = "_build"
)

// Config is a project's file. Its paths have slashes, and start from the file's folder.
type Config struct {
	Clerk          bool
	Name           string
	Edition        string // "" or "2021"
	IncludeDirs    []Word
	Exclude        []Word
	DefaultTargets []Word
	TargetDir      string
	BuildDir       string
	Targets        []*Target
}

// Target is a [[target]] table.
type Target struct {
	Name           Word
	Modules        []Word
	Files          []Word
	Tests          []Word
	Backends       []Word
	IncludeSources bool
	traced         []string // the backends to which the target's own `trace` applies
	node           Node
}

// Environment is what a file is checked against.
type Environment struct {
	Builtin   []backends.Backend
	HasPlugin func(name string) bool
}

// Default is the configuration of a folder without a file.
func Default() *Config { return &Config{TargetDir: DefaultTargetDir, BuildDir: DefaultBuildDir} }

type reader struct {
	Environment
	*Config
	diags diag.List
}

// Parse reads a file. The Config is nil if the list holds an error.
func Parse(file *diag.File, env Environment) (*Config, diag.List) {
	r := &reader{Environment: env, Config: Default()}
	r.Clerk = path.Base(file.Name) == ClerkFileName
	document, ok := parseDocument(file, &r.diags)
	if !ok {
		return nil, r.diags
	}
	top := r.table(document, path.Base(file.Name))
	project := r.table(Node{}, "[project]")
	if node, ok := top.get("project", backends.Table); ok {
		project.Node = node
	}
	r.project(project)
	if node, ok := top.get("target", backends.Tables); ok {
		for _, item := range node.items() {
			r.target(r.table(item, "[[target]]"))
		}
	}
	r.clerkOnly(top, "variables")
	for _, key := range project.asked {
		top.misplaced[key] = "it belongs under a `[project]` line"
	}
	for _, key := range top.unasked() {
		r.unknown(top, key)
	}
	r.checkTargets()
	slices.SortStableFunc(r.diags, func(a, b *diag.Diagnostic) int { return cmp.Compare(offset(a), offset(b)) })
	if r.diags.HasErrors() {
		return nil, r.diags
	}
	return r.Config, r.diags
}

func offset(d *diag.Diagnostic) int32 {
	if len(d.Labels) == 0 {
		return 0
	}
	return d.Labels[0].Pos.Start
}

func (r *reader) table(node Node, title string) *table {
	return &table{Node: node, title: title, misplaced: map[string]string{}, diags: &r.diags}
}

func (r *reader) project(t *table) {
	r.Name = t.word("name").Text
	switch edition := t.word("edition"); {
	case edition.Text == "2021":
		r.Edition = edition.Text
	case edition.Pos.IsValid() && edition.Text != "current":
		r.diags.Add(codes.WrongValue, edition.Pos, "there is no edition `%s`", edition.Text).
			Hint("the editions are `current`, which is the default, and `2021`")
	}
	r.IncludeDirs = r.paths(t.words("include_dirs"))
	if r.IncludeDirs == nil && !r.Clerk {
		r.IncludeDirs = []Word{{Text: "."}}
	}
	r.Exclude = r.paths(t.words("exclude"))
	for _, pattern := range r.Exclude {
		if _, err := path.Match(pattern.Text, ""); err != nil {
			r.diags.Add(codes.WrongValue, pattern.Pos, "`%s` is not a valid pattern", pattern.Text).
				Hint("a pattern is a path that may hold `*`, `**`, `?` and `[a-z]`")
		}
	}
	r.DefaultTargets = t.words("default_targets")
	if dir := t.word("target_dir"); dir.Pos.IsValid() {
		r.TargetDir = cleanPath(dir, &r.diags).Text
	}
	if dir := t.word("build_dir"); dir.Pos.IsValid() {
		r.BuildDir = cleanPath(dir, &r.diags).Text
	}
	r.clerkOnly(t, "catala_opts", "catala_exe")
	for _, key := range t.unasked() {
		r.unknown(t, key)
	}
}

func (r *reader) paths(words []Word) []Word {
	for i, word := range words {
		words[i] = cleanPath(word, &r.diags)
	}
	return words
}

// cleanPath takes backslashes for slashes, so that a project reads the same on every system.
func cleanPath(word Word, diags *diag.List) Word {
	switch {
	case strings.TrimSpace(word.Text) == "":
		diags.Add(codes.WrongValue, word.Pos, "this path is empty").Hint(`the project's own folder is "."`)
	case strings.ContainsFunc(word.Text, unicode.IsControl):
		diags.Add(codes.WrongValue, word.Pos, "this path holds a control character").
			Hint("between double quotes, `\\t` is a tab and `\\n` a new line: write paths with slashes")
	}
	word.Text = path.Clean(strings.ReplaceAll(word.Text, `\`, "/"))
	return word
}

// TargetNames lists the names of the targets.
func (c *Config) TargetNames() []string {
	var names []string
	for _, target := range c.Targets {
		names = append(names, target.Name.Text)
	}
	return names
}
