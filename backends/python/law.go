package python

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"catala/backends/internal/code"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

// shallowCalls is a depth of calls that Python's default limit of 1,000 leaves room for.
const shallowCalls = 300

// trustedBodies keeps mypy from blaming a caller for what it cannot see in _law.py. It still
// reads the signatures there, and checks every other file.
const trustedBodies = "# mypy: ignore-errors"

// function prints one function of _law.py.
type function struct {
	*generator
	*source
	locals *names.Table
	dates  map[int64]bool // those that the file uses
	// branches counts the `if` and `elif` around the statement being printed.
	branches int
}

func (g *generator) lawFile() []byte {
	body := &source{Writer: code.Writer{Indent: indent}}
	dates := map[int64]bool{}
	for _, fn := range g.program.Funcs {
		f := &function{generator: g, source: body, locals: g.globals.Nested(), dates: dates}
		f.define(fn)
	}

	s := newSource("The law. Money is in cents, a decimal is a numerator and a denominator, and a case is its name.")
	s.Line("# Catala has checked these bodies. mypy cannot follow which case a value is in at each point.")
	s.Line(trustedBodies)
	s.Line()
	s.Line("from __future__ import annotations")
	s.Line()
	s.Line("from collections.abc import Callable")
	s.Line("from functools import cache, partial")
	s.Line()
	s.Line("from . import _runtime as rt")
	s.Line("from . import _schema as schema")
	g.importImplementations(s)
	s.importFrom("._runtime", lawTypes)
	s.Line("from ._sites import SITES")
	own := slices.DeleteFunc(slices.Clone(g.declared), func(t *ir.Type) bool { return g.api.inputs[t] })
	s.importFrom("._structs", each(own, func(t *ir.Type) string { return g.global(t) }))
	if depth := callDepth(g.program); depth > shallowCalls {
		s.Line()
		s.Line("rt.allow_depth(", strconv.Itoa(depth), ")")
	}
	for i, date := range slices.Sorted(maps.Keys(dates)) {
		if i == 0 {
			s.Line()
		}
		year, month, day := ir.UnpackDate(date)
		s.Linef("%s = rt.pack_date(%d, %d, %d)", dateName(date), year, month, day)
	}
	return append(s.Bytes(), body.Bytes()...)
}

func dateName(date int64) string {
	year, month, day := ir.UnpackDate(date)
	if year < 0 {
		return fmt.Sprintf("_MINUS_%04d_%02d_%02d", -year, month, day)
	}
	return fmt.Sprintf("_%04d_%02d_%02d", year, month, day)
}

// callDepth is the length of the longest chain of functions that use each other.
func callDepth(program *ir.Program) int {
	depths, deepest := map[*ir.Func]int{}, 0
	for _, fn := range program.Funcs {
		below := 0
		ir.WalkStmts(fn.Stmts, nil, func(e ir.Expr) {
			switch e := e.(type) {
			case *ir.Call:
				below = max(below, depths[e.Func])
			case *ir.Closure:
				below = max(below, depths[e.Func])
			case *ir.Global:
				below = max(below, depths[e.Func])
			}
		})
		depths[fn] = below + 1
		deepest = max(deepest, below+1)
	}
	return deepest
}

// isLazy tells a constant that is a cached function, so that only its users fail with it.
func isLazy(fn *ir.Func) bool { return fn.Constant && (fn.CanFail || fn.External != nil) }

func (f *function) define(fn *ir.Func) {
	f.gap()
	f.cite(fn.Cite)
	name, result := f.global(fn), f.annotation(fn.Result)
	switch {
	case isLazy(fn):
		f.Line("@cache")
	case fn.Constant:
		if only, ok := fn.Stmts[0].(*ir.Return); ok {
			f.code(name, ": ", result, " = ", f.expr(only.Value))
			return
		}
		f.def("_make_"+name, fn)
		f.gap()
		f.Line(name, " = _make_", name, "()")
		return
	}
	f.def(name, fn)
}

func (f *function) def(name string, fn *ir.Func) {
	result := f.annotation(fn.Result)
	f.block("def "+call(name, each(fn.Params, f.annotated)...)+" -> "+result, func() {
		if fn.External == nil {
			f.statements(fn.Stmts)
			return
		}
		f.code("_result: ", result, " = ", f.externalCall(fn))
		f.Line("return _result")
	})
}

func (f *function) local(v *ir.Var) string {
	if name, ok := f.locals.Lookup(v); ok {
		return name
	}
	return f.locals.Of(v, avoid(names.Unicode(v.Name), lawWords))
}

func (f *function) annotated(v *ir.Var) string { return f.local(v) + ": " + f.annotation(v.T) }

func (f *function) describe(t *ir.Type) string { return f.schema.describe(t, "schema.") }

func site(s *ir.Site) string { return "SITES[" + strconv.Itoa(s.ID) + "]" }
