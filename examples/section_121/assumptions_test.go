package section121_test

import (
	"encoding/json"
	"math/rand/v2"
	"os"
	"testing"
	"time"

	"catala/frontend"
	"catala/interp"
	"catala/middle"
)

type object = map[string]any

// sales makes up inputs that meet the assumptions, with dates close enough to reach every rule.
type sales struct {
	*rand.Rand
	sold time.Time
}

func (s sales) daysBefore(days int) string { return s.sold.AddDate(0, 0, -days).Format(time.DateOnly) }

func (s sales) history() object {
	stretches := func() []object {
		list := make([]object, s.IntN(4))
		for i := range list {
			ended := s.IntN(1000)
			list[i] = object{"began": s.daysBefore(ended + s.IntN(2000)), "ended": s.daysBefore(ended)}
		}
		return list
	}
	return object{"owned": stretches(), "lived_in": stretches(), "earlier_exclusions": []string{s.daysBefore(s.IntN(4000))}}
}

func (s sales) input() object {
	filings := []any{
		"Single",
		object{"Joint": s.history()},
		object{"SurvivingSpouse": object{"date_of_death": s.daysBefore(s.IntN(1000)), "history": s.history()}},
	}
	return object{"sale_date": s.daysBefore(0), "gain": s.IntN(700_000), "seller": s.history(), "filing": filings[s.IntN(3)]}
}

func TestNoGapOrConflictWithinTheAssumptions(t *testing.T) {
	module, diags := frontend.NewSession(frontend.Config{FS: os.DirFS(".")}).Load("section_121.catala_en")
	if len(diags) > 0 {
		t.Fatal(diags)
	}
	program := middle.Compile(module.PublicScopes(), middle.Options{})
	machine, random := interp.New(program), rand.New(rand.NewPCG(1, 21))
	limits := map[json.Number]int{}
	last := time.Date(2100, 1, 1, 0, 0, 0, 0, time.UTC)
	for sold := time.Date(2008, 1, 1, 0, 0, 0, 0, time.UTC); sold.Before(last); sold = sold.AddDate(0, 0, 1) {
		input, err := json.Marshal(sales{random, sold}.input())
		if err != nil {
			t.Fatal(err)
		}
		answer := machine.Call(program.Entries[0], input)
		var output struct{ Limit json.Number }
		if err := json.Unmarshal(answer.Output, &output); err != nil {
			t.Fatalf("%s: %s", input, answer.Failure)
		}
		limits[output.Limit]++
	}
	if len(limits) != 3 || limits["0.00"] == 0 || limits["250000.00"] == 0 || limits["500000.00"] == 0 {
		t.Errorf("the limits met were %v", limits)
	}
}
