package gobackend

import (
	"strings"

	"github.com/dave/jennifer/jen"

	"catala/backends"
	"catala/middle/ir"
)

// template holds the names that an external module's implementation uses.
type template struct {
	*namer
	types    []*ir.Type
	typeKeys []any // of the names that stand for a type or a case
	required []any // of the names that the implementation declares
}

func templatePath(module *ir.ExternalModule) string { return module.Name + ".go" }

func newTemplate(module *ir.ExternalModule) *template {
	t := &template{namer: newNamer(runtimeAlias)}
	visitModule(module, map[*ir.Type]bool{}, func(part *ir.Type) { t.types = append(t.types, part) })
	t.nameTypes(t.types, true)
	for _, part := range t.types {
		keys := []any{part, caseTypeKey{part}}
		if part.Kind == ir.Tuple {
			keys = append(keys, tupleKey(len(part.Members)))
		}
		for i := range part.Members {
			keys = append(keys, caseKey{part, i})
		}
		for _, key := range keys {
			if t.name(key) != "" {
				t.typeKeys = append(t.typeKeys, key)
			}
		}
		if part.Kind == ir.External && part.Module == module.Name {
			t.required = append(t.required, part)
		}
	}
	for _, f := range module.Funcs {
		t.give(f, "", exported(f.Name), true)
		t.required = append(t.required, f)
	}
	return t
}

func (backend) ExternalTemplate(module *ir.ExternalModule) backends.File {
	t := newTemplate(module)
	f := t.jenFile("external")
	f.HeaderComment("//go:build catala")
	for _, line := range []string{
		"This file implements the Catala module " + module.Name + ". `catala build` copies it into the",
		"generated package, where the types that it names and " + runtimeAlias + " are found; the build",
		"constraint above hides it from Go until then. Its functions must give the same result for",
		"the same arguments, change none of them, and be safe to call from many goroutines.",
	} {
		f.PackageComment("// " + line)
	}
	for _, key := range t.required {
		switch key := key.(type) {
		case *ir.Type:
			t.declareType(f, key)
		case *ir.ExternalFunc:
			t.declareFunction(f, key)
		}
	}
	// The text is this package's own, so it always parses.
	content, _ := render(f, true)
	return backends.File{Path: templatePath(module), Content: content}
}

func unimplemented(what string) jen.Code { return jen.Panic(jen.Lit(what + " is not implemented")) }

func (t *template) declareType(f *jen.File, external *ir.Type) {
	name := t.name(external)
	addDeclaration(f, documented(name+" is the external type "+external.Name+". A value of it must never change.", external.About),
		jen.Type().Id(name).Struct())
	value, other := jen.Id("v").Id(name), jen.Id("other").Id(name)
	addDeclaration(f, []string{"Equal tells whether two values are the same."},
		method(value, "Equal").Params(other).Bool().Block(unimplemented(name+".Equal")))
	addDeclaration(f, []string{"Compare is negative, zero or positive as v is below, equal to or above other."},
		method(value, "Compare").Params(other).Int().Block(unimplemented(name+".Compare")))
	addDeclaration(f, []string{"MarshalJSON writes v in outputs and traces."},
		method(value, "MarshalJSON").Params().Params(jen.Index().Byte(), jen.Error()).Block(unimplemented(name+".MarshalJSON")))
	addDeclaration(f, []string{"UnmarshalJSON reads v from an input, or from a #[json] literal."},
		method(jen.Id("v").Op("*").Id(name), "UnmarshalJSON").Params(jen.Id("data").Index().Byte()).Error().Block(unimplemented(name+".UnmarshalJSON")))
}

func (t *template) declareFunction(f *jen.File, fn *ir.ExternalFunc) {
	// Type parameters are named inside the function, where they hide nothing that it needs.
	inside := *t.namer
	inside.globals = t.globals.Nested()
	var generics, params []jen.Code
	for _, param := range typeParameters(fn) {
		generics = append(generics, jen.Id(inside.globals.Of(param, exported(strings.TrimLeft(param.Name, "'")))).Any())
	}
	for _, param := range fn.Params {
		params = append(params, jen.Id(inside.globals.Fresh(t.unexported(param.Name))).Add(inside.goType(param.Type)))
	}
	name := t.name(fn)
	addDeclaration(f, documented(name+" is "+qualified(fn.Module, fn.Name)+". An error from it is an ExternalFailure.", fn.About),
		jen.Func().Id(name).Types(generics...).Params(params...).Params(inside.goType(fn.Result), jen.Error()).Block(unimplemented(name)))
}
