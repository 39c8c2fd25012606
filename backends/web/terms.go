package web

import (
	"slices"
	"strings"
	"unicode"

	"catala/internal/excerpt"
	"catala/middle/ir"
)

// term is a top-level constant or function. A trace does not go inside one, so the page shows
// its source, beside its article.
type term struct {
	Name       string   `json:"name"`
	File       string   `json:"file"`
	Line       int      `json:"line"`
	Parameters []string `json:"parameters,omitempty"`
	Code       string   `json:"code"`
	Terms      []int    `json:"terms,omitempty"` // that its code names
}

// glossary adds to a model the terms that its rules name.
type glossary struct {
	model    *model
	cited    citations
	blocks   map[string][]ir.Block // of code, by file
	declared map[ir.Anchor]term
	added    map[ir.Anchor]int
}

func newGlossary(m *model, law *ir.Law, cited citations) *glossary {
	g := &glossary{m, cited, map[string][]ir.Block{}, map[ir.Anchor]term{}, map[ir.Anchor]int{}}
	for _, document := range law.Documents {
		for _, b := range document.Blocks {
			if len(b.Spans) > 0 {
				g.blocks[b.File] = append(g.blocks[b.File], b)
				g.declare(b)
			}
		}
	}
	for _, blocks := range g.blocks { // a file that is included twice repeats its own
		slices.SortStableFunc(blocks, func(a, b ir.Block) int { return a.Line - b.Line })
	}
	return g
}

// declare finds each `declaration NAME ... equals CODE` of a block.
func (g *glossary) declare(b ir.Block) {
	keyword := func(words ...string) func(ir.Span) bool {
		return func(s ir.Span) bool {
			return s.Class == "keyword" && slices.Contains(words, strings.Fields(b.Text[s.Start:s.End])[0])
		}
	}
	opensItem := keyword("declaration", "déclaration", "deklaracja", "scope", "champ", "zakres")
	for i, name := range b.Spans[1:] {
		if name.Class != "name" || !opensItem(b.Spans[i]) {
			continue
		}
		spans, end := b.Spans[i+2:], len(b.Text)
		if next := slices.IndexFunc(spans, opensItem); next >= 0 {
			spans, end = spans[:next], spans[next].Start
		}
		equals := slices.IndexFunc(spans, keyword("equals", "égal", "wynosi"))
		if equals < 0 {
			continue // an external module's
		}
		t := term{Name: b.Text[name.Start:name.End], File: b.File, Line: lineOf(b, name), Code: excerpt.OneLine(b.Text[spans[equals].End:end])}
		for j, s := range spans[:equals] {
			if s.Class == "name" && keyword("content", "contenu", "typu")(spans[j+1]) {
				t.Parameters = append(t.Parameters, b.Text[s.Start:s.End])
			}
		}
		g.declared[ir.Anchor{File: t.File, Line: t.Line}] = t
	}
}

func lineOf(b ir.Block, s ir.Span) int { return b.Line + strings.Count(b.Text[:s.Start], "\n") }

// namedIn gives the terms that some code names, given a line of the block in which it stands.
func (g *glossary) namedIn(code, file string, line int) (terms []int) {
	blocks := g.blocks[file]
	i, _ := slices.BinarySearchFunc(blocks, line, func(b ir.Block, line int) int { return b.Line + strings.Count(b.Text, "\n") - line })
	if i == len(blocks) || blocks[i].Line > line {
		return nil
	}
	isBetweenNames := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '\'' }
	b, names := blocks[i], strings.FieldsFunc(code, isBetweenNames)
	for _, s := range b.Spans {
		if s.Declared == nil {
			continue
		}
		at := ir.Anchor{File: s.Declared.File, Line: s.Declared.Line}
		if t, isTerm := g.declared[at]; isTerm && t.Name == b.Text[s.Start:s.End] && slices.Contains(names, t.Name) {
			if index := g.add(at); !slices.Contains(terms, index) {
				terms = append(terms, index)
			}
		}
	}
	return terms
}

func (g *glossary) add(at ir.Anchor) int {
	if index, known := g.added[at]; known {
		return index
	}
	t, index := g.declared[at], len(g.model.Terms)
	g.added[at], g.model.Terms = index, append(g.model.Terms, &t)
	g.cited.add(ir.Place{File: t.File, Line: t.Line})
	t.Terms = slices.DeleteFunc(g.namedIn(t.Code, t.File, t.Line), func(other int) bool { return other == index })
	return index
}
