package symbolic

import (
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"catala/middle/ir"
	"catala/prove/internal/smt"
	rt "catala/runtimes/go"
)

// JSON writes the input that a model stands for, as docs/json.md reads it.
func (r *Run) JSON(model smt.Model) []byte { return write(r.inputs, model) }

// Read is like JSON, for only the values on which a formula depends. It is nil if there is none.
func (r *Run) Read(formula *smt.Term, model smt.Model) []byte {
	used := smt.Symbols(formula)
	read := slices.DeleteFunc(slices.Clone(r.inputs), func(in input) bool {
		return !slices.ContainsFunc(habits(in), func(h habit) bool { return used[h.symbol] })
	})
	if text := write(read, model); string(text) != object() {
		return text
	}
	return nil
}

func write(inputs []input, model smt.Model) []byte {
	w := writer{model.Values()}
	var fields []string
	for _, in := range inputs {
		if !in.Context {
			fields = append(fields, field(in.Name, w.value(in.Type, in.value)))
		} else if override := in.value.(variant); w.small(override.tag) == ir.Present {
			fields = append(fields, field(in.Name, w.value(in.Type.Elem, override.contents[ir.Present])))
		}
	}
	return []byte(object(fields...))
}

type writer struct{ smt.Values }

func (w writer) small(t *smt.Term) int64 { return w.Of(t).Num().Int64() }

func quoted(name string) string {
	text, _ := json.Marshal(name) // a string always has a form
	return string(text)
}

func field(name, text string) string { return quoted(name) + ":" + text }

func object(fields ...string) string { return "{" + strings.Join(fields, ",") + "}" }

func (w writer) value(t *ir.Type, v value) string {
	var parts []string
	switch v := v.(type) {
	case date:
		return string(rt.UnpackDate(ir.PackDate(w.small(v.year), w.small(v.month), w.small(v.day))).AppendJSON(nil))
	case duration:
		return string(rt.Duration{Years: w.small(v.years), Months: w.small(v.months), Days: w.small(v.days)}.AppendJSON(nil))
	case variant:
		c := w.small(v.tag)
		switch {
		case t.Members[c].Type != ir.UnitType:
			return object(field(t.Members[c].Name, w.value(t.Members[c].Type, v.contents[c])))
		case t.Kind == ir.Option && t.Elem.Kind == ir.Enum:
			return object() // it may have a case named Absent, and null would leave a context variable alone
		}
		return quoted(t.Members[c].Name)
	case *list:
		for _, slot := range v.slots[:w.small(v.length)] {
			parts = append(parts, w.value(t.Elem, slot))
		}
	case record:
		for i, member := range t.Members {
			if parts = append(parts, w.value(member.Type, v[i])); t.Kind == ir.Struct {
				parts[i] = field(member.Name, parts[i])
			}
		}
		if t.Kind == ir.Struct {
			return object(parts...)
		}
	case *smt.Term:
		return w.scalar(t, w.Of(v))
	}
	return "[" + strings.Join(parts, ",") + "]"
}

func (w writer) scalar(t *ir.Type, n *big.Rat) string {
	switch t.Kind {
	case ir.Bool:
		return fmt.Sprint(n.Sign() != 0)
	case ir.Decimal:
		return string(rt.DecimalFromBig(n).AppendJSON(nil))
	case ir.Money:
		return string(rt.MoneyFromBig(n.Num()).AppendJSON(nil))
	}
	return string(rt.IntFromBig(n.Num()).AppendJSON(nil))
}
