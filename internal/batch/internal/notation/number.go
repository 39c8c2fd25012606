package notation

import (
	"errors"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Numeral is a number that has been read.
type Numeral struct {
	Text    string // a JSON number, in which leading zeros are allowed
	Percent bool   // it had a percent sign, which Text takes into account
}

var (
	errTwoMarks = errors.New("reads two ways, as its mark may start the decimals or group the thousands: " +
		"pass `--decimal-mark point` or `--decimal-mark comma`")
	errOtherMark = errors.New("does not agree with `--decimal-mark`")
	errShortened = errors.New("has lost digits in a spreadsheet: format the column as a number, and save it again")
)

// Number reads `-1234.5`, `1 234,50 €`, `($1,234.50)` or `12,5 %`. If pointed, the file is of a
// kind in which `1.234` has decimals, unless the user says otherwise.
func (n Notation) Number(text string, pointed bool) (Numeral, error) {
	if n.DecimalMark != ',' && isPlain(text, pointed || n.DecimalMark == '.') {
		return Numeral{Text: text}, nil
	}
	body, around, ok := undress(text)
	if !ok {
		return Numeral{}, ErrUnreadable
	}
	exponent, shown := 0, false
	if i := strings.IndexAny(body, "eE"); i >= 0 {
		var err error
		if exponent, err = strconv.Atoi(body[i+1:]); err != nil || exponent != int(int16(exponent)) {
			return Numeral{}, ErrUnreadable
		}
		body, shown = body[:i], strings.HasPrefix(body[i:], "E+")
	}
	mark, err := n.markOf(body, pointed || exponent != 0, around.dollar)
	if err != nil {
		return Numeral{}, err
	}
	grouped, decimals, marked := strings.Cut(body, string(rune(mark)))
	whole, ok := ungroup(grouped)
	if !ok || decimals != "" && !allDigits(decimals) || grouped == "" && decimals == "" {
		if n.DecimalMark != 0 {
			if _, err := (Notation{}).Number(text, true); err == nil {
				return Numeral{}, errOtherMark
			}
		}
		return Numeral{}, ErrUnreadable
	}
	// From twelve digits up, a spreadsheet saves 123456789012 as it shows it: 1.23457E+11.
	if shown && exponent >= 11 && len(decimals) < exponent {
		return Numeral{}, errShortened
	}
	if marked && decimals != "" {
		whole += "." + decimals
	}
	if around.negative {
		whole = "-" + whole
	}
	if around.percent {
		exponent -= 2
	}
	if exponent != 0 {
		whole += "e" + strconv.Itoa(exponent)
	}
	return Numeral{whole, around.percent}, nil
}

// isPlain tells the numbers of a clean file, which need no more work.
func isPlain(text string, pointed bool) bool {
	whole, decimals, marked := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	return allDigits(whole) && (!marked || allDigits(decimals) && (pointed || len(decimals) != 3))
}

// dress is what stands around the digits of a number.
type dress struct {
	negative, percent bool
	dollar            bool // `$` or `£` comes first, as only English has it
}

func undress(text string) (body string, d dress, ok bool) {
	first, last := strings.IndexFunc(text, isDigit), strings.LastIndexFunc(text, isDigit)
	if first < 0 {
		// An accounting format shows zero as a dash beside the currency sign.
		before, after, dashed := strings.Cut(text, "-")
		return "0", d, dashed && isCurrency(Trim(before+after))
	}
	if first > 0 && (text[first-1] == '.' || text[first-1] == ',') {
		first--
	}
	before, body, after := text[:first], text[first:last+1], strings.TrimPrefix(text[last+1:], ".")
	signs := 0
	if strings.Count(before, "(") == 1 && strings.Count(after, ")") == 1 {
		before, after = strings.Replace(before, "(", "", 1), strings.Replace(after, ")", "", 1)
		d.negative, signs = true, 1
	}
	unit := func(side string) string {
		return strings.Map(func(r rune) rune {
			switch {
			case r == '-' || r == '−' || r == '–' || r == '+':
				d.negative, signs = r != '+', signs+1
			case !isSpace(r):
				return r
			}
			return -1
		}, side)
	}
	before, after = unit(before), unit(after)
	d.percent, d.dollar = after == "%", before == "$" || before == "£"
	return body, d, signs <= 1 && (before == "" || after == "") && (d.percent || before+after == "" || isCurrency(before+after))
}

func isCurrency(unit string) bool {
	if r, size := utf8.DecodeRuneInString(unit); size == len(unit) && unicode.Is(unicode.Sc, r) {
		return r != '¢'
	}
	switch strings.ToLower(unit) {
	case "eur", "euro", "euros", "usd", "us$", "$us", "cad", "ca$", "$ca", "gbp", "chf", "pln", "zł", "xpf":
		return true
	}
	return false
}

// markOf finds the decimal mark of a number, which need not have any decimals.
func (n Notation) markOf(body string, pointed, dollar bool) (byte, error) {
	at := strings.LastIndexAny(body, ".,")
	if n.DecimalMark != 0 {
		return n.DecimalMark, nil
	}
	if at < 0 {
		return '.', nil
	}
	mark, before, after := body[at], body[:at], body[at+1:]
	switch {
	case strings.IndexByte(before, mark) >= 0:
		return '.' + ',' - mark, nil
	case len(after) != 3 || len(before) > 3 || !allDigits(before) || before[0] == '0', mark == '.' && pointed:
		return mark, nil
	case mark == ',' && dollar:
		return '.', nil
	}
	return 0, errTwoMarks
}

// ungroup drops the one separator of `1 234 567`, or of India's `12,34,567`.
func ungroup(text string) (digits string, ok bool) {
	at := strings.IndexFunc(text, func(r rune) bool { return !isDigit(r) })
	if at < 0 {
		if text == "" {
			text = "0"
		}
		return text, true
	}
	separator, _ := utf8.DecodeRuneInString(text[at:])
	if at == 0 || at > 3 || text[0] == '0' || !isSpace(separator) && !strings.ContainsRune(".,'’", separator) {
		return "", false
	}
	groups := strings.Split(text, string(separator))
	for i, group := range groups[1:] {
		indian := separator == ',' && at <= 2 && len(group) == 2 && i+2 < len(groups)
		if !allDigits(group) || len(group) != 3 && !indian {
			return "", false
		}
	}
	return strings.Join(groups, ""), true
}
