package web

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"catala/diag"
	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// formAttribute is a #[form.KEY ...] in the source, with the name that it stands before.
type formAttribute struct{ place, key, text, owner string }

func formAttributes(law *ir.Law) (found []formAttribute) {
	for _, document := range law.Documents {
		for _, b := range document.Blocks {
			for i, s := range b.Spans {
				if s.Class != "attribute" {
					continue
				}
				text, isForm := strings.CutPrefix(strings.TrimLeft(b.Text[s.Start:], "#[ \t"), "form.")
				next := slices.IndexFunc(b.Spans[i:], func(s ir.Span) bool { return s.Class == "name" })
				if !isForm || !strings.HasPrefix(b.Text[s.Start:], "#") {
					continue
				}
				a := formAttribute{place: fmt.Sprintf("%s:%d", b.File, lineOf(b, s)), key: text[:max(0, strings.IndexAny(text, " \t\r\n=]"))]}
				if next >= 0 {
					name := b.Spans[i+next]
					a.text, a.owner = b.Text[s.Start:name.Start], b.Text[name.Start:name.End]
				}
				found = append(found, a)
			}
		}
	}
	return found
}

// checkSpelling refuses a key that is nearly one of ours. Any other may be meant for a plugin.
func checkSpelling(attributes []formAttribute) error {
	keys := []string{"label", "help", "item", "default", "headline"}
	var faults []error
	for _, a := range attributes {
		if near := diag.Nearest(a.key, keys); len(near) > 0 && !slices.Contains(keys, a.key) {
			faults = append(faults, fmt.Errorf("%s: there is no attribute `form.%s`; did you mean `form.%s`?", a.place, a.key, near[0]))
		}
	}
	return errors.Join(faults...)
}

// checkDefaults checks each #[form.default] that a form would show, in the types not yet seen.
func checkDefaults(input *ir.Type, seen map[*ir.Type]bool, attributes []formAttribute) error {
	var faults []error
	input.Visit(seen, func(t *ir.Type) {
		for _, m := range t.Members {
			value, given := m.Attr("form.default")
			if !given {
				continue
			}
			wanted := wantedDefault(m, value)
			if wanted == "" {
				continue
			}
			fault := fmt.Errorf("the form.default of `%s` is %q, but it must be %s", m.Name, value, wanted)
			isIt := func(a formAttribute) bool {
				return a.key == "default" && a.owner == m.Name && strings.Contains(a.text, value)
			}
			if i := slices.IndexFunc(attributes, isIt); i >= 0 {
				fault = fmt.Errorf("%s: %w", attributes[i].place, fault)
			}
			faults = append(faults, fault)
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
