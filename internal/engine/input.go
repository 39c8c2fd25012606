package engine

import (
	"encoding/json"
	"errors"
	"strconv"
	"strings"
	"unicode/utf8"

	"catala/diag"
	"catala/internal/textenc"
	"catala/middle/ir"
)

// Input is the JSON given to one call, kept as a file so that messages can point into it.
// The zero Input stands for `{}`.
type Input struct{ file *diag.File }

// ParseInput reads JSON in any encoding. name is what messages call it.
func ParseInput(name string, data []byte) (Input, error) {
	text, err := textenc.Decode(data)
	text = textenc.PlainSpaces(text)
	file := &diag.File{Name: name, Text: text}
	refuse := func(offset int, reason string) (Input, error) {
		at := int32(max(0, offset))
		return Input{}, diag.New(codeInvalidInput, diag.Pos{File: file, Start: at, End: at}, "%s: %s", ir.InvalidInput, reason)
	}
	if fault := (*textenc.Error)(nil); errors.As(err, &fault) {
		return refuse(len(text), fault.Reason)
	}
	if strings.TrimSpace(text) == "" {
		return refuse(0, "the input is empty, where a JSON object was expected")
	}
	var fault *json.SyntaxError
	if errors.As(json.Unmarshal([]byte(text), new(json.RawMessage)), &fault) {
		at := len(strings.ToValidUTF8(text[:fault.Offset-1], ""))
		return refuse(at, "the input is not JSON: "+reword(fault.Error(), text[:at], text[at:]))
	}
	return Input{file}, nil
}

// reword says what encoding/json's reason means, for a fault between two parts of a text.
func reword(reason, before, after string) string {
	found, _ := utf8.DecodeRuneInString(after)
	switch {
	case strings.Contains(reason, "max depth"):
		return "it is nested too deeply"
	case strings.Contains(reason, "after top-level value"):
		return "something follows the first value (`catala batch` reads one value on each line)"
	case strings.Contains(reason, "unexpected end"):
		return "it ends too soon"
	case strings.HasSuffix(strings.TrimSpace(before), ",") && (found == '}' || found == ']'):
		return "no comma may stand before " + strconv.QuoteRune(found)
	}
	for _, place := range [...]struct{ reason, wanted string }{
		{"beginning of value", "a value"},
		{"beginning of object key string", "a name in straight double quotes"},
		{"after object key", "':'"},
		{"after object key:value pair", "',' or '}'"},
		{"after array element", "',' or ']'"},
		{"in string literal", "the end of the string"},
	} {
		if strings.HasSuffix(reason, place.reason) {
			return "expected " + place.wanted + ", found " + strconv.QuoteRune(found)
		}
	}
	return reason
}

// line is the input as a Worker takes it. In valid JSON a line end is only white space.
func (in Input) line() []byte {
	if in.file == nil {
		return []byte("{}")
	}
	return []byte(strings.ReplaceAll(in.file.Text, "\n", " "))
}

// locate finds the value at a path such as "children[2].birth_date" or, if there is none, the
// nearest one that should hold it.
func (in Input) locate(path string) diag.Pos {
	if in.file == nil {
		return diag.Pos{}
	}
	value := strings.TrimSpace(in.file.Text)
	start := strings.Index(in.file.Text, value[:1])
	for step := range strings.FieldsFuncSeq(path, func(r rune) bool { return strings.ContainsRune(".[]", r) }) {
		offset, part := member(value, step)
		if part == "" {
			break
		}
		start, value = start+offset, part
	}
	if value[0] == '{' || value[0] == '[' {
		value = value[:1] // it may be pages long
	}
	return diag.Pos{File: in.file, Start: int32(start), End: int32(start + len(value))}
}

// member finds a field of an object, or an element of an array by its index.
func member(value, step string) (offset int, part string) {
	decoder := json.NewDecoder(strings.NewReader(value))
	opening, _ := decoder.Token()
	if _, ok := opening.(json.Delim); !ok {
		return 0, ""
	}
	for index := 0; decoder.More(); index++ {
		key := json.Token(strconv.Itoa(index))
		if opening == json.Delim('{') {
			key, _ = decoder.Token()
		}
		var raw json.RawMessage
		if decoder.Decode(&raw) != nil {
			break
		}
		if key == step {
			return int(decoder.InputOffset()) - len(raw), string(raw)
		}
	}
	return 0, ""
}
