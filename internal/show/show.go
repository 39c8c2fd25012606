// Package show prints values for people, in the notation of a program's language.
//
// Every engine hands its values over as JSON (docs/json.md), so one printer serves them
// all: the JSON and its type become a tree of text, which is then laid out.
package show

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"

	"catala/middle/ir"
)

// Value prints a value, on several lines if it is too long for one.
// The language is "en", "fr" or "pl".
func Value(data []byte, t *ir.Type, language string) (string, error) {
	return render(data, t, language, pageWidth)
}

// Inline prints a value on one line.
func Inline(data []byte, t *ir.Type, language string) (string, error) {
	return render(data, t, language, endless)
}

// Variable writes a name such as "income state net" with the language's keyword.
func Variable(name, language string) string {
	return strings.Replace(name, " state ", " "+notationOf(language).state+" ", 1)
}

// Result prints the box that holds the output of a scope, with a final newline.
func Result(entry *ir.Entry, output []byte, language string) (string, error) {
	value, err := parse(output)
	if err != nil {
		return "", err
	}
	fields, ok := value.(map[string]any)
	if !ok {
		return "", misfit(value, entry.Output)
	}
	p := page{width: pageWidth, margin: "│ "}
	p.WriteString("┌─[RESULT]─ " + entry.Name + " ─")
	if len(entry.Output.Members) == 0 {
		p.newline(0)
		p.WriteString("Computation successful!")
	}
	for _, m := range entry.Output.Members {
		text, err := notationOf(language).alone(fields[m.Name], m.Type)
		if err != nil {
			return "", fmt.Errorf("%s: %w", m.Name, err)
		}
		p.newline(0)
		p.lay(text.after(m.Name+" = "), 0)
	}
	p.WriteString("\n└─\n")
	return p.String(), nil
}

func render(data []byte, t *ir.Type, language string, width int) (string, error) {
	value, err := parse(data)
	if err != nil {
		return "", err
	}
	text, err := notationOf(language).alone(value, t)
	if err != nil {
		return "", err
	}
	p := page{width: width}
	p.lay(text, 0)
	return p.String(), nil
}

func parse(data []byte) (value any, err error) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(&value); err != nil {
		return nil, fmt.Errorf("the value is not JSON: %w", err)
	}
	return value, nil
}

func misfit(value any, t *ir.Type) error {
	return fmt.Errorf("%.60s is not a value of type %s", compact(value), t)
}

func compact(value any) string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // it came from the decoder, so it encodes
	return strings.TrimSuffix(text.String(), "\n")
}

// alone is a value that is part of no other.
func (n *notation) alone(value any, t *ir.Type) (text, error) {
	if at, ok := place(value); ok && t.Kind == ir.Location {
		if at.Line == at.EndLine {
			return word(fmt.Sprintf("%s:%d.%d-%d", at.File, at.Line, at.Column, at.EndColumn)), nil
		}
		return word(fmt.Sprintf("%s:%d.%d-%d.%d", at.File, at.Line, at.Column, at.EndLine, at.EndColumn)), nil
	}
	return n.value(value, t)
}

func place(value any) (at ir.Place, ok bool) {
	fields, _ := value.(map[string]any)
	return at, fields["file"] != nil && json.Unmarshal([]byte(compact(value)), &at) == nil
}

func (n *notation) value(value any, t *ir.Type) (text, error) {
	switch t.Kind {
	case ir.List, ir.Tuple:
		return n.sequence(value, t)
	case ir.Struct:
		return n.structure(value, t)
	case ir.Enum, ir.Option:
		return n.variant(value, t)
	}
	if s, ok := n.scalar(value, t.Kind); ok {
		return word(s), nil
	}
	return text{}, misfit(value, t)
}

func (n *notation) sequence(value any, t *ir.Type) (text, error) {
	elems, ok := value.([]any)
	if !ok || t.Kind == ir.Tuple && len(elems) != len(t.Members) {
		return text{}, misfit(value, t)
	}
	parts := make([]text, len(elems))
	for i, elem := range elems {
		elemType := t.Elem
		if t.Kind == ir.Tuple {
			elemType = t.Members[i].Type
		}
		var err error
		if parts[i], err = n.value(elem, elemType); err != nil {
			return text{}, err
		}
	}
	if t.Kind == ir.Tuple {
		return group("(", parts, ",", ")", ""), nil
	}
	return group("[", parts, ";", "]", ""), nil
}

func (n *notation) structure(value any, t *ir.Type) (text, error) {
	fields, ok := value.(map[string]any)
	if !ok {
		return text{}, misfit(value, t)
	}
	parts := make([]text, len(t.Members))
	for i, m := range t.Members {
		field, err := n.value(fields[m.Name], m.Type)
		if err != nil {
			return text{}, err
		}
		parts[i] = field.after("-- " + m.Name + ": ")
	}
	return group(t.Name+" {", parts, "", "}", " "), nil
}

func (n *notation) variant(value any, t *ir.Type) (text, error) {
	object, isObject := value.(map[string]any)
	if t.Kind == ir.Option && isObject && len(object) == 0 {
		return word(n.absent), nil
	}
	for _, c := range t.Members {
		if t.Kind == ir.Enum && c.Type == ir.UnitType && value == any(c.Name) {
			return word(c.Name), nil
		}
		if content, ok := object[c.Name]; ok {
			name := c.Name
			if t.Kind == ir.Option {
				name = n.present
			}
			inner, err := n.value(content, c.Type)
			return inner.after(name + " " + n.content + " "), err
		}
	}
	return text{}, misfit(value, t)
}
