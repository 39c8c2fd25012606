package symbolic

import (
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	sl "catala/frontend/scopelang"
	"catala/internal/soak/generate"
	"catala/internal/testenv"
	"catala/internal/testprog"
	"catala/middle/ir"
	"catala/prove/internal/smt"
)

var programs = flag.Uint64("programs", 150, "how many generated programs to try")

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

func scopesOf(t *testing.T, text string) []*sl.Scope {
	return testprog.Load(t, map[string]string{"law.catala_en": text}, "law.catala_en", false).Scopes
}

func wantEnds(t *testing.T, ends map[string]int, kinds ...string) {
	for _, kind := range append(kinds, "", ir.NoValue, ir.Conflict, ir.DivisionByZero) {
		if ends[kind] == 0 {
			t.Errorf("no input ended with %q", kind)
		}
	}
}

func TestWrittenProgramsRunAsInTheInterpreter(t *testing.T) {
	testenv.Need(t, "z3")
	files, _ := filepath.Glob("../../testdata/*.catala_en")
	ends := map[string]int{}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, scope := range scopesOf(t, string(text)) {
			t.Run(scope.Name, func(t *testing.T) { try(t, scope, 300, ends) })
		}
	}
	wantEnds(t, ends, ir.AssertionFailed, ir.DateError, ir.ListEmpty)
}

func TestGeneratedProgramsRunAsInTheInterpreter(t *testing.T) {
	testenv.Need(t, "z3")
	ends := map[string]int{}
	for seed := range *programs {
		generated := generate.New(seed)
		scopes := scopesOf(t, generate.Source(generated))
		entry := scopes[slices.IndexFunc(scopes, func(s *sl.Scope) bool { return s.Name == generated.Entry() })]
		if !t.Run(fmt.Sprint(seed), func(t *testing.T) { try(t, entry, 20, ends) }) {
			t.Log(generated.Code())
		}
	}
	wantEnds(t, ends)
}
