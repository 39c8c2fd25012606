package schema

import (
	"bytes"
	"encoding/json"
	"net/url"
	"strings"
)

// object is a JSON object that keeps its keys in order, as a form should show its fields.
type object []pair

type pair struct {
	key   string
	value any // an object, a list of them, or what encoding/json takes
}

func (o object) keys() []string {
	keys := make([]string, len(o))
	for i, p := range o {
		keys[i] = p.key
	}
	return keys
}

func appendJSON(text []byte, value any) []byte {
	switch value := value.(type) {
	case object:
		text = append(text, '{')
		for _, p := range value {
			text = append(appendJSON(append(appendJSON(text, p.key), ':'), p.value), ',')
		}
		return append(bytes.TrimSuffix(text, []byte(",")), '}')
	case []object:
		text = append(text, '[')
		for _, item := range value {
			text = append(appendJSON(text, item), ',')
		}
		return append(bytes.TrimSuffix(text, []byte(",")), ']')
	}
	leaf, err := json.Marshal(value)
	if err != nil {
		panic(err) // leaves are strings, integers and booleans
	}
	return append(text, leaf...)
}

func typed(name string, more ...pair) object { return append(object{{"type", name}}, more...) }

func anyOf(schemas ...object) object { return object{{"anyOf", schemas}} }

// nothing is the schema that no value fits.
func nothing(why string) object { return object{{"$comment", why}, {"not", object{}}} }

// record is an object with no other properties than these.
func record(properties object, required []string) object {
	schema := typed("object", pair{"properties", properties})
	if len(required) > 0 {
		schema = append(schema, pair{"required", required})
	}
	return append(schema, pair{"additionalProperties", false})
}

// tagged is {name: content}.
func tagged(name string, content object) object {
	return record(object{{name, content}}, []string{name})
}

// described adds a doc comment. Draft 7 ignores whatever stands beside a reference.
func described(schema object, doc string) object {
	if doc = strings.TrimSpace(doc); doc == "" {
		return schema
	}
	if len(schema) > 0 && schema[0].key == "$ref" {
		schema = object{{"allOf", []object{schema}}}
	}
	return append(object{{"description", doc}}, schema...)
}

// fragment spells a name inside a reference, which is a URI. No name holds "/" or "~".
func fragment(name string) string { return url.PathEscape(name) }
