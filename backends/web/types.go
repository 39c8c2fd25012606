package web

import "catala/middle/ir"

type typeModel struct {
	Kind string `json:"kind"`
	wording
	Module  string   `json:"module,omitempty"`
	Elem    *int     `json:"elem,omitempty"`
	Members []member `json:"members,omitempty"`
}

type member struct {
	wording
	Type     int    `json:"type"`
	Context  bool   `json:"context,omitempty"`
	Item     string `json:"item,omitempty"`
	Default  string `json:"default,omitempty"`
	Headline bool   `json:"headline,omitempty"`
}

// typeOf gives the index of a type in the model, and adds it the first time.
func (m *model) typeOf(t *ir.Type) int {
	if index, known := m.typeIndex[t]; known {
		return index
	}
	described := &typeModel{Kind: t.Kind.String(), wording: wordingOf(t.Name, t.About), Module: t.Module}
	switch t.Kind {
	case ir.List, ir.Option:
		described.Elem = new(m.typeOf(t.Elem))
	case ir.Struct, ir.Tuple, ir.Enum:
		for _, part := range t.Members {
			if part.Context && !canBeTyped(part.Type) {
				continue
			}
			item, _ := part.Attr("form.item")
			first, _ := part.Attr("form.default")
			_, headline := part.Attr("form.headline")
			described.Members = append(described.Members, member{wordingOf(part.Name, part.About), m.typeOf(part.Type), part.Context, item, first, headline})
		}
	}
	m.typeIndex[t], m.Types = len(m.Types), append(m.Types, described)
	return m.typeIndex[t]
}
