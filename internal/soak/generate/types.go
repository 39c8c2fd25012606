package generate

import (
	"slices"
	"strconv"
	"strings"
)

type kind int

const (
	scalar kind = iota
	list
	option
	tuple
	structure
	enumeration
	function
)

// typ is a type. Two are the same if their names are.
type typ struct {
	kind    kind
	name    string
	elem    *typ      // of a list or an option; the result of a function
	members []binding // fields, cases or parameters; a case without content has no type
}

// binding is a name, or a path such as `p.age`, with its type.
type binding struct {
	name string
	t    *typ
}

var (
	boolean  = &typ{name: "boolean"}
	integer  = &typ{name: "integer"}
	decimal  = &typ{name: "decimal"}
	money    = &typ{name: "money"}
	date     = &typ{name: "date"}
	duration = &typ{name: "duration"}

	// The types of the prelude.
	size   = &typ{kind: enumeration, name: "Size", members: []binding{{name: "Small"}, {name: "Medium"}, {name: "Large"}, {name: "Huge"}, {name: "Vast"}}}
	person = &typ{kind: structure, name: "Person", members: []binding{{"age", integer}, {"pay", money}, {"born", date}, {"size", size}}}
	event  = &typ{kind: enumeration, name: "Event", members: []binding{{"Nothing", nil}, {"Paid", money}, {"Moved", person}, {"Rated", tupleOf(integer, decimal)}}}
	home   = &typ{kind: structure, name: "Home", members: []binding{{"stay", duration}, {"rents", listOf(money)}, {"last", optionOf(event)}, {"open", boolean}}}
	step   = functionOf(integer, binding{"a", integer})
	tool   = &typ{kind: structure, name: "Tool", members: []binding{{"step", step}, {"base", integer}}}
)

func listOf(t *typ) *typ   { return &typ{kind: list, name: "list of " + t.name, elem: t} }
func optionOf(t *typ) *typ { return &typ{kind: option, name: "optional of " + t.name, elem: t} }

func tupleOf(a, b *typ) *typ {
	return &typ{kind: tuple, name: "(" + a.name + ", " + b.name + ")", members: []binding{{"1", a}, {"2", b}}}
}

// functionOf has for its name what follows `content` in a declaration.
func functionOf(result *typ, params ...binding) *typ {
	declared := each(params, func(p binding) string { return p.name + " content " + p.t.name })
	return &typ{kind: function, name: result.name + " depends on " + strings.Join(declared, ", "), elem: result, members: params}
}

func each(bindings []binding, text func(binding) string) []string {
	texts := make([]string, len(bindings))
	for i, b := range bindings {
		texts[i] = text(b)
	}
	return texts
}

// holds reports whether t, or a type inside it, passes a test.
func (t *typ) holds(test func(*typ) bool) bool {
	return t != nil && (test(t) || t.elem.holds(test) || slices.ContainsFunc(t.members, func(m binding) bool { return m.t.holds(test) }))
}

func (t *typ) holdsFunction() bool { return t.holds(func(t *typ) bool { return t.kind == function }) }

// mayNotCompare reports whether comparing two values can fail.
func (t *typ) mayNotCompare() bool {
	return t.holds(func(t *typ) bool { return t == duration || t.kind == function })
}

// simplest is a short literal.
func (t *typ) simplest() string {
	switch t.kind {
	case list:
		return "[" + t.elem.simplest() + "]"
	case option:
		return "(Present content " + t.elem.simplest() + ")"
	case tuple:
		return "(" + strings.Join(each(t.members, func(m binding) string { return m.t.simplest() }), ", ") + ")"
	case structure:
		return "(" + t.name + " {" + strings.Join(each(t.members, func(m binding) string { return " -- " + m.name + ": " + m.t.simplest() }), "") + " })"
	case enumeration:
		return t.members[0].name
	case function:
		return "successor"
	}
	return map[*typ]string{boolean: "true", integer: "1", decimal: "1.0", money: "$1", date: "|2020-01-01|", duration: "(1 day)"}[t]
}

// data is a type that JSON can carry.
func (g *generator) data() *typ {
	switch n := g.IntN(100); {
	case n < 62:
		return oneOf(g, integer, integer, integer, money, money, money, decimal, decimal, boolean, date, date, duration)
	case n < 76:
		return oneOf(g, append([]*typ{size, size, person, person, event, home}, g.declared...)...)
	case n < 90:
		return listOf(g.data())
	case n < 96:
		return optionOf(g.data())
	}
	return tupleOf(g.data(), g.data())
}

// value is any type but a function's.
func (g *generator) value() *typ {
	if g.chance(6) {
		return oneOf(g, tool, tool, listOf(tool), optionOf(tool))
	}
	return g.data()
}

func (g *generator) comparable() *typ {
	for {
		if t := g.value(); !t.mayNotCompare() || g.dares(50) {
			return t
		}
	}
}

func (g *generator) signature() *typ {
	if g.chance(40) {
		return step
	}
	params := []binding{{"a", g.value()}, {"b", g.data()}}
	return functionOf(g.value(), params[:1+g.IntN(2)]...)
}

// declareType makes a structure or an enumeration of the program's own.
func (g *generator) declareType() *piece {
	t := &typ{kind: oneOf(g, structure, enumeration), name: g.name("Own") + mark}
	code := optional("declaration ", map[kind]string{structure: "structure", enumeration: "enumeration"}[t.kind], " ", t.name, ":\n")
	for i := range 1 + g.IntN(3) {
		m := binding{"part" + strconv.Itoa(i), g.data()}
		if t.kind == structure {
			code.add("  data ", m.name, " content ", m.t.name, "\n")
		} else if m.name = g.name("Case") + mark; i == 0 || g.chance(30) {
			m.t = nil
			code.add("  -- ", m.name, "\n")
		} else {
			code.add("  -- ", m.name, " content ", m.t.name, "\n")
		}
		t.members = append(t.members, m)
	}
	g.declared = append(g.declared, t, t)
	return code
}
