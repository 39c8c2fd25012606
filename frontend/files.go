package frontend

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"catala/diag"
	"catala/frontend/internal/parse"
	"catala/frontend/internal/syntax"
)

// tree is a file system with what has been read from it: the user's, or the standard library's.
type tree struct {
	fs      fs.FS
	dirs    []string
	parses  map[parseKey]*parsed
	listing map[string][]source
	units   map[unitKey]*unit
}

// parseKey tells apart the inclusions of one file, which stand under different headings.
type parseKey struct {
	path       string
	includedAt diag.Pos
}

// parsed is a file that is read and parsed in the background.
type parsed struct {
	ready    chan struct{}
	file     *syntax.File
	diags    diag.List
	err      error
	panicked any
}

// source is a Catala file in a folder.
type source struct {
	name   string
	module string // its name as moduleKey gives it
}

func newTree(fsys fs.FS, dirs []string) *tree {
	return &tree{fsys, dirs, map[parseKey]*parsed{}, map[string][]source{}, map[unitKey]*unit{}}
}

// parse starts on a file, unless that is done already.
func (t *tree) parse(file string, includedAt diag.Pos) *parsed {
	key := parseKey{file, includedAt}
	if p := t.parses[key]; p != nil {
		return p
	}
	p := &parsed{ready: make(chan struct{})}
	t.parses[key] = p
	go func() {
		defer close(p.ready)
		defer func() { p.panicked = recover() }()
		var data []byte
		if data, p.err = fs.ReadFile(t.fs, file); p.err == nil {
			p.file, p.diags = parse.File(file, data, includedAt)
		}
	}()
	return p
}

// wait hands a bug of the parser to the caller's goroutine, where it can be reported.
func (p *parsed) wait() *parsed {
	<-p.ready
	if p.panicked != nil {
		panic(p.panicked)
	}
	return p
}

// cause words a failure to read, without the path that the message already gives.
func (p *parsed) cause() string {
	if pathError := (*fs.PathError)(nil); errors.As(p.err, &pathError) {
		return pathError.Err.Error()
	}
	return p.err.Error()
}

// stem is the name of a Catala file without its extensions.
func stem(name string) (string, bool) {
	if strings.EqualFold(path.Ext(name), ".md") {
		name = name[:len(name)-len(".md")]
	}
	extension := path.Ext(name)
	known := slices.Contains([]string{".catala_en", ".catala_fr", ".catala_pl"}, strings.ToLower(extension))
	return strings.TrimSuffix(name, extension), known
}

// moduleKey is what the names of a module and of its file must share.
func moduleKey(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return '_'
	}, diag.Fold(name))
}

func (t *tree) sources(dir string) []source {
	list, known := t.listing[dir]
	if !known {
		entries, _ := fs.ReadDir(t.fs, dir) // a folder that cannot be listed holds no module
		for _, entry := range entries {
			if base, ok := stem(entry.Name()); ok && !entry.IsDir() {
				list = append(list, source{entry.Name(), moduleKey(base)})
			}
		}
		t.listing[dir] = list
	}
	return list
}

// findModule looks in the given folders, then in the tree's.
func (t *tree) findModule(name string, near ...string) (string, bool) {
	for _, dir := range slices.Concat(near, t.dirs) {
		if file := t.moduleIn(dir, name); file != "" {
			return file, true
		}
	}
	return "", false
}

// moduleIn gives "" if the folder has no file for a module. A file whose name has the module's
// accents wins over one whose name lacks them.
func (t *tree) moduleIn(dir, name string) (file string) {
	key := moduleKey(name)
	for _, s := range t.sources(path.Clean(dir)) {
		if s.module != key {
			continue
		}
		if base, _ := stem(s.name); file == "" || strings.EqualFold(norm.NFC.String(base), name) {
			file = path.Join(dir, s.name)
		}
	}
	return file
}

// rival is another file of the tree's folders that declares the module that is in file, or "".
func (t *tree) rival(name, file string) string {
	for _, dir := range t.dirs {
		if other := t.moduleIn(dir, name); other != "" && other != file {
			declares := func(b *syntax.Block) bool { return b.Kind == syntax.Module && b.Name.Text == name }
			if p := t.parse(other, diag.Pos{}).wait(); p.file != nil && slices.ContainsFunc(p.file.Blocks, declares) {
				return other
			}
		}
	}
	return ""
}

// moduleNames lists the names that the files in sight would have as modules.
func (t *tree) moduleNames(near ...string) []string {
	var names []string
	for _, dir := range slices.Concat(near, t.dirs) {
		for _, s := range t.sources(path.Clean(dir)) {
			base, _ := stem(s.name)
			names = append(names, capitalise(base))
		}
	}
	return names
}

func capitalise(name string) string {
	for _, first := range name {
		return string(unicode.ToUpper(first)) + name[len(string(first)):]
	}
	return name
}

// included finds the file that a directive names. The directive is in NFC, while the names
// on the disk may have decomposed accents, or end in ".md".
func (t *tree) included(directive syntax.Name) string {
	file := strings.ReplaceAll(directive.Text, `\`, "/")
	if !path.IsAbs(file) {
		file = path.Join(path.Dir(directive.Pos.File.Name), file)
	}
	for _, spelling := range []string{file, file + ".md", norm.NFD.String(file), norm.NFD.String(file) + ".md"} {
		if slices.ContainsFunc(t.sources(path.Dir(spelling)), func(s source) bool { return s.name == path.Base(spelling) }) {
			return spelling
		}
	}
	return file
}
