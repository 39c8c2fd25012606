package openfisca

import (
	"cmp"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"

	"catala/backends/python"
	"catala/middle/ir"
)

func isNumber(t *ir.Type) bool {
	return t.Kind == ir.Integer || t.Kind == ir.Decimal || t.Kind == ir.Money
}

// isColumn tells the types that one variable holds. Of an enumeration, it holds the case.
func isColumn(t *ir.Type) bool {
	return isNumber(t) || t.Kind == ir.Bool || t.Kind == ir.Date || t.Kind == ir.Enum
}

// parts names the parts of a structure, a tuple or a duration, and is nil for other types.
func parts(t *ir.Type) []ir.Member {
	switch t.Kind {
	case ir.Struct:
		return append([]ir.Member{}, t.Members...)
	case ir.Tuple:
		members := make([]ir.Member, len(t.Members))
		for i, m := range t.Members {
			members[i] = ir.Member{Name: strconv.Itoa(i + 1), Type: m.Type}
		}
		return members
	case ir.Duration:
		return []ir.Member{{Name: "years", Type: ir.IntegerType}, {Name: "months", Type: ir.IntegerType}, {Name: "days", Type: ir.IntegerType}}
	}
	return nil
}

func memberNames(members []ir.Member) []string {
	names := make([]string, len(members))
	for i, m := range members {
		names[i] = m.Name
	}
	return names
}

// label is what a form would show, or else the first paragraph of the doc comment, or else the name.
func label(m ir.Member) string {
	shown, _ := m.Attr("form.label")
	paragraph, _, _ := strings.Cut(m.Doc, "\n\n")
	return strings.Join(strings.Fields(cmp.Or(shown, paragraph, strings.ReplaceAll(m.Name, "_", " "))), " ")
}

// kind prints the adapter's Kind of a column. For an enumeration, it takes the key `cases`.
func kind(t *ir.Type, keys *table) string {
	if t.Kind != ir.Enum {
		return "of." + strings.ToUpper(t.Kind.String())
	}
	cases := keys.take("cases").table()
	var labels, names []string
	owners := map[string]string{}
	for _, c := range t.Members {
		labels = append(labels, pair(c.Name, python.Quote(label(c))))
		v := cases.take(c.Name)
		listed := v.texts()
		for _, name := range listed {
			if owners[name] != "" {
				v.fault("", "`%s` already stands for %s", name, owners[name])
			}
			owners[name] = c.Name
		}
		if len(listed) > 0 {
			names = append(names, pair(c.Name, quoted(listed)))
		}
	}
	cases.finish(t.Name, "case", memberNames(t.Members))
	if len(names) == 0 {
		return adapter("Cases", python.Quote(t.Name), dict(labels))
	}
	return adapter("Cases", python.Quote(t.Name), dict(labels), dict(names))
}

// isoDate reads a date of TOML, or a string that holds one.
func isoDate(v value) string {
	text := fmt.Sprint(v.data)
	if day, err := time.Parse(time.DateOnly, text); err == nil && day.Year() > 0 {
		return text
	}
	if v.isSet() {
		v.fault("write it like 2021-01-31", "`%s` must be a date", v.key())
	}
	return ""
}

// constant checks a value against a type, and prints it as the plain data that the law's package reads.
func constant(t *ir.Type, v value) string {
	switch t.Kind {
	case ir.Bool:
		return boolean(v.flag())
	case ir.Integer, ir.Decimal, ir.Money:
		return python.Quote(number(t, v))
	case ir.Date:
		return python.Quote(isoDate(v))
	case ir.Enum:
		return constantCase(t, v)
	case ir.Option:
		if !v.isSet() {
			return "None"
		}
		return dict([]string{pair("Present", constant(t.Elem, v))})
	case ir.List:
		var items []string
		for _, item := range v.items() {
			items = append(items, constant(t.Elem, item))
		}
		return enclose("[", items, "]")
	case ir.Struct, ir.Tuple, ir.Duration:
		return constantParts(t, v.table())
	}
	v.fault("", "a constant cannot be of type %s", t)
	return ""
}

func number(t *ir.Type, v value) string {
	text := fmt.Sprint(v.data)
	if float, ok := v.data.(float64); ok {
		text = strconv.FormatFloat(float, 'f', -1, 64)
	}
	pattern, wanted := `^-?\d{1,400}(\.\d{1,400})?$`, "an amount in whole cents, such as 19.90"
	switch t.Kind {
	case ir.Integer:
		pattern, wanted = `^-?\d{1,400}$`, "an integer"
	case ir.Decimal:
		pattern, wanted = `^-?\d{1,400}(\.\d{1,400}|/[1-9]\d{0,400})?$`, `a decimal, such as 0.15 or "1/3"`
	}
	fits := regexp.MustCompile(pattern).MatchString(text)
	if fits && t.Kind == ir.Money {
		amount, _ := new(big.Rat).SetString(text)
		fits = amount.Mul(amount, big.NewRat(100, 1)).IsInt()
	}
	if !fits {
		v.fault("", "`%s` must be %s", v.key(), wanted)
	}
	return text
}

// constantCase reads "Owner" or { Tenant = 800 }.
func constantCase(t *ir.Type, v value) string {
	var bare []string
	for _, c := range t.Members {
		if c.Type.Kind == ir.Unit {
			bare = append(bare, c.Name)
		} else if keys, ok := v.data.(map[string]any); ok && len(keys) == 1 && keys[c.Name] != nil {
			return dict([]string{pair(c.Name, constant(c.Type, v.table().take(c.Name)))})
		}
	}
	what := "a case of " + t.Name
	if !t.IsPlainEnum() {
		what += " without content"
	}
	return python.Quote(v.oneOf(what, bare))
}

func constantParts(t *ir.Type, keys *table) string {
	var items, pairs []string
	for _, part := range parts(t) {
		switch v := keys.take(part.Name); {
		case v.isSet() || part.Type.Kind == ir.Option:
			items = append(items, constant(part.Type, v))
			pairs = append(pairs, pair(part.Name, items[len(items)-1]))
		case t.Kind != ir.Duration:
			keys.fault("", "this constant lacks the field `%s`", part.Name)
		}
	}
	keys.finish(t.String(), "field", memberNames(parts(t)))
	if t.Kind == ir.Tuple {
		return tuple(items)
	}
	return dict(pairs)
}

// plain is a constant for a single variable, which holds no more than the case of an enumeration.
func plain(t *ir.Type, v value) string {
	switch {
	case !v.isSet():
		return ""
	case t.Kind == ir.Enum:
		return python.Quote(v.oneOf("a case of "+t.Name, memberNames(t.Members)))
	}
	return constant(t, v)
}
