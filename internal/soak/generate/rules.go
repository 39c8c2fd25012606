package generate

import "fmt"

// subject is a number or a date for guards to test, with the constants to test it against.
type subject struct {
	text string
	rung func(i, by int) string
}

func (g *generator) subject(e env) (subject, bool) {
	b, ok := g.find(e, func(t *typ) bool { return t == integer || t == date || t == money || t == decimal || t.kind == list })
	switch {
	case !ok:
		return subject{}, false
	case b.t.kind == list:
		return subject{"(number of " + b.name + ")", func(i, by int) string { return fmt.Sprint(max(i+by, 0)) }}, true
	case b.t == date && g.chance(15):
		return subject{"(Date.get_year of " + b.name + ")", func(i, by int) string { return fmt.Sprint(2015 + i + by) }}, true
	}
	return subject{b.name, func(i, by int) string {
		source, _ := rung(b.t, i, by)
		return source
	}}, true
}

// guard is a test of the kind that the optimiser reasons about.
func (g *generator) guard(e env) *piece {
	if g.chance(20) {
		return join("(", g.expr(boolean, e, 0), oneOf(g, " and ", " and ", " or ", " and not "), g.expr(boolean, e, 0), ")")
	}
	if b, ok := g.find(e, func(t *typ) bool { return t == boolean || t == size || t == event || t.kind == option }); ok && g.chance(35) {
		switch {
		case b.t == boolean:
			return join(b.name)
		case b.t.kind == option:
			return join("(", b.name, " with pattern ", oneOf(g, "Present", "Absent"), ")")
		case b.t == size && g.chance(50):
			return join("(", b.name, oneOf(g, " = ", " != ", " < ", " >= "), oneOf(g, size.members...).name, ")")
		}
		return join("(", b.name, " with pattern ", oneOf(g, b.t.members...).name, ")")
	}
	s, ok := g.subject(e)
	if !ok {
		return g.build(boolean, e, 0)
	}
	left, right := s.text, s.rung(g.IntN(rungs), 0)
	if g.chance(15) {
		left, right = right, left
	} else if g.chance(5) && s.rung(2, 0) == "0" {
		right, _ = whole(g.edge())
	}
	return join("(", left, oneOf(g, " < ", " <= ", " > ", " >= ", " = ", " != "), right, ")")
}

// table is guards on consecutive ranges of one subject. Unless it is to be whole, some are
// missing; and by a slip two may touch.
func (g *generator) table(e env, whole bool) []*piece {
	s, ok := g.subject(e)
	if !ok {
		return nil
	}
	var rows []*piece
	stride, points := oneOf(g, 1, 2, 2, 3, 5), !whole && g.chance(25)
	for from := 0; from < rungs; {
		to := from + 1 + g.IntN(stride)
		low, high := s.text+" >= "+s.rung(from, 0), s.text+" < "+s.rung(to, 0)
		if g.dares(10) {
			high = s.text + " <= " + s.rung(to, oneOf(g, -1, 0, 1))
		} else if g.chance(15) {
			low = "not (" + s.rung(from, 0) + " > " + s.text + ")"
		}
		switch {
		case !whole && g.chance(25):
		case points:
			rows = append(rows, join(s.text, " = ", s.rung(from, 0)))
		case from == 0:
			rows = append(rows, join(high))
		case to >= rungs:
			rows = append(rows, join(low))
		default:
			rows = append(rows, join(low, " and ", high))
		}
		from = to
	}
	return rows
}

// guards are those of one group of definitions. They mostly exclude each other and, if whole,
// mostly leave no gap.
func (g *generator) guards(e env, whole bool) []*piece {
	var rows []*piece
	switch b, ok := g.find(e, func(t *typ) bool { return t.kind == enumeration }); {
	case g.dares(20):
		for range 2 + g.IntN(3) {
			rows = append(rows, g.expr(boolean, e, g.IntN(3)))
		}
	case ok && g.chance(30):
		for _, c := range b.t.members {
			if whole || g.chance(70) {
				rows = append(rows, join("(", b.name, " with pattern ", c.name, ")"))
			}
		}
	case g.chance(60):
		rows = g.table(e, whole)
	}
	if len(rows) == 0 {
		test := g.expr(boolean, e, g.IntN(3))
		rows = []*piece{test, join("not ", test)}
	}
	if g.chance(15) {
		// A second dimension, in one row.
		i, test := g.IntN(len(rows)), g.expr(boolean, e, 0)
		rows = append(rows, join(rows[i], " and not ", test))
		rows[i] = join(rows[i], " and ", test)
	}
	if !whole && g.chance(40) {
		shared, first := g.expr(boolean, e, g.IntN(2)), g.chance(60)
		for i, row := range rows {
			if rows[i] = join(row, optional(" and ", shared)); first {
				rows[i] = join(optional(shared, " and "), row)
			}
		}
	}
	if g.chance(40) {
		g.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	}
	return rows
}

// rules writes the definitions of one variable, state or argument of a sub-scope.
type rules struct {
	*generator
	head      string // such as `f of a, b` or `x state net`
	t         *typ
	env       env
	condition bool
}

// group writes definitions that share a label, then the exceptions to them.
func (r rules) group(parent string, whole bool, depth int) *piece {
	label, code := r.name("l"), optional()
	prefix := "  label " + label + " "
	if parent != "" {
		prefix += "exception " + parent + " "
	}
	switch n := r.IntN(100); {
	case n < 72 && whole:
		code.add(r.definition(prefix, nil, r.consequence(1+r.IntN(3))))
	case n < 55:
		code.add(r.definition(prefix, r.expr(boolean, r.env, r.IntN(3)), r.consequence(r.IntN(3))))
	case n < 72:
		same := r.consequence(r.IntN(2))
		for range 2 + r.IntN(2) {
			code.add(r.definition(prefix, r.expr(boolean, r.env, r.IntN(2)), same))
		}
	default:
		var consequence *piece
		for _, guard := range r.guards(r.env, whole) {
			if consequence == nil || r.chance(85) {
				consequence = r.consequence(r.IntN(5) / 4)
			}
			code.add(r.definition(prefix, guard, consequence))
		}
	}
	if r.chance(30) && r.soars() {
		return code.add(r.stack(label))
	}
	if depth > 0 && r.chance(35) {
		for code.add(r.group(label, false, depth-1)); r.dares(40); {
			code.add(r.group(label, false, depth-1))
		}
	}
	return code
}

func (r rules) consequence(depth int) *piece {
	if r.condition {
		return join(oneOf(r.generator, " fulfilled", " fulfilled", " not fulfilled"))
	}
	if r.soars() {
		return join(" equals ", r.tower(r.t, r.env))
	}
	return join(" equals ", r.expr(r.t, r.env, depth))
}

func (r rules) definition(prefix string, guard, consequence *piece) *piece {
	p := optional(prefix, map[bool]string{false: "definition ", true: "rule "}[r.condition], r.head)
	if guard != nil {
		p.add(optional(" under condition ", guard, " consequence"))
	}
	return p.add(consequence, "\n")
}
