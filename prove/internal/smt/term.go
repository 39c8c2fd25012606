// Package smt builds formulas over booleans, integers and rationals, and asks Z3 about them.
//
// Terms are shared: building the same one twice gives one pointer, so a formula is a graph
// that grows with the program and not with its paths. A Builder folds what it can, with
// constants and with the bounds of integers, so that most questions never reach the solver
// and the others stay linear where the law is.
package smt

import (
	"fmt"
	"math/big"
	"strconv"
	"sync"
)

// Sort is the type of a term.
type Sort string

// The sorts, by their names in SMT-LIB.
const (
	Bool Sort = "Bool"
	Int  Sort = "Int"
	Real Sort = "Real"
)

// op is an operator, by its name in SMT-LIB.
type op string

const (
	opConst  op = "const"
	opSymbol op = "symbol"
	opNot    op = "not"
	opAnd    op = "and"
	opOr     op = "or"
	opIte    op = "ite"
	opEq     op = "="
	opLe     op = "<="
	opAdd    op = "+"
	opMul    op = "*"
	opDiv    op = "/"
	opQuot   op = "div"
	opMod    op = "mod"
	opToReal op = "to_real"
	opFloor  op = "to_int"
)

// Term is a node of a formula.
type Term struct {
	id    int
	op    op
	sort  Sort
	args  []*Term
	value *big.Rat // of a constant; a boolean is 0 or 1
	bounds
	// leaves counts the constants of a term that only chooses among constants, and is 0 otherwise.
	leaves int

	function int   // of a symbol: the same for all applications of one unknown function
	fact     *Term // of a symbol: what holds of it beside its bounds, or nil
}

// ID tells apart the terms of one Builder.
func (t *Term) ID() int { return t.id }

// Sort is the type of t.
func (t *Term) Sort() Sort { return t.sort }

// IsTrue reports whether t is the constant true.
func (t *Term) IsTrue() bool { return t.sort == Bool && t.op == opConst && t.value.Sign() != 0 }

// IsFalse reports whether t is the constant false.
func (t *Term) IsFalse() bool { return t.sort == Bool && t.is(0) }

// Small opens a constant integer that fits an int64.
func (t *Term) Small() (n int64, ok bool) {
	if t.op != opConst || !t.value.IsInt() || !t.value.Num().IsInt64() {
		return 0, false
	}
	return t.value.Num().Int64(), true
}

func (t *Term) is(n int64) bool {
	small, ok := t.Small()
	return ok && small == n
}

// Builder makes terms. It is safe for concurrent use.
type Builder struct {
	mutex     sync.Mutex
	terms     map[key]*Term
	functions map[string]int
	True      *Term
	False     *Term
}

type key struct {
	op   op
	sort Sort
	args [3]*Term
	text string
}

// NewBuilder starts a family of terms, which must not be mixed with another.
func NewBuilder() *Builder {
	b := &Builder{terms: map[key]*Term{}, functions: map[string]int{}}
	b.True, b.False = b.Const(Bool, big.NewRat(1, 1)), b.Const(Bool, new(big.Rat))
	return b
}

// intern gives the term of a key, and has complete finish it if it is new.
func (b *Builder) intern(k key, args []*Term, complete func(*Term)) *Term {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	t := b.terms[k]
	if t == nil {
		t = &Term{id: len(b.terms), op: k.op, sort: k.sort, args: args}
		complete(t)
		b.terms[k] = t
	}
	return t
}

func (b *Builder) node(o op, sort Sort, args ...*Term) *Term {
	k := key{op: o, sort: sort}
	copy(k.args[:], args)
	return b.intern(k, args, func(t *Term) {
		if sort == Int {
			t.bounds = boundsOf(o, args)
		}
		if o == opIte && args[1].leaves > 0 && args[2].leaves > 0 && args[1].leaves+args[2].leaves <= maxLeaves {
			t.leaves = args[1].leaves + args[2].leaves
		}
	})
}

// Const is a constant of any sort.
func (b *Builder) Const(sort Sort, value *big.Rat) *Term {
	return b.intern(key{op: opConst, sort: sort, text: value.RatString()}, nil, func(t *Term) {
		t.value, t.leaves = value, 1
		if sort == Int {
			t.bounds = bounds{value.Num(), value.Num()}
		}
	})
}

// Int is a constant integer.
func (b *Builder) Int(n int64) *Term { return b.Const(Int, new(big.Rat).SetInt64(n)) }

// Bool is a constant boolean.
func (b *Builder) Bool(value bool) *Term {
	if value {
		return b.True
	}
	return b.False
}

// Symbol is an unknown or, with arguments, the application of an unknown function.
func (b *Builder) Symbol(name string, sort Sort, args ...*Term) *Term {
	return b.symbol(name, sort, bounds{}, args)
}

// Between is an integer Symbol from low to high. A name must always have the same bounds.
func (b *Builder) Between(name string, low, high int64, args ...*Term) *Term {
	return b.symbol(name, Int, bounds{big.NewInt(low), big.NewInt(high)}, args)
}

// Natural is an integer Symbol from 0 up.
func (b *Builder) Natural(name string, args ...*Term) *Term {
	return b.symbol(name, Int, bounds{low: new(big.Int)}, args)
}

func (b *Builder) symbol(name string, sort Sort, within bounds, args []*Term) *Term {
	signature, application := fmt.Sprintf("%q %s", name, sort), ""
	for _, arg := range args {
		signature, application = signature+" "+string(arg.sort), application+" "+strconv.Itoa(arg.id)
	}
	return b.intern(key{op: opSymbol, sort: sort, text: signature + application}, args, func(t *Term) {
		if b.functions[signature] == 0 {
			b.functions[signature] = len(b.functions) + 1
		}
		t.function, t.bounds = b.functions[signature], within
	})
}

// Constrain states a fact of a new symbol, which then goes with it into every question.
func (b *Builder) Constrain(symbol, fact *Term) { symbol.fact = fact }

// cone lists the terms that a formula needs, each after its operands, and the facts among them.
func cone(formula *Term) (terms, facts []*Term) {
	seen := map[*Term]bool{}
	var visit func(*Term)
	visit = func(t *Term) {
		if seen[t] {
			return
		}
		seen[t] = true
		for _, arg := range t.args {
			visit(arg)
		}
		terms = append(terms, t)
		if t.fact != nil {
			facts = append(facts, t.fact)
		}
	}
	visit(formula)
	for i := 0; i < len(facts); i++ {
		visit(facts[i])
	}
	return terms, facts
}

// Symbols is the set of unknowns on which a formula depends, those of their facts included.
func Symbols(formula *Term) map[*Term]bool {
	symbols := map[*Term]bool{}
	terms, _ := cone(formula)
	for _, t := range terms {
		if t.op == opSymbol {
			symbols[t] = true
		}
	}
	return symbols
}

// AppliesFunction reports whether a formula holds an unknown function.
func AppliesFunction(formula *Term) bool {
	for symbol := range Symbols(formula) {
		if len(symbol.args) > 0 {
			return true
		}
	}
	return false
}
