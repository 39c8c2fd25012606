package html_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"catala/backends"
	"catala/backends/html"
	"catala/internal/testprog"
	"catala/middle"
)

func weave(t *testing.T, path string) string {
	t.Helper()
	source, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	name := filepath.Base(path)
	program := testprog.CompileFiles(t, map[string]string{name: string(source)}, name, middle.Options{Law: true})
	files, err := html.New().Generate(&backends.Request{Target: "law", Program: program})
	if err != nil || len(files) != 1 || files[0].Path != "index.html" {
		t.Fatalf("got %d files and %v", len(files), err)
	}
	return string(files[0].Content)
}

func TestEachLinkHasOneTarget(t *testing.T) {
	page := weave(t, "../../examples/section_121/section_121.catala_en")
	links := regexp.MustCompile(`href="#([^"]*)"`).FindAllStringSubmatch(page, -1)
	if len(links) < 100 || !strings.Contains(page, `<rect class="exception"`) || !strings.Contains(page, `<span class="keyword">definition</span>`) {
		t.Errorf("the page has %d links, or lacks its trees or its colours", len(links))
	}
	for _, link := range links {
		if n := strings.Count(page, ` id="`+link[1]+`"`); n != 1 {
			t.Errorf("%d elements have the id %q", n, link[1])
		}
	}
}

func TestMarkupStaysText(t *testing.T) {
	page := weave(t, "../internal/document/testdata/markup.catala_en")
	head, body, _ := strings.Cut(page, "<body>")
	if !strings.Contains(head, "default-src 'none'") || strings.Contains(head, "<script") {
		t.Errorf("the head is %s", head)
	}
	ours := strings.Fields("a article blockquote body code details div figcaption figure h1 h2 h3 header html li main nav ol p path pre rect span summary sup svg table td text th tr ul")
	tags := regexp.MustCompile(`</?(\w+)(?: [\w-]+(?:="[^"<>]*")?)*/?>`)
	for _, tag := range tags.FindAllStringSubmatch(body, -1) {
		if !slices.Contains(ours, tag[1]) || regexp.MustCompile(` (on\w+|src|style)=| href="(?:[^#h])`).MatchString(regexp.MustCompile(`aria-label="[^"]*"`).ReplaceAllString(tag[0], "")) {
			t.Errorf("the page holds %s", tag[0])
		}
	}
	text := tags.ReplaceAllString(body, "")
	if strings.ContainsAny(text, `<>"`) {
		t.Errorf("a text is not escaped in %s", text)
	}
	for _, want := range []string{"&lt;img src=x", "&lt;iframe", "alert(2)", "alert(3)", "alert(4)", "Закон 法律"} {
		if !strings.Contains(text, want) {
			t.Errorf("the page has lost %q", want)
		}
	}
}
