package python

import (
	"slices"

	"catala/middle/ir"
)

// annotation is the type of a value in its public form.
func (n typeNames) annotation(t *ir.Type) string {
	switch t.Kind {
	case ir.Decimal:
		return "Fraction"
	case ir.Money:
		return "Decimal"
	case ir.Date:
		return "datetime.date"
	case ir.Duration:
		return "Duration"
	case ir.Location:
		return "SourcePosition"
	case ir.Option:
		if t.Elem.Kind == ir.Option {
			return "Present[" + n.annotation(t.Elem) + "] | None"
		}
		return n.annotation(t.Elem) + " | None"
	case ir.Struct, ir.Enum, ir.External:
		return n.types[t]
	case ir.Function:
		return callable(withoutTracer(t.Members), t.Elem, n.annotation)
	}
	return sharedAnnotation(t, n.annotation)
}

// annotation is the type of a value in the law's own form.
func (g *generator) annotation(t *ir.Type) string {
	switch t.Kind {
	case ir.Decimal:
		return "Ratio"
	case ir.Money:
		return "Cents"
	case ir.Date:
		return "Date"
	case ir.Duration:
		return "Span"
	case ir.Location:
		return "SourcePosition"
	case ir.Tracer:
		return "Tracer"
	case ir.Applied:
		return "Applied"
	case ir.Option:
		if isWrapped(t) {
			return "tuple[" + g.annotation(t.Elem) + "] | None"
		}
		return g.annotation(t.Elem) + " | None"
	case ir.Struct, ir.Enum, ir.External:
		return g.global(t)
	case ir.Function:
		return callable(t.Members, t.Elem, g.annotation)
	}
	return sharedAnnotation(t, g.annotation)
}

// sharedAnnotation covers the types whose two forms have the same shape.
func sharedAnnotation(t *ir.Type, part func(*ir.Type) string) string {
	switch t.Kind {
	case ir.Bool:
		return "bool"
	case ir.Integer:
		return "int"
	case ir.List:
		return "list[" + part(t.Elem) + "]"
	case ir.Tuple:
		return "tuple[" + commas(eachType(t.Members, part)) + "]"
	}
	return "tuple[()]"
}

func callable(params []ir.Member, result *ir.Type, part func(*ir.Type) string) string {
	return "Callable[[" + commas(eachType(params, part)) + "], " + part(result) + "]"
}

func eachType(members []ir.Member, show func(*ir.Type) string) []string {
	return each(members, func(m ir.Member) string { return show(m.Type) })
}

func withoutTracer(params []ir.Member) []ir.Member {
	return slices.DeleteFunc(slices.Clone(params), func(m ir.Member) bool { return m.Type.Kind == ir.Tracer })
}

// isWrapped tells an Option whose content is held in a tuple of one, since it may be None itself.
func isWrapped(option *ir.Type) bool { return option.Elem.Kind == ir.Option }

// importAnnotations imports the standard names that public annotations use.
func (s *source) importAnnotations(abstract string) {
	s.Line("from __future__ import annotations")
	s.Line()
	s.Line("import datetime")
	s.Line("from collections.abc import ", abstract)
	s.Line("from dataclasses import dataclass")
	s.Line("from decimal import Decimal")
	s.Line("from fractions import Fraction")
}

func (g *generator) typesFile() []byte {
	s := newSource("The structures and enumerations that callers meet.")
	s.importAnnotations("Callable")
	s.Line("from enum import Enum as _Enum")
	s.Line("from typing import TYPE_CHECKING")
	s.Line()
	s.Line("from ._runtime import Duration, Present, SourcePosition")
	s.Line("from ._runtime import Record as _Record")
	if slices.ContainsFunc(g.api.order, isExternal) {
		s.Line()
		// An implementation imports this file, so its classes are known only afterwards.
		s.block("if TYPE_CHECKING", func() { g.importExternalTypes(s) })
	}
	for _, t := range g.api.order {
		switch {
		case t.Kind == ir.Struct:
			g.dataclass(s, t)
		case t.IsPlainEnum():
			g.enum(s, t)
		case t.Kind == ir.Enum:
			g.union(s, t)
		}
	}
	return s.Bytes()
}

func isExternal(t *ir.Type) bool { return t.Kind == ir.External }

func (g *generator) dataclass(s *source, t *ir.Type) {
	s.gap()
	s.Line("@dataclass(frozen=True, slots=True, kw_only=True)")
	s.block("class "+g.api.types[t]+"(_Record)", func() {
		if g.api.inputs[t] {
			s.docstring("The inputs of a scope. A context variable left as None keeps its own definition.")
		} else {
			s.docstring("The structure "+t.Name+".", t.Doc)
		}
		if len(t.Members) > 0 {
			s.Line()
		}
		for i, m := range t.Members {
			field := g.members(t)[i] + ": " + g.api.annotation(m.Type)
			if m.Type.Kind == ir.Option {
				field += " = None"
			}
			s.code(field)
			s.docstring(m.Doc)
		}
	})
}

func (g *generator) enum(s *source, t *ir.Type) {
	s.gap()
	s.block("class "+g.api.types[t]+"(_Enum)", func() {
		s.docstring("The enumeration "+t.Name+".", t.Doc)
		s.Line()
		for i, m := range t.Members {
			s.Line(g.members(t)[i], " = ", quote(m.Name))
			s.docstring(m.Doc)
		}
	})
}

// union declares a class for each case, so that `match` can tell them apart and mypy can
// check that none is forgotten.
func (g *generator) union(s *source, t *ir.Type) {
	alternatives := ""
	for i, m := range t.Members {
		s.gap()
		s.Line("@dataclass(frozen=True, slots=True)")
		s.block("class "+g.api.cases[t][i], func() {
			s.docstring("The case "+m.Name+" of "+t.Name+".", m.Doc)
			if m.Type.Kind != ir.Unit {
				s.Line()
				s.code("content: ", g.api.annotation(m.Type))
			}
		})
		if i > 0 {
			alternatives += " | "
		}
		alternatives += g.api.cases[t][i]
	}
	s.gap()
	s.code(g.api.types[t], " = ", bracketed(alternatives, lineWidth-len(g.api.types[t]+" = ")))
	s.docstring(t.Doc)
}

// bracketed puts an expression in parentheses if it is too long, so that it can be folded.
func bracketed(expression string, width int) string {
	if fits(expression, width) {
		return expression
	}
	return "(" + expression + ")"
}

func (g *generator) structsFile() []byte {
	s := newSource("The law's own form of its types.")
	s.Line("from __future__ import annotations")
	s.Line()
	s.Line("from collections.abc import Callable")
	s.Line("from dataclasses import dataclass")
	s.Line()
	s.importFrom("._runtime", lawTypes)
	for _, t := range g.declared {
		if g.api.inputs[t] {
			continue
		}
		s.gap()
		switch {
		case t.IsPlainEnum():
			s.Line(g.global(t), " = str")
		case t.Kind == ir.Enum:
			s.Line(g.global(t), " = Tagged")
		case t.Kind == ir.External:
			s.Line(g.global(t), " = object")
		default:
			s.Line("@dataclass(slots=True, eq=False, repr=False, match_args=False)")
			s.block("class "+g.global(t), func() {
				// Without a docstring, dataclass spends most of its time making one.
				s.docstring(t.Name)
				for i, m := range t.Members {
					s.code(g.members(t)[i], ": ", g.annotation(m.Type))
				}
			})
		}
	}
	return s.Bytes()
}
