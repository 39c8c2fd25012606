package generate

import "strings"

// scope is what a caller knows of one.
type scope struct {
	given  []variable // its inputs and context variables
	output *typ
}

type variable struct {
	binding
	role      string
	condition bool
	omitted   *bool
}

// program is some types, constants, functions and scopes, each of which may use those before it.
func (g *generator) program() (code *piece, inputs []*piece) {
	code = join()
	for g.chance(12) {
		code.add(g.declareType())
	}
	var globals env
	for g.chance(35) {
		name, t := g.name("top")+mark, g.value()
		result, inner := t, globals
		if g.chance(70) {
			t = g.signature()
			result, inner = t.elem, withParameters(globals, t)
		}
		code.add(optional("declaration ", name, " content ", t.name, " equals ", g.expr(result, inner, 1+g.IntN(3)), "\n"))
		globals = globals.with(name, t)
	}
	for range oneOf(g, 0, 0, 1, 1, 2) {
		w := g.scope(g.name("Part")+mark, globals, false)
		code.add(optional(w.declaration, w.body))
		g.scopes = append(g.scopes, &w.scope)
	}
	var main *scopeWriter
	if g.chance(8) {
		main = g.calculator("Main" + mark)
	} else {
		main = g.scope("Main"+mark, globals, true)
	}
	for range map[bool]int{false: inputsPerProgram, true: inputsPerCalculator}[g.edgy] {
		input := optional()
		for _, v := range main.given {
			if v.role == "input" || !v.t.holdsFunction() && g.chance(35) {
				input.add(omissible(v.omitted, `,"`, v.name, `":`, g.input(v.t)))
			}
		}
		inputs = append(inputs, input)
	}
	return code.add(main.declaration, main.body), inputs
}

func withParameters(e env, f *typ) env {
	for _, p := range f.members {
		e = e.with(p.name, p.t)
	}
	return e
}

// scopeWriter writes a scope, whose variables each read those before it.
type scopeWriter struct {
	*generator
	scope
	// An entry takes and gives only what JSON can carry.
	entry             bool
	env               env
	declaration, body *piece
}

func (g *generator) newScope(name string, globals env, entry bool) *scopeWriter {
	return &scopeWriter{
		generator: g, scope: scope{output: &typ{kind: structure, name: name}}, entry: entry, env: globals,
		declaration: join("declaration scope ", name, ":\n"), body: join("scope ", name, ":\n"),
	}
}

// calculator is an entry that only does arithmetic, and shows every result. Nearly all its
// numbers are edges, and are inputs, so that it is the runtimes that work them out.
func (g *generator) calculator(name string) *scopeWriter {
	w := g.newScope(name, nil, true)
	g.edgy, g.reckless, g.doomed = true, false, false
	for _, t := range []*typ{integer, integer, decimal, decimal, money, money} {
		w.addInput(t)
	}
	for range 12 {
		t := oneOf(g, integer, decimal, money, boolean)
		v := w.addOutput(&piece{parts: []*piece{g.fill(oneOf(g, operations[t]...), t, w.env, 0, nil)}, t: t})
		if g.chance(25) {
			w.env = w.env.with(v.name, v.t)
		}
	}
	return w
}

func (g *generator) scope(name string, globals env, entry bool) *scopeWriter {
	w := g.newScope(name, globals, entry)
	if !g.dares(60) {
		w.body.add(optional("  date round ", oneOf(g, "up", "down"), "\n"))
	}
	w.addInput(oneOf(g, integer, integer, date, money, person))
	for range g.IntN(2) {
		w.addInput(oneOf(g, g.value(), g.signature(), g.data()))
	}
	if entry {
		w.addInput(oneOf(g, g.data(), listOf(oneOf(g, integer, money, person))))
		w.addInput(g.data())
	}
	for _, callee := range g.scopes {
		if g.chance(60) {
			w.addSubScope(callee)
		}
	}
	for range g.IntN(3) {
		w.addVariable(g.chance(60))
	}
	w.addVariable(true)
	for _, b := range w.env[len(globals):] {
		w.show(b)
	}
	if g.dares(30) {
		w.body.add(optional("  assertion ", g.expr(boolean, w.env, 2), "\n"))
	}
	return w
}

