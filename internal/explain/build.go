package explain

import (
	"bytes"
	"slices"
	"strings"

	"catala/internal/excerpt"
	"catala/middle/ir"
)

// builder turns the nodes of a trace into steps.
type builder struct {
	steps    []*step
	declared map[spot]declaration
	runs     map[spot][]*run // of each scope, so far
}

type declaration struct {
	scope *ir.Scope
	*ir.Variable
}

// run is one call of a scope.
type run struct {
	scope     spot
	prefix    string           // of the paths of its steps
	variables map[string]*step // a variable with states is there under its own name too
	children  map[string]*run  // its sub-scopes
	calls     map[string]*step // of its functions, by name and arguments
	parent    *run             // of a sub-scope
	ordinal   int              // grows with each run that starts

	givenFunctions bool // an input holds one
}

// frame is where an expression is evaluated. Its run is nil if the trace does not tell it.
type frame struct {
	*run
	arguments []use
}

func newBuilder(law *ir.Law) *builder {
	b := &builder{declared: map[spot]declaration{}, runs: map[spot][]*run{}}
	for i := range law.Scopes {
		scope := &law.Scopes[i]
		for j, v := range scope.Variables {
			b.declared[spotOf(v.Place, v.Name)] = declaration{scope, &scope.Variables[j]}
		}
	}
	return b
}

func (b *builder) add(n *node, in *run) *step {
	s := &step{ID: len(b.steps), Kind: n.Kind, value: n.value, Position: n.Position, Outcome: computed, path: n.Name, run: in}
	if in != nil {
		s.Scope, s.path = in.scope.name, in.prefix+n.Name
	}
	if d, ok := b.declared[spotOf(n.Position, n.Name)]; ok {
		s.Scope, s.output = d.scope.Name, d.Output
	}
	if n.JSON == nil {
		s.Outcome = failed
	}
	b.steps = append(b.steps, s)
	return s
}

// scope fills s, which is a call of a scope or, in the run parent, a sub-scope.
func (b *builder) scope(n *node, s *step, parent *run) *run {
	r := &run{
		scope: spotOf(n.Position, n.Name), prefix: s.path + ".", parent: parent, ordinal: s.ID,
		variables: map[string]*step{}, children: map[string]*run{}, calls: map[string]*step{},
	}
	if s.Kind, s.Scope = ir.TraceScope, n.Name; s.ID == 0 {
		r.prefix = ""
	}
	b.runs[r.scope] = append(b.runs[r.scope], r)
	for _, child := range n.Children {
		if child.Kind != ir.TraceVariable && child.Kind != ir.TraceInput {
			for _, u := range b.uses([]*node{child}, frame{run: r}) {
				if child.Kind == ir.TraceAssertion || u.JSON == nil {
					s.Steps = append(s.Steps, *u.Step)
				}
			}
			continue
		}
		part := b.variable(child, r)
		name, _, _ := strings.Cut(part.Name, " ")
		if part.Outcome == given && parent != nil && parent.variables[s.Name+"."+name] != nil {
			part.From = &reference{parent.variables[s.Name+"."+name]}
		}
		r.variables[part.Name], r.variables[name] = part, part
		s.Steps = append(s.Steps, reference{part})
	}
	return r
}

func (b *builder) variable(n *node, r *run) *step {
	s := b.add(n, r)
	d, known := b.declared[spotOf(n.Position, n.Name)]
	switch {
	case n.Kind == ir.TraceInput:
		s.Outcome, r.givenFunctions = given, r.givenFunctions || bytes.Contains(n.JSON, []byte(function))
	case known && d.Role == "sub-scope":
		for _, child := range n.Children {
			switch child.Kind {
			case ir.TraceScope:
				r.children[n.Name] = b.scope(child, s, r)
			case ir.TraceVariable:
				r.variables[child.Name] = b.variable(child, r)
				s.Steps = append(s.Steps, reference{r.variables[child.Name]})
			}
		}
	default:
		b.define(s, n, frame{run: r})
	}
	return s
}

// call gives one step for all the calls of a function on the same arguments.
func (b *builder) call(n *node, owner *run) *step {
	f, key := frame{run: owner}, n.Name
	for _, child := range n.Children {
		if child.Kind == ir.TraceArgument {
			f.arguments, key = append(f.arguments, use{value: child.value}), key+"\n"+string(child.JSON)
		}
	}
	shared := f.run != nil && !strings.Contains(key, function)
	if shared && f.calls[key] != nil && bytes.Equal(f.calls[key].JSON, n.result().JSON) {
		return f.calls[key]
	}
	s := b.add(n, f.run)
	s.Arguments = f.arguments
	if b.define(s, n, f); shared {
		f.calls[key] = s
	}
	return s
}

