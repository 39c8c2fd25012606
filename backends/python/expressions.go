package python

import (
	"fmt"
	"math/big"
	"strconv"

	"catala/middle/ir"
)

// level is how tightly a Python expression binds.
type level int

const (
	levelOr level = iota
	levelAnd
	levelNot
	levelCompare
	levelMask
	levelShift
	levelSum
	levelProduct
	levelUnary
	levelAtom
)

// printed is the text of an expression.
type printed struct {
	text  string
	level level
}

func atom(text string) printed { return printed{text, levelAtom} }

// at is the text as an operand that must bind at least as tightly as l.
func (p printed) at(l level) string {
	if p.level < l {
		return "(" + p.text + ")"
	}
	return p.text
}

// infix prints an operator that groups from the left. Comparisons do not group: Python
// would chain them.
func infix(left printed, operator string, right printed, l level) printed {
	leftLevel := l
	if l == levelCompare {
		leftLevel++
	}
	return printed{left.at(leftLevel) + " " + operator + " " + right.at(l+1), l}
}

func (f *function) expr(e ir.Expr) string { return f.print(e).text }

func (f *function) operand(e ir.Expr) string { return f.print(e).at(levelAtom) }

func (f *function) print(e ir.Expr) printed {
	switch e := e.(type) {
	case *ir.Var:
		return atom(f.local(e))
	case *ir.Lit:
		return f.literal(e)
	case *ir.Global:
		if isLazy(e.Func) {
			return atom(call(f.global(e.Func)))
		}
		return atom(f.global(e.Func))
	case *ir.Call:
		return atom(call(f.global(e.Func), each(e.Args, f.expr)...))
	case *ir.Closure:
		if len(e.Captures) == 0 {
			return atom(f.global(e.Func))
		}
		return atom(call("partial", f.global(e.Func), commas(each(e.Captures, f.expr))))
	case *ir.Apply:
		return atom(call(f.operand(e.Func), each(e.Args, f.expr)...))
	case *ir.Prim:
		return f.operation(e)
	case *ir.Make:
		return atom(f.construct(e.T, each(e.Elems, f.expr)))
	case *ir.Field:
		if of := e.Of.Type(); of.Kind == ir.Struct {
			return atom(f.operand(e.Of) + "." + f.members(of)[e.Index])
		}
		return atom(f.operand(e.Of) + "[" + strconv.Itoa(e.Index) + "]")
	case *ir.Inject:
		return f.inject(e)
	case *ir.Is:
		return f.isCase(e.Of, e.Cases)
	case *ir.Payload:
		return f.payload(e)
	}
	panic(fmt.Sprintf("python: %T in the statement form", e))
}

func (f *function) construct(t *ir.Type, elems []string) string {
	switch t.Kind {
	case ir.Struct:
		return call(f.global(t), elems...)
	case ir.List:
		return "[" + commas(elems) + "]"
	}
	return tuple(elems...)
}

// An Option is None or its content. A case is its name, paired with its content unless
// the Enum is plain.
func (f *function) inject(e *ir.Inject) printed {
	content := atom("()")
	if e.Payload != nil {
		content = f.print(e.Payload)
	}
	switch {
	case e.T.IsPlainEnum():
		return atom(quote(e.T.Members[e.Case].Name))
	case e.T.Kind == ir.Enum:
		return atom(tuple(quote(e.T.Members[e.Case].Name), content.text))
	case e.Case == ir.Absent:
		return atom("None")
	case isWrapped(e.T):
		return atom(tuple(content.text))
	}
	return content
}

func (f *function) payload(e *ir.Payload) printed {
	switch of := e.Of.Type(); {
	case e.T.Kind == ir.Unit:
		return atom("()")
	case of.Kind == ir.Enum:
		return atom(f.operand(e.Of) + "[1]")
	case isWrapped(of):
		return atom(f.operand(e.Of) + "[0]")
	}
	return f.print(e.Of)
}

