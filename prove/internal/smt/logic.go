package smt

// Not is the negation of t.
func (b *Builder) Not(t *Term) *Term {
	switch t.op {
	case opConst:
		return b.Bool(t.IsFalse())
	case opNot:
		return t.args[0]
	}
	return b.node(opNot, Bool, t)
}

// And holds if all the terms do.
func (b *Builder) And(terms ...*Term) *Term { return b.join(opAnd, b.True, b.False, terms) }

// Or holds if one of the terms does.
func (b *Builder) Or(terms ...*Term) *Term { return b.join(opOr, b.False, b.True, terms) }

func (b *Builder) join(o op, neutral, decisive *Term, terms []*Term) *Term {
	result := neutral
	for _, t := range terms {
		switch {
		case t == decisive || opposite(t, result):
			return decisive
		case result == neutral:
			result = t
		case t != neutral && t != result:
			result = b.node(o, Bool, result, t)
		}
	}
	return result
}

func opposite(x, y *Term) bool {
	return x.op == opNot && x.args[0] == y || y.op == opNot && y.args[0] == x
}

// Ite is yes if cond holds, and otherwise no.
func (b *Builder) Ite(cond, yes, no *Term) *Term {
	switch {
	case cond.IsTrue() || yes == no:
		return yes
	case cond.IsFalse():
		return no
	case cond.op == opNot:
		return b.Ite(cond.args[0], no, yes)
	case yes.IsTrue():
		return b.Or(cond, no)
	case yes.IsFalse():
		return b.And(b.Not(cond), no)
	case no.IsTrue():
		return b.Or(b.Not(cond), yes)
	case no.IsFalse():
		return b.And(cond, yes)
	}
	return b.node(opIte, yes.sort, cond, yes, no)
}

// Eq compares two terms of one sort.
func (b *Builder) Eq(x, y *Term) *Term {
	switch {
	case x == y:
		return b.True
	case x.sort == Bool:
		return b.Ite(x, y, b.Not(y))
	case below(x, y) || below(y, x):
		return b.False
	case x.id > y.id:
		x, y = y, x
	}
	return b.binary(opEq, Bool, x, y, b.Eq)
}

// Le is x ≤ y.
func (b *Builder) Le(x, y *Term) *Term {
	switch {
	case x == y || atMost(x, y):
		return b.True
	case below(y, x):
		return b.False
	}
	return b.binary(opLe, Bool, x, y, b.Le)
}

// Lt is x < y.
func (b *Builder) Lt(x, y *Term) *Term { return b.Not(b.Le(y, x)) }

// Within is low ≤ t ≤ high, for an integer.
func (b *Builder) Within(t *Term, low, high int64) *Term {
	return b.And(b.Le(b.Int(low), t), b.Le(t, b.Int(high)))
}
