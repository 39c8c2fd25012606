package symbolic

import (
	"fmt"

	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// A loop over an open list cannot be written out. Its body is evaluated once, at an unknown
// index and on an unknown accumulator, which covers every failure that it can have. Its result
// is an unknown too. That forgets much, but never a run, so what is proved holds at any length.
//
// The index and the accumulator are named after the depth of the loop alone. Two loops that do
// the same thing thus have the same terms and get the same unknown, which is how `exists …`,
// `for all …` and the length of a filtered list are seen to agree.

// openList works out each element once.
func (m *machine) openList(length, identity *smt.Term, at func(*smt.Term) element) *list {
	seen := map[*smt.Term]element{}
	return &list{length: length, identity: identity, at: func(index *smt.Term) element {
		found, ok := seen[index]
		if !ok {
			found = at(index)
			seen[index] = found
		}
		return found
	}}
}

func (m *machine) mergeElements(cond *smt.Term, yes, no element) element {
	return element{m.merge(cond, yes.value, no.value), m.Ite(cond, yes.known, no.known)}
}

// within is the element at an index, with the knowledge that there is one.
func (m *machine) within(l *list, index *smt.Term) element {
	e := m.at(l, index)
	e.known = m.And(m.Le(m.Int(0), index), m.Lt(index, l.length), e.known)
	return e
}

// anyStep evaluates the body of a loop on any element, and tells when that is one of the list.
func (m *machine) anyStep(l *list, body func(elem value) value) (result value, inList *smt.Term) {
	index := m.Natural(fmt.Sprint("index ", m.depth))
	m.depth++
	e := m.within(l, index)
	result = m.suppose(func() value { return m.under(e.known, func() value { return body(e.value) }) })
	m.depth--
	return result, e.known
}

// quietly evaluates code whose failures are recorded elsewhere.
func (m *machine) quietly(code func() value) value {
	outer := m.muted
	m.muted = true
	result := code()
	m.muted = outer
	return result
}

// some tells whether a test holds of some element, given what it is at the index of anyStep.
// That element alone can decide, so an assumption on all of them reaches the next loop.
func (m *machine) some(l *list, inList, holds *smt.Term) *smt.Term {
	elsewhere := holds
	if !holds.IsTrue() && !holds.IsFalse() {
		elsewhere = m.Symbol(m.nameOf("some", l.length, holds), smt.Bool)
	}
	return m.Or(m.And(inList, holds), m.And(m.Not(m.isZero(l.length)), elsewhere))
}

func (m *machine) foldOpen(e *ir.Fold, in *env, l *list, init value) value {
	acc := m.unknown(e.T, fmt.Sprintf("accumulator %d %p", m.depth, e.T))
	// `exists` and `for all` keep their first value until the step that ends them.
	first, _ := init.(*smt.Term)
	quantifier := (first == m.True || first == m.False) && m.stops(e, in, m.Not(first)).IsTrue() && m.stops(e, in, first).IsFalse()
	if quantifier {
		acc = first
	}
	next, inList := m.anyStep(l, func(elem value) value { return m.eval(e.Body, in.with(e.Elem, elem).with(e.Acc, acc)) })
	if step, ok := next.(*smt.Term); ok && quantifier {
		return m.Ite(m.some(l, inList, m.Ite(first, m.Not(step), step)), m.Not(first), first)
	}
	result := m.unknown(e.T, m.nameOf(fmt.Sprintf("fold %p", e.T), l.length, init, next, m.stops(e, in, acc)))
	return m.merge(m.isZero(l.length), init, result)
}

func (m *machine) collectOpen(l *list, body func(value) value, keepsAll bool) *list {
	option, inList := m.anyStep(l, body)
	name := m.nameOf("collect", l.length, option)
	length := l.length
	if !keepsAll {
		_, keeps := m.content(option)
		kept := m.Plus(m.Natural(name+".length"), 1)
		length = m.Ite(m.some(l, inList, keeps), m.Ite(m.Le(kept, length), kept, length), m.Int(0))
	}
	return m.openList(length, m.Symbol(name, smt.Int), func(index *smt.Term) element {
		if !keepsAll {
			index = m.Natural(name+".source", index)
		}
		source := m.within(l, index)
		v, kept := m.content(m.quietly(func() value { return body(source.value) }))
		return element{v, m.And(source.known, kept)}
	})
}

// permuted is an open list in some other order.
func (m *machine) permuted(l *list) *list {
	name := m.newName()
	return m.openList(l.length, m.Symbol(name, smt.Int), func(index *smt.Term) element {
		return m.within(l, m.Natural(name+".source", index))
	})
}
