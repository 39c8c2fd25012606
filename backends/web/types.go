package web

import (
	"errors"
	"fmt"
	"slices"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

type typeModel struct {
	Kind string `json:"kind"`
	wording
	Module  string   `json:"module,omitempty"`
	Elem    *int     `json:"elem,omitempty"`
	Members []member `json:"members,omitempty"`
}

type member struct {
	wording
	Type    int    `json:"type"`
	Context bool   `json:"context,omitempty"`
	Item    string `json:"item,omitempty"`
	Default string `json:"default,omitempty"`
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
			described.Members = append(described.Members, member{wordingOf(part.Name, part.About), m.typeOf(part.Type), part.Context, item, first})
		}
	}
	m.typeIndex[t], m.Types = len(m.Types), append(m.Types, described)
	return m.typeIndex[t]
}

// checkDefaults checks each #[form.default] that a form would show.
func checkDefaults(input *ir.Type) error {
	var faults []error
	input.Visit(map[*ir.Type]bool{}, func(t *ir.Type) {
		for _, m := range t.Members {
			value, given := m.Attr("form.default")
			if wanted := wantedDefault(m, value); given && wanted != "" {
				faults = append(faults, fmt.Errorf("the form.default of `%s` is %q, but it must be %s", m.Name, value, wanted))
			}
		}
	})
	return errors.Join(faults...)
}

// wantedDefault says what a default should have been, or gives "" if it is right.
func wantedDefault(m ir.Member, value string) string {
	reads := func(read func(*rt.Decoder)) bool { return rt.Decode(jsonText(value), read) == nil }
	right, wanted := false, "on a boolean, a number, an amount, a date or an enumeration that is not optional or a context variable"
	switch m.Type.Kind {
	case ir.Bool:
		right, wanted = value == "true" || value == "false", `"true" or "false"`
	case ir.Integer:
		right, wanted = reads(func(d *rt.Decoder) { d.Int() }), `an integer such as "3"`
	case ir.Decimal:
		right, wanted = reads(func(d *rt.Decoder) { d.Decimal() }), `a number such as "0.5"`
	case ir.Money:
		right, wanted = reads(func(d *rt.Decoder) { d.Money() }), `an amount such as "1200.50"`
	case ir.Date:
		right, wanted = reads(func(d *rt.Decoder) { d.Date() }), `a date such as "2026-01-31"`
	case ir.Enum:
		right = slices.ContainsFunc(m.Type.Members, func(c ir.Member) bool { return c.Name == value && c.Type == ir.UnitType })
		wanted = "a case of `" + m.Type.Name + "` that has no content"
	}
	if right {
		return ""
	}
	return wanted
}
