package columns

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/notation"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

// Encoder writes rows as JSON inputs. It settles notation and shape, and leaves to the engines
// what they check anyway: that an amount is in whole cents, that a day exists.
type Encoder struct {
	Notation notation.Notation
	// Pointed is set for a comma-separated file, in which the decimal `1.234` has decimals.
	Pointed bool

	b     []byte
	space []cell.Value
	found map[spelling]int
}

type spelling struct {
	t    *ir.Type
	name string
}

// Append writes the input that a row holds.
func (e *Encoder) Append(b []byte, p *Plan, cells []cell.Value) ([]byte, *cell.Fault) {
	e.b, e.space = b, e.space[:0]
	row := p.root.gather(cells, &e.space)
	if fault := e.fields(p.root.t, &row); fault != nil {
		return b, fault
	}
	return e.b, nil
}

func (e *Encoder) write(text string) *cell.Fault {
	e.b = append(e.b, text...)
	return nil
}

// find remembers other spellings, which are slow to match and come back on each row.
func (e *Encoder) find(t *ir.Type, parts []ir.Member, name string) int {
	for i := range parts {
		if parts[i].Name == name {
			return i
		}
	}
	i, ok := e.found[spelling{t, name}]
	if !ok {
		if e.found == nil {
			e.found = map[spelling]int{}
		}
		i = find(parts, name)
		e.found[spelling{t, name}] = i
	}
	return i
}

func isObject(v *cell.Value) bool { return v.Kind == cell.Object || v.Kind == cell.Gathered }

func holdsJSON(v *cell.Value) bool {
	return v.Kind == cell.JSON || v.IsText() && v.Text != "" && (v.Text[0] == '{' || v.Text[0] == '[')
}

func (e *Encoder) value(t *ir.Type, v *cell.Value) *cell.Fault {
	switch {
	case holdsJSON(v):
		return e.json(v)
	case t.Kind == ir.Option:
		return e.optional(t.Elem, v)
	case t.Kind == ir.List:
		return e.list(t, v)
	case t.Kind == ir.Enum:
		return e.enumeration(t, v)
	case t.Kind == ir.Tuple:
		return e.tuple(t, v)
	case isObject(v) && (t.Kind == ir.Struct || t.Kind == ir.Date || t.Kind == ir.Duration):
		return e.fields(t, v)
	}
	return e.scalar(t, v)
}

func (e *Encoder) json(v *cell.Value) *cell.Fault {
	if v.Kind == cell.JSON {
		return e.write(v.Text)
	}
	buffer := bytes.NewBuffer(e.b)
	if err := json.Compact(buffer, []byte(v.Text)); err != nil {
		return &cell.Fault{Problem: v.Quoted() + " is not JSON: " + err.Error()}
	}
	e.b = buffer.Bytes()
	return nil
}

// isAbsent tells a cell that gives no value of type t.
func (e *Encoder) isAbsent(t *ir.Type, v *cell.Value) bool {
	if t.Kind == ir.Option { // `Absent` could be the inner one
		return v.IsBlank()
	}
	return v.IsBlank() || v.IsText() && notation.IsNothing(v.Text) && (t.Kind != ir.Enum || e.find(t, t.Members, v.Text) < 0)
}

func (e *Encoder) optional(content *ir.Type, v *cell.Value) *cell.Fault {
	if e.isAbsent(content, v) || content.Kind == ir.Option && v.IsText() && notation.IsNothing(v.Text) {
		return e.write("null")
	}
	if jsonform.OverlapOf(content) == (jsonform.Overlap{}) {
		return e.value(content, v)
	}
	if content.Kind == ir.Option && v.Kind == cell.Object && len(v.Items) == 1 && v.Items[0].Name == "Present" {
		v = &v.Items[0]
	}
	e.write(`{"Present":`)
	defer e.write("}")
	return e.value(content, v)
}

func (e *Encoder) fields(t *ir.Type, v *cell.Value) *cell.Fault {
	parts := Parts(t)
	e.write("{")
	for n := range v.Items {
		item := &v.Items[n]
		i := n
		if n >= len(parts) || parts[n].Name != item.Name {
			if i = e.find(t, parts, item.Name); i < 0 {
				return (&cell.Fault{Problem: "unknown field" + suggestion(item.Name, namesOf(parts))}).In(item.Name)
			}
		}
		field := &parts[i]
		fieldType := field.Type
		if field.Context {
			fieldType = fieldType.Elem
		}
		if field.Context && e.isAbsent(fieldType, item) || t.Kind == ir.Duration && item.IsBlank() && !v.IsBlank() {
			continue
		}
		e.b = append(append(append(cell.Comma(e.b), '"'), field.Name...), '"', ':')
		if fault := e.value(fieldType, item); fault != nil {
			return fault.In(field.Name)
		}
	}
	return e.write("}")
}

