package generate

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// env is what an expression may read, the latest last.
type env []binding

// with adds a variable, and the paths to its fields.
func (e env) with(name string, t *typ) env {
	e = append(e.without(name), binding{name, t})
	if t.kind == structure || t.kind == tuple {
		for _, m := range t.members {
			e = e.with(name+"."+m.name, m.t)
		}
	}
	return e
}

// without hides a variable.
func (e env) without(name string) env {
	return slices.DeleteFunc(slices.Clone(e), func(b binding) bool { return b.name == name || strings.HasPrefix(b.name, name+".") })
}

// find prefers the latest of the bindings that pass a test.
func (g *generator) find(e env, test func(*typ) bool) (binding, bool) {
	found := slices.DeleteFunc(slices.Clone(e), func(b binding) bool { return !test(b.t) })
	if len(found) == 0 {
		return binding{}, false
	}
	return found[max(g.IntN(len(found)), g.IntN(len(found)))], true
}

// expr is an expression that can be an operand as it is. Its depth is about at most that given.
func (g *generator) expr(t *typ, e env, depth int) *piece {
	if g.doomed && depth >= 0 && t.kind != function && g.chance(12) {
		g.doomed = false
		defer func() { g.doomed = true }()
		return &piece{parts: []*piece{g.fill(oneOf(g, failing...), t, e, min(depth, 1), nil)}, t: t}
	}
	return &piece{parts: []*piece{g.untyped(t, e, depth)}, t: t}
}

func (g *generator) untyped(t *typ, e env, depth int) *piece {
	if t == boolean && g.chance(75-20*depth) {
		return g.guard(e)
	}
	if depth <= 0 || g.chance(12) || t.kind == function && g.chance(80) {
		if b, ok := g.find(e, func(u *typ) bool { return u.name == t.name }); ok && g.chance(80) {
			return join(b.name)
		}
		return g.build(t, e, min(depth-1, 0))
	}
	if call := g.call(t, e, depth-1); call != nil {
		return call
	}
	switch n := g.IntN(100); {
	case n < 8:
		return g.match(t, e, depth-1)
	case n < 30 && t.kind != scalar:
		return g.build(t, e, depth-1)
	}
	for {
		forms := slices.Concat(formsByType[t.name], formsByType[t.kind])
		if len(forms) == 0 || g.chance(28) {
			forms = anyForms
		}
		if t.kind == function {
			forms = anyForms[:1]
		}
		if form, risky := strings.CutPrefix(oneOf(g, forms...), "!"); !risky || g.dares(100) {
			return g.fill(form, t, e, depth-1, nil)
		}
	}
}

// build is a literal, or a constructor with its parts.
func (g *generator) build(t *typ, e env, depth int) *piece {
	part := func(t *typ) *piece { return g.expr(t, e, depth) }
	switch t.kind {
	case list:
		// An empty list or option is made by a test, which gives it its type.
		if g.chance(8) {
			return join("(if ", part(boolean), " then [] else [", part(t.elem), "])")
		}
		p := join("[", part(t.elem))
		for range g.IntN(max(3+depth, 1)) {
			p.add(optional("; ", part(t.elem)))
		}
		return p.add("]")
	case option:
		if g.chance(40) {
			return join("(if ", part(boolean), " then Absent else Present content ", part(t.elem), ")")
		}
		return join("(Present content ", part(t.elem), ")")
	case tuple:
		return join("(", part(t.members[0].t), ", ", part(t.members[1].t), ")")
	case structure:
		if m := oneOf(g, t.members...); depth >= 0 && g.chance(40) {
			return join("(", part(t), " but replace { -- ", m.name, ": ", part(m.t), " })")
		}
		p := join("(", t.name, " {")
		for _, i := range g.Perm(len(t.members)) {
			p.add(" -- ", t.members[i].name, ": ", part(t.members[i].t))
		}
		return p.add(" })")
	case enumeration:
		c := oneOf(g, t.members...)
		if c.t == nil {
			return join(c.name)
		}
		return join("(", c.name, " content ", part(c.t), ")")
	case function:
		return join("successor")
	}
	source, _ := g.constant(t)
	return join(source)
}

func (g *generator) match(t *typ, e env, depth int) *piece {
	subject := oneOf(g, size, event)
	if b, ok := g.find(e, func(t *typ) bool { return t.kind == enumeration }); ok {
		subject = b.t
	}
	p := join("(match ", g.expr(subject, e, depth/2), " with pattern")
	for n, i := range g.Perm(len(subject.members)) {
		switch c := subject.members[i]; {
		case n > 0 && g.chance(35):
			return p.add(" -- anything: ", g.expr(t, e, depth), ")")
		case c.t == nil:
			p.add(" -- ", c.name, ": ", g.expr(t, e, depth/2))
		default:
			x := g.local()
			p.add(" -- ", c.name, " content ", x, ": ", g.expr(t, e.with(x, c.t), depth))
		}
	}
	return p.add(")")
}

