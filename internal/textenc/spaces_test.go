package textenc

import (
	"strings"
	"testing"
)

func TestPlainSpaces(t *testing.T) {
	noBreak := strings.NewReplacer("~", "\u00a0", "^", "\u202f").Replace
	for text, want := range map[string]string{
		`{"a~b"^:~"\"~", "\\"~: 1}`: `{"a~b" : "\"~", "\\" : 1}`,
		"# l'an~\nname~= 'a\\'~":    "# l'an~\nname = 'a\\' ",
	} {
		if got := PlainSpaces(noBreak(text)); got != noBreak(want) {
			t.Errorf("%s gives %q", text, got)
		}
	}
}
