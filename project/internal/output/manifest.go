// Package output writes a package to its folder, and removes it.
//
// A folder's manifest lists the files that we wrote there, each with its hash. Everything
// else in it is the user's, and is never changed. A new version is put together beside the
// folder, with hard links to the user's files, and then the two folders are exchanged in one
// step: whenever the process dies, the folder is wholly old or wholly new.
package output

import (
	"crypto/sha256"
	"encoding/hex"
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
		if len(hash) == 2*sha256.Size && filepath.IsLocal(path) {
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
