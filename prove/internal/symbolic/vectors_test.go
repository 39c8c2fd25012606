package symbolic

import (
	"bytes"
	"encoding/json"
	"math/big"
	"os"
	"strings"
	"testing"
	"time"

	"catala/internal/testenv"
	"catala/middle/ir"
	"catala/prove/internal/smt"
	rt "catala/runtimes/go"
)

type vector struct {
	Op, Want, Fails string
	Types           []string
	Args            []json.RawMessage
	line            []byte
}

var scalars = map[string]*ir.Type{
	"boolean": ir.BoolType, "integer": ir.IntegerType, "decimal": ir.DecimalType,
	"money": ir.MoneyType, "date": ir.DateType, "duration": ir.DurationType,
}

func (m *machine) constant(t *testing.T, typ *ir.Type, text []byte) value {
	lit := &ir.Lit{Typed: ir.Typed{T: typ}}
	number, _ := new(big.Rat).SetString(strings.Trim(string(text), `"`))
	var err error
	switch typ.Kind {
	case ir.Bool:
		lit.Bool = string(text) == "true"
	case ir.Integer, ir.Decimal:
		lit.Int, lit.Rat = number.Num(), number
	case ir.Money:
		lit.Int = number.Mul(number, big.NewRat(100, 1)).Num()
	case ir.Date:
		var d rt.Date
		err = json.Unmarshal(text, &d)
		lit.Date = d.Packed()
	default:
		var d rt.Duration
		err = json.Unmarshal(text, &d)
		lit.Duration = [3]int64{d.Years, d.Months, d.Days}
	}
	if err != nil {
		t.Fatal(err)
	}
	return m.literal(lit)
}

// wrong holds if an operation does not do as a vector says. The operands that unknown picks are
// symbols, which the model gives their values.
func (m *machine) wrong(t *testing.T, v vector, unknown func(int) bool, model smt.Model) *smt.Term {
	args := make([]value, len(v.Args))
	for i, name := range v.Types {
		if args[i] = m.constant(t, scalars[name], v.Args[i]); unknown(i) {
			known := m.outline(args[i]).terms
			args[i] = m.unknown(scalars[name], m.newName())
			for j, symbol := range m.outline(args[i]).terms {
				model[symbol] = model.Values().Of(known[j])
			}
		}
	}
	m.Failures = nil
	op, _ := ir.OpNamed(v.Op)
	prim, in := &ir.Prim{Op: op, Site: &ir.Site{}}, (*env)(nil)
	for i, name := range v.Types {
		operand := &ir.Var{Typed: ir.Typed{T: scalars[name]}}
		prim.Args, in = append(prim.Args, operand), in.with(operand, args[i])
	}
	got := m.eval(prim, in)
	right := m.Not(m.Formula(Question{Wanted: func(Failure) bool { return true }}))
	if v.Fails != "" {
		return m.Not(m.Formula(Question{Wanted: func(f Failure) bool { return f.Kind == v.Fails }, Avoided: func(int) bool { return true }}))
	}
	typ := scalars[v.Types[0]]
	switch got := got.(type) {
	case date:
		typ = ir.DateType
	case duration:
		typ = ir.DurationType
	case *smt.Term:
		switch isMoney := op == ir.OpToMoney || typ == ir.MoneyType && op != ir.OpCompare && op != ir.OpToInteger; {
		case got.Sort() == smt.Bool:
			typ = ir.BoolType
		case got.Sort() == smt.Real:
			typ = ir.DecimalType
		case isMoney:
			typ = ir.MoneyType
		default:
			typ = ir.IntegerType
		}
	}
	want := m.constant(t, typ, []byte(v.Want))
	for i, term := range m.outline(got).terms {
		right = m.And(right, m.Eq(term, m.outline(want).terms[i]))
	}
	if d, ok := got.(date); ok {
		right = m.And(right, m.sameDay(d, want.(date)))
	}
	return m.Not(right)
}

// An operation is encoded otherwise when an operand is a constant, so each is tried both ways.
func TestOperationsPassTheVectors(t *testing.T) {
	solver := smt.Solver{Path: testenv.Tool(t, "z3"), Limit: 5 * time.Minute}
	data, err := os.ReadFile("../../../runtimes/vectors.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	byOp := map[string][]vector{}
	for line := range bytes.Lines(data) {
		v := vector{line: line}
		if err := json.Unmarshal(line, &v); err != nil {
			t.Fatal(err)
		}
		if v.Op != "json" && v.Op != "scale" { // only the optimiser makes a scale
			byOp[v.Op] = append(byOp[v.Op], v)
		}
	}
	for op, vectors := range byOp {
		m, model := newMachine(nil, Mode{}), smt.Model{}
		anyWrong := m.False
		for _, v := range vectors {
			for pattern := range 1 << min(len(v.Args), 2) {
				wrong := m.wrong(t, v, func(i int) bool { return pattern>>min(i, 1)&1 == 1 }, model)
				if anyWrong = m.Or(anyWrong, wrong); model.Values().Holds(wrong) {
					t.Errorf("with the unknowns %02b: %s", pattern, v.line)
				}
			}
		}
		given := m.True
		for symbol, value := range model {
			given = m.And(given, m.Eq(symbol, m.Const(symbol.Sort(), value)))
		}
		for formula, want := range map[*smt.Term]smt.Status{m.And(given, anyWrong): smt.Unsatisfiable, given: smt.Satisfiable} {
			if status, _, err := solver.Check(t.Context(), formula); status != want || err != nil {
				t.Errorf("%s: Z3 gives the status %d and not %d: %v", op, status, want, err)
			}
		}
	}
}
