package defaults_test

import (
	"fmt"
	"slices"
	"strings"

	"catala/middle/ir"
)

// gallina writes a term as proof/IR/Syntax.v does. The scope has the innermost variable first.
func gallina(e ir.Expr, scope ...*ir.Var) string {
	part := func(e ir.Expr, bound ...*ir.Var) string { return gallina(e, slices.Concat(bound, scope)...) }
	list := func(es []ir.Expr) string {
		parts := make([]string, len(es))
		for i, e := range es {
			parts[i] = part(e)
		}
		return "[" + strings.Join(parts, "; ") + "]"
	}
	switch e := e.(type) {
	case *ir.Var:
		return node("Var", slices.Index(scope, e))
	case *ir.Lit:
		return map[*ir.Type]string{ir.UnitType: "Unit", ir.BoolType: node("Bool", e.Bool), ir.IntegerType: node("Int", e.Int)}[e.T]
	case *ir.Lambda:
		return node("Lambda", gallinaType(e.Params[0].T), part(e.Body, e.Params[0]))
	case *ir.Apply:
		return node("Apply", part(e.Func), part(e.Args[0]))
	case *ir.Let:
		return node("Let", part(e.Value), part(e.Body, e.Var))
	case *ir.If:
		return node("If", part(e.Cond), part(e.Then), part(e.Else))
	case *ir.Inject:
		if e.Case == ir.Absent {
			return "Absent"
		}
		return node("Present", siteNumber(e.Definition), part(e.Payload))
	case *ir.Match:
		arms := map[int]ir.Arm{e.Arms[0].Cases[0]: e.Arms[0], e.Arms[1].Cases[0]: e.Arms[1]}
		return node("Match", part(e.Of), part(arms[ir.Present].Body, arms[ir.Present].Var), part(arms[ir.Absent].Body))
	case *ir.Fail:
		return node("Fail", gallinaFailure(e.Site.Kind, siteNumber(e.Site)))
	case *ir.Default:
		return node("Default", siteNumber(e.Conflict), siteNumber(e.Definition), list(e.Exceptions), part(e.Just), part(e.Cons))
	case *ir.Empty:
		return "Empty"
	case *ir.Raise:
		return node("Raise", part(e.Of))
	case *ir.Catch:
		return node("Catch", part(e.Of))
	case *ir.Require:
		return node("Require", siteNumber(e.Site), part(e.Of))
	case *ir.Choose:
		return node("Choose", e.Nested, siteNumber(e.Site), list(e.Candidates), part(e.Else))
	}
	panic(fmt.Sprintf("the proof has no %T", e))
}

func node(parts ...any) string { return "(" + strings.TrimSpace(fmt.Sprintln(parts...)) + ")" }

func siteNumber(site *ir.Site) string {
	if site == nil {
		return "0"
	}
	return site.Message
}

func gallinaType(t *ir.Type) string {
	switch t.Kind {
	case ir.Option:
		return node("TOption", gallinaType(t.Elem))
	case ir.Function:
		return node("TFun", gallinaType(t.Members[0].Type), gallinaType(t.Elem))
	}
	return map[ir.Kind]string{ir.Unit: "TUnit", ir.Bool: "TBool", ir.Integer: "TInt"}[t.Kind]
}

func gallinaFailure(kind, site string) string {
	if kind == ir.Impossible {
		kind = "OtherFailure"
	}
	return node(kind, site)
}

// gallinaValue writes a decoded JSON result of type t as proof/IR/Semantics.v does.
func gallinaValue(value any, t *ir.Type) string {
	switch t.Kind {
	case ir.Bool:
		return node("VBool", value)
	case ir.Integer:
		return node("VInt", value)
	case ir.Option:
		if content, present := value.(map[string]any)["Present"]; present {
			return node("VPresent", gallinaValue(content, t.Elem))
		}
		return "VAbsent"
	}
	return "VUnit"
}

// words drops what Coq prints in its own way: parentheses and white space. No doubt is left,
// since a constructor comes first and has a fixed number of parts.
func words(text string) string {
	spaced := strings.NewReplacer("(", " ", ")", " ", "[", " [ ", "]", " ] ", ";", " ").Replace(text)
	return strings.Join(strings.Fields(spaced), " ")
}
