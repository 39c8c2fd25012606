package rt

import (
	"bytes"
	"fmt"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"
)

const maxDepth = 200

// Decoder reads one JSON text in a single pass, led by the type that its caller expects.
// It keeps no path: when something does not fit, it scans the text again to find it.
type Decoder struct {
	data    []byte
	pos     int
	depth   int
	scratch []byte // the last string that had escapes
	trial   bool   // a failure will be dropped, so its path is not worth a scan

	// While it scans again: the offset of the value at fault, and the way to the current value.
	target int
	trail  []step
	path   string
}

// step leads from an object to a member, or from an array to an element if index >= 0.
type step struct {
	key   string
	index int
}

// Decode calls read on data, which must hold one JSON value and nothing else. A failure
// inside read is its error.
func Decode(data []byte, read func(*Decoder)) (err error) {
	defer Catch(&err)
	d := Decoder{data: bytes.TrimPrefix(data, []byte("\ufeff"))}
	read(&d)
	if d.peek(); d.pos < len(d.data) {
		d.fail(d.pos, &Fault{problem: "text follows the value"})
	}
	return nil
}

// fail reports a fault of the value at start. A text that is not JSON is reported as such first.
func (d *Decoder) fail(start int, fault *Fault) {
	if d.trial {
		fault.Refuse()
	}
	again := Decoder{data: d.data, target: start}
	again.skip()
	if again.peek(); again.pos < len(again.data) {
		again.malformed("the end of the input")
	}
	fault.path = again.path + fault.path
	fault.Refuse()
}

// expected reports that the value at start is not what was wanted.
func (d *Decoder) expected(start int, wanted string) {
	const longest = 40
	value := Decoder{data: d.data, pos: start, target: -1}
	var found string
	switch value.peek() {
	case '{':
		found = "an object"
	case '[':
		found = "an array"
	case '"':
		var text []byte
		if Try(func() { text = value.text() }) == nil {
			found = shorten(AppendString(nil, string(text)), longest)
		}
	default:
		start = value.pos
		if Try(value.skip) == nil {
			found = shorten(d.data[start:value.pos], longest)
		}
	}
	d.fail(start, Expected(wanted, found))
}

// shorten quotes the input in a message: at most limit characters, none of them a control.
func shorten(text []byte, limit int) string {
	if len(text) == 0 {
		return `""`
	}
	var runes []rune
	for ; len(text) > 0 && len(runes) < limit; text = text[runeLength(text):] {
		r, _ := utf8.DecodeRune(text)
		if !strconv.IsGraphic(r) {
			r = utf8.RuneError
		}
		runes = append(runes, r)
	}
	if len(text) > 0 {
		runes = append(runes, '…')
	}
	return string(runes)
}

func runeLength(text []byte) int {
	_, n := utf8.DecodeRune(text)
	return n
}

func (d *Decoder) malformed(wanted string) {
	found := "the end of the input"
	if d.pos < len(d.data) {
		r, _ := utf8.DecodeRune(d.data[d.pos:])
		found = strconv.QuoteRune(r)
	}
	before := d.data[:d.pos]
	line := 1 + bytes.Count(before, []byte("\n"))
	column := 1 + utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:])
	fault := Expected(wanted, found)
	fault.problem = fmt.Sprintf("not valid JSON at line %d, column %d: %s", line, column, fault.problem)
	fault.Refuse()
}

// peek skips white space and gives the next byte, or 0 at the end.
func (d *Decoder) peek() byte {
	for ; d.pos < len(d.data); d.pos++ {
		if c := d.data[d.pos]; c > ' ' || c != ' ' && c != '\n' && c != '\t' && c != '\r' {
			return c
		}
	}
	return 0
}

// word steps over the text w if it comes next.
func (d *Decoder) word(w string) bool {
	if rest := d.data[d.pos:]; len(rest) >= len(w) && string(rest[:len(w)]) == w {
		d.pos += len(w)
		return true
	}
	return false
}

