// Package scaffold holds the small project that `catala init` writes, in each language.
package scaffold

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"catala/backends"
)

//go:embed en fr
var projects embed.FS

// Files gives the project, whose name is a TOML string. The project's file comes last, so that
// a folder that has it has everything.
func Files(language, quotedName string) ([]backends.File, error) {
	files := []backends.File{{Path: ".gitignore", Content: []byte("/_build/\n/_targets/\n")}}
	err := fs.WalkDir(projects, language, func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := projects.ReadFile(name)
		if path.Ext(name) == ".toml" {
			content = bytes.Replace(content, []byte(`"NAME"`), []byte(quotedName), 1)
		}
		files = append(files, backends.File{Path: strings.TrimPrefix(name, language+"/"), Content: content})
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("there is no starting project in the language `%s`", language)
	}
	last := slices.IndexFunc(files, func(file backends.File) bool { return path.Ext(file.Path) == ".toml" })
	return slices.Concat(files[:last], files[last+1:], files[last:last+1]), nil
}
