package web

import "catala/internal/prose"

// proseOf turns Markdown into the page's Prose.
func proseOf(markdown string) []any { return packProse(prose.Parse(markdown)) }

// packProse writes each node as a string or as [tag, attribute, children...], in HTML's tags alone.
func packProse(nodes []prose.Node) []any {
	packed := []any{}
	for _, n := range nodes {
		switch children := packProse(n.Children); n.Tag {
		case "":
			packed = append(packed, n.Text)
		case prose.Mark:
			packed = append(packed, []any{prose.Superscript, "", n.Attr})
		case prose.Note:
			packed = append(packed, append([]any{prose.Quote, "", []any{prose.Superscript, "", n.Attr}}, children...))
		default:
			packed = append(packed, append([]any{n.Tag, n.Attr}, children...))
		}
	}
	return packed
}
