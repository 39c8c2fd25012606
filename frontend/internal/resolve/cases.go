package resolve

import (
	"maps"
	"slices"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// Case is a case of an enumeration or, if Enum is nil, of an optional.
type Case struct {
	Enum  *sl.TypeDecl
	Index int
}

// OptionalCase is the case of an optional that a path spells.
func OptionalCase(path syntax.Path) (Case, bool) {
	if len(path) != 1 {
		return Case{}, false
	}
	index := slices.Index([]string{"Absent", "Present"}, path[0].Text)
	return Case{Index: index}, index >= 0
}

// HidesOptional reports whether a path spells both a case of an optional and one of an
// enumeration of the module's own.
func (n *Names) HidesOptional(path syntax.Path) bool {
	_, ok := OptionalCase(path)
	return ok && len(n.cases[path[0].Pos.Text()]) > 0
}

// Case finds a constructor. As in Catala 1.2.1 the name alone must decide, whatever type
// the context wants.
func (n *Names) Case(path syntax.Path) (Case, bool) {
	name, qualifier := path[len(path)-1], path[:len(path)-1]
	in := n
	if len(qualifier) > 0 {
		if !n.namesOnlyAModule(qualifier) {
			return n.caseOf(qualifier, name)
		}
		if in = n.module(qualifier); in == nil {
			return Case{}, false
		}
	} else if optional, ok := OptionalCase(path); ok {
		if !n.HidesOptional(path) {
			return optional, true
		}
		name.Text = name.Pos.Text()
	}
	var enums []*sl.TypeDecl
	for ring := range in.rings {
		for _, module := range ring {
			for _, enum := range module.cases[name.Text] {
				if enum.Public || module == n {
					enums = append(enums, enum)
				}
			}
		}
		if len(enums) > 0 {
			break
		}
	}
	switch len(enums) {
	case 0:
		n.unknownCase(in, name)
	case 1:
		return n.linked(enums[0], name), true
	default:
		d := n.Diags.Add(codes.AmbiguousCase, name.Pos, "several enumerations have a case named `%s`", name.Text)
		var ways []string
		for _, enum := range enums {
			d.Also(enum.Members[enum.Member(name.Text)].Pos, "a case of `%s`", enum.Name)
			ways = append(ways, n.qualified(enum)+"."+name.Text)
		}
		d.Hint("say which: %s", diag.Either(ways))
	}
	return Case{}, false
}

// namesOnlyAModule reports whether a path leads to a module, and not to an enumeration.
func (n *Names) namesOnlyAModule(path syntax.Path) bool {
	at := n
	for i, name := range path {
		if i == len(path)-1 {
			if decl, _ := at.unqualified(name.Text); decl != nil && decl.Kind == sl.Enum {
				return false
			}
		}
		if at, _ = at.imported(name.Text); at == nil {
			return false
		}
	}
	return true
}

func (n *Names) caseOf(enumPath syntax.Path, name syntax.Name) (Case, bool) {
	enum := n.Type(enumPath, "enumeration")
	switch {
	case enum == nil:
	case enum.Kind != sl.Enum:
		n.Diags.Add(codes.UnknownCase, enumPath[len(enumPath)-1].Pos, "`%s` is not an enumeration", enum.Name).
			Also(enum.Pos, "declared here")
	case enum.Member(name.Text) < 0:
		n.Diags.Add(codes.UnknownCase, name.Pos, "the enumeration `%s` has no case named `%s`", enum.Name, name.Text).
			Also(enum.Pos, "declared here").Suggest(name.Text, enum.MemberNames())
	default:
		return n.linked(enum, name), true
	}
	return Case{}, false
}

func (n *Names) linked(enum *sl.TypeDecl, name syntax.Name) Case {
	index := enum.Member(name.Text)
	n.Link(name.Pos, enum.Members[index].Pos)
	return Case{enum, index}
}

func (n *Names) unknownCase(in *Names, name syntax.Name) {
	candidates := []string{n.Word("Present"), n.Word("Absent")}
	for ring := range in.rings {
		for _, module := range ring {
			if slices.ContainsFunc(module.imports, func(i Import) bool { return i.Names == nil }) {
				return // it may well be in the module that could not be read
			}
			if hidden := module.cases[name.Text]; len(hidden) > 0 {
				n.reaches(name, &hidden[0].Decl, hidden[0].Module, false)
				return
			}
			candidates = slices.AppendSeq(candidates, maps.Keys(module.cases))
		}
	}
	d := n.Diags.Add(codes.UnknownCase, name.Pos, "no enumeration has a case named `%s`", name.Text).
		Suggest(name.Text, candidates)
	if decl := n.types[name.Text]; decl != nil && decl.Scope != nil {
		d.Hint("to call the scope, write `%s %s %s`", n.Word("output"), n.Word("of"), name.Text)
	}
}

// qualified is the name of a type as this module would write it.
func (n *Names) qualified(decl *sl.TypeDecl) string {
	for _, i := range n.imports {
		if i.Names != nil && i.Names.Module == decl.Module {
			return i.Name.Text + "." + decl.Name
		}
	}
	return decl.Name
}
