package gobackend_test

import (
	"strings"
	"testing"

	"catala/backends"
	"catala/internal/testprog"
	"catala/middle"
)

// fenced is the first block of a Markdown text in the given language.
func fenced(markdown []byte, language string) string {
	_, rest, _ := strings.Cut(string(markdown), "```"+language+"\n")
	block, _, _ := strings.Cut(rest, "```")
	return block
}

func TestCallerInTheManual(t *testing.T) {
	t.Parallel()
	manual := read(t, "../../../docs/go.md")
	source := map[string]string{"section_121.catala_en": string(read(t, "../../../examples/section_121/section_121.catala_en"))}
	program := middle.Compile(testprog.Load(t, source, "section_121.catala_en", false).PublicScopes(), middle.Options{})
	dir := t.TempDir()
	write(t, dir, generate(t, &backends.Request{Target: "section_121", Program: program, Options: backends.Options{"module": "example.org/section121"}})...)
	write(t, dir, backends.File{Path: "caller/main.go", Content: []byte(fenced(manual, "go"))})
	if got, want := run(t, dir, "", "go", "run", "./caller"), fenced(manual, "text"); got != want {
		t.Errorf("the caller prints\n%s\nand the manual says\n%s", got, want)
	}
}