// caseName is the name of the case of an Enum.
func (f *function) caseName(of ir.Expr) printed {
	if of.Type().IsPlainEnum() {
		return f.print(of)
	}
	return atom(f.operand(of) + "[0]")
}

func (f *function) isCase(of ir.Expr, cases []int) printed { return f.testCase(of, cases, true) }

// testCase tests that a value is, or is not, in one of the cases.
func (f *function) testCase(of ir.Expr, cases []int, is bool) printed {
	t := of.Type()
	if 2*len(cases) > len(t.Members) && len(cases) < len(t.Members) {
		cases, is = otherCases(t, cases), !is
	}
	choose := func(yes, no string) string {
		if is {
			return yes
		}
		return no
	}
	switch {
	case t.Kind == ir.Option && len(cases) == 1:
		is = is == (cases[0] == ir.Absent)
		return infix(f.subject(of), choose("is", "is not"), atom("None"), levelCompare)
	case t.Kind == ir.Option:
		return infix(f.caseIndex(of), choose("in", "not in"), atom(tuple(each(cases, strconv.Itoa)...)), levelCompare)
	case len(cases) == 1:
		return infix(f.caseName(of), choose("==", "!="), atom(quote(t.Members[cases[0]].Name)), levelCompare)
	}
	set := "{" + commas(each(cases, func(i int) string { return quote(t.Members[i].Name) })) + "}"
	return infix(f.caseName(of), choose("in", "not in"), atom(set), levelCompare)
}

func otherCases(t *ir.Type, cases []int) []int {
	listed := make([]bool, len(t.Members))
	for _, i := range cases {
		listed[i] = true
	}
	var others []int
	for i := range listed {
		if !listed[i] {
			others = append(others, i)
		}
	}
	return others
}

// subject is an Option to test with `is`. Python warns when that is a literal, which it
// can be in code that was not optimised.
func (f *function) subject(option ir.Expr) printed {
	if _, built := option.(*ir.Inject); built {
		return atom("[" + f.expr(option) + "][0]")
	}
	return f.print(option)
}

func (f *function) caseIndex(of ir.Expr) printed {
	if of.Type().Kind == ir.Option {
		return atom(call("int", f.isCase(of, []int{ir.Present}).text))
	}
	return atom(f.describe(of.Type()) + ".indexes[" + f.caseName(of).text + "]")
}

func (f *function) literal(e *ir.Lit) printed {
	switch e.T.Kind {
	case ir.Bool:
		if e.Bool {
			return atom("True")
		}
		return atom("False")
	case ir.Integer:
		return integer(e.Int)
	case ir.Money:
		return cents(e.Int)
	case ir.Decimal:
		return atom(tuple(integer(e.Rat.Num()).text, integer(e.Rat.Denom()).text))
	case ir.Date:
		f.dates[e.Date] = true
		return atom(dateName(e.Date))
	case ir.Duration:
		return atom(tuple(each(e.Duration[:], decimalDigits)...))
	case ir.Location:
		return atom(site(e.Site) + ".position()")
	case ir.External:
		return atom(call(f.describe(e.T)+".literal", quote(e.JSON)))
	case ir.Applied:
		if e.Site != nil {
			return atom(tuple(strconv.Itoa(e.Site.ID)))
		}
	}
	return atom("()")
}

func decimalDigits(n int64) string { return strconv.FormatInt(n, 10) }

// maxDecimalBits keeps a literal under 640 digits, the lowest limit that Python can be set
// to read in base 10.
const maxDecimalBits = 2000

func integer(n *big.Int) printed {
	text := n.String()
	if n.BitLen() > maxDecimalBits {
		text = fmt.Sprintf("%#x", n)
	}
	return printed{text, levelUnary}
}

// cents sets the cents apart: $411.92 is 411_92.
func cents(n *big.Int) printed {
	p := integer(n)
	if units := len(p.text) - 2; n.CmpAbs(big.NewInt(100)) >= 0 && n.BitLen() <= maxDecimalBits {
		p.text = p.text[:units] + "_" + p.text[units:]
	}
	return p
}
