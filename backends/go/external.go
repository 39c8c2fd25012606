package gobackend

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"catala/backends"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

// adopt copies the user's implementation of a module into the package.
//
// The file is written against its template, in which only that module's types exist. In the
// package, another module may have taken their names, so they are renamed to match; and what
// the file declares besides gets a private name, so that it clashes with nothing.
func (g *generator) adopt(module *ir.ExternalModule, source []byte) error {
	fault := func(err error) error { return fmt.Errorf("the Go implementation of module %s: %w", module.Name, err) }
	fset := token.NewFileSet()
	tree, err := parser.ParseFile(fset, templatePath(module), source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return fault(err)
	}
	free := freeNames(tree)
	for _, id := range free {
		g.locals[id.Name] = true
	}
	tree.Name.Name = g.pkg
	for _, spec := range tree.Imports {
		g.locals[path.Base(strings.Trim(spec.Path.Value, `"`))] = true
		if spec.Path.Value == strconv.Quote(runtimeAlias) {
			spec.Path.Value = strconv.Quote(g.runtime)
		}
	}

	template := newTemplate(module)
	renamed := map[string]string{}
	for _, key := range template.typeKeys {
		renamed[template.name(key)] = g.name(key)
	}
	declared := topLevelNames(tree)
	for _, name := range declared {
		if renamed[name] == "" && name != "init" && name != "_" {
			renamed[name] = g.private(g.unexported(module.Name) + names.Pascal(name))
		}
	}
	for _, key := range template.required {
		if name := template.name(key); !slices.Contains(declared, name) {
			return fault(fmt.Errorf("%s does not declare %s; compare it with the template of `catala init --external`", templatePath(module), name))
		}
	}
	for _, f := range module.Funcs {
		g.implementedAs[f] = renamed[template.name(f)]
	}
	for _, id := range free {
		if name := renamed[id.Name]; name != "" {
			id.Name = name
		}
	}
	tree.Comments = slices.DeleteFunc(tree.Comments, func(group *ast.CommentGroup) bool { return group.Pos() < tree.Package })
	tree.Doc = nil

	copied := bytes.NewBufferString(generatedHeader + "\n\n")
	if err := format.Node(copied, fset, tree); err != nil {
		return fault(err)
	}
	// The suffix keeps a module named Foo_test or Foo_linux from meaning something to Go.
	name := fmt.Sprintf("%s_external%d.go", strings.ToLower(names.ASCII(module.Name)), len(g.implementations)+1)
	g.implementations = append(g.implementations, backends.File{Path: name, Content: copied.Bytes()})
	return nil
}

// freeNames lists the identifiers of a file, but for those that name a field or a method.
func freeNames(tree *ast.File) (free []*ast.Ident) {
	member := map[*ast.Ident]bool{tree.Name: true}
	fields := func(list *ast.FieldList) {
		for _, field := range list.List {
			for _, id := range field.Names {
				member[id] = true
			}
		}
	}
	ast.Inspect(tree, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.SelectorExpr:
			member[node.Sel] = true
		case *ast.FuncDecl:
			member[node.Name] = node.Recv != nil
		case *ast.StructType:
			fields(node.Fields)
		case *ast.InterfaceType:
			fields(node.Methods)
		case *ast.CompositeLit:
			_, isMap := node.Type.(*ast.MapType)
			_, isArray := node.Type.(*ast.ArrayType)
			for _, element := range node.Elts {
				if pair, ok := element.(*ast.KeyValueExpr); ok && !isMap && !isArray {
					if key, ok := pair.Key.(*ast.Ident); ok {
						member[key] = true
					}
				}
			}
		case *ast.Ident:
			if !member[node] {
				free = append(free, node)
			}
		}
		return true
	})
	return free
}

func topLevelNames(tree *ast.File) (declared []string) {
	for _, declaration := range tree.Decls {
		switch declaration := declaration.(type) {
		case *ast.FuncDecl:
			if declaration.Recv == nil {
				declared = append(declared, declaration.Name.Name)
			}
		case *ast.GenDecl:
			for _, spec := range declaration.Specs {
				switch spec := spec.(type) {
				case *ast.TypeSpec:
					declared = append(declared, spec.Name.Name)
				case *ast.ValueSpec:
					for _, id := range spec.Names {
						declared = append(declared, id.Name)
					}
				}
			}
		}
	}
	return declared
}

// externalCall is the body of a function that the user implements.
func (f *function) externalCall(fn *ir.Func) []jen.Code {
	external := fn.External
	// A traced program may pass its tracer first, which the implementation does not take.
	params := fn.Params[len(fn.Params)-len(external.Params):]
	actual := map[*ir.Type]*ir.Type{}
	match(external.Result, fn.Result, actual)
	args := make([]jen.Code, len(params))
	for i, param := range params {
		match(external.Params[i].Type, param.T, actual)
		args[i] = f.value(param)
	}
	var typeArgs []jen.Code
	for _, param := range typeParameters(external) {
		typeArgs = append(typeArgs, f.goType(actual[param]))
	}
	implementation := jen.Id(f.implementedAs[external])
	if typeArgs != nil {
		implementation.Types(typeArgs...)
	}
	name := qualified(external.Module, external.Name)
	call := jen.Func().Params().Add(results(f.goType(fn.Result), jen.Error())).Block(
		jen.Return(implementation.Call(args...)))
	return []jen.Code{jen.Return(f.checkedResult(f.rt("External").Call(jen.Lit(name), call), fn.Result, "`"+name+"`"))}
}

// match finds the types that the parameters of generic stand for in t.
func match(generic, t *ir.Type, actual map[*ir.Type]*ir.Type) {
	if isTypeParameter(generic) {
		actual[generic] = t
		return
	}
	if generic == t {
		return
	}
	for i, m := range generic.Members {
		match(m.Type, t.Members[i].Type, actual)
	}
	if generic.Elem != nil {
		match(generic.Elem, t.Elem, actual)
	}
}

func typeParameters(f *ir.ExternalFunc) (params []*ir.Type) {
	visitSignature(f, map[*ir.Type]bool{}, func(t *ir.Type) {
		if isTypeParameter(t) {
			params = append(params, t)
		}
	})
	return params
}
