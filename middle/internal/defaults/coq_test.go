package defaults_test

import (
	_ "embed"
	"encoding/json"
	"flag"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"catala/internal/testcoq"
	"catala/interp"
	"catala/middle/internal/closures"
	"catala/middle/internal/defaults"
	"catala/middle/internal/link"
	"catala/middle/internal/optimise"
	"catala/middle/internal/statements"
	"catala/middle/internal/term"
	"catala/middle/internal/verify"
	"catala/middle/ir"
)

var terms = flag.Int("terms", 300, "how many generated terms Coq and Go are compared on")

//go:embed testdata/preamble.v
var preamble string

// answer is what Coq makes of a term: its translation, and its outcome before translation.
type answer struct{ translation, outcome string }

// askCoq gives an answer for each seed. Coq first checks that the term is well typed, which is
// what the theorems ask of it.
func askCoq(t *testing.T, library testcoq.Library) []answer {
	var script strings.Builder
	script.WriteString(preamble)
	for seed := range *terms {
		e, _ := generate(seed)
		fmt.Fprintf(&script, `
			Definition seed%[1]d := %[2]s.
			Goal typed DefaultCalculus [] Total seed%[1]d %[3]s. well_typed. Qed.
			Eval lazy in total seed%[1]d.
			Eval lazy in run 100 [] seed%[1]d.`, seed, gallina(e), gallinaType(e.Type()))
	}
	output, err := library.Run(script.String())
	if err != nil {
		t.Fatal(err)
	}
	var answers []answer
	for _, match := range regexp.MustCompile(`=([^:]*): expr\s*=([^:]*): outcome`).FindAllStringSubmatch(output, -1) {
		answers = append(answers, answer{words(match[1]), words(match[2])})
	}
	if len(answers) != *terms {
		t.Fatalf("Coq gave %d answers for %d terms:\n%.1000s", len(answers), *terms, output)
	}
	return answers
}

// program is one scope, whose output is e.
func program(e ir.Expr) *ir.Program {
	output := &ir.Type{Kind: ir.Struct, Name: "Output", Members: []ir.Member{{Name: "result", Type: e.Type()}}}
	f := &ir.Func{Name: "Scope", Result: output, Body: term.Make(output, e), CanFail: true}
	p := &ir.Program{Entries: []*ir.Entry{{Name: f.Name, Input: &ir.Type{Kind: ir.Struct, Name: "Input"}, Output: output, Func: f}}}
	link.Program(p, nil)
	return p
}

// interpret takes a translated term through the passes that follow, and runs it.
func interpret(t *testing.T, e ir.Expr, optimised bool) string {
	p := program(e)
	if optimised {
		optimise.Program(p, false)
	}
	for _, pass := range []func(*ir.Func){closures.Convert, statements.Flatten} {
		for _, f := range term.Reachable(p.Entries) {
			pass(f)
		}
	}
	link.Program(p, nil)
	ran := interp.New(p).Call(p.Entries[0], []byte("{}"))
	var fields struct {
		Result        any
		Kind, Message string
	}
	if err := json.Unmarshal(slices.Concat(ran.Output, ran.Failure), &fields); err != nil {
		t.Fatal(err)
	}
	if ran.Failure != nil {
		return words(node("Failed", gallinaFailure(fields.Kind, fields.Message)))
	}
	return words(node("Value", gallinaValue(fields.Result, e.Type())))
}

func translated(seed int) ir.Expr { return defaults.Translate(generate(seed)) }

