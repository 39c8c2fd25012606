package project

import (
	"context"
	"maps"
	"slices"
	"strings"

	"catala/backends/builtin"
	"catala/diag"
	"catala/project/internal/cache"
	"catala/project/internal/codes"
	"catala/project/internal/config"
	"catala/project/internal/disk"
	"catala/project/internal/output"
)

// BuildOptions say what to build.
type BuildOptions struct {
	Targets  []string // none for the project's default ones
	Backends []string // none for each target's own
	Force    bool     // ignore the cache
}

// Report is what a build did.
type Report struct {
	Targets []TargetReport // empty if it failed
	Notices diag.List
}

// TargetReport is what a build did for one target.
type TargetReport struct {
	Name     string
	Packages []Package
	Warnings int // in its law; `catala check` shows them
}

// Package is an output folder.
type Package struct {
	Backend string
	Dir     string
	Built   bool // false if it was up to date
}

// step is a job with its output folder.
type step struct {
	*job
	dir   config.Word
	last  cache.Record
	next  cache.Record // the same as last if it is fresh
	fresh bool
}

type targetBuild struct {
	target *config.Target
	steps  []*step
	diags  diag.List
}

type build struct {
	*Project
	BuildOptions
	// lenient passes over a package that lacks external modules. A clerk.toml lists targets
	// for the reference, whose implementations are of no use to us.
	lenient bool
	targets []*targetBuild
	current *disk.FS // what records are compared with
	notices diag.List
}

// Build writes the packages of targets. All are made in memory first, so that after an error
// no output has changed. The Report is never nil.
func (p *Project) Build(ctx context.Context, options BuildOptions) (*Report, error) {
	b := &build{
		Project: p, BuildOptions: options, lenient: p.config.Clerk && len(options.Targets) == 0,
		current: disk.Recording(p.Root, p.watched), notices: slices.Clone(p.notices),
	}
	errs := b.plan()
	if len(errs) == 0 {
		inParallel(b.targets, func(t *targetBuild) { b.make(ctx, t) })
		errs = b.gather()
	}
	if err := ctx.Err(); err != nil {
		return &Report{}, err
	}
	if len(errs) == 0 {
		errs = b.write()
	}
	if len(errs) > 0 {
		return &Report{Notices: b.notices}, distinct(errs)
	}
	return b.report(), nil
}

func (p *Project) needFile() diag.List {
	if p.File != "" {
		return nil
	}
	errs := errorf(codes.WrongCall, "there is no %s in this folder or above it", config.FileName)
	errs[0].Hint("`catala init` starts a project")
	return errs
}

func (b *build) chosenTargets() (targets []*config.Target, errs diag.List) {
	names := b.BuildOptions.Targets
	if len(names) == 0 {
		names = config.Texts(b.config.DefaultTargets)
	}
	if len(names) == 0 {
		names = b.config.TargetNames()
	}
	if len(names) == 0 {
		errs.Add(codes.MissingKey, diag.Pos{}, "%s has no target to build", b.File).
			Hint("add a [[target]] table, with its `name` and its `modules`")
	}
	for _, name := range names {
		target := b.Target(strings.TrimSuffix(name, "/"))
		switch {
		case target == nil:
			d := errs.Add(codes.UnknownTarget, diag.Pos{}, "%s has no target `%s`", b.File, name).Suggest(name, b.config.TargetNames())
			if len(d.Hints) == 0 && len(b.config.Targets) > 0 {
				d.Hint("its targets are %s", diag.All(b.config.TargetNames()))
			}
		case !slices.Contains(targets, target.config):
			targets = append(targets, target.config)
		}
	}
	return targets, errs
}

func (b *build) chosenBackends(target *config.Target) []config.Word {
	chosen := slices.Clone(target.Backends)
	if len(b.Backends) > 0 {
		chosen = nil
		for _, name := range b.Backends {
			names := []string{name}
			if name == "all" {
				names = nil
				for _, engine := range builtin.Engines() {
					names = append(names, engine.Name())
				}
			}
			for _, name := range names {
				chosen = append(chosen, config.Word{Text: name})
			}
		}
	}
	if target.IncludeSources {
		chosen = append(chosen, config.Word{Text: config.SourcesFolder})
	}
	return chosen
}

