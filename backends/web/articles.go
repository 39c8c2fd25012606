package web

import (
	"slices"
	"strings"

	"catala/middle/ir"
)

// article is the text under a heading. Each part is what stands before one block of code.
type article struct {
	Headings []string `json:"headings"` // outermost first
	Language string   `json:"language"`
	Parts    [][]any  `json:"parts"`
}

// passage ties the lines of a block of code to the text that it restates:
// its first and last lines, an article, and a part of that article or -1.
type passage [4]int

// citations holds the lines that an explanation can cite, by file.
type citations map[string][]int

func (c citations) add(at ir.Place) { c[at.File] = append(c[at.File], at.Line) }

// addArticles adds the articles of a document that hold a cited line.
func (m *model) addArticles(document ir.Document, cited citations) {
	var open []ir.Block // the headings above
	for blocks := document.Blocks; len(blocks) > 0; {
		if head := blocks[0]; head.Kind == ir.BlockHeading {
			open = append(slices.DeleteFunc(open, func(b ir.Block) bool { return b.Level >= head.Level }), head)
			blocks = blocks[1:]
		}
		end := slices.IndexFunc(blocks, func(b ir.Block) bool { return b.Kind == ir.BlockHeading })
		if end < 0 {
			end = len(blocks)
		}
		a := article{Headings: []string{}, Language: document.Language, Parts: [][]any{}}
		for _, heading := range open {
			a.Headings = append(a.Headings, heading.Text)
		}
		m.addArticle(a, blocks[:end], cited)
		blocks = blocks[end:]
	}
}

func (m *model) addArticle(a article, blocks []ir.Block, cited citations) {
	var texts []string
	isCited := false
	for _, b := range blocks {
		switch last := b.Line + strings.Count(b.Text, "\n"); b.Kind {
		case ir.BlockText:
			if strings.TrimSpace(b.Text) != "" {
				texts = append(texts, b.Text)
			}
		case ir.BlockCode, ir.BlockMetadata:
			if slices.ContainsFunc(cited[b.File], func(line int) bool { return b.Line <= line && line <= last }) {
				file := m.file(b.File)
				isCited, file.Passages = true, append(file.Passages, passage{b.Line, last, len(m.Articles), len(texts) - 1})
			}
		}
	}
	if isCited {
		for _, text := range texts {
			a.Parts = append(a.Parts, proseOf(text))
		}
		m.Articles = append(m.Articles, a)
	}
}
