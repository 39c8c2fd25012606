package ocaml

import (
	"fmt"
	"strings"

	"catala/backends/internal/names"
	"catala/middle/ir"
)

// OCaml allows a variant 246 constructors with content. Past that, the first
// casesPerPart stay in t, and the others move to variants more_1, more_2... of that size.
const (
	maxCasesWithContent = 246
	casesPerPart        = 200
)

// view is how one file spells the declared types.
type view struct {
	modules map[*ir.Type]string
	shapes  map[*ir.Type]*shape
}

// shape is how a structure or an enumeration is declared.
type shape struct {
	members []string
	// part is 0 for a member of t itself, and n for one of more_n, which wrappers[n-1] holds.
	part     []int
	wrappers []string
}

func newView() *view { return &view{map[*ir.Type]string{}, map[*ir.Type]*shape{}} }

func (v *view) shape(t *ir.Type) *shape {
	if s := v.shapes[t]; s != nil {
		return s
	}
	s := &shape{members: memberNames(t), part: make([]int, len(t.Members))}
	v.shapes[t] = s
	var full []int
	for i, m := range t.Members {
		if t.Kind == ir.Enum && m.Type != ir.UnitType {
			full = append(full, i)
		}
	}
	if len(full) > maxCasesWithContent {
		table := names.NewTable(s.members...)
		for rank, i := range full {
			if s.part[i] = rank / casesPerPart; s.part[i] > len(s.wrappers) {
				s.wrappers = append(s.wrappers, table.Fresh(fmt.Sprint("More_", s.part[i])))
			}
		}
	}
	return s
}

// member is the qualified name of a field or a case.
func (v *view) member(t *ir.Type, i int) string { return v.modules[t] + "." + v.shape(t).members[i] }

// hasContent reports whether the constructor of a case takes an argument.
func hasContent(t *ir.Type, i int) bool {
	if t.Kind == ir.Option {
		return i == ir.Present
	}
	return t.Members[i].Type != ir.UnitType
}

// construct is a case as an expression or a pattern. Without content, it ignores the argument.
func (v *view) construct(t *ir.Type, i int, content expr) expr {
	switch {
	case t.Kind == ir.Option && i == ir.Absent:
		return atom("None")
	case t.Kind == ir.Option:
		return apply("Some", content)
	case !hasContent(t, i):
		return atom(v.member(t, i))
	}
	e := apply(v.member(t, i), content)
	if s := v.shape(t); s.part[i] > 0 {
		return apply(v.modules[t]+"."+s.wrappers[s.part[i]-1], e)
	}
	return e
}

// record builds a structure from its fields.
func (v *view) record(t *ir.Type, fields []expr) expr {
	if len(fields) == 0 {
		return atom("()")
	}
	items := make([]*doc, len(fields))
	for i, field := range fields {
		name := v.shape(t).members[i]
		label := name
		if i == 0 {
			label = v.member(t, 0)
		}
		if items[i] = cat(label); field.name != name {
			items[i] = hang(label+" =", field.at(levelIf))
		}
	}
	return expr{doc: bracket("{", items, "}")}
}

func (v *view) typ(t *ir.Type) string {
	switch t.Kind {
	case ir.List:
		return v.typ(t.Elem) + " array"
	case ir.Option:
		return v.typ(t.Elem) + " option"
	case ir.Tuple:
		return "(" + v.types(t.Members, " * ") + ")"
	case ir.Function:
		return "(" + v.types(t.Members, " -> ") + " -> " + v.typ(t.Elem) + ")"
	case ir.Struct, ir.Enum, ir.External:
		if !isDeclared(t) {
			return "'" + valueName(t.Name)
		}
		return v.modules[t] + ".t"
	}
	return [...]string{
		ir.Unit: "unit", ir.Bool: "bool", ir.Integer: "Z.t", ir.Decimal: "Q.t", ir.Money: "Money.t", ir.Date: "Date.t",
		ir.Duration: "Duration.t", ir.Location: "Position.t", ir.Tracer: "Tracer.t",
	}[t.Kind]
}

