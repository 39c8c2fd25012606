// Package textenc reads text as people save it, and gives it in one form: UTF-8 without
// a byte-order mark, in NFC, with "\n" line ends.
//
// A byte-order mark decides the encoding. Without one, zero bytes in every other place
// mean UTF-16. Otherwise the first character beyond ASCII decides between UTF-8 and
// Windows-1252, and text that goes on to contradict it is refused, never guessed at.
package textenc

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"
)

// Error says why bytes cannot be read as text.
type Error struct {
	Line   int // from 1
	Reason string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Reason) }

// Decode gives the text that data holds, or an *Error beside the text before the fault.
func Decode(data []byte) (string, error) {
	if isClean(data) {
		return string(data), nil
	}
	text, _, err := transform.Bytes(newDecoder(data), data)
	return string(norm.NFC.Bytes(text)), err
}

// isClean reports whether data is already what Decode gives.
func isClean(data []byte) bool {
	return bytes.IndexByte(data, '\r') < 0 && bytes.IndexByte(data, 0) < 0 &&
		!bytes.HasPrefix(data, []byte(utf8Mark)) && utf8.Valid(data) && isComposed(data)
}

// isComposed asks the normaliser only about the stretches that could need it: nothing below
// U+0300, whose first byte is 0xCC, is changed by NFC unless something above follows it.
func isComposed(text []byte) bool {
	for i := 0; i < len(text); i++ {
		for i+8 < len(text) && allBelowC8(binary.LittleEndian.Uint64(text[i:])) {
			i += 8
		}
		if text[i] < 0xCC {
			continue
		}
		_, before := utf8.DecodeLastRune(text[:i])
		start := i - before
		for i < len(text) && text[i] >= utf8.RuneSelf {
			i++
		}
		if !norm.NFC.IsNormal(text[start:i]) {
			return false
		}
	}
	return true
}

// allBelowC8 tests eight bytes at once: 0xC8 and above have their two top bits set, and one of
// the next three.
func allBelowC8(eight uint64) bool {
	return eight&(eight<<1)&(eight<<2|eight<<3|eight<<4)&0x8080808080808080 == 0
}