func (g *generator) apply(f binding, e env, depth int) *piece {
	p := join("(", f.name, " of ")
	for i, param := range f.t.members {
		p.add(strings.Repeat(", ", min(i, 1)), g.expr(param.t, e, depth*g.IntN(2)))
	}
	return p.add(")")
}

// call sometimes uses a function or a scope that gives a t.
func (g *generator) call(t *typ, e env, depth int) *piece {
	if f, ok := g.find(e, func(f *typ) bool { return f.kind == function && f.elem.name == t.name }); ok && g.chance(35) {
		return g.apply(f, e, depth)
	}
	if len(g.scopes) == 0 || !g.chance(20) {
		return nil
	}
	s := oneOf(g, g.scopes...)
	result := g.local()
	output, ok := g.find(env{}.with(result, s.output), func(u *typ) bool { return u.name == t.name })
	if !ok && !g.chance(30) {
		return nil
	}
	p := join("(let ", result, " equals output of ", s.output.name, " with {")
	for _, v := range s.given {
		if v.role == "input" || (v.t.kind != function || v.t == step) && g.chance(50) {
			p.add(omissible(v.omitted, " -- ", v.name, ": ", g.expr(v.t, e, depth/2)))
		}
	}
	if ok {
		return p.add(" } in ", output.name, ")")
	}
	return p.add(" } in ", g.expr(t, e.with(result, s.output), depth), ")")
}

var (
	hole           = regexp.MustCompile(`\{[^}]*\}|@[a-z]`)
	variableInForm = regexp.MustCompile(`@[a-z]`)
)

// fill writes one of the forms, or one of the floors of a tower with the rest of it.
func (g *generator) fill(form string, t *typ, e env, depth int, rest func(env) *piece) *piece {
	f := filling{g, e, map[string]*typ{"R": t, "E": t.elem}, map[string]string{}}
	// What a form's variable hides is out of reach in all the form, but for the value of a first let.
	for _, name := range variableInForm.FindAllString(form, -1) {
		f.env = f.env.without(f.variable(name))
	}
	if !strings.HasPrefix(form, "let ") {
		e = f.env
	}
	p, end := join("("), 0
	for _, at := range hole.FindAllStringIndex(form, -1) {
		p.add(form[end:at[0]])
		end = at[1]
		text := strings.Trim(form[at[0]:end], "{}")
		switch words := strings.Fields(text); {
		case text[0] == '@':
			p.add(f.variable(text))
		case strings.Contains(text, "|"):
			p.add(oneOf(g, strings.Split(text, "|")...))
		default:
			inner := e
			for _, word := range words[1:] {
				name, t, _ := strings.Cut(word, ":")
				inner = inner.with(f.variable(name), f.typeOf(t))
			}
			switch e = f.env; words[0] {
			case "rest":
				p.add(rest(inner))
			case "likely":
				p.add(g.likely(inner))
			default:
				p.add(g.expr(f.typeOf(words[0]), inner, depth-g.IntN(3)/2))
			}
		}
	}
	return p.add(form[end:], ")")
}

// filling holds the choices made for one use of a form.
type filling struct {
	*generator
	env       env
	types     map[string]*typ
	variables map[string]string
}

func (f filling) variable(name string) string {
	for f.variables[name] == "" {
		if local := f.local(); !slices.Contains(slices.Collect(maps.Values(f.variables)), local) {
			f.variables[name] = local
		}
	}
	return f.variables[name]
}

var namedTypes = map[string]*typ{
	"boolean": boolean, "integer": integer, "decimal": decimal, "money": money, "date": date, "duration": duration,
	"Event": event, "Tool": tool, "step": step,
}

func (f filling) typeOf(text string) *typ {
	switch {
	case text[0] == '[':
		return listOf(f.typeOf(text[1 : len(text)-1]))
	case text[0] == '?':
		return optionOf(f.typeOf(text[1:]))
	case namedTypes[text] != nil:
		return namedTypes[text]
	case f.types[text] != nil:
	case text == "N":
		f.types[text] = oneOf(f.generator, integer, decimal, money)
	case text == "C":
		f.types[text] = f.comparable()
	default:
		// A list that is at hand makes a loop that the optimiser cannot write out.
		if b, ok := f.find(f.env, func(t *typ) bool { return t.kind == list }); ok && f.chance(60) {
			f.types[text] = b.t.elem
		} else {
			f.types[text] = f.value()
		}
	}
	return f.types[text]
}