func TestAgainstCoq(t *testing.T) {
	library := testcoq.Build(t, "IR/Semantics.v", "IR/Translation.v")
	answers := askCoq(t, library)

	t.Run("translations", func(t *testing.T) {
		for seed, want := range answers {
			source, _ := generate(seed)
			if err := verify.Program(program(source), verify.DefaultCalculus); err != nil {
				t.Fatalf("seed %d is ill typed: %v", seed, err)
			}
			e := translated(seed)
			if got := words(gallina(e)); got != want.translation {
				t.Fatalf("seed %d: %s\nGo:  %s\nCoq: %s", seed, gallina(source), got, want.translation)
			}
			// Coq's nodes carry no type, so those that Go writes are checked here.
			if err := verify.Program(program(e), verify.Lambda); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
		}
	})

	t.Run("outcomes", func(t *testing.T) {
		for seed, want := range answers {
			for _, optimised := range []bool{false, true} {
				if got := interpret(t, translated(seed), optimised); got != want.outcome {
					source, _ := generate(seed)
					t.Errorf("seed %d, optimised %v: %s\nGo:  %s\nCoq: %s", seed, optimised, gallina(source), got, want.outcome)
				}
			}
		}
	})

	t.Run("every kind of outcome is met", func(t *testing.T) {
		for _, kind := range []string{"Value VInt", "Value VAbsent", "Value VPresent VAbsent", "Failed Conflict", "Failed NoValue", "Failed OtherFailure"} {
			if !slices.ContainsFunc(answers, func(a answer) bool { return strings.HasPrefix(a.outcome, kind) }) {
				t.Errorf("no term gives %s", kind)
			}
		}
	})

	for _, fault := range faults {
		t.Run("sees "+fault.name, func(t *testing.T) {
			faulty := func(seed int) ir.Expr {
				e := translated(seed)
				ir.Walk(e, fault.spoil)
				return e
			}
			var translations, outcomes int
			for seed, want := range answers {
				if words(gallina(faulty(seed))) != want.translation {
					translations++
				}
				if interpret(t, faulty(seed), false) != want.outcome {
					outcomes++
				}
			}
			t.Logf("%d translations and %d outcomes differ", translations, outcomes)
			if translations == 0 || fault.changesOutcomes != (outcomes > 0) {
				t.Fail()
			}
		})
	}

	// Such a term is outside the theorems, and the pass would leave its Empty in.
	t.Run("both refuse emptiness in a branch", func(t *testing.T) {
		branch := term.If(term.Bool(true), &ir.Empty{Typed: term.As(ir.UnitType)}, term.Unit())
		e := &ir.Require{Typed: branch.Typed, Of: branch, Site: &ir.Site{Kind: ir.NoValue, Message: "1"}}
		if err := verify.Program(program(e), verify.DefaultCalculus); err == nil || !strings.Contains(err.Error(), "nothing catches") {
			t.Errorf("the verifier says %v", err)
		}
		if _, err := library.Run(fmt.Sprintf("%sGoal typed DefaultCalculus [] Total %s TUnit. Fail well_typed. Abort.", preamble, gallina(e))); err != nil {
			t.Error(err)
		}
	})
}

// faults are mistakes that the pass could make, put into its output to show that they are seen.
var faults = []struct {
	name            string
	changesOutcomes bool
	spoil           func(ir.Expr)
}{
	{"a lost exception", true, inNested(func(c *ir.Choose) { c.Candidates = c.Candidates[:1] })},
	{"exceptions out of order", true, inNested(func(c *ir.Choose) { slices.Reverse(c.Candidates) })},
	{"a base case among the exceptions", true, inNested(func(c *ir.Choose) {
		c.Candidates, c.Else = append(c.Candidates, c.Else), term.Absent(c.T)
	})},
	{"a conflict in the wrong place", true, inNested(func(c *ir.Choose) { c.Site = &ir.Site{Kind: ir.Conflict, Message: "0"} })},
	{"a justification reversed", true, inNested(func(c *ir.Choose) {
		base := c.Else.(*ir.If)
		base.Then, base.Else = base.Else, base.Then
	})},
	{"a definition that is not cited", false, func(e ir.Expr) {
		if inject, ok := e.(*ir.Inject); ok {
			inject.Definition = nil
		}
	}},
}

func inNested(spoil func(*ir.Choose)) func(ir.Expr) {
	return func(e ir.Expr) {
		if choose, ok := e.(*ir.Choose); ok && choose.Nested {
			spoil(choose)
		}
	}
}
