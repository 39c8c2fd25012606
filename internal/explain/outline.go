package explain

import (
	"fmt"
	"slices"
	"strings"

	"catala/internal/excerpt"
	"catala/internal/show"
	"catala/middle/ir"
)

// Detail says how much of an explanation to show.
type Detail struct {
	// Depth is the number of levels of variables that are explained, or 0 for all. The way to a
	// failure is always explained.
	Depth int
	// All shows whole values and lists, and why each definition that does not apply does not.
	All bool
}

// What is shown unless the detail is All.
const (
	maxValue = 100 // characters
	maxCode  = 240
	maxUses  = 12
	maxRules = 5
)

// folded marks a step that lies too deep to be explained.
const folded = "[…]"

// line is a line of an outline. It reads as its parts, in this order.
type line struct {
	lead   string    // words of ours
	cite   *ir.Place // a place in the law
	code   string
	value  string
	remark string

	children []*line
	step     *step // that the line stands for
	home     bool  // the step is explained under this line
	aside    bool  // the line does not tell how the value was reached
	faulty   bool
}

// outliner unfolds steps breadth first, so that each is explained where it is nearest to the top.
type outliner struct {
	*Explanation
	Detail
	queue []*line
	homes map[*step]bool
	level int
	lines int
	roomy bool // for a page, which folds: code is whole, and each step lists the definitions that do not apply
	cut   bool // a step was left folded
}

func (o *outliner) outline() []*line {
	o.homes = map[*step]bool{}
	var top []*line
	for _, s := range o.roots {
		top = append(top, o.mention(use{s.value, &reference{s}}))
		top[len(top)-1].code = strings.TrimSuffix(s.path, s.Name) + top[len(top)-1].code
	}
	if top = o.few(top, maxUses); top == nil {
		top = []*line{{code: o.steps[0].Name, children: o.scope(o.steps[0]), remark: o.failure(), faulty: true}}
	}
	for o.enqueue(top); len(o.queue) > 0; {
		level := o.queue
		o.queue = nil
		o.level++
		for _, l := range level {
			switch {
			case o.homes[l.step]:
			case o.Depth > 0 && o.level > o.Depth && l.step.Outcome != failed:
				l.remark, o.cut = folded, true
			default:
				o.homes[l.step], l.home, l.children = true, true, o.reasons(l.step)
				o.enqueue(l.children)
			}
		}
	}
	return top
}

func (o *outliner) enqueue(lines []*line) {
	for _, l := range lines {
		if o.lines++; l.step != nil {
			o.queue = append(o.queue, l)
		}
		o.enqueue(l.children)
	}
}

func (o *outliner) clip(text string, most int) string {
	if o.All {
		return text
	}
	return excerpt.Clip(text, most)
}

func (o *outliner) code(text string) string {
	if o.roomy {
		return text
	}
	return o.clip(text, maxCode)
}

func (o *outliner) few(lines []*line, most int) []*line {
	if o.All || len(lines) <= most+1 {
		return lines
	}
	kept := slices.Clone(lines[:most])
	for _, l := range lines[most:] {
		if l.faulty {
			kept = append(kept, l)
		}
	}
	return append(kept, &line{remark: fmt.Sprintf(o.words.more, len(lines)-len(kept))})
}

// mention is the line of a value, under which its step may be explained.
func (o *outliner) mention(u use) *line {
	l := &line{code: show.Variable(u.Name, o.words.language)}
	if u.Step == nil {
		l.value = o.clip(u.shown(o.words.language), maxValue)
		return l
	}
	s := u.Step.step
	switch l.step, l.faulty = s, s.Outcome == failed; {
	case s.Kind == ir.TraceAssertion:
		l.lead, l.cite, l.code, l.remark = o.words.assertion, &s.Position, "", o.words.holds
		if l.faulty {
			l.remark = o.words.fails
		}
		return l
	case s.Kind == ir.TraceCall:
		var arguments []string
		for _, a := range s.Arguments {
			arguments = append(arguments, o.clip(a.shown(o.words.language), maxValue/2))
		}
		u.value, l.code = s.value, l.code+" "+o.words.of+" "+strings.Join(arguments, ", ")
	case s.Outcome == given && s.From == nil && len(s.Definitions) == 0:
		if l.step, l.remark = nil, o.words.input; s.path != s.Name {
			l.remark = o.words.given
		}
	}
	switch {
	case l.faulty:
		l.remark = o.words.fails
	case u.JSON == nil:
	case s.Kind != ir.TraceScope || u.Name != s.Name:
		most := maxValue
		if slices.Contains(o.roots, s) {
			most *= 20
		}
		l.value = o.clip(u.shown(o.words.language), most)
	}
	return l
}

