package project

import (
	"os"
	"path"
	"path/filepath"
	"slices"

	"catala/backends/builtin"
	"catala/diag"
	"catala/project/internal/codes"
	"catala/project/internal/output"
)

// Clean removes the cache and the files that builds have written, and counts the latter.
// It keeps those that were changed by hand, with a notice.
func (p *Project) Clean() (removed int, notices diag.List, err error) {
	if errs := p.needFile(); errs != nil {
		return 0, nil, errs
	}
	unlock, errs := p.lock()
	if errs != nil {
		return 0, nil, errs
	}
	for _, dir := range p.everyOutput() {
		count, kept, failed := p.remove(dir)
		removed, notices, errs = removed+count, append(notices, kept...), append(errs, failed...)
	}
	failed := os.RemoveAll(p.cacheDir())
	if unlock(); failed != nil {
		// Windows only removes the lock once it is closed.
		if err := os.RemoveAll(p.cacheDir()); err != nil {
			errs = append(errs, fileError("remove", p.display(p.cacheDir()), err)...)
		}
	}
	output.RemoveIfEmpty(p.abs(p.config.BuildDir))
	if errs != nil {
		return removed, notices, errs
	}
	return removed, notices, nil
}

// everyOutput lists each folder that a build may have written to, whether or not the project's
// file or the cache still knows of it.
func (p *Project) everyOutput() []string {
	dirs := p.outputs()
	for _, target := range p.config.Targets {
		for _, name := range builtin.Names() {
			dirs = append(dirs, p.config.Output(target, name).Text)
		}
	}
	for _, record := range p.store().All() {
		dirs = append(dirs, record.Dir)
	}
	// Outside the root, target_dir may be shared with other projects.
	if top := p.abs(p.config.TargetDir); within(p.Root, top) {
		targets, _ := os.ReadDir(top)
		for _, target := range targets {
			packages, _ := os.ReadDir(filepath.Join(top, target.Name()))
			for _, entry := range packages {
				if entry.IsDir() && entry.Name()[0] != '.' {
					dirs = append(dirs, path.Join(p.config.TargetDir, target.Name(), entry.Name()))
				}
			}
		}
	}
	slices.Sort(dirs)
	slices.Reverse(dirs) // an inner folder goes before the one that holds it
	return slices.Compact(dirs)
}

// remove removes our files from an output folder, and the folders that were made to hold it.
func (p *Project) remove(dir string) (removed int, notices, errs diag.List) {
	full := p.abs(dir)
	removed, kept, err := output.Remove(full)
	if err != nil {
		return removed, nil, fileError("clean", p.display(full), err)
	}
	for _, name := range kept {
		notices.Add(codes.KeptFile, diag.Pos{}, "%s was changed by hand, and is kept", p.display(filepath.Join(full, name)))
	}
	if top := p.abs(p.config.TargetDir); removed > 0 && filepath.Dir(filepath.Dir(full)) == top {
		output.RemoveIfEmpty(filepath.Dir(full))
		output.RemoveIfEmpty(top)
	}
	_ = p.store().Forget(dir) // a record without its folder is harmless
	return removed, notices, nil
}
