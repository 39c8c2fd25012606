// Package term builds and inspects the expressions of package ir, for the passes.
//
// A variable with no name is a temporary: a pass may put its value in its place, while a
// variable of the law keeps its line in the generated code.
package term

import (
	"fmt"
	"math/big"
	"slices"

	"catala/middle/ir"
)

// As is the header of a node of type t.
func As(t *ir.Type) ir.Typed { return ir.Typed{T: t} }

// Var makes a variable.
func Var(name string, t *ir.Type) *ir.Var { return &ir.Var{Typed: As(t), Name: name} }

// Unit is the value of the unit type.
func Unit() ir.Expr { return &ir.Lit{Typed: As(ir.UnitType)} }

// Bool is a boolean literal.
func Bool(b bool) ir.Expr { return &ir.Lit{Typed: As(ir.BoolType), Bool: b} }

// Int is an integer literal.
func Int(n int64) ir.Expr { return &ir.Lit{Typed: As(ir.IntegerType), Int: big.NewInt(n)} }

// Zero is the zero of a type of number or of duration.
func Zero(t *ir.Type) ir.Expr {
	switch t.Kind {
	case ir.Decimal:
		return &ir.Lit{Typed: As(t), Rat: new(big.Rat)}
	case ir.Duration:
		return &ir.Lit{Typed: As(t)}
	}
	return &ir.Lit{Typed: As(t), Int: new(big.Int)}
}

// Prim is an operation that cannot fail.
func Prim(op ir.Op, t *ir.Type, args ...ir.Expr) *ir.Prim {
	return &ir.Prim{Typed: As(t), Op: op, Args: args}
}

// Test is an operation that gives a boolean and cannot fail.
func Test(op ir.Op, args ...ir.Expr) ir.Expr { return Prim(op, ir.BoolType, args...) }

// Length is the length of a list.
func Length(list ir.Expr) ir.Expr { return Prim(ir.OpLength, ir.IntegerType, list) }

// Index is an element of a list.
func Index(list, i ir.Expr) ir.Expr { return Prim(ir.OpIndex, list.Type().Elem, list, i) }

// If is a conditional of its first branch's type.
func If(cond, then, otherwise ir.Expr) *ir.If {
	return &ir.If{Typed: As(then.Type()), Cond: cond, Then: then, Else: otherwise}
}

// Let binds v.
func Let(v *ir.Var, value, body ir.Expr) ir.Expr {
	return &ir.Let{Typed: As(body.Type()), Var: v, Value: value, Body: body}
}

// Then evaluates first for its effect, then gives second.
func Then(first, second ir.Expr) ir.Expr { return Let(Var("", first.Type()), first, second) }

// With evaluates value once, and lets body use it any number of times.
func With(value ir.Expr, body func(ir.Expr) ir.Expr) ir.Expr {
	if IsAtom(value) {
		return body(value)
	}
	v := Var("", value.Type())
	return Let(v, value, body(v))
}

// Call calls a known function.
func Call(f *ir.Func, args ...ir.Expr) ir.Expr {
	return &ir.Call{Typed: As(f.Result), Func: f, Args: args}
}

// Make builds a structure, a tuple or a list.
func Make(t *ir.Type, elems ...ir.Expr) ir.Expr { return &ir.Make{Typed: As(t), Elems: elems} }

// Field reads a field.
func Field(of ir.Expr, index int) ir.Expr {
	return &ir.Field{Typed: As(of.Type().Members[index].Type), Of: of, Index: index}
}

// Is tests the case of an enumeration or an option.
func Is(of ir.Expr, cases ...int) ir.Expr {
	return &ir.Is{Typed: As(ir.BoolType), Of: of, Cases: cases}
}

// Absent is the empty value of an option type.
func Absent(option *ir.Type) ir.Expr { return &ir.Inject{Typed: As(option), Case: ir.Absent} }

