package document

import (
	"fmt"
	"path"
	"strings"

	"catala/internal/excerpt"
	"catala/internal/show"
	"catala/middle/ir"
)

// Tree is the drawing of a variable's exceptions. It grows downwards, as an outline does, so that
// it fits a page's width however many exceptions there are.
type Tree struct {
	ID       string
	Variable string
	Declared string // the id of its declaration
	Boxes    []Box  // each is followed by its exceptions
}

// Box holds definitions of equal priority. It is an exception to the nearest box above that is less deep.
type Box struct {
	Depth int
	Rows  []Row
}

// Row is a line of a box, whose Class is "label", "cite" or "code". Each definition starts with a
// "cite", which links to it.
type Row struct{ Text, Class, Link string }

const (
	// Indent is the number of characters by which an exception is set in.
	Indent = 4
	// maxRows bounds a condition or a consequence: the link leads to all of it.
	maxRows = 5
	// minColumns keeps the deepest exceptions readable.
	minColumns = 30
)

// Parent is the index of the box that a box overrides, or -1.
func (t *Tree) Parent(box int) int {
	parent := box
	for parent >= 0 && t.Boxes[parent].Depth >= t.Boxes[box].Depth {
		parent--
	}
	return parent
}

func eachGroup(groups []ir.Exception, depth int, visit func(ir.Exception, int)) {
	for _, group := range groups {
		visit(group, depth)
		eachGroup(group.Exceptions, depth+1, visit)
	}
}

// trees is the annex of a module, which is empty if it defines no variable.
func (w *weaver) trees(source ir.Document, words *Words) (blocks []Block) {
	files := map[string]bool{}
	for _, block := range source.Blocks {
		files[block.File] = true
	}
	for i, scope := range w.law.Scopes {
		if scope.Module != source.Module || !files[scope.Place.File] {
			continue
		}
		titled := false
		for j, v := range scope.Variables {
			if len(v.Exceptions) == 0 || w.placed[treeID(i, j)] {
				continue
			}
			if blocks == nil {
				blocks = []Block{w.heading(w.top, Plain(words.Trees)), &Text{Nodes: paragraph(words.Legend)}}
			}
			if !titled {
				blocks, titled = append(blocks, w.heading(w.top+1, Plain(scope.Name))), true
			}
			tree := &Tree{ID: treeID(i, j), Variable: show.Variable(v.Name, source.Language), Declared: w.lineID(v.Place.File, v.Place.Line)}
			eachGroup(v.Exceptions, 0, func(group ir.Exception, depth int) { tree.Boxes = append(tree.Boxes, w.box(group, depth, words)) })
			blocks, w.placed[tree.ID] = append(blocks, tree), true
		}
	}
	return blocks
}

func (w *weaver) box(group ir.Exception, depth int, words *Words) Box {
	box := Box{Depth: depth}
	add := func(text, class, link string) {
		for _, row := range wrap(text, max(w.columns-Indent*depth, minColumns)) {
			box.Rows = append(box.Rows, Row{row, class, link})
		}
	}
	title := words.Base
	if depth > 0 {
		title = words.Exception
	}
	if group.Label != "" {
		title += " · " + group.Label
	}
	add(title, "label", "")
	for _, d := range group.Definitions {
		place := fmt.Sprintf("%s:%d", path.Base(d.Place.File), d.Place.Line)
		if article := w.index.Article(d.Place.Headings); article != "" {
			place = article + " (" + place + ")"
		}
		if add(place, "cite", w.lineID(d.Place.File, d.Place.Line)); d.Condition != "" {
			add("  "+words.If+" "+excerpt.OneLine(d.Condition), "code", "")
		}
		add("  = "+excerpt.OneLine(d.Consequence), "code", "")
	}
	return box
}

// wrap breaks a text into at most maxRows rows, between words where it can.
func wrap(text string, columns int) (rows []string) {
	for rest := []rune(text); ; {
		if len(rest) <= columns {
			return append(rows, string(rest))
		} else if len(rows) == maxRows-1 {
			return append(rows, string(rest[:columns-1])+"…")
		}
		end := columns
		for end > columns/2 && rest[end] != ' ' {
			end--
		}
		if rest[end] != ' ' {
			end = columns
		}
		rows, rest = append(rows, string(rest[:end])), []rune("    "+strings.TrimLeft(string(rest[end:]), " "))
	}
}
