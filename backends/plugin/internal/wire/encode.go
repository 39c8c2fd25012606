package wire

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strconv"

	"catala/middle/ir"
)

type encoder struct {
	*schema
	out     bytes.Buffer
	simple  []*ir.Type
	rows    map[string][]reflect.Value // of each table
	indexes map[any]int                // of each pointer, in its table
}

// Encode writes a program in the closed lambda IR and the statement form.
func Encode(program *ir.Program) []byte {
	e := &encoder{schema: getSchema(), simple: simpleTypes(), rows: map[string][]reflect.Value{}, indexes: map[any]int{}}
	top := reflect.ValueOf(program).Elem()
	fields := e.fields[top.Type()]
	listed := map[string]int{}
	for _, f := range fields {
		if list := top.FieldByIndex(f.index); e.isTable(f.key) {
			for i := range list.Len() {
				e.index(list.Index(i))
			}
			listed[f.key] = len(e.rows[f.key])
		}
	}
	e.out.WriteByte('{')
	for _, f := range fields {
		if !e.isTable(f.key) {
			e.key(f.key)
			e.value(top.FieldByIndex(f.index))
		}
	}
	for _, table := range tableKeys() {
		e.key(table)
		e.out.WriteByte('[')
		for i := 0; i < len(e.rows[table]); i++ {
			e.comma()
			e.out.WriteByte('{')
			e.members(e.rows[table][i])
			if count, isListed := listed[table]; isListed && i >= count {
				e.key(unlistedKey)
				e.out.WriteString("true")
			}
			e.out.WriteByte('}')
		}
		e.out.WriteByte(']')
	}
	e.out.WriteByte('}')
	return e.out.Bytes()
}

func (e *encoder) index(pointer reflect.Value) int {
	i, known := e.indexes[pointer.Interface()]
	if !known {
		table := e.tables[pointer.Type().Elem()]
		i = len(e.rows[table])
		e.indexes[pointer.Interface()] = i
		e.rows[table] = append(e.rows[table], pointer.Elem())
	}
	return i
}

func (e *encoder) comma() {
	if last := e.out.Bytes()[e.out.Len()-1]; last != '{' && last != '[' {
		e.out.WriteByte(',')
	}
}

func (e *encoder) key(key string) {
	e.comma()
	e.out.WriteString(`"` + key + `":`)
}

func (e *encoder) member(key string, value any) {
	e.key(key)
	e.value(reflect.ValueOf(value))
}

func (e *encoder) members(v reflect.Value) {
	for _, f := range e.fields[v.Type()] {
		e.key(f.key)
		e.value(v.FieldByIndex(f.index))
	}
}

func (e *encoder) text(text string) {
	quoted, _ := json.Marshal(text) // a string always has a JSON form
	e.out.Write(quoted)
}

func (e *encoder) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.Invalid:
		e.out.WriteString("null")
	case reflect.Bool:
		e.out.WriteString(strconv.FormatBool(v.Bool()))
	case reflect.Int, reflect.Int64:
		e.out.WriteString(strconv.FormatInt(v.Int(), 10))
	case reflect.String:
		e.text(v.String())
	case reflect.Uint8: // an ir.Kind or an ir.Op
		e.text(fmt.Sprint(v.Interface()))
	case reflect.Slice, reflect.Array:
		e.out.WriteByte('[')
		for i := range v.Len() {
			e.comma()
			e.value(v.Index(i))
		}
		e.out.WriteByte(']')
	case reflect.Struct:
		e.out.WriteByte('{')
		e.members(v)
		e.out.WriteByte('}')
	case reflect.Pointer:
		e.pointer(v)
	case reflect.Interface:
		if v.IsNil() {
			e.out.WriteString("null")
		} else {
			e.node(v.Elem())
		}
	default:
		panic("wire: no JSON form for " + v.Type().String())
	}
}

func (e *encoder) pointer(v reflect.Value) {
	if t, ok := v.Interface().(*ir.Type); ok && slices.Contains(e.simple, t) {
		e.text(t.Kind.String())
	} else if !v.IsNil() && e.tables[v.Type().Elem()] != "" {
		e.out.WriteString(strconv.Itoa(e.index(v)))
	} else {
		e.value(v.Elem())
	}
}

func (e *encoder) node(pointer reflect.Value) {
	tag, ok := e.tags[pointer.Type().Elem()]
	if !ok {
		panic("wire: a backend is never given " + pointer.Type().String())
	}
	e.out.WriteByte('{')
	e.member(nodeKey, tag)
	switch node := pointer.Interface().(type) {
	case *ir.Var:
		e.member("type", node.T)
		e.member("var", node)
	case *ir.Lit:
		e.member("type", node.T)
		e.member("value", literal(node))
	case *ir.Let:
		e.member("type", node.T)
		e.lets(node)
	default:
		e.members(pointer.Elem())
	}
	e.out.WriteByte('}')
}

// lets writes a chain of bindings as a list, since JSON readers limit nesting.
func (e *encoder) lets(let *ir.Let) {
	e.key("bindings")
	e.out.WriteByte('[')
	var body ir.Expr
	for ok := true; ok; let, ok = body.(*ir.Let) {
		e.comma()
		e.out.WriteByte('{')
		e.member("var", let.Var)
		e.key("value")
		e.node(reflect.ValueOf(let.Value))
		e.out.WriteByte('}')
		body = let.Body
	}
	e.out.WriteByte(']')
	e.key("body")
	e.node(reflect.ValueOf(body))
}

func literal(lit *ir.Lit) any {
	switch lit.T.Kind {
	case ir.Bool:
		return lit.Bool
	case ir.Integer, ir.Money:
		return lit.Int.String()
	case ir.Decimal:
		return lit.Rat.String()
	case ir.Date:
		year, month, day := ir.UnpackDate(lit.Date)
		return [3]int64{year, month, day}
	case ir.Duration:
		return lit.Duration
	case ir.Location, ir.Applied:
		return lit.Site
	case ir.External:
		return lit.JSON
	}
	return nil
}