// Present is a value of an option type.
func Present(option *ir.Type, value ir.Expr) *ir.Inject {
	return &ir.Inject{Typed: As(option), Case: ir.Present, Payload: value}
}

// Unwrap takes an option apart.
func Unwrap(option ir.Expr, present func(ir.Expr) ir.Expr, absent ir.Expr) ir.Expr {
	v := Var("", option.Type().Elem)
	return &ir.Match{Typed: As(absent.Type()), Of: option, Arms: []ir.Arm{
		{Cases: []int{ir.Present}, Var: v, Body: present(v)},
		{Cases: []int{ir.Absent}, Body: absent},
	}}
}

// Fail is a failure in the place of a value of type t.
func Fail(t *ir.Type, site *ir.Site) *ir.Fail { return &ir.Fail{Typed: As(t), Site: site} }

// Exprs lists variables as expressions.
func Exprs(vars []*ir.Var) []ir.Expr {
	es := make([]ir.Expr, len(vars))
	for i, v := range vars {
		es[i] = v
	}
	return es
}

// Binding is a Let without its body.
type Binding struct {
	Var   *ir.Var
	Value ir.Expr
}

// Block is a run of bindings.
type Block []Binding

// Bind adds a binding, and gives its variable.
func (b *Block) Bind(name string, value ir.Expr) *ir.Var {
	v := Var(name, value.Type())
	*b = append(*b, Binding{v, value})
	return v
}

// In is body after the bindings.
func (b Block) In(body ir.Expr) ir.Expr {
	for _, binding := range slices.Backward(b) {
		body = Let(binding.Var, binding.Value, body)
	}
	return body
}

// Branching writes an `and` or an `or` as a conditional.
func Branching(logic *ir.Prim) *ir.If {
	if logic.Op == ir.OpAnd {
		return If(logic.Args[0], logic.Args[1], Bool(false))
	}
	return If(logic.Args[0], Bool(true), logic.Args[1])
}

// Copy copies the node e, so that its slots can be written without changing e.
func Copy(e ir.Expr) ir.Expr {
	switch e := e.(type) {
	case *ir.Call:
		return &ir.Call{Typed: e.Typed, Func: e.Func, Args: slices.Clone(e.Args)}
	case *ir.Apply:
		return &ir.Apply{Typed: e.Typed, Func: e.Func, Args: slices.Clone(e.Args)}
	case *ir.Prim:
		return &ir.Prim{Typed: e.Typed, Op: e.Op, Args: slices.Clone(e.Args), Site: e.Site}
	case *ir.Make:
		return &ir.Make{Typed: e.Typed, Elems: slices.Clone(e.Elems)}
	case *ir.Fail:
		return &ir.Fail{Typed: e.Typed, Site: e.Site, Values: slices.Clone(e.Values)}
	case *ir.Field:
		return new(*e)
	case *ir.Inject:
		return new(*e)
	case *ir.Is:
		return new(*e)
	case *ir.Var, *ir.Lit, *ir.Global:
		return e
	}
	panic(fmt.Sprintf("term: a %T binds or branches, and cannot be copied alone", e))
}

var opposites = map[ir.Op]ir.Op{
	ir.OpEq: ir.OpNe, ir.OpNe: ir.OpEq, ir.OpLt: ir.OpGe, ir.OpGe: ir.OpLt, ir.OpGt: ir.OpLe, ir.OpLe: ir.OpGt,
}

// Not is the negation of e, without a `not` where it can do without.
func Not(e ir.Expr) ir.Expr {
	if value, ok := AsBool(e); ok {
		return Bool(!value)
	}
	if prim, ok := e.(*ir.Prim); ok {
		if prim.Op == ir.OpNot {
			return prim.Args[0]
		}
		if opposite, ok := opposites[prim.Op]; ok {
			return &ir.Prim{Typed: prim.Typed, Op: opposite, Args: slices.Clone(prim.Args), Site: prim.Site}
		}
	}
	return Test(ir.OpNot, e)
}
