package project

import (
	"context"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"catala/backends"
	"catala/backends/builtin"
	"catala/backends/plugin"
	"catala/diag"
	"catala/frontend"
	"catala/frontend/scopelang"
	"catala/middle"
	"catala/middle/ir"
	"catala/project/internal/codes"
	"catala/project/internal/config"
	"catala/project/internal/disk"
	"catala/project/internal/output"
)

// job is one package to make: a target and a backend.
type job struct {
	target  *config.Target
	name    string
	options backends.Options
	// One of these is set, unless the job copies the target's sources.
	builtin backends.Backend
	plugin  string // its executable

	fs            *disk.FS // what the job reads beside the law
	files         []backends.File
	diags         diag.List
	unimplemented []string // external modules
}

// newJob gives nil if there is no such backend.
func (p *Project) newJob(target *config.Target, name string) *job {
	j := &job{target: target, name: name, options: target.Options(name), builtin: builtin.Find(name)}
	j.fs = disk.Recording(p.Root, p.watched)
	if j.builtin == nil && name != config.SourcesFolder {
		if j.plugin = findPlugin(name); j.plugin == "" {
			return nil
		}
	}
	return j
}

func unknownBackend(name config.Word) *diag.Diagnostic {
	d := diag.New(codes.UnknownBackend, name.Pos, "there is no backend `%s`", name.Text).Suggest(name.Text, builtin.Names())
	if len(d.Hints) == 0 {
		d.Hint("the built-in backends are %s", diag.All(builtin.Names()))
	}
	return d.Hint("a plugin would be an executable `%s%s` on the PATH", plugin.Prefix, name.Text)
}

// needs is what the job's first request must meet.
func (j *job) needs() backends.Needs {
	switch {
	case j.builtin != nil:
		return j.builtin.Needs(j.options)
	case j.plugin != "":
		return plugin.FirstNeeds()
	}
	return backends.Needs{}
}

// compilation is a target's law, checked once and compiled once for each distinct need.
type compilation struct {
	*Project
	fs       *disk.FS
	session  *frontend.Session
	modules  []*scopelang.Module
	diags    diag.List
	mu       sync.Mutex
	programs map[string]*ir.Program
}

// generate runs the jobs of one target, side by side.
func (p *Project) generate(ctx context.Context, jobs []*job) *compilation {
	c := &compilation{Project: p, fs: disk.Recording(p.Root, p.watched), programs: map[string]*ir.Program{}}
	c.session = p.newSession(p.Root, c.fs, slices.ContainsFunc(jobs, func(j *job) bool { return j.needs().Law }))
	if c.modules, c.diags = p.load(jobs[0].target, c.session); c.diags.HasErrors() {
		return c
	}
	inParallel(jobs, func(j *job) {
		switch {
		case j.builtin != nil:
			c.runBuiltin(j)
		case j.plugin != "":
			c.runPlugin(ctx, j)
		default:
			c.copySources(j)
		}
		if err := output.CheckPaths(j.files); err != nil {
			j.fail(err)
		}
	})
	return c
}

// Generate makes one package in memory, and writes nothing. The options replace those of the
// same keys in the project's file.
func (p *Project) Generate(ctx context.Context, target *Target, backend string, options backends.Options) ([]backends.File, error) {
	j := p.newJob(target.config, backend)
	if j == nil {
		return nil, diag.List{unknownBackend(config.Word{Text: backend})}
	}
	maps.Copy(j.options, options)
	c := p.generate(ctx, []*job{j})
	if diags := distinct(slices.Concat(c.diags, j.diags)); diags.HasErrors() {
		return nil, diags.Errors()
	}
	return j.files, nil
}

// FileTarget is a target that the project does not list, made of files as the user types them.
func (p *Project) FileTarget(files ...string) *Target {
	c := &config.Target{}
	for _, file := range files {
		c.Files = append(c.Files, config.Word{Text: relative(p.Root, disk.Resolve(p.cwd, file))})
	}
	if len(files) > 0 {
		c.Name.Text, _, _ = strings.Cut(path.Base(c.Files[0].Text), ".catala_")
	}
	return &Target{Name: c.Name.Text, config: c}
}

// request gives nil if it has reported why there is none.
func (c *compilation) request(j *job, needs backends.Needs) *backends.Request {
	scopes := c.entries(j, needs.Scopes)
	if j.diags.HasErrors() {
		return nil
	}
	r := &backends.Request{Target: j.target.Name.Text, Options: j.options, Program: c.compile(scopes, needs)}
	if needs.Externals == "" {
		return r
	}
	display := func(name string) string { return c.display(c.abs(name)) }
	var diags diag.List
	if r.Externals, diags = readExternals(r.Program.Externals, needs.Externals, j.fs.ReadFile, display); len(diags) == 0 {
		return r
	}
	j.diags = append(j.diags, diags...)
	if !slices.ContainsFunc(diags, func(d *diag.Diagnostic) bool { return d.Code != codes.NoImplementation }) {
		for _, module := range r.Program.Externals {
			if _, found := r.Externals[module.Name]; !found {
				j.unimplemented = append(j.unimplemented, module.Name)
			}
		}
	}
	return nil
}

func (c *compilation) compile(scopes []*scopelang.Scope, needs backends.Needs) *ir.Program {
	c.mu.Lock()
	defer c.mu.Unlock()
	key := fmt.Sprint(needs.Trace, needs.Law, needs.Scopes)
	if c.programs[key] == nil {
		c.programs[key] = middle.Compile(scopes, middle.Options{Trace: needs.Trace})
		if needs.Law { // of each module, whether or not it has a public scope
			c.programs[key].Law = middle.Law(c.modules)
		}
	}
	return c.programs[key]
}

func (c *compilation) publicScopes() (scopes []*scopelang.Scope) {
	for _, module := range c.modules {
		scopes = append(scopes, module.PublicScopes()...)
	}
	return scopes
}

// entries finds the scopes of the given names, as Scope or Module.Scope, in the target's
// modules or else in those that they use. With no name, it gives the public ones.
func (c *compilation) entries(j *job, names []string) (scopes []*scopelang.Scope) {
	if len(names) == 0 {
		return c.publicScopes()
	}
	known := map[string]*scopelang.Scope{}
	for _, module := range withUsed(c.modules) {
		for _, scope := range module.Scopes {
			for _, name := range []string{scope.Name, module.Name + "." + scope.Name} {
				if known[name] == nil && name[0] != '.' {
					known[name] = scope
				}
			}
		}
	}
	for _, name := range names {
		if scope := known[name]; scope == nil {
			j.diags.Add(codes.UnknownScope, j.target.Table(j.name).Find(name), "the target `%s` has no scope `%s`", j.target.Name.Text, name).
				Suggest(name, slices.Collect(maps.Keys(known)))
		} else if !slices.Contains(scopes, scope) {
			scopes = append(scopes, scope)
		}
	}
	return scopes
}
