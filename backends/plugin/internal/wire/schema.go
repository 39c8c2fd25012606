// Package wire writes a program as JSON, and reads it back.
//
// The JSON follows the types of package ir field by field, by reflection, so that nothing
// can be left out. What the IR compares by pointer is kept in tables, and referred to by
// index. docs/plugin-protocol.md gives the format, and a test holds it to these types.
package wire

import (
	"reflect"
	"strings"
	"sync"
	"unicode"

	"catala/middle/ir"
)

// schema is what reflection has worked out about the IR.
type schema struct {
	nodes  map[string]reflect.Type  // the structs behind ir.Expr and ir.Stmt, by tag
	tags   map[reflect.Type]string  // the reverse
	fields map[reflect.Type][]field // of every struct that a program can hold
	tables map[reflect.Type]string  // the key of each table, by the struct that it holds
}

type field struct {
	key   string
	index []int
}

// The keys that no field of the IR stands for.
const (
	nodeKey     = "node"
	unlistedKey = "unlisted"
)

// simpleTypes are written as their names, and are in no table.
func simpleTypes() []*ir.Type {
	return []*ir.Type{
		ir.UnitType, ir.BoolType, ir.IntegerType, ir.DecimalType, ir.MoneyType, ir.DateType,
		ir.DurationType, ir.LocationType, ir.TracerType, ir.AppliedType,
	}
}

// tableKeys are in the order of writing: filling a table adds only to it and to later ones.
func tableKeys() []string { return []string{"funcs", "variables", "types", "sites", "cites"} }

func newSchema() *schema {
	s := &schema{
		nodes: map[string]reflect.Type{}, tags: map[reflect.Type]string{}, fields: map[reflect.Type][]field{},
		tables: map[reflect.Type]string{
			reflect.TypeFor[ir.Func](): "funcs", reflect.TypeFor[ir.Var](): "variables", reflect.TypeFor[ir.Type](): "types",
			reflect.TypeFor[ir.Site](): "sites", reflect.TypeFor[ir.Cite](): "cites",
		},
	}
	s.learn(reflect.TypeFor[ir.Program]())
	for _, node := range []any{
		ir.Var{}, ir.Lit{}, ir.Global{}, ir.Call{}, ir.Closure{}, ir.Apply{}, ir.Prim{}, ir.Make{}, ir.Field{},
		ir.Inject{}, ir.Is{}, ir.Let{}, ir.If{}, ir.Match{}, ir.Choose{}, ir.Fold{}, ir.Collect{}, ir.Fail{}, ir.Payload{},
		ir.Define{}, ir.Declare{}, ir.Assign{}, ir.Eval{}, ir.Branch{}, ir.Switch{}, ir.For{}, ir.Break{},
		ir.NewList{}, ir.Append{}, ir.CheckConflict{}, ir.Return{}, ir.Abort{},
	} {
		t := reflect.TypeOf(node)
		s.nodes[snakeCase(t.Name())], s.tags[t] = t, snakeCase(t.Name())
		s.learn(t)
	}
	return s
}

var (
	schemaOnce sync.Once
	theSchema  *schema
)

func getSchema() *schema {
	schemaOnce.Do(func() { theSchema = newSchema() })
	return theSchema
}

func (s *schema) learn(t reflect.Type) {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	if _, known := s.fields[t]; known || t.Kind() != reflect.Struct || t == reflect.TypeFor[ir.Lit]() {
		return
	}
	s.fields[t] = nil
	for _, f := range reflect.VisibleFields(t) {
		if f.Anonymous || !f.IsExported() {
			continue
		}
		key := snakeCase(f.Name)
		if f.Name == "T" {
			key = "type"
		}
		s.fields[t] = append(s.fields[t], field{key, f.Index})
		s.learn(f.Type)
	}
}

// snakeCase turns CanFail into can_fail, and ID into id.
func snakeCase(name string) string {
	var b strings.Builder
	for i, r := range name {
		if i > 0 && unicode.IsUpper(r) && unicode.IsLower(rune(name[i-1])) {
			b.WriteByte('_')
		}
		b.WriteRune(unicode.ToLower(r))
	}
	return b.String()
}

func (s *schema) isTable(key string) bool {
	for _, table := range s.tables {
		if table == key {
			return true
		}
	}
	return false
}
