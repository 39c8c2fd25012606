package engine

import (
	"encoding/json"
	"errors"
	"strconv"
	"strings"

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
		reason := fault.Error()
		switch {
		case strings.Contains(reason, "max depth"):
			reason = "it is nested too deeply"
		case strings.Contains(reason, "after top-level value"):
			reason = "something follows the first value (`catala batch` reads one value on each line)"
		case text[fault.Offset-1] >= 0x80 && strings.HasPrefix(reason, "invalid character"):
			// The message would show the first byte of the character.
			reason = "invalid character " + strconv.QuoteRune([]rune(text[fault.Offset-1:])[0])
		}
		return refuse(len(strings.ToValidUTF8(text[:fault.Offset-1], "")), "the input is not JSON: "+reason)
	}
	return Input{file}, nil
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
