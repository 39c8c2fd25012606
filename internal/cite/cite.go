// Package cite names the article in which a piece of code stands.
package cite

import (
	"slices"

	"catala/internal/excerpt"
	"catala/middle/ir"
)

// maxTitle bounds each heading in a name, in characters.
const maxTitle = 80

// Index holds, for each title in a law, the chains of headings that lead to it. A nil one knows none.
type Index map[string][][]string

// NewIndex reads the headings of a law.
func NewIndex(law *ir.Law) Index {
	index := Index{}
	for _, document := range law.Documents {
		var chain []string
		var levels []int
		for _, block := range document.Blocks {
			if block.Kind != ir.BlockHeading {
				continue
			}
			depth, _ := slices.BinarySearch(levels, block.Level)
			index[block.Text] = append(index[block.Text], chain[:depth:depth])
			chain, levels = append(chain[:depth:depth], block.Text), append(levels[:depth], block.Level)
		}
	}
	return index
}

// Article is the innermost of some headings, or "". Every decree has an "Article 1", so a title
// that is used several times comes with the heading that sets it apart: "Decree 12, Article 1".
func (index Index) Article(headings []string) string {
	if len(headings) == 0 {
		return ""
	}
	above, title := headings[:len(headings)-1], headings[len(headings)-1]
	name, apart := excerpt.Clip(title, maxTitle), -1
	if namesakes := index[title]; len(namesakes) > 1 {
		for _, other := range namesakes {
			shared := 0
			for shared < min(len(above), len(other)) && above[shared] == other[shared] {
				shared++
			}
			if shared < len(above) {
				apart = max(apart, shared)
			}
		}
	}
	if apart < 0 {
		return name
	}
	return excerpt.Clip(above[apart], maxTitle) + ", " + name
}
