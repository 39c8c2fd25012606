package output

import (
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
)

// exchange swaps two folders in one step. Tests replace it, to stand for other systems.
var exchange = exchangeFolders

// stagePath is where a folder's next version is put together.
func stagePath(dir string) string { return sibling(dir, "new") }

// asidePath is where a folder waits while two renames stand in for an exchange.
func asidePath(dir string) string { return sibling(dir, "old") }

func sibling(dir, role string) string {
	return filepath.Join(filepath.Dir(dir), "."+filepath.Base(dir)+".catala-"+role)
}

func (u *Update) create() error {
	err := u.stage()
	if err == nil {
		err = os.Rename(stagePath(u.dir), u.dir)
	}
	return errors.Join(err, recoverFolder(u.dir))
}

// stage writes the manifest first, so that sweep can tell a half-written file for ours.
func (u *Update) stage() error {
	stage := stagePath(u.dir)
	if err := writeFile(stage, ManifestName, newManifest(u.Hashes).encode()); err != nil {
		return err
	}
	for _, file := range u.changed {
		if err := writeFile(stage, file.Path, file.Content); err != nil {
			return err
		}
	}
	return nil
}

// swap replaces the folder as a whole. If it reports that it could not, nothing has changed.
func (u *Update) swap() (bool, error) {
	stage, aside := stagePath(u.dir), asidePath(u.dir)
	if err := u.stage(); err != nil {
		// A full disk would stop a change in place half-way, so only a lack of rights leads there.
		if errors.Is(err, fs.ErrPermission) {
			err = nil
		}
		return false, errors.Join(err, recoverFolder(u.dir))
	}
	dropped := map[string]bool{ManifestName: true, tempName: true}
	for _, name := range u.stale {
		dropped[name] = true
	}
	for _, file := range u.changed {
		dropped[file.Path] = true
	}
	swapped := false
	switch {
	case link(u.dir, stage, "", dropped) != nil:
	case exchange(stage, u.dir) == nil:
		// A shell, a server or a container may be in the original folder. It is brought up to
		// date out of sight, and put back. If that fails, the copy stays: it is just as new.
		swapped = true
		if u.patch(stage) == nil {
			_ = exchange(stage, u.dir)
		}
	case os.Rename(u.dir, aside) == nil:
		swapped = os.Rename(stage, u.dir) == nil
	}
	return swapped, recoverFolder(u.dir)
}

// link fills a folder with hard links to what another holds, but for the dropped paths.
func link(from, to, prefix string, dropped map[string]bool) error {
	entries, err := os.ReadDir(from)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		name := path.Join(prefix, entry.Name())
		source, copied := filepath.Join(from, entry.Name()), filepath.Join(to, entry.Name())
		switch {
		case dropped[name]:
		case entry.IsDir():
			if err = os.MkdirAll(copied, 0o777); err == nil {
				err = link(source, copied, name, dropped)
			}
			if !isEmpty(source) {
				RemoveIfEmpty(copied)
			}
		case entry.Type()&fs.ModeSymlink != 0:
			var target string
			if target, err = os.Readlink(source); err == nil {
				err = os.Symlink(target, copied)
			}
		default:
			err = os.Link(source, copied)
		}
		if err != nil {
			return err
		}
	}
	info, err := os.Stat(from)
	if err != nil {
		return err
	}
	return os.Chmod(to, info.Mode())
}

// recoverFolder removes what a change has left beside a folder, wherever it stopped.
func recoverFolder(dir string) error {
	if aside := asidePath(dir); exists(aside) && !exists(dir) {
		if err := os.Rename(aside, dir); err != nil {
			return err
		}
	}
	for _, leftover := range []string{stagePath(dir), asidePath(dir)} {
		if info, err := os.Lstat(leftover); err != nil || !info.IsDir() {
			continue
		}
		ours := readManifest(leftover)
		for name := range readManifest(dir) {
			ours[name] = nil
		}
		ours[tempName] = nil
		if err := sweep(leftover, dir, "", ours); err != nil {
			return err
		}
	}
	return nil
}

// sweep removes a leftover folder. Nearly all that is not ours in it is a link to a file of the
// live folder. What the user saved there during a swap is not, and moves to the live folder.
func sweep(leftover, live, prefix string, ours manifest) error {
	_ = os.Chmod(leftover, 0o700) // the user's folder may have been read-only
	entries, err := os.ReadDir(leftover)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		name := path.Join(prefix, entry.Name())
		from, to := filepath.Join(leftover, entry.Name()), filepath.Join(live, entry.Name())
		_, isOurs := ours[name]
		switch {
		case name == ManifestName:
		case entry.IsDir():
			err = sweep(from, to, name, ours)
		case isOurs || supersedes(to, from):
			err = os.Remove(from)
		default:
			if err = os.MkdirAll(live, 0o777); err == nil {
				err = os.Rename(from, to)
			}
		}
		if err != nil {
			return err
		}
	}
	if prefix == "" {
		if err := removeFile(leftover, ManifestName); err != nil {
			return err
		}
	}
	return os.Remove(leftover)
}

// supersedes reports whether one path holds the same as another, or a later version of it.
func supersedes(path, other string) bool {
	info, err := os.Lstat(path)
	otherInfo, otherErr := os.Lstat(other)
	if err != nil || otherErr != nil {
		return false
	}
	return os.SameFile(info, otherInfo) || otherInfo.Mode()&fs.ModeSymlink != 0 || info.IsDir() ||
		info.ModTime().After(otherInfo.ModTime())
}

func sameFile(a, b string) bool {
	infoA, errA := os.Lstat(a)
	infoB, errB := os.Lstat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
