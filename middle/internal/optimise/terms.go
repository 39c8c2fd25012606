package optimise

import (
	"fmt"

	"catala/middle/ir"
)

// terms numbers small expressions, so that those with the same value have the same number.
// 0 is no term.
type terms struct {
	count    int
	ofVar    map[*ir.Var]int
	smalls   map[small]int
	nodes    map[node]int
	declared map[any]int // other literals, functions, types, and expressions that are no term
}

// small is a literal that one machine word holds: nearly all are.
type small struct {
	t *ir.Type
	n int64
}

// node is an operation, or a term with one more operand.
type node struct{ kind, left, right int32 }

const (
	operandNode = iota
	primNode
	applyNode
	fieldNode
	caseNode
	orderNode // of two terms
)

func newTerms() terms {
	return terms{ofVar: map[*ir.Var]int{}, smalls: map[small]int{}, nodes: map[node]int{}, declared: map[any]int{}}
}

func number[K comparable](t *terms, table map[K]int, key K) int {
	id := table[key]
	if id == 0 {
		t.count++
		id, table[key] = t.count, t.count
	}
	return id
}

func (t *terms) node(kind, left, right int) int {
	return number(t, t.nodes, node{int32(kind), int32(left), int32(right)})
}

// unique numbers something by its identity.
func (t *terms) unique(key any) int { return number(t, t.declared, key) }

type literal struct {
	t    *ir.Type
	n    [3]int64
	text string
	site *ir.Site
}

func literalKey(e *ir.Lit) literal {
	key := literal{t: e.T, n: e.Duration, text: e.JSON, site: e.Site}
	switch {
	case e.Bool:
		key.n[0] = 1
	case e.T == ir.DateType:
		key.n[0] = e.Date
	case e.Int != nil && e.Int.IsInt64():
		key.n[0] = e.Int.Int64()
	case e.Rat != nil && e.Rat.Num().IsInt64() && e.Rat.Denom().IsInt64():
		key.n[0], key.n[1] = e.Rat.Num().Int64(), e.Rat.Denom().Int64()
	case e.Int != nil || e.Rat != nil:
		key.text = fmt.Sprint(e.Int, e.Rat)
	}
	return key
}

func (t *terms) literal(e *ir.Lit) int {
	key := literalKey(e)
	if key == (literal{t: e.T, n: [3]int64{key.n[0]}}) {
		return number(t, t.smalls, small{e.T, key.n[0]})
	}
	return t.unique(key)
}

// identify numbers e, if it is a term.
func (t *terms) identify(e ir.Expr) int {
	const maxDepth = 4
	return t.identifyTo(e, maxDepth)
}

func (t *terms) identifyTo(e ir.Expr, depth int) int {
	applied := func(id int, operands ...ir.Expr) int {
		for _, operand := range operands {
			if id == 0 || depth == 0 {
				return 0
			}
			right := t.identifyTo(operand, depth-1)
			if right == 0 {
				return 0
			}
			id = t.node(operandNode, id, right)
		}
		return id
	}
	switch e := e.(type) {
	case *ir.Var:
		return number(t, t.ofVar, e)
	case *ir.Lit:
		return t.literal(e)
	case *ir.Global:
		return t.unique(e.Func)
	case *ir.Call:
		return applied(t.unique(e.Func), e.Args...)
	case *ir.Apply:
		return applied(applied(t.node(applyNode, 0, 0), e.Func), e.Args...)
	case *ir.Prim:
		return applied(t.node(primNode, int(e.Op), 0), e.Args...)
	case *ir.Field:
		return applied(t.node(fieldNode, e.Index, 0), e.Of)
	case *ir.Inject:
		id := t.node(caseNode, t.unique(e.T), e.Case)
		if e.Payload == nil {
			return id
		}
		return applied(id, e.Payload)
	}
	return 0
}
