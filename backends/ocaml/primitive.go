package ocaml

import (
	"fmt"
	"math/big"

	"catala/middle/ir"
)

// OCaml's int has 63 bits.
func fitsInt(n *big.Int) bool { return n.BitLen() <= 62 }

func integer(n *big.Int) expr {
	if fitsInt(n) {
		return apply("Z.of_int", number(n.Int64()))
	}
	return apply("Z.of_string", atom(quote(n.String())))
}

// amount sets the cents apart: Money.cents 19_99.
func amount(cents *big.Int) expr {
	if !fitsInt(cents) {
		return apply("Money.of_cents", integer(cents))
	}
	e := number(cents.Int64())
	if split := len(e.name) - 2; cents.CmpAbs(big.NewInt(100)) >= 0 {
		e.doc = cat(e.name[:split], "_", e.name[split:])
	}
	return apply("Money.cents", e)
}

func (p *printer) literal(e *ir.Lit) expr {
	switch e.T.Kind {
	case ir.Bool:
		return atom(fmt.Sprint(e.Bool))
	case ir.Integer:
		return integer(e.Int)
	case ir.Money:
		return amount(e.Int)
	case ir.Decimal:
		if fitsInt(e.Rat.Num()) && fitsInt(e.Rat.Denom()) {
			return apply("Op.decimal", number(e.Rat.Num().Int64()), number(e.Rat.Denom().Int64()))
		}
		return apply("Q.make", integer(e.Rat.Num()), integer(e.Rat.Denom()))
	case ir.Date:
		year, month, day := ir.UnpackDate(e.Date)
		if year < 0 {
			return apply("Op.date", number(year*10000+month*100+day))
		}
		return apply("Op.date", atom(fmt.Sprintf("%d_%02d_%02d", year, month, day)))
	case ir.Duration:
		return expr{doc: cat(fmt.Sprintf("{ Duration.years = %d; months = %d; days = %d }", e.Duration[0], e.Duration[1], e.Duration[2]))}
	case ir.Location:
		return p.sites.position(e.Site)
	case ir.External:
		read := apply("Read.constant", p.codec.reader(e.T, "Codec."), atom(quote(e.JSON)))
		return guarded(e.T.Module+"."+e.T.Name, read)
	}
	return atom("()")
}

// arithmetic is the runtime's module for a type of number.
func arithmetic(t *ir.Type) string {
	return [...]string{ir.Integer: "Integer", ir.Decimal: "Decimal", ir.Money: "Money", ir.Duration: "Duration"}[t.Kind]
}

func (p *printer) primitive(e *ir.Prim) expr {
	args, t := p.values(e.Args), e.Args[0].Type()
	switch e.Op {
	case ir.OpAnd:
		return infix(args[0], "&&", args[1], levelAnd)
	case ir.OpOr:
		return infix(args[0], "||", args[1], levelOr)
	case ir.OpNot:
		return apply("not", args...)
	case ir.OpEq, ir.OpNe, ir.OpLt, ir.OpLe, ir.OpGt, ir.OpGe:
		return p.comparison(e, args)
	case ir.OpCompare:
		return apply("Z.of_int", p.order(e, args))
	case ir.OpCaseIndex:
		arms := make([]arm, len(t.Members))
		for i := range arms {
			arms[i] = arm{p.patterns(t, []int{i}, "_"), number(i)}
		}
		return apply("Z.of_int", match(args[0], arms...))
	case ir.OpScale:
		factor := func(i int) expr { return number(e.Args[i].(*ir.Lit).Int.Int64()) }
		return p.call("Money.scale", args[0], factor(1), factor(2))
	case ir.OpYear, ir.OpMonth, ir.OpDay:
		return apply("Z.of_int", apply("Date."+e.Op.String(), args...))
	case ir.OpDateAdd, ir.OpDateAddUp, ir.OpDateAddDown:
		rounding := [...]string{"Date.Refuse", "Date.Up", "Date.Down"}[e.Op-ir.OpDateAdd]
		return apply("Op.date_add", p.sites.number(e.Site), atom(rounding), args[0], args[1])
	case ir.OpIndex:
		return expr{doc: cat(args[0].at(levelAtom), ".(", apply("Items.index", args[1]).doc, ")")}
	case ir.OpTraceOpen, ir.OpTraceClose, ir.OpTraceNote:
		return p.trace(e, args)
	case ir.OpDebug:
		return args[0]
	}
	if name := fallibleFunction(e.Op, t); name != "" {
		return apply(name, append([]expr{p.sites.number(e.Site)}, args...)...)
	}
	return p.call(totalFunction(e.Op, t), args...)
}

