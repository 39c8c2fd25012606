package symbolic

import (
	"encoding/json"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"catala/internal/testprog"
	"catala/interp"
	"catala/middle"
	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// randomInput keeps numbers small and close together, so that they often meet a guard's edge.
func randomInput(run *Run, random *rand.Rand) smt.Model {
	model := smt.Model{}
	for _, h := range habits(run.inputs...) {
		n := h.low + random.Int64N(min(h.high-h.low+1, 13))
		switch {
		case h.symbol.Sort() == smt.Bool:
			n %= 2
		case h.high == 31:
			n = []int64{1, 15, 28, 29, 30, 31}[n%6]
		case h.high == 2050:
			n += 65
		case h.high >= 100:
			n = n%8 - 2
		}
		for model[h.symbol] = big.NewRat(n, 1); h.symbol.Sort() == smt.Int && h.high != 31 && !model.Values().Admits(h.symbol); n-- {
			model[h.symbol] = big.NewRat(n-1, 1)
		}
	}
	for _, h := range habits(run.inputs...) {
		if !model.Values().Admits(h.symbol) {
			model[h.symbol] = big.NewRat(28, 1)
		}
	}
	return model
}

func TestRunsStopWhereTheInterpreterDoes(t *testing.T) {
	files, _ := filepath.Glob("../../testdata/*.catala_en")
	kinds := map[string]bool{}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		scopes := testprog.Load(t, map[string]string{"law.catala_en": string(text)}, "law.catala_en", false).Scopes
		program, compiled := NewProgram(scopes), middle.Compile(scopes, middle.Options{})
		machine, random := interp.New(compiled), rand.New(rand.NewPCG(1, 2))
		for i, scope := range scopes {
			run, err := program.Evaluate(scope, Mode{Length: 4})
			for n := 0; err == nil && n < 300; n++ {
				model := randomInput(run, random)
				var want struct{ Kind, Message string }
				_ = json.Unmarshal(machine.Call(compiled.Entries[i], run.JSON(model)).Failure, &want) // none is no failure
				got, _ := run.First(model, func(Failure) bool { return true })
				if got.Kind == ir.LimitExceeded {
					continue // a list past the bound
				}
				if kinds[got.Kind] = true; got.Kind != want.Kind || got.Site != nil && !slices.Contains([]string{"", want.Message}, got.Site.Message) {
					t.Fatalf("%s, %s on %s: got %+v, want %+v", file, scope.Name, run.JSON(model), got, want)
				}
			}
		}
	}
	for _, kind := range []string{"", ir.NoValue, ir.Conflict, ir.DivisionByZero, ir.AssertionFailed, ir.DateError, ir.ListEmpty} {
		if !kinds[kind] {
			t.Errorf("no input ended with %q", kind)
		}
	}
}
