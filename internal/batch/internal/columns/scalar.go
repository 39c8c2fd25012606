package columns

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"catala/diag"
	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/notation"
	"catala/middle/ir"
)

func expected(t *ir.Type, v *cell.Value) *cell.Fault {
	return &cell.Fault{Problem: "expected " + wanted(t) + ", found " + v.Quoted()}
}

func wanted(t *ir.Type) string {
	switch t.Kind {
	case ir.Bool:
		return "yes or no"
	case ir.Integer:
		return "an integer"
	case ir.Decimal:
		return "a decimal such as 1.5"
	case ir.Money:
		return "an amount such as 19.90"
	case ir.Date:
		return "a date such as 2026-01-31"
	case ir.Duration:
		return "a duration such as P1Y2M or 30 days"
	case ir.List:
		return "a list"
	case ir.Tuple:
		return fmt.Sprintf("%d values", len(t.Members))
	case ir.Enum:
		if len(t.Members) <= 8 {
			return diag.Either(namesOf(t.Members))
		}
		return "a case of `" + t.Name + "`, such as `" + t.Members[0].Name + "`"
	}
	return "a value of `" + t.String() + "`, as JSON or in dotted columns"
}

func (e *Encoder) scalar(t *ir.Type, v *cell.Value) *cell.Fault {
	err := notation.ErrUnreadable
	switch {
	case v.IsBlank():
	case t.Kind == ir.Integer || t.Kind == ir.Decimal || t.Kind == ir.Money:
		err = e.number(t, v)
	case t.Kind == ir.Date:
		var date string
		date, err = e.Notation.Date(v.Text)
		e.b = append(append(append(e.b, '"'), date...), '"')
	case t.Kind == ir.Duration:
		if parts, ok := notation.Duration(v.Text); ok {
			e.b, err = fmt.Appendf(e.b, `{"years":%d,"months":%d,"days":%d}`, parts[0], parts[1], parts[2]), nil
		}
	case t.Kind == ir.External:
		if v.IsText() && json.Valid([]byte(v.Text)) {
			return e.json(v)
		}
		e.b, err = v.AppendJSON(e.b), nil
	case t.Kind == ir.Bool:
		if yes, ok := notation.Bool(v.Text); ok {
			e.b, err = strconv.AppendBool(e.b, yes), nil
		}
	case t.Kind == ir.Unit || t.Kind == ir.Struct && len(t.Members) == 0:
		if yes, _ := notation.Bool(v.Text); yes {
			return e.write("{}")
		}
	}
	switch {
	case err == nil:
		return nil
	case errors.Is(err, notation.ErrUnreadable):
		return expected(t, v)
	}
	return &cell.Fault{Problem: v.Quoted() + " " + err.Error()}
}

var errInexact = errors.New("is a float that no number of at most 15 digits gives: round the column, or store it as decimals")

func (e *Encoder) number(t *ir.Type, v *cell.Value) error {
	switch {
	case v.Kind == cell.Float && !isExact(v.Text):
		return errInexact
	case v.Kind == cell.Number || v.Kind == cell.Float:
		e.write(v.Text)
	case !v.IsText():
		return notation.ErrUnreadable
	case t.Kind == ir.Decimal && strings.Contains(v.Text, "/"):
		e.b = cell.AppendString(e.b, strings.TrimPrefix(v.Text, "'"))
	default:
		// No clean file gives an amount or an integer three decimals, so `30.000` is in doubt there too.
		n, err := e.Notation.Number(strings.TrimPrefix(v.Text, "'"), v.Kind == cell.String || e.Pointed && t.Kind == ir.Decimal)
		if err != nil {
			return err
		}
		if n.Percent && t.Kind != ir.Decimal {
			return notation.ErrUnreadable
		}
		e.b = append(append(append(e.b, '"'), n.Text...), '"')
	}
	return nil
}

// isExact reports whether a float can only have been typed one way: a double tells apart all
// numbers of 15 digits. From 10^15 up, the digits that were lost would include whole units.
func isExact(shortest string) bool {
	f, _ := strconv.ParseFloat(shortest, 64)
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(f, 'e', 14, 64), 64)
	return rounded == f && math.Abs(f) < 1e15
}
