// Package testprog compiles small Catala programs for tests.
package testprog

import (
	"strings"
	"testing"
	"testing/fstest"

	"catala/diag"
	"catala/frontend"
	"catala/frontend/scopelang"
	"catala/middle"
	"catala/middle/ir"
)

// Load checks the file main among some files, given by name, and stops the test on an error.
func Load(t testing.TB, files map[string]string, main string, law bool) *scopelang.Module {
	t.Helper()
	fsys := fstest.MapFS{}
	for name, text := range files {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	module, diags := frontend.NewSession(frontend.Config{FS: fsys, Law: law}).Load(main)
	if module == nil {
		var text strings.Builder
		_ = diag.Render(&text, diags.Errors(), diag.Style{})
		t.Fatalf("the program is in error:\n%s", &text)
	}
	return module
}

// Compile compiles a literate English text, as test.catala_en. Every scope is an entry, and
// every stage is checked.
func Compile(t testing.TB, source string, options middle.Options) *ir.Program {
	t.Helper()
	return CompileFiles(t, map[string]string{"test.catala_en": source}, "test.catala_en", options)
}

// CompileFiles is Compile on the file main, which may include and use the others.
func CompileFiles(t testing.TB, files map[string]string, main string, options middle.Options) *ir.Program {
	t.Helper()
	scopes := Load(t, files, main, options.Law).Scopes
	if err := middle.Verify(scopes, options); err != nil {
		t.Fatal(err)
	}
	return middle.Compile(scopes, options)
}