func (v *view) types(members []ir.Member, separator string) string {
	if len(members) == 0 {
		return "unit"
	}
	parts := make([]string, len(members))
	for i, m := range members {
		parts[i] = v.typ(m.Type)
	}
	return strings.Join(parts, separator)
}

// definition declares the type t of a structure or an enumeration. If same is not "", it is a
// module that has already declared it.
func (v *view) definition(t *ir.Type, same string) *doc {
	head := func(name string) string {
		if same == "" {
			return "type " + name + " ="
		}
		return "type " + name + " = " + same + "." + name + " ="
	}
	s := v.shape(t)
	if t.Kind == ir.Struct {
		if len(t.Members) == 0 {
			return cat("type t = unit")
		}
		var fields []any
		for i, m := range t.Members {
			fields = append(fields, newline(), annotated(cat(s.members[i], " : ", v.typ(m.Type), ";"), prose(m.Doc)))
		}
		return cat(head("t"), " {", nest(fields...), newline(), "}")
	}
	if len(t.Members) == 0 {
		return cat(head("t"), " |")
	}
	cases := make([][]any, len(s.wrappers)+1)
	for i, m := range t.Members {
		line := "| " + s.members[i]
		if hasContent(t, i) {
			line += " of " + v.typ(m.Type)
		}
		cases[s.part[i]] = append(cases[s.part[i]], newline(), annotated(cat(line), prose(m.Doc)))
	}
	var variants []*doc
	for i, wrapper := range s.wrappers {
		name := fmt.Sprint("more_", i+1)
		variants = append(variants, cat(head(name), nest(cases[i+1]...)))
		cases[0] = append(cases[0], newline(), "| "+wrapper+" of "+name)
	}
	return join(append(variants, cat(head("t"), nest(cases[0]...))), newline(), newline())
}

// moduleOf encloses items; head ends in "struct" or "sig".
func moduleOf(head string, items ...*doc) *doc {
	return cat(head, nest(newline(), join(items, newline(), newline())), newline(), "end")
}

// typesModule is types.ml.
func (g *generator) typesModule() []byte {
	file := newPage(cat(generatedNotice))
	for _, t := range g.declared {
		head := "module " + g.inner.modules[t] + " = "
		switch home, isShared := g.shared.view.modules[t]; {
		case isShared:
			file.add(cat(head, home))
		case g.inputOf[t] != nil:
			file.add(moduleOf(head+"struct", g.inner.definition(t, ""), g.makeFunction(t)))
		default:
			file.add(moduleOf(head+"struct", g.inner.definition(t, "")))
		}
	}
	return file.text.Bytes()
}

// makeFunction builds a scope's input from labelled arguments. Those of the optional and the
// context variables may be left out.
func (g *generator) makeFunction(input *ir.Type) *doc {
	words := []*doc{cat("let make")}
	var fields []*doc
	for i, name := range g.inner.shape(input).members {
		label := "~"
		if input.Members[i].Type.Kind == ir.Option {
			label = "?"
		}
		words, fields = append(words, cat(label, name)), append(fields, cat(name))
	}
	body := cat("()")
	if len(fields) > 0 {
		body = bracket("{", fields, "}")
	}
	return hang(nest(nest(fill(append(words, cat("() : t =")), space()))), body)
}

func (g *generator) makeSignature(input *ir.Type) *doc {
	var params []*doc
	for i, name := range g.public.shape(input).members {
		if t := input.Members[i].Type; t.Kind == ir.Option {
			params = append(params, cat("?", name, ":", g.public.typ(t.Elem)))
		} else {
			params = append(params, cat(name, ":", g.public.typ(t)))
		}
	}
	return hang("val make :", join(append(params, cat("unit"), cat("t")), " ->", space()))
}
