// Package optimise makes a program in the lambda IR faster. It never changes a result, nor
// whether a run fails, nor the failure: effects keep their order, and only what has none is
// moved, shared or dropped.
//
// Functions are taken callees first. Each goes through a few rounds of:
//
//	simplify  a forward walk that knows the values of variables and the conditions that hold:
//	          it inlines, folds constants, shares repeated calls and settles choices
//	tidy      a backward walk that drops what is unused and moves the rest to where it is used
//	loops     fuses list loops, and hoists what does not change in one
package optimise

import (
	"slices"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// The sizes, in nodes, up to which a function is inlined. A function that has grown past them
// is not inlined in turn, so a program grows by a bounded factor at each call.
const (
	tinySize    = 24  // anywhere
	librarySize = 120 // the standard library's, when given a constant
	lambdaSize  = 200 // a function variable with one use
	soleUseSize = 600 // a function with one use, or whose result or arguments hold functions
)

// callerSize is the size past which a function takes in only what is tiny or holds functions:
// Go's compiler and V8 both do less for a very long function.
const callerSize = 2500

const maxRounds = 5

type optimiser struct {
	// observed is set when an effect may be more than a failure, so that none can be shared.
	observed bool
	uses     map[*ir.Func]int
	sizes    map[*ir.Func]int
	// dropped lists, for a function that lost parameters, those of the original that went.
	dropped map[*ir.Func][]bool
}

// Program optimises every function that the entries reach.
func Program(p *ir.Program, observed bool) {
	o := &optimiser{observed, map[*ir.Func]int{}, map[*ir.Func]int{}, map[*ir.Func][]bool{}}
	funcs := slices.DeleteFunc(term.Reachable(p.Entries), func(f *ir.Func) bool { return f.External != nil })
	isEntry := map[*ir.Func]bool{}
	for _, entry := range p.Entries {
		isEntry[entry.Func] = true
		o.uses[entry.Func]++
	}
	given := o.survey(funcs)
	for _, f := range funcs {
		if !isEntry[f] {
			fixAbsentParameters(f, given)
		}
		o.function(f)
		if !isEntry[f] {
			o.dropUnusedParameters(f)
		}
	}
}

// survey counts the uses of each function, and finds the parameters that some call gives
// anything but Absent.
func (o *optimiser) survey(funcs []*ir.Func) (given map[*ir.Var]bool) {
	given = map[*ir.Var]bool{}
	for _, f := range funcs {
		ir.Walk(f.Body, func(e ir.Expr) {
			if call, ok := e.(*ir.Call); ok {
				o.uses[call.Func]++
				for i, arg := range call.Args {
					if arg.Type().Kind == ir.Option && !term.IsAbsent(arg) {
						given[call.Func.Params[i]] = true
					}
				}
			}
		})
	}
	return given
}

// fixAbsentParameters removes the context variables that no caller overrides.
func fixAbsentParameters(f *ir.Func, given map[*ir.Var]bool) {
	for i, p := range f.Params {
		if p.T.Kind == ir.Option && !given[p] {
			f.Params[i], f.Body = term.Var(p.Name, p.T), term.Let(p, term.Absent(p.T), f.Body)
		}
	}
}

func (o *optimiser) dropUnusedParameters(f *ir.Func) {
	used := map[*ir.Var]bool{}
	ir.Walk(f.Body, func(e ir.Expr) {
		if v, ok := e.(*ir.Var); ok {
			used[v] = true
		}
	})
	for _, p := range f.Params {
		o.dropped[f] = append(o.dropped[f], !used[p])
	}
	f.Params = slices.DeleteFunc(f.Params, func(p *ir.Var) bool { return !used[p] })
}

func (o *optimiser) function(f *ir.Func) {
	for round := 1; ; round++ {
		s := newSimplifier(o)
		s.room = callerSize - term.Size(f.Body, callerSize)
		body := s.scoped(func() ir.Expr { return s.tail(f.Body) })
		f.CanFail = s.effect(body)
		body, moved := tidy(body, s.facts)
		l := looper{facts: s.facts}
		l.visit(&body)
		f.Body = body
		if round == maxRounds || !s.unfinished && !moved && !l.changed {
			break
		}
	}
	o.sizes[f] = term.Size(f.Body, soleUseSize)
}

func (o *optimiser) shouldInline(f *ir.Func, args []ir.Expr, room int) bool {
	size := o.sizes[f]
	switch {
	case f.External != nil || size > soleUseSize:
		return false
	case size <= tinySize || o.uses[f] == 1 && size <= room && (f.Cite != nil || size <= librarySize):
		return true
	case f.Cite == nil && size <= librarySize && slices.ContainsFunc(args, term.IsLiteral):
		return true
	}
	return f.Result.Holds(ir.Function) || slices.ContainsFunc(f.Params, func(p *ir.Var) bool { return p.T.Kind == ir.Function })
}
