package tests

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"catala/diag"
	"catala/internal/atomicfile"
	"catala/internal/textenc"
)

// reset writes down what came out of each block that failed or was empty, and reports whether
// a file changed. A block that passes stays as it is, however it is laid out.
func (s *suite) reset(report *Report) (changed bool, err error) {
	edits := map[string][]edit{}
	var files []string
	for _, t := range s.tests {
		if t.block == nil || t.first == nil || t.disputed || t.Verdict != Failed && t.block.expected != "" {
			continue
		}
		if text := transcript(t.command, *t.first); text != t.block.expected {
			if edits[t.File] == nil {
				files = append(files, t.File)
			}
			edits[t.File] = append(edits[t.File], edit{t.block.line, strings.Count(t.block.expected, "\n"), text})
		}
	}
	for _, file := range files {
		if err := rewrite(file, s.outline.Add(file)[0].Text, edits[file]); err != nil {
			return false, fmt.Errorf("cannot reset %s: %w", file, err)
		}
		if !slices.Contains(report.Rewritten, file) {
			report.Rewritten = append(report.Rewritten, file)
		}
	}
	return len(files) > 0, nil
}

// transcript is the expected text that an outcome passes.
func transcript(c command, got outcome) string {
	switch {
	case len(got.errors) > 0:
		var rendered, box strings.Builder
		_ = diag.Render(&rendered, got.errors, diag.Style{}) // a Builder has no errors
		for line := range strings.Lines(strings.TrimSpace(rendered.String())) {
			box.WriteString(strings.TrimRight("│ "+line, " \n") + "\n")
		}
		return got.printed + "┌─[ERROR]─\n" + box.String() + "└─\n#return code 123#\n"
	case c.runs:
		return got.printed
	}
	return "┌─[RESULT]─\n│ Typechecking successful!\n└─\n"
}

// edit replaces some lines that follow a line, counted from 1.
type edit struct {
	after, lines int
	text         string
}

// rewrite makes edits, given in order, to a file whose text was read as known. All other bytes
// stay as they are, and the new lines take the file's encoding and line ends.
func rewrite(path, known string, edits []edit) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if text, err := textenc.Decode(data); err != nil || text != known {
		return errors.New("it changed while the tests ran")
	}
	for _, e := range []encoding.Encoding{
		unicode.UTF8, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		// The file's encoding is the one in which it has its fences, and that gives its bytes back.
		text, _ := e.NewDecoder().Bytes(data)
		if back, _ := e.NewEncoder().Bytes(text); !bytes.Contains(text, []byte(blockFence)) || !bytes.Equal(back, data) {
			continue
		}
		edited, err := e.NewEncoder().String(applyEdits(string(text), edits))
		if err != nil {
			return errors.New("its encoding, Windows-1252, lacks the characters of a result: save it as UTF-8")
		}
		return atomicfile.Write(path, []byte(edited))
	}
	return errors.New("its encoding is not known: save it as UTF-8")
}

func applyEdits(text string, edits []edit) string {
	lines := regexp.MustCompile(`[^\r\n]*(\r\n|\r|\n|$)`).FindAllStringSubmatch(text, -1)
	for _, e := range slices.Backward(edits) {
		end := lines[e.after-1][1]
		lines = slices.Replace(lines, e.after, e.after+e.lines, []string{strings.ReplaceAll(e.text, "\n", end)})
	}
	var edited strings.Builder
	for _, line := range lines {
		edited.WriteString(line[0])
	}
	return edited.String()
}
