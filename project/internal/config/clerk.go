package config

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"catala/diag"
	"catala/project/internal/codes"
)

// whyNoEffect explains a key of clerk.toml that means nothing to us.
func whyNoEffect(key string) string {
	switch key {
	case "catala_opts":
		return "programs are always optimised and compiled whole; for traces, set `trace = true` in a target"
	case "catala_exe":
		return "the compiler is the binary that is running"
	case "include_objects":
		return "packages hold source code, which each language's own tool compiles"
	case "variables":
		return "a build runs no other compiler"
	}
	return ""
}

// clerkOnly accepts, in a clerk.toml alone, keys that have no effect.
func (r *reader) clerkOnly(t *table, keys ...string) {
	for _, key := range keys {
		if !r.Clerk {
			t.misplaced[key] = "remove this key of clerk.toml: " + whyNoEffect(key)
			continue
		}
		t.asked = append(t.asked, key)
		if value := t.At(key).Value; value != nil && value != false {
			r.noEffect(key, t.At(key).KeyPos())
		}
	}
}

// noEffect reports each key once, however many targets set it.
func (r *reader) noEffect(key string, pos diag.Pos) {
	d := diag.New(codes.NoEffect, pos, "`%s` has no effect", key)
	if why := whyNoEffect(key); why != "" {
		d.Hint("%s", why)
	}
	if !slices.ContainsFunc(r.diags, func(other *diag.Diagnostic) bool { return other.Message == d.Message }) {
		r.diags = append(r.diags, d)
	}
}

// unknown reports a key that nothing has read. The reference takes keys that its book does
// not list, so in a clerk.toml only what looks like a slip of the pen is an error.
func (r *reader) unknown(t *table, key string, others ...string) {
	if r.Clerk && len(diag.Nearest(key, t.asked)) == 0 && t.misplaced[key] == "" {
		r.noEffect(key, t.At(key).KeyPos())
	} else {
		t.unknown(key, others...)
	}
}

// Convert writes a clerk.toml's configuration as a catala.toml, with the backends to keep.
func (c *Config) Convert(name string, keep func(backend Word) bool) string {
	var b strings.Builder
	set := func(key, value string) { fmt.Fprintf(&b, "%s = %s\n", key, value) }
	list := func(key string, values []string) {
		if len(values) > 0 {
			set(key, quoteList(values))
		}
	}
	b.WriteString("[project]\n")
	set("name", Quote(name))
	if c.Edition != "" {
		set("edition", Quote(c.Edition))
	}
	set("include_dirs", quoteList(Texts(c.IncludeDirs)))
	list("exclude", Texts(c.Exclude))
	list("default_targets", Texts(c.DefaultTargets))
	if c.TargetDir != DefaultTargetDir {
		set("target_dir", Quote(c.TargetDir))
	}
	if c.BuildDir != DefaultBuildDir {
		set("build_dir", Quote(c.BuildDir))
	}
	for _, target := range c.Targets {
		b.WriteString("\n[[target]]\n")
		set("name", Quote(target.Name.Text))
		list("modules", Texts(target.Modules))
		list("files", Texts(target.Files))
		list("tests", Texts(target.Tests))
		set("backends", quoteList(Texts(slices.DeleteFunc(slices.Clone(target.Backends), func(name Word) bool { return !keep(name) }))))
		if target.IncludeSources {
			set("include_sources", "true")
		}
	}
	return b.String()
}

// Quote writes a TOML string.
func Quote(text string) string {
	var b strings.Builder
	for _, r := range strings.ToValidUTF8(text, "?") {
		switch {
		case r == '"' || r == '\\':
			b.WriteString(`\` + string(r))
		case r < 0x10000 && !strconv.IsPrint(r):
			fmt.Fprintf(&b, `\u%04X`, r)
		default:
			b.WriteRune(r)
		}
	}
	return `"` + b.String() + `"`
}

func quoteList(values []string) string {
	const width = 80
	quoted := make([]string, len(values))
	for i, value := range values {
		quoted[i] = Quote(value)
	}
	if line := strings.Join(quoted, ", "); len(line) <= width {
		return "[" + line + "]"
	}
	return "[\n  " + strings.Join(quoted, ",\n  ") + ",\n]"
}
