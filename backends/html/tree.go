package html

import (
	"unicode/utf8"

	"catala/backends/internal/document"
)

// The measures of a drawing, in pixels. Its text is monospaced, so widths are known without a font.
const (
	treeColumns = 96
	charWidth   = 7.3
	rowHeight   = 17
	padding     = 8
	boxGap      = 16
	minWidth    = 720
	indent      = document.Indent * 7
)

// tree draws each box under the one that it overrides, with an arrow up to it.
func (p *printer) tree(tree *document.Tree) {
	type frame struct{ left, top, bottom int }
	frames := make([]frame, len(tree.Boxes))
	width, top := 0, 1
	for i, box := range tree.Boxes {
		frames[i] = frame{1 + box.Depth*indent, top, top + len(box.Rows)*rowHeight + padding + 2}
		top = frames[i].bottom + boxGap
		for _, row := range box.Rows {
			width = max(width, frames[i].left+int(float64(utf8.RuneCountInString(row.Text))*charWidth)+2*padding+2)
		}
	}
	width = max(width, minWidth)
	p.printf(`<figure class="tree" id="%s"><figcaption><a href="#%s"><code>%s</code></a></figcaption>`, tree.ID, tree.Declared, tree.Variable)
	p.printf(`<div><svg width="%d" height="%d" role="group" aria-label="%s">`, width, top-boxGap+1, tree.Variable)
	for i, box := range tree.Boxes {
		f, class := frames[i], "base"
		if parent := tree.Parent(i); parent >= 0 {
			x, y := frames[parent].left+indent/2, frames[parent].bottom
			p.printf(`<path d="M%d %dH%dV%dm-4 7l4 -7l4 7"/>`, f.left, f.top+padding+5, x, y+1)
			class = "exception"
		}
		p.printf(`<rect class="%s" x="%d" y="%d" width="%d" height="%d" rx="4"/>`, class, f.left, f.top, width-f.left-1, f.bottom-f.top)
		for j, row := range box.Rows {
			if row.Link != "" {
				p.printf(`<a href="#%s">`, row.Link)
			}
			if p.printf(`<text class="%s" x="%d" y="%d">%s</text>`, row.Class, f.left+padding, f.top+(j+1)*rowHeight+1, row.Text); row.Link != "" {
				p.WriteString("</a>")
			}
		}
	}
	p.WriteString("</svg></div></figure>\n")
}