// plan lists the steps.
func (b *build) plan() diag.List {
	if errs := b.needFile(); errs != nil {
		return errs
	}
	targets, errs := b.chosenTargets()
	var lacking []config.Word
	owners := map[string]*step{} // of each folder
	for _, target := range targets {
		t := &targetBuild{target: target}
		b.targets = append(b.targets, t)
		for _, name := range b.chosenBackends(target) {
			s := &step{job: b.newJob(target, name.Text), dir: b.config.Output(target, name.Text)}
			switch owner := owners[b.abs(s.dir.Text)]; {
			case s.job == nil && b.config.Clerk && len(b.Backends) == 0:
				lacking = append(lacking, name)
			case s.job == nil:
				errs = append(errs, unknownBackend(name))
			case owner == nil:
				owners[b.abs(s.dir.Text)], t.steps = s, append(t.steps, s)
			case owner.target != target || owner.name != s.name:
				errs = append(errs, config.SharedOutput(s.dir, owner.dir))
			}
		}
	}
	for i, name := range lacking {
		if slices.Index(config.Texts(lacking), name.Text) == i {
			b.notices.Add(codes.SkippedBackend, name.Pos, "the backend `%s` is passed over: this compiler does not have it", name.Text).
				Suggest(name.Text, builtin.Names())
		}
	}
	return errs
}

// make generates those of a target's packages that are out of date.
func (b *build) make(ctx context.Context, t *targetBuild) {
	var jobs []*job
	for _, s := range t.steps {
		s.last = b.store().Load(s.dir.Text)
		s.next = cache.Record{Dir: s.dir.Text, Listed: slices.Contains(t.target.Outputs(), s.name), Key: cache.Key(
			t.target.Name.Text, config.Texts(t.target.Modules), config.Texts(t.target.Files),
			b.config.Edition, b.moduleDirsFrom(b.Root), s.name, s.plugin, s.options,
		)}
		if s.fresh = b.isFresh(s); s.fresh {
			s.next, s.unimplemented = s.last, s.last.Unimplemented
		} else {
			jobs = append(jobs, s.job)
		}
	}
	if len(jobs) == 0 {
		return
	}
	c := b.generate(ctx, jobs)
	t.diags = c.diags.Errors()
	if len(t.diags) == 0 && len(c.publicScopes()) == 0 {
		t.diags.Add(codes.NoEntry, t.target.Name.Pos, "the target `%s` has no scope to call", t.target.Name.Text).
			Hint("a package offers the scopes of the target's own modules, but for tests")
	}
	for _, s := range t.steps {
		if !s.fresh {
			s.next.Inputs, s.next.Unimplemented, s.next.Warnings = s.fs.Inputs(), s.unimplemented, len(c.diags)
			maps.Copy(s.next.Inputs, c.fs.Inputs())
		}
	}
}

func (b *build) isFresh(s *step) bool {
	if b.Force || s.last.Key != s.next.Key || s.last.Listed != s.next.Listed || !b.current.Holds(s.last.Inputs) {
		return false
	}
	if s.last.Unimplemented != nil {
		return b.lenient
	}
	return output.Intact(b.abs(s.dir.Text), s.last.Files)
}

// gather sorts what the steps have said into errors and notices.
func (b *build) gather() (errs diag.List) {
	for _, t := range b.targets {
		diags := t.diags
		var passed, modules []string
		for _, s := range t.steps {
			if s.unimplemented != nil && b.lenient {
				passed, modules = append(passed, s.name), append(modules, s.unimplemented...)
			} else {
				diags = append(diags, s.diags...)
			}
		}
		if slices.Sort(modules); len(passed) > 0 {
			diags.Add(codes.SkippedTarget, t.target.Name.Pos, "the target `%s` is passed over for %s: there is no implementation of %s",
				t.target.Name.Text, diag.All(passed), diag.All(slices.Compact(modules))).
				Hint("`catala init --external %s` writes the templates of an external module", modules[0])
		}
		for _, d := range diags {
			if d.Code.IsError() {
				errs = append(errs, d)
			} else {
				b.notices = append(b.notices, d)
			}
		}
	}
	return errs
}

func (b *build) report() *Report {
	report := &Report{Notices: distinct(b.notices)}
	for _, t := range b.targets {
		line := TargetReport{Name: t.target.Name.Text}
		for _, s := range t.steps {
			if s.unimplemented == nil {
				line.Warnings = s.next.Warnings
				line.Packages = append(line.Packages, Package{Backend: s.name, Dir: b.display(b.abs(s.dir.Text)), Built: !s.fresh})
			}
		}
		report.Targets = append(report.Targets, line)
	}
	return report
}

// distinct drops repeats: an error in a module is met by each target that uses it.
func distinct(diags diag.List) diag.List {
	seen := map[string]bool{}
	return slices.DeleteFunc(diags, func(d *diag.Diagnostic) bool {
		repeated := seen[d.Error()]
		seen[d.Error()] = true
		return repeated
	})
}
