package wire

import (
	"encoding/json"
	"fmt"
	"math/big"
	"reflect"
	"slices"

	"catala/middle/ir"
)

type object = map[string]any

type decoder struct {
	*schema
	rows map[string][]reflect.Value // of each table, as pointers
	err  error                      // the first fault
}

// Decode is the inverse of Encode. It checks the shape of the JSON, but not the program's
// invariants. Unknown keys are ignored, as they may come from a later compiler.
func Decode(data []byte) (*ir.Program, error) {
	var top object
	if err := json.Unmarshal(data, &top); err != nil {
		return nil, err
	}
	d := &decoder{schema: getSchema(), rows: map[string][]reflect.Value{}}
	for t, table := range d.tables {
		for range as[[]any](d, top[table]) {
			d.rows[table] = append(d.rows[table], reflect.New(t))
		}
	}
	// Types are filled before the code, whose literals they explain.
	for _, table := range slices.Backward(tableKeys()) {
		listed := []any{}
		for i, row := range as[[]any](d, top[table]) {
			d.value(row, d.rows[table][i].Elem())
			if as[object](d, row)[unlistedKey] != true {
				listed = append(listed, float64(i))
			}
		}
		if top != nil {
			top[table] = listed
		}
	}
	program := &ir.Program{}
	d.value(top, reflect.ValueOf(program).Elem())
	if d.err != nil {
		return nil, d.err
	}
	shareExternals(program)
	return program, nil
}

// shareExternals makes each function point to the declaration that its module lists.
func shareExternals(program *ir.Program) {
	declared := map[[2]string]*ir.ExternalFunc{}
	for _, module := range program.Externals {
		for _, f := range module.Funcs {
			declared[[2]string{f.Module, f.Name}] = f
		}
	}
	for _, f := range program.Funcs {
		if f.External != nil && declared[[2]string{f.External.Module, f.External.Name}] != nil {
			f.External = declared[[2]string{f.External.Module, f.External.Name}]
		}
	}
}

func (d *decoder) fail(format string, args ...any) {
	if d.err == nil {
		d.err = fmt.Errorf(format, args...)
	}
}

func as[T any](d *decoder, data any) T {
	value, ok := data.(T)
	if !ok {
		d.fail("expected a %T, but found %.40v", value, fmt.Sprint(data))
	}
	return value
}

func read[T any](d *decoder, data any) T {
	var value T
	d.value(data, reflect.ValueOf(&value).Elem())
	return value
}

func (d *decoder) value(data any, v reflect.Value) {
	if d.err != nil {
		return
	}
	switch v.Kind() {
	case reflect.Bool:
		v.SetBool(as[bool](d, data))
	case reflect.Int, reflect.Int64: // all are under 2^53
		v.SetInt(int64(as[float64](d, data)))
	case reflect.String:
		v.SetString(as[string](d, data))
	case reflect.Uint8:
		d.named(as[string](d, data), v)
	case reflect.Slice, reflect.Array:
		items := as[[]any](d, data)
		if v.Kind() == reflect.Slice && len(items) > 0 {
			v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
		}
		for i := range min(len(items), v.Len()) {
			d.value(items[i], v.Index(i))
		}
	case reflect.Struct:
		members := as[object](d, data)
		for _, f := range d.fields[v.Type()] {
			d.value(members[f.key], v.FieldByIndex(f.index))
		}
		if place, ok := v.Addr().Interface().(*ir.Place); ok && place.Headings == nil {
			place.Headings = []string{}
		}
	case reflect.Pointer:
		d.pointer(data, v)
	case reflect.Interface:
		if data == nil {
			return
		}
		if node := d.node(as[object](d, data)); d.err == nil && node.Type().AssignableTo(v.Type()) {
			v.Set(node)
		} else {
			d.fail("expected an %v", v.Type())
		}
	}
}

func (d *decoder) named(name string, v reflect.Value) {
	if op, ok := ir.OpNamed(name); ok && v.Type() == reflect.TypeFor[ir.Op]() {
		v.SetUint(uint64(op))
		return
	}
	for kind := ir.Unit; kind <= ir.External; kind++ {
		if kind.String() == name && v.Type() == reflect.TypeFor[ir.Kind]() {
			v.SetUint(uint64(kind))
			return
		}
	}
	d.fail("%q is not an %v", name, v.Type())
}

func (d *decoder) pointer(data any, v reflect.Value) {
	table := d.tables[v.Type().Elem()]
	name, isName := data.(string)
	switch {
	case data == nil:
	case table == "":
		v.Set(reflect.New(v.Type().Elem()))
		d.value(data, v.Elem())
	case table == "types" && isName:
		for _, t := range simpleTypes() {
			if t.Kind.String() == name {
				v.Set(reflect.ValueOf(t))
				return
			}
		}
		d.fail("%q is not a type", name)
	default:
		if i := int(as[float64](d, data)); i >= 0 && i < len(d.rows[table]) {
			v.Set(d.rows[table][i])
		} else {
			d.fail("%s has no row %d", table, i)
		}
	}
}

func (d *decoder) node(members object) reflect.Value {
	tag := as[string](d, members[nodeKey])
	switch t := d.nodes[tag]; {
	case t == nil:
		d.fail("%q is not a node", tag)
		return reflect.Value{}
	case tag == "var":
		return reflect.ValueOf(read[*ir.Var](d, members["var"]))
	case tag == "lit":
		return reflect.ValueOf(d.literal(read[*ir.Type](d, members["type"]), members["value"]))
	case tag == "let":
		typed, body := ir.Typed{T: read[*ir.Type](d, members["type"])}, read[ir.Expr](d, members["body"])
		for _, item := range slices.Backward(as[[]any](d, members["bindings"])) {
			binding := as[object](d, item)
			body = &ir.Let{Typed: typed, Var: read[*ir.Var](d, binding["var"]), Value: read[ir.Expr](d, binding["value"]), Body: body}
		}
		if body == nil {
			d.fail("a let has no body")
		}
		return reflect.ValueOf(body)
	default:
		node := reflect.New(t)
		d.value(members, node.Elem())
		return node
	}
}

func (d *decoder) literal(t *ir.Type, data any) *ir.Lit {
	lit, ok := &ir.Lit{Typed: ir.Typed{T: t}}, true
	if t == nil {
		d.fail("a literal has no type")
		return lit
	}
	switch t.Kind {
	case ir.Bool:
		lit.Bool = as[bool](d, data)
	case ir.Integer, ir.Money:
		lit.Int, ok = new(big.Int).SetString(as[string](d, data), 10)
	case ir.Decimal:
		lit.Rat, ok = new(big.Rat).SetString(as[string](d, data))
	case ir.Date:
		parts := read[[3]int64](d, data)
		lit.Date = ir.PackDate(parts[0], parts[1], parts[2])
	case ir.Duration:
		lit.Duration = read[[3]int64](d, data)
	case ir.Location, ir.Applied:
		lit.Site = read[*ir.Site](d, data)
	case ir.External:
		lit.JSON = as[string](d, data)
	}
	if !ok {
		d.fail("%v is not a number", data)
	}
	return lit
}
