// Package jsonform states the rules of docs/json.md that depend on types alone, for every
// engine that reads JSON and for the schemas that describe it.
package jsonform

import (
	"slices"

	"catala/middle/ir"
)

// Obstacle finds the variable that keeps a scope from having a JSON entry: an input or an
// output that holds a function. It is nil if the scope has one.
func Obstacle(entry *ir.Entry) *ir.Member {
	for _, m := range slices.Concat(entry.Input.Members, entry.Output.Members) {
		if !m.Context && m.Type.Holds(ir.Function) {
			return &m
		}
	}
	return nil
}

// MayBeLeftOut reports whether an object may lack a field: an optional or a context variable.
func MayBeLeftOut(field ir.Member) bool { return field.Type.Kind == ir.Option }

// MayBeEmpty reports whether {} is a value of t.
func MayBeEmpty(t *ir.Type) bool {
	needed := func(field ir.Member) bool { return !MayBeLeftOut(field) }
	return t.Kind == ir.Duration || t.Kind == ir.Unit || t.Kind == ir.Struct && !slices.ContainsFunc(t.Members, needed)
}

// Overlap tells which forms of an optional its bare content could have too. Those are refused.
type Overlap struct {
	Empty   bool // {}
	Absent  bool // "Absent"
	Present bool // {"Present": v}
	// Nested is set alone, when the content is an optional too and so is never bare.
	Nested bool
}

// OverlapOf is the overlap of `optional of content`.
func OverlapOf(content *ir.Type) Overlap {
	overlap := Overlap{Empty: MayBeEmpty(content), Nested: content.Kind == ir.Option}
	for _, m := range content.Members {
		switch plain := m.Type == ir.UnitType; {
		case content.Kind == ir.Enum && m.Name == "Absent" && plain:
			overlap.Absent = true
		case content.Kind == ir.Enum && m.Name == "Present" && !plain,
			content.Kind == ir.Struct && m.Name == "Present" && len(content.Members) == 1:
			overlap.Present = true
		}
	}
	return overlap
}
