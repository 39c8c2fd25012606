// Package tests finds and runs the tests of Catala programs: the scopes marked #[test], which
// pass if they do not fail, and the catala-test-cli blocks, which hold a command and its answer.
//
// Tests are first loaded, which already settles those that only check a file. The scopes that
// the others run become the entries of one program, so an engine is built once for them all.
package tests

import (
	"regexp"
	"time"

	"catala/diag"
	"catala/internal/engine"
	"catala/internal/outline"
	"catala/project"
)

// Options say which tests to run, and how.
type Options struct {
	Files      []string
	Filter     *regexp.Regexp // on a Result's Title; nil keeps all
	Engines    []string       // with several, their answers must agree
	NoOptimise bool
	Reset      bool // rewrite the blocks that fail or are empty
	Coverage   bool
}

// Verdict is how a test ended.
type Verdict uint8

// The verdicts. A test that one engine cannot run passes if it does on the others.
const (
	Skipped Verdict = iota
	Passed
	Failed
)

// Result is one test, on all of the engines.
type Result struct {
	File string
	Line int
	Name string // a scope, or a block's command

	Verdict Verdict
	// Reason, Errors and Diff explain a failure.
	Reason string
	Errors diag.List
	Diff   string
	// Skips say why the test did not run, for each engine on which it did not.
	Skips []string
	Time  time.Duration
}

// Report is a whole run.
type Report struct {
	Results []*Result
	// Unavailable holds the engines that could not be started, whose tests were skipped.
	Unavailable []error
	Rewritten   []string // the files that Reset changed
	Coverage    *Coverage
}

// Count is the number of tests with a verdict.
func (r *Report) Count(verdict Verdict) int {
	n := 0
	for _, result := range r.Results {
		if result.Verdict == verdict {
			n++
		}
	}
	return n
}

// maxResets allows for a second pass: an error cites lines, which the first one moves.
const maxResets = 2

// Run runs the tests of a project's files.
func Run(p *project.Project, options Options) (*Report, error) {
	report := new(Report)
	for pass := 0; ; pass++ {
		s := &suite{Options: options, workspace: engine.Workspace{Project: p, Session: p.NewSession(options.Coverage)}}
		if err := s.find(); err != nil {
			return nil, err
		}
		report.Unavailable = s.run()
		if options.Reset && pass < maxResets {
			changed, err := s.reset(report)
			if err != nil {
				return nil, err
			}
			if changed {
				continue
			}
		}
		for _, t := range s.tests {
			report.Results = append(report.Results, &t.Result)
		}
		var err error
		if options.Coverage {
			report.Coverage, err = s.cover()
		}
		return report, err
	}
}

// suite is one pass over the tests.
type suite struct {
	Options
	workspace engine.Workspace
	outline   outline.Outline
	roots     []*outline.File
	tests     []*test
}
