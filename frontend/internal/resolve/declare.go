package resolve

import (
	"slices"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/order"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// Item is an item of a code block, public if the block is metadata.
type Item struct {
	syntax.Item
	Public bool
}

// Body is the code of a top-level definition.
type Body struct {
	Top  *sl.Top
	Type *sl.Type // as written beside the code
	Expr syntax.Expr
}

// Declare fills the module with its declarations, which may come in any order. It gives the
// code of the top-level definitions, which is yet to be checked.
func (n *Names) Declare(imports []Import, items []Item) []Body {
	n.imports = imports
	n.types = map[string]*sl.TypeDecl{}
	n.tops = map[string]*sl.Top{}
	n.cases = map[string][]*sl.TypeDecl{}
	n.vars = map[*sl.Scope]map[string]*sl.Variable{}

	decls := make([]*sl.TypeDecl, len(items))
	for i, item := range items {
		switch it := item.Item.(type) {
		case *syntax.StructDecl:
			decls[i] = n.declareType(it.Name, it.Attrs, sl.Struct, item.Public)
		case *syntax.EnumDecl:
			decls[i] = n.declareType(it.Name, it.Attrs, sl.Enum, item.Public)
		case *syntax.ExternalTypeDecl:
			n.declareType(it.Name, it.Attrs, sl.External, item.Public)
		case *syntax.ScopeDecl:
			if decl := n.declareType(it.Name, it.Attrs, sl.Struct, item.Public); decl != nil {
				decl.Scope = &sl.Scope{Decl: decl.Decl, Module: n.Module, Public: item.Public, Output: decl}
				n.Module.Scopes = append(n.Module.Scopes, decl.Scope)
				decls[i] = decl
			}
		}
	}
	var bodies []Body
	for i, item := range items {
		switch it := item.Item.(type) {
		case *syntax.StructDecl:
			n.declareMembers(decls[i], it.Fields, "field")
		case *syntax.EnumDecl:
			n.declareMembers(decls[i], it.Cases, "case")
		case *syntax.ScopeDecl:
			if decls[i] != nil {
				n.declareVariables(decls[i].Scope, it.Vars)
			}
		case *syntax.TopDecl:
			bodies = n.declareTop(it, item.Public, bodies)
		}
	}
	n.requireBodies(bodies)
	n.refuseRecursiveTypes()
	return bodies
}

func declOf(name syntax.Name, attrs []syntax.Attr) sl.Decl {
	decl := sl.Decl{Name: name.Text, Pos: name.Pos}
	for _, attr := range attrs {
		decl.Attrs = append(decl.Attrs, sl.Attr{Key: attr.Key, Value: AttrValue(attr)})
	}
	return decl
}

// AttrValue is the contents of an attribute's string, or the text of its expression.
func AttrValue(attr syntax.Attr) string {
	switch {
	case attr.String != nil:
		return *attr.String
	case attr.Expr != nil:
		return attr.Expr.Pos().Text()
	}
	return ""
}

func (n *Names) redeclared(what string, name syntax.Name, first diag.Pos) {
	n.Diags.Add(codes.Redeclared, name.Pos, "the %s `%s` is declared twice", what, name.Text).
		Here("declared again here").Also(first, "first declared here")
}

func (n *Names) declareType(name syntax.Name, attrs []syntax.Attr, kind sl.DeclKind, public bool) *sl.TypeDecl {
	if first := n.types[name.Text]; first != nil {
		n.redeclared("name", name, first.Pos)
		return nil
	}
	decl := &sl.TypeDecl{Decl: declOf(name, attrs), Kind: kind, Module: n.Module, Public: public}
	n.types[name.Text] = decl
	n.Module.Types = append(n.Module.Types, decl)
	return decl
}

func (n *Names) declareMembers(decl *sl.TypeDecl, members []syntax.Member, what string) {
	if decl == nil {
		return
	}
	if len(members) == 0 {
		n.Diags.Add(codes.EmptyType, decl.Pos, "`%s` needs at least one %s", decl.Name, what)
	}
	seen := make(map[string]diag.Pos, len(members))
	for _, m := range members {
		if first, ok := seen[m.Name.Text]; ok {
			n.redeclared(what, m.Name, first)
			continue
		}
		seen[m.Name.Text] = m.Name.Pos
		member := sl.Member{Decl: declOf(m.Name, m.Attrs)}
		if m.Type != nil {
			member.Type = n.typeOf(m.Type, nil)
		}
		decl.Members = append(decl.Members, member)
		if decl.Kind == sl.Enum {
			n.cases[m.Name.Text] = append(n.cases[m.Name.Text], decl)
		}
	}
}

func (n *Names) declareVariables(scope *sl.Scope, decls []syntax.VarDecl) {
	byName := make(map[string]*sl.Variable, len(decls))
	n.vars[scope] = byName
	for _, d := range decls {
		if first := byName[d.Name.Text]; first != nil {
			n.redeclared("variable", d.Name, first.Pos)
			continue
		}
		v := n.variable(d)
		byName[v.Name] = v
		scope.Vars = append(scope.Vars, v)
		if v.Output {
			scope.Output.Members = append(scope.Output.Members, sl.Member{Decl: v.Decl, Type: v.Type})
		}
	}
}

func (n *Names) variable(d syntax.VarDecl) *sl.Variable {
	v := &sl.Variable{Decl: declOf(d.Name, d.Attrs), Output: d.Output}
	if d.Type == nil {
		v.Role, v.Type = sl.SubScope, &sl.Type{Kind: sl.Invalid}
		if v.Callee = n.Scope(d.Scope); v.Callee != nil {
			v.Type = &sl.Type{Kind: sl.Named, Decl: v.Callee.Output, Origin: d.Scope[len(d.Scope)-1].Pos}
		}
	} else {
		v.Role = [...]sl.Role{syntax.NoInput: sl.Internal, syntax.OnlyInput: sl.Input, syntax.Context: sl.Context}[d.Input]
		v.Output = d.Output || n.Is2021 && v.Role == sl.Context
		v.Type, v.Condition = n.typeOf(d.Type, nil), isCondition(d.Type)
	}
	for _, name := range d.States {
		if i := slices.IndexFunc(v.States, func(s *sl.State) bool { return s.Name == name.Text }); i >= 0 {
			n.redeclared("state", name, v.States[i].Pos)
			continue
		}
		v.States = append(v.States, &sl.State{Var: v, Name: name.Text, Pos: name.Pos})
	}
	if len(v.States) == 0 {
		v.States = []*sl.State{{Var: v, Pos: v.Pos}}
	}
	return v
}

// State finds a state of a variable.
func (n *Names) State(v *sl.Variable, name syntax.Name) *sl.State {
	var names []string
	for _, state := range v.States {
		if state.Name == name.Text {
			n.Link(name.Pos, state.Pos)
			return state
		}
		names = append(names, state.Name)
	}
	n.Diags.Add(codes.UnknownState, name.Pos, "`%s` has no state named `%s`", v.Name, name.Text).
		Also(v.Pos, "declared here").Suggest(name.Text, names)
	return nil
}

// declareTop allows a name to be declared once without its code, in a metadata block for
// instance, and once with it.
func (n *Names) declareTop(d *syntax.TopDecl, public bool, bodies []Body) []Body {
	var params []*sl.Type
	t := n.typeOf(d.Type, &params)
	top := n.tops[d.Name.Text]
	switch {
	case top == nil:
		top = &sl.Top{Decl: declOf(d.Name, d.Attrs), Module: n.Module, Public: public, Type: t, TypeParams: params}
		n.tops[top.Name] = top
		n.Module.Tops = append(n.Module.Tops, top)
	case d.Body != nil && slices.ContainsFunc(bodies, func(b Body) bool { return b.Top == top }):
		n.redeclared("name", d.Name, top.Pos)
		return bodies
	default:
		top.Public = top.Public || public
		for i := range min(len(params), len(top.TypeParams)) {
			params[i].Solution = top.TypeParams[i]
		}
		if !sameType(t, top.Type) {
			n.Diags.Add(codes.TypeMismatch, d.Name.Pos, "`%s` is declared with two types", top.Name).
				Here("%s here", n.Spell(t)).Also(top.Pos, "%s here", n.Spell(top.Type))
		}
	}
	if d.Body != nil {
		bodies = append(bodies, Body{top, t, d.Body})
	}
	return bodies
}

func (n *Names) requireBodies(bodies []Body) {
	defined := make(map[*sl.Top]bool, len(bodies))
	for _, body := range bodies {
		defined[body.Top] = true
	}
	for _, top := range n.Module.Tops {
		if !defined[top] && !n.Module.External {
			n.Diags.Add(codes.MissingBody, top.Pos, "`%s` is declared but has no value", top.Name).
				Hint("give it one after `%s`; only an external module can leave it out", n.Word("equals"))
		}
	}
}

func (n *Names) refuseRecursiveTypes() {
	decls := n.Module.Types
	index := make(map[*sl.TypeDecl]int, len(decls))
	for i, decl := range decls {
		index[decl] = i
	}
	uses := make([][]order.Use, len(decls))
	for i, decl := range decls {
		for _, m := range decl.Members {
			if m.Type == nil {
				continue
			}
			m.Type.Any(func(t *sl.Type) bool {
				if to, ok := index[t.Decl]; ok {
					uses[i] = append(uses[i], order.Use{To: to, Pos: t.Origin})
				}
				return false
			})
		}
	}
	_, cycles := order.Sort(uses)
	for _, cycle := range cycles {
		order.Report(n.Diags, codes.RecursiveType, cycle, "holds", func(i int) string { return decls[i].Name }).
			Hint("a type cannot hold itself in Catala")
	}
}
