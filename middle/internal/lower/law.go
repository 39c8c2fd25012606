package lower

import (
	"strings"

	"catala/diag"
	sl "catala/frontend/scopelang"
	"catala/middle/ir"
)

// Law describes the modules of some scopes, and those that they use.
func Law(roots []*sl.Module) *ir.Law {
	law := &ir.Law{}
	seen := map[*sl.Module]bool{}
	for queue := roots; len(queue) > 0; {
		module := queue[0]
		queue = queue[1:len(queue):len(queue)]
		if seen[module] || module.Standard {
			continue
		}
		seen[module], queue = true, append(queue, module.Uses...)
		law.Documents = append(law.Documents, document(module))
		for _, scope := range module.Scopes {
			law.Scopes = append(law.Scopes, describe(scope))
		}
	}
	dropForeignAnchors(law)
	return law
}

func document(module *sl.Module) ir.Document {
	doc := ir.Document{Module: module.Name, File: module.Path, Language: module.Language}
	for _, b := range module.Text {
		line, _ := b.Pos.File.LineColumn(b.Pos.Start)
		block := ir.Block{Kind: b.Kind, File: b.Pos.File.Name, Line: line, Level: b.Level, Text: b.Text}
		for _, s := range b.Spans {
			span := ir.Span{Start: int(s.Pos.Start - b.Pos.Start), End: int(s.Pos.End - b.Pos.Start), Class: s.Class}
			if at := s.Declared; at.IsValid() {
				span.Declared = &ir.Anchor{File: at.File.Name}
				span.Declared.Line, span.Declared.Column = at.File.LineColumn(at.Start)
			}
			block.Spans = append(block.Spans, span)
		}
		doc.Blocks = append(doc.Blocks, block)
	}
	return doc
}

// dropForeignAnchors removes the links into the standard library.
func dropForeignAnchors(law *ir.Law) {
	files := map[string]bool{}
	for _, doc := range law.Documents {
		for _, block := range doc.Blocks {
			files[block.File] = true
		}
	}
	for _, doc := range law.Documents {
		for _, block := range doc.Blocks {
			for i, span := range block.Spans {
				if span.Declared != nil && !files[span.Declared.File] {
					block.Spans[i].Declared = nil
				}
			}
		}
	}
}

var roles = [...]string{sl.Internal: "internal", sl.Input: "input", sl.Context: "context", sl.SubScope: "sub-scope"}

func describe(scope *sl.Scope) ir.Scope {
	s := ir.Scope{Name: scope.Name, Module: scope.Module.Name, Public: scope.Public, About: about(&scope.Decl), Place: scope.Pos.Place()}
	for _, v := range scope.Vars {
		for _, state := range v.States {
			s.Variables = append(s.Variables, ir.Variable{
				Name: state.String(), Type: typeText(v), Role: roles[v.Role], Output: v.Output && state == v.Last(),
				About: about(&v.Decl), Place: state.Pos.Place(), Exceptions: exceptions(state.Rules.Roots, scope.Module.Language),
			})
			for _, arg := range state.Arguments {
				s.Variables = append(s.Variables, ir.Variable{
					Name: v.Name + "." + arg.Var.Name, Type: typeText(arg.Var), Role: "argument",
					About: about(&arg.Var.Decl), Place: state.Pos.Place(), Exceptions: exceptions(arg.Rules.Roots, scope.Module.Language),
				})
			}
		}
	}
	return s
}

func typeText(v *sl.Variable) string { return strings.Join(strings.Fields(v.Type.Origin.Text()), " ") }

func exceptions(groups []*sl.Group, language string) []ir.Exception {
	var nodes []ir.Exception
	for _, g := range groups {
		node := ir.Exception{Label: g.Label, Exceptions: exceptions(g.Exceptions, language)}
		for _, def := range g.Definitions {
			node.Definitions = append(node.Definitions, ir.Definition{
				Place: def.Head.Place(), Condition: conditionText(def.Conditions, language), Consequence: def.Cons.Pos().Text(),
			})
		}
		nodes = append(nodes, node)
	}
	return nodes
}

// conditionText joins the condition of a block, if there is one, to the definition's own.
func conditionText(conditions []diag.Pos, language string) string {
	texts := make([]string, len(conditions))
	for i, at := range conditions {
		if texts[i] = at.Text(); len(conditions) > 1 && strings.ContainsAny(texts[i], " \t\n") {
			texts[i] = "(" + texts[i] + ")"
		}
	}
	return strings.Join(texts, map[string]string{"en": " and ", "fr": " et ", "pl": " i "}[language])
}
