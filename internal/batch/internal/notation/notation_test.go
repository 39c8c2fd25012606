package notation

import (
	"strings"
	"testing"
)

// agrees compares a reading with what is wanted: a value, or "!" and some words of an error.
func agrees(got string, err error, want string) bool {
	if words, refused := strings.CutPrefix(want, "!"); refused {
		return err != nil && strings.Contains(err.Error(), words)
	}
	return err == nil && got == want
}

func TestNumbers(t *testing.T) {
	for mark, cases := range map[byte]map[string]string{
		0: {
			"12": "12", "-0.125": "-0.125", "1234.567": "1234.567", "1,5": "1.5", ",5": "0.5", "+3": "3", "−3": "-3", "3-": "-3",
			"1\u202F234,56 €": "1234.56", "1.234,56": "1234.56", "1,234.56": "1234.56", "1'234.50 CHF": "1234.50", "1.234.567": "1234567",
			"12,34,567": "1234567", "$1,234": "1234", "($5)": "-5", "-$5": "-5", "$ -": "0", "12,5 %": "12.5e-2", "1,5E+03": "1.5e3",
			"1,234": "!--decimal-mark", "1.234": "!--decimal-mark", "1,234 €": "!--decimal-mark", "1.23457E+11": "!lost digits",
			"12 34": "!unreadable", "1,23,4": "!unreadable", "5k": "!unreadable", "50¢": "!unreadable", "--5": "!unreadable", "-": "!unreadable",
			"#REF!": "!unreadable", "1.2.3": "!unreadable",
		},
		'.': {"1,234": "1234", "1.234": "1.234", "1,5": "!does not agree"},
		',': {"1,234": "1.234", "1.234": "1234", "1.5": "!does not agree"},
	} {
		for text, want := range cases {
			if got, err := (Notation{DecimalMark: mark}).Number(text, false); !agrees(got.Text, err, want) {
				t.Errorf("%q with the mark %q gives %q, %v; want %s", text, mark, got.Text, err, want)
			}
		}
	}
}

func TestDates(t *testing.T) {
	for notation, cases := range map[Notation]map[string]string{
		{}: {
			"2026-02-01": "2026-02-01", "2026/2/1": "2026-02-01", "20260201": "2026-02-01", "13/02/2026": "2026-02-13", "2/13/2026": "2026-02-13",
			"2.2.2026": "2026-02-02", "1er février 2026": "2026-02-01", "Sunday, Feb 1st, 2026": "2026-02-01", "1-Feb-2026": "2026-02-01",
			"2026-02-01T00:00:00Z": "2026-02-01", "2/13/2026 12:00:00 AM": "2026-02-13",
			"01/02/2026": "!--date-order", "01/02/26": "!--first-year", "2026-02-01 23:00": "!time of day", "2/13/2026 12:00 PM": "!time of day",
			"46053": "!count of days", "1 jui 2026": "!unreadable", "2026": "!unreadable", "13/13/2026": "!not a date that exists",
		},
		{DateOrder: "mdy"}:                  {"01/02/2026": "2026-01-02", "2026-02-01": "2026-02-01", "13/02/2026": "!--date-order"},
		{DateOrder: "dmy", FirstYear: 1950}: {"01/02/50": "1950-02-01", "01/02/49": "2049-02-01"},
		{DateOrder: "ymd", FirstYear: 2000}: {"26/02/01": "2026-02-01"},
	} {
		for text, want := range cases {
			if got, err := notation.Date(text); !agrees(got, err, want) {
				t.Errorf("%q with %+v gives %q, %v; want %s", text, notation, got, err, want)
			}
		}
	}
}

func TestDurations(t *testing.T) {
	for text, want := range map[string][3]int64{"P1Y2M3D": {1, 2, 3}, "-P2W": {0, 0, -14}, "P1Y-2D": {1, 0, -2}, "3 ans et 10 jours": {3, 0, 10}} {
		if got, ok := Duration(text); !ok || got != want {
			t.Errorf("%q gives %v, %v", text, got, ok)
		}
	}
	for _, text := range []string{"30", "P", "PT5M", "1.5 years", "months"} {
		if got, ok := Duration(text); ok {
			t.Errorf("%q gives %v", text, got)
		}
	}
}
