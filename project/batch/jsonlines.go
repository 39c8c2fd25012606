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

// jsonSource cuts rows out of a buffer that it never reuses, since they outlive the Read.
type jsonSource struct {
	name string
	text io.Reader
	rest []byte // the start of a line
	line int
}

// ReadJSONLines is the Source of one JSON object on each line, in any encoding. It passes over
// blank lines. name is what messages call it.
func ReadJSONLines(name string, r io.Reader) Source {
	return &jsonSource{name: name, text: textenc.NewReader(r)}
}

func (s *jsonSource) Read() (rows []Row, err error) {
	for len(rows) == 0 && err == nil {
		if len(s.rest) > maxLine {
			return nil, fmt.Errorf("%s: line %d is longer than %d MiB", s.name, s.line+1, maxLine>>20)
		}
		if len(s.rest) == cap(s.rest) {
			s.rest = append(make([]byte, 0, 2*len(s.rest)+readSize), s.rest...)
		}
		old := len(s.rest)
		var n int
		n, err = s.text.Read(s.rest[old:min(cap(s.rest), old+readSize)])
		s.rest = s.rest[:old+n]

		end := 0
		if errors.Is(err, io.EOF) {
			end = len(s.rest)
		} else if i := bytes.LastIndexByte(s.rest[old:], '\n'); i >= 0 {
			end = old + i + 1
		}
		for line := range bytes.Lines(s.rest[:end]) {
			s.line++
			if line = bytes.TrimSpace(line); len(line) > 0 {
				rows = append(rows, Row{Line: s.line, Input: line})
			}
		}
		s.rest = s.rest[end:]
	}
	if err != nil && !errors.Is(err, io.EOF) {
		err = fmt.Errorf("%s: %w", s.name, err)
	}
	return rows, err
}

type jsonSink struct {
	w      io.Writer
	buffer []byte
}

// WriteJSONLines is the Sink of one line for each row: its output, or {"error": its failure}.
func WriteJSONLines(w io.Writer) Sink { return &jsonSink{w: w} }

func (s *jsonSink) Write(rows []Row) error {
	b := s.buffer[:0]
	for i := range rows {
		if row := &rows[i]; row.Failure != nil {
			b = append(append(append(b, `{"error":`...), row.Failure...), "}\n"...)
		} else {
			b = append(append(b, row.Output...), '\n')
		}
	}
	s.buffer = b
	_, err := s.w.Write(b)
	return err
}
