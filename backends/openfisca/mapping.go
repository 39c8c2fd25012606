package openfisca

import (
	"slices"
	"strconv"
	"unicode"

	"catala/backends"
	"catala/backends/python"
	"catala/diag"
	"catala/middle/ir"
)

const eternity = "eternity"

var (
	periodUnits = []string{"month", "year", "day", "week", "weekday", eternity}
	// runKeys are those that `like` takes from another variable.
	runKeys      = []string{"scope", "entity", "period", "inputs", "start", "end"}
	variableKeys = append([]string{"name", "output", "like", "label", "reference", "cases", "absent", "exact"}, runKeys...)
)

// mapping is the table [target.openfisca], checked and turned into the adapter's terms.
type mapping struct {
	program *ir.Program
	law     *python.Package
	prefix  string
	faults  []error

	runs      []string // distinct, as Python: variables that map a scope alike share one
	variables []*variable
	inputs    []*newInput
}

// run is a scope with its entity, its period and the sources of its inputs.
type run struct {
	entry          *ir.Entry
	entity, period string
	start, end     string // ISO dates, or ""
	number         int    // in mapping.runs, from 1
	uses           []use
	made           []*newInput
}

// use is a mention of a variable as a source.
type use struct {
	at         value
	name       string
	typ        *ir.Type
	samePeriod bool
}

// variable is an entry of [[target.openfisca.variables]].
type variable struct {
	*run
	name, output string
	at           value
	typ          *ir.Type
	exact        bool
	code         string
}

func readMapping(request *backends.Request, law *python.Package) *mapping {
	m := &mapping{program: request.Program, law: law}
	options := value{map[string]any(request.Options), nil, &m.faults}.table()
	if prefix := options.take("input_prefix"); prefix.isSet() && prefix.data != "" {
		m.prefix = identifier(prefix)
	}
	list := options.take("variables")
	if len(list.items()) == 0 {
		list.fault("add a table [[target.openfisca.variables]], with a name, a scope, an output, an entity and a period",
			"the target %q has no variable", request.Target)
	}
	for _, item := range list.items() {
		m.variable(item.table())
	}
	if len(m.faults) == 0 {
		m.checkNames()
		m.checkUses()
	}
	return m
}

// identifier reads the name of a variable or of an entity, which is also a step of the web API's paths.
func identifier(v value) string {
	name := v.text()
	for i, r := range name {
		if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r)) {
			v.fault("use letters, then digits and `_` too", "%q is not a name that OpenFisca can use", name)
			return ""
		}
	}
	return name
}

func required(t *table, key, example string) value {
	// A key that is only misspelt is reported as that.
	misspelt := false
	for other := range t.left {
		misspelt = misspelt || !slices.Contains(variableKeys, other) && slices.Contains(diag.Nearest(other, variableKeys), key)
	}
	if !t.has(key) && !misspelt {
		t.fault("add a line such as "+key+" = "+strconv.Quote(example), "this variable has no `%s`", key)
	}
	return t.take(key)
}

func (m *mapping) variable(t *table) {
	v := &variable{at: required(t, "name", "income_tax")}
	v.name = identifier(v.at)
	if t.has("like") {
		v.run = m.like(t)
	} else {
		v.run = m.run(t)
	}
	m.output(v, t)
	t.finish("a variable", "key", variableKeys)
	m.variables = append(m.variables, v)
}

func (m *mapping) like(t *table) *run {
	var names []string
	for _, v := range m.variables {
		names = append(names, v.name)
	}
	index := slices.Index(names, t.take("like").oneOf("a variable above this one", names))
	for _, key := range runKeys {
		if v := t.take(key); v.isSet() {
			v.fault("remove one of the two", "`like` already gives `%s`", key)
		}
	}
	if index < 0 {
		return &run{}
	}
	return m.variables[index].run
}

func (m *mapping) run(t *table) *run {
	r := &run{
		entry:  m.entry(required(t, "scope", "IncomeTax")),
		entity: identifier(required(t, "entity", "person")),
		period: required(t, "period", "month").oneOf("a unit of period", periodUnits),
	}
	start, end := t.take("start"), t.take("end")
	r.start, r.end = isoDate(start), isoDate(end)
	if r.end != "" && r.end < r.start {
		end.fault("", "`end` is before `start`")
	}
	if r.period == eternity && r.start+r.end != "" {
		t.fault("remove `start` and `end`", "an eternal variable has no dates")
	}
	inputs := t.take("inputs")
	if r.entry == nil {
		return r
	}
	fields := m.fields(r.entry.Input, inputs.table(), slot{run: r, entity: r.entity}, "the scope "+r.entry.Name, "input")
	entry := "_ENTRIES[" + strconv.Itoa(slices.Index(m.program.Entries, r.entry)) + "]"
	code := adapter("Run", entry, python.Quote(r.entity), python.Quote(r.period), fields)
	if !slices.Contains(m.runs, code) {
		m.runs = append(m.runs, code)
	}
	r.number = slices.Index(m.runs, code) + 1
	return r
}

func (m *mapping) entry(v value) *ir.Entry {
	name := v.text()
	var found []*ir.Entry
	var names []string
	for _, entry := range m.program.Entries {
		if name == entry.Name || name == entry.Module+"."+entry.Name {
			found = append(found, entry)
		}
		names = append(names, entry.Name)
	}
	switch {
	case len(found) == 1:
		return found[0]
	case len(found) > 1:
		v.fault("write "+strconv.Quote(found[0].Module+"."+name), "several modules have a scope `%s`", name)
	case name != "":
		v.fault(suggest(name, names), "there is no scope `%s`", name)
	}
	return nil
}

func (m *mapping) checkNames() {
	taken := map[string]bool{}
	for _, v := range m.variables {
		names := []string{v.name}
		if v.exact {
			names = append(names, v.name+"_exact")
		}
		for _, name := range names {
			if taken[name] {
				v.at.fault("", "two variables are named `%s`", name)
			}
			taken[name] = true
		}
	}
	for _, input := range m.inputs {
		if taken[input.name] {
			input.at.fault(`map the input, or name its variable with { new = "..." }`,
				"the new input `%s` has the name of a variable of this target", input.name)
		}
	}
}

// checkUses looks at the sources that are variables of the target itself. The others wait for the system.
func (m *mapping) checkUses() {
	byName := map[string]*variable{}
	for _, v := range m.variables {
		byName[v.name] = v
	}
	const open, closed = 1, 2
	state := map[*run]int{}
	var visit func(r *run)
	visit = func(r *run) {
		state[r] = open
		for _, u := range r.uses {
			source := byName[u.name]
			switch {
			case source == nil:
			case source.typ.Kind != u.typ.Kind && (!isNumber(source.typ) || !isNumber(u.typ)):
				u.at.fault("", "`%s` is of type %s, and this input of type %s", u.name, source.typ, u.typ)
			case u.samePeriod && state[source.run] == open:
				u.at.fault("read another variable, or another `period`", "`%s` would need its own value", u.name)
			case u.samePeriod && state[source.run] == 0:
				visit(source.run)
			}
		}
		state[r] = closed
	}
	for _, v := range m.variables {
		if state[v.run] == 0 {
			visit(v.run)
		}
	}
}