func (o *outliner) mentions(uses []use) (lines []*line) {
	seen := map[string]bool{}
	for _, u := range uses {
		key := u.Name + " " + string(u.JSON)
		if u.Step != nil {
			key += fmt.Sprint(u.Step.ID)
		}
		if !seen[key] && (u.Step == nil || u.Step.Kind != ir.TraceAssertion || u.Step.Outcome == failed) {
			seen[key], lines = true, append(lines, o.mention(u))
		}
	}
	return o.few(lines, maxUses)
}

// scope lists what failed in a scope, or else its outputs and then what they do not depend on.
func (o *outliner) scope(s *step) (lines []*line) {
	whole := o.All || s.ID == 0 && s.Outcome != failed || slices.Contains(o.roots, s)
	reached := map[*step]bool{}
	var first, rest []*line
	for _, part := range s.Steps {
		if part.Outcome == failed || part.output && s.Outcome != failed {
			first = append(first, o.mention(use{part.value, &part}))
			part.reach(reached, false)
		}
	}
	for _, part := range slices.Backward(s.Steps) {
		used := slices.ContainsFunc(part.Steps, func(r reference) bool { return reached[r.step] }) // a sub-scope, in part
		minor := used || part.Kind == ir.TraceAssertion || part.Kind == ir.TraceInput
		if whole && !reached[part.step] && (o.All || !minor || len(first) == 0) {
			rest = append(rest, o.mention(use{part.value, &part}))
			part.reach(reached, false)
		}
	}
	slices.Reverse(rest)
	slices.SortStableFunc(first, func(a, b *line) int { return declared(a.step) - declared(b.step) })
	if len(first) > 0 && len(rest) > 0 {
		return append(first, &line{lead: o.words.also, children: rest, aside: true})
	}
	return append(first, rest...)
}

func declared(s *step) int {
	if s == nil {
		return 0
	}
	return s.Position.Line
}

// reasons are the lines under a step.
func (o *outliner) reasons(s *step) (lines []*line) {
	switch {
	case len(s.Steps) > 0 || s.Kind == ir.TraceScope:
		return o.scope(s)
	case s.Kind == ir.TraceAssertion && s.Outcome == failed:
		return o.culprits(s.Test)
	case s.Kind == ir.TraceAssertion:
		return []*line{{lead: o.words.because, code: s.Test.Text, children: o.mentions(s.Test.uses())}}
	case s.From != nil:
		lines = o.reasons(s.From.step)
	case s.Outcome == given:
		lines = []*line{{lead: o.words.given}}
	}
	by := map[string][]*line{}
	for _, d := range s.Definitions {
		by[d.Status] = append(by[d.Status], o.definition(d)...)
	}
	lines = slices.Concat(lines, by[taken], by[failed], by[applies], o.few(by[overridden], maxRules/2))
	for _, l := range by[unmet] {
		l.aside = len(lines) > 0
	}
	switch asked := slices.Contains(o.roots, s); {
	case len(lines) == 0 && (asked || s.Outcome == failed):
		return append([]*line{{lead: o.words.noneApplies}}, by[unmet]...)
	case len(lines) == 0:
		return append([]*line{{lead: o.words.noneApplies}}, o.few(by[unmet], maxRules)...)
	case asked || o.All || o.roomy:
		return append(lines, by[unmet]...)
	}
	return lines
}

func (o *outliner) definition(d *definition) (lines []*line) {
	head := &line{cite: &d.Position}
	switch d.Status {
	case untried:
		return nil
	case overridden:
		head.lead = o.words.overrides
		return []*line{head}
	case unmet:
		head.lead, head.children = o.words.notBy, o.culprits(d.Condition)
		return []*line{head}
	}
	if head.lead = o.words.by; d.Condition != nil && d.Condition.Holds == nil {
		head.lead, head.children = o.words.trying, o.culprits(d.Condition)
		return []*line{head}
	}
	if d.Condition != nil {
		lines = append(lines, &line{lead: o.words.because, code: o.code(d.Condition.Text), children: o.mentions(d.Condition.uses())})
	}
	// A rule says all in its value, and so does a figure that is simply stated.
	if stated := d.result.t == ir.BoolType || d.Consequence == d.result.shown(o.words.language); len(d.Uses) > 0 || !stated || d.Status != taken {
		lines = append(lines, &line{lead: o.words.equals, code: o.code(d.Consequence), children: o.mentions(d.Uses)})
	}
	if d.Status != taken {
		head.children = lines
		return []*line{head}
	}
	return append([]*line{head}, lines...)
}

func (o *outliner) culprits(t *test) (lines []*line) {
	for _, culprit := range t.culprits() {
		l := &line{lead: o.words.unmet, code: o.code(culprit.Text), children: o.mentions(culprit.Uses)}
		if culprit.Holds == nil {
			l.lead, l.faulty = o.words.failsIn, true
		}
		lines = append(lines, l)
	}
	return o.few(lines, maxUses)
}
