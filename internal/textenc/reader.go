package textenc

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"unicode/utf8"

	"golang.org/x/text/transform"
	"golang.org/x/text/unicode/norm"
)

// NewReader is Decode for a stream. It hands over each line as soon as it has it, so that
// a program at the other end of a pipe can wait for the answer to one.
func NewReader(r io.Reader) io.Reader {
	return &reader{source: r, input: make([]byte, bufferSize)}
}

const bufferSize = 64 << 10

type reader struct {
	source    io.Reader
	sourceErr error
	decoder   *decoder
	input     []byte
	raw       []byte // the part of input that is yet to be decoded
	isRipe    bool   // raw holds more than the last output had room for
	output    []byte
	held      []byte // decoded text that an accent yet to come could still change
	ready     []byte
	err       error
}

func (r *reader) Read(p []byte) (int, error) {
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

func (r *reader) readMore() {
	kept := copy(r.input, r.raw)
	var n int
	n, r.sourceErr = r.source.Read(r.input[kept:])
	r.raw = r.input[:kept+n]
}

func (r *reader) fill() {
	if !r.isRipe && r.sourceErr == nil {
		r.readMore()
	}
	if r.decoder == nil {
		if n := len(r.raw); r.sourceErr == nil && (n < len(utf8Mark) || n < utf32MarkSize && (r.raw[0] == 0 || r.raw[0] == 0xFF)) {
			return
		}
		r.decoder = newDecoder(r.raw)
	}
	if lines := r.raw[:bytes.LastIndexByte(r.raw, '\n')+1]; len(lines) > 0 && len(r.held) == 0 && r.decoder.pass(lines) {
		r.ready, r.raw, r.isRipe = lines, r.raw[len(lines):], false
		return
	}
	r.decode()
}

func (r *reader) decode() {
	if r.output == nil {
		r.output = make([]byte, bufferSize)
	}
	raw, atEOF := r.raw, errors.Is(r.sourceErr, io.EOF)
	// Stopping at the end of a line holds nothing back, so the next lines may pass as they are.
	if end := bytes.LastIndexByte(raw, '\n') + 1; end > 0 && r.sourceErr == nil && r.decoder.encoding < inUTF16 {
		raw = raw[:end]
	}
	kept := copy(r.output, r.held)
	written, read, err := r.decoder.Transform(r.output[kept:], raw, atEOF)
	r.raw, r.isRipe = r.raw[read:], errors.Is(err, transform.ErrShortDst)
	switch {
	case r.isRipe:
	case err == nil || errors.Is(err, transform.ErrShortSrc):
		r.err = r.sourceErr
	default:
		r.err = err
	}
	text := r.output[:kept+written]
	end := len(text)
	if r.err == nil && !bytes.HasSuffix(text, []byte("\n")) {
		end = max(norm.NFC.LastBoundary(text), 0)
		if len(text)-end > bufferSize/2 {
			end = len(text)
		}
	}
	if r.ready, r.held = text[:end], text[end:]; !isComposed(r.ready) {
		r.ready = norm.NFC.Bytes(r.ready)
	}
}

// pass takes whole lines if they need neither decoding nor composing, as gigabytes of a batch do.
func (d *decoder) pass(lines []byte) bool {
	if d.encoding > inUTF8 || d.mark > 0 || d.afterCR || bytes.IndexByte(lines, '\r') >= 0 || bytes.IndexByte(lines, 0) >= 0 {
		return false
	}
	if ok, accented := isLatin(lines); !ok || accented && d.encoding == undecided {
		return false
	}
	d.line += bytes.Count(lines, []byte("\n"))
	return true
}

// isLatin reports whether text is UTF-8 with nothing from U+0300 up, eight bytes at a time: each
// byte beyond ASCII is a lead from 0xC2 to 0xCB, or the one continuation that follows it.
func isLatin(text []byte) (ok, accented bool) {
	const topBits = 0x8080808080808080
	var wrong, leads, carry uint64
	for ; len(text) >= 8; text = text[8:] {
		word := binary.LittleEndian.Uint64(text)
		lead := word & (word << 1) & topBits
		// With the top bits of the leads cleared, adding 0x3E carries from 0x42 and 0x34 from 0x4C.
		low := word &^ topBits
		wrong |= (word&topBits ^ lead ^ (lead<<8 | carry)) | lead&(^(low+0x3E3E3E3E3E3E3E3E)|(low+0x3434343434343434))
		leads, carry = leads|lead, lead>>56
	}
	for _, b := range text {
		switch {
		case carry != 0 && !utf8.RuneStart(b):
			carry = 0
		case carry != 0 || b >= utf8.RuneSelf && (b < 0xC2 || b > 0xCB):
			return false, true
		case b >= utf8.RuneSelf:
			leads, carry = 1, 1
		}
	}
	return wrong|carry == 0, leads != 0
}
