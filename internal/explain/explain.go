// Package explain says why a run gave its values.
//
// A trace tells what was evaluated, in order. The law's trees of exceptions tell what was not,
// because an exception took priority. New joins the two into a graph of steps, each of which
// points to those that it used. JSON is that graph. For people it is unfolded into an outline, in
// which a step is explained once, and the outline is printed as text or as HTML.
package explain

import (
	"bytes"
	"encoding/json"
	"fmt"

	"catala/internal/cite"
	"catala/internal/show"
	"catala/middle/ir"
)

// Explanation is the account of one run.
type Explanation struct {
	Failure json.RawMessage // nil unless the run failed

	steps []*step // steps[0] is the scope that was run, and steps[i].ID is i
	roots []*step // what was asked about
	law   *ir.Law
	index cite.Index
	words *wording
}

// step is the working out of one value.
type step struct {
	ID int `json:"id"`
	// Kind is "scope", "variable", "input", "call" or "assertion", as in a trace.
	Kind  string `json:"kind"`
	Scope string `json:"scope"` // that which the step runs, or else that which declares it
	value
	Position    ir.Place      `json:"position"`
	Arguments   []use         `json:"arguments,omitempty"`
	Outcome     string        `json:"outcome"`
	Definitions []*definition `json:"definitions,omitempty"`
	Test        *test         `json:"test,omitempty"`  // of an assertion
	Steps       []reference   `json:"steps,omitempty"` // of a scope, in the order of evaluation
	From        *reference    `json:"from,omitempty"`  // the caller's definition of a given value

	path   string // through the sub-scopes above it: "spouse.income"
	output bool
	run    *run // nil if the trace does not tell
}

// The outcomes of a step.
const (
	computed  = "computed"
	given     = "given"   // by the caller
	byDefault = "default" // a condition of which no rule applies, or a context variable that its caller leaves alone
	failed    = "failed"
)

// value has no JSON if the run failed before it was known.
type value struct {
	Name string          `json:"name"`
	JSON json.RawMessage `json:"value,omitempty"`
	t    *ir.Type
}

// use is a value that an expression read, or a call that it made.
type use struct {
	value
	Step *reference `json:"step,omitempty"` // none for a parameter or a constant
}

// reference is a step, which JSON gives by its ID.
type reference struct{ *step }

func (r reference) MarshalJSON() ([]byte, error) { return json.Marshal(r.ID) }

// definition is what became of one definition or rule in a step.
type definition struct {
	Status      string   `json:"status"`
	Position    ir.Place `json:"position"`
	Label       string   `json:"label,omitempty"`
	Condition   *test    `json:"condition,omitempty"`
	Consequence string   `json:"consequence"`
	Uses        []use    `json:"uses,omitempty"` // of the consequence

	result value
}

// The statuses of a definition, beside failed.
const (
	taken      = "taken"
	overridden = "overridden"
	applies    = "applies" // in a step that failed all the same, as in a Conflict
	unmet      = "unmet"
	untried    = "untried"
)

// test is a condition, or an operand of its `and` or `or`.
type test struct {
	Text  string  `json:"text"`
	Holds *bool   `json:"holds,omitempty"` // nil if it was not evaluated to its end
	Tests []*test `json:"tests,omitempty"`
	Uses  []use   `json:"uses,omitempty"`
}

// New explains a run of a program that was compiled with its trace and its law. The failure is
// nil unless the run failed. It gives nil if nothing was evaluated, as when the input is invalid.
func New(program *ir.Program, trace, failure []byte) (*Explanation, error) {
	nodes, err := readTrace(program, trace)
	if err != nil || len(nodes) == 0 {
		return nil, err
	}
	b := newBuilder(program.Law)
	b.scope(nodes[0], b.add(nodes[0], nil), nil)
	return &Explanation{
		Failure: failure, steps: b.steps,
		law: program.Law, index: cite.NewIndex(program.Law), words: wordingOf(program.Language),
	}, nil
}

// JSON is the steps that were asked about, with all that they depend on.
func (e *Explanation) JSON() ([]byte, error) {
	account := struct {
		Scope   string          `json:"scope"`
		Failure json.RawMessage `json:"failure,omitempty"`
		Roots   []int           `json:"roots"`
		Steps   []*step         `json:"steps"`
	}{Scope: e.steps[0].Name, Failure: e.Failure}
	roots, reached := e.roots, map[*step]bool{}
	if roots == nil {
		roots = e.steps[:1]
	}
	for _, root := range roots {
		account.Roots = append(account.Roots, root.ID)
		root.reach(reached, true)
	}
	for _, s := range e.steps {
		if reached[s] {
			account.Steps = append(account.Steps, s)
		}
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(account)
	return text.Bytes(), err
}

// failure is the kind and the message of the run's failure, or "".
func (e *Explanation) failure() string {
	var failure struct{ Kind, Message string }
	if json.Unmarshal(e.Failure, &failure) != nil {
		return ""
	}
	return failure.Kind + ": " + failure.Message
}

// reach marks a step and those that it depends on. With whole, a scope depends on all its steps.
func (s *step) reach(reached map[*step]bool, whole bool) {
	if reached[s] {
		return
	}
	reached[s] = true
	uses := append(s.Test.uses(), use{Step: s.From})
	for _, d := range s.Definitions {
		if whole || d.Status != unmet || s.Outcome != computed {
			uses = append(append(uses, d.Condition.uses()...), d.Uses...)
		}
	}
	for _, u := range uses {
		if u.Step != nil {
			u.Step.reach(reached, whole)
		}
	}
	for _, part := range s.Steps {
		if whole || part.output {
			part.reach(reached, whole)
		}
	}
}

// uses is all that a test and its operands read.
func (t *test) uses() (all []use) {
	if t == nil {
		return nil
	}
	all = append(all, t.Uses...)
	for _, operand := range t.Tests {
		all = append(all, operand.uses()...)
	}
	return all
}

// culprits are the innermost operands that kept a test from holding. Whether the operator is
// `and` or `or`, they are those that do not hold.
func (t *test) culprits() (all []*test) {
	if t == nil || t.Holds != nil && *t.Holds {
		return nil
	}
	if len(t.Tests) == 0 {
		return []*test{t}
	}
	for _, operand := range t.Tests {
		all = append(all, operand.culprits()...)
	}
	return all
}

// shown is a value in the notation of a language.
func (v value) shown(language string) string { return v.printed(show.Inline, language) }

// laidOut is shown, on several lines if it is long.
func (v value) laidOut(language string) string { return v.printed(show.Value, language) }

func (v value) printed(printer func([]byte, *ir.Type, string) (string, error), language string) string {
	if v.t != nil {
		if text, err := printer(v.JSON, v.t, language); err == nil {
			return text
		}
	}
	return string(v.JSON)
}

func fileLine(at ir.Place) string { return fmt.Sprintf("%s:%d", at.File, at.Line) }
