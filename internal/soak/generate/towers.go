package generate

// Past some depth or length the compiler cuts code into functions and chains into runs, for the
// sake of the target languages. A few programs have one part that goes that far.

// floors are forms in which {rest} is the rest of a tower. Most runs reach it, since a {likely}
// test seldom fails.
var floors = []string{
	"if {likely} then {rest} else {R}",
	"if not {likely} then {R} else {rest}",
	"let @x equals {T} in if {likely} then {rest @x:T} else {R}",
	"match (if {likely} then Present content {T} else Absent) with pattern -- Present content @x: {rest @x:T} -- Absent: {R}",
	"combine all @x among (if {likely} then [{T}] else []) in @y initially {R} with {rest @x:T @y:R}",
	"pick of {likely}, {rest}, {R}",
}

var floorsByType = map[*typ][]string{
	boolean: {"{likely} and {rest}", "(not {likely}) or {rest}", "{rest} xor {R}"},
	integer: {"{R} - {rest}", "{rest} + {R}", "{rest} + (integer of (7 / (if {likely} then 2 else 0)))"},
	money:   {"{R} - {rest}", "{rest} + {R}", "{rest} * {99%|1.01}"},
}

// tower nests some forms, drawn from a few, each in the one before.
func (g *generator) tower(t *typ, e env) *piece {
	all := append(append([]string{}, floors...), floorsByType[t]...)
	forms := []string{oneOf(g, all...), oneOf(g, all...), oneOf(g, all...)}[:1+g.IntN(3)]
	left := 25 + g.IntN(25)
	var rest func(env) *piece
	rest = func(e env) *piece {
		if left--; left == 0 {
			return g.expr(t, e, 2)
		}
		return &piece{parts: []*piece{g.fill(oneOf(g, forms...), t, e, 0, rest)}, t: t}
	}
	return rest(e)
}

func (g *generator) likely(e env) *piece {
	s, ok := g.subject(e)
	if !ok {
		return join("true")
	}
	return join("(", s.text, " != ", s.rung(g.IntN(3*rungs), g.IntN(2)), ")")
}

// stack writes a long run of exceptions to a label: each to the one before, or all side by side.
func (r rules) stack(parent string) *piece {
	code, stacked := join(), r.chance(60)
	s, ok := r.subject(r.env)
	for i := range 60 + r.IntN(30) {
		label, guard := r.name("l"), join("not ", r.likely(r.env))
		if ok && !stacked {
			guard = join(s.text, " = ", s.rung(i, 0))
		}
		code.add(r.definition("  label "+label+" exception "+parent+" ", guard, r.consequence(r.IntN(9)/8)))
		if stacked && r.chance(95) {
			parent = label
		}
	}
	return code
}

// soars is true at most once in a program, and in few programs.
func (g *generator) soars() bool {
	if !g.tall || !g.chance(25) {
		return false
	}
	g.tall = false
	return true
}
