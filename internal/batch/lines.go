package batch

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"catala/internal/textenc"
)

const (
	readSize = 64 << 10
	// maxLine keeps a file that has no line ends from filling the memory.
	maxLine = 256 << 20
)

// lineReader cuts whole lines out of a buffer that it never reuses, since rows outlive a read.
type lineReader struct {
	text  io.Reader
	rest  []byte // the start of a line
	again []byte // lines that were given back
	err   error
}

func newLineReader(r io.Reader) *lineReader { return &lineReader{text: textenc.NewReader(r)} }

// read gives the lines that have come, and waits only if there is none.
func (r *lineReader) read() (lines []byte, err error) {
	lines, r.again = r.again, nil
	for len(lines) == 0 && r.err == nil {
		if len(r.rest) > maxLine {
			return nil, fmt.Errorf("a line is longer than %d MiB", maxLine>>20)
		}
		if len(r.rest) == cap(r.rest) {
			r.rest = append(make([]byte, 0, 2*len(r.rest)+readSize), r.rest...)
		}
		old := len(r.rest)
		var n int
		n, r.err = r.text.Read(r.rest[old:min(cap(r.rest), old+readSize)])
		r.rest = r.rest[:old+n]

		end := 0
		if errors.Is(r.err, io.EOF) {
			end = len(r.rest)
		} else if i := bytes.LastIndexByte(r.rest[old:], '\n'); i >= 0 {
			end = old + i + 1
		}
		lines, r.rest = r.rest[:end:end], r.rest[end:]
	}
	return lines, r.err
}

// peek gives the first lines that are not all blank, and leaves them to be read.
func (r *lineReader) peek() []byte {
	var head []byte
	for blank := true; blank && len(head) < maxLine; {
		lines, err := r.read()
		head, blank = append(head, lines...), err == nil && len(bytes.TrimSpace(lines)) == 0
		r.err = err
	}
	r.again = head
	return head
}
