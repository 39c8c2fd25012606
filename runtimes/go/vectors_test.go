package rt

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"reflect"
	"strings"
	"testing"
)

var readers = map[string]func(*Decoder) any{
	"boolean":  func(d *Decoder) any { return d.Bool() },
	"integer":  func(d *Decoder) any { return d.Int() },
	"decimal":  func(d *Decoder) any { return d.Decimal() },
	"money":    func(d *Decoder) any { return d.Money() },
	"date":     func(d *Decoder) any { return d.Date() },
	"duration": func(d *Decoder) any { return d.Duration() },
}

var methods = map[string]string{
	"eq": "Equal", "lt": "Less", "le": "AtMost", "gt": "Greater", "ge": "AtLeast", "compare": "Cmp",
	"add": "Add", "sub": "Sub", "neg": "Neg", "mul": "Mul", "div": "Div", "mul_rate": "MulRate", "round": "Round",
	"to_integer": "Int", "to_decimal": "Decimal", "to_money": "Money", "date_add": "Add", "date_add_up": "AddUp",
	"date_add_down": "AddDown", "date_diff": "Sub", "year": "Year", "month": "Month", "day": "Day",
}

func operate(op string, args []any) any {
	if op == "ne" {
		return !operate("eq", args).(bool)
	}
	switch a := args[0].(type) {
	case bool:
		b := args[len(args)-1].(bool)
		return map[string]bool{"and": a && b, "or": a || b, "not": !a, "eq": a == b}[op]
	case Duration:
		if b, ok := args[len(args)-1].(Duration); ok && strings.Contains("eq lt le gt ge", op) {
			return operate(op, []any{NewInt(int64(a.Cmp(b, nil))), Int{}})
		}
	}
	switch op {
	case "scale":
		return args[0].(Money).Scale(int32(args[1].(Int).n), int32(args[2].(Int).n))
	case "make_date":
		return MakeDate(args[0].(Int), args[1].(Int), args[2].(Int), nil)
	}
	method := reflect.ValueOf(args[0]).MethodByName(methods[op])
	var operands []reflect.Value
	for _, arg := range append(args[1:], (*Site)(nil))[:method.Type().NumIn()] {
		operands = append(operands, reflect.ValueOf(arg))
	}
	return method.Call(operands)[0].Interface()
}

func TestVectors(t *testing.T) {
	data, err := os.ReadFile("../vectors.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range bytes.Split(bytes.TrimSpace(data), []byte("\n")) {
		var v struct {
			Op, Want, Fails, Message string
			Types                    []string
			Args                     []json.RawMessage
		}
		if err := json.Unmarshal(line, &v); err != nil {
			t.Fatal(err)
		}
		var result any
		err := Try(func() {
			var args []any
			for i, arg := range v.Args {
				var text string
				if v.Op == "json" && json.Unmarshal(arg, &text) == nil {
					arg = []byte(text)
				}
				if err := Decode(arg, func(d *Decoder) { args = append(args, readers[v.Types[i]](d)) }); err != nil {
					panic(err)
				}
			}
			if result = args[0]; v.Op != "json" {
				result = operate(v.Op, args)
			}
		})
		var failure *Error
		if errors.As(err, &failure) {
			if failure.Kind != v.Fails || v.Message != "" && failure.Message != v.Message {
				t.Errorf("%.300s: failed with %v", line, err)
			}
		} else if got, _ := json.Marshal(result); string(got) != v.Want {
			t.Errorf("%.300s: got %.300s", line, got)
		}
	}
}
