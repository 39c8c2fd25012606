package openfisca

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"catala/backends"
	"catala/diag"
)

// value is a piece of catala.toml, whose data is nil if it is not there.
type value struct {
	data   any
	path   []string
	faults *[]error
}

func (v value) isSet() bool { return v.data != nil }

func (v value) key() string { return v.path[len(v.path)-1] }

func (v value) child(key string, data any) value {
	return value{data, append(slices.Clone(v.path), key), v.faults}
}

func (v value) fault(hint, format string, args ...any) {
	*v.faults = append(*v.faults, &backends.OptionError{Path: v.path, Message: fmt.Sprintf(format, args...), Hint: hint})
}

// suggest hints at the names that are close to a wrong one, or else lists them all.
func suggest(word string, known []string) string {
	if near := diag.Nearest(word, known); len(near) > 0 {
		return "did you mean " + diag.Either(near) + "?"
	}
	if len(known) == 0 {
		return ""
	}
	return "expected " + diag.Either(known)
}

// as gives the zero value for what is not set, or is reported to be of another type.
func as[T any](v value, wanted string) T {
	data, ok := v.data.(T)
	if !ok && v.isSet() {
		v.fault("", "`%s` must be %s", v.key(), wanted)
	}
	return data
}

func (v value) text() string {
	if v.data == "" {
		v.fault("", "`%s` is empty", v.key())
	}
	return as[string](v, "a string")
}

func (v value) flag() bool { return as[bool](v, "`true` or `false`") }

// oneOf is a string among some, or "".
func (v value) oneOf(what string, known []string) string {
	text := v.text()
	if text == "" || slices.Contains(known, text) {
		return text
	}
	v.fault(suggest(text, known), "`%s` is not %s", text, what)
	return ""
}

func (v value) items() []value {
	var items []value
	for i, data := range as[[]any](v, "a list") {
		items = append(items, v.child(strconv.Itoa(i), data))
	}
	return items
}

// texts reads a string or a list of them.
func (v value) texts() []string {
	if text, ok := v.data.(string); ok {
		return []string{text}
	}
	var texts []string
	for _, item := range as[[]any](v, "a string or a list of strings") {
		text, ok := item.(string)
		if !ok {
			v.fault("", "`%s` must be a string or a list of strings", v.key())
		}
		texts = append(texts, text)
	}
	return texts
}

// table hands out each key once. Those that are left at the end are mistakes.
type table struct {
	value
	left map[string]any
}

func (v value) table() *table { return &table{v, maps.Clone(as[map[string]any](v, "a table"))} }

func (t *table) has(key string) bool { return t.left[key] != nil }

func (t *table) take(key string) value {
	defer delete(t.left, key)
	return t.child(key, t.left[key])
}

func (t *table) rest() []value {
	var rest []value
	for _, key := range slices.Sorted(maps.Keys(t.left)) {
		rest = append(rest, t.take(key))
	}
	return rest
}

// finish reports the keys that are left, as "OWNER has no NOUN `key`".
func (t *table) finish(owner, noun string, known []string) {
	for _, v := range t.rest() {
		v.fault(suggest(v.key(), known), "%s has no %s `%s`", owner, noun, v.key())
	}
}
