package rt

import (
	"testing"
	"time"

	"pgregory.net/rapid"
)

func TestDaysAgreeWithPackageTime(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		start := time.Date(rapid.IntRange(-9000, 9000).Draw(t, "year"), 1, rapid.IntRange(1, 366).Draw(t, "day"), 0, 0, 0, 0, time.UTC)
		days := rapid.IntRange(-3_000_000, 3_000_000).Draw(t, "days")
		a, err := DateOf(start)
		if err != nil {
			t.Fatal(err)
		}
		b := a.Add(Duration{Days: int64(days)}, nil)
		if want := start.AddDate(0, 0, days); !b.Time().Equal(want) || b.Sub(a).Days != int64(days) {
			t.Fatalf("%v + %d days = %v, %v later; want %v", a, days, b, b.Sub(a), want)
		}
		sameOrder(t, b, a, NewInt(int64(days)).Sign())
		if back, err := ParseDate(b.String()); back != b {
			t.Fatalf("%v reads back as %v, %v", b, back, err)
		}
	})
}

func TestDatesThatDoNotExist(t *testing.T) {
	for _, parts := range [][3]int{{2023, 2, 29}, {1900, 2, 29}, {2024, 13, 1}, {2024, 4, 31}, {2024, 1, 0}, {1_000_001, 1, 1}} {
		if date, err := NewDate(parts[0], time.Month(parts[1]), parts[2]); err == nil {
			t.Errorf("NewDate%v = %v", parts, date)
		}
	}
	if _, err := (Date{}).MarshalJSON(); err == nil || err.Error() != "InvalidInput: expected a date, found the zero Date" {
		t.Errorf("the zero Date marshals with %v", err)
	}
}

func TestDurationInWords(t *testing.T) {
	for duration, want := range map[Duration]string{{}: "0 days", {1, 0, -2}: "1 year, -2 days", {Months: 18}: "18 months"} {
		if duration.String() != want {
			t.Errorf("got %q, want %q", duration, want)
		}
	}
}
