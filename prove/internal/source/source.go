// Package source writes an input of a scope back as Catala: a #[test] scope that calls it.
//
// Every structure and case is named in full, with its module, so that the text means the same
// in any file that starts with the writer's directives.
package source

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"catala/frontend"
	"catala/middle/ir"
)

// Writer writes the parts of one file.
type Writer struct {
	language string
	modules  []string // named so far
}

// NewWriter writes in "en", "fr" or "pl".
func NewWriter(language string) *Writer { return &Writer{language: language} }

func (w *Writer) word(english string) string { return frontend.Keyword(w.language, english) }

// Directives start the file, once its tests are written. The law is a module or, if it has no
// name, a file to include.
func (w *Writer) Directives(module, file string) string {
	var text strings.Builder
	if module == "" {
		fmt.Fprintf(&text, "%s %s\n", w.word("> Include:"), file)
	}
	for _, name := range w.modules {
		fmt.Fprintf(&text, "%s %s\n", w.word("> Using"), name)
	}
	return text.String()
}

// Test is a code block that runs an entry on an input, in the JSON that package symbolic writes.
func (w *Writer) Test(name string, entry *ir.Entry, input []byte) string {
	decoder := json.NewDecoder(bytes.NewReader(input))
	decoder.UseNumber()
	var given map[string]any
	if err := decoder.Decode(&given); err != nil {
		panic(err)
	}
	callee, scope := w.qualified(entry.Module, entry.Name), w.word("scope")
	return fmt.Sprintf("```catala\n#[test]\n%s %s %s:\n  %s answer %s %s\n\n%s %s:\n  %s answer %s\n    %s %s %s %s %s\n```\n",
		w.word("declaration"), scope, name, w.word("output"), w.word("content"), callee,
		scope, name, w.word("definition"), w.word("equals"),
		w.word("output"), w.word("of"), callee, w.word("with"), w.fields(entry.Input, given, "    "))
}

func (w *Writer) qualified(module, name string) string {
	if module == "" {
		return name
	}
	if standard := frontend.LibraryName(w.language, module); standard != "" {
		return standard + "." + name
	}
	if !slices.Contains(w.modules, module) {
		w.modules = append(w.modules, module)
	}
	return module + "." + name
}

func (w *Writer) fields(t *ir.Type, given map[string]any, indent string) string {
	if len(given) == 0 {
		return "{}"
	}
	text := "{\n"
	for _, m := range t.Members {
		if v, ok := given[m.Name]; ok {
			if m.Context {
				m.Type = m.Type.Elem
			}
			text += indent + "  -- " + m.Name + ": " + w.value(m.Type, v, indent+"  ") + "\n"
		}
	}
	return text + indent + "}"
}

func (w *Writer) value(t *ir.Type, v any, indent string) string {
	switch t.Kind {
	case ir.Struct:
		return w.qualified(t.Module, t.Name) + " " + w.fields(t, v.(map[string]any), indent)
	case ir.Enum, ir.Option:
		return w.variant(t, v, indent)
	case ir.List, ir.Tuple:
		var parts []string
		for i, part := range v.([]any) {
			if t.Kind == ir.List {
				parts = append(parts, w.value(t.Elem, part, indent))
			} else {
				parts = append(parts, w.value(t.Members[i].Type, part, indent))
			}
		}
		if t.Kind == ir.List {
			return "[" + strings.Join(parts, "; ") + "]"
		}
		return "(" + strings.Join(parts, ", ") + ")"
	case ir.Duration:
		return w.duration(v.(map[string]any))
	case ir.Bool:
		return w.word(fmt.Sprint(v))
	case ir.Date:
		return w.date(v.(string))
	}
	return w.number(t, fmt.Sprint(v))
}

func (w *Writer) variant(t *ir.Type, v any, indent string) string {
	name := func(m ir.Member) string {
		if t.Kind == ir.Option {
			return w.word(m.Name)
		}
		return w.qualified(t.Module, t.Name) + "." + m.Name
	}
	object, _ := v.(map[string]any)
	for _, m := range t.Members {
		if content, ok := object[m.Name]; ok {
			return "(" + name(m) + " " + w.word("content") + " " + w.value(m.Type, content, indent) + ")"
		}
	}
	if t.Kind == ir.Option {
		return name(t.Members[ir.Absent])
	}
	return name(ir.Member{Name: v.(string)})
}

func (w *Writer) duration(parts map[string]any) string {
	var terms []string
	for _, unit := range []string{"year", "month", "day"} {
		if n, ok := parts[unit+"s"]; ok {
			terms = append(terms, fmt.Sprint(n, " ", w.word(unit)))
		}
	}
	if terms == nil {
		return "0 " + w.word("day")
	}
	return "(" + strings.Join(terms, " + ") + ")"
}

// date counts from year 2000 to a year that no literal can hold, by whole cycles of the calendar.
func (w *Writer) date(text string) string {
	if len(text) == len("2026-01-31") {
		return "|" + text + "|"
	}
	cut := len(text) - len("-01-31")
	year, _ := strconv.Atoi(text[:cut])
	near := 2000 + (year%400+400)%400
	return fmt.Sprintf("(|%d%s| + %d %s)", near, text[cut:], year-near, w.word("year"))
}

func (w *Writer) number(t *ir.Type, text string) string {
	if numerator, denominator, isFraction := strings.Cut(text, "/"); isFraction {
		return "(" + numerator + " / " + denominator + ")"
	}
	if w.language == "fr" {
		text = strings.Replace(text, ".", ",", 1)
	}
	if t != ir.MoneyType {
		return text
	}
	digits, negative := strings.CutPrefix(text, "-")
	text = fmt.Sprintf(map[string]string{"en": "$%s", "fr": "%s €", "pl": "%s PLN"}[w.language], digits)
	if negative {
		return "(- " + text + ")"
	}
	return text
}
