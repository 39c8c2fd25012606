package openfisca

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"catala/backends/internal/names"
	"catala/backends/python"
	"catala/middle/ir"
)

// persons stands for the entity of a group's members, whose name only the system knows.
const persons = ""

var (
	sourceKeys = []string{
		"variable", "parameter", "constant", "date", "new", "default", "eternal", "period", "offset", "add", "divide",
		"group", "role", "members", "where", "since", "fields", "cases", "when", "otherwise", "provided", "required", "exact",
	}
	// newKeys describe a new variable, and give it no value.
	newKeys = []string{"new", "eternal", "cases", "exact"}
	// namedPeriods are attributes of OpenFisca's Period.
	namedPeriods = []string{
		"this_year", "last_year", "n_2", "first_month", "last_month", "last_3_months", "first_week", "last_week", "first_day",
	}
)

// slot is an input of a scope, or a part of one.
type slot struct {
	run    *run
	entity string // for which it is read
	member ir.Member
	stem   string // names the variable that it becomes if it is left unmapped

	optional   bool // it is within an optional that is left to new variables
	inDuration bool
}

func (s slot) part(member ir.Member) slot {
	s.member = member
	s.stem = strings.TrimPrefix(s.stem+"_"+strings.ReplaceAll(member.Name, "'", "_prime"), "_")
	return s
}

func (s slot) of(entity string) slot {
	s.entity = entity
	return s
}

// source reads all that is said of a slot. A string is short for { variable = … }, and any other
// value but a table for { constant = … }.
func (m *mapping) source(t *ir.Type, v value, s slot) string {
	switch data := v.data.(type) {
	case nil, map[string]any:
	case string:
		v.data = map[string]any{"variable": data}
	default:
		v.data = map[string]any{"constant": data}
	}
	keys := v.table()
	code := m.from(t, keys, s)
	for t.Kind == ir.List || t.Kind == ir.Option {
		t = t.Elem
	}
	for _, left := range keys.rest() {
		switch key := left.key(); {
		case slices.Contains(memberNames(parts(t)), key):
			left.fault("write fields."+key, "the fields of %s go under `fields`", t)
		case slices.Contains(sourceKeys, key):
			left.fault("remove it", "`%s` does not go with the other keys of this input, or with its type", key)
		default:
			left.fault(suggest(key, sourceKeys), "the source of an input has no key `%s`", key)
		}
	}
	return code
}

// from takes the keys that apply to the outside of a type, and leaves the others to what it holds.
func (m *mapping) from(t *ir.Type, keys *table, s slot) string {
	switch {
	// With a role, a group is where the role is looked for. A member's own group needs no key.
	case keys.has("group"):
		group := identifier(keys.take("group"))
		return adapter("InGroup", python.Quote(group), m.from(t, keys, s.of(group)))
	case t.Kind == ir.Option:
		return m.optional(t, keys, s)
	case t.Kind == ir.List && (keys.has("members") || !keys.has("constant")):
		return m.members(t, keys, s)
	case keys.has("role"):
		return adapter("Member", python.Quote(keys.take("role").text()), m.from(t, keys, s.of(persons)))
	case keys.has("constant"):
		return adapter("Constant", constant(t, keys.take("constant")))
	case parts(t) != nil:
		if v := keys.take("variable"); v.isSet() {
			v.fault("map its parts, as in { fields = { … } }", "one variable cannot give `%s`, of type %s", s.member.Name, t)
		}
		return m.fields(t, keys.take("fields").table(), s, t.String(), "field")
	case t.Kind == ir.Enum && !t.IsPlainEnum():
		return m.tagged(t, keys, s)
	case isColumn(t):
		return m.column(t, keys, s)
	case t.Kind == ir.Unit:
		return adapter("Constant", "()")
	}
	keys.rest()
	keys.fault("call the scope from another, which gives this input", "OpenFisca cannot give `%s`, of type %s", s.member.Name, t)
	return ""
}

func (m *mapping) fields(t *ir.Type, keys *table, s slot, owner, noun string) string {
	var pairs []string
	s.inDuration = t.Kind == ir.Duration
	for _, part := range parts(t) {
		v := keys.take(part.Name)
		if s.inDuration && keys.isSet() && !v.isSet() {
			v.data = int64(0)
		}
		pairs = append(pairs, pair(part.Name, m.source(part.Type, v, s.part(part))))
	}
	keys.finish(owner, noun, memberNames(parts(t)))
	return adapter("Fields", dict(pairs))
}

func (m *mapping) tagged(t *ir.Type, keys *table, s slot) string {
	which, contents := m.column(t, keys, s), keys.take("fields").table()
	var cases, pairs []string
	for _, c := range t.Members {
		if c.Type.Kind != ir.Unit {
			content := s.part(c)
			content.stem = s.stem + "_" + names.Snake(c.Name)
			cases = append(cases, c.Name)
			pairs = append(pairs, pair(c.Name, m.source(c.Type, contents.take(c.Name), content)))
		}
	}
	contents.finish(t.Name, "content for a case", cases)
	return adapter("Tagged", which, dict(pairs))
}

