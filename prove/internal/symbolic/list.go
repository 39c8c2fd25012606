package symbolic

import (
	"slices"

	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// list is closed or open. A closed one has a slot for each element that it may hold, and loops
// over it are written out, exactly. An open one has any length: see open.go.
type list struct {
	length *smt.Term
	slots  []value

	at       func(index *smt.Term) element // set on an open list
	identity *smt.Term                     // of an open list: equal only for equal lists
}

// element is what a list holds at an index, and what is known of it if the index is in range.
type element struct {
	value value
	known *smt.Term
}

// maxSlots is the longest range of integers that is written out.
const maxSlots = 400

func (l *list) isOpen() bool { return l.at != nil }

func (m *machine) identity(l *list) *smt.Term {
	if l.isOpen() {
		return l.identity
	}
	o := m.outline(l.length, record(l.slots))
	return m.Symbol("list"+o.shape, smt.Int, o.terms...)
}

func (m *machine) at(l *list, index *smt.Term) element {
	if l.isOpen() {
		return l.at(index)
	}
	var found value
	for i, slot := range slices.Backward(l.slots) {
		found = m.merge(m.Eq(index, m.Int(int64(i))), slot, found)
	}
	m.spend(len(l.slots))
	return element{found, m.True}
}

// holds tells whether a slot of a closed list is in use.
func (m *machine) holds(l *list, slot int) *smt.Term { return m.Lt(m.Int(int64(slot)), l.length) }

func (m *machine) mergeLists(cond *smt.Term, a, b *list) *list {
	merged := &list{length: m.Ite(cond, a.length, b.length)}
	if !a.isOpen() && !b.isOpen() {
		merged.slots = m.mergeAll(cond, a.slots, b.slots)
		return merged
	}
	return m.openList(merged.length, m.Ite(cond, m.identity(a), m.identity(b)), func(i *smt.Term) element {
		return m.mergeElements(cond, m.at(a, i), m.at(b, i))
	})
}

func (m *machine) listOperation(op ir.Op, l *list, other value) value {
	switch op {
	case ir.OpLength:
		return l.length
	case ir.OpIndex:
		return m.at(l, other.(*smt.Term)).value
	case ir.OpConcat:
		return m.concat(l, other.(*list))
	}
	if l.isOpen() {
		return m.permuted(l)
	}
	return m.sort(l, other.(*function))
}

func (m *machine) concat(a, b *list) *list {
	if a.isOpen() || b.isOpen() {
		return m.openList(m.Add(a.length, b.length), m.Symbol("concat", smt.Int, m.identity(a), m.identity(b)), func(i *smt.Term) element {
			return m.mergeElements(m.Lt(i, a.length), m.at(a, i), m.at(b, m.Sub(i, a.length)))
		})
	}
	joined := &list{length: a.length, slots: slices.Clone(a.slots)}
	for i, slot := range b.slots {
		m.push(joined, slot, m.holds(b, i))
	}
	return joined
}

// push adds an element, if cond holds, to a closed list that is being built.
func (m *machine) push(l *list, v value, cond *smt.Term) {
	if cond.IsFalse() {
		return
	}
	l.slots = append(l.slots, nil)
	for i, slot := range l.slots {
		if last := m.Eq(l.length, m.Int(int64(i))); !last.IsFalse() {
			l.slots[i] = m.merge(last, v, slot)
		}
	}
	m.spend(len(l.slots))
	l.length = m.Add(l.length, m.Ite(cond, m.Int(1), m.Int(0)))
}

// integers is the list from low up to and without high.
func (m *machine) integers(low, high *smt.Term, site *ir.Site) *list {
	count := m.Sub(high, low)
	l := &list{length: m.Ite(m.Le(count, m.Int(0)), m.Int(0), count)}
	if site != nil {
		m.fail(ir.LimitExceeded, site, m.Lt(m.Int(ir.MaxRange), count))
	}
	slots, short := count.AtMost(m.longestRange)
	if m.Inexact = m.Inexact || !short; !short && m.mode.Open {
		return m.openList(l.length, m.Symbol("range", smt.Int, low, high), func(i *smt.Term) element {
			return element{m.Add(low, i), m.True}
		})
	}
	if !short {
		// A run with a longer list is left out of the search, as if it stopped here.
		slots = m.mode.Length
		tooLong := m.Lt(m.Int(int64(slots)), count)
		m.fail(ir.LimitExceeded, site, tooLong)
		l.length = m.clamp(count, slots)
	}
	for i := range slots {
		l.slots = append(l.slots, m.Plus(low, int64(i)))
	}
	return l
}

// clamp is an integer brought within 0 and most, with bounds that show it.
func (m *machine) clamp(n *smt.Term, most int) *smt.Term {
	clamped := m.Int(0)
	for i := range int64(most) {
		clamped = m.Ite(m.Lt(m.Int(i), n), m.Int(i+1), clamped)
	}
	return clamped
}

// sort puts each element at its rank. The engines compare only some of the pairs, so the
// failure of a comparison, which is never a fault that we look for, is left to the replay.
func (m *machine) sort(l *list, order *function) *list {
	ranks := make([]*smt.Term, len(l.slots))
	for j := range l.slots {
		ranks[j] = m.Int(0)
		for i := range j {
			answer, ok := m.quietly(func() value { return order.call([]value{l.slots[i], l.slots[j]}) }).(*smt.Term)
			if !ok {
				answer = m.Int(0)
			}
			swapped := m.And(m.holds(l, j), m.Lt(m.Int(0), answer))
			ranks[i] = m.Add(ranks[i], m.Ite(swapped, m.Int(1), m.Int(0)))
			ranks[j] = m.Add(ranks[j], m.Ite(swapped, m.Int(0), m.Int(1)))
		}
	}
	sorted := &list{length: l.length, slots: make([]value, len(l.slots))}
	for place := range sorted.slots {
		for i, slot := range l.slots {
			sorted.slots[place] = m.merge(m.Eq(ranks[i], m.Int(int64(place))), slot, sorted.slots[place])
		}
	}
	return sorted
}

func (m *machine) fold(e *ir.Fold, in *env) value {
	l, _ := m.eval(e.List, in).(*list)
	acc := m.eval(e.Init, in)
	if l == nil || acc == nil {
		return nil
	}
	if l.isOpen() {
		return m.foldOpen(e, in, l, acc)
	}
	running := m.True
	for i, slot := range l.slots {
		runs := m.And(running, m.holds(l, i))
		acc = m.merge(runs, m.under(runs, func() value { return m.eval(e.Body, in.with(e.Elem, slot).with(e.Acc, acc)) }), acc)
		running = m.And(running, m.Not(m.stops(e, in, acc)))
	}
	return acc
}

// stops tells whether a loop ends early after a step that gave acc.
func (m *machine) stops(e *ir.Fold, in *env, acc value) *smt.Term {
	if e.Until == nil {
		return m.False
	}
	return m.test(e.Until, in.with(e.Acc, acc))
}

func (m *machine) collect(e *ir.Collect, in *env) value {
	l, ok := m.eval(e.List, in).(*list)
	if !ok {
		return nil
	}
	body := func(elem value) value { return m.eval(e.Body, in.with(e.Elem, elem)) }
	inject, keepsAll := e.Body.(*ir.Inject)
	keepsAll = keepsAll && inject.Case == ir.Present
	if l.isOpen() {
		return m.collectOpen(l, body, keepsAll)
	}
	collected := &list{length: m.Int(0)}
	for i, slot := range l.slots {
		v, kept := m.content(m.under(m.holds(l, i), func() value { return body(slot) }))
		if keepsAll {
			collected.length, collected.slots = l.length, append(collected.slots, v)
		} else {
			m.push(collected, v, m.And(m.holds(l, i), kept))
		}
	}
	return collected
}
