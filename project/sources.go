package project

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"catala/project/internal/codes"
	"catala/project/internal/config"
	"catala/project/internal/disk"
	"catala/project/internal/output"
)

// Sources lists the Catala files under the given files and folders, each once, or with none
// those of the whole project. A file that is named is always listed. A folder's search leaves
// out what the project excludes, built output, caches, hidden folders and node_modules.
func (p *Project) Sources(paths ...string) ([]string, error) {
	if len(paths) == 0 {
		paths = []string{p.display(p.Root)}
	}
	var files []string
	listed := map[string]bool{}
	add := func(file string) {
		if abs := disk.Resolve(p.cwd, file); !listed[abs] {
			listed[abs] = true
			files = append(files, filepath.ToSlash(file))
		}
	}
	for _, typed := range paths {
		top := disk.Resolve(p.cwd, typed)
		info, err := os.Stat(top)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			return nil, errorf(codes.WrongCall, "there is no file or folder `%s`", typed)
		case err != nil:
			return nil, fileError("read", typed, err)
		case !info.IsDir():
			add(typed)
			continue
		}
		if err := p.walk(top, func(file string) { add(filepath.Join(typed, relative(top, file))) }); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// walk visits the sources under a folder: its own first, then those of each sub-folder.
// It follows links, each at most once, and goes on after a folder that it cannot read.
func (p *Project) walk(top string, visit func(file string)) error {
	var first error
	entered := map[string]bool{}
	var enter func(dir, real string)
	enter = func(dir, real string) {
		if entered[real] {
			return
		}
		entered[real] = true
		entries, err := os.ReadDir(dir)
		if err != nil && first == nil && (dir == top || !errors.Is(err, fs.ErrPermission)) {
			first = fileError("read", p.display(dir), err)
		}
		var folders, links []string
		for _, entry := range entries {
			switch name, full := entry.Name(), filepath.Join(dir, entry.Name()); {
			case entry.IsDir():
				folders = append(folders, name)
			case entry.Type()&fs.ModeSymlink != 0 && isDir(full):
				links = append(links, name)
			case disk.IsSource(name) && !p.excludes(full):
				visit(full)
			}
		}
		for i, name := range slices.Concat(folders, links) {
			sub, subReal := filepath.Join(dir, name), filepath.Join(real, name)
			if i >= len(folders) {
				if subReal, err = filepath.EvalSymlinks(sub); err != nil || within(subReal, real) {
					continue
				}
			}
			if !p.skips(sub) {
				enter(sub, subReal)
			}
		}
	}
	real, err := filepath.EvalSymlinks(top)
	if err != nil {
		real = top
	}
	enter(top, real)
	return first
}

func (p *Project) skips(dir string) bool {
	switch name := filepath.Base(dir); name {
	case "node_modules", "__pycache__", "_opam", "_target", config.DefaultTargetDir, config.DefaultBuildDir:
		return true
	default:
		if strings.HasPrefix(name, ".") {
			return true
		}
	}
	// target_dir itself is not left out, since it may be a folder that also holds sources.
	isOutput := filepath.Dir(filepath.Dir(dir)) == p.abs(p.config.TargetDir) && output.IsOurs(dir)
	return isOutput || dir == p.cacheDir() || p.excludes(dir)
}

// excludes matches a path against the project's patterns. As in .gitignore, one without a
// slash matches a name at any depth.
func (p *Project) excludes(abs string) bool {
	if len(p.config.Exclude) == 0 {
		return false
	}
	parts := strings.Split(norm.NFC.String(relative(p.Root, abs)), "/")
	return slices.ContainsFunc(p.config.Exclude, func(pattern config.Word) bool {
		if !strings.Contains(pattern.Text, "/") {
			return matches([]string{pattern.Text}, parts[len(parts)-1:])
		}
		return matches(strings.Split(strings.TrimPrefix(pattern.Text, "/"), "/"), parts)
	})
}

func matches(pattern, parts []string) bool {
	switch {
	case len(pattern) == 0:
		return len(parts) == 0
	case pattern[0] == "**":
		return matches(pattern[1:], parts) || len(parts) > 0 && matches(pattern, parts[1:])
	case len(parts) == 0:
		return false
	}
	ok, _ := path.Match(pattern[0], parts[0]) // the pattern was checked when it was read
	return ok && matches(pattern[1:], parts[1:])
}

// namedDirs lists the folders of modules that the user has put in order, and then the root.
func (p *Project) namedDirs() []string {
	var dirs []string
	add := func(dir string) {
		if !slices.Contains(dirs, dir) {
			dirs = append(dirs, dir)
		}
	}
	for _, dir := range p.options.Include {
		add(disk.Resolve(p.cwd, dir))
	}
	if p.File != "" {
		for _, dir := range p.config.IncludeDirs {
			add(p.abs(dir.Text))
		}
		add(p.Root)
	}
	return dirs
}

// findModuleDirs adds to namedDirs, for a catala.toml, the sub-folders that hold sources.
func (p *Project) findModuleDirs() []string {
	dirs := p.namedDirs()
	if p.config.Clerk {
		return dirs
	}
	for _, top := range p.config.IncludeDirs {
		// A folder that cannot be read shows as a module that is not found.
		_ = p.walk(p.abs(top.Text), func(file string) {
			if dir := filepath.Dir(file); !slices.Contains(dirs, dir) {
				dirs = append(dirs, dir)
			}
		})
	}
	return dirs
}
