package resolve

import (
	"slices"

	"catala/frontend/internal/codes"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// ImplicitPosition marks a parameter that each call fills with its own place.
const ImplicitPosition = "implicit_position_argument"

// BaseKind is the kind of a built-in type.
func BaseKind(base syntax.Base) sl.Kind {
	return [...]sl.Kind{
		syntax.Boolean: sl.Bool, syntax.Condition: sl.Bool, syntax.Integer: sl.Integer, syntax.Decimal: sl.Decimal,
		syntax.Money: sl.Money, syntax.Date: sl.Date, syntax.Duration: sl.Duration, syntax.Location: sl.Location,
	}[base]
}

func isCondition(t syntax.Type) bool {
	if f, ok := t.(*syntax.FuncType); ok {
		t = f.Result
	}
	base, ok := t.(*syntax.BaseType)
	return ok && base.Base == syntax.Condition
}

// typeOf resolves a written type. Each new `anything` joins params, which is nil where
// there can be none.
func (n *Names) typeOf(written syntax.Type, params *[]*sl.Type) *sl.Type {
	t := &sl.Type{Kind: sl.Invalid, Origin: written.Pos()}
	switch w := written.(type) {
	case *syntax.BaseType:
		t.Kind = BaseKind(w.Base)
	case *syntax.NamedType:
		if t.Decl = n.Type(w.Path, "type"); t.Decl != nil {
			t.Kind = sl.Named
		}
	case *syntax.ListType:
		t.Kind, t.Elem = sl.List, n.typeOf(w.Elem, params)
	case *syntax.OptionType:
		t.Kind, t.Elem = sl.Option, n.typeOf(w.Elem, params)
	case *syntax.TupleType:
		t.Kind = sl.Tuple
		for _, elem := range w.Elems {
			t.Parts = append(t.Parts, sl.Member{Type: n.typeOf(elem, params)})
		}
	case *syntax.FuncType:
		t.Kind, t.Elem = sl.Function, n.typeOf(w.Result, params)
		for _, p := range w.Params {
			t.Parts = append(t.Parts, n.parameter(p, t.Parts, params))
		}
	case *syntax.AnyType:
		if params == nil {
			n.Diags.Add(codes.MisplacedAnything, w.At, "only a top-level declaration can use the type `%s`", n.Word("anything"))
			break
		}
		t.Kind = sl.Param
		if w.Name != nil {
			t.Name = w.Name.Text
			if i := slices.IndexFunc(*params, func(p *sl.Type) bool { return p.Name == t.Name }); i >= 0 {
				t.Solution = (*params)[i]
				break
			}
		}
		*params = append(*params, t)
	}
	return t
}

func (n *Names) parameter(p syntax.Member, before []sl.Member, params *[]*sl.Type) sl.Member {
	m := sl.Member{Decl: declOf(p.Name, p.Attrs), Type: n.typeOf(p.Type, params)}
	for _, other := range before {
		if m.Name != "" && other.Name == m.Name {
			n.redeclared("parameter", p.Name, other.Pos)
		}
	}
	if _, implicit := m.Attr(ImplicitPosition); implicit && m.Type.Kind != sl.Location {
		n.Diags.Add(codes.BadAttribute, m.Pos, "an implicit position must have the type `%s`", n.Word("code_location")).
			Also(m.Type.Origin, "this one is %s", n.Spell(m.Type))
	}
	return m
}

// sameType compares two written types.
func sameType(a, b *sl.Type) bool {
	a, b = a.Actual(), b.Actual()
	if a.Kind == sl.Invalid || b.Kind == sl.Invalid {
		return true
	}
	return a.Kind == b.Kind && a.Decl == b.Decl && (a.Kind != sl.Param || a == b) &&
		(a.Elem == nil || sameType(a.Elem, b.Elem)) &&
		slices.EqualFunc(a.Parts, b.Parts, func(x, y sl.Member) bool { return sameType(x.Type, y.Type) })
}
