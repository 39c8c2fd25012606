package handwritten

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"catala/internal/testenv"
)

// The yardstick is fair only if it does the example's work.
func TestGivesTheAmountsOfTheExample(t *testing.T) {
	example := filepath.Join(testenv.Root(), "examples", "family_benefits")
	lines, err := exec.Command(testenv.Python(t), filepath.Join(example, "generate.py"), "5000").Output()
	if err != nil {
		t.Fatal(err)
	}
	families, err := Read(lines)
	if err != nil {
		t.Fatal(err)
	}
	batch := exec.Command(testenv.Catala(t), "batch", filepath.Join(example, "family_benefits.catala_en"), "-s", "FamilyBenefits", "--input", "-")
	batch.Stdin = bytes.NewReader(lines)
	answers, err := batch.Output()
	if err != nil {
		t.Fatal(err)
	}
	decoder := json.NewDecoder(bytes.NewReader(answers))
	for i := range families {
		var want struct{ Total, Base, Taper digits }
		if err := decoder.Decode(&want); err != nil {
			t.Fatal(err)
		}
		if got, ok := Compute(&families[i]); !ok || got.Total != int64(want.Total) || got.Base != int64(want.Base) || got.Taper != int64(want.Taper) {
			t.Fatalf("family %d, %+v: got %+v, want %+v", i, families[i], got, want)
		}
	}
}

func TestPlus365(t *testing.T) {
	spell := func(day time.Time) Date { return Date(day.Year()*10000 + int(day.Month())*100 + day.Day()) }
	for day := time.Date(2019, 1, 1, 0, 0, 0, 0, time.UTC); day.Year() < 2022; day = day.AddDate(0, 0, 1) {
		if got, want := plus365(spell(day)), spell(day.AddDate(0, 0, 365)); got != want {
			t.Errorf("%d: got %d, want %d", spell(day), got, want)
		}
	}
}