func (m *mapping) members(t *ir.Type, keys *table, s slot) string {
	if !keys.has("members") {
		keys.rest()
		keys.fault(fmt.Sprintf(`take it from a group's members, as in %s = { members = "child" }, or give a constant`, s.member.Name),
			"`%s` is a %s, which a variable cannot hold", s.member.Name, t)
		return ""
	}
	role, member := python.Quote(keys.take("members").text()), s.of(persons)
	var where, since string
	if v := keys.take("where"); v.isSet() {
		where = m.source(ir.BoolType, v, member.part(ir.Member{Name: "where"}))
	}
	if v := keys.take("since"); v.isSet() {
		needDates(v, s)
		since = m.source(ir.DateType, v, member.part(ir.Member{Name: "since"}))
	}
	return adapter("Members", role, m.from(t.Elem, keys, member), keyword("where", where), keyword("since", since))
}

// optional reads an optional or a context variable: its content, and where it is provided.
func (m *mapping) optional(t *ir.Type, keys *table, s slot) string {
	provided, content := keys.take("provided"), s
	if content.member.Context = false; s.member.Context {
		content.stem += "_override"
	}
	unmapped, onlyNew := len(keys.left) == 0, true
	for key := range keys.left {
		onlyNew = onlyNew && slices.Contains(newKeys, key)
	}
	needsMapping := t.Holds(ir.List) || t.Holds(ir.Function) || t.Holds(ir.External) || t.Holds(ir.Location)
	switch {
	case unmapped && (provided.data == false || !provided.isSet() && needsMapping):
		return adapter("Constant", "None")
	case provided.isSet():
		return adapter("Provided", m.source(ir.BoolType, provided, s.part(ir.Member{Name: "provided"})), m.from(t.Elem, keys, content))
	case keys.has("role"):
		return adapter("Provided", adapter("HasMember", python.Quote(fmt.Sprint(keys.left["role"]))), m.from(t.Elem, keys, content))
	case onlyNew:
		return m.newOptional(t, keys, content)
	}
	return adapter("Provided", adapter("Constant", "True"), m.from(t.Elem, keys, content))
}

// column reads what one variable can hold.
func (m *mapping) column(t *ir.Type, keys *table, s slot) string {
	switch {
	case keys.has("variable"):
		return m.fromVariable(t, keys, s)
	case keys.has("parameter"):
		name := keys.take("parameter")
		needDates(name, s)
		return adapter("Parameter", python.Quote(name.text()), kind(t, keys), when(keys, s))
	case keys.has("date"):
		end := keys.take("date")
		if needDates(end, s); t.Kind != ir.Date {
			end.fault("", "`%s` is of type %s, not a date", s.member.Name, t)
		}
		return adapter("PeriodDate", python.Quote(end.oneOf("an end of a period", []string{"start", "stop"})), when(keys, s))
	case keys.has("when") && t.Kind == ir.Enum:
		return m.flags(t, keys, s)
	}
	return m.newVariable(t, keys, s)
}

func (m *mapping) fromVariable(t *ir.Type, keys *table, s slot) string {
	at := keys.take("variable")
	name, period, how := at.text(), when(keys, s), ""
	if strings.Contains(name, ".") {
		at.fault(fmt.Sprintf(`a parameter is { parameter = %q }, and the period's first day { date = "start" }`, name),
			"%q is not the name of a variable", name)
	}
	for _, key := range []string{"add", "divide"} {
		switch v := keys.take(key); {
		case !v.flag():
		case !isNumber(t):
			v.fault("", "`%s` needs a number, and `%s` is of type %s", key, s.member.Name, t)
		case how != "":
			v.fault("remove one of the two", "`add` and `divide` exclude each other")
		default:
			needDates(v, s)
			how = python.Quote(key)
		}
	}
	required := ""
	if how == "" && keys.take("required").flag() {
		required = "required=True"
	}
	s.run.uses = append(s.run.uses, use{at, name, t, period == ""})
	return adapter("Variable", python.Quote(name), kind(t, keys), period, keyword("how", how), required)
}

// flags reads an enumeration that the system spreads over boolean variables.
func (m *mapping) flags(t *ir.Type, keys *table, s slot) string {
	conditions, otherwise := keys.take("when").table(), keys.take("otherwise")
	if !otherwise.isSet() {
		conditions.fault("add otherwise = "+strconv.Quote(t.Members[0].Name), "no case is given for when none of these holds")
	}
	var pairs []string
	for _, c := range t.Members {
		if v := conditions.take(c.Name); v.isSet() {
			pairs = append(pairs, pair(c.Name, m.source(ir.BoolType, v, s.part(c))))
		}
	}
	conditions.finish(t.Name, "case", memberNames(t.Members))
	return adapter("Flags", dict(pairs), plain(t, otherwise))
}

// when reads `period` and `offset`. It is "" for the period of the calculation.
func when(keys *table, s slot) string {
	period, offset := keys.take("period"), keys.take("offset")
	var steps []string
	if text := period.text(); text != "" {
		needDates(period, s)
		for step := range strings.SplitSeq(text, ".") {
			period.data = step
			steps = append(steps, period.oneOf("a period that OpenFisca names", namedPeriods))
		}
	}
	if by := as[int64](offset, "an integer"); by != 0 {
		needDates(offset, s)
		return adapter("When", quoted(steps), strconv.FormatInt(by, 10))
	}
	if steps == nil {
		return ""
	}
	return adapter("When", quoted(steps))
}

func needDates(v value, s slot) {
	if s.run.period == eternity {
		v.fault("give the variable another `period`", "`%s` needs a date, and an eternal variable has none", v.key())
	}
}
