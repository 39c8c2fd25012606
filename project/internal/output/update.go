package output

import (
	"bytes"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"syscall"

	"catala/backends"
)

// tempName is where a file is written before it is renamed over another.
const tempName = ".catala-temp"

// Update is a planned change of a folder. Only one at a time may exist for a folder.
type Update struct {
	// Hashes are those of the new files.
	Hashes map[string]string
	// Obstacles are the user's files that stand where we would write. With any, do not Commit.
	Obstacles []string
	// Edited are files of ours that someone has changed, and that Commit overwrites.
	Edited []string

	dir     string
	old     manifest
	changed []backends.File
	stale   []string
}

// Plan works out how to make a folder hold these files, whose paths the caller has checked.
// Remembered gives hashes of files that we are known to have written, in case the manifest
// is lost. Its only effect is to tidy up after a build that was cut short.
func Plan(dir string, files []backends.File, remembered map[string]string) (*Update, error) {
	dir = realPath(dir)
	if err := recoverFolder(dir); err != nil {
		return nil, err
	}
	if info, err := os.Lstat(dir); err == nil && !info.IsDir() || errors.Is(err, syscall.ENOTDIR) {
		return nil, &fs.PathError{Op: "write", Path: dir, Err: errors.New("a file stands where a folder is needed")}
	}
	u := &Update{dir: dir, old: readManifest(dir), Hashes: map[string]string{}}
	for name, hash := range remembered {
		if _, found := u.old.inspect(dir, name); found == hash {
			u.old.add(map[string]string{name: hash})
		}
	}
	for _, file := range files {
		u.Hashes[file.Path] = Hash(file.Content)
	}
	for _, name := range slices.Sorted(maps.Keys(u.old)) {
		if u.Hashes[name] != "" {
			continue
		}
		// One that was edited has become the user's.
		if found, _ := u.old.inspect(dir, name); found == untouched {
			u.stale = append(u.stale, name)
		}
	}
	for _, file := range files {
		found, hash := u.old.inspect(dir, file.Path)
		switch {
		case hash == u.Hashes[file.Path]:
			continue
		case found == edited:
			u.Edited = append(u.Edited, file.Path)
		case found == foreign && !u.cleared(file.Path):
			u.Obstacles = append(u.Obstacles, file.Path)
		}
		u.changed = append(u.changed, file)
	}
	return u, nil
}

// cleared reports whether removing stale files frees a path: a file takes the place of a
// folder of ours or the reverse, or its name changes case where the system ignores case.
func (u *Update) cleared(name string) bool {
	for parent := path.Dir(name); parent != "."; parent = path.Dir(parent) {
		if slices.Contains(u.stale, parent) {
			return true
		}
	}
	err := filepath.WalkDir(filepath.Join(u.dir, name), func(full string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() && !isEmpty(full) {
			return err
		}
		if slices.ContainsFunc(u.stale, func(stale string) bool { return sameFile(full, filepath.Join(u.dir, stale)) }) {
			return nil
		}
		return fs.ErrExist
	})
	return err == nil
}

// Changes reports whether Commit writes or removes any file of the package.
func (u *Update) Changes() bool { return len(u.changed)+len(u.stale) > 0 }

// Commit makes the change in one step, or file by file where the folder cannot be swapped:
// it is a mount point, say, or its file system has no links. InPlace forces the second way.
func (u *Update) Commit(inPlace bool) error {
	if !exists(u.dir) {
		return u.create()
	}
	if u.Changes() && !inPlace {
		if swapped, err := u.swap(); swapped || err != nil {
			return err
		}
	}
	return u.patch(u.dir)
}

// patch changes a folder file by file. Meanwhile the manifest lists both versions, so that
// after a crash every file of ours is still known as ours.
func (u *Update) patch(dir string) error {
	if u.Changes() {
		both := maps.Clone(u.old)
		both.add(u.Hashes)
		if err := replaceFile(dir, ManifestName, both.encode()); err != nil {
			return err
		}
	}
	for _, name := range u.stale {
		if err := removeFile(dir, name); err != nil {
			return err
		}
	}
	for _, file := range u.changed {
		if err := replaceFile(dir, file.Path, file.Content); err != nil {
			return err
		}
	}
	final := newManifest(u.Hashes).encode()
	if current, _ := os.ReadFile(filepath.Join(dir, ManifestName)); bytes.Equal(current, final) {
		return nil
	}
	return replaceFile(dir, ManifestName, final)
}

func writeFile(dir, name string, content []byte) error {
	full := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(full), 0o777); err != nil {
		return err
	}
	return os.WriteFile(full, content, 0o666)
}

// replaceFile never writes through the old file, which may be linked from elsewhere.
func replaceFile(dir, name string, content []byte) error {
	temp, full := filepath.Join(dir, tempName), filepath.Join(dir, name)
	err := errors.Join(os.RemoveAll(temp), os.MkdirAll(filepath.Dir(full), 0o777))
	if err == nil {
		err = os.WriteFile(temp, content, 0o666)
	}
	if err == nil {
		return os.Rename(temp, full)
	}
	_ = os.Remove(temp)
	return err
}

// removeFile also removes the folders under dir that it leaves empty.
func removeFile(dir, name string) error {
	if err := os.Remove(filepath.Join(dir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for parent := path.Dir(name); parent != "." && os.Remove(filepath.Join(dir, parent)) == nil; {
		parent = path.Dir(parent)
	}
	return nil
}

// Remove removes our files from a folder, and the folder if nothing else is in it. It keeps,
// and lists, those that someone has edited.
func Remove(dir string) (removed int, kept []string, err error) {
	resolved := realPath(dir)
	if err := recoverFolder(resolved); err != nil || !IsOurs(resolved) {
		return 0, nil, err
	}
	m := readManifest(resolved)
	for _, name := range slices.Sorted(maps.Keys(m)) {
		found, _ := m.inspect(resolved, name)
		if found == edited {
			kept = append(kept, name)
			continue
		}
		delete(m, name)
		if found == untouched {
			if err := removeFile(resolved, name); err != nil {
				return removed, kept, err
			}
			removed++
		}
	}
	if len(kept) > 0 {
		return removed, kept, replaceFile(resolved, ManifestName, m.encode())
	}
	err = errors.Join(removeFile(resolved, tempName), removeFile(resolved, ManifestName))
	RemoveIfEmpty(dir)
	return removed, nil, err
}

// RemoveIfEmpty removes an empty folder, and never a file or a link.
func RemoveIfEmpty(dir string) {
	if info, err := os.Lstat(dir); err == nil && info.IsDir() {
		_ = os.Remove(dir)
	}
}

func isEmpty(dir string) bool {
	entries, err := os.ReadDir(dir)
	return err == nil && len(entries) == 0
}
