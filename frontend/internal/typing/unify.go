package typing

import (
	"catala/diag"
	"catala/frontend/internal/codes"
	sl "catala/frontend/scopelang"
)

// maxTypeSize bounds an inferred type: a few dozen `let`s that each pair the one before
// would otherwise make one too large to look at.
const maxTypeSize = 10_000

func typeAt(kind sl.Kind, origin diag.Pos) *sl.Type { return &sl.Type{Kind: kind, Origin: origin} }

func unknown(origin diag.Pos) *sl.Type { return typeAt(sl.Unknown, origin) }

func wrapping(kind sl.Kind, elem *sl.Type, origin diag.Pos) *sl.Type {
	return &sl.Type{Kind: kind, Elem: elem, Origin: origin}
}

func named(decl *sl.TypeDecl, origin diag.Pos) *sl.Type {
	return &sl.Type{Kind: sl.Named, Decl: decl, Origin: origin}
}

// tupleOf makes a tuple of n unknown types.
func tupleOf(n int, origin diag.Pos) *sl.Type {
	t := &sl.Type{Kind: sl.Tuple, Parts: make([]sl.Member, n), Origin: origin}
	for i := range t.Parts {
		t.Parts[i].Type = unknown(origin)
	}
	return t
}

func holds(t *sl.Type, kind sl.Kind) bool {
	return t.Any(func(part *sl.Type) bool { return part.Kind == kind })
}

// unify makes two types equal by solving their unknowns, if it can.
func (c *Checker) unify(a, b *sl.Type) bool {
	a, b = a.Actual(), b.Actual()
	if b.Kind == sl.Unknown || a.Kind == sl.Invalid {
		a, b = b, a
	}
	switch {
	case a == b:
		return true
	case a.Kind == sl.Unknown:
		return c.solve(a, b)
	case b.Kind == sl.Invalid:
		a.Any(func(part *sl.Type) bool {
			if part.Kind == sl.Unknown {
				part.Solution = b
			}
			return false
		})
		return true
	case a.Kind != b.Kind || a.Decl != b.Decl || a.Kind == sl.Param || len(a.Parts) != len(b.Parts):
		return false
	}
	for i := range a.Parts {
		if !c.unify(a.Parts[i].Type, b.Parts[i].Type) {
			return false
		}
	}
	return a.Elem == nil || c.unify(a.Elem, b.Elem)
}

func (c *Checker) solve(hole, t *sl.Type) bool {
	size := 0
	if !t.Any(func(part *sl.Type) bool { size++; return part == hole || size > maxTypeSize }) {
		hole.Solution = t
		return true
	}
	if size <= maxTypeSize {
		return false
	}
	if !c.tooLarge {
		c.Diags.Add(codes.TypeTooLarge, hole.Origin, "the type of this value has more than %d parts", maxTypeSize)
	}
	c.tooLarge, hole.Solution = true, typeAt(sl.Invalid, hole.Origin)
	return true
}

// expect reports a mismatch unless the expression at pos, of type got, can have type want.
func (c *Checker) expect(pos diag.Pos, got, want *sl.Type) bool {
	if c.unify(got, want) {
		return true
	}
	got, want = got.Actual(), want.Actual()
	found, wanted := c.Spell(got), c.Spell(want)
	if found == wanted && got.Kind == sl.Named {
		found, wanted = found+" of "+got.Decl.Module.Path, wanted+" of "+want.Decl.Module.Path
	}
	d := c.Diags.Add(codes.TypeMismatch, pos, "expected %s, found %s", wanted, found).Here("this has type %s", found)
	if want.Origin != pos {
		d.Also(want.Origin, "%s is expected because of this", wanted)
	}
	if !within(got.Origin, pos) && got.Origin != want.Origin {
		d.Also(got.Origin, "%s comes from here", found)
	}
	c.hintConversion(d, got, want)
	return false
}

func within(inner, outer diag.Pos) bool {
	return inner.File == outer.File && outer.Start <= inner.Start && inner.End <= outer.End
}

func isNumber(t *sl.Type) bool {
	return t.Kind == sl.Integer || t.Kind == sl.Decimal || t.Kind == sl.Money
}

func (c *Checker) hintConversion(d *diag.Diagnostic, got, want *sl.Type) {
	switch {
	case isNumber(got) && isNumber(want):
		d.Hint("Catala never converts a number by itself: write `%s %s …`", want.Spell(c.Word), c.Word("of"))
	case got.Kind == sl.Function && want.Kind != sl.Function:
		d.Hint("this is a function: give it its arguments after `%s`", c.Word("of"))
	case want.Kind == sl.Option && want.Elem.Actual().Kind == got.Kind:
		d.Hint("to make it optional, write `%s %s …`", c.Word("Present"), c.Word("content"))
	case got.Kind == sl.Param && want.Kind == sl.Param:
		d.Hint("each `%s` is a type of its own, unless they have the same name", c.Word("anything"))
	case got.Kind == sl.Param || want.Kind == sl.Param:
		d.Hint("a function declared with `%s` must work for every type", c.Word("anything"))
	}
}

// instantiate gives a polymorphic declaration fresh unknowns for its parameters.
func instantiate(top *sl.Top, at diag.Pos) (*sl.Type, []*sl.Type) {
	if len(top.TypeParams) == 0 {
		return top.Type, nil
	}
	args := make([]*sl.Type, len(top.TypeParams))
	fresh := make(map[*sl.Type]*sl.Type, len(args))
	for i, param := range top.TypeParams {
		args[i] = unknown(at)
		fresh[param] = args[i]
	}
	var substitute func(*sl.Type) *sl.Type
	substitute = func(t *sl.Type) *sl.Type {
		if t = t.Actual(); t.Kind == sl.Param {
			return fresh[t]
		}
		u := *t
		if t.Elem != nil {
			u.Elem = substitute(t.Elem)
		}
		u.Parts = nil
		for _, part := range t.Parts {
			u.Parts = append(u.Parts, sl.Member{Decl: part.Decl, Type: substitute(part.Type)})
		}
		return &u
	}
	return substitute(top.Type), args
}
