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
	code                 string
}

// newVariable declares the variable of an unmapped slot, and gives the source that reads it.
func (m *mapping) newVariable(t *ir.Type, keys *table, s slot, impliedBy []string) string {
	input := &newInput{
		name:   cmp.Or(identifier(keys.take("new")), m.prefix+s.stem),
		entity: s.entity, period: s.run.period, typ: t, at: keys.value,
	}
	if keys.take("eternal").flag() {
		input.period = eternity
	}
	entity, itsKind, fallback := "None", kind(t, keys), keyword("default", plain(t, keys.take("default")))
	if s.entity != persons {
		entity = python.Quote(s.entity)
	}
	input.meaning = tuple([]string{itsKind, entity, input.period, fallback})
	input.code = adapter("NewInput", python.Quote(input.name), itsKind, entity, python.Quote(input.period),
		keyword("label", python.Quote(label(s.member))), keyword("documentation", python.Quote(s.member.Doc)),
		keyword("reference", quoted([]string{cite(s.run.entry.Place)})), fallback, keyword("implied_by", quoted(impliedBy)))

	if i := slices.IndexFunc(m.inputs, func(other *newInput) bool { return other.name == input.name }); i < 0 {
		m.inputs = append(m.inputs, input)
	} else if m.inputs[i].meaning != input.meaning {
		keys.fault(`name one of them with { new = "..." }`,
			"two inputs would become the variable `%s`, but differ in type, entity, period or default", input.name)
	}
	s.run.made = append(s.run.made, input)
	return adapter("Variable", python.Quote(input.name), itsKind)
}

// newOptional adds a flag beside the new variables of an optional's content, since OpenFisca
// cannot tell a value that nobody set from its default.
func (m *mapping) newOptional(t *ir.Type, keys *table, s, content slot) string {
	flag := s.part(ir.Member{Name: "provided"})
	flag.member.Doc = "Whether a value is given for: " + label(s.member)
	flagKeys := value{nil, keys.path, keys.faults}.table()
	if name, ok := keys.left["new"].(string); ok {
		flagKeys.left = map[string]any{"new": name + "_provided"}
	}
	before := len(s.run.made)
	code := m.from(t.Elem, keys, content)
	var impliedBy []string
	for _, input := range s.run.made[before:] {
		if input.entity == s.entity {
			impliedBy = append(impliedBy, input.name)
		}
	}
	return adapter("Provided", m.newVariable(ir.BoolType, flagKeys, flag, impliedBy), code)
}
