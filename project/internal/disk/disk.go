// Package disk is the file system that the compiler is handed, and remembers what it read.
//
// What a compilation depends on is not worked out from its text: it is whatever the compiler
// asked for, files that turned out to be missing included. The cache compares that by content,
// and the watcher by size and time.
package disk

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync"

	"catala/project/internal/output"
)

// IsSource tells a Catala file by its name. Editors' lock files start with a dot.
func IsSource(name string) bool {
	switch path.Ext(strings.TrimSuffix(name, ".md")) {
	case ".catala_en", ".catala_fr", ".catala_pl":
		return !strings.HasPrefix(name, ".")
	}
	return false
}

// Resolve makes a path absolute.
func Resolve(base, name string) string {
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(base, name)
}

// Inputs gives the hash of each file that was read, and of each folder that was listed, whose
// name then ends in a slash. That of a missing one is "".
type Inputs map[string]string

// FS reads any path from a base folder, unlike os.DirFS. It is safe for concurrent use.
type FS struct {
	base    string
	watched *Watched

	mu     sync.Mutex
	inputs Inputs // nil unless it records
}

// New gives a file system that tells watched what it reads.
func New(base string, watched *Watched) *FS { return &FS{base: base, watched: watched} }

// Recording is like New, and also keeps Inputs.
func Recording(base string, watched *Watched) *FS {
	return &FS{base: base, watched: watched, inputs: Inputs{}}
}

// Open is there for fs.FS. Reading goes through ReadFile and ReadDir, where it is recorded.
func (f *FS) Open(name string) (fs.File, error) {
	return nil, &fs.PathError{Op: "open", Path: name, Err: errors.ErrUnsupported}
}

// ReadFile reads a file.
func (f *FS) ReadFile(name string) ([]byte, error) {
	full := Resolve(f.base, name)
	f.watched.note(full, stamp(full))
	data, err := os.ReadFile(full)
	f.record(name, func() string { return hash(data, err) })
	return data, err
}

// ReadDir lists the Catala files of a folder. Nothing else in it can matter to a build.
func (f *FS) ReadDir(name string) ([]fs.DirEntry, error) {
	full := Resolve(f.base, name)
	entries, listing, err := list(full)
	f.watched.note(full+"/", string(listing))
	f.record(name+"/", func() string { return hash(listing, err) })
	return entries, err
}

func list(dir string) (sources []fs.DirEntry, listing []byte, err error) {
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		if IsSource(entry.Name()) && !entry.IsDir() {
			sources, listing = append(sources, entry), append(listing, entry.Name()+"/"...)
		}
	}
	return sources, listing, err
}

func hash(data []byte, err error) string {
	if err != nil {
		return ""
	}
	return output.Hash(data)
}

func (f *FS) record(name string, compute func() string) {
	if f.inputs == nil {
		return
	}
	sum := compute()
	f.mu.Lock()
	defer f.mu.Unlock()
	if earlier, ok := f.inputs[name]; ok && earlier != sum {
		sum = "changed while it was read" // equal to no hash
	}
	f.inputs[name] = sum
}

// Inputs is what has been read so far.
func (f *FS) Inputs() Inputs {
	f.mu.Lock()
	defer f.mu.Unlock()
	return maps.Clone(f.inputs)
}

// Holds reports whether inputs are still the same. A recording FS reads each only once,
// however many times it is asked.
func (f *FS) Holds(inputs Inputs) bool {
	for name, want := range inputs {
		if f.current(name) != want {
			return false
		}
	}
	return true
}

func (f *FS) current(name string) string {
	for {
		f.mu.Lock()
		sum, known := f.inputs[name]
		f.mu.Unlock()
		if known {
			return sum
		}
		if dir, isDir := strings.CutSuffix(name, "/"); isDir {
			_, _ = f.ReadDir(dir)
		} else {
			_, _ = f.ReadFile(name)
		}
	}
}
