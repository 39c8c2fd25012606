package ocaml

import "strconv"

// level is how loosely an expression binds.
type level uint8

const (
	levelAtom level = iota
	levelApply
	levelCompare
	levelAnd
	levelOr
	levelIf
	levelLet   // goes on as far as it can, past a `;`
	levelMatch // also takes the arms that follow it
)

// expr is an OCaml expression or pattern.
type expr struct {
	*doc
	level level
	name  string // of an atom that is one word
}

func atom(text string) expr { return expr{doc: cat(text), name: text} }

func number[N int | int64](n N) expr {
	e := atom(strconv.FormatInt(int64(n), 10))
	if n < 0 {
		e.level = levelApply
	}
	return e
}

// at is e in a place that allows the given level.
func (e expr) at(allowed level) *doc {
	switch {
	case e.level <= allowed:
		return e.doc
	case e.level >= levelIf:
		return group("(", nest(cut(), e.doc), cut(), ")")
	}
	return cat("(", e.doc, ")")
}

// after is e following a head such as `then`. Parentheses open on the head's line.
func (e expr) after(allowed level) *doc {
	if e.level <= allowed {
		return nest(space(), e.doc)
	}
	return cat(" (", nest(cut(), e.doc), cut(), ")")
}

// apply calls a function or a constructor, given as a string or an atom's doc.
func apply(function any, args ...expr) expr {
	if len(args) == 0 {
		args = []expr{atom("()")}
	}
	parts := make([]*doc, len(args))
	for i, arg := range args {
		parts[i] = arg.at(levelAtom)
	}
	if areWithin(parts, lineWidth/2) {
		return expr{doc: group(nest(fill(append([]*doc{cat(function)}, parts...), space()))), level: levelApply}
	}
	return expr{doc: hang(function, join(parts, space())), level: levelApply}
}

func labelled(label string, arg expr) expr { return expr{doc: cat("~", label, ":", arg.at(levelAtom))} }

func infix(left expr, operator string, right expr, l level) expr {
	allowed := l - 1
	if l == levelAnd || l == levelOr {
		allowed = l // both are associative, even when they skip an operand
	}
	return expr{doc: group(left.at(allowed), space(), operator, " ", right.at(allowed)), level: l}
}

func docsAt(allowed level, items []expr) []*doc {
	docs := make([]*doc, len(items))
	for i, item := range items {
		docs[i] = item.at(allowed)
	}
	return docs
}

func tuple(items ...expr) expr {
	return expr{doc: group("(", nest(join(docsAt(levelOr, items), ",", space())), ")")}
}

func array(items []expr) expr { return expr{doc: bracket("[|", docsAt(levelIf, items), "|]")} }
func list(items []expr) expr  { return expr{doc: bracket("[", docsAt(levelIf, items), "]")} }

func lambda(params string, body expr) expr {
	return expr{doc: group("(fun ", params, " ->", nest(space(), body.doc), ")")}
}

// binding is `let pattern = value in`.
func binding(pattern any, value expr) *doc {
	return group("let ", pattern, " =", nest(space(), value.doc), space(), "in")
}

// sequence puts lines, which end in `in` or `;`, above a result.
func sequence(lines []*doc, result expr) expr {
	if len(lines) == 0 {
		return result
	}
	return expr{doc: cat(join(lines, newline()), newline(), result.doc), level: max(levelLet, result.level)}
}

type arm struct {
	pattern *doc
	body    expr
}

func match(of expr, arms ...arm) expr {
	parts := []any{group("match", nest(space(), of.doc), space(), "with")}
	for _, a := range arms {
		parts = append(parts, newline(), group("| ", a.pattern, " ->", a.body.after(levelLet)))
	}
	if len(arms) == 0 {
		parts = append(parts, " _ -> .")
	}
	return expr{doc: cat(parts...), level: levelMatch}
}

// define is a top-level `let`; head holds the name, the parameters and the type.
func define(head any, body expr) *doc { return group("let ", head, " =", nest(space(), body.doc)) }
