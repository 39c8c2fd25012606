package config

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"catala/backends"
	"catala/diag"
	"catala/project/internal/codes"
)

// Word is a string of the file.
type Word struct {
	Text string
	Pos  diag.Pos
}

// Texts drops the positions of words.
func Texts(words []Word) []string {
	texts := make([]string, len(words))
	for i, word := range words {
		texts[i] = word.Text
	}
	return texts
}

// table reads the keys of a TOML table, and remembers those that were asked for, so
// that the others can be reported with the right suggestions.
type table struct {
	Node
	title string // as messages name it
	asked []string
	// misplaced gives a hint for each key that belongs somewhere else.
	misplaced map[string]string
	diags     *diag.List
}

// get gives the value of a key, if it is set and of that kind.
func (t *table) get(key string, kind backends.OptionKind) (Node, bool) {
	t.asked = append(t.asked, key)
	node := t.At(key)
	if node.Value == nil {
		return node, false
	}
	wrong, found := mismatch(node, kind)
	if !found {
		return node, true
	}
	article := "a"
	if kind == backends.Integer {
		article = "an"
	}
	d := t.diags.Add(codes.WrongValue, wrong.Pos(), "`%s` must be %s %s", key, article, kind).
		Here("this is %s", describe(wrong.Value))
	text, isText := node.Value.(string)
	switch {
	case kind == backends.Strings && isText:
		d.Hint("write %s = [%s]", key, strconv.Quote(text))
	case kind == backends.String && describe(node.Value) == "a number":
		d.Hint("write %s = %q", key, node.Pos().Text())
	case kind == backends.Bool:
		d.Hint("write `true` or `false`, without quotes")
	case kind == backends.Tables && describe(node.Value) == "a table":
		d.Hint("each entry starts with double brackets, as in `[[%s]]`", key)
	}
	return node, false
}

// mismatch finds the part of a value that keeps it from being of a kind.
func mismatch(node Node, kind backends.OptionKind) (wrong Node, found bool) {
	fits := false
	switch node.Value.(type) {
	case string:
		fits = kind == backends.String
	case bool:
		fits = kind == backends.Bool
	case int64:
		fits = kind == backends.Integer
	case map[string]any:
		fits = kind == backends.Table
	case []any:
		element, isList := backends.String, kind == backends.Strings
		if kind == backends.Tables {
			element, isList = backends.Table, true
		}
		for _, item := range node.items() {
			if _, found := mismatch(item, element); found && isList {
				return item, true
			}
		}
		fits = isList
	}
	return node, !fits
}

func describe(value any) string {
	switch value.(type) {
	case string:
		return "a string"
	case bool:
		return "a boolean"
	case int64, float64:
		return "a number"
	case []any:
		return "a list"
	case map[string]any:
		return "a table"
	}
	return "a date or a time"
}

func (t *table) word(key string) Word {
	node, ok := t.get(key, backends.String)
	if !ok {
		return Word{}
	}
	return Word{fmt.Sprint(node.Value), node.Pos()}
}

// words is nil only if the key is not set, or is wrong.
func (t *table) words(key string) []Word {
	node, ok := t.get(key, backends.Strings)
	if !ok {
		return nil
	}
	words := []Word{}
	for _, item := range node.items() {
		if text := fmt.Sprint(item.Value); !slices.Contains(Texts(words), text) {
			words = append(words, Word{text, item.Pos()})
		}
	}
	return words
}

func (t *table) flag(key string) bool {
	node, ok := t.get(key, backends.Bool)
	return ok && node.Value == true
}

// unasked lists the keys that nothing has read, in the order of the file.
func (t *table) unasked() []string {
	values, _ := t.Value.(map[string]any)
	keys := slices.DeleteFunc(slices.Collect(maps.Keys(values)), func(key string) bool {
		return slices.Contains(t.asked, key)
	})
	slices.SortFunc(keys, func(a, b string) int {
		return cmp.Compare(t.At(a).KeyPos().Start, t.At(b).KeyPos().Start)
	})
	return keys
}

// unknown reports a key, with those that it may stand for.
func (t *table) unknown(key string, others ...string) {
	known := slices.Concat(t.asked, slices.Compact(slices.Sorted(slices.Values(others))))
	d := t.diags.Add(codes.UnknownKey, t.At(key).KeyPos(), "%s has no key `%s`", t.title, key).Suggest(key, known)
	switch {
	case t.misplaced[key] != "":
		d.Hints = []string{t.misplaced[key]}
	case len(d.Hints) == 0 && len(t.asked) > 0:
		d.Hint("its keys are %s", diag.All(known))
	}
}
