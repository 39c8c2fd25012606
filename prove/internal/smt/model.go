package smt

import "math/big"

// Model gives values to symbols, each application of an unknown function being one. A symbol
// that it lacks is 0, or false.
type Model map[*Term]*big.Rat

// Values works out terms under a model, which must not change meanwhile.
type Values struct {
	model Model
	known map[*Term]*big.Rat
}

// Values starts working out terms under m.
func (m Model) Values() Values { return Values{m, map[*Term]*big.Rat{}} }

// Holds tells whether a boolean term is true.
func (v Values) Holds(t *Term) bool { return v.Of(t).Sign() != 0 }

// Of is the value of a term. A boolean is 0 or 1.
func (v Values) Of(t *Term) *big.Rat {
	if t.op == opConst {
		return t.value
	}
	value := v.known[t]
	if value == nil {
		value = v.work(t)
		v.known[t] = value
	}
	return value
}

// Work counts the terms worked out so far.
func (v Values) Work() int { return len(v.known) }

func (v Values) work(t *Term) *big.Rat {
	switch t.op {
	case opSymbol:
		if value := v.model[t]; value != nil {
			return value
		}
		return truth(false)
	case opNot:
		return truth(!v.Holds(t.args[0]))
	case opAnd:
		return truth(v.Holds(t.args[0]) && v.Holds(t.args[1]))
	case opOr:
		return truth(v.Holds(t.args[0]) || v.Holds(t.args[1]))
	case opIte:
		if v.Holds(t.args[0]) {
			return v.Of(t.args[1])
		}
		return v.Of(t.args[2])
	}
	return compute(t.op, v.Of(t.args[0]), v.Of(t.args[len(t.args)-1]))
}

// Admits tells whether a symbol's value meets its bounds and its fact.
func (v Values) Admits(symbol *Term) bool {
	n := v.Of(symbol).Num()
	return (symbol.low == nil || symbol.low.Cmp(n) <= 0) && (symbol.high == nil || n.Cmp(symbol.high) <= 0) &&
		(symbol.fact == nil || v.Holds(symbol.fact))
}

func truth(holds bool) *big.Rat {
	if holds {
		return new(big.Rat).SetInt64(1)
	}
	return new(big.Rat)
}

// compute is an operation on numbers. One of one operand ignores y.
func compute(o op, x, y *big.Rat) *big.Rat {
	result := new(big.Rat)
	switch o {
	case opEq:
		return truth(x.Cmp(y) == 0)
	case opLe:
		return truth(x.Cmp(y) <= 0)
	case opAdd:
		return result.Add(x, y)
	case opMul:
		return result.Mul(x, y)
	case opDiv:
		if y.Sign() == 0 {
			return result
		}
		return result.Quo(x, y)
	case opQuot:
		return result.SetInt(new(big.Int).Div(x.Num(), y.Num()))
	case opMod:
		return result.SetInt(new(big.Int).Mod(x.Num(), y.Num()))
	case opFloor:
		return result.SetInt(new(big.Int).Div(x.Num(), x.Denom()))
	case opToReal:
		return x
	}
	panic("smt: cannot compute " + o)
}
