package literate

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
)

// The wording of this package's diagnostics is pinned by the snapshots of package parse.

// outline reads a text in which ~ stands for a backtick.
func outline(language, text string) string {
	source := &diag.File{Text: strings.ReplaceAll(text, "~", "`")}
	blocks, diags := Read(source, lexer.Find(language))
	var parts []string
	for _, b := range blocks {
		switch b.Kind {
		case syntax.Heading:
			parts = append(parts, fmt.Sprintf("h%d %s", b.Level, b.Name.Pos.Text()))
		case syntax.Include:
			parts = append(parts, "include "+b.Name.Pos.Text())
		case syntax.Module:
			parts = append(parts, fmt.Sprint("module ", b.Name.Pos.Text(), " ", b.External))
		case syntax.Using:
			parts = append(parts, fmt.Sprintf("using %s=%s", b.Name.Pos.Text(), b.Alias.Text))
		default:
			kind := map[syntax.BlockKind]string{syntax.Text: "text", syntax.Code: "code", syntax.Metadata: "metadata", syntax.Test: "test"}
			parts = append(parts, kind[b.Kind]+" "+strings.ReplaceAll(b.Pos.Text(), "`", "~"))
		}
	}
	for _, d := range diags {
		parts = append(parts, fmt.Sprint(d.Code, "@", d.Labels[0].Pos.Place().Line))
	}
	return strings.Join(parts, "|")
}

var cases = [][3]string{
	{"en", "", ""},
	{"en", "###Article\nLaw.\n\n~~~catala\nx\n~~~\n\n~~~catala-metadata \n# no heading\n  ~~~", "h3 Article|text Law.\n\n|code x\n|metadata # no heading\n"},
	{"en", "~~~catala\n~~~\n~~~catala\n# ends with ~~~\nx ~~~", "code |code # ends with ~~~\nx"},
	{"fr", "## Article 2 | LEGIARTI000000000001 [archive]\n# Titre [archive]\n##\n", "h2 Article 2|h1 Titre|text ##\n"},
	{"en", "~~~catala-test-cli\n$ catala typecheck\n#return code 123#\n~~~\n", "test $ catala typecheck\n#return code 123#\n"},
	{"en", "~~~c\n#include <x>\n> Using X\n~~~\n", "text ~~~c\n#include <x>\n> Using X\n~~~\n"},
	{"en", "~~~~markdown\n~~~catala\nx\n~~~\n~~~~\n", "text ~~~~markdown\n~~~catala\nx\n~~~\n~~~~\n"},
	{"en", "~~~inline~~~ code\n# Title", "text ~~~inline~~~ code\n|h1 Title"},
	{"en", "> Module Tax-2\n>Module  Ext external\n> Using A\n> Using B as C", "module Tax-2 false|module Ext true|using A=|using B=C"},
	{"fr", "> Usage de Été en tant que É\n> Inclusion\u00a0: ../l’an 2/a.catala_fr", "using Été=É|include ../l’an 2/a.catala_fr"},
	{"en", "> Include: act.pdf @ p. 4\n", "text > Include: act.pdf @ p. 4\n"},
	{"en", "> Modules are quoted here.\n> Included in the Act\n", "text > Modules are quoted here.\n> Included in the Act\n"},
	{"en", "> Using A as\n", "text > Using A as\n|E011@1"},
	{"en", "~~~Catala\nx\n~~~\n", "text ~~~Catala\nx\n~~~\n|W010@1"},
	{"en", "~~catala\nx\n~~~\n", "text ~~catala\nx\n~~~\n|W010@1|W011@3"},
	{"en", "~~~text\n~~~catala\nx\n~~~\n", "text ~~~text\n|code x\n|W011@1"},
	{"en", "~~~catala\nx\n", "text ~~~catala\nx\n|E010@1"},
}

func TestRead(t *testing.T) {
	for _, c := range cases {
		if got := outline(c[0], c[1]); got != c[2] {
			t.Errorf("%q\n got %q\nwant %q", c[1], got, c[2])
		}
	}
}

func TestHeadingsStandAboveCode(t *testing.T) {
	source := &diag.File{Text: "# Act\n## Part 1\n### Article 1\n## Part 2\n```catala\nx\n```\n"}
	blocks, _ := Read(source, lexer.Find("en"))
	if got := blocks[len(blocks)-1].Pos.Headings(); !slices.Equal(got, []string{"Act", "Part 2"}) {
		t.Errorf("got %q", got)
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(strings.ReplaceAll(c[1], "~", "`"), c[0] == "fr")
	}
	f.Fuzz(func(t *testing.T, text string, french bool) {
		language := lexer.Find("en")
		if french {
			language = lexer.Find("fr")
		}
		blocks, _ := Read(&diag.File{Text: text}, language)
		var end int32
		for _, b := range blocks {
			if b.Pos.Start < end || b.Pos.End < b.Pos.Start || int(b.Pos.End) > len(text) {
				t.Fatalf("a block at %d-%d follows one that ends at %d", b.Pos.Start, b.Pos.End, end)
			}
			if end = b.Pos.End; b.Name.Text != b.Name.Pos.Text() && b.Name.Text != lexer.Plain(b.Name.Pos.Text()) {
				t.Fatalf("%q stands at %q", b.Name.Text, b.Name.Pos.Text())
			}
		}
	})
}
