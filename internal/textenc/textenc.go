// Package textenc reads text as people save it, and gives it in one form: UTF-8 without
// a byte-order mark, in NFC, with "\n" line ends.
//
// A byte-order mark decides the encoding. Without one, zero bytes in every other place
// mean UTF-16. Otherwise the first character beyond ASCII decides between UTF-8 and
// Windows-1252, and text that goes on to contradict it is refused, never guessed at.
package textenc

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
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

// NewReader is Decode for a stream. It hands over each line as soon as it has it, so that
// a program at the other end of a pipe can wait for the answer to one.
func NewReader(r io.Reader) io.Reader { return &reader{source: bufio.NewReaderSize(r, bufferSize)} }

const bufferSize = 64 << 10

type reader struct {
	source  *bufio.Reader
	decoded io.Reader
	buffer  []byte
	held    []byte // decoded text that an accent yet to come could still change
	ready   []byte
	err     error
}

func (r *reader) Read(p []byte) (int, error) {
	if r.decoded == nil {
		r.start()
	}
	for len(r.ready) == 0 {
		if r.err != nil {
			return 0, r.err
		}
		r.fill()
	}
	n := copy(p, r.ready)
	r.ready = r.ready[n:]
	return n, nil
}

func (r *reader) start() {
	// Peek reports an error only once, so it is kept for the end of the stream.
	var source io.Reader = r.source
	head, err := r.source.Peek(len(utf8Mark))
	if err == nil && (head[0] == 0 || head[0] == 0xFF) {
		_, err = r.source.Peek(utf32MarkSize)
	}
	if err != nil {
		source = io.MultiReader(io.LimitReader(r.source, int64(r.source.Buffered())), failing{err})
	}
	head, _ = r.source.Peek(r.source.Buffered())
	r.decoded = transform.NewReader(source, newDecoder(head))
	r.buffer = make([]byte, bufferSize)
}

func (r *reader) fill() {
	kept := copy(r.buffer, r.held)
	n, err := r.decoded.Read(r.buffer[kept:])
	text := r.buffer[:kept+n]
	end := len(text)
	if r.err = err; err == nil && !bytes.HasSuffix(text, []byte("\n")) {
		end = max(norm.NFC.LastBoundary(text), 0)
		if len(text)-end > bufferSize/2 {
			end = len(text)
		}
	}
	if r.ready, r.held = text[:end], text[end:]; !isComposed(r.ready) {
		r.ready = norm.NFC.Bytes(r.ready)
	}
}

type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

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
