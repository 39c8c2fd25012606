package openfisca

import (
	"cmp"
	"slices"

	"catala/backends/python"
	"catala/middle/ir"
)

// newInput is a variable that the reform adds, for an input that the system has none for.
type newInput struct {
	name, entity, period string
	typ                  *ir.Type
	meaning              string // what two inputs must have in common to share it
	at                   value
	code, source         string
}

// newVariable declares the variable of an unmapped slot, and gives the source that reads it.
func (m *mapping) newVariable(t *ir.Type, keys *table, s slot) string {
	input := &newInput{
		name:   cmp.Or(identifier(keys.take("new")), m.prefix+s.stem),
		entity: s.entity, period: s.run.period, typ: t, at: keys.value,
	}
	if keys.take("eternal").flag() {
		input.period = eternity
	}
	entity, itsKind, fallback := "None", kind(t, keys), ""
	if s.entity != persons {
		entity = python.Quote(s.entity)
	}
	if isNumber(t) && keys.take("exact").flag() {
		itsKind = adapter("AsText", itsKind)
	}
	switch {
	case s.optional && s.inDuration:
		itsKind = adapter("Unsettable", itsKind, "0")
	case s.optional || keys.take("required").flag():
		itsKind = adapter("Unsettable", itsKind)
	default:
		fallback = keyword("default", plain(t, keys.take("default")))
	}
	input.meaning = tuple([]string{itsKind, entity, input.period, fallback})
	input.code = adapter("NewInput", python.Quote(input.name), itsKind, entity, python.Quote(input.period),
		keyword("label", python.Quote(label(s.member))), keyword("documentation", python.Quote(s.member.Doc)),
		keyword("reference", quoted([]string{cite(s.run.entry.Place)})), fallback)
	input.source = adapter("Variable", python.Quote(input.name), itsKind)

	if i := slices.IndexFunc(m.inputs, func(other *newInput) bool { return other.name == input.name }); i < 0 {
		m.inputs = append(m.inputs, input)
	} else if m.inputs[i].meaning != input.meaning {
		keys.fault(`name one of them with { new = "..." }`,
			"two inputs would become the variable `%s`, but differ in type, entity, period or default", input.name)
	}
	s.run.made = append(s.run.made, input)
	return input.source
}

// newOptional reads an optional from new variables. It has a value for those who set any of them.
func (m *mapping) newOptional(t *ir.Type, keys *table, content slot) string {
	before := len(content.run.made)
	content.optional = true
	code := m.from(t.Elem, keys, content)
	var variables []string
	for _, input := range content.run.made[before:] {
		variables = append(variables, input.source)
	}
	return adapter("Provided", adapter("AnySet", tuple(variables)), code)
}