// show often adds an output that calls a function or, in the entry, repeats one of a sub-scope.
// Otherwise most of what is computed would have no bearing on the answer.
func (w *scopeWriter) show(b binding) {
	value := &piece{parts: []*piece{{text: b.name}}, t: b.t}
	switch {
	case b.t.kind == function && !b.t.elem.holdsFunction() && w.chance(80):
		value = &piece{parts: []*piece{w.apply(b, w.env, 0)}, t: b.t.elem}
	case !w.entry || b.t.holdsFunction() || !strings.HasPrefix(b.name, "sub") || strings.Count(b.name, ".") != 1 || w.chance(30):
		return
	}
	w.addOutput(value)
}

func (w *scopeWriter) addOutput(value *piece) binding {
	v := variable{binding: binding{w.name("v"), value.t}, omitted: new(bool)}
	w.declare(v, true).add("\n")
	w.body.add(omissible(v.omitted, "  definition ", v.name, " equals ", value, "\n"))
	return v.binding
}

// declare leaves the line open.
func (w *scopeWriter) declare(v variable, output bool) *piece {
	line := omissible(v.omitted, "  ", v.role)
	if output {
		line.add(" output")
		w.output.members = append(w.output.members, v.binding)
	}
	if v.condition {
		line.add(" ", v.name, " condition")
	} else {
		line.add(" ", v.name, " content ", v.t.name)
	}
	if v.role == "input" || v.role == "context" {
		w.given = append(w.given, v)
	}
	w.declaration.add(line)
	return line
}

func (w *scopeWriter) addInput(t *typ) {
	if w.entry && t.holdsFunction() {
		t = w.data()
	} else if t.kind == function {
		t = step // the one type of function of which a value is always at hand
	}
	v := variable{binding: binding{w.name("i"), t}, role: "input", omitted: new(bool)}
	w.declare(v, false).add("\n")
	w.env = w.env.with(v.name, t)
}

func (w *scopeWriter) addVariable(output bool) {
	v := variable{binding: binding{w.name("v"), w.value()}, omitted: new(bool)}
	switch {
	case w.entry && output:
		v.t = w.data()
	case w.chance(45):
		v.t = w.signature()
	case w.chance(15):
		v.t, v.condition = boolean, true
	}
	if w.chance(35) && (!w.entry || v.t.kind == function || !v.t.holdsFunction()) {
		v.role = "context"
	} else if !output {
		v.role = "internal"
	}
	line, definitions := w.declare(v, output), omissible(v.omitted)
	if v.t.kind != function && !v.condition && w.chance(15) {
		line.add(" state gross state net")
		definitions.add(w.define(v, v.name, " state gross", w.env, true))
		definitions.add(w.define(v, v.name, " state net", w.env.with(v.name, v.t), true))
	} else {
		definitions.add(w.define(v, v.name, "", w.env, !v.condition))
	}
	line.add("\n")
	w.body.add(definitions)
	w.env = w.env.with(v.name, v.t)
}

// define writes the tree of exceptions of a variable. Unless whole, it may leave gaps.
func (w *scopeWriter) define(v variable, name, state string, e env, whole bool) *piece {
	r := rules{w.generator, name + state, v.t, e, v.condition}
	if v.t.kind == function {
		r.head += " of " + strings.Join(each(v.t.members, func(p binding) string { return p.name }), ", ")
		r.t, r.env = v.t.elem, withParameters(e, v.t)
	}
	if !v.condition && w.chance(map[string]int{"input": 75}[v.role]+15) {
		return r.definition("  ", nil, r.consequence(w.IntN(4)))
	}
	code := join(r.group("", whole && !w.dares(15), 3))
	if w.dares(5) {
		code.add(r.group("", false, 1))
	}
	return code
}

func (w *scopeWriter) addSubScope(callee *scope) {
	name, omitted := w.name("sub"), new(bool)
	w.declaration.add(omissible(omitted, "  ", name, " scope ", callee.output.name, "\n"))
	for _, v := range callee.given {
		if v.role == "input" || w.chance(55) {
			w.body.add(omissible(omitted, omissible(v.omitted, w.define(v, name+"."+v.name, "", w.env, v.role == "input"))))
		}
	}
	w.env = w.env.with(name, callee.output)
}
