package config

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"catala/diag"
	"catala/project/internal/codes"
)

// Node is a value of a TOML document, which knows where it was written.
type Node struct {
	Value  any
	path   string
	places *places
}

// places holds where each key and each value stands, by its path from the top.
type places struct {
	file         *diag.File
	keys, values map[string]diag.Pos
}

const separator = "\x00"

func parseDocument(file *diag.File, diags *diag.List) (Node, bool) {
	var top map[string]any
	if err := toml.Unmarshal([]byte(file.Text), &top); err != nil {
		pos := diag.Pos{File: file}
		if at := (*toml.DecodeError)(nil); errors.As(err, &at) {
			line, column := at.Position()
			start := file.Offset(line, 1)
			pos.Start = start + int32(min(max(column-1, 0), len(file.Line(line))))
			pos.End = start + int32(len(file.Line(line)))
		}
		cause := strings.TrimPrefix(err.Error(), "toml: ")
		// The library names the first byte of a character as if it were one.
		if r, size := utf8.DecodeRuneInString(pos.Text()); size > 1 {
			cause = strings.Replace(cause, fmt.Sprintf("%#U", pos.Text()[0]), fmt.Sprintf("%#U", r), 1)
		}
		d := diags.Add(codes.BadTOML, pos, "this is not valid TOML: %s", cause)
		line, _ := file.LineColumn(pos.Start)
		switch text := file.Line(line); {
		case strings.ContainsAny(text, "“”‘’«»"):
			d.Hint(`text goes between straight quotes: "like this"`)
		case strings.Contains(text, `\`):
			d.Hint(`write paths with slashes, on Windows too: "src/tax"`)
		}
		return Node{}, false
	}
	index := &places{file: file, keys: map[string]diag.Pos{}, values: map[string]diag.Pos{}}
	index.scan()
	return Node{Value: top, places: index}, true
}

func (p *places) scan() {
	var parser unstable.Parser
	parser.Reset([]byte(p.file.Text))
	lengths := map[string]int{} // of each array of tables so far
	table := ""
	for parser.NextExpression() {
		node := parser.Expression()
		if node.Kind == unstable.KeyValue {
			p.keyValue(table, node)
			continue
		}
		table = ""
		for keys := node.Key(); keys.Next(); {
			table = p.key(table, keys.Node())
			opens := keys.IsLast() && node.Kind == unstable.ArrayTable
			if opens {
				lengths[table]++
			}
			if n := lengths[table]; n > 0 {
				table += separator + strconv.Itoa(n-1)
			}
			if opens {
				p.keys[table] = p.pos(keys.Node())
			}
		}
	}
}

func (p *places) pos(node *unstable.Node) diag.Pos {
	return diag.Pos{File: p.file, Start: int32(node.Raw.Offset), End: int32(node.Raw.Offset + node.Raw.Length)}
}

func (p *places) key(parent string, key *unstable.Node) string {
	path := parent + separator + string(key.Data)
	if !p.keys[path].IsValid() {
		p.keys[path] = p.pos(key)
	}
	return path
}

func (p *places) keyValue(path string, node *unstable.Node) {
	for keys := node.Key(); keys.Next(); {
		path = p.key(path, keys.Node())
	}
	p.value(path, node.Value())
}

func (p *places) value(path string, node *unstable.Node) {
	if node.Raw.Length > 0 {
		p.values[path] = p.pos(node)
	}
	for i, children := 0, node.Children(); children.Next(); i++ {
		if node.Kind == unstable.InlineTable {
			p.keyValue(path, children.Node())
		} else {
			p.value(path+separator+strconv.Itoa(i), children.Node())
		}
	}
}

// At descends by keys and decimal indexes. What is not there has a nil Value.
func (n Node) At(steps ...string) Node {
	for _, step := range steps {
		var child any
		switch parent := n.Value.(type) {
		case map[string]any:
			child = parent[step]
		case []any:
			if i, err := strconv.Atoi(step); err == nil && i >= 0 && i < len(parent) {
				child = parent[i]
			}
		}
		n = Node{Value: child, path: n.path + separator + step, places: n.places}
	}
	return n
}

// Pos is where the value stands, or else its key, or else the nearest thing that holds it.
func (n Node) Pos() diag.Pos {
	if n.places == nil {
		return diag.Pos{}
	}
	if pos, ok := n.places.values[n.path]; ok {
		return pos
	}
	return n.KeyPos()
}

// KeyPos is where the key stands, or else the nearest thing that holds it.
func (n Node) KeyPos() diag.Pos {
	if n.places == nil {
		return diag.Pos{}
	}
	for path := n.path; path != ""; path = path[:strings.LastIndex(path, separator)] {
		if pos, ok := n.places.keys[path]; ok {
			return pos
		}
		if pos, ok := n.places.values[path]; ok {
			return pos
		}
	}
	return diag.Pos{}
}

// Find is where a string first stands inside the value, or else where the value does.
func (n Node) Find(text string) diag.Pos {
	if n.places == nil {
		return diag.Pos{}
	}
	var first diag.Pos
	for path, pos := range n.places.values {
		found := strings.HasPrefix(path, n.path+separator) && strings.Trim(pos.Text(), `"'`) == text
		if found && (!first.IsValid() || pos.Start < first.Start) {
			first = pos
		}
	}
	if !first.IsValid() {
		return n.Pos()
	}
	return first
}

func (n Node) items() []Node {
	list, _ := n.Value.([]any)
	items := make([]Node, len(list))
	for i := range list {
		items[i] = n.At(strconv.Itoa(i))
	}
	return items
}
