package interp_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"

	"catala/interp"
	"catala/middle/ir"
)

type vector struct {
	Op, Want, Fails, Message string
	Types                    []string
	Args                     []json.RawMessage
}

var scalars = map[string]*ir.Type{
	"boolean": ir.BoolType, "integer": ir.IntegerType, "decimal": ir.DecimalType,
	"money": ir.MoneyType, "date": ir.DateType, "duration": ir.DurationType,
}

func resultType(op ir.Op, first *ir.Type) *ir.Type {
	switch op {
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe:
		return ir.BoolType
	case ir.OpCompare, ir.OpToInteger, ir.OpYear, ir.OpMonth, ir.OpDay:
		return ir.IntegerType
	case ir.OpDiv, ir.OpToDecimal:
		return ir.DecimalType
	case ir.OpToMoney:
		return ir.MoneyType
	case ir.OpMakeDate:
		return ir.DateType
	case ir.OpDateDiff:
		return ir.DurationType
	}
	return first
}

// call is an entry that applies the vector's operation to its input, and that input.
// With literals set, the integer operands after the first are in the code.
func (v vector) call(t *testing.T, literals bool) (*ir.Entry, string) {
	entry := &ir.Entry{Input: &ir.Type{Kind: ir.Tuple}, Func: &ir.Func{}}
	var args []ir.Expr
	var texts []string
	for i, name := range v.Types {
		typed := ir.Typed{T: scalars[name]}
		if n, ok := new(big.Int).SetString(strings.Trim(string(v.Args[i]), `"`), 10); ok && literals && i > 0 && name == "integer" {
			args = append(args, &ir.Lit{Typed: typed, Int: n})
			continue
		}
		param := &ir.Var{Typed: typed}
		args, texts = append(args, param), append(texts, string(v.Args[i]))
		entry.Func.Params = append(entry.Func.Params, param)
		entry.Input.Members = append(entry.Input.Members, ir.Member{Type: typed.T})
	}
	result := args[0]
	if op, ok := ir.OpNamed(v.Op); ok {
		result = &ir.Prim{Typed: ir.Typed{T: resultType(op, result.Type())}, Op: op, Args: args, Site: &ir.Site{}}
	} else if err := json.Unmarshal(v.Args[0], &texts[0]); err != nil {
		t.Fatal(err)
	}
	entry.Output, entry.Func.Stmts = result.Type(), []ir.Stmt{&ir.Return{Value: result}}
	return entry, "[" + strings.Join(texts, ",") + "]"
}

func TestVectors(t *testing.T) {
	data, err := os.ReadFile("../runtimes/vectors.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	machine := interp.New(&ir.Program{})
	for line := range bytes.Lines(data) {
		var v vector
		if err := json.Unmarshal(line, &v); err != nil {
			t.Fatal(err)
		}
		for _, literals := range []bool{true, v.Op == "scale"} {
			entry, input := v.call(t, literals)
			answer := machine.Call(entry, []byte(input))
			failure := fmt.Sprintf(`{"kind":%q,"message":"%s`, v.Fails, v.Message)
			if string(answer.Output) != v.Want || v.Fails != "" && !bytes.HasPrefix(answer.Failure, []byte(failure)) {
				t.Errorf("%.300s: got %s%s", line, answer.Output, answer.Failure)
			}
		}
	}
}