// define gives s each of its variable's definitions, with what became of it.
func (b *builder) define(s *step, n *node, f frame) {
	written, above := map[spot]*definition{}, map[*definition][]*definition{}
	var list func([]ir.Exception, []*definition)
	list = func(groups []ir.Exception, bases []*definition) {
		for _, group := range groups {
			var own []*definition
			for _, source := range group.Definitions {
				d := &definition{Status: untried, Position: source.Place, Label: group.Label, Consequence: excerpt.OneLine(source.Consequence)}
				if source.Condition != "" {
					d.Condition = &test{Text: excerpt.OneLine(source.Condition)}
				}
				written[spotOf(d.Position, "")], above[d], own = d, bases, append(own, d)
			}
			s.Definitions = append(s.Definitions, own...)
			list(group.Exceptions, slices.Concat(bases, own))
		}
	}
	if d, ok := b.declared[spotOf(n.Position, n.Name)]; ok {
		list(d.Exceptions, nil)
	}
	var winners []*definition
	for _, child := range n.Children {
		switch d := written[spotOf(child.Position, "")]; {
		case child.Kind == ir.TraceInput:
			s.Outcome = given
		case child.Kind == ir.TraceCall: // the caller's function, for a context variable
			if override := b.call(child, b.owner(child, f.run, true)); override.Outcome != byDefault {
				s.From = &reference{override}
			}
		case d == nil:
		case child.Kind == ir.TraceDefinition:
			b.justify(d, child, f)
		case child.Kind == ir.TraceTaken:
			d.Status, d.Uses, d.result = applies, b.uses(child.Children, f), child.value
			if winners = append(winners, d); child.JSON == nil {
				d.Status = failed
			}
		}
	}
	switch {
	case s.Outcome == given:
		for _, d := range s.Definitions {
			d.Status = overridden
		}
	case s.Outcome == failed:
	case len(winners) == 0:
		s.Outcome, s.JSON = byDefault, n.result().JSON
	default:
		winners[0].Status, s.JSON, s.t = taken, n.result().JSON, n.result().t
		for _, d := range above[winners[0]] {
			d.Status = overridden
		}
	}
}

func (b *builder) justify(d *definition, n *node, f frame) {
	if d.Condition == nil {
		return
	}
	text := d.Condition.Text
	d.Condition = b.test(n, f)
	d.Condition.Text = text
	if holds := d.Condition.Holds; holds == nil {
		d.Status = failed
	} else if !*holds {
		d.Status = unmet
	}
}

func (b *builder) test(n *node, f frame) *test {
	t := &test{Text: n.Name, Uses: b.uses(n.Children, f)}
	if n.JSON != nil {
		t.Holds = new(string(n.JSON) == "true")
	}
	for _, child := range n.Children {
		if child.Kind == ir.TraceTest {
			t.Tests = append(t.Tests, b.test(child, f))
		}
	}
	return t
}

// uses lists what an expression read and called, each once.
func (b *builder) uses(nodes []*node, f frame) (uses []use) {
	type identity struct {
		name, json string
		step       *step
	}
	seen, holders := map[identity]bool{}, b.holders(nodes, f)
	for _, n := range nodes {
		var s *step
		name := n.Name
		switch n.Kind {
		case ir.TraceRead:
			if holders[n] != nil {
				continue
			}
			s = f.find(n.Name)
		case ir.TraceCall:
			if holder := holders[n]; holder != nil {
				s, name = b.call(n, f.children[holder.Name]), holder.Name+"."+n.Name
			} else {
				s = b.call(n, b.owner(n, f.run, false))
			}
		case ir.TraceScope:
			s = b.add(n, nil)
			b.scope(n, s, nil)
		case ir.TraceAssertion:
			s = b.add(n, f.run)
			if s.Test = b.test(n, f); string(n.JSON) != "true" {
				s.Outcome = failed
			}
		default:
			continue
		}
		if id := (identity{name, string(n.JSON), s}); !seen[id] {
			seen[id], uses = true, append(uses, use{value: value{name, n.JSON, n.t}})
			if s != nil {
				uses[len(uses)-1].Step = &reference{s}
			}
		}
	}
	return uses
}

// find gives the step that a read such as "spouse.income.net" comes from, or nil.
func (f frame) find(path string) *step {
	name, fields, _ := strings.Cut(path, ".")
	if f.run == nil || slices.ContainsFunc(f.arguments, func(u use) bool { return u.Name == name }) {
		return nil
	}
	if child := f.children[name]; child != nil && fields != "" {
		return frame{run: child}.find(fields)
	}
	return f.variables[name]
}