// open steps over the bracket that starts an array or an object.
func (d *Decoder) open() {
	d.pos++
	if d.depth++; d.depth > maxDepth {
		panic(&Error{Kind: InvalidInput, Message: "the input is nested more than 200 levels deep"})
	}
}

// more steps over the comma before an item, or over the bracket after the last one.
func (d *Decoder) more(first bool, bracket byte) bool {
	switch c := d.peek(); {
	case c == bracket:
		d.pos++
		d.depth--
		return false
	case first:
	case c == ',':
		d.pos++
	default:
		d.malformed("',' or '" + string(bracket) + "'")
	}
	return true
}

// key reads the name of a member and its colon.
func (d *Decoder) key() []byte {
	if d.peek() != '"' {
		d.malformed("a name in double quotes")
	}
	name := d.text()
	d.colon()
	return name
}

func (d *Decoder) colon() {
	if d.peek() != ':' {
		d.malformed("':'")
	}
	d.pos++
}

// text reads the string that comes next. Its contents are good until the next one is read.
func (d *Decoder) text() []byte {
	start := d.pos + 1
	for i, c := range d.data[start:] {
		if c == '"' {
			d.pos = start + i + 1
			return d.data[start : start+i]
		}
		if c == '\\' || c < ' ' {
			break
		}
	}
	return d.escapedText()
}

func (d *Decoder) escapedText() []byte {
	text := d.scratch[:0]
	for d.pos++; d.pos < len(d.data) && d.data[d.pos] >= ' '; {
		c := d.data[d.pos]
		d.pos++
		switch c {
		case '"':
			d.scratch = text
			return text
		case '\\':
			text = utf8.AppendRune(text, d.escape())
		default:
			text = append(text, c)
		}
	}
	d.malformed("the end of the string")
	return nil
}

// escape reads what follows a backslash.
func (d *Decoder) escape() rune {
	if d.word("u") {
		r := d.codeUnit()
		if back := d.pos; utf16.IsSurrogate(r) && d.word(`\u`) {
			if pair := utf16.DecodeRune(r, d.codeUnit()); pair != utf8.RuneError {
				return pair
			}
			d.pos = back
		}
		return r
	}
	for i, letter := range []string{`"`, `\`, "/", "b", "f", "n", "r", "t"} {
		if d.word(letter) {
			return rune("\"\\/\b\f\n\r\t"[i])
		}
	}
	d.malformed("an escape such as \\n")
	return 0
}

func (d *Decoder) codeUnit() rune {
	digits := d.data[d.pos:min(d.pos+4, len(d.data))]
	unit, err := strconv.ParseUint(string(digits), 16, 16)
	if err != nil || len(digits) < 4 {
		d.malformed("four hexadecimal digits")
	}
	d.pos += 4
	return rune(unit)
}

// number reads the number that comes next, or gives nil.
func (d *Decoder) number() []byte {
	text := d.data[d.pos:]
	text = text[:numberLength(text)]
	digits := text
	if len(text) > 0 && text[0] == '-' {
		digits = text[1:]
	}
	if len(digits) == 0 || len(digits) > 1 && digits[0] == '0' && isDigit(digits[1]) {
		return nil
	}
	d.pos += len(text)
	return text
}

// skip reads any value, and notes the path to the one at the target.
func (d *Decoder) skip() {
	c := d.peek()
	if d.pos == d.target {
		for _, s := range d.trail {
			if s.index < 0 {
				d.path += "." + s.key
			} else {
				d.path += "[" + strconv.Itoa(s.index) + "]"
			}
		}
	}
	switch {
	case c == '"':
		d.text()
	case c == '{':
		d.open()
		for first := true; d.more(first, '}'); first = false {
			d.skipInside(step{shorten(d.key(), longestName), -1})
		}
	case c == '[':
		d.open()
		for i := 0; d.more(i == 0, ']'); i++ {
			d.skipInside(step{index: i})
		}
	case d.word("true"), d.word("false"), d.word("null"):
	case d.number() == nil:
		d.malformed("a value")
	}
}

func (d *Decoder) skipInside(s step) {
	d.trail = append(d.trail, s)
	d.skip()
	d.trail = d.trail[:len(d.trail)-1]
}
