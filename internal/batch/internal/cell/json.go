package cell

import (
	"encoding/json"
	"fmt"
	"iter"
	"strings"
	"unicode/utf8"
)

// AppendJSON writes v as JSON.
func (v *Value) AppendJSON(b []byte) []byte {
	switch v.Kind {
	case Null:
		return append(b, "null"...)
	case Typed, String:
		return AppendString(b, v.Text)
	case List, Numbered:
		b = append(b, '[')
		for i := range v.Items {
			b = v.Items[i].AppendJSON(Comma(b))
		}
		return append(b, ']')
	case Object, Gathered:
		b = append(b, '{')
		for i := range v.Items {
			b = v.Items[i].AppendJSON(AppendKey(b, v.Items[i].Name))
		}
		return append(b, '}')
	}
	return append(b, v.Text...)
}

// Comma parts what comes next from the item before it, if the array or object has one.
func Comma(b []byte) []byte {
	if last := b[len(b)-1]; last != '[' && last != '{' {
		return append(b, ',')
	}
	return b
}

// AppendKey starts a member of an object.
func AppendKey(b []byte, name string) []byte { return append(AppendString(Comma(b), name), ':') }

// AppendString writes a JSON string.
func AppendString(b []byte, text string) []byte {
	if !utf8.ValidString(text) {
		text = strings.ToValidUTF8(text, "\uFFFD")
	}
	b = append(b, '"')
	start := 0
	for i := range len(text) {
		switch c := text[i]; {
		case c == '"' || c == '\\':
			b, start = append(append(b, text[start:i]...), '\\'), i
		case c < ' ':
			b, start = fmt.Appendf(append(b, text[start:i]...), `\u%04x`, c), i+1
		}
	}
	return append(append(b, text[start:]...), '"')
}

// Parse reads the top level of valid JSON: the items of an array or an object are of kind JSON.
func Parse(text string) Value {
	switch text[0] {
	case '"':
		return Value{Kind: String, Text: unquote(text)}
	case 'n':
		return Value{}
	case 't', 'f':
		return Value{Kind: Bool, Text: text}
	case '{', '[':
		v := Value{Kind: Object, Items: make([]Value, 0, 8)}
		if text[0] == '[' {
			v.Kind = List
		}
		for item := range items(text) {
			name := ""
			if v.Kind == Object {
				name, item = cutKey(item)
			}
			v.Items = append(v.Items, Value{Kind: JSON, Name: name, Text: item})
		}
		return v
	}
	return Value{Kind: Number, Text: text}
}

// Members splits an object without checking its values, which may yet prove not to be JSON.
// It is false if the text does not have the outline of an object.
func Members(members []Value, text string) ([]Value, bool) {
	if len(text) < 2 || text[0] != '{' || text[len(text)-1] != '}' {
		return members, false
	}
	for item := range items(text) {
		name, value := cutKey(item)
		if value == "" {
			return members, false
		}
		members = append(members, Value{Kind: JSON, Name: name, Text: value})
	}
	return members, true
}

// CutMember reads `"name": value,` with a value that has no parts, and gives its size. That is
// 0 if the text starts otherwise.
func CutMember(text string) (member Value, size int) {
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case '"':
			i += stringLength(text[i:]) - 1
		case '[', '{', '}':
			return member, 0
		case ',':
			if name, value := cutKey(trim(text[:i])); value != "" {
				return Value{Kind: JSON, Name: name, Text: value}, i + 1
			}
			return member, 0
		}
	}
	return member, 0
}

// items yields what stands between the commas of an array or an object.
func items(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		text = trim(text[1 : len(text)-1])
		start, depth := 0, 0
		for i := 0; i < len(text); i++ {
			switch text[i] {
			case '"':
				i += stringLength(text[i:]) - 1
			case '[', '{':
				depth++
			case ']', '}':
				depth--
			case ',':
				if depth == 0 {
					if !yield(trim(text[start:i])) {
						return
					}
					start = i + 1
				}
			}
		}
		if text != "" {
			yield(trim(text[start:]))
		}
	}
}

func trim(text string) string {
	if text != "" && text[0] > ' ' && text[len(text)-1] > ' ' {
		return text
	}
	return strings.Trim(text, " \t\r\n")
}

// stringLength measures the string that starts text, with its quotes.
func stringLength(text string) int {
	for end := 1; ; {
		n := strings.IndexByte(text[end:], '"')
		if n < 0 {
			return len(text)
		}
		end += n + 1
		slashes := 0
		for text[end-2-slashes] == '\\' {
			slashes++
		}
		if slashes%2 == 0 {
			return end
		}
	}
}

// cutKey splits `"name": value`. The value is "" if the text is something else.
func cutKey(member string) (name, value string) {
	if !strings.HasPrefix(member, `"`) {
		return "", ""
	}
	n := stringLength(member)
	value, ok := strings.CutPrefix(trim(member[n:]), ":")
	if !ok {
		return "", ""
	}
	return unquote(member[:n]), trim(value)
}

func unquote(quoted string) string {
	if strings.IndexByte(quoted, '\\') >= 0 {
		var text string
		if json.Unmarshal([]byte(quoted), &text) == nil {
			return text
		}
	}
	return quoted[1 : len(quoted)-1]
}
