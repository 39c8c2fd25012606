package rt

import (
	"bytes"
	"math/big"
)

// Bool reads a boolean.
func (d *Decoder) Bool() bool {
	d.peek()
	if d.word("true") {
		return true
	}
	if !d.word("false") {
		d.expected(d.pos, "true or false")
	}
	return false
}

// Unit reads {}.
func (d *Decoder) Unit() struct{} {
	o := d.Object(nil)
	o.Next()
	return struct{}{}
}

// Null steps over a null if one comes next.
func (d *Decoder) Null() bool { return d.peek() == 'n' && d.word("null") }

// numeral reads a number or the contents of a string, and says where it started.
func (d *Decoder) numeral() (text []byte, start int) {
	c := d.peek()
	if start = d.pos; c == '"' {
		return d.text(), start
	}
	return d.number(), start
}

// exact reads what shortNumber cannot.
func (d *Decoder) exact(text []byte, start int, wanted string) *big.Rat {
	if len(text) == 0 || numberLength(text) != len(text) {
		d.expected(start, wanted)
	}
	if pastLimits(text) {
		d.expected(start, "a number of at most 4,000 characters, with an exponent within ±4,000")
	}
	return longNumber(text)
}

// scaled reads a number that is whole once multiplied by 10^places.
func (d *Decoder) scaled(places int, wanted, whole string) Int {
	text, start := d.numeral()
	if digits, has, ok := shortNumber(text); ok {
		if has <= places {
			return Int{n: digits}.Mul(Int{n: powersOfTen[places-has]})
		}
		if power := powersOfTen[has-places]; digits%power == 0 {
			return Int{n: digits / power}
		}
	}
	r := d.exact(text, start, wanted)
	if r.Mul(r, big.NewRat(powersOfTen[places], 1)); !r.IsInt() {
		d.expected(start, whole)
	}
	return ownInt(r.Num())
}

// Int reads an integer.
func (d *Decoder) Int() Int { return d.scaled(0, "an integer", "an integer") }

// Money reads an amount.
func (d *Decoder) Money() Money {
	return Money(d.scaled(2, "an amount such as 19.90", "an amount in whole cents"))
}

// Decimal reads a number or a fraction.
func (d *Decoder) Decimal() Decimal {
	const wanted = `a decimal such as 1.5 or "1/3"`
	text, start := d.numeral()
	if digits, places, ok := shortNumber(text); ok {
		return fraction(digits, powersOfTen[places])
	}
	if num, den, ok := splitFraction(text); ok && len(text) <= maxNumberLength {
		return BigInt(string(num)).Div(BigInt(string(den)), nil)
	}
	return ownDecimal(d.exact(text, start, wanted))
}

var (
	dateFields     = []Member{{Name: "year"}, {Name: "month"}, {Name: "day"}}
	durationFields = []Member{{Name: "years", Optional: true}, {Name: "months", Optional: true}, {Name: "days", Optional: true}}
)

// integers reads an object of three integers. One outside int64 gives math.MinInt64.
func (d *Decoder) integers(fields []Member) (a, b, c int64) {
	var parts [3]int64
	for o := d.Object(fields); o.Next(); {
		parts[o.Index] = d.Int().n
	}
	return parts[0], parts[1], parts[2]
}

// Date reads a date.
func (d *Decoder) Date() Date {
	var year, month, day int64
	c := d.peek()
	start, ok := d.pos, c == '{'
	if ok {
		year, month, day = d.integers(dateFields)
	} else if c == '"' {
		year, month, day, ok = splitDate(d.text())
	}
	switch {
	case !ok:
		d.expected(start, `a date such as "2026-01-31"`)
	case year < -maxYear || year > maxYear:
		d.expected(start, "a date within a million years of year 0")
	case !exists(year, month, day):
		d.expected(start, "a date that exists")
	}
	return pack(year, month, day)
}

// Duration reads a duration.
func (d *Decoder) Duration() Duration {
	if d.peek() != '{' {
		d.expected(d.pos, `a duration such as {"years": 1, "days": 3}`)
	}
	start := d.pos
	years, months, days := d.integers(durationFields)
	duration := Duration{years, months, days}
	if !duration.Valid() {
		d.expected(start, "a duration with parts of at most 10^14")
	}
	return duration
}

// External hands the JSON text of the next value to the module that implements its type.
// An error from it, or a panic, refuses the value.
func (d *Decoder) External(read func(data []byte) error) {
	d.peek()
	start := d.pos
	d.target = -1
	d.skip()
	data := bytes.Clone(d.data[start:d.pos])
	err := Try(func() { External("", func() (struct{}, error) { return struct{}{}, read(data) }) })
	if e, ok := err.(*Error); ok {
		if e.Cause != nil {
			err = e.Cause
		}
		d.fail(start, &Fault{problem: err.Error()})
	}
}

// Unreadable refuses the next value, whose type, such as "a function", has no JSON form.
func (d *Decoder) Unreadable(what string) {
	d.peek()
	d.fail(d.pos, &Fault{problem: what + " cannot be read from JSON"})
}
