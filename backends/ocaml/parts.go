package ocaml

import (
	"slices"

	"catala/middle/ir"
)

// ocamlopt takes more than linear time in the size of a function and in the number of its live
// variables. So long lists, long choices and very large functions are printed in parts, each of
// which is a function of its own.
const (
	// partSize is how many elements, candidates or variables a part holds.
	partSize = 64
	// maxLocals is how many variables one chain of `let` may bind. A record with more fields
	// than this is filled one field at a time, so its fields need no variables.
	maxLocals = 256
	// A function of more than largeFunction nodes trades some speed for the time to compile it:
	// it is cut wherever its doc weighs more than maxWeight, and inlines no arithmetic.
	largeFunction = 5000
	maxWeight     = 2000
	// manyTypes is where the register allocator starts to dominate the time to compile types.ml.
	manyTypes = 1000
)

func (p *printer) isTooHeavy(weight int) bool { return p.size > largeFunction && weight > maxWeight }

// apart is a function that adds nothing to the weight of the one around it.
func apart(params string, body expr) expr {
	part := lambda(params, body)
	part.weight = 1
	return part
}

func (p *printer) bounded(e expr) expr {
	if p.isTooHeavy(e.weight) {
		return apply("Parts.run", apart("()", e))
	}
	return e
}

// call applies a function of the runtime that ocamlopt would inline.
func (p *printer) call(function string, args ...expr) expr {
	if p.size > largeFunction {
		function = "(" + function + " [@inlined never])"
	}
	return apply(function, args...)
}

func arrayInParts(elems []expr) expr {
	if len(elems) <= partSize {
		return array(elems)
	}
	var parts []expr
	for part := range slices.Chunk(elems, partSize) {
		parts = append(parts, apart("()", array(part)))
	}
	return apply("Parts.array", list(parts))
}

func listInParts(elems []expr) expr {
	if len(elems) <= partSize {
		return list(elems)
	}
	return apply("Array.to_list", arrayInParts(elems))
}

// stored prints a long chain of `let` as parts that keep the variables in a store for each type.
func (p *printer) stored(lets []*ir.Let) []*doc {
	sizes := map[*ir.Type]int{}
	for _, let := range lets {
		if p.read[let.Var] {
			sizes[let.Var.T]++
		}
	}
	var lines []*doc
	stores, used := map[*ir.Type]expr{}, map[*ir.Type]int{}
	for _, let := range lets {
		if t := let.Var.T; p.read[let.Var] && stores[t].doc == nil {
			stores[t] = atom(p.fresh("store"))
			lines = append(lines, binding(stores[t].name+" : "+p.inner.typ(t)+" Parts.store", apply("Parts.store", number(sizes[t]))))
		}
	}
	var parts []expr
	for part := range slices.Chunk(lets, partSize) {
		var steps []*doc
		for _, let := range part {
			v, value := let.Var, p.value(let.Value)
			if !p.read[v] {
				steps = append(steps, cited(v.Cite, binding(p.bind(v), value)))
				continue
			}
			slot := number(used[v.T])
			used[v.T]++
			p.vars[v] = apply("Parts.get", stores[v.T], slot)
			steps = append(steps, cited(v.Cite, cat(apply("Parts.set", stores[v.T], slot, value).doc, "; (* ", valueName(v.Name), " *)")))
		}
		parts = append(parts, apart("()", sequence(steps, atom("()"))))
	}
	return append(lines, cat(apply("Parts.each", list(parts)).doc, ";"))
}
