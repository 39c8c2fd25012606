package openfisca

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"catala/backends/python"
	"catala/middle/ir"
)

// output reads the keys that are a variable's own, beside those of its run.
func (m *mapping) output(v *variable, t *table) {
	at := required(t, "output", "tax")
	v.output = at.text()
	shown, references, exact, absent := t.take("label").text(), t.take("reference").texts(), t.take("exact"), t.take("absent")
	v.exact = exact.flag()
	if v.entry == nil || v.output == "" {
		t.take("cases")
		return
	}
	member, steps, optional := m.follow(v.entry, at)
	if v.typ = member.Type; v.typ == nil {
		t.take("cases")
		return
	}
	switch {
	case optional && !absent.isSet():
		at.fault("say what the variable then holds, as in absent = 0", "`%s` may have no value", v.output)
	case !optional && absent.isSet():
		absent.fault("remove `absent`", "`%s` always has a value", v.output)
	}
	if v.exact && !isNumber(v.typ) {
		exact.fault("remove `exact`", "`%s` is of type %s, which OpenFisca holds exactly", v.output, v.typ)
	}
	if cases := t.child("cases", nil); v.typ.Kind != ir.Enum && t.take("cases").isSet() {
		cases.fault("remove `cases`", "`%s` is not an enumeration", v.output)
	}
	name, _, _ := strings.Cut(v.output, ".")
	args := []string{
		python.Quote(v.name), "RUN_" + strconv.Itoa(v.number), tuple(steps), kind(v.typ, t),
		keyword("label", python.Quote(cmp.Or(shown, label(member)))), keyword("documentation", python.Quote(member.Doc)),
		keyword("reference", quoted(append(references, m.references(v.entry, name)...))),
		keyword("absent", plain(v.typ, absent)), keyword("start", python.Quote(v.start)), keyword("end", python.Quote(v.end)),
	}
	if v.exact {
		args = append(args, "exact=True")
	}
	v.code = adapter("Output", args...)
}

// follow finds an output such as "result.tax", and the steps to it in the law's form of the values.
// The member has no type if there is a fault.
func (m *mapping) follow(entry *ir.Entry, at value) (member ir.Member, steps []string, optional bool) {
	member, owner, noun := ir.Member{Type: entry.Output}, "the scope "+entry.Name, "output"
	for name := range strings.SplitSeq(at.text(), ".") {
		members := parts(member.Type)
		index := slices.Index(memberNames(members), name)
		if index < 0 {
			at.fault(suggest(name, memberNames(members)), "%s has no %s `%s`", owner, noun, name)
			return ir.Member{}, nil, false
		}
		if member.Type.Kind == ir.Struct {
			steps = append(steps, python.Quote(m.law.Member(member.Type, index)))
		} else {
			steps = append(steps, strconv.Itoa(index))
		}
		if member = members[index]; member.Type.Kind == ir.Option {
			member.Type, optional = member.Type.Elem, true
		}
		owner, noun = member.Type.String(), "field"
	}
	if !isColumn(member.Type) {
		hint := "a variable holds a boolean, a number, money, a date or the case of an enumeration"
		if members := parts(member.Type); len(members) > 0 {
			hint = fmt.Sprintf("name one of its parts, as in %q", at.text()+"."+members[0].Name)
		}
		at.fault(hint, "`%s` is of type %s, which a variable cannot hold", at.text(), member.Type)
		return ir.Member{}, nil, false
	}
	if member.Type.Kind == ir.Enum && !member.Type.IsPlainEnum() {
		steps = append(steps, "0") // the case, before its content
	}
	return member, steps, optional
}

// references cites the articles that define a variable of a scope, or else the one that declares it.
func (m *mapping) references(entry *ir.Entry, name string) []string {
	var places []ir.Place
	var visit func([]ir.Exception)
	visit = func(exceptions []ir.Exception) {
		for _, exception := range exceptions {
			for _, definition := range exception.Definitions {
				places = append(places, definition.Place)
			}
			visit(exception.Exceptions)
		}
	}
	for _, scope := range m.program.Law.Scopes {
		for _, v := range scope.Variables {
			if scope.Name == entry.Name && scope.Module == entry.Module && (v.Name == name || strings.HasPrefix(v.Name, name+" ")) {
				visit(v.Exceptions)
			}
		}
	}
	if len(places) == 0 {
		places = append(places, entry.Place)
	}
	var references []string
	for _, place := range places {
		if reference := cite(place); !slices.Contains(references, reference) {
			references = append(references, reference)
		}
	}
	return references
}

func cite(place ir.Place) string {
	return cmp.Or(strings.Join(place.Headings, " > "), fmt.Sprintf("%s:%d", place.File, place.Line))
}
