package project

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"

	"github.com/rogpeppe/go-internal/lockedfile"

	"catala/diag"
	"catala/project/internal/cache"
	"catala/project/internal/codes"
	"catala/project/internal/output"
)

// cacheDir has a name of its own, since build_dir may be shared with other tools.
func (p *Project) cacheDir() string { return filepath.Join(p.abs(p.config.BuildDir), "catala-cache") }

func (p *Project) store() cache.Store { return cache.Store(filepath.Join(p.cacheDir(), "outputs")) }

// lock waits until no other process writes the project's output. The system releases the
// lock of a process that dies.
func (p *Project) lock() (unlock func(), errs diag.List) {
	const attempts = 10
	dir := p.cacheDir()
	name := filepath.Join(dir, "lock")
	var err error
	for range attempts {
		if exists(dir) && !isDir(dir) {
			_ = os.Remove(dir)
		} else if isDir(name) {
			_ = os.RemoveAll(name)
		}
		if err = os.MkdirAll(dir, 0o777); err != nil {
			continue
		}
		var file *lockedfile.File
		if file, err = lockedfile.Edit(name); err != nil {
			continue
		}
		// Clean may have removed the file while we waited for it.
		held, _ := file.Stat()
		if now, _ := os.Stat(name); held != nil && now != nil && os.SameFile(held, now) {
			_ = os.WriteFile(filepath.Join(dir, ".gitignore"), []byte("*\n"), 0o666)
			return func() { _ = file.Close() }, nil
		}
		err = errors.Join(fs.ErrNotExist, file.Close())
	}
	return nil, fileError("lock", p.display(name), err)
}

// write changes the output folders, unless one of the user's files is in the way in any of them.
func (b *build) write() diag.List {
	var steps []*step
	for _, t := range b.targets {
		steps = append(steps, t.steps...)
	}
	dropped := b.dropped(steps)
	steps = slices.DeleteFunc(steps, func(s *step) bool { return s.fresh })
	if len(steps)+len(dropped) == 0 {
		return nil
	}
	unlock, errs := b.lock()
	if errs != nil {
		return errs
	}
	defer unlock()

	updates := map[*step]*output.Update{}
	for _, s := range steps {
		if s.unimplemented != nil {
			continue
		}
		update, err := output.Plan(b.abs(s.dir.Text), s.files, s.last.Files)
		if err != nil {
			errs = append(errs, fileError("write", b.display(b.abs(s.dir.Text)), err)...)
			continue
		}
		if updates[s] = update; len(update.Obstacles) > 0 {
			errs = append(errs, b.obstructed(s, update.Obstacles))
		}
	}
	if errs != nil {
		return errs
	}
	for _, s := range steps {
		if update := updates[s]; update != nil {
			if errs := b.commit(s, update); errs != nil {
				return errs
			}
		}
		_ = b.store().Save(s.next) // without its record, a package is only built again
	}
	for _, dir := range dropped {
		_, notices, errs := b.remove(dir)
		if b.notices = append(b.notices, notices...); errs != nil {
			return errs
		}
	}
	return nil
}

// dropped lists the folders that the project's file once asked for, and no longer does.
func (b *build) dropped(steps []*step) (dirs []string) {
	wanted := b.outputs()
	for _, s := range steps {
		wanted = append(wanted, s.dir.Text)
	}
	for _, record := range b.store().All() {
		old, _ := os.Stat(b.abs(record.Dir))
		// Two spellings may lead to one folder.
		if record.Listed && !slices.Contains(wanted, record.Dir) && !slices.ContainsFunc(wanted, func(dir string) bool {
			info, _ := os.Stat(b.abs(dir))
			return old != nil && info != nil && os.SameFile(old, info) || b.abs(dir) == b.abs(record.Dir)
		}) {
			dirs = append(dirs, record.Dir)
		}
	}
	return dirs
}

// outputs lists the folders that the project's file asks for.
func (p *Project) outputs() (dirs []string) {
	for _, target := range p.config.Targets {
		for _, name := range target.Outputs() {
			dirs = append(dirs, p.config.Output(target, name).Text)
		}
	}
	return dirs
}

func (b *build) obstructed(s *step, names []string) *diag.Diagnostic {
	const shown = 5
	var paths []string
	for _, name := range names[:min(len(names), shown)] {
		paths = append(paths, b.display(b.abs(path.Join(s.dir.Text, name))))
	}
	d := diag.New(codes.WouldOverwrite, s.dir.Pos, "the build would overwrite %s, which it did not write", diag.All(paths))
	if len(names) > shown {
		d.Hint("and %d more", len(names)-shown)
	}
	return d.Hint("move what is in the way, or give `[target.%s]` another `output` folder", s.name)
}

func (b *build) commit(s *step, update *output.Update) diag.List {
	dir := b.abs(s.dir.Text)
	for _, name := range update.Edited {
		if errs := b.keepCopy(filepath.Join(dir, name)); errs != nil {
			return errs
		}
	}
	// A folder that holds the project or its lock is not ours to swap.
	if err := update.Commit(within(dir, b.Root) || within(dir, b.cacheDir())); err != nil {
		return fileError("write", b.display(dir), err)
	}
	s.next.Files = update.Hashes
	return nil
}

// keepCopy saves what someone has made of a generated file, before it is generated again.
func (b *build) keepCopy(file string) diag.List {
	content, err := os.ReadFile(file)
	if err != nil {
		return fileError("read", b.display(file), err)
	}
	if len(content) == 0 {
		return nil
	}
	saved := filepath.Join(b.abs(b.config.BuildDir), "edited", output.Hash(content)[:8], filepath.Base(file))
	if err := errors.Join(os.MkdirAll(filepath.Dir(saved), 0o777), os.WriteFile(saved, content, 0o666)); err != nil {
		return fileError("write", b.display(saved), err)
	}
	b.notices.Add(codes.KeptFile, diag.Pos{}, "%s was changed by hand, and is generated again", b.display(file)).
		Hint("the changed file is kept as %s", b.display(saved))
	return nil
}
