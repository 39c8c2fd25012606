package typing

import (
	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/resolve"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// typeOfCase is the type that a case belongs to.
func typeOfCase(k resolve.Case, at diag.Pos) *sl.Type {
	if k.Enum == nil {
		return wrapping(sl.Option, unknown(at), at)
	}
	return named(k.Enum, at)
}

// caseIn finds a case that is used where a type is wanted. An enumeration may have its own
// `Present` and `Absent`, which must not hide those of an optional.
func (c *Checker) caseIn(path syntax.Path, t *sl.Type) (resolve.Case, bool) {
	if k, ok := resolve.OptionalCase(path); ok && t.Actual().Kind == sl.Option {
		return k, true
	}
	return c.Case(path)
}

// subject types what is matched. Only if the pattern alone cannot tell its type is it typed first.
func (c *Checker) subject(of syntax.Expr, first syntax.Path) (known *sl.Type, check func(*sl.Type) sl.Expr) {
	if !c.HidesOptional(first) {
		return unknown(of.Pos()), func(t *sl.Type) sl.Expr { return c.check(of, t) }
	}
	typed := c.infer(of)
	return typed.Type(), func(t *sl.Type) sl.Expr { return c.fit(typed, t) }
}

// casesOf lists the cases of an enumeration or an optional.
func (c *Checker) casesOf(t *sl.Type) []sl.Member {
	if t.Kind == sl.Option {
		return []sl.Member{{Decl: sl.Decl{Name: c.Word("Absent")}}, {Decl: sl.Decl{Name: c.Word("Present")}, Type: t.Elem}}
	}
	return t.Decl.Members
}

func (c *Checker) constructor(e *syntax.Constructor, want *sl.Type) sl.Expr {
	k, ok := c.caseIn(e.Path, want)
	if !ok {
		c.alone(e.Payload)
		return c.invalid(e.At, want)
	}
	t := typeOfCase(k, e.At)
	inject := &sl.Inject{Node: node(e.At, t), Case: k.Index}
	fits := c.unify(t, want)
	switch member := c.casesOf(t)[k.Index]; {
	case member.Type != nil && e.Payload != nil:
		inject.Payload = c.check(e.Payload, member.Type)
	case member.Type != nil:
		c.Diags.Add(codes.CaseContent, e.At, "the case `%s` needs its content, of type %s", member.Name, c.Spell(member.Type)).
			Also(member.Pos, "declared here").Hint("write `%s %s …`", member.Name, c.Word("content"))
	case e.Payload != nil:
		c.Diags.Add(codes.CaseContent, e.Payload.Pos(), "the case `%s` has no content", member.Name).Also(member.Pos, "declared here")
		c.alone(e.Payload)
	}
	if !fits {
		c.fit(inject, want)
	}
	return inject
}

// arm checks a body that sees what a pattern binds of a content, nil if the case has none.
func (c *Checker) arm(pattern syntax.Pattern, content *sl.Type, cases []int, body func() sl.Expr) sl.Arm {
	if len(pattern.Binder) == 0 {
		return sl.Arm{Cases: cases, Body: body()}
	}
	if content == nil {
		// The content of a case that has none is the empty tuple.
		content = &sl.Type{Kind: sl.Tuple, Origin: pattern.At}
	}
	local := newLocal(pattern.Binder, content)
	return sl.Arm{Cases: cases, Local: local, Body: c.under(pattern.Binder, local, body)}
}

// patternTest checks `e with pattern C`. If it binds the content, rest is what follows its
// `and`: that sees the content, and is evaluated only in that case.
func (c *Checker) patternTest(e *syntax.PatternTest, rest func() sl.Expr) sl.Expr {
	if rest == nil {
		rest = func() sl.Expr { return boolean(e.At, true) }
	}
	known, subject := c.subject(e.Of, e.Pattern.Path)
	var k resolve.Case
	ok := len(e.Pattern.Path) > 0
	if !ok {
		c.Diags.Add(codes.BadWildcard, e.Pattern.At, "this test needs the name of a case")
	} else {
		k, ok = c.caseIn(e.Pattern.Path, known)
	}
	if !ok {
		subject(typeAt(sl.Invalid, e.At))
		return c.arm(e.Pattern, typeAt(sl.Invalid, e.At), nil, rest).Body
	}
	t := typeOfCase(k, e.Pattern.At)
	match := &sl.Match{Node: node(e.At, typeAt(sl.Bool, e.At)), Of: subject(t)}
	members := c.casesOf(t)
	match.Arms = []sl.Arm{c.arm(e.Pattern, members[k.Index].Type, []int{k.Index}, rest)}
	others := make([]int, 0, len(members))
	for i := range members {
		if i != k.Index {
			others = append(others, i)
		}
	}
	if len(others) > 0 {
		match.Arms = append(match.Arms, sl.Arm{Cases: others, Body: boolean(e.At, false)})
	}
	return match
}

func (c *Checker) match(e *syntax.Match, want *sl.Type) sl.Expr {
	known, subject := c.subject(e.Of, e.Arms[0].Pattern.Path)
	t, indexes, sound := c.patterns(e, known)
	match := &sl.Match{Node: node(e.At, want), Of: subject(t)}
	var members []sl.Member
	if t.Kind != sl.Invalid {
		members = c.casesOf(t)
	}
	covered := make([]bool, len(members))
	for _, index := range indexes {
		if index >= 0 {
			covered[index] = true
		}
	}
	var rest []int
	var restNames []string
	for i, m := range members {
		if !covered[i] {
			rest, restNames = append(rest, i), append(restNames, m.Name)
		}
	}
	for i, arm := range e.Arms {
		body := func() sl.Expr { return c.check(arm.Body, want) }
		if index := indexes[i]; index >= 0 {
			match.Arms = append(match.Arms, c.arm(arm.Pattern, members[index].Type, []int{index}, body))
			continue
		}
		typed := c.arm(arm.Pattern, typeAt(sl.Invalid, arm.At), rest, body)
		if len(rest) > 0 {
			match.Arms, rest = append(match.Arms, typed), nil
		} else if sound {
			c.Diags.Add(codes.UnreachableCase, arm.At, "this is never reached: every case of %s is matched above", c.Spell(t))
		}
	}
	if len(rest) > 0 && sound {
		d := c.Diags.Add(codes.MissingCase, e.At, "this match does not say what to do for %s", diag.Either(restNames))
		for _, i := range rest {
			d.Also(members[i].Pos, "this case is left out")
		}
	}
	return match
}

// patterns finds the type that a match takes apart, and the case of each arm: -1 for a
// wildcard or an error. It is sound if there was no error.
func (c *Checker) patterns(e *syntax.Match, known *sl.Type) (t *sl.Type, indexes []int, sound bool) {
	errors := len(*c.Diags)
	t, sound = typeAt(sl.Invalid, e.At), true
	first := map[int]diag.Pos{}
	for i, arm := range e.Arms {
		indexes = append(indexes, -1)
		if len(arm.Pattern.Path) == 0 {
			if i+1 < len(e.Arms) {
				c.Diags.Add(codes.BadWildcard, arm.At, "`%s` must be the last case of a match", c.Word("anything")).
					Also(e.Arms[i+1].At, "this would never be reached")
			} else if i == 0 {
				c.Diags.Add(codes.BadWildcard, arm.At, "a match needs a named case before `%s`", c.Word("anything"))
			}
			continue
		}
		k, ok := c.caseIn(arm.Pattern.Path, known)
		if !ok {
			sound = false
			continue
		}
		if t.Kind == sl.Invalid {
			t = typeOfCase(k, arm.Pattern.At)
		}
		if k.Enum != t.Decl {
			c.Diags.Add(codes.TypeMismatch, arm.Pattern.At, "this is a case of %s, but the match is on %s", c.Spell(typeOfCase(k, arm.At)), c.Spell(t)).
				Also(t.Origin, "because of this case")
		} else if before, repeated := first[k.Index]; repeated {
			c.Diags.Add(codes.Repeated, arm.At, "the case `%s` is matched twice", c.casesOf(t)[k.Index].Name).
				Also(before, "first matched here")
		} else {
			first[k.Index], indexes[i] = arm.At, k.Index
		}
	}
	return t, indexes, sound && len(*c.Diags) == errors
}
