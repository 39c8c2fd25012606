package symbolic

import (
	"maps"
	"math/big"
	"slices"

	sl "catala/frontend/scopelang"
	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// input is a value that the run leaves free: an input or a context variable of the scope and, in
// a run apart, any other variable or the argument of a function.
type input struct {
	ir.Member
	value value
}

func hasJSON(t *ir.Type) bool {
	return !t.Holds(ir.Function) && !t.Holds(ir.Location) && !t.Holds(ir.External)
}

// free is a new unknown, which a model shows under the given name.
func (m *machine) free(name string, t *ir.Type) value {
	v := m.unknown(t, m.newName())
	if hasJSON(t) {
		m.inputs = append(m.inputs, input{ir.Member{Name: name, Type: t}, v})
	}
	return v
}

// give binds the parameters of a scope to unknowns.
func (m *machine) give(scope *sl.Scope, params []*ir.Var) (in *env, err error) {
	given := slices.DeleteFunc(slices.Clone(scope.Vars), func(v *sl.Variable) bool { return !v.IsGiven() })
	for i, param := range params {
		t, isContext := param.T, given[i].Role == sl.Context
		var v value
		switch {
		case hasJSON(t):
			v = m.free(given[i].Name, t)
			m.inputs[len(m.inputs)-1].Context = isContext
		case !m.mode.replayable():
			v = m.free(given[i].Name, t)
		case isContext:
			v, m.Gap = m.option(nil, m.False), "an input in JSON cannot override `"+given[i].Name+"`"
		default:
			return nil, ErrNoJSON
		}
		in = in.with(param, v)
	}
	return in, nil
}

// habit is what a reader expects of one unknown of the input.
type habit struct {
	symbol    *smt.Term
	plain     []int64 // the simplest values, best first
	low, high int64
}

// habits lists the unknowns of the input, those that give it its shape first.
func habits(inputs ...input) []habit {
	var shape, rest []habit
	var visit func(*ir.Type, value)
	visit = func(t *ir.Type, v value) {
		switch v := v.(type) {
		case *smt.Term:
			h := habit{v, []int64{0, 1}, 0, 100}
			if t == ir.MoneyType {
				h = habit{v, []int64{0, 100_00, 1_000_00, 10_000_00, 100_000_00}, 0, 1_000_000_00}
			}
			rest = append(rest, h)
		case date:
			years := habit{v.year, []int64{2020, 2025, 2015, 2010, 2030, 2000}, 1950, 2050}
			rest = append(rest, habit{v.day, []int64{1}, 1, 31}, habit{v.month, []int64{1}, 1, 12}, years)
		case duration:
			rest = append(rest, habit{v.years, []int64{0}, 0, 100}, habit{v.months, []int64{0}, 0, 120}, habit{v.days, []int64{0, 1}, 0, 3660})
		case record:
			for i, member := range t.Members {
				visit(member.Type, v[i])
			}
		case variant:
			shape = append(shape, habit{v.tag, []int64{0}, 0, int64(len(t.Members))})
			visit(t, record(v.contents))
		case *list:
			shape = append(shape, habit{v.length, []int64{0, 1, 2}, 0, int64(len(v.slots))})
			for _, slot := range v.slots {
				visit(t.Elem, slot)
			}
		}
	}
	for _, in := range inputs {
		visit(in.Type, in.value)
	}
	return append(shape, rest...)
}

// habitsIn keeps the habits of the unknowns on which a formula depends.
func (r *Run) habitsIn(formula *smt.Term) []habit {
	used := smt.Symbols(formula)
	return slices.DeleteFunc(habits(r.inputs...), func(h habit) bool { return !used[h.symbol] })
}

// Ordinary narrows a formula to inputs that a person might give: dates of our time, amounts
// and numbers that are neither negative nor huge.
func (r *Run) Ordinary(formula *smt.Term) *smt.Term {
	for _, h := range r.habitsIn(formula) {
		if sort := h.symbol.Sort(); sort != smt.Bool {
			low, high := r.Const(sort, big.NewRat(h.low, 1)), r.Const(sort, big.NewRat(h.high, 1))
			formula = r.And(formula, r.Le(low, h.symbol), r.Le(h.symbol, high))
		}
	}
	return formula
}

// maxSimplifying bounds the terms that are worked out to simplify one model.
const maxSimplifying = 1_000_000

// Simplest completes a model of a formula into a whole input, with plain values wherever the
// formula still holds with them.
func (r *Run) Simplest(formula *smt.Term, found smt.Model) smt.Model {
	model := smt.Model{}
	for _, h := range habits(r.inputs...) {
		model[h.symbol] = big.NewRat(h.plain[0], 1)
	}
	maps.Copy(model, found)
	if smt.AppliesFunction(formula) {
		return model // other arguments would need other results
	}
	used, work := r.habitsIn(formula), 0
	holds := func() bool {
		values := model.Values()
		ok := values.Holds(formula) && !slices.ContainsFunc(used, func(h habit) bool { return !values.Admits(h.symbol) })
		work += values.Work()
		return ok
	}
	for _, h := range used {
		kept := model[h.symbol]
		for _, n := range h.plain {
			plain := big.NewRat(n, 1)
			if work > maxSimplifying || plain.Cmp(kept) == 0 {
				break
			}
			if model[h.symbol] = plain; holds() {
				break
			}
			model[h.symbol] = kept
		}
	}
	return model
}
