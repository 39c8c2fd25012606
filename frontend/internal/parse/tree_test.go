package parse

import (
	"fmt"
	"math/big"
	"reflect"
	"strings"
	"testing"

	"catala/diag"
	"catala/frontend/internal/syntax"
)

func parseCode(language, code string) (*syntax.File, diag.List) {
	return File("test.catala_"+language, []byte("```catala\n"+code+"\n```\n"), diag.Pos{})
}

func mustParse(t *testing.T, language, code string) *syntax.File {
	t.Helper()
	file, diags := parseCode(language, code)
	if len(diags) > 0 {
		t.Fatalf("%.200s\n%v", code, diags)
	}
	return file
}

// constant declares a constant that equals an expression.
func constant(language, expr string) string {
	words := each([]string{"declaration", "c", "content", "integer", "equals"}, func(w string) string { return Keyword(language, w) })
	return strings.Join(words, " ") + " " + expr
}

func mustParseExpr(t *testing.T, language, expr string) syntax.Expr {
	t.Helper()
	file := mustParse(t, language, constant(language, expr))
	checkPositions(t, reflect.ValueOf(file.Blocks[0].Items), file.Blocks[0].Pos)
	return file.Blocks[0].Items[0].(*syntax.TopDecl).Body
}

var enumNames = map[reflect.Type]string{
	reflect.TypeFor[syntax.Operator]():    "+ - * / = != < <= > >= ++ contains and or xor not neg",
	reflect.TypeFor[syntax.BuiltinKind](): "integer decimal money round number",
	reflect.TypeFor[syntax.LoopKind]():    "map filter exists forall find argmin argmax fold",
	reflect.TypeFor[syntax.Base]():        "_ boolean integer decimal money date duration location condition",
	reflect.TypeFor[syntax.Input]():       "_ input context",
}

// sketch writes a tree without its positions and its empty parts: `(Binary + a 1)`.
func sketch(node any) string { return sketchValue(reflect.ValueOf(node)) }

func sketchValue(v reflect.Value) string {
	if !v.IsValid() || (v.Kind() == reflect.Pointer || v.Kind() == reflect.Slice) && v.IsNil() {
		return ""
	}
	if names, ok := enumNames[v.Type()]; ok {
		return strings.TrimPrefix(strings.Fields(names)[v.Uint()], "_")
	}
	switch x := v.Interface().(type) {
	case diag.Pos, syntax.Node, syntax.ExprNode:
		return ""
	case syntax.Name:
		return x.Text
	case syntax.Path:
		return strings.Join(each(x, func(n syntax.Name) string { return n.Text }), ".")
	case *syntax.IntLit:
		return x.Value.String()
	case *big.Int, *big.Rat, int, int64, string:
		return fmt.Sprint(x)
	case *string:
		return fmt.Sprintf("%q", *x)
	case *syntax.BaseType:
		return sketch(x.Base)
	case *syntax.Ident:
		if x.Path == nil && x.State == nil {
			return x.Name.Text
		}
	}
	var parts []string
	add := func(part string) {
		if part != "" {
			parts = append(parts, part)
		}
	}
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		return sketchValue(v.Elem())
	case reflect.Slice:
		for i := range v.Len() {
			add(sketchValue(v.Index(i)))
		}
		return "[" + strings.Join(parts, " ") + "]"
	}
	add(v.Type().Name())
	for field, value := range v.Fields() {
		if value.Kind() != reflect.Bool {
			add(sketchValue(value))
		} else if value.Bool() {
			add(field.Name)
		}
	}
	return "(" + strings.Join(parts, " ") + ")"
}

// checkPositions fails unless every range lies within that of the node above it. Attributes
// stand before their node, so only their own parts are checked.
func checkPositions(t *testing.T, v reflect.Value, outer diag.Pos) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		checkPositions(t, v.Elem(), outer)
	case reflect.Slice:
		for i := range v.Len() {
			checkPositions(t, v.Index(i), outer)
		}
	case reflect.Struct:
		switch node := v.Interface().(type) {
		case big.Int, big.Rat:
			return
		case syntax.Attr:
			outer = node.Pos
		case diag.Pos:
			if node.IsValid() && (node.Start < outer.Start || node.End > outer.End || node.Start >= node.End) {
				t.Fatalf("%d-%d is not within %q at %d", node.Start, node.End, outer.Text(), outer.Start)
			}
			return
		case interface{ Pos() diag.Pos }:
			checkPositions(t, reflect.ValueOf(node.Pos()), outer)
			outer = node.Pos()
		}
		for _, field := range v.Fields() {
			checkPositions(t, field, outer)
		}
	}
}
