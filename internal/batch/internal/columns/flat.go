package columns

import (
	"catala/internal/batch/internal/cell"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

// Flat lays a value out as cells of text, under dotted names. They read back as an input.
type Flat struct {
	t     *ir.Type
	own   bool // it has a column of its own, before those of its parts
	parts []*Flat
	name  string
	width int
}

// Flatten lays out a scope's output, and names its columns.
func Flatten(output *ir.Type) (flat *Flat, names []string) {
	flat = &Flat{t: output}
	for _, m := range output.Members {
		flat.add(flatten(m.Type, m.Name, m.Name, &names))
	}
	return flat, names
}

func (f *Flat) add(part *Flat) { f.parts, f.width = append(f.parts, part), f.width+part.width }

func flatten(t *ir.Type, name, path string, names *[]string) *Flat {
	f := &Flat{t: t, name: name}
	switch {
	case t.Kind == ir.Option && !mayBeBlank(t.Elem):
		f.add(flatten(t.Elem, "Present", path, names))
		return f
	case t.Kind != ir.Struct && t.Kind != ir.Tuple || len(t.Members) == 0:
		f.own, f.width, *names = true, 1, append(*names, path)
	}
	if len(t.Members) > 0 && t.Kind != ir.Option {
		for _, m := range Parts(t) {
			if t.Kind != ir.Enum || m.Type != ir.UnitType {
				f.add(flatten(m.Type, m.Name, path+"."+m.Name, names))
			}
		}
	}
	return f
}

// mayBeBlank reports whether a value of t can leave all its cells empty, and so pass for absent.
func mayBeBlank(t *ir.Type) bool {
	if t.Kind != ir.Struct && t.Kind != ir.Tuple {
		return t.Kind == ir.Option
	}
	for _, m := range t.Members {
		if !jsonform.MayBeLeftOut(m) && !mayBeBlank(m.Type) {
			return false
		}
	}
	return len(t.Members) > 0
}

// Append adds the cells of a value, which is JSON as an engine writes it, or "" for none.
func (f *Flat) Append(cells []string, text string) []string {
	if text == "" || f.t.Kind == ir.Option && text == "{}" {
		return append(cells, make([]string, f.width)...)
	}
	if f.own && f.t.Kind != ir.Enum && f.t.Kind != ir.Duration {
		if text[0] == '"' && f.t.Kind != ir.External {
			text = cell.Parse(text).Text
		}
		return append(cells, text)
	}
	v := cell.Parse(text)
	switch {
	case f.t.Kind == ir.Duration:
		return append(cells, isoDuration(&v))
	case f.t.Kind == ir.Enum && v.Kind == cell.Object:
		cells = append(cells, v.Items[0].Name)
	case f.t.Kind == ir.Enum:
		cells = append(cells, v.Text)
	}
	for i, part := range f.parts {
		if f.t.Kind == ir.Tuple || f.t.Kind == ir.Struct {
			cells = part.Append(cells, v.Items[i].Text)
		} else {
			cells = part.Append(cells, v.Member(part.name).Text)
		}
	}
	return cells
}

func isoDuration(v *cell.Value) string {
	text := "P"
	for _, item := range v.Items {
		text += item.Plain() + string(rune(item.Name[0]-'a'+'A'))
	}
	if len(v.Items) == 0 {
		return "P0D"
	}
	return text
}
