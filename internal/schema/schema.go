// Package schema describes the JSON of a scope, as docs/json.md gives it, in JSON Schema.
//
// The input schema accepts every text that the engines read. It cannot refuse all that they
// do: that a number is whole cents, or a year a leap year, is left to them, since validators
// work in floats. The output schema describes the one form in which each value is written.
package schema

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strconv"

	"catala/internal/jsonform"
	"catala/middle/ir"
)

// draft is the version that validators and form builders most widely implement.
const draft = "http://json-schema.org/draft-07/schema#"

// Of gives the array of two schemas: that of the entry's input, and that of its output.
func Of(entry *ir.Entry) ([]byte, error) {
	if m := jsonform.Obstacle(entry); m != nil {
		return nil, fmt.Errorf("scope `%s` has no JSON form: `%s` holds a function", entry.Name, m.Name)
	}
	var text bytes.Buffer
	compact := appendJSON(nil, []object{document(entry, entry.Input, "input"), document(entry, entry.Output, "output")})
	if err := json.Indent(&text, compact, "", "  "); err != nil {
		return nil, err
	}
	return append(text.Bytes(), '\n'), nil
}

// builder makes one schema. Each named type is a definition, which the rest refers to.
type builder struct {
	input       bool
	definitions object
	names       map[*ir.Type]string
	taken       map[string]bool
}

func document(entry *ir.Entry, t *ir.Type, side string) object {
	b := &builder{input: side == "input", names: map[*ir.Type]string{}, taken: map[string]bool{}}
	root := object{{"$schema", draft}, {"title", "Scope " + entry.Name + " " + side}}
	root = append(root, described(b.structure(t), entry.Doc)...)
	if len(b.definitions) > 0 {
		root = append(root, pair{"definitions", b.definitions})
	}
	return root
}

func (b *builder) of(t *ir.Type) object {
	switch t.Kind {
	case ir.Bool:
		return typed("boolean")
	case ir.Unit:
		return record(nil, nil)
	case ir.List:
		return typed("array", pair{"items", b.of(t.Elem)})
	case ir.Tuple:
		var items []object
		for _, m := range t.Members {
			items = append(items, b.of(m.Type))
		}
		return typed("array", pair{"items", items}, pair{"minItems", len(items)}, pair{"maxItems", len(items)})
	case ir.Option:
		return b.optional(t.Elem)
	case ir.Function:
		return nothing("A function cannot be given in JSON.")
	}
	return object{{"$ref", "#/definitions/" + fragment(b.define(t))}}
}

// define names a scalar or a declared type. Types of two modules may share a name.
func (b *builder) define(t *ir.Type) string {
	if name, ok := b.names[t]; ok {
		return name
	}
	name := t.String()
	for n := 1; b.taken[name]; n++ {
		if name = t.Module + "." + t.Name; n > 1 || t.Module == "" {
			name = t.Name + "_" + strconv.Itoa(n+1)
		}
	}
	b.names[t], b.taken[name] = name, true
	var schema object
	switch t.Kind {
	case ir.Struct:
		schema = described(b.structure(t), t.Doc)
	case ir.Enum:
		schema = described(b.enumeration(t), t.Doc)
	case ir.External:
		schema = described(object{{"$comment", "The module " + t.Module + " decides the form of this type."}}, t.Doc)
	default:
		schema = b.scalar(t.Kind)
	}
	b.definitions = append(b.definitions, pair{name, schema})
	return name
}

func (b *builder) structure(t *ir.Type) object {
	var properties object
	var required []string
	for _, m := range t.Members {
		var schema object
		switch {
		case m.Context && m.Type.Elem.Kind == ir.Function:
			schema = typed("null")
		case m.Context:
			schema = anyOf(typed("null"), b.of(m.Type.Elem))
		default:
			schema = b.of(m.Type)
		}
		properties = append(properties, pair{m.Name, described(schema, m.Doc)})
		if !b.input || !jsonform.MayBeLeftOut(m) {
			required = append(required, m.Name)
		}
	}
	return record(properties, required)
}

func (b *builder) enumeration(t *ir.Type) object {
	var cases []object
	var names []string
	simple := true
	for _, m := range t.Members {
		schema := object{{"const", m.Name}}
		if m.Type != ir.UnitType {
			schema = tagged(m.Name, b.of(m.Type))
		}
		cases, names = append(cases, described(schema, m.Doc)), append(names, m.Name)
		simple = simple && m.Type == ir.UnitType && m.Doc == ""
	}
	if simple {
		return typed("string", pair{"enum", names})
	}
	return object{{"oneOf", cases}}
}

func (b *builder) optional(content *ir.Type) object {
	bare := b.of(content)
	empty, absent, present := record(nil, nil), object{{"const", "Absent"}}, tagged("Present", bare)
	if !b.input {
		return anyOf(empty, present)
	}
	overlap := jsonform.OverlapOf(content)
	forms := []object{typed("null")}
	var unclear []object
	for _, form := range []struct {
		schema  object
		unclear bool
	}{{absent, overlap.Absent}, {empty, overlap.Empty}} {
		if form.unclear {
			unclear = append(unclear, form.schema)
		} else {
			forms = append(forms, form.schema)
		}
	}
	if overlap.Present {
		unclear = append(unclear, tagged("Present", object{}))
	}
	forms = append(forms, present)
	switch {
	case overlap.Nested:
	case len(unclear) > 0:
		forms = append(forms, object{{"allOf", []object{bare}}, {"not", anyOf(unclear...)}})
	default:
		forms = append(forms, bare)
	}
	return anyOf(forms...)
}
