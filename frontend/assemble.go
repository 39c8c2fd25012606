package frontend

import (
	"path"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/parse"
	"catala/frontend/internal/resolve"
	"catala/frontend/internal/syntax"
	"catala/frontend/scopelang"
)

// The limits on includes and modules. Without the second, a few files that each include the
// next twice would make a text of any length.
const (
	maxDepth    = 100
	maxIncludes = 2000
)

// moduleText is a file with each included file in the place of its directive.
type moduleText struct {
	path        string
	language    syntax.Language
	blocks      []block
	declaration *syntax.Block
	usings      []*syntax.Block
	items       []resolve.Item
	is2021      bool
	includes    int
	contained   diag.List // see syntax.File
}

type block struct {
	*syntax.Block
	file *syntax.File
}

type assembler struct {
	*Session
	tree  *tree
	text  *moduleText
	diags *diag.List
}

func (s *Session) assemble(t *tree, key unitKey, diags *diag.List) *moduleText {
	a := assembler{s, t, &moduleText{path: key.path, language: "en"}, diags}
	a.file(key.path, diag.Pos{}, key.blocks)
	return a.text
}

// file adds the first count blocks of a file, or all of them if count is -1.
func (a *assembler) file(name string, includedAt diag.Pos, count int) {
	p := a.tree.parse(name, includedAt).wait()
	if p.err != nil {
		var names []string
		for _, s := range a.tree.sources(path.Dir(name)) {
			names = append(names, s.name)
		}
		a.diags.Add(codes.UnreadableFile, includedAt, "cannot read %s: %s", name, p.cause()).Suggest(path.Base(name), names)
		return
	}
	if p.file == nil {
		*a.diags = append(*a.diags, p.diags...)
		return
	}
	blocks := p.file.Blocks
	end := int32(len(p.file.Source.Text))
	if count >= 0 {
		blocks, end = blocks[:count], blocks[count].Pos.Start
	}
	for _, d := range p.diags {
		if len(d.Labels) == 0 || d.Labels[0].Pos.Start <= end {
			*a.diags = append(*a.diags, d)
		}
	}
	if a.files[name] == nil {
		a.files[name] = p.file.Source
	}
	if !includedAt.IsValid() {
		a.text.language = p.file.Language
	}
	a.text.is2021 = a.text.is2021 || p.file.Form2021.IsValid()
	a.text.contained = append(a.text.contained, p.file.Contained...)
	a.readAhead(blocks)
	for _, b := range blocks {
		a.block(block{b, p.file})
	}
}

// readAhead starts parsing the files that some directives name.
func (a *assembler) readAhead(blocks []*syntax.Block) {
	for _, b := range blocks {
		if b.Kind == syntax.Include && a.text.includes < maxIncludes {
			a.tree.parse(a.tree.included(b.Name), b.Pos)
		} else if b.Kind == syntax.Using {
			if file, ok := a.tree.findModule(b.Name.Text, path.Dir(b.Pos.File.Name), path.Dir(a.text.path)); ok {
				a.tree.parse(file, diag.Pos{})
			}
		}
	}
}

func (a *assembler) block(b block) {
	a.text.blocks = append(a.text.blocks, b)
	switch b.Kind {
	case syntax.Code, syntax.Metadata:
		for _, item := range b.Items {
			a.text.items = append(a.text.items, resolve.Item{Item: item, Public: b.Kind == syntax.Metadata})
		}
	case syntax.Using:
		a.text.usings = append(a.text.usings, b.Block)
	case syntax.Module:
		a.declare(b)
	case syntax.Include:
		a.include(b)
	}
}

func (a *assembler) declare(b block) {
	name := b.Name
	base, _ := stem(path.Base(a.text.path))
	switch includedAt := b.file.Source.IncludedAt; {
	case includedAt.IsValid():
		a.diags.Add(codes.IncludedModule, includedAt, "a file that declares a module cannot be included").
			Also(name.Pos, "the module is declared here").
			Hint("write `%s %s` instead", parse.Keyword(string(b.file.Language), "> Using"), name.Text)
	case a.text.declaration != nil:
		a.diags.Add(codes.ModuleName, name.Pos, "a file can declare only one module").
			Also(a.text.declaration.Name.Pos, "the first is here")
	case moduleKey(base) != moduleKey(name.Text):
		a.diags.Add(codes.ModuleName, name.Pos, "the module `%s` must be in a file of that name", name.Text).
			Hint("rename the module `%s`, or the file %s.catala_%s", capitalise(base), name.Text, b.file.Language)
	default:
		a.text.declaration = b.Block
	}
}

func (a *assembler) include(b block) {
	name := a.tree.included(b.Name)
	var chain []diag.Pos
	for at := b.Pos; at.IsValid(); at = at.File.IncludedAt {
		chain = append(chain, at)
		if at.File.Name == name {
			d := a.diags.Add(codes.FileCycle, b.Pos, "%s includes itself", name)
			for _, link := range chain[1:] {
				d.Also(link, "by way of this")
			}
			return
		}
	}
	a.text.includes++
	switch {
	case a.text.includes > maxIncludes+1:
	case a.text.includes > maxIncludes:
		a.diags.Add(codes.TooManyIncludes, b.Pos, "a module can include at most %d files", maxIncludes)
	case len(chain) > maxDepth:
		a.diags.Add(codes.TooManyIncludes, b.Pos, "files include each other more than %d levels deep", maxDepth)
		a.text.includes = maxIncludes + 1
	default:
		a.file(name, b.Pos, -1)
	}
}

var blockKinds = map[syntax.BlockKind]string{
	syntax.Text: "text", syntax.Heading: "heading", syntax.Code: "code", syntax.Metadata: "metadata",
	syntax.Module: "directive", syntax.Using: "directive",
}

// lawText keeps a module's blocks for documents, each name linked to its declaration.
func lawText(blocks []block, links map[diag.Pos]diag.Pos) []scopelang.Block {
	var text []scopelang.Block
	for _, b := range blocks {
		kind, shown := blockKinds[b.Kind]
		if !shown {
			continue
		}
		kept := scopelang.Block{Kind: kind, Pos: b.Pos, Level: b.Level, Text: b.Pos.Text()}
		switch b.Kind {
		case syntax.Heading:
			kept.Text = b.Name.Text
		case syntax.Code, syntax.Metadata:
			for _, token := range parse.Tokens(b.file, b.Block) {
				at := diag.Pos{File: b.Pos.File, Start: token.Start, End: token.End}
				kept.Spans = append(kept.Spans, scopelang.Span{Pos: at, Class: token.Class, Declared: links[at]})
			}
		}
		text = append(text, kept)
	}
	return text
}
