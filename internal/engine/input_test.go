package engine

import (
	"strings"
	"testing"
)

func TestLocate(t *testing.T) {
	input, err := ParseInput("in", []byte("\uFEFF {\"é\": 1,\r\n \"children\": [{}, {\"born\"\u00a0:  12}]}"))
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		"":                 "in:1:2 {",
		"é":                "in:1:8 1",
		"children[1].born": "in:2:30 12",
		"children[0].born": "in:2:15 {",
		"é.further":        "in:1:8 1",
	} {
		if pos := input.locate(path); pos.String()+" "+pos.Text() != want {
			t.Errorf("%q is at %s %s, want %s", path, pos, pos.Text(), want)
		}
	}
}

func TestParseInputRefuses(t *testing.T) {
	for text, want := range map[string]string{
		" \n":                       "is empty",
		"{\"a\":\n1":                "in:2:1",
		"{\"a\": \"x\ny\"}":         "in:1:9",
		"{“a”: 1}":                  "expected a name in straight double quotes, found '“'",
		"[1, ]":                     "no comma may stand before ']'",
		"{\"a\": NaN}":              "expected a value, found 'N'",
		"{\"é":                      "ends too soon",
		"{}\n{}":                    "catala batch",
		"{\"a\": 1}\x00":            "zero byte",
		strings.Repeat("[", 100000): "nested too deeply",
	} {
		if _, err := ParseInput("in", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %s", text, err, want)
		}
	}
}
