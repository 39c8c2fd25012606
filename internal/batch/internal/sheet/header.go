package sheet

import (
	"strings"
)

const (
	// maxTitle is how many lines of text may stand above the header.
	maxTitle   = 50
	separators = ",;\t|"
)

// Judge counts the names of a row that it knows, and tells whether none is missing.
type Judge func(names []string) (known int, enough bool)

type candidate struct {
	Record
	separator byte
	known     int
	enough    bool
}

// Open finds the header and the separator together: the first line in which the judge finds
// enough names or, failing that, the one in which it finds most. lines gives whole lines.
// The Header of a file with no text is nil.
func Open(lines func() ([]byte, error), judge Judge) (*Reader, error) {
	r := &Reader{lines: lines}
	tried := separators
	var best candidate
	var resume int
	for offset, line, seen := 0, 1, 0; seen <= maxTitle && !best.enough; line++ {
		for offset == len(r.text) && r.err == nil {
			r.fill()
		}
		text, _, ended := strings.Cut(r.text[offset:], "\n")
		if text == "" && !ended {
			break
		}
		if declared := declaredSeparator(text); declared != "" {
			tried = declared
		} else if strings.Trim(text, separators+`" `) != "" {
			seen++
			if c := r.try(offset, tried, judge); c.known > best.known || best.Cells == nil {
				best, resume = c, offset+c.Size
				best.Line = line
			}
		}
		offset = min(offset+len(text)+1, len(r.text))
	}
	if r.failed() && !best.enough {
		return nil, r.err
	}
	r.Header, r.Separator = withoutEmptyEnd(best.Cells, 0), best.separator
	if len(best.Cells) == 1 {
		r.Separator = '\n' // so that 1,5 is one cell
	}
	if r.advance(resume); best.Cells == nil {
		r.advance(len(r.text))
	}
	return r, nil
}

// declaredSeparator reads Excel's `sep=;`.
func declaredSeparator(line string) string {
	const key = "sep="
	line = strings.TrimPrefix(line, `"`)
	if len(line) > len(key) && strings.EqualFold(line[:len(key)], key) && strings.Trim(line[len(key)+1:], separators+`" `) == "" {
		return line[len(key) : len(key)+1]
	}
	return ""
}

// try reads one line as the header, with the separator that suits it best.
func (r *Reader) try(offset int, tried string, judge Judge) (best candidate) {
	for _, separator := range []byte(tried) {
		record, complete := cut(nil, r.text[offset:], separator, r.err != nil)
		for !complete {
			r.fill()
			record, complete = cut(nil, r.text[offset:], separator, r.err != nil)
		}
		c := candidate{Record: record, separator: separator}
		c.known, c.enough = judge(c.Cells)
		if !c.Broken && (c.known > best.known || c.known == best.known && len(c.Cells) > len(best.Cells)) {
			best = c
		}
	}
	return best
}
