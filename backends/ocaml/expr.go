package ocaml

import (
	"fmt"
	"slices"
	"strings"

	"catala/middle/ir"
)

func (p *printer) values(es []ir.Expr) []expr {
	out := make([]expr, len(es))
	for i, e := range es {
		out[i] = p.value(e)
	}
	return out
}

func (p *printer) value(e ir.Expr) expr { return p.result(e, nil) }

// result prints the value of e or, if e is a candidate of a choice, what has applied after it.
func (p *printer) result(e ir.Expr, into *choice) expr { return p.bounded(p.whole(e, into)) }

func (p *printer) whole(e ir.Expr, into *choice) expr {
	switch e := e.(type) {
	case *ir.Let:
		return p.let(e, into)
	case *ir.If:
		return p.branch(e, into)
	case *ir.Match:
		return p.match(e, into)
	case *ir.Fail:
		return p.fail(e, into)
	}
	if into != nil {
		return p.candidate(e, into)
	}
	return p.operation(e)
}

func (p *printer) operation(e ir.Expr) expr {
	switch e := e.(type) {
	case *ir.Var:
		return p.vars[e]
	case *ir.Lit:
		return p.literal(e)
	case *ir.Global:
		if isDeferred(e.Func) {
			return apply(p.funcs[e.Func])
		}
		return atom(p.funcs[e.Func])
	case *ir.Call:
		return apply(p.funcs[e.Func], p.values(e.Args)...)
	case *ir.Closure:
		return p.closure(e)
	case *ir.Apply:
		return apply(p.value(e.Func).at(levelAtom), p.values(e.Args)...)
	case *ir.Prim:
		return p.primitive(e)
	case *ir.Make:
		return p.compound(e)
	case *ir.Field:
		return p.field(e)
	case *ir.Inject:
		return p.inject(e)
	case *ir.Is:
		return p.is(e)
	case *ir.Choose:
		return p.choose(e, nil)
	case *ir.Fold:
		return p.fold(e)
	case *ir.Collect:
		return p.collect(e)
	}
	panic(fmt.Sprintf("ocaml: %T is not in the closed lambda IR", e))
}

func (p *printer) let(first *ir.Let, into *choice) expr {
	defer p.leave(p.enter())
	var lets []*ir.Let
	var rest ir.Expr = first
	for let, ok := first, true; ok; let, ok = rest.(*ir.Let) {
		lets, rest = append(lets, let), let.Body
	}
	if len(lets) > maxLocals {
		lines := p.stored(lets)
		return sequence(lines, p.result(rest, into))
	}
	lines := make([]*doc, len(lets))
	for i, let := range lets {
		value, pattern := p.value(let.Value), "()"
		if let.Var.T != ir.UnitType || p.read[let.Var] {
			pattern = p.bind(let.Var)
		}
		lines[i] = cited(let.Var.Cite, binding(pattern, value))
	}
	return sequence(lines, p.result(rest, into))
}

// branch prints a chain of `else if` at one depth.
func (p *printer) branch(first *ir.If, into *choice) expr {
	var parts []any
	var rest ir.Expr = first
	keyword, weight := "if", 0
	for e, ok := first, true; ok && !p.isTooHeavy(weight); e, ok = rest.(*ir.If) {
		then := p.result(e.Then, into)
		then.doc = cited(e.Cite, then.doc)
		test := group(keyword, nest(space(), p.value(e.Cond).doc), space(), "then")
		parts = append(parts, group(test, then.after(levelOr)), elseBreak(then))
		keyword, rest, weight = "else if", e.Else, weight+test.weight+then.weight
	}
	parts = append(parts, group("else", p.result(rest, into).after(levelOr)))
	return expr{doc: group(parts...), level: levelIf}
}

// elseBreak keeps `else` beside a closing parenthesis that stands on its own line.
func elseBreak(then expr) *doc {
	if then.level > levelOr && then.width >= lineWidth {
		return cat(" ")
	}
	return space()
}

