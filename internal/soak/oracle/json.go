package oracle

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"catala/middle/ir"
)

var durationParts = [3]string{"years", "months", "days"}

// readInput panics on an input that does not fit. It knows one form of each type: an optional
// is "Absent" or {"Present": v}.
func readInput(t *ir.Type, input []byte) []*term {
	decoder := json.NewDecoder(bytes.NewReader(input))
	decoder.UseNumber()
	var data any
	if err := decoder.Decode(&data); err != nil {
		panic(err)
	}
	return read(data, t).parts
}

func read(data any, t *ir.Type) *term {
	var parts []*term
	switch t.Kind {
	case ir.Bool:
		return boolean(data.(bool))
	case ir.Integer, ir.Decimal, ir.Money:
		x, _ := new(big.Rat).SetString(fmt.Sprint(data))
		return number(x, t)
	case ir.Date:
		var year, month, day int64
		if _, err := fmt.Sscanf(data.(string), "%d-%d-%d", &year, &month, &day); err != nil {
			panic(err)
		}
		return dateOf(midnight(year, month, day))
	case ir.Duration:
		return durationOf(func(i int) *big.Int {
			if part, ok := data.(map[string]any)[durationParts[i]]; ok {
				return read(part, ir.IntegerType).lit().Int
			}
			return new(big.Int)
		})
	case ir.Enum, ir.Option:
		return readCase(data, t)
	case ir.List:
		for _, elem := range data.([]any) {
			parts = append(parts, read(elem, t.Elem))
		}
	case ir.Tuple:
		for i, elem := range data.([]any) {
			parts = append(parts, read(elem, t.Members[i].Type))
		}
	case ir.Struct:
		for _, m := range t.Members {
			switch field, given := data.(map[string]any)[m.Name]; {
			case !m.Context:
				parts = append(parts, read(field, m.Type))
			case given:
				parts = append(parts, present(read(field, m.Type.Elem)))
			default:
				parts = append(parts, absent())
			}
		}
	}
	return valueOf(&ir.Make{}, parts...)
}

func readCase(data any, t *ir.Type) *term {
	object, _ := data.(map[string]any)
	i := slices.IndexFunc(t.Members, func(m ir.Member) bool { return object[m.Name] != nil || data == m.Name })
	if m := t.Members[i]; object != nil {
		return valueOf(&ir.Inject{Case: i}, read(object[m.Name], m.Type))
	}
	return valueOf(&ir.Inject{Case: i})
}

// write gives the exact text of docs/json.md.
func write(v *term, t *ir.Type) string {
	var parts []string
	switch t.Kind {
	case ir.List:
		for _, elem := range v.parts {
			parts = append(parts, write(elem, t.Elem))
		}
		return "[" + strings.Join(parts, ",") + "]"
	case ir.Tuple:
		for i, m := range t.Members {
			parts = append(parts, write(v.parts[i], m.Type))
		}
		return "[" + strings.Join(parts, ",") + "]"
	case ir.Struct:
		for i, m := range t.Members {
			parts = append(parts, strconv.Quote(m.Name)+":"+write(v.parts[i], m.Type))
		}
	case ir.Enum, ir.Option:
		if c := t.Members[v.caseOf()]; c.Type != ir.UnitType {
			parts = append(parts, strconv.Quote(c.Name)+":"+write(v.content(), c.Type))
		} else if t.Kind == ir.Enum {
			return strconv.Quote(c.Name)
		}
	case ir.Duration:
		for i, n := range v.lit().Duration {
			if n != 0 {
				parts = append(parts, fmt.Sprintf("%q:%d", durationParts[i], n))
			}
		}
	default:
		return writeScalar(v, t)
	}
	return "{" + strings.Join(parts, ",") + "}"
}

func writeScalar(v *term, t *ir.Type) string {
	switch lit := v.lit(); t {
	case ir.BoolType:
		return strconv.FormatBool(lit.Bool)
	case ir.IntegerType:
		if lit.Int.BitLen() > 53 {
			return strconv.Quote(lit.Int.String())
		}
		return lit.Int.String()
	case ir.MoneyType:
		return rational(v, t).FloatString(2)
	case ir.DecimalType:
		if places, exact := lit.Rat.FloatPrec(); exact {
			return lit.Rat.FloatString(max(places, 1))
		}
		return strconv.Quote(lit.Rat.String())
	}
	year, month, day := ir.UnpackDate(v.lit().Date)
	return fmt.Sprintf(`"%.4d-%02d-%02d"`, year, month, day)
}
