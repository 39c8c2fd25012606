package interp

import (
	"catala/middle/ir"
	rt "catala/runtimes/go"
)

func shown(v value, t *ir.Type, site *ir.Site) Shown {
	return Shown{Type: t, JSON: appendJSON(nil, v, t), Site: site}
}

func appendJSON(b []byte, v value, t *ir.Type) []byte {
	switch t.Kind {
	case ir.Bool:
		return rt.AppendBool(b, v.a != 0)
	case ir.Integer:
		return v.int().AppendJSON(b)
	case ir.Decimal:
		return v.decimal().AppendJSON(b)
	case ir.Money:
		return v.money().AppendJSON(b)
	case ir.Date:
		return v.date().AppendJSON(b)
	case ir.Duration:
		return v.duration().AppendJSON(b)
	case ir.Location:
		return v.ref.(*rt.Site).AppendJSON(b)
	case ir.Function:
		return append(b, `"<function>"`...)
	case ir.List, ir.Tuple, ir.Struct:
		return appendRow(b, v.items(), t)
	case ir.Enum, ir.Option:
		c := &t.Members[v.a]
		switch {
		case t.Kind == ir.Enum && c.Type == ir.UnitType:
			return rt.AppendString(b, c.Name)
		case t.Kind == ir.Enum || v.a == ir.Present:
			b = append(rt.AppendString(append(b, '{'), c.Name), ':')
			return append(appendJSON(b, v.content(narrow(c.Type)), c.Type), '}')
		}
	}
	return append(b, "{}"...)
}

func appendRow(b []byte, items []value, t *ir.Type) []byte {
	brackets := "[]"
	if t.Kind == ir.Struct {
		brackets = "{}"
	}
	b = append(b, brackets[0])
	for i, item := range items {
		if i > 0 {
			b = append(b, ',')
		}
		if t.Kind == ir.Struct {
			b = append(rt.AppendString(b, t.Members[i].Name), ':')
		}
		if t.Kind == ir.List {
			b = appendJSON(b, item, t.Elem)
		} else {
			b = appendJSON(b, item, t.Members[i].Type)
		}
	}
	return append(b, brackets[1])
}
