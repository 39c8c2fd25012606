package symbolic

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	sl "catala/frontend/scopelang"
	"catala/internal/testenv"
	"catala/interp"
	"catala/middle"
	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// trial is an entry, run on short lists and on lists of any length.
type trial struct {
	*testing.T
	solver      smt.Solver
	program     *Program
	scope       *sl.Scope
	short, open *Run
}

// try runs a scope on random inputs, and counts how they end. A run on short lists must do just
// what the interpreter does. The runs that proofs use must allow it too, or something would be
// Proved that can fail.
func try(t *testing.T, scope *sl.Scope, inputs int, ends map[string]int) {
	solver := smt.Solver{Path: testenv.Tool(t, "z3"), Limit: time.Second}
	tr := trial{T: t, solver: solver, program: NewProgram([]*sl.Scope{scope}), scope: scope}
	tr.short, tr.open = tr.evaluate(scope, Mode{Length: 4}), tr.evaluate(scope, Mode{Open: true})
	compiled := middle.Compile([]*sl.Scope{scope}, middle.Options{})
	machine, random := interp.New(compiled), rand.New(rand.NewPCG(1, 2))
	asked := map[*ir.Site]int{}
	for range inputs {
		model := randomInput(tr.short, random)
		failure, failed := tr.short.First(model, func(Failure) bool { return true })
		if failure.Kind == ir.LimitExceeded {
			continue // a list past the bound
		}
		ends[failure.Kind]++
		tr.agrees(model, failure, machine.Call(compiled.Entries[0], tr.short.JSON(model)))
		switch {
		case !failed && asked[nil] <= inputs/50:
			tr.allowsOutput(model, random.Int64N(3))
		case asked[failure.Site] == 0 && slices.Contains([]string{ir.NoValue, ir.Conflict, ir.DivisionByZero}, failure.Kind):
			tr.allowsFault(model, failure)
		}
		asked[failure.Site]++
	}
}

func (tr trial) evaluate(scope *sl.Scope, mode Mode) *Run {
	run, err := tr.program.Evaluate(scope, mode)
	if err != nil {
		tr.Skip(err)
	}
	return run
}

func (tr trial) agrees(model smt.Model, got Failure, answer interp.Answer) {
	var want struct{ Kind, Message string }
	_ = json.Unmarshal(answer.Failure, &want) // none is no failure
	if got.Kind != want.Kind || got.Site != nil && !slices.Contains([]string{"", want.Message}, got.Site.Message) {
		tr.Fatalf("on %s: got %+v, want %+v", tr.short.JSON(model), got, want)
	}
	if result := tr.program.Scopes[tr.scope].Result; got.Kind == "" && hasJSON(result) {
		plain := strings.NewReplacer(`"Absent"`, "{}").Replace
		output := writer{model.Values()}.value(result, tr.short.output)
		if plain(output) != plain(string(answer.Output)) {
			tr.Fatalf("on %s: got %s, want %s", tr.short.JSON(model), output, answer.Output)
		}
	}
}

// allowsOutput holds wherever the index of a loop stands, since a proof may put it anywhere.
func (tr trial) allowsOutput(model smt.Model, index int64) {
	o := tr.open
	stops := o.Formula(Question{Wanted: func(f Failure) bool { return f.real }})
	tr.allows("the output", model, o.And(tr.given(model), o.Eq(o.Natural("index 0"), o.Int(index)), o.Not(stops),
		tr.same(model.Values(), o.output, tr.short.output)))
}

func (tr trial) allowsFault(model smt.Model, fault Failure) {
	q := Question{Wanted: func(f Failure) bool { return f.Site == fault.Site && f.Kind == fault.Kind && f.Owner == fault.Owner }}
	for _, scope := range tr.program.Reach(tr.scope) {
		if slices.ContainsFunc(tr.program.Subjects(scope), func(s Subject) bool { return s.Owner == fault.Owner }) {
			tr.allows("apart, the "+fault.Kind, model, tr.evaluate(scope, Mode{Apart: true, Open: true}).Formula(q))
		}
	}
	q.Avoided = func(int) bool { return true }
	tr.allows("the "+fault.Kind, model, tr.open.And(tr.given(model), tr.open.Formula(q)))
}

func (tr trial) allows(what string, model smt.Model, formula *smt.Term) {
	if status, _, err := tr.solver.Check(tr.Context(), formula); err != nil || status == smt.Unsatisfiable {
		tr.Fatalf("%s of %s is ruled out (%v)", what, tr.short.JSON(model), err)
	}
}

// given holds if the open run has the input that the model gives to the short one.
func (tr trial) given(model smt.Model) *smt.Term {
	all := tr.open.True
	for i, in := range tr.short.inputs {
		all = tr.open.And(all, tr.same(model.Values(), tr.open.inputs[i].value, in.value))
	}
	return all
}

func (tr trial) same(values smt.Values, open, short value) *smt.Term {
	o := tr.open
	each := func(open, short []value) *smt.Term {
		all := o.True
		for i := range short {
			all = o.And(all, tr.same(values, open[i], short[i]))
		}
		return all
	}
	if open == nil {
		return o.False
	}
	switch s := short.(type) {
	case *smt.Term:
		return o.Eq(open.(*smt.Term), o.Const(s.Sort(), values.Of(s)))
	case *function:
		return o.True
	case record:
		return each(open.(record), s)
	case date:
		d := open.(date)
		return each([]value{d.year, d.month, d.day}, []value{s.year, s.month, s.day})
	case duration:
		d := open.(duration)
		return each([]value{d.years, d.months, d.days}, []value{s.years, s.months, s.days})
	case variant:
		v, c := open.(variant), writer{values}.small(s.tag)
		return each([]value{v.tag, v.contents[c]}, []value{s.tag, s.contents[c]})
	}
	l, s := open.(*list), short.(*list)
	all := tr.same(values, l.length, s.length)
	for i, slot := range s.slots[:writer{values}.small(s.length)] {
		e := element{nil, o.True}
		if l.isOpen() {
			e = l.at(o.Int(int64(i)))
		} else if i < len(l.slots) {
			e.value = l.slots[i]
		}
		all = o.And(all, e.known, tr.same(values, e.value, slot))
	}
	return all
}
