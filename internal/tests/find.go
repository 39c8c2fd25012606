package tests

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"catala/diag"
	"catala/frontend/scopelang"
	"catala/internal/engine"
	"catala/internal/outline"
)

// test is a Result in the making.
type test struct {
	Result
	block   *block // nil for a #[test] scope
	command command
	input   engine.Input
	scopes  []*scopelang.Scope // to run; none if loading settled the test
	// first is the outcome on the first engine that ran the test.
	first       *outcome
	firstEngine string
	disputed    bool // engines disagree, or one broke down: there is no answer to write down
}

// Title names a test, as reports print it and filters match it.
func (r *Result) Title() string { return fmt.Sprintf("%s:%d: %s", r.File, r.Line, r.Name) }

// find loads the tests that are written in the suite's files, and in those that they include.
func (s *suite) find() error {
	files := s.outline.Add(s.Files...)
	wanted := map[*outline.File]bool{}
	marked := regexp.MustCompile(`#\[\s*test\b`)
	for _, file := range outline.Parts(files...) {
		wanted[file] = file.Unreadable || marked.MatchString(file.Text)
		for _, b := range findBlocks(file.Text) {
			s.addBlock(file.Path, b)
		}
	}

	if err := s.outline.AddProject(s.workspace.Project); err != nil {
		return err
	}
	s.roots = outline.Roots(files)
	for _, root := range s.roots {
		parts := outline.Parts(root)
		if slices.ContainsFunc(parts, func(part *outline.File) bool { return wanted[part] }) {
			s.addScopes(root.Path, wanted)
			for _, part := range parts {
				delete(wanted, part)
			}
		}
	}
	slices.SortStableFunc(s.tests, func(a, b *test) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	return nil
}

// add gives nil if the filter leaves the test out.
func (s *suite) add(file string, line int, name string) *test {
	t := &test{Result: Result{File: file, Line: line, Name: name}}
	if s.Filter != nil && !s.Filter.MatchString(t.Title()) {
		return nil
	}
	s.tests = append(s.tests, t)
	return t
}

func (s *suite) addScopes(root string, wanted map[*outline.File]bool) {
	module, diags := s.workspace.Session.Load(root)
	if module == nil {
		// No filter applies, since the names of its tests are not known.
		s.tests = append(s.tests, &test{Result: Result{
			File: root, Line: 1, Name: "its #[test] scopes", Verdict: Failed, Reason: "the file has errors", Errors: diags.Errors(),
		}})
		return
	}
	for _, scope := range module.Scopes {
		if !scope.IsTest() {
			continue
		}
		place := scope.Pos.Place()
		if file := s.outline.Add(place.File)[0]; wanted[file] {
			if t := s.add(file.Path, place.Line, scope.Name); t != nil {
				t.command.runs, t.scopes = true, []*scopelang.Scope{scope}
			}
		}
	}
}

func (s *suite) addBlock(file string, b *block) {
	t := s.add(file, b.line, "$ catala "+b.command)
	if t == nil {
		return
	}
	if b.fault != "" {
		t.Name, t.Verdict, t.Reason = blockFence[3:], Failed, b.fault
		return
	}
	var err error
	if t.command, err = parseCommand(b.command); err != nil {
		t.Skips = append(t.Skips, err.Error())
		return
	}
	t.block = b
	module, diags := s.workspace.Session.LoadUpTo(file, b.line-1)
	if module == nil || !t.command.runs {
		t.record("", outcome{errors: diags.Errors()})
		return
	}
	if t.command.hasInput {
		t.input, err = engine.ParseInput("--input", []byte(t.command.input))
	}
	if err == nil {
		t.scopes, err = engine.Choose(module, t.command.scope)
	}
	if err != nil {
		t.record("", outcome{errors: diagnostics(err)})
	}
}

func diagnostics(err error) diag.List {
	if d := (*diag.Diagnostic)(nil); errors.As(err, &d) {
		return diag.List{d}
	}
	return diag.List{diag.New("", diag.Pos{}, "%v", err)}
}
