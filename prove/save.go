package prove

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"catala/frontend/scopelang"
	"catala/prove/internal/source"
)

// Tests writes the Catala file to be saved at path: a #[test] scope for each witness among the
// results. A test fails until the law is mended. The errors are about the witnesses that are
// left out.
func Tests(results []Result, path string) (text []byte, saved int, left []error) {
	var module *scopelang.Module // of the last test
	language := strings.TrimPrefix(filepath.Ext(path), ".catala_")
	w := source.NewWriter(language)
	var tests strings.Builder
	for _, r := range results {
		if r.Witness == nil {
			continue
		}
		e, obstacle := r.Witness.entry, ""
		switch {
		case e.Module.Language != language:
			obstacle = "its tests need a file that ends in .catala_" + e.Module.Language
		case module != nil && module != e.Module && (module.Name == "" || e.Module.Name == ""):
			obstacle = e.Module.Path + " needs a file of tests of its own"
		case e.Module.Name != "" && !e.Public:
			obstacle = "another file can call `" + e.Name + "` only if a catala-metadata block declares it"
		}
		if obstacle != "" {
			left = append(left, fmt.Errorf("no test is saved for `%s.%s`: %s", r.Scope, r.Variable, obstacle))
			continue
		}
		module = e.Module
		saved++
		name := fmt.Sprint(r.Faults[0], saved)
		for module.Name == "" && isTaken(module, name) {
			name += "'"
		}
		fmt.Fprintf(&tests, "\n## %s.%s: %s\n\n%s", r.Scope, r.Variable, r.Faults[0], w.Test(name, e.signature, r.Witness.Input))
	}
	if saved == 0 {
		return nil, 0, left
	}
	return []byte(w.Directives(module.Name, relative(path, module.Path)) + tests.String()), saved, left
}

// isTaken reports whether a file that includes a module cannot give that name to a scope.
func isTaken(module *scopelang.Module, name string) bool {
	return slices.ContainsFunc(module.Types, func(t *scopelang.TypeDecl) bool { return t.Name == name }) ||
		slices.ContainsFunc(module.Scopes, func(s *scopelang.Scope) bool { return s.Name == name })
}

// relative is the path of target as the file from would write it.
func relative(from, target string) string {
	from, _ = filepath.Abs(from) // on an error, Rel fails in its turn
	absolute, _ := filepath.Abs(target)
	if path, err := filepath.Rel(filepath.Dir(from), absolute); err == nil {
		return filepath.ToSlash(path)
	}
	return filepath.ToSlash(absolute)
}
