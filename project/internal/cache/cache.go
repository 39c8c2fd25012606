// Package cache remembers, for each output folder, what its package was made from.
//
// It holds no generated code: the output folder is the cache's content. A record is only ever
// a reason to skip work, so one that is missing or damaged costs a build and nothing else.
package cache

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"

	"catala/project/internal/disk"
	"catala/project/internal/output"
)

// Record is the last build of an output folder.
type Record struct {
	Dir string // from the project's root
	// Listed is set if the project's file asked for the folder, and not only the command line.
	Listed bool
	// Key is the hash of all that decides the output, but for Inputs.
	Key    string
	Inputs disk.Inputs
	// Files gives the hash of each file that was written.
	Files map[string]string
	// Unimplemented names the external modules for want of which nothing was written.
	Unimplemented []string
	Warnings      int // in the law
}

// Store is a folder of records.
type Store string

func (s Store) path(dir string) string {
	return filepath.Join(string(s), output.Hash([]byte(dir))[:32])
}

// Load gives the record of an output folder, or an empty one.
func (s Store) Load(dir string) Record {
	if record, ok := read(s.path(dir)); ok && record.Dir == dir {
		return record
	}
	return Record{}
}

// All lists the sound records.
func (s Store) All() []Record {
	entries, _ := os.ReadDir(string(s))
	var records []Record
	for _, entry := range entries {
		if record, ok := read(filepath.Join(string(s), entry.Name())); ok {
			records = append(records, record)
		}
	}
	return records
}

// read takes a file whose first line is the hash of the rest. So a write need not be atomic.
func read(path string) (record Record, ok bool) {
	data, _ := os.ReadFile(path)
	sum, body, _ := bytes.Cut(data, []byte("\n"))
	ok = string(sum) == output.Hash(body) && json.Unmarshal(body, &record) == nil
	return record, ok
}

// Save replaces a folder's record, and whatever damage stands in its way.
func (s Store) Save(record Record) error {
	body, err := json.Marshal(record)
	if err != nil {
		return err
	}
	if info, err := os.Lstat(string(s)); err == nil && !info.IsDir() {
		_ = os.Remove(string(s))
	}
	if err := os.MkdirAll(string(s), 0o777); err != nil {
		return err
	}
	if err := s.Forget(record.Dir); err != nil {
		return err
	}
	return os.WriteFile(s.path(record.Dir), append([]byte(output.Hash(body)+"\n"), body...), 0o666)
}

// Forget removes a folder's record.
func (s Store) Forget(dir string) error { return os.RemoveAll(s.path(dir)) }

// Key hashes values together with the compiler's identity. They are printed, so they hold no pointer.
func Key(values ...any) string {
	return output.Hash(fmt.Appendf(nil, "%q %#v", compiler(), values))
}

// compiler tells one binary from another without reading it. The path and the version are for
// systems, such as Nix, that give every file the same time.
func compiler() string {
	path, _ := os.Executable()
	identity := path
	if info, err := os.Stat(path); err == nil {
		identity += fmt.Sprint(" ", info.Size(), info.ModTime().UnixNano())
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		identity += " " + info.Main.Version
	}
	return identity
}
