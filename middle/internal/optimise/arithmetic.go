package optimise

import (
	"math/big"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

func (s *simplifier) prim(old *ir.Prim) ir.Expr {
	if old.Op == ir.OpAnd || old.Op == ir.OpOr {
		return s.logic(old)
	}
	e := &ir.Prim{Typed: old.Typed, Op: old.Op, Args: s.values(old.Args), Site: old.Site}
	if folded := fold(e); folded != nil {
		return folded
	}
	if e.Site != nil && s.cannotFail(e) {
		e.Site = nil
	}
	if simpler := s.rewrite(e); simpler != nil {
		return simpler
	}
	if term.Acts(e) {
		return s.perform(e)
	}
	if isComparison(e.Op) {
		if a, b := s.whole(e.Args[0]), s.whole(e.Args[1]); a != nil && b != nil {
			e.Args = []ir.Expr{a, b}
		}
		return s.decided(e)
	}
	return s.acting(e, false)
}

// inDays reports whether a duration is known to have neither years nor months.
func (s *simplifier) inDays(e ir.Expr) bool {
	switch e := s.look(e).(type) {
	case *ir.Lit:
		return e.Duration[0] == 0 && e.Duration[1] == 0
	case *ir.Prim:
		return e.Op == ir.OpDateDiff
	}
	return false
}

func (s *simplifier) cannotFail(e *ir.Prim) bool {
	durations := e.Args[0].Type() == ir.DurationType
	switch {
	case e.Op == ir.OpDiv:
		return !durations && rationalOf(e.Args[1]) != nil && rationalOf(e.Args[1]).Sign() != 0
	case isComparison(e.Op) || e.Op == ir.OpCompare:
		return durations && s.inDays(e.Args[0]) && s.inDays(e.Args[1])
	}
	return false
}

// rationalOf is the value of a literal number, in cents if it is an amount, or nil.
func rationalOf(e ir.Expr) *big.Rat {
	switch lit, ok := e.(*ir.Lit); {
	case ok && lit.Int != nil:
		return new(big.Rat).SetInt(lit.Int)
	case ok:
		return lit.Rat
	}
	return nil
}

func equals(e ir.Expr, n int64) bool {
	r := rationalOf(e)
	return r != nil && r.IsInt() && r.Num().IsInt64() && r.Num().Int64() == n
}

// rewrite gives a cheaper form of an operation on pure operands, or nil.
func (s *simplifier) rewrite(e *ir.Prim) ir.Expr {
	a, b := e.Args[0], e.Args[len(e.Args)-1]
	switch e.Op {
	case ir.OpNot:
		return s.decided(term.Not(a))
	case ir.OpEq, ir.OpNe:
		return s.equality(e)
	case ir.OpCaseIndex:
		if inject, ok := s.look(a).(*ir.Inject); ok {
			return term.Int(int64(inject.Case))
		}
	case ir.OpAdd, ir.OpSub:
		if equals(b, 0) {
			return a
		} else if e.Op == ir.OpAdd && equals(a, 0) {
			return b
		}
	case ir.OpMul:
		if equals(b, 1) {
			return a
		} else if e.T != ir.MoneyType && equals(a, 1) {
			return b
		} else if e.Site == nil && (equals(a, 0) || equals(b, 0)) {
			return term.Zero(e.T)
		}
	case ir.OpMulRate:
		return s.rate(a, b)
	case ir.OpToInteger, ir.OpToMoney:
		// A conversion to a decimal and back changes nothing.
		if inner, ok := a.(*ir.Prim); ok && inner.Op == ir.OpToDecimal && inner.Args[0].Type() == e.T {
			return inner.Args[0]
		}
	case ir.OpLength:
		if list, ok := s.look(a).(*ir.Make); ok {
			return term.Int(int64(len(list.Elems)))
		}
	case ir.OpConcat:
		if list, ok := a.(*ir.Make); ok && len(list.Elems) == 0 {
			return b
		} else if list, ok := b.(*ir.Make); ok && len(list.Elems) == 0 {
			return a
		}
	}
	return nil
}

func (s *simplifier) equality(e *ir.Prim) ir.Expr {
	a, b := e.Args[0], e.Args[1]
	if term.IsLiteral(a) {
		a, b = b, a
	}
	var same ir.Expr
	if holds, ok := term.AsBool(b); ok && holds {
		same = a
	} else if ok {
		same = term.Not(a)
	} else if inject, ok := b.(*ir.Inject); ok {
		same = s.is(a, []int{inject.Case})
	} else if index, ok := a.(*ir.Prim); ok && index.Op == ir.OpCaseIndex && term.IsLiteral(b) {
		same = s.is(index.Args[0], []int{int(b.(*ir.Lit).Int.Int64())})
	}
	if same != nil && e.Op == ir.OpNe {
		return term.Not(same)
	}
	return same
}

// rate multiplies an amount in integers alone, where the rate is a constant or a whole number.
func (s *simplifier) rate(amount, rate ir.Expr) ir.Expr {
	switch r := rationalOf(rate); {
	case equals(amount, 0) || equals(rate, 0):
		return term.Zero(ir.MoneyType)
	case equals(rate, 1):
		return amount
	case r != nil && !r.IsInt() && r.Num().BitLen() <= 31 && r.Denom().BitLen() <= 31:
		return term.Prim(ir.OpScale, ir.MoneyType, amount, integerLiteral(r.Num()), integerLiteral(r.Denom()))
	}
	if whole := s.whole(rate); whole != nil {
		return term.Prim(ir.OpMul, ir.MoneyType, amount, whole)
	}
	return nil
}

// whole is the integer that a decimal is known to be, or nil.
func (s *simplifier) whole(e ir.Expr) ir.Expr {
	switch known := s.look(e).(type) {
	case *ir.Lit:
		if known.Rat != nil && known.Rat.IsInt() {
			return integerLiteral(known.Rat.Num())
		}
	case *ir.Prim:
		if known.Op != ir.OpToDecimal || known.Args[0].Type() != ir.IntegerType {
			return nil
		}
		if known == e {
			return known.Args[0]
		}
		return copyPath(known.Args[0])
	}
	return nil
}

func integerLiteral(n *big.Int) ir.Expr { return &ir.Lit{Typed: term.As(ir.IntegerType), Int: n} }
