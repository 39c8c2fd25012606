package gobackend

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"catala/middle/ir"
)

// Go's compiler takes time quadratic in the length of a function: minutes, for a variable
// with 5,000 definitions. So a very long function is printed in parts, each a function
// literal that is called on the spot and compiled apart. Weights count nodes of the IR.
const (
	heavyFunction = 8000 // only a function past this is cut
	heavyPart     = 2500
	lightPart     = 50 // not worth a call
)

// part is a run of statements in a function literal.
type part struct {
	stmts []ir.Stmt
	// returns marks a last statement that ends the function, whose result the part gives.
	returns bool
	// hoisted are its variables that later statements use.
	hoisted []*ir.Var
}

func weight(e ir.Expr) (nodes int) {
	ir.Walk(e, func(ir.Expr) { nodes++ })
	return nodes
}

// cutIfHeavy fills f.parts.
func (f *function) cutIfHeavy(body []ir.Stmt) {
	nodes := 0
	ir.WalkStmts(body, func(ir.Stmt) { nodes++ }, func(ir.Expr) { nodes++ })
	if nodes > heavyFunction {
		f.parts = map[ir.Stmt]*part{}
		f.cut(body)
	}
}

// cut cuts a block, inside out, if it weighs more than a part. It gives the weight of each
// statement that is left in the function around it.
func (f *function) cut(block []ir.Stmt) (weights []int) {
	for _, s := range block {
		nodes := 1
		var inner [][]ir.Stmt
		var innerWeights [][]int
		ir.Parts(s, func(e ir.Expr) { nodes += weight(e) }, func(b []ir.Stmt) {
			inner, innerWeights = append(inner, b), append(innerWeights, f.cut(b))
		})
		if nodes+sum(slices.Concat(innerWeights...)) > heavyPart {
			for i, b := range inner {
				f.wrap(b, innerWeights[i])
			}
		}
		weights = append(weights, nodes+sum(slices.Concat(innerWeights...)))
	}
	if sum(weights) > heavyPart {
		f.wrap(block, weights)
	}
	return weights
}

func sum(weights []int) (total int) {
	for _, w := range weights {
		total += w
	}
	return total
}

// wrap makes parts of a block's statements, whose weights it sets to 0.
func (f *function) wrap(block []ir.Stmt, weights []int) {
	if sum(weights) < lightPart {
		return
	}
	lastUse := map[*ir.Var]int{}
	for i := range block {
		ir.WalkStmts(block[i:i+1], func(s ir.Stmt) {
			if assign, ok := s.(*ir.Assign); ok {
				lastUse[assign.Var] = i
			}
		}, func(e ir.Expr) {
			if v, ok := e.(*ir.Var); ok {
				lastUse[v] = i
			}
		})
	}
	for start, end := 0, 0; start < len(block); start = max(end, start+1) {
		nodes := 0
		for end = start; end < len(block) && weights[end] > 0 && nodes < heavyPart && !leaves(block[end]); end++ {
			nodes += weights[end]
		}
		p := &part{stmts: block[start:end]}
		if end == start && ends(block[start:start+1]) && !breaks(block[start]) {
			end, nodes, p = start+1, weights[start], &part{stmts: block[start : start+1], returns: true}
		}
		if nodes < lightPart {
			continue
		}
		for _, s := range p.stmts {
			if v := declared(s); v != nil && lastUse[v] >= end {
				p.hoisted = append(p.hoisted, v)
			}
		}
		f.parts[block[start]] = p
		clear(weights[start:end])
	}
}

func declared(s ir.Stmt) *ir.Var {
	switch s := s.(type) {
	case *ir.Define:
		return s.Var
	case *ir.Declare:
		return s.Var
	case *ir.NewList:
		return s.Var
	}
	return nil
}

// leaves tells a statement that would mean something else inside a function literal.
func leaves(s ir.Stmt) (returns bool) {
	ir.WalkStmts([]ir.Stmt{s}, func(inner ir.Stmt) {
		_, is := inner.(*ir.Return)
		returns = returns || is
	}, nil)
	return returns || breaks(s) || ends([]ir.Stmt{s})
}

// breaks tells whether s may leave a loop around it.
func breaks(s ir.Stmt) (found bool) {
	switch s.(type) {
	case *ir.Break:
		return true
	case *ir.For:
		return false
	}
	ir.Parts(s, func(ir.Expr) {}, func(b []ir.Stmt) { found = found || slices.ContainsFunc(b, breaks) })
	return found
}

// ends tells whether every way through a block returns or fails.
func ends(block []ir.Stmt) bool {
	if len(block) == 0 {
		return false
	}
	switch last := block[len(block)-1].(type) {
	case *ir.Return, *ir.Abort:
		return true
	case *ir.Branch, *ir.Switch:
		all := true
		ir.Parts(last, func(ir.Expr) {}, func(b []ir.Stmt) { all = all && ends(b) })
		return all
	}
	return false
}

func (f *function) part(out []jen.Code, p *part) []jen.Code {
	for _, v := range p.hoisted {
		out = append(out, jen.Var().Add(f.local(v), f.goType(v.T)))
		f.hoisted[v] = true
	}
	var body []jen.Code
	for _, s := range p.stmts {
		body = f.statement(body, s)
	}
	if p.returns {
		return append(out, jen.Return(f.rt("LastPart").Call(jen.Func().Params().Add(f.goType(f.result)).Block(body...))))
	}
	return append(out, f.rt("Part").Call(jen.Func().Params().Block(body...)))
}

// longList prints a list of many computed elements as a join of lists that functions build.
// It gives nil for any other.
func (f *function) longList(list *ir.Make) *jen.Statement {
	if list.T.Kind != ir.List || f.parts == nil || weight(list) <= heavyPart {
		return nil
	}
	var calls []jen.Code
	for rest := list.Elems; len(rest) > 0; {
		n := 0
		for nodes := 0; n < len(rest) && nodes < heavyPart; n++ {
			nodes += weight(rest[n])
		}
		if n == len(list.Elems) {
			return nil
		}
		piece := &ir.Make{Typed: list.Typed, Elems: rest[:n]}
		fn := &ir.Func{Result: list.T, Stmts: []ir.Stmt{&ir.Return{Value: piece}}}
		call := &ir.Call{Typed: list.Typed, Func: fn}
		ir.Walk(piece, func(e ir.Expr) {
			if v, ok := e.(*ir.Var); ok && !slices.Contains(fn.Params, v) {
				fn.Params, call.Args = append(fn.Params, v), append(call.Args, v)
			}
		})
		name := f.helperName("elements", fn, func() string { return "Of" + f.label(list.T) }, func(name string) { f.function(fn, name) })
		calls, rest = append(calls, jen.Id(name).Call(f.arguments(call)...)), rest[n:]
	}
	return f.rt("Flatten").Call(calls...)
}
