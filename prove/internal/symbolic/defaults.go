package symbolic

import (
	"catala/middle/ir"
	"catala/prove/internal/smt"
)

// outcome is that of an expression that may be empty.
type outcome struct {
	value   value
	present *smt.Term
	sources []source
}

// source is a definition, and when it is the one that gives a value.
type source struct {
	definition *ir.Site
	when       *smt.Term
}

// partial evaluates an expression that may be empty.
func (m *machine) partial(e ir.Expr, in *env) outcome {
	switch e := e.(type) {
	case *ir.Empty:
		return outcome{present: m.False}
	case *ir.Raise:
		v, present := m.content(m.eval(e.Of, in))
		return outcome{value: v, present: present}
	case *ir.Default:
		return m.choose(e, in)
	}
	return outcome{value: m.eval(e, in), present: m.True}
}

// choose follows the paper's rules for a default: all its exceptions are evaluated, several that
// give a value are a conflict, and the base case runs only if none does.
func (m *machine) choose(e *ir.Default, in *env) outcome {
	excepted, several := outcome{present: m.False}, m.False
	for _, exception := range e.Exceptions {
		next := m.partial(exception, in)
		several = m.Or(several, m.And(excepted.present, next.present))
		excepted = outcome{
			m.merge(next.present, next.value, excepted.value), m.Or(excepted.present, next.present), append(excepted.sources, next.sources...),
		}
	}
	m.fail(ir.Conflict, e.Conflict, several, excepted.sources...)

	base, just, none := outcome{present: m.False}, m.False, m.Not(excepted.present)
	m.under(none, func() value {
		just = m.test(e.Just, in)
		return m.under(just, func() value {
			base = m.partial(e.Cons, in)
			return nil
		})
	})
	if e.Definition != nil {
		base.sources = []source{{e.Definition, m.True}}
	}
	for _, s := range base.sources {
		excepted.sources = append(excepted.sources, source{s.definition, m.And(none, just, s.when)})
	}
	return outcome{
		m.merge(excepted.present, excepted.value, base.value), m.Or(excepted.present, m.And(just, base.present)), excepted.sources,
	}
}
