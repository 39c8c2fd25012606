package ocaml

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"catala/backends/internal/names"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

// codec writes codec.ml on demand: a reader, a writer and a check for each type that needs one.
// The prefix that its methods take is "Codec.", or "" inside that module.
type codec struct {
	*view
	table   *names.Table
	file    *page
	checked map[*ir.Type]bool
}

type codecKey struct {
	verb string
	t    *ir.Type
}

func newCodec(v *view) *codec {
	return &codec{view: v, table: names.NewTable(), checked: map[*ir.Type]bool{}, file: newPage(cat(generatedNotice), cat("open! Types"))}
}

func (c *codec) module() []byte { return c.file.text.Bytes() }

// function names the function verb_t, and defines it the first time.
func (c *codec) function(verb string, t *ir.Type, prefix, signature string, body func(*ir.Type) expr) expr {
	name, defined := c.table.Lookup(codecKey{verb, t})
	if !defined {
		noun := t.Kind.String()
		if isDeclared(t) {
			noun = names.Snake(c.modules[t])
		}
		name = c.table.Of(codecKey{verb, t}, verb+"_"+noun)
		c.file.add(define(name+signature, body(t)))
	}
	return atom(prefix + name)
}

func (c *codec) reader(t *ir.Type, prefix string) expr {
	switch t.Kind {
	case ir.List:
		return apply("Read.list", c.reader(t.Elem, prefix))
	case ir.Option:
		return c.optionReader(t.Elem, prefix)
	case ir.Tuple, ir.Struct, ir.Enum, ir.External:
		return c.function("read", t, prefix, " json : "+c.typ(t), c.read)
	case ir.Function, ir.Location:
		return apply("Read.nothing", atom(quote("a "+t.Kind.String())))
	}
	return atom("Read." + t.Kind.String())
}

func (c *codec) optionReader(content *ir.Type, prefix string) expr {
	if content.Kind == ir.Option {
		return apply("Read.wrapped", c.reader(content, prefix))
	}
	if rivals := rivals(content); len(rivals) > 0 {
		return apply("Read.optional", labelled("rivals", list(quoteAll(rivals))), c.reader(content, prefix))
	}
	return apply("Read.optional", c.reader(content, prefix))
}

// rivals lists the forms of an optional that a bare value of type t may also take.
func rivals(t *ir.Type) []string {
	var forms []string
	overlap := jsonform.OverlapOf(t)
	for i, overlaps := range []bool{overlap.Empty, overlap.Absent, overlap.Present} {
		if overlaps {
			forms = append(forms, [...]string{"{}", "Absent", "Present"}[i])
		}
	}
	return forms
}

// spellings is the names of the members of t, as Read matches them.
func spellings(t *ir.Type) expr {
	var composed, decomposed, withContent, args []expr
	for i, m := range t.Members {
		composed = append(composed, atom(quote(m.Name)))
		if other := norm.NFD.String(m.Name); other != m.Name {
			decomposed = append(decomposed, tuple(atom(quote(other)), number(i)))
		}
		if t.Kind == ir.Enum && hasContent(t, i) {
			withContent = append(withContent, number(i))
		}
	}
	if decomposed != nil {
		args = append(args, labelled("decomposed", list(decomposed)))
	}
	if withContent != nil {
		args = append(args, labelled("with_content", list(withContent)))
	}
	return apply("Read.names", append(args, array(composed))...)
}

// parts names a variable for each member of a tuple or a structure. No name of the law is used,
// so none can hide a function of this module.
func parts(t *ir.Type) []expr {
	vars := make([]expr, len(t.Members))
	for i := range vars {
		vars[i] = atom(fmt.Sprint("x", i))
	}
	return vars
}

