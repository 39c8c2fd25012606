package ocaml

import (
	"slices"

	"catala/middle/ir"
)

// needsCheck reports whether OCaml code can build a value of type t that Catala has no value
// for: an infinite Q.t, or a duration that is out of range.
func (c *codec) needsCheck(t *ir.Type) bool {
	needs, known := c.checked[t]
	if !known {
		needs = t.Kind == ir.Decimal || t.Kind == ir.Duration || t.Kind == ir.List && c.needsCheck(t.Elem) ||
			t.Kind != ir.Function && slices.ContainsFunc(t.Members, func(m ir.Member) bool { return c.needsCheck(m.Type) })
		c.checked[t] = needs
	}
	return needs
}

// checker is a function that raises Read.Invalid on such a value.
func (c *codec) checker(t *ir.Type, prefix string) expr {
	switch t.Kind {
	case ir.Decimal, ir.Duration:
		return atom("Read.check_" + t.Kind.String())
	case ir.List:
		return apply("Read.check_list", c.checker(t.Elem, prefix))
	case ir.Option:
		return apply("Option.iter", c.checker(t.Elem, prefix))
	}
	return c.function("check", t, prefix, " (value : "+c.typ(t)+")", c.check)
}

func (c *codec) check(t *ir.Type) expr {
	var steps []*doc
	var arms []arm
	vars := parts(t)
	for i, m := range t.Members {
		if !c.needsCheck(m.Type) {
			vars[i] = atom("_")
			continue
		}
		within := func(step, part expr) expr { return apply("Read.within", step, c.checker(m.Type, ""), part) }
		named := apply("Read.Name", atom(quote(m.Name)))
		switch t.Kind {
		case ir.Tuple:
			steps = append(steps, within(apply("Read.Index", number(i)), vars[i]).doc)
		case ir.Struct:
			steps = append(steps, within(named, atom("value."+c.member(t, i))).doc)
		default:
			arms = append(arms, arm{c.construct(t, i, atom("x")).doc, within(named, atom("x"))})
		}
	}
	all := expr{doc: join(steps, ";", newline()), level: levelLet}
	switch {
	case t.Kind == ir.Tuple:
		return sequence([]*doc{binding(tuple(vars...).doc, atom("value"))}, all)
	case t.Kind == ir.Struct:
		return all
	case len(arms) < len(t.Members):
		arms = append(arms, arm{cat("_"), atom("()")})
	}
	return match(atom("value"), arms...)
}
