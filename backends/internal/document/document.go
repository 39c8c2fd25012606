// Package document lays a law out for reading, whatever the format.
//
// A document has a part for each module: its headings, text and code in the order of the sources,
// then the tree of exceptions of each of its variables. Links are settled here, as ids made of
// ASCII letters, digits and hyphens, so a printer has only to escape text and to draw.
package document

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"catala/backends"
	"catala/internal/cite"
	"catala/internal/prose"
	"catala/middle/ir"
)

// Document is a law, ready to print.
type Document struct {
	Title string
	Words *Words
	Parts []Part
}

// Part is a module.
type Part struct {
	Language string
	Blocks   []Block
}

// Block is a *Heading, a *Text, a *Code or a *Tree.
type Block interface{ isBlock() }

// Heading is an entry of the table of contents. Depth counts from 0, and never skips a level.
type Heading struct {
	ID    string
	Depth int
	Title []prose.Node
}

// Text is law text.
type Text struct {
	Nodes []prose.Node
	// Note gives the id of a footnote from its label, or "" unless the file has exactly one such.
	Note func(label string) string
}

func (*Heading) isBlock() {}
func (*Text) isBlock()    {}
func (*Code) isBlock()    {}
func (*Tree) isBlock()    {}

// Options are those of both document backends.
func Options() []backends.Option {
	return []backends.Option{{Key: "title", Kind: backends.String, Help: "the document's title, in place of the target's name"}}
}

// New lays out the law of a request. Trees are drawn with lines of at most columns characters.
func New(request *backends.Request, columns int) *Document {
	law := request.Program.Law
	d := &Document{Title: strings.ReplaceAll(request.Target, "_", " "), Words: wordsOf("")}
	w := &weaver{law: law, index: cite.NewIndex(law), columns: columns, title: prose.Titles(), notes: map[[2]string][]string{}}
	w.findLinks()
	for i, source := range law.Documents {
		blocks := source.Blocks
		if w.open, w.top = nil, 0; i == 0 {
			d.Words = wordsOf(source.Language)
			if title := soleTitle(blocks); title >= 0 && request.Options.String("title", "") == "" {
				d.Title, blocks = prose.Plain(w.title(blocks[title].Text)), slices.Delete(slices.Clone(blocks), title, title+1)
			}
		}
		var part []Block
		if i > 0 {
			name := source.Module
			if name == "" {
				name = path.Base(source.File)
			}
			part, w.top = []Block{w.heading(0, Plain(d.Words.Module+" "+name))}, 1
		}
		d.Parts = append(d.Parts, Part{source.Language, slices.Concat(part, w.blocks(blocks), w.trees(source, wordsOf(source.Language)))})
	}
	if title := request.Options.String("title", ""); title != "" {
		d.Title = title
	}
	return d
}

// Contents lists the headings.
func (d *Document) Contents() (headings []*Heading) {
	for _, part := range d.Parts {
		for _, block := range part.Blocks {
			if heading, ok := block.(*Heading); ok {
				headings = append(headings, heading)
			}
		}
	}
	return headings
}

// Plain is a text with no markup.
func Plain(text string) []prose.Node { return []prose.Node{{Text: text}} }

// soleTitle finds the heading that opens a module and is above all the others, or gives -1.
func soleTitle(blocks []ir.Block) int {
	first := slices.IndexFunc(blocks, func(b ir.Block) bool { return b.Kind != ir.BlockDirective })
	if first < 0 || blocks[first].Kind != ir.BlockHeading || blocks[first].Level > 1 ||
		slices.ContainsFunc(blocks[first+1:], func(b ir.Block) bool { return b.Kind == ir.BlockHeading && b.Level == 1 }) {
		return -1
	}
	return first
}

type weaver struct {
	law     *ir.Law
	index   cite.Index
	columns int
	title   func(string) []prose.Node
	links
	notes    map[[2]string][]string // the ids of footnotes, by file and label
	headings int
	open     []int // the levels of the headings above, as they are written
	top      int   // the depth of the part's outermost headings
}

func (w *weaver) heading(depth int, title []prose.Node) *Heading {
	w.headings++
	return &Heading{fmt.Sprint("h", w.headings), depth, title}
}

func (w *weaver) blocks(sources []ir.Block) (blocks []Block) {
	var texts []string
	for _, b := range sources {
		if b.Kind == ir.BlockText {
			texts = append(texts, b.Text)
		}
	}
	parsed := prose.ParseAll(texts)
	for i, b := range sources {
		switch b.Kind {
		case ir.BlockHeading:
			w.open = append(slices.DeleteFunc(w.open, func(level int) bool { return level >= b.Level }), b.Level)
			blocks = append(blocks, w.heading(w.top+len(w.open)-1, w.title(b.Text)))
		case ir.BlockText:
			blocks, parsed = append(blocks, w.text(b.File, parsed[0])), parsed[1:]
		default:
			code := w.code(b)
			if len(blocks) > 0 && b.Kind == ir.BlockDirective && sources[i-1].Kind == b.Kind && sources[i-1].File == b.File {
				if before, ok := blocks[len(blocks)-1].(*Code); ok {
					before.Lines = append(before.Lines, code.Lines...)
					continue
				}
			}
			if strings.TrimSpace(b.Text) != "" {
				blocks = append(blocks, code)
			}
		}
	}
	return blocks
}

func (w *weaver) text(file string, nodes []prose.Node) *Text {
	prose.Walk(nodes, func(n prose.Node) {
		if key := [2]string{file, n.Attr}; n.Tag == prose.Note {
			w.notes[key] = append(w.notes[key], fmt.Sprint("n", len(w.notes)))
		}
	})
	return &Text{nodes, func(label string) string {
		if ids := w.notes[[2]string{file, label}]; len(ids) == 1 {
			return ids[0]
		}
		return ""
	}}
}
