package textenc

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// readBothWays checks that a stream, however it is cut, gives what Decode gives.
func readBothWays(t *testing.T, data string) (string, error) {
	t.Helper()
	text, err := Decode([]byte(data))
	for _, source := range []io.Reader{strings.NewReader(data), iotest.OneByteReader(strings.NewReader(data))} {
		streamed, streamErr := io.ReadAll(NewReader(source))
		if string(streamed) != text || (err == nil) != (streamErr == nil) {
			t.Errorf("%.40q: the stream gives %.40q, %v, and Decode %.40q, %v", data, streamed, streamErr, text, err)
		}
	}
	return text, err
}

func TestEncodings(t *testing.T) {
	const latin = "plain\n« été\u00a0» : 1 234 € l’an\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8":               unicode.UTF8,
		"UTF-8 with a mark":   unicode.UTF8BOM,
		"Windows-1252":        charmap.Windows1252,
		"UTF-16LE":            unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":            unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-16LE and a mark": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE and a mark": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-32LE and a mark": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"UTF-32BE and a mark": utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		want := strings.Repeat(latin, 1700) // longer than any buffer
		saved := want
		if e != charmap.Windows1252 {
			want += "żółć 𝔸"
			saved = norm.NFD.String(want)
		}
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			data, err := e.NewEncoder().String(strings.ReplaceAll(saved, "\n", lineEnd))
			if err != nil {
				t.Fatal(err)
			}
			if got, err := readBothWays(t, data); got != want || err != nil {
				t.Errorf("%s with %q: got %.60q, %v", name, lineEnd, got, err)
			}
		}
	}
}

func TestShortTexts(t *testing.T) {
	for data, want := range map[string]string{
		"": "", "a": "a", "\xEF\xBB\xBF": "", "\xFF\xFE": "", "1\x00": "1", "\xE9": "é", "\r\r\n\n": "\n\n\n",
		"eight bye\u0301 and more": "eight byé and more",
	} {
		if got, err := readBothWays(t, data); got != want || err != nil {
			t.Errorf("%q: got %q, %v", data, got, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for data, want := range map[string]string{
		"été\r\n\r\nann\xE9e":      "line 3: the byte 0xE9 is not UTF-8, although line 1 is",
		"a\nann\xE9e\nété":         "line 3: 'é' is written in UTF-8, although line 2 is not",
		"\xEF\xBB\xBF\xE9t\xE9":    "line 1: the byte 0xE9 is not UTF-8",
		"a\x81":                    "line 1: the byte 0x81 is neither UTF-8 nor Windows-1252",
		"%PDF-1.7\nsome bytes\x00": "line 2: this is not a text file",
		"\xFF\xFEa\x00\n\x00b":     "line 2: the file ends in the middle of a character",
		"\xFF\xFE\x00\xD8a\x00":    "line 1: a character is damaged",
	} {
		_, err := readBothWays(t, data)
		if fault := (*Error)(nil); !errors.As(err, &fault) || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", data, err, want)
		}
	}
}

func TestReaderHandsOverALineWithoutWaiting(t *testing.T) {
	waited := errors.New("read past the line")
	source := io.MultiReader(strings.NewReader("{\"a\": \"e\u0301\"}\r\n"), iotest.ErrReader(waited))
	lines := bufio.NewReader(NewReader(source))
	if line, err := lines.ReadString('\n'); line != "{\"a\": \"é\"}\n" || err != nil {
		t.Errorf("got %q, %v", line, err)
	}
	if _, err := lines.ReadString('\n'); !errors.Is(err, waited) {
		t.Errorf("the source's error became %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"e\u0301\r\n", "\xFF\xFEa\x00", "ann\xE9e", "long enough: \u1100\u1161\u212B"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, err := Decode(data); err == nil && (strings.ContainsAny(text, "\r\x00") || text != norm.NFC.String(text)) {
			t.Fatalf("%q is not in the one form", text)
		}
	})
}

func TestIsLatinAgreesWithUTF8OnEveryPairAtEveryPlace(t *testing.T) {
	for _, at := range []int{0, 3, 7, 15, 16, 17} {
		for pair := range 1 << 16 {
			text := bytes.Repeat([]byte("a"), 19)
			text[at], text[at+1] = byte(pair>>8), byte(pair)
			highest := slices.Max(bytes.Runes(text))
			if ok, accented := isLatin(text); ok != (highest < 0x300) || ok && accented != (highest >= 0x80) {
				t.Fatalf("%q: %v, %v", text, ok, accented)
			}
		}
	}
}

func TestReaderAgreesWithDecodeWhenLongTextChangesKind(t *testing.T) {
	plain, accented := strings.Repeat("plain line\n", 9000), strings.Repeat("déjà vu\n", 9000)
	for _, text := range []string{
		plain + accented + "e\u0301 5 €\r\n" + accented + "no end",
		plain + accented + plain + "caf\xE9\n",
		plain + strings.Repeat("\x80\xE9\r\n", 30000) + plain + "é\n",
		accented + strings.Repeat("é", 70000) + "\r" + plain + "\x00",
	} {
		want, wantErr := Decode([]byte(text))
		got, err := io.ReadAll(NewReader(strings.NewReader(text)))
		if string(got) != want || fmt.Sprint(err) != fmt.Sprint(wantErr) {
			t.Errorf("got %d bytes and %v, want %d and %v", len(got), err, len(want), wantErr)
		}
	}
}
