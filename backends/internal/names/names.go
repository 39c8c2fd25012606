// Package names turns the law's names into identifiers of a target language, keeping
// them as close as it can and never giving one identifier to two things.
package names

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Table is one name space. A nested table avoids the names of those around it.
type Table struct {
	outer *Table
	taken map[string]bool
	next  map[string]int
	given map[any]string
}

// NewTable makes a name space in which the reserved words are taken.
func NewTable(reserved ...string) *Table {
	t := &Table{taken: map[string]bool{}, next: map[string]int{}, given: map[any]string{}}
	for _, word := range reserved {
		t.taken[word] = true
	}
	return t
}

// Nested makes a name space inside t, such as a function's.
func (t *Table) Nested() *Table {
	inner := NewTable()
	inner.outer = t
	return inner
}

func (t *Table) has(name string) bool {
	return t != nil && (t.taken[name] || t.outer.has(name))
}

// Fresh takes want, a legal identifier, or else the first free one of want_2, want_3...
func (t *Table) Fresh(want string) string {
	name := want
	for n := max(t.next[want], 2); t.has(name); n++ {
		name = want + "_" + strconv.Itoa(n)
		t.next[want] = n + 1
	}
	t.taken[name] = true
	return name
}

// Of is the identifier of key, which is Fresh(want) the first time.
func (t *Table) Of(key any, want string) string {
	if name, ok := t.Lookup(key); ok {
		return name
	}
	t.given[key] = t.Fresh(want)
	return t.given[key]
}

// Lookup finds the identifier that Of gave to key.
func (t *Table) Lookup(key any) (string, bool) {
	for ; t != nil; t = t.outer {
		if name, ok := t.given[key]; ok {
			return name, true
		}
	}
	return "", false
}

// Unicode makes any text an identifier of Go, JavaScript and Python. It keeps the letters
// that all three have long accepted, in the compatibility form that Python would give them.
func Unicode(name string) string {
	return clean(norm.NFKC.String(name), func(r rune) bool {
		old := r < 0x250 || 0x386 <= r && r <= 0x3ce || 0x400 <= r && r <= 0x481 ||
			0x1ea0 <= r && r <= 0x1ef9 || 0x4e00 <= r && r <= 0x9fa5
		return old && unicode.IsLetter(r)
	})
}

var ligatures = strings.NewReplacer(
	"œ", "oe", "Œ", "Oe", "æ", "ae", "Æ", "Ae", "ß", "ss", "ł", "l", "Ł", "L", "ø", "o", "Ø", "O")

// ASCII makes any text an identifier of ASCII letters, digits and "_", without its accents.
func ASCII(name string) string {
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(name))
	return clean(ligatures.Replace(bare), func(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) })
}

// clean spells other letters by their code, and starts the identifier with a letter.
func clean(name string, keep func(rune) bool) string {
	var b strings.Builder
	for _, r := range name {
		switch {
		case keep(r) || '0' <= r && r <= '9':
			b.WriteRune(r)
		case r == '\'':
			b.WriteString("_prime")
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			fmt.Fprintf(&b, "u%04x", r)
		default:
			b.WriteByte('_')
		}
	}
	text := b.String()
	if text == "" || text[0] == '_' || '0' <= text[0] && text[0] <= '9' {
		return "x" + text
	}
	return text
}

// Snake turns an identifier such as IncomeTax or USCode into income_tax or us_code.
func Snake(name string) string {
	runes := []rune(name)
	var b strings.Builder
	for i, r := range runes {
		if i > 0 && unicode.IsUpper(r) && runes[i-1] != '_' &&
			(!unicode.IsUpper(runes[i-1]) || i+1 < len(runes) && unicode.IsLower(runes[i+1])) {
			b.WriteByte('_')
		}
		b.WriteRune(unicode.ToLower(r))
	}
	return b.String()
}

// Pascal turns an identifier such as income_tax into IncomeTax. The result starts with a
// capital, X if its first letter has none. An underscore stays between two digits.
func Pascal(name string) string {
	var out []rune
	for _, word := range strings.FieldsFunc(name, func(r rune) bool { return r == '_' }) {
		runes := []rune(word)
		if len(out) > 0 && unicode.IsDigit(runes[0]) && unicode.IsDigit(out[len(out)-1]) {
			out = append(out, '_')
		}
		runes[0] = unicode.ToUpper(runes[0])
		out = append(out, runes...)
	}
	if len(out) == 0 || !unicode.IsUpper(out[0]) {
		return "X" + string(out)
	}
	return string(out)
}

// Camel turns an identifier such as income_tax or USCode into incomeTax or usCode.
func Camel(name string) string {
	runes := []rune(Pascal(Snake(name)))
	runes[0] = unicode.ToLower(runes[0])
	return string(runes)
}
