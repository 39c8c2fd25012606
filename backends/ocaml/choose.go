package ocaml

import (
	"slices"

	"catala/middle/ir"
)

// choice is where the candidates of a Choose, or the body of a Collect, put what they give.
// A candidate is printed as the next value of an accumulator, so no option is built:
//
//	let applied = if a then Choice.One (4, x) else Choice.Nothing in
//	let applied = if b then Choice.add applied 5 y else applied in
type choice struct {
	soFar    string
	site     *ir.Site // cites a candidate that has no definition of its own
	collects bool     // soFar is a list, the last element first
}

const nothing = "Choice.Nothing"

func (c *choice) add(site, value expr) expr {
	switch {
	case c.collects:
		return expr{doc: group(value.at(levelApply), space(), ":: ", c.soFar), level: levelCompare}
	case c.soFar == nothing:
		return apply("Choice.One", tuple(site, value))
	}
	return apply("Choice.add", atom(c.soFar), site, value)
}

func (p *printer) citation(definition *ir.Site, into *choice) expr {
	if into.collects {
		return expr{}
	}
	if definition == nil {
		definition = into.site
	}
	return p.sites.number(definition)
}

// candidate prints the Option in which a candidate ends.
func (p *printer) candidate(e ir.Expr, into *choice) expr {
	switch e := e.(type) {
	case *ir.Inject:
		if e.Case == ir.Absent {
			return atom(into.soFar)
		}
		return into.add(p.citation(e.Definition, into), p.payload(e))
	case *ir.Choose:
		if e.Nested {
			return p.choose(e, into)
		}
	}
	option := p.operation(e)
	if into.collects {
		return match(option, arm{cat("Some value"), into.add(expr{}, atom("value"))}, arm{cat("None"), atom(into.soFar)})
	}
	return apply("Choice.add_option", atom(into.soFar), p.citation(nil, into), option)
}

func (p *printer) choose(e *ir.Choose, outer *choice) expr {
	if len(e.Candidates) == 1 && !e.Nested {
		return match(p.value(e.Candidates[0]), arm{cat("Some value"), atom("value")}, arm{cat("None"), p.value(e.Else)})
	}
	defer p.leave(p.enter())
	applied := p.fresh("applied")
	lines := p.candidates(e, applied)
	one := arm{cat("Choice.One (_, value)"), atom("value")}
	switch {
	case outer != nil && !outer.collects:
		one = arm{cat("Choice.One (site, value)"), outer.add(atom("site"), atom("value"))}
	case outer != nil:
		one.body = outer.add(expr{}, atom("value"))
	case e.Nested:
		one.body = apply("Some", atom("value"))
	}
	conflict := arm{cat("Choice.Several sites"), apply("Choice.conflict", p.sites.number(e.Site), atom("sites"))}
	return sequence(lines, match(atom(applied), one, conflict, arm{cat(nothing), p.result(e.Else, outer)}))
}

// candidates gives the lines that leave the outcome of all the candidates in a variable.
func (p *printer) candidates(e *ir.Choose, applied string) []*doc {
	into := &choice{soFar: nothing, site: e.Site}
	steps := func(candidates []ir.Expr) (lines []*doc) {
		for _, candidate := range candidates {
			lines = append(lines, p.step(candidate, into, applied))
			into.soFar = applied
		}
		return lines
	}
	if 0 < len(e.Candidates) && len(e.Candidates) <= partSize {
		return steps(e.Candidates)
	}
	var parts []expr
	for candidates := range slices.Chunk(e.Candidates, partSize) {
		into.soFar = applied
		parts = append(parts, apart(applied, sequence(steps(candidates), atom(applied))))
	}
	return []*doc{binding(applied, apply("Parts.fold", atom(nothing), list(parts)))}
}

func (p *printer) step(candidate ir.Expr, into *choice, applied string) *doc {
	next := p.result(candidate, into)
	if into.soFar != nothing && alwaysFails(candidate) {
		// Nothing else would read the accumulator, and OCaml warns of that.
		next = sequence([]*doc{binding("_", atom(into.soFar))}, next)
	}
	return binding(applied, next)
}

// alwaysFails reports whether every branch of a candidate ends in a Fail.
func alwaysFails(e ir.Expr) bool {
	switch e := e.(type) {
	case *ir.Let:
		return alwaysFails(e.Body)
	case *ir.If:
		return alwaysFails(e.Then) && alwaysFails(e.Else)
	case *ir.Match:
		return !slices.ContainsFunc(e.Arms, func(a ir.Arm) bool { return !alwaysFails(a.Body) })
	}
	_, fails := e.(*ir.Fail)
	return fails
}
