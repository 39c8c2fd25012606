package smt

import (
	"bytes"
	"fmt"
	"math/big"
	"strconv"
	"strings"
)

// script writes a question in SMT-LIB, and lists the unknowns whose values it asks for. Names
// are numbers in the order of the formula, so the law's own words never reach the solver, and
// the same formula is the same text however its terms were shared.
func script(formula *Term) (text []byte, unknowns []*Term) {
	terms, facts := cone(formula)
	var declarations, lets bytes.Buffer
	names, functions := make(map[*Term]string, len(terms)), map[int]string{}
	var claims, asked []string
	open := 0
	for i, t := range terms {
		head := string(t.op)
		switch t.op {
		case opConst:
			names[t] = literal(t.sort, t.value)
			continue
		case opSymbol:
			if functions[t.function] == "" {
				functions[t.function] = "f" + strconv.Itoa(len(functions))
				declare(&declarations, functions[t.function], t)
			}
			head = functions[t.function]
		}
		if len(t.args) == 0 {
			names[t] = head
		} else {
			names[t] = "t" + strconv.Itoa(i)
			lets.WriteString("(let ((" + names[t] + " (" + head)
			for _, arg := range t.args {
				lets.WriteString(" " + names[arg])
			}
			lets.WriteString(")))\n")
			open++
		}
		if t.op == opSymbol {
			unknowns, asked = append(unknowns, t), append(asked, names[t])
		}
		if t.op == opSymbol && len(t.args) > 0 {
			// A name that a let binds cannot be asked for.
			asked[len(asked)-1] = "v" + strconv.Itoa(i)
			fmt.Fprintf(&declarations, "(declare-const v%d %s)\n", i, t.sort)
			claims = append(claims, fmt.Sprintf("(= v%d %s)", i, names[t]))
		}
		if t.op == opSymbol && t.low != nil {
			claims = append(claims, fmt.Sprintf("(<= %s %s)", integer(t.low, ""), names[t]))
		}
		if t.op == opSymbol && t.high != nil {
			claims = append(claims, fmt.Sprintf("(<= %s %s)", names[t], integer(t.high, "")))
		}
	}
	for _, fact := range append(facts, formula) {
		claims = append(claims, names[fact])
	}
	fmt.Fprintf(&declarations, "(assert %s(and %s)%s)\n(check-sat)\n", &lets, strings.Join(claims, " "), strings.Repeat(")", open))
	for _, name := range asked {
		fmt.Fprintf(&declarations, "(eval %s :completion true)\n", name)
	}
	return declarations.Bytes(), unknowns
}

func declare(w *bytes.Buffer, name string, symbol *Term) {
	sorts := make([]string, len(symbol.args))
	for i, arg := range symbol.args {
		sorts[i] = string(arg.sort)
	}
	fmt.Fprintf(w, "(declare-fun %s (%s) %s)\n", name, strings.Join(sorts, " "), symbol.sort)
}

func literal(sort Sort, value *big.Rat) string {
	switch {
	case sort == Bool:
		return strconv.FormatBool(value.Sign() != 0)
	case sort == Int:
		return integer(value.Num(), "")
	case value.IsInt():
		return integer(value.Num(), ".0")
	}
	return "(/ " + integer(value.Num(), ".0") + " " + integer(value.Denom(), ".0") + ")"
}

func integer(n *big.Int, suffix string) string {
	if digits, negative := strings.CutPrefix(n.String(), "-"); negative {
		return "(- " + digits + suffix + ")"
	}
	return n.String() + suffix
}

// values reads constants as Z3 prints them, one after another.
type values struct{ words []string }

// next gives nil for what is no rational, such as the root of a polynomial.
func (v *values) next() *big.Rat {
	if len(v.words) == 0 {
		return nil
	}
	word := v.words[0]
	v.words = v.words[1:]
	switch word {
	case "true", "false":
		return truth(word == "true")
	case "-":
		if x := v.next(); x != nil {
			return x.Neg(x)
		}
		return nil
	case "/":
		if x, y := v.next(), v.next(); x != nil && y != nil {
			return compute(opDiv, x, y)
		}
		return nil
	}
	value, _ := new(big.Rat).SetString(word)
	return value
}

// readModel gives nil unless each unknown has a rational value.
func readModel(text string, unknowns []*Term) Model {
	v := values{strings.Fields(strings.NewReplacer("(", " ", ")", " ").Replace(text))}
	model := Model{}
	for _, t := range unknowns {
		if model[t] = v.next(); model[t] == nil {
			return nil
		}
	}
	return model
}
