// Package desugar gathers the definitions that are scattered through a module's text into
// whole scopes, as in the paper's section 4.4: it groups each variable's definitions into
// a tree of exceptions, then sorts the variables of each scope, and the scopes themselves.
package desugar

import (
	"catala/frontend/internal/codes"
	"catala/frontend/internal/order"
	"catala/frontend/internal/resolve"
	"catala/frontend/internal/syntax"
	"catala/frontend/internal/typing"
	sl "catala/frontend/scopelang"
)

// Module checks the code of a module whose declarations are in names, and completes it.
// If partial, syntax errors have cost it some definitions.
func Module(names *resolve.Names, items []resolve.Item, bodies []resolve.Body, partial bool) {
	module := names.Module
	blocks := map[*sl.Scope][]*syntax.ScopeUse{}
	for _, item := range items {
		if block, ok := item.Item.(*syntax.ScopeUse); ok {
			if scope := ownScope(names, block.Name); scope != nil {
				blocks[scope] = append(blocks[scope], block)
			}
		}
	}
	var decls []*sl.Decl
	var uses [][]typing.Use
	for _, scope := range module.Scopes {
		checker := typing.New(names, scope)
		gather(checker, scope, blocks[scope], partial)
		decls, uses = append(decls, &scope.Decl), append(uses, checker.Uses)
	}
	for _, body := range bodies {
		checker := typing.New(names, nil)
		topLevel(checker, body)
		decls, uses = append(decls, &body.Top.Decl), append(uses, checker.Uses)
	}
	refuseRecursion(names, decls, uses)
}

func ownScope(names *resolve.Names, name syntax.Name) *sl.Scope {
	scope := names.Scope(syntax.Path{name})
	switch {
	case scope == nil:
	case scope.Module != names.Module:
		names.Diags.Add(codes.NotDefinable, name.Pos, "the scope `%s` belongs to the module `%s`, and can only be defined there", scope.Name, scope.Module.Name)
	case names.Module.External:
		names.Diags.Add(codes.ExternalDefinition, name.Pos, "an external module only declares its scopes: their code is in the target language")
	default:
		return scope
	}
	return nil
}

// parameters makes the local variables of a function, and gives the type of its body.
func parameters(t *sl.Type) ([]*sl.Local, *sl.Type) {
	if t.Kind != sl.Function {
		return nil, t
	}
	params := make([]*sl.Local, len(t.Parts))
	for i, p := range t.Parts {
		params[i] = &sl.Local{Name: p.Name, Pos: p.Pos, Type: p.Type}
	}
	return params, t.Elem
}

func topLevel(c *typing.Checker, body resolve.Body) {
	params, result := parameters(body.Type)
	body.Top.Params = params
	body.Top.Body, _ = c.Check(body.Expr, result, params, nil)
}

// refuseRecursion is the paper's second topological sort, over scopes and top-level
// definitions. Only its cycles matter: the middle end follows calls on demand.
func refuseRecursion(names *resolve.Names, decls []*sl.Decl, uses [][]typing.Use) {
	index := make(map[*sl.Decl]int, len(decls))
	for i, decl := range decls {
		index[decl] = i
	}
	graph := make([][]order.Use, len(decls))
	for i := range decls {
		for _, use := range uses[i] {
			if to, own := index[use.Decl]; own {
				graph[i] = append(graph[i], order.Use{To: to, Pos: use.Pos})
			}
		}
	}
	_, cycles := order.Sort(graph)
	for _, cycle := range cycles {
		order.Report(names.Diags, codes.CallCycle, cycle, "uses", func(i int) string { return decls[i].Name }).
			Hint("Catala has no recursion: walk a list with `%s` instead", names.Word("combine"))
	}
}