func (p *printer) patterns(t *ir.Type, cases []int, content string) *doc {
	patterns := make([]*doc, len(cases))
	for i, c := range cases {
		patterns[i] = p.inner.construct(t, c, atom(content)).doc
	}
	return fill(patterns, bar(" | "))
}

func (p *printer) match(e *ir.Match, into *choice) expr {
	of, t := p.value(e.Of), e.Of.Type()
	arms := make([]arm, len(e.Arms))
	for i, a := range e.Arms {
		mark, content := p.enter(), "_"
		switch {
		case a.Var == nil || !p.read[a.Var]:
		case hasContent(t, a.Cases[0]):
			content = p.bind(a.Var)
		default:
			p.vars[a.Var] = atom("()")
		}
		arms[i] = arm{p.patterns(t, a.Cases, content), p.result(a.Body, into)}
		p.leave(mark)
	}
	return match(of, arms...)
}

func (p *printer) is(e *ir.Is) expr {
	of, t := p.value(e.Of), e.Of.Type()
	switch {
	case len(e.Cases) == 0 || len(e.Cases) == len(t.Members):
		return sequence([]*doc{binding("_case", of)}, atom(fmt.Sprint(len(e.Cases) > 0)))
	case t.Kind == ir.Option && e.Cases[0] == ir.Present:
		return apply("Option.is_some", of)
	case t.Kind == ir.Option:
		return apply("Option.is_none", of)
	case len(e.Cases) == 1 && t.IsPlainEnum():
		return infix(of, "=", atom(p.inner.member(t, e.Cases[0])), levelCompare)
	}
	return expr{level: levelMatch, doc: group("match ", of.at(levelIf), " with",
		bar(" "), p.patterns(t, e.Cases, "_"), " -> true", bar(" | "), "_ -> false")}
}

func (p *printer) fail(e *ir.Fail, into *choice) expr {
	failure := apply("Site.fail", atom("Error."+e.Site.Kind), p.sites.number(e.Site))
	if into == nil && e.T.Holds(ir.Function) {
		// OCaml warns of an argument given to a function whose type it does not know.
		return expr{doc: cat("(", failure.doc, " : ", p.inner.typ(e.T), ")")}
	}
	return failure
}

func (p *printer) closure(e *ir.Closure) expr {
	if len(e.Captures) == 0 {
		return atom(p.funcs[e.Func])
	}
	defer p.leave(p.enter())
	args := p.values(e.Captures)
	var params []string
	for _, param := range e.Func.Params[len(args):] {
		name := p.fresh(valueName(param.Name))
		params, args = append(params, name), append(args, atom(name))
	}
	if params == nil {
		params = []string{"()"}
	}
	return lambda(strings.Join(params, " "), apply(p.funcs[e.Func], args...))
}

func (p *printer) compound(e *ir.Make) expr {
	elems := p.values(e.Elems)
	switch e.T.Kind {
	case ir.Struct:
		return p.inner.record(e.T, elems)
	case ir.Tuple:
		return tuple(elems...)
	}
	return arrayInParts(elems)
}

func (p *printer) field(e *ir.Field) expr {
	of, t := p.value(e.Of), e.Of.Type()
	if t.Kind == ir.Struct {
		return expr{doc: cat(of.at(levelAtom), ".", p.inner.member(t, e.Index))}
	}
	if len(t.Members) == 2 {
		return apply([]string{"fst", "snd"}[e.Index], of)
	}
	pattern := slices.Repeat([]string{"_"}, len(t.Members))
	pattern[e.Index] = "part"
	return expr{doc: group(binding(strings.Join(pattern, ", "), of), space(), "part"), level: levelLet}
}

func (p *printer) payload(e *ir.Inject) expr {
	if e.Payload == nil {
		return atom("()")
	}
	return p.value(e.Payload)
}

func (p *printer) inject(e *ir.Inject) expr {
	if e.Payload != nil && !hasContent(e.T, e.Case) {
		return sequence([]*doc{binding("()", p.payload(e))}, p.inner.construct(e.T, e.Case, expr{}))
	}
	return p.inner.construct(e.T, e.Case, p.payload(e))
}
