package typing

import (
	"slices"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

func (c *Checker) aloneFields(fields []syntax.FieldValue) {
	for _, f := range fields {
		c.alone(f.Value)
	}
}

// fieldValues checks `-- name: value` pairs, and puts them in the order of the declaration.
func (c *Checker) fieldValues(at diag.Pos, decl *sl.TypeDecl, what string, fields []syntax.FieldValue, required func(int) bool) []sl.Expr {
	values := make([]sl.Expr, len(decl.Members))
	mistyped := false
	for n, f := range fields {
		i := n
		if n >= len(values) || decl.Members[n].Name != f.Name.Text {
			i = decl.Member(f.Name.Text)
		}
		switch {
		case i < 0:
			c.unknownMember(decl, what, f.Name)
			c.alone(f.Value)
			mistyped = true
		case values[i] != nil:
			first := slices.IndexFunc(fields, func(other syntax.FieldValue) bool { return other.Name.Text == f.Name.Text })
			c.Diags.Add(codes.Repeated, f.Name.Pos, "the %s `%s` is given twice", what, f.Name.Text).
				Also(fields[first].Name.Pos, "first given here")
			c.alone(f.Value)
		default:
			c.Link(f.Name.Pos, decl.Members[i].Pos)
			values[i] = c.check(f.Value, decl.Members[i].Type)
		}
	}
	var missing []string
	for i, value := range values {
		if value == nil && required(i) {
			missing = append(missing, decl.Members[i].Name)
		}
	}
	if len(missing) > 0 && !mistyped {
		d := c.Diags.Add(codes.MissingField, at, "`%s` also needs a value for %s", decl.Name, diag.All(missing))
		for _, name := range missing {
			d.Also(decl.Members[decl.Member(name)].Pos, "this %s has none", what)
		}
	}
	return values
}

func (c *Checker) unknownMember(decl *sl.TypeDecl, what string, name syntax.Name) {
	if decl.Scope != nil {
		what = "output"
	}
	d := c.Diags.Add(codes.UnknownField, name.Pos, "`%s` has no %s named `%s`", decl.Name, what, name.Text).
		Also(decl.Pos, "declared here")
	if decl.Scope != nil && slices.ContainsFunc(decl.Scope.Vars, func(v *sl.Variable) bool { return v.Name == name.Text }) {
		d.Hint("a caller can read a variable only if it is declared `%s`", c.Word("output"))
	}
	d.Suggest(name.Text, decl.MemberNames())
}

func (c *Checker) structureNamed(path syntax.Path) *sl.TypeDecl {
	decl := c.Type(path, "structure")
	if decl != nil && decl.Kind != sl.Struct {
		c.Diags.Add(codes.WrongShape, path[len(path)-1].Pos, "`%s` is not a structure", decl.Name).Also(decl.Pos, "declared here")
		return nil
	}
	return decl
}

func (c *Checker) structure(e *syntax.StructLit, want *sl.Type) sl.Expr {
	decl := c.structureNamed(e.Path)
	if decl == nil {
		c.aloneFields(e.Fields)
		return c.invalid(e.At, want)
	}
	t := named(decl, e.Path[len(e.Path)-1].Pos)
	c.expect(e.At, t, want)
	return &sl.Make{Node: node(e.At, t), Elems: c.fieldValues(e.At, decl, "field", e.Fields, func(int) bool { return true })}
}

// structureOf is the structure of which a value has a field. If nothing tells the value's
// type, the field's name may.
func (c *Checker) structureOf(value sl.Expr, field syntax.Name) *sl.TypeDecl {
	t := value.Type()
	if t.Kind == sl.Unknown {
		if decls := c.StructsWith(field.Text); len(decls) == 1 {
			c.unify(t, named(decls[0], field.Pos))
			return decls[0]
		}
		c.Diags.Add(codes.UnknownTypeOf, value.Pos(), "nothing tells which structure this is, to find its field `%s`", field.Text)
		c.unify(t, typeAt(sl.Invalid, field.Pos))
		return nil
	}
	if t.Kind == sl.Named && t.Decl.Kind == sl.Struct {
		return t.Decl
	}
	if t.Kind != sl.Invalid {
		c.Diags.Add(codes.WrongShape, value.Pos().To(field.Pos), "a value of type %s is not a structure: it has no field `%s`", c.Spell(t), field.Text).
			Also(t.Origin, "its type comes from here")
	}
	return nil
}

func (c *Checker) field(e *syntax.Field, want *sl.Type) sl.Expr {
	owner := unknown(e.At)
	if len(e.Path) > 0 {
		owner = typeAt(sl.Invalid, e.At)
		if decl := c.structureNamed(e.Path); decl != nil {
			owner = named(decl, e.Path[len(e.Path)-1].Pos)
		}
	}
	field := &sl.Field{Node: node(e.At, want), Of: c.check(e.Of, owner)}
	c.await(func(forced bool) bool {
		if field.Of.Type().Kind == sl.Unknown && !forced {
			return false
		}
		decl := c.structureOf(field.Of, e.Name)
		if decl != nil {
			if index := decl.Member(e.Name.Text); index >= 0 {
				c.Link(e.Name.Pos, decl.Members[index].Pos)
				field.Index, field.T = index, decl.Members[index].Type
				c.fit(field, want)
				return true
			}
			c.unknownMember(decl, "field", e.Name)
		}
		c.invalid(e.At, want)
		return true
	})
	return field
}

// replace builds a new structure from the given fields and the old one's others.
func (c *Checker) replace(e *syntax.Replace, want *sl.Type) sl.Expr {
	old := c.check(e.Of, want)
	var decl *sl.TypeDecl
	if len(e.Fields) > 0 {
		decl = c.structureOf(old, e.Fields[0].Name)
	}
	if decl == nil {
		c.aloneFields(e.Fields)
		return old
	}
	whole := &sl.Local{Name: "original", Pos: old.Pos(), Type: old.Type()}
	values := c.fieldValues(e.At, decl, "field", e.Fields, func(int) bool { return false })
	for i, value := range values {
		if value == nil {
			values[i] = &sl.Field{Node: node(e.At, decl.Members[i].Type), Of: use(whole, e.At), Index: i}
		}
	}
	at := node(e.At, whole.Type)
	return &sl.Let{Node: at, Local: whole, Value: old, Body: &sl.Make{Node: at, Elems: values}}
}

func (c *Checker) tuple(e *syntax.Tuple, want *sl.Type) sl.Expr {
	t := tupleOf(len(e.Elems), e.At)
	fits := want.Actual().Kind != sl.Unknown && c.unify(t, want)
	tuple := &sl.Make{Node: node(e.At, t)}
	for i, elem := range e.Elems {
		tuple.Elems = append(tuple.Elems, c.check(elem, t.Parts[i].Type))
	}
	if !fits {
		c.fit(tuple, want)
	}
	return tuple
}

func (c *Checker) tupleIndex(e *syntax.TupleIndex, want *sl.Type) sl.Expr {
	field := &sl.Field{Node: node(e.At, want), Of: c.infer(e.Of)}
	c.await(func(forced bool) bool {
		switch t := field.Of.Type(); {
		case t.Kind == sl.Unknown && !forced:
			return false
		case t.Kind == sl.Unknown:
			c.Diags.Add(codes.UnknownTypeOf, field.Of.Pos(), "nothing tells how many elements this tuple has")
		case t.Kind == sl.Tuple && 1 <= e.Index && e.Index <= len(t.Parts):
			field.Index, field.T = e.Index-1, t.Parts[e.Index-1].Type
			c.fit(field, want)
			return true
		case t.Kind != sl.Invalid:
			d := c.Diags.Add(codes.WrongShape, e.At, "a value of type %s has no element number %d", c.Spell(t), e.Index).
				Also(t.Origin, "its type comes from here")
			if t.Kind == sl.Tuple {
				d.Hint("its elements are numbered from 1 to %d", len(t.Parts))
			}
		}
		c.invalid(e.At, want)
		return true
	})
	return field
}
