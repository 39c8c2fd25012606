// Package atomicfile writes a file that appears whole or not at all: the bytes go to a
// hidden file beside it, which then takes its name.
package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// File is a file being written. Commit or Discard ends it.
type File struct {
	*os.File
	final string // "" for a device or a pipe, which is written directly
}

// Create starts to write path. It follows a symbolic link, and keeps a file's permissions.
func Create(path string) (*File, error) {
	file, err := create(path)
	if cause := (*fs.PathError)(nil); errors.As(err, &cause) {
		return nil, fmt.Errorf("cannot write %s: %w", path, cause.Err)
	}
	return file, err
}

func create(path string) (*File, error) {
	old, err := os.Stat(path)
	if err == nil {
		// Opening also refuses a folder, and a file that is read-only.
		direct, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil || !old.Mode().IsRegular() {
			return &File{File: direct}, err
		}
		if err := direct.Close(); err != nil {
			return nil, err
		}
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return nil, err
		}
	}
	draft := filepath.Join(filepath.Dir(path), fmt.Sprintf(".catala-%016x.tmp", rand.Uint64()))
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil, err
	}
	if old != nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	return &File{file, path}, nil
}

// Commit puts the file in its place.
func (f *File) Commit() error {
	if f.final == "" {
		return f.Close()
	}
	defer f.Discard()
	if err := errors.Join(f.Sync(), f.Close()); err != nil {
		return err
	}
	return os.Rename(f.Name(), f.final)
}

// Discard leaves the old file as it was. After Commit it does nothing.
func (f *File) Discard() {
	_ = f.Close()
	if f.final != "" {
		_ = os.Remove(f.Name())
	}
}

// Write replaces the contents of path.
func Write(path string, content []byte) error {
	file, err := Create(path)
	if err != nil {
		return err
	}
	defer file.Discard()
	if _, err := file.Write(content); err != nil {
		return err
	}
	return file.Commit()
}
