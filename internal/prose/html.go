package prose

import (
	"html"
	"strings"
)

// HTML prints nodes. The function note gives the id of a footnote from its label, or "" if it
// has none; it may be nil.
func HTML(nodes []Node, note func(label string) string) string {
	if note == nil {
		note = func(string) string { return "" }
	}
	var b strings.Builder
	writeHTML(&b, nodes, note)
	return b.String()
}

func writeHTML(b *strings.Builder, nodes []Node, note func(string) string) {
	for _, n := range nodes {
		attr := html.EscapeString(n.Attr)
		open, end := "<"+n.Tag+">", "</"+n.Tag+">"
		switch n.Tag {
		case "":
			open, end = html.EscapeString(n.Text), ""
		case Break, Rule:
			end = ""
		case Link:
			open = `<a rel="noreferrer" href="` + attr + `">`
		case Item:
			if attr != "" {
				open = `<li value="` + attr + `">`
			}
		case Table:
			open, end = `<div class="table" tabindex="0"><table>`, "</table></div>\n"
		case Paragraph, Row:
			end += "\n"
		case Mark:
			if open, end = "<sup>", "</sup>"; note(n.Attr) != "" {
				open, end = `<sup><a href="#`+html.EscapeString(note(n.Attr))+`">`, "</a></sup>"
			}
		case Note:
			if open = `<div class="note" role="note"`; note(n.Attr) != "" {
				open += ` id="` + html.EscapeString(note(n.Attr)) + `"`
			}
			open, end = open+"><sup>"+attr+"</sup><div>", "</div></div>\n"
		}
		b.WriteString(open)
		writeHTML(b, n.Children, note)
		b.WriteString(end)
	}
}