// split reads the elements of `1|2|3`.
func split(v *cell.Value) (items []cell.Value) {
	if v.Text != "" {
		for text := range strings.SplitSeq(strings.ReplaceAll(v.Text, ";", "|"), "|") {
			items = append(items, cell.Value{Kind: v.Kind, Text: notation.Trim(text)})
		}
	}
	return items
}

func (e *Encoder) list(t *ir.Type, v *cell.Value) *cell.Fault {
	items := v.Items
	switch {
	case v.IsText() && strings.Contains(v.Text, ",") && !strings.ContainsAny(v.Text, "|;") && e.Notation.DecimalMark == 0:
		return &cell.Fault{Problem: v.Quoted() + " may be one element or several: put `|` between elements, or pass `--decimal-mark`"}
	case v.IsText():
		items = split(v)
	case v.Kind != cell.List && v.Kind != cell.Numbered:
		return expected(t, v)
	}
	e.write("[")
	count := 0
	for i := range items {
		if v.Kind == cell.Numbered && items[i].IsBlank() {
			continue
		}
		e.b = cell.Comma(e.b)
		if fault := e.value(t.Elem, &items[i]); fault != nil {
			return fault.At(count)
		}
		count++
	}
	return e.write("]")
}

func (e *Encoder) tuple(t *ir.Type, v *cell.Value) *cell.Fault {
	items := v.Items
	if v.IsText() {
		items = split(v)
	} else if isObject(v) {
		parts := Parts(t)
		items = make([]cell.Value, len(parts))
		for _, item := range v.Items {
			i := e.find(t, parts, item.Name)
			if i < 0 {
				return expected(t, v)
			}
			items[i] = item
		}
	}
	if len(items) != len(t.Members) {
		return expected(t, v)
	}
	e.write("[")
	for i := range items {
		e.b = cell.Comma(e.b)
		if fault := e.value(t.Members[i].Type, &items[i]); fault != nil {
			return fault.At(i)
		}
	}
	return e.write("]")
}

// enumeration reads the name of a case, or a part for each case of which one is set, or both.
func (e *Encoder) enumeration(t *ir.Type, v *cell.Value) *cell.Fault {
	chosen, content := -1, &cell.Value{}
	name := v
	if isObject(v) {
		name = v.Member("")
	}
	if holdsJSON(name) && !slices.ContainsFunc(v.Items, func(item cell.Value) bool { return item.Name != "" && !item.IsBlank() }) {
		return e.json(name)
	}
	if !name.IsBlank() {
		text := name.Plain()
		if chosen = e.find(t, t.Members, text); chosen < 0 {
			if hint := suggestion(text, namesOf(t.Members)); hint != "" {
				return &cell.Fault{Problem: "unknown case " + name.Quoted() + hint}
			}
			return expected(t, name)
		}
	}
	for n := range v.Items {
		item := &v.Items[n]
		if item.Name == "" {
			continue
		}
		i := e.find(t, t.Members, item.Name)
		yes, answered := notation.Bool(item.Text)
		switch {
		case i < 0:
			return &cell.Fault{Problem: "unknown case " + cell.Quote(item.Name) + suggestion(item.Name, namesOf(t.Members))}
		case i == chosen:
			content = item
		case item.IsBlank(), t.Members[i].Type == ir.UnitType && answered && !yes:
		case chosen >= 0:
			return &cell.Fault{Problem: "both `" + t.Members[chosen].Name + "` and `" + t.Members[i].Name + "` are given, where one case is needed"}
		case t.Members[i].Type == ir.UnitType && !answered:
			return expected(ir.BoolType, item).In(item.Name)
		default:
			chosen, content = i, item
		}
	}
	if chosen < 0 {
		return expected(t, &cell.Value{})
	}
	return e.withContent(t.Members[chosen], content)
}

func (e *Encoder) withContent(chosen ir.Member, content *cell.Value) *cell.Fault {
	if chosen.Type == ir.UnitType {
		e.b = cell.AppendString(e.b, chosen.Name)
		return nil
	}
	if chosen.Type.Kind == ir.Option && content.Kind == cell.Object && len(content.Items) == 1 && content.Items[0].Name == "content" {
		content = &content.Items[0]
	}
	e.b = cell.AppendKey(append(e.b, '{'), chosen.Name)
	if fault := e.value(chosen.Type, content); fault != nil {
		return fault.In(chosen.Name)
	}
	return e.write("}")
}
