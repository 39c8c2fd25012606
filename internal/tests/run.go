package tests

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"

	"catala/diag"
	"catala/frontend/scopelang"
	"catala/internal/engine"
	"catala/middle"
)

// batch is tests with the program that runs them.
type batch struct {
	tests   []*test
	program *engine.Program
	entries map[*scopelang.Scope]int
}

func (s *suite) compile(tests []*test, others []*scopelang.Scope, options middle.Options) *batch {
	b := &batch{tests: tests, entries: map[*scopelang.Scope]int{}}
	var scopes []*scopelang.Scope
	add := func(more []*scopelang.Scope) {
		for _, scope := range more {
			if _, ok := b.entries[scope]; !ok {
				b.entries[scope] = len(scopes)
				scopes = append(scopes, scope)
			}
		}
	}
	for _, t := range tests {
		add(t.scopes)
	}
	add(others)
	if len(scopes) > 0 {
		b.program = s.workspace.Compile(scopes, options)
	}
	return b
}

// needs lists which of some external modules a test can reach.
func (b *batch) needs(t *test, modules []string) []string {
	return slices.DeleteFunc(slices.Clone(modules), func(module string) bool {
		return !slices.ContainsFunc(t.scopes, func(scope *scopelang.Scope) bool {
			return slices.Contains(b.program.Entries[b.entries[scope]].Externals, module)
		})
	})
}

// without gives the tests that reach none of some external modules, and tells of the others.
func (b *batch) without(modules []string, leave func(t *test, needed []string)) []*test {
	return slices.DeleteFunc(slices.Clone(b.tests), func(t *test) bool {
		needed := b.needs(t, modules)
		if len(needed) > 0 {
			leave(t, needed)
		}
		return len(needed) > 0
	})
}

func (s *suite) runnable() []*test {
	return slices.DeleteFunc(slices.Clone(s.tests), func(t *test) bool { return len(t.scopes) == 0 })
}

// run tries the tests on each engine, and gives the errors of those that did not start.
func (s *suite) run() (unavailable []error) {
	tests := s.runnable()
	if len(tests) == 0 {
		return nil
	}
	// Backends share a program, as long as they run the same tests.
	compiled := map[bool][]*batch{}
	for _, name := range s.Engines {
		interpreted := name == engine.Interpreter
		compile := func(tests []*test) *batch {
			known := compiled[interpreted]
			if i := slices.IndexFunc(known, func(b *batch) bool { return slices.Equal(b.tests, tests) }); i >= 0 {
				return known[i]
			}
			b := s.compile(tests, nil, middle.Options{NoOptimise: s.NoOptimise, Interpreter: interpreted})
			compiled[interpreted] = append(known, b)
			return b
		}
		if err := runOn(name, compile(tests), compile); err != nil {
			unavailable = append(unavailable, err)
		}
	}
	return unavailable
}

func runOn(name string, all *batch, compile func([]*test) *batch) error {
	b := compile(all.without(all.program.Missing(name), func(t *test, needed []string) {
		t.Skips = append(t.Skips, fmt.Sprintf("%s: no implementation of the external module %s", name, diag.All(needed)))
	}))
	err := b.run(name)
	if broken := (*engine.CodeError)(nil); errors.As(err, &broken) && len(broken.Externals) > 0 {
		// One faulty implementation must not stop the tests that use none.
		cause := diagnostics(err)
		b = compile(b.without(broken.Externals, func(t *test, needed []string) {
			t.breakDown(name, "it uses the external module "+diag.All(needed), cause)
		}))
		err = b.run(name)
	}
	if err != nil {
		for _, t := range b.tests {
			t.Skips = append(t.Skips, name+": the engine did not start")
		}
	}
	return err
}

// run gives an error only if no test could be run.
func (b *batch) run(name string) error {
	if len(b.tests) == 0 {
		return nil
	}
	machine, err := b.program.Start(name)
	if err != nil {
		return err
	}
	defer machine.Close()
	worker := machine.NewWorker()
	defer worker.Close()
	// A call that every driver refuses shows whether this one starts at all.
	if _, err := worker.Call(0, []byte("null")); err != nil {
		return err
	}
	for _, t := range b.tests {
		start := time.Now()
		got, err := b.try(t, worker)
		t.Time += time.Since(start)
		if err != nil {
			t.breakDown(name, "there is no answer", diagnostics(err))
		} else {
			t.record(name, got)
		}
	}
	return nil
}

// try does what `catala run` would.
func (b *batch) try(t *test, worker engine.Worker) (got outcome, err error) {
	for _, scope := range t.scopes {
		entry := b.entries[scope]
		if err := b.program.Check(entry, t.input, t.command.asJSON); err != nil {
			got.errors = append(got.errors, diagnostics(err)...)
			continue
		}
		answer, err := engine.Call(worker, entry, t.input)
		if err != nil {
			return got, err
		}
		if answer.Failure != nil {
			got.errors = append(got.errors, b.program.Explain(entry, t.input, answer))
			got.answers = append(got.answers, fmt.Sprintf("{%q: %q}", "error", engine.ParseFailure(answer.Failure).Kind))
			continue
		}
		got.answers = append(got.answers, string(answer.Output))
		if t.block != nil {
			text, err := b.program.Show(entry, answer.Output, t.command.asJSON)
			if err != nil {
				return got, err
			}
			got.printed += text
		}
	}
	return got, nil
}

// record judges what an engine gave; its name is "" if loading the test was enough.
func (t *test) record(name string, got outcome) {
	if t.first == nil {
		t.first, t.firstEngine = &got, name
	} else if first, second := t.first.values(), got.values(); !reflect.DeepEqual(first, second) {
		if !t.disputed {
			t.disputed, t.Verdict = true, Failed
			t.Reason = fmt.Sprintf("the engines disagree (- %s, + %s)", t.firstEngine, name)
			t.Errors, t.Diff = slices.Concat(t.first.errors, got.errors), diff(t.first.indented(), got.indented())
		}
		return
	}

	reason := ""
	if t.block != nil {
		reason = judge(t.block, t.command, t.File, got)
	} else if len(got.errors) > 0 {
		reason = "the scope fails"
	}
	switch {
	case t.Verdict == Failed:
	case reason == "":
		t.Verdict = Passed
	default:
		t.Verdict, t.Reason, t.Errors = Failed, onEngine(name, reason), got.errors
		if len(got.errors) == 0 && t.command.runs {
			t.Diff = difference(t.block, t.command, got)
		}
	}
}

func (t *test) breakDown(name, reason string, cause diag.List) {
	if t.Verdict != Failed {
		t.Verdict, t.Reason, t.Errors = Failed, onEngine(name, reason), cause
	}
	t.disputed = true
}

func onEngine(name, reason string) string {
	if name == "" || name == engine.Interpreter {
		return reason
	}
	return name + ": " + reason
}

func (o *outcome) values() []any {
	values, _ := jsonValues(strings.Join(o.answers, "\n"))
	return values
}

func (o *outcome) indented() string {
	var text strings.Builder
	for _, answer := range o.answers {
		text.WriteString(indentJSON(answer))
	}
	return text.String()
}