// fallibleFunction names the runtime's function for an operation on t that takes a site.
func fallibleFunction(op ir.Op, t *ir.Type) string {
	switch {
	case op == ir.OpDiv:
		return "Op.div_" + [...]string{ir.Integer: "integers", ir.Decimal: "decimals", ir.Money: "money", ir.Duration: "durations"}[t.Kind]
	case op == ir.OpMakeDate || op == ir.OpRange:
		return "Op." + op.String()
	case t.Kind == ir.Duration && op == ir.OpMul:
		return "Op.mul_duration"
	case t.Kind == ir.Duration && op != ir.OpNeg:
		return "Op." + op.String() + "_durations"
	}
	return ""
}

func totalFunction(op ir.Op, t *ir.Type) string {
	switch {
	case op == ir.OpLength || op == ir.OpConcat || op == ir.OpSort:
		return "Items." + op.String()
	case op == ir.OpDateDiff:
		return "Date.diff"
	case op == ir.OpToInteger && t.Kind == ir.Decimal:
		return "Decimal.truncate"
	case op == ir.OpToDecimal && t.Kind == ir.Integer:
		return "Decimal.of_integer"
	case op == ir.OpToMoney:
		return "Money.of_" + t.Kind.String()
	}
	return arithmetic(t) + "." + op.String()
}

func (p *printer) comparison(e *ir.Prim, args []expr) expr {
	operator := [...]string{"=", "<>", "<", "<=", ">", ">="}[e.Op-ir.OpEq]
	var equal expr
	switch t := e.Args[0].Type(); t.Kind {
	case ir.Duration:
		return infix(p.order(e, args), operator, number(0), levelCompare)
	case ir.Integer, ir.Decimal, ir.Money:
		if e.Op != ir.OpEq && e.Op != ir.OpNe {
			return p.call(arithmetic(t)+"."+e.Op.String(), args...)
		}
		equal = p.call(arithmetic(t)+".equal", args...)
	case ir.External:
		equal = p.inner.method(t, "equal", args...)
	default:
		// ocamlopt compiles these to one instruction on booleans, dates and plain variants.
		return infix(args[0], operator, args[1], levelCompare)
	}
	if e.Op == ir.OpNe {
		return apply("not", equal)
	}
	return equal
}

// order is the int -1, 0 or 1.
func (p *printer) order(e *ir.Prim, args []expr) expr {
	switch t := e.Args[0].Type(); t.Kind {
	case ir.Duration:
		return apply("Op.compare_durations", p.sites.number(e.Site), args[0], args[1])
	case ir.Date:
		return apply("Date.compare", args...)
	case ir.External:
		return apply("Int.compare", p.inner.method(t, "compare", args...), number(0))
	default:
		return p.call(arithmetic(t)+".compare", args...)
	}
}

func (p *printer) trace(e *ir.Prim, args []expr) expr {
	if e.Op == ir.OpTraceClose {
		return apply("Tracer.close", args[0], p.codec.writer(e.Args[1].Type(), "Codec."), args[1])
	}
	kind, site := atom(quote(e.Site.Kind)), p.sites.number(e.Site)
	if e.Op == ir.OpTraceOpen {
		return apply("Tracer.start", args[0], kind, site)
	}
	return apply("Tracer.note", args[0], kind, site, p.codec.writer(e.Args[1].Type(), "Codec."), args[1])
}
