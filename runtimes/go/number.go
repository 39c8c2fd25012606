package rt

import (
	"bytes"
	"math/big"
)

const (
	maxNumberLength = 4000
	maxExponent     = 4000
)

var powersOfTen = [...]int64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18,
}

func powerOfTen(n int) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil)
}

// ParseInt reads an integer such as "-12".
func ParseInt(text string) (Int, error) { return parse(text, (*Decoder).Int) }

// ParseMoney reads an amount in units, such as "19.90". It refuses one finer than a cent.
func ParseMoney(text string) (Money, error) { return parse(text, (*Decoder).Money) }

// ParseDecimal reads a number such as "0.32" or "1/3".
func ParseDecimal(text string) (Decimal, error) { return parse(text, (*Decoder).Decimal) }

// ParseDate reads a date such as "2026-01-31".
func ParseDate(text string) (Date, error) { return parse(text, (*Decoder).Date) }

func parse[T any](text string, read func(*Decoder) T) (value T, err error) {
	err = Decode(AppendString(nil, text), func(d *Decoder) { value = read(d) })
	return value, err
}

// BigInt is an integer of the program's text that int64 cannot hold.
func BigInt(digits string) Int {
	n, ok := new(big.Int).SetString(digits, 10)
	if !ok {
		panic("rt: not an integer: " + digits)
	}
	return ownInt(n)
}

func isDigit(c byte) bool { return c-'0' <= 9 }

// digitsEnd is the end of the run of digits that starts at i.
func digitsEnd(text []byte, i int) int {
	for i < len(text) && isDigit(text[i]) {
		i++
	}
	return i
}

// numberLength is the length of the JSON number that starts text, leading zeros allowed, or 0.
func numberLength(text []byte) int {
	start := 0
	if len(text) > 0 && text[0] == '-' {
		start++
	}
	end := digitsEnd(text, start)
	if end > start && end < len(text) && text[end] == '.' {
		start = end + 1
		end = digitsEnd(text, start)
	}
	if end > start && end < len(text) && text[end]|0x20 == 'e' {
		if start = end + 1; start < len(text) && (text[start] == '+' || text[start] == '-') {
			start++
		}
		end = digitsEnd(text, start)
	}
	if end == start {
		return 0
	}
	return end
}

// shortNumber reads the usual number, of up to 18 characters with no exponent, as
// digits ÷ 10^places.
func shortNumber(text []byte) (digits int64, places int, ok bool) {
	negative := len(text) > 0 && text[0] == '-'
	if negative {
		text = text[1:]
	}
	if len(text) == 0 || len(text) > 18 {
		return 0, 0, false
	}
	for i, c := range text {
		switch {
		case isDigit(c):
			digits = digits*10 + int64(c-'0')
		case c == '.' && places == 0 && i > 0 && i < len(text)-1:
			places = len(text) - 1 - i
		default:
			return 0, 0, false
		}
	}
	if negative {
		digits = -digits
	}
	return digits, places, true
}

// pastLimits tells a number that would take too long to read.
func pastLimits(number []byte) bool {
	exponent := 0
	if e := bytes.IndexAny(number, "eE"); e >= 0 {
		for _, c := range number[e:] {
			if isDigit(c) && exponent <= maxExponent {
				exponent = exponent*10 + int(c-'0')
			}
		}
	}
	return len(number) > maxNumberLength || exponent > maxExponent
}

// longNumber reads what numberLength accepts, within the limits.
func longNumber(text []byte) *big.Rat {
	r, _ := new(big.Rat).SetString(string(text))
	return r
}

// splitFraction cuts a text such as -1/3 in two.
func splitFraction(text []byte) (num, den []byte, ok bool) {
	num, den, _ = bytes.Cut(text, []byte("/"))
	digits := bytes.TrimPrefix(num, []byte("-"))
	return num, den, len(digits) > 0 && digitsEnd(digits, 0) == len(digits) &&
		len(bytes.TrimLeft(den, "0")) > 0 && digitsEnd(den, 0) == len(den)
}