func (c *codec) read(t *ir.Type) expr {
	json := atom("json")
	switch t.Kind {
	case ir.External:
		return apply("Read.external_value", atom(c.modules[t]+".of_json"), json)
	case ir.Enum:
		return c.readEnum(t)
	}
	vars, fields := parts(t), atom("fields")
	members := apply("Read.tuple", number(len(vars)), json)
	if t.Kind == ir.Struct {
		members = apply("Read.structure", spellings(t), json)
	}
	if len(vars) == 0 {
		fields = atom("_")
	}
	lines := []*doc{binding(fields.doc, members)}
	for i, m := range t.Members {
		function, content := "Read.field", m.Type
		if m.Context {
			function, content = "Read.context_field", m.Type.Elem
		} else if t.Kind == ir.Struct && jsonform.MayBeLeftOut(m) {
			function = "Read.optional_field"
		}
		part := apply(function, fields, number(i), c.reader(content, ""))
		if len(vars) > maxLocals {
			// ocamlopt is slow on so many live variables: these parts are read again when used.
			lines = append(lines, binding("_", part))
		} else {
			lines, part = append(lines, binding(vars[i].doc, part)), vars[i]
		}
		vars[i] = apply("Read.get", fields, part)
	}
	if t.Kind == ir.Tuple {
		return sequence(lines, tuple(vars...))
	}
	return sequence(lines, c.record(t, vars))
}

func (c *codec) readEnum(t *ir.Type) expr {
	chosen := atom("case")
	arms := make([]arm, len(t.Members), len(t.Members)+1)
	for i, m := range t.Members {
		value := atom(c.member(t, i))
		if hasContent(t, i) {
			value = c.construct(t, i, apply("Read.content", chosen, c.reader(m.Type, "")))
		}
		arms[i] = arm{number(i).doc, value}
	}
	arms = append(arms, arm{cat("_"), atom("assert false")})
	line := binding(chosen.doc, apply("Read.case", spellings(t), atom("json")))
	return sequence([]*doc{line}, match(apply("Read.index", chosen), arms...))
}

func (c *codec) writer(t *ir.Type, prefix string) expr {
	switch t.Kind {
	case ir.List, ir.Option:
		return apply("Write."+t.Kind.String(), c.writer(t.Elem, prefix))
	case ir.Tuple, ir.Struct, ir.Enum, ir.External:
		return c.function("write", t, prefix, c.parameter(t)+" : Json.t", c.write)
	case ir.Function:
		return atom("Write.opaque")
	}
	return atom("Write." + t.Kind.String())
}

// parameter binds a value of type t, as value or, for a tuple, as its parts.
func (c *codec) parameter(t *ir.Type) string {
	pattern := "value"
	if t.Kind == ir.Tuple {
		var vars []string
		for _, v := range parts(t) {
			vars = append(vars, v.name)
		}
		pattern = "(" + strings.Join(vars, ", ") + ")"
	} else if t.Kind == ir.Struct && len(t.Members) == 0 {
		pattern = "()"
	}
	return " (" + pattern + " : " + c.typ(t) + ")"
}

func (c *codec) write(t *ir.Type) expr {
	if t.Kind == ir.External {
		return c.method(t, "to_json", atom("value"))
	}
	var items []expr
	var arms []arm
	vars := parts(t)
	for i, m := range t.Members {
		name := atom(quote(m.Name))
		written := func(value expr) expr { return apply(c.writer(m.Type, "").doc, value) }
		switch {
		case t.Kind == ir.Tuple:
			items = append(items, written(vars[i]))
		case t.Kind == ir.Struct:
			items = append(items, tuple(name, written(atom("value."+c.member(t, i)))))
		case hasContent(t, i):
			arms = append(arms, arm{c.construct(t, i, atom("x")).doc, apply("Write.case", name, written(atom("x")))})
		default:
			arms = append(arms, arm{cat(c.member(t, i)), apply("Json.String", name)})
		}
	}
	switch t.Kind {
	case ir.Tuple:
		return apply("Json.Array", list(items))
	case ir.Struct:
		return apply("Json.Object", listInParts(items))
	}
	return match(atom("value"), arms...)
}
