package excerpt

import "testing"

func TestOneLineDropsCommentsAndAttributes(t *testing.T) {
	for code, want := range map[string]string{
		"a # [b\n  + c # d":                     "a + c",
		`#[debug.print] a + b`:                  "a + b",
		`#[error.message = "a \"]\" # b"] c`:    "c",
		"a + #[key = [1; 2]]\n b #[never ended": "a + b",
	} {
		if got := OneLine(code); got != want {
			t.Errorf("%q: got %q, want %q", code, got, want)
		}
	}
}
