// Package columns relates the columns of a table to the types of a scope: which column feeds
// which input, how cells become the JSON that engines read, and which columns a result fills.
package columns

import (
	"strconv"
	"strings"

	"catala/diag"
	"catala/internal/batch/internal/notation"
	"catala/middle/ir"
)

// Parts lists what may follow a dot after a value of type t.
func Parts(t *ir.Type) []ir.Member {
	integers := func(names ...string) (parts []ir.Member) {
		for _, name := range names {
			parts = append(parts, ir.Member{Name: name, Type: ir.IntegerType})
		}
		return parts
	}
	switch t.Kind {
	case ir.Struct, ir.Enum:
		return t.Members
	case ir.Date:
		return integers("year", "month", "day")
	case ir.Duration:
		return integers("years", "months", "days")
	case ir.Tuple:
		parts := make([]ir.Member, len(t.Members))
		for i, m := range t.Members {
			parts[i] = ir.Member{Name: "_" + strconv.Itoa(i+1), Type: m.Type}
		}
		return parts
	}
	return nil
}

// find gives the index of the part with this name or, failing that, of the only one that is
// spelt like it. Otherwise it gives -1.
func find(parts []ir.Member, name string) int {
	for i := range parts {
		if parts[i].Name == name {
			return i
		}
	}
	found, folded := -1, notation.Fold(name)
	for i := range parts {
		if notation.Fold(parts[i].Name) == folded {
			if found >= 0 {
				return -1
			}
			found = i
		}
	}
	return found
}

func namesOf(parts []ir.Member) []string {
	names := make([]string, len(parts))
	for i := range parts {
		names[i] = parts[i].Name
	}
	return names
}

func suggestion(name string, candidates []string) string {
	if near := diag.Nearest(name, candidates); len(near) > 0 {
		return "; did you mean " + diag.Either(near) + "?"
	}
	return ""
}

// steps splits `children[0].Income (€)` into `children`, `0` and `Income`. A unit that would
// change the value, such as `(%)` or `(k€)`, stays in the name, which then matches no input.
func steps(column string) []string {
	column = strings.TrimRight(column, " *:?")
	for _, unit := range []string{"(€)", "($)", "(£)", "(EUR)", "(USD)"} {
		column = strings.TrimSuffix(column, unit)
	}
	parts := strings.Split(strings.ReplaceAll(strings.ReplaceAll(column, "[", "."), "]", ""), ".")
	for i := range parts {
		parts[i] = notation.Trim(parts[i])
	}
	return parts
}

// Input gives the index of the input that a column feeds, or -1.
func Input(input *ir.Type, column string) int { return find(input.Members, steps(column)[0]) }

// Unused is name, with as many `_` after it as make it differ from those taken.
func Unused(name string, taken map[string]bool) string {
	for taken[name] {
		name += "_"
	}
	taken[name] = true
	return name
}
