package typing

import (
	"slices"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/resolve"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// overload is one meaning of an operator. A unary one has Unknown on its right.
type overload struct{ left, right, result sl.Kind }

const (
	none     = sl.Unknown
	integer  = sl.Integer
	decimal  = sl.Decimal
	money    = sl.Money
	date     = sl.Date
	duration = sl.Duration
)

func overloads(op sl.Operator) []overload {
	switch op {
	case sl.Add:
		return []overload{{integer, integer, integer}, {decimal, decimal, decimal}, {money, money, money},
			{duration, duration, duration}, {date, duration, date}, {duration, date, date}}
	case sl.Sub:
		return []overload{{integer, integer, integer}, {decimal, decimal, decimal}, {money, money, money},
			{duration, duration, duration}, {date, duration, date}, {date, date, duration}}
	case sl.Mul:
		return []overload{{integer, integer, integer}, {decimal, decimal, decimal}, {money, decimal, money},
			{decimal, money, money}, {money, integer, money}, {integer, money, money},
			{duration, integer, duration}, {integer, duration, duration}}
	case sl.Div:
		return []overload{{integer, integer, decimal}, {decimal, decimal, decimal}, {money, money, decimal},
			{money, decimal, money}, {money, integer, money}, {duration, duration, decimal}}
	case sl.Neg:
		return []overload{{integer, none, integer}, {decimal, none, decimal}, {money, none, money}, {duration, none, duration}}
	case sl.Round:
		return []overload{{decimal, none, decimal}, {money, none, money}}
	case sl.ToInteger:
		return []overload{{decimal, none, integer}, {money, none, integer}}
	case sl.ToDecimal:
		return []overload{{integer, none, decimal}, {money, none, decimal}}
	default:
		return []overload{{integer, none, money}, {decimal, none, money}}
	}
}

var operators = [...]sl.Operator{
	syntax.Add: sl.Add, syntax.Sub: sl.Sub, syntax.Mul: sl.Mul, syntax.Div: sl.Div,
	syntax.Eq: sl.Eq, syntax.Ne: sl.Ne, syntax.Lt: sl.Lt, syntax.Le: sl.Le, syntax.Gt: sl.Gt, syntax.Ge: sl.Ge,
	syntax.And: sl.And, syntax.Or: sl.Or,
}

var builtins = [...]sl.Operator{
	syntax.ToInteger: sl.ToInteger, syntax.ToDecimal: sl.ToDecimal, syntax.ToMoney: sl.ToMoney, syntax.Round: sl.Round,
}

func operation(op sl.Operator, at diag.Pos, t *sl.Type, args ...sl.Expr) *sl.Op {
	return &sl.Op{Node: node(at, t), Op: op, OpPos: at, Args: args}
}

// operand checks the first operand of an operator, which may carry its type.
func (c *Checker) operand(e syntax.Expr, suffix syntax.Base, opPos diag.Pos) sl.Expr {
	if suffix == syntax.NoBase {
		return c.infer(e)
	}
	return c.check(e, typeAt(resolve.BaseKind(suffix), opPos))
}

func (c *Checker) builtin(e *syntax.Builtin, want *sl.Type) sl.Expr {
	if e.Kind == syntax.Number {
		list := c.check(e.Arg, wrapping(sl.List, unknown(e.At), e.At))
		return c.fit(operation(sl.Number, e.At, typeAt(integer, e.At), list), want)
	}
	op := builtins[e.Kind]
	return c.overloaded(operation(op, e.At, nil, c.infer(e.Arg)), c.Word(string(op))+" "+c.Word("of"), want)
}

func (c *Checker) unary(e *syntax.Unary, want *sl.Type) sl.Expr {
	if e.Op == syntax.Not {
		t := typeAt(sl.Bool, e.At)
		return c.fit(operation(sl.Not, e.At, t, c.check(e.Arg, t)), want)
	}
	return c.overloaded(operation(sl.Neg, e.At, nil, c.operand(e.Arg, e.Suffix, e.At)), "-", want)
}

func (c *Checker) binary(e *syntax.Binary, want *sl.Type) sl.Expr {
	switch e.Op {
	case syntax.Contains:
		return c.contains(e, want)
	case syntax.Concat:
		t := wrapping(sl.List, unknown(e.At), e.OpPos)
		fits := c.unify(t, want)
		concat := operation(sl.Concat, e.At, t, c.check(e.Left, t), c.check(e.Right, t))
		if !fits {
			c.fit(concat, want)
		}
		return concat
	}
	op := &sl.Op{Node: node(e.At, nil), Op: operators[e.Op], OpPos: e.OpPos}
	left := c.operand(e.Left, e.Suffix, e.OpPos)
	if !op.Op.IsComparison() {
		op.Args = []sl.Expr{left, c.infer(e.Right)}
		return c.overloaded(op, string(op.Op), want)
	}
	// A mismatch is to point at the left operand, wherever its own type came from.
	t := left.Type()
	if t.Kind != sl.Unknown && t.Kind != sl.Param {
		here := *t
		here.Origin = left.Pos()
		t = &here
	}
	op.T, op.Args = typeAt(sl.Bool, e.At), []sl.Expr{left, c.check(e.Right, t)}
	c.comparable(e.At, t)
	return c.fit(op, want)
}

// comparable requires the type of compared values to be fully known.
func (c *Checker) comparable(at diag.Pos, t *sl.Type) {
	c.await(func(forced bool) bool {
		open := holds(t, sl.Unknown)
		if open && !forced {
			return false
		}
		if (open || holds(t, sl.Param)) && !holds(t, sl.Invalid) {
			c.Diags.Add(codes.UnknownTypeOf, at, "values of type %s cannot be compared: their type is not fully known", c.Spell(t))
		}
		return true
	})
}

// overloaded gives an operation the type that its operands decide.
func (c *Checker) overloaded(op *sl.Op, symbol string, want *sl.Type) sl.Expr {
	op.T = want
	c.await(func(forced bool) bool {
		var kinds [2]sl.Kind
		for i, arg := range op.Args {
			if kinds[i] = arg.Type().Kind; kinds[i] == sl.Invalid {
				c.invalid(op.At, want)
				return true
			}
		}
		if open := slices.Index(kinds[:len(op.Args)], sl.Unknown); open >= 0 {
			if forced {
				c.Diags.Add(codes.UnknownTypeOf, op.At, "`%s` needs to know the type of each operand", symbol).
					Also(op.Args[open].Pos(), "nothing tells the type of this one")
				c.invalid(op.At, want)
			}
			return forced
		}
		for _, o := range overloads(op.Op) {
			if o.left == kinds[0] && o.right == kinds[1] {
				op.T = typeAt(o.result, op.At)
				c.fit(op, want)
				return true
			}
		}
		c.badOperands(op, symbol)
		op.T = c.invalid(op.At, want).Type()
		return true
	})
	return op
}

func (c *Checker) badOperands(op *sl.Op, symbol string) {
	left := op.Args[0].Type()
	types := c.Spell(left)
	if len(op.Args) == 2 {
		types += " and " + c.Spell(op.Args[1].Type())
	}
	d := c.Diags.Add(codes.BadOperands, op.OpPos, "`%s` does not apply to %s", symbol, types)
	for _, arg := range op.Args {
		d.Also(arg.Pos(), "this has type %s", c.Spell(arg.Type()))
	}
	var allowed []string
	for _, o := range overloads(op.Op) {
		if len(op.Args) == 1 {
			allowed = append(allowed, typeAt(o.left, op.At).Spell(c.Word))
		} else if o.left == left.Kind {
			allowed = append(allowed, typeAt(o.right, op.At).Spell(c.Word))
		}
	}
	if len(op.Args) == 1 {
		d.Hint("it takes %s", diag.Either(allowed))
	} else if len(allowed) > 0 {
		d.Hint("after %s, it takes %s", c.Spell(left), diag.Either(allowed))
	}
}

func (c *Checker) logic(op syntax.Operator, operands []syntax.Expr, at diag.Pos) sl.Expr {
	t := typeAt(sl.Bool, at)
	var args []sl.Expr
	for i, e := range operands {
		test, ok := e.(*syntax.PatternTest)
		if ok && op == syntax.And && len(test.Pattern.Binder) > 0 && i+1 < len(operands) {
			rest := operands[i+1:]
			args = append(args, c.patternTest(test, func() sl.Expr { return c.logic(op, rest, rest[0].Pos().To(at)) }))
			break
		}
		args = append(args, c.check(e, t))
	}
	if op != syntax.Xor && len(args) > 1 {
		return operation(operators[op], at, t, args...)
	}
	result := args[0]
	for _, arg := range args[1:] {
		result = operation(sl.Ne, at, t, result, arg)
	}
	return result
}
