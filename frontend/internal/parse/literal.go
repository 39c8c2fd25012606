package parse

import (
	"math/big"
	"strconv"
	"strings"
	"time"

	"catala/frontend/internal/syntax"
	g "catala/grammar"
)

// literal reads a constant. Its last token is its unit, if it has one.
func (p *parser) literal(node syntax.ExprNode, t, unit *token) syntax.Expr {
	switch t.Kind {
	case g.CatalaTRUE, g.CatalaFALSE:
		return &syntax.BoolLit{ExprNode: node, Value: t.Kind == g.CatalaTRUE}
	case g.CatalaIMPOSSIBLE:
		return &syntax.Impossible{ExprNode: node}
	case g.CatalaDATE_LITERAL:
		return p.date(node, t)
	}
	digits, scale := p.number(t)
	switch {
	case t.Kind == g.CatalaMONEY_LITERAL:
		return p.money(node, digits, scale)
	case unit.Kind == g.CatalaPERCENT:
		return &syntax.DecimalLit{ExprNode: node, Value: new(big.Rat).SetFrac(digits, powerOfTen(scale+2))}
	case unit != t:
		return p.duration(node, t, unit, digits)
	case t.Kind == g.CatalaDECIMAL_LITERAL:
		return &syntax.DecimalLit{ExprNode: node, Value: new(big.Rat).SetFrac(digits, powerOfTen(scale))}
	}
	return &syntax.IntLit{ExprNode: node, Value: digits}
}

// number gives the value of a literal's digits, and how many of them follow the decimal mark.
func (p *parser) number(t *token) (value *big.Int, scale int) {
	const smallDigits = 18
	text := p.text(t)
	digits, fraction := make([]byte, 0, smallDigits), false
	var small int64
	for _, c := range []byte(text) {
		if c == p.language.DecimalMark {
			fraction = true
		} else if '0' <= c && c <= '9' {
			digits, small = append(digits, c), small*10+int64(c-'0')
			if fraction {
				scale++
			}
		}
	}
	switch value = big.NewInt(small); {
	case len(digits) > maxDigits:
		p.report(literalTooLarge, p.pos(t), "this number has more than %d digits", maxDigits)
		return new(big.Int), 0
	case len(digits) > smallDigits:
		value.SetString(string(digits), 10)
	}
	if text[0] == '-' {
		value.Neg(value)
	}
	return value, scale
}

func powerOfTen(n int) *big.Int {
	const largest = 18
	small := int64(1)
	for range n % largest {
		small *= 10
	}
	power := big.NewInt(small)
	for range n / largest {
		power.Mul(power, big.NewInt(1e18))
	}
	return power
}

func (p *parser) money(node syntax.ExprNode, digits *big.Int, scale int) syntax.Expr {
	if scale > 2 {
		p.report(badAmount, node.At, "an amount cannot be finer than a cent").
			Hint("write at most two digits after the decimal mark, as in `%s`", p.language.MoneyExample)
	} else if scale < 2 {
		digits.Mul(digits, powerOfTen(2-scale))
	}
	return &syntax.MoneyLit{ExprNode: node, Cents: digits}
}

func (p *parser) duration(node syntax.ExprNode, t, unit *token, count *big.Int) syntax.Expr {
	duration := &syntax.DurationLit{ExprNode: node}
	switch {
	case t.Kind != g.CatalaINTEGER_LITERAL:
		p.report(badDuration, node.At, "a duration is a whole number of years, months or days").
			Hint("add a smaller unit for the rest, as in `1 %s + 6 %s`", p.keyword("year"), p.keyword("month"))
	case count.CmpAbs(big.NewInt(maxDuration)) > 0:
		p.report(literalTooLarge, node.At, "a duration counts at most %d of its unit", int64(maxDuration))
	case unit.Kind == g.CatalaYEAR:
		duration.Years = count.Int64()
	case unit.Kind == g.CatalaMONTH:
		duration.Months = count.Int64()
	default:
		duration.Days = count.Int64()
	}
	return duration
}

func (p *parser) date(node syntax.ExprNode, t *token) syntax.Expr {
	date := &syntax.DateLit{ExprNode: node, Year: 1, Month: 1, Day: 1}
	text := strings.Trim(p.text(t), "|")
	if !isDateShaped(text) {
		p.report(badDate, node.At, "this is not how a date is written").Hint(dateHint)
		return date
	}
	year, _ := strconv.Atoi(text[:4])
	month, _ := strconv.Atoi(text[5:7])
	day, _ := strconv.Atoi(text[8:])
	days := time.Date(year, time.Month(month+1), 0, 0, 0, 0, 0, time.UTC).Day()
	switch {
	case month < 1 || month > 12:
		p.report(badDate, node.At, "the date %s does not exist", text).Here("there is no month %d", month).Hint(dateHint)
	case day < 1 || day > days:
		p.report(badDate, node.At, "the date %s does not exist", text).Here("%s %d has %d days", time.Month(month), year, days)
	default:
		date.Year, date.Month, date.Day = int64(year), int64(month), int64(day)
	}
	return date
}

const dateHint = "write the year, the month and the day between bars, as in `|2024-01-31|`"

func isDateShaped(text string) bool {
	const shape = "0000-00-00"
	for i := range min(len(text), len(shape)) {
		if c := text[i]; c != shape[i] && (shape[i] == '-' || c < '0' || c > '9') {
			return false
		}
	}
	return len(text) == len(shape)
}

// index reads the number of a tuple's element.
func (p *parser) index(t *token) int {
	index, err := strconv.ParseInt(p.text(t), 10, 32)
	if err != nil {
		p.report(literalTooLarge, p.pos(t), "no tuple has so many elements")
	}
	return int(index)
}
