package show

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strings"

	"catala/middle/ir"
)

// notation is how a language writes values. The spellings are those of Catala 1.2.1, which
// users' catala-test-cli blocks hold.
type notation struct {
	yes, no                  string
	present, absent, content string
	state                    string
	point, groups            string
	beforeMoney, afterMoney  string
	one, many                [3]string // years, months, days
}

var (
	english = notation{
		yes: "true", no: "false", present: "Present", absent: "Absent", content: "content", state: "state",
		point: ".", groups: ",", beforeMoney: "$",
		one: [3]string{"year", "month", "day"}, many: [3]string{"years", "months", "days"},
	}
	french = notation{
		yes: "vrai", no: "faux", present: "Présent", absent: "Absent", content: "contenu", state: "état",
		point: ",", groups: " ", afterMoney: " €",
		one: [3]string{"an", "mois", "jour"}, many: [3]string{"ans", "mois", "jours"},
	}
	polish = notation{
		yes: "prawda", no: "falsz", present: "Obecny", absent: "Nieobecny", content: "typu", state: "stan",
		point: ".", groups: ",", afterMoney: " PLN",
		one: [3]string{"rok", "miesiac", "dzien"}, many: [3]string{"rok", "miesiac", "dzien"},
	}
)

func notationOf(language string) *notation {
	switch language {
	case "fr":
		return &french
	case "pl":
		return &polish
	}
	return &english
}

func (n *notation) scalar(value any, kind ir.Kind) (s string, ok bool) {
	switch kind {
	case ir.Unit:
		return "()", true
	case ir.Function:
		return "<function>", true
	case ir.External:
		return compact(value), true
	case ir.Bool:
		if value == true {
			return n.yes, true
		}
		return n.no, value == false
	case ir.Date:
		s, ok = value.(string)
		return "|" + s + "|", ok
	case ir.Duration:
		return n.duration(value)
	case ir.Location:
		at, ok := place(value)
		return fmt.Sprintf("%s:%d.%d-%d-%d", at.File, at.Line, at.Column, at.EndLine, at.EndColumn), ok
	case ir.Integer, ir.Decimal, ir.Money:
		if x, ok := number(value); ok {
			return n.number(x, kind)
		}
	}
	return "", false
}

func number(value any) (*big.Rat, bool) {
	switch value := value.(type) {
	case json.Number:
		return new(big.Rat).SetString(string(value))
	case string:
		return new(big.Rat).SetString(value)
	}
	return nil, false
}

// number cuts a decimal short after six places, and marks the cut.
func (n *notation) number(x *big.Rat, kind ir.Kind) (s string, ok bool) {
	if x.Sign() < 0 {
		s = "-"
	}
	whole, rest := new(big.Int).QuoRem(new(big.Int).Abs(x.Num()), x.Denom(), new(big.Int))
	millionths, cut := new(big.Int).QuoRem(rest.Mul(rest, big.NewInt(1e6)), x.Denom(), new(big.Int))
	digits, places := whole.String(), fmt.Sprintf("%06d", millionths)
	digits = n.grouped(digits, (len(digits)+2)%3+1)
	switch {
	case kind == ir.Integer:
		return s + digits, x.IsInt()
	case kind == ir.Money:
		return s + n.beforeMoney + digits + n.point + places[:2] + n.afterMoney, places[2:] == "0000" && cut.Sign() == 0
	case cut.Sign() != 0:
		return s + digits + n.point + n.grouped(places, 3) + "…", true
	}
	return s + digits + n.point + n.grouped(places[:1]+strings.TrimRight(places[1:], "0"), 3), true
}

// grouped separates the digits in threes, after a first group of the given size.
func (n *notation) grouped(digits string, size int) string {
	var groups []string
	for ; len(digits) > size; size = 3 {
		groups, digits = append(groups, digits[:size]), digits[size:]
	}
	return strings.Join(append(groups, digits), n.groups)
}

func (n *notation) duration(value any) (s string, ok bool) {
	fields, ok := value.(map[string]any)
	var parts []string
	for i, key := range english.many {
		switch count, _ := fields[key].(json.Number); count {
		case "", "0":
		case "1", "-1":
			parts = append(parts, string(count)+" "+n.one[i])
		default:
			parts = append(parts, string(count)+" "+n.many[i])
		}
	}
	if parts == nil {
		parts = []string{"0 " + n.one[2]}
	}
	return "[" + strings.Join(parts, ", ") + "]", ok
}
