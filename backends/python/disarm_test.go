package python

import "testing"

func TestDisarm(t *testing.T) {
	for text, want := range map[string]string{
		"coding: latin-1":          "coding : latin-1",
		"é TYPE: ignore, noqa=all": "é TYPE : ignore, noqa =all",
		"i\u017fort: skip":         "i\u017fort : skip", // a long s folds to s, and a Kelvin sign to k
		"fla\u212ae8: noqa":        "fla\u212ae8 : noqa",
		": law.catala_en:12":       ": law.catala_en:12",
	} {
		if got := disarm(text); got != want {
			t.Errorf("disarm(%q) = %q, want %q", text, got, want)
		}
	}
}
