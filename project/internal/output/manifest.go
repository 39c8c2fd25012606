// Package output writes a package to its folder, and removes it.
//
// A folder's manifest lists the files that we wrote there, each with its hash. Everything
// else in it is the user's, and is never changed. A new version is put together beside the
// folder, with hard links to the user's files, and then the two folders are exchanged in one
// step: whenever the process dies, the folder is wholly old or wholly new.
package output

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// ManifestName is the manifest's file. It has the format of sha256sum.
const ManifestName = ".catala-output"

// manifest gives the hashes that each of our files may have: one, or two while it is being
// replaced in place.
type manifest map[string][]string

// Hash is the hash of a file's content.
func Hash(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// IsOurs reports whether a build has written to a folder.
func IsOurs(dir string) bool {
	_, err := os.Lstat(filepath.Join(dir, ManifestName))
	return err == nil
}

// readManifest passes over what is damaged: a file that it fails to list is only kept.
func readManifest(dir string) manifest {
	data, _ := os.ReadFile(filepath.Join(dir, ManifestName))
	m := manifest{}
	for line := range strings.Lines(string(data)) {
		hash, path, _ := strings.Cut(strings.TrimRight(line, "\r\n"), "  ")
		if len(hash) == 2*sha256.Size && fs.ValidPath(path) && filepath.IsLocal(path) {
			m[path] = append(m[path], hash)
		}
	}
	return m
}

func (m manifest) encode() []byte {
	var data []byte
	for _, path := range slices.Sorted(maps.Keys(m)) {
		for _, hash := range m[path] {
			data = append(data, hash+"  "+path+"\n"...)
		}
	}
	return data
}

// state is what a path of a folder holds.
type state int

const (
	missing   state = iota
	untouched       // a file of ours, as we wrote it
	edited          // a file of ours that someone has changed
	foreign         // anything else
)

// inspect tells what a path holds, with the hash of a plain file. What lies behind a link
// or a file is foreign, so that no manifest can lead out of its folder.
func (m manifest) inspect(dir, name string) (state, string) {
	full := dir
	var info fs.FileInfo
	for part := range strings.SplitSeq(name, "/") {
		if info != nil && !info.IsDir() {
			return foreign, ""
		}
		full = filepath.Join(full, part)
		var err error
		if info, err = os.Lstat(full); errors.Is(err, fs.ErrNotExist) {
			return missing, ""
		} else if err != nil {
			return foreign, ""
		}
	}
	if !info.Mode().IsRegular() {
		return foreign, ""
	}
	hash, err := hashFile(full)
	switch {
	case err != nil || m[name] == nil:
		return foreign, hash
	case slices.Contains(m[name], hash):
		return untouched, hash
	}
	return edited, hash
}

func hashFile(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	hash := sha256.New()
	if _, err := io.Copy(hash, file); err != nil {
		return "", err
	}
	return hex.EncodeToString(hash.Sum(nil)), nil
}

// Intact reports whether a folder holds exactly these files of ours, given by their hashes,
// and no build was cut short there.
func Intact(dir string, hashes map[string]string) bool {
	dir = realPath(dir)
	want := newManifest(hashes)
	data, err := os.ReadFile(filepath.Join(dir, ManifestName))
	if err != nil || !bytes.Equal(data, want.encode()) || exists(stagePath(dir)) || exists(asidePath(dir)) {
		return false
	}
	for name := range want {
		if found, _ := want.inspect(dir, name); found != untouched {
			return false
		}
	}
	return true
}

func newManifest(hashes map[string]string) manifest {
	m := manifest{}
	m.add(hashes)
	return m
}

func (m manifest) add(hashes map[string]string) {
	for name, hash := range hashes {
		if !slices.Contains(m[name], hash) {
			m[name] = append(m[name], hash)
		}
	}
}

// realPath resolves links, so that an output folder that is one stays one.
func realPath(dir string) string {
	if resolved, err := filepath.EvalSymlinks(dir); err == nil {
		return resolved
	}
	return dir
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
