package tests

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"catala/internal/textenc"
)

func TestRewriteKeepsEveryOtherByte(t *testing.T) {
	for name, c := range map[string]struct {
		encoding encoding.Encoding
		prose    string
		answer   string
		refused  bool
	}{
		"UTF-8, decomposed":    {unicode.UTF8BOM, "e\u0301", "│ é", false},
		"UTF-16 LE":            {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "é", "│ é", false},
		"UTF-16 BE, unmarked":  {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "é", "│ é", false},
		"Windows-1252":         {charmap.Windows1252, "é €", `{"é":1}`, false},
		"Windows-1252, in box": {charmap.Windows1252, "é €", "│ é", true},
	} {
		file := func(answer string) []byte {
			text := c.prose + "\n```catala-test-cli\r\n$ catala run\r\n" + answer + "```\rno final line end"
			data, err := c.encoding.NewEncoder().Bytes([]byte(text))
			if err != nil {
				t.Fatal(err)
			}
			return data
		}
		path, want := filepath.Join(t.TempDir(), "law.catala_en"), file("old\r\nlines\r\n")
		if err := os.WriteFile(path, want, 0o666); err != nil {
			t.Fatal(err)
		}
		known, _ := textenc.Decode(want)
		edits := []edit{{after: 3, lines: 2, text: c.answer + "\n"}}
		if rewrite(path, known+"changed", edits) == nil {
			t.Errorf("%s: rewrote a file that had changed", name)
		}
		if err := rewrite(path, known, edits); (err != nil) != c.refused {
			t.Errorf("%s: %v", name, err)
		}
		if !c.refused {
			want = file(c.answer + "\r\n")
		}
		if got, _ := os.ReadFile(path); !bytes.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}
