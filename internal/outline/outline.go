// Package outline tells which source files include which, from their text alone.
//
// A file that another includes is a part of it, and seldom makes sense by itself. So a command
// that is given a folder must first find the roots, before the front end reads any file.
package outline

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"catala/internal/textenc"
	"catala/project"
)

// File is a source file.
type File struct {
	Path string
	// Text is as much as could be read. The front end reports what could not.
	Text string
	// Unreadable is set if that is not the whole file.
	Unreadable bool

	includes, includedBy []*File
}

// Outline is a set of files, closed under inclusion. The zero Outline is empty.
type Outline struct {
	files     map[string]*File
	directive *regexp.Regexp
}

// identity is the same for the spellings of one file's path.
func identity(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		path = abs
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	return norm.NFC.String(path)
}

// Add reads files, and those that they include, unless it has done so already.
func (o *Outline) Add(paths ...string) []*File {
	if o.files == nil {
		o.files = map[string]*File{}
		o.directive = regexp.MustCompile(`^>[\s\pZ]*Inclu(?:de|sion)[\s\pZ]*:[\s\pZ]*((?i).*\.catala_\w\w(?:\.md)?)`)
	}
	files := make([]*File, len(paths))
	for i, path := range paths {
		files[i] = o.add(path)
	}
	return files
}

// AddProject adds all of a project's files, since a chosen file may be a part of one that was not.
func (o *Outline) AddProject(p *project.Project) error {
	if p.File == "" {
		return nil
	}
	all, err := p.Sources()
	o.Add(all...)
	return err
}

func (o *Outline) add(path string) *File {
	key := identity(path)
	if file := o.files[key]; file != nil {
		return file
	}
	file := &File{Path: filepath.ToSlash(path)}
	o.files[key] = file
	data, err := os.ReadFile(path)
	if err == nil {
		file.Text, err = textenc.Decode(data)
	}
	file.Unreadable = err != nil
	for line := range strings.Lines(file.Text) {
		if line[0] != '>' {
			continue
		}
		if match := o.directive.FindStringSubmatch(line); match != nil {
			if included, ok := find(filepath.Dir(path), match[1]); ok {
				part := o.add(included)
				file.includes, part.includedBy = append(file.includes, part), append(part.includedBy, file)
			}
		}
	}
	return file
}

// find allows the spellings that the front end does.
func find(dir, name string) (string, bool) {
	path := strings.ReplaceAll(name, `\`, "/")
	if !filepath.IsAbs(path) {
		path = filepath.Join(dir, path)
	}
	for _, spelling := range []string{path, path + ".md", norm.NFD.String(path), norm.NFD.String(path) + ".md"} {
		if info, err := os.Stat(spelling); err == nil && info.Mode().IsRegular() {
			return spelling, true
		}
	}
	return "", false
}

// Parts lists files with all that they include, each once.
func Parts(files ...*File) []*File {
	var parts []*File
	seen := map[*File]bool{}
	var visit func([]*File)
	visit = func(files []*File) {
		for _, file := range files {
			if !seen[file] {
				seen[file] = true
				parts = append(parts, file)
				visit(file.includes)
			}
		}
	}
	visit(files)
	return parts
}

// Roots lists the files to load so as to cover the given ones: those that nothing includes,
// then, for each that is still not covered, the top of a chain of files that include it.
func Roots(files []*File) []*File {
	var roots []*File
	covered := map[*File]bool{}
	for _, included := range []bool{false, true} {
		for _, file := range files {
			if covered[file] || len(file.includedBy) > 0 != included {
				continue
			}
			// A cycle has no top: any of its files shows the error.
			for climbed := map[*File]bool{}; len(file.includedBy) > 0 && !climbed[file]; file = file.includedBy[0] {
				climbed[file] = true
			}
			roots = append(roots, file)
			for _, part := range Parts(file) {
				covered[part] = true
			}
		}
	}
	return roots
}
