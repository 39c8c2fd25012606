package optimise

import (
	"slices"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// diagram is a set of situations, as a decision tree over terms in the order of their numbers.
// Terms are taken to be independent, which can only add situations that never arise: so two
// diagrams that do not meet are of conditions that never hold together.
type diagram struct {
	term int
	cuts []int64    // increasing; kids[i] is for the ordinals from cuts[i-1] up to cuts[i]
	kids []*diagram // no two neighbours are equal
}

var never, always = &diagram{}, &diagram{}

// algebra works on diagrams until its budget is spent. From then on its answers mean nothing.
type algebra struct {
	*simplifier
	budget int
}

func (a *algebra) spent() bool { return a.budget < 0 }

func within(id int, r interval) *diagram {
	d := &diagram{term: id}
	if r.lo != everything.lo {
		d.cuts, d.kids = append(d.cuts, r.lo), append(d.kids, never)
	}
	if d.kids = append(d.kids, always); r.hi != everything.hi {
		d.cuts, d.kids = append(d.cuts, r.hi), append(d.kids, never)
	}
	return d
}

func (d *diagram) equal(other *diagram) bool {
	return d == other || d.term != 0 && d.term == other.term && slices.Equal(d.cuts, other.cuts) &&
		slices.EqualFunc(d.kids, other.kids, (*diagram).equal)
}

func (d *diagram) add(from int64, kid *diagram) {
	if n := len(d.kids); n == 0 {
		d.kids = append(d.kids, kid)
	} else if !d.kids[n-1].equal(kid) {
		d.cuts, d.kids = append(d.cuts, from), append(d.kids, kid)
	}
}

// choice is yes where cond holds, and no elsewhere.
func (a *algebra) choice(cond, yes, no *diagram) *diagram {
	switch a.budget--; {
	case cond == always || yes == no || a.spent():
		return yes
	case cond == never:
		return no
	case yes == always && no == never:
		return cond
	}
	result := &diagram{term: cond.term}
	parts := [3]*diagram{cond, yes, no}
	for _, d := range parts {
		if d.term != 0 {
			result.term = min(result.term, d.term)
		}
	}
	var at [3]int
	for from := everything.lo; from != everything.hi; {
		here, next := parts, everything.hi
		for i, d := range parts {
			if d.term != result.term {
				continue
			}
			if at[i] < len(d.cuts) && d.cuts[at[i]] == from {
				at[i]++
			}
			if here[i] = d.kids[at[i]]; at[i] < len(d.cuts) {
				next = min(next, d.cuts[at[i]])
			}
		}
		result.add(from, a.choice(here[0], here[1], here[2]))
		from = next
	}
	if len(result.kids) == 1 {
		return result.kids[0]
	}
	return result
}

func (a *algebra) and(x, y *diagram) *diagram { return a.choice(x, y, never) }
func (a *algebra) or(x, y *diagram) *diagram  { return a.choice(x, always, y) }
func (a *algebra) not(x *diagram) *diagram    { return a.choice(x, never, always) }

// cases is where a value is in one of some cases. The first and the last case stretch to
// infinity, since nothing lies beyond them.
func (a *algebra) cases(id int, t *ir.Type, cases []int) *diagram {
	in := make([]bool, len(t.Members))
	for _, c := range cases {
		in[c] = true
	}
	a.budget -= len(in) / 8
	d := &diagram{term: id}
	for c, taken := range in {
		kid := never
		if taken {
			kid = always
		}
		d.add(int64(c), kid)
	}
	if len(d.kids) == 1 {
		return d.kids[0]
	}
	return d
}

// termOf numbers e, and makes up a term unlike any other if it is none.
func (a *algebra) termOf(e ir.Expr) int {
	if id := a.identify(e); id != 0 {
		return id
	}
	return a.unique(e)
}

// where is the diagram of a pure boolean.
func (a *algebra) where(e ir.Expr) *diagram {
	if a.budget--; a.spent() {
		return always
	}
	switch known := a.look(e).(type) {
	case *ir.Lit:
		if known.Bool {
			return always
		}
		return never
	case *ir.Is:
		return a.cases(a.termOf(known.Of), known.Of.Type(), known.Cases)
	case *ir.If:
		return a.choice(a.where(known.Cond), a.where(known.Then), a.where(known.Else))
	case *ir.Prim:
		switch known.Op {
		case ir.OpNot:
			return a.not(a.where(known.Args[0]))
		case ir.OpAnd, ir.OpOr:
			return a.where(term.Branching(known))
		}
		e = known
	}
	t := a.testOf(e)
	if t.term == 0 {
		return within(a.unique(e), interval{1, everything.hi})
	}
	if t.negated {
		return a.not(within(t.term, t.interval))
	}
	return within(t.term, t.interval)
}

// hull is the smallest interval that holds a term in all the situations of d.
func (d *diagram) hull(id int) interval {
	if d == never {
		return interval{everything.hi, everything.lo}
	}
	if d == always || d.term > id {
		return everything
	}
	hull := never.hull(id)
	for i, kid := range d.kids {
		part := kid.hull(id)
		if d.term == id && kid != never {
			if i > 0 {
				part.lo = d.cuts[i-1]
			}
			if i < len(d.cuts) {
				part.hi = d.cuts[i]
			}
		}
		hull = interval{min(hull.lo, part.lo), max(hull.hi, part.hi)}
	}
	return hull
}
