package main

import (
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
	"golang.org/x/text/unicode/norm"

	"catala/diag"
	"catala/internal/atomicfile"
	"catala/internal/engine"
	"catala/internal/tests"
	"catala/project"
)

func testCommand() *cli.Command {
	return &cli.Command{
		Name:        "test",
		Usage:       "Run the #[test] scopes and the catala-test-cli blocks",
		ArgsUsage:   "[FILE|FOLDER|TARGET...]",
		Description: "With no argument it tests the whole project. With `--backend all` it runs every engine, and a test\nalso fails where two of them disagree.",
		UsageText:   "catala test\ncatala test tests --filter Joint --backend all\ncatala test --coverage --junit report.xml",
		Flags: []cli.Flag{
			backendFlag("all"),
			&cli.StringFlag{Name: "filter", Aliases: []string{"f"}, Usage: "run only the tests whose \"file:line: name\" matches `REGEXP`"},
			switchFlag("verbose", "list the tests that pass too", "v"),
			switchFlag("reset", "rewrite the blocks that fail or are empty with what comes out"),
			&cli.StringFlag{Name: "junit", Usage: "write a JUnit XML report to `FILE`"},
			switchFlag("coverage", "list by article the definitions that no test took"),
			&cli.StringFlag{Name: "lcov", Value: "lcov.info", Usage: "the `FILE` in which --coverage writes LCOV"},
			noOptimiseFlag(),
			includeFlag(),
		},
		Action: runTests,
	}
}

func runTests(c *cli.Context) error {
	p, err := openProject(c)
	if err != nil {
		return err
	}
	options, err := testOptions(c, p)
	if err != nil {
		return err
	}
	result, err := tests.Run(p, options)
	if err != nil {
		return err
	}
	if len(result.Results) == 0 && options.Filter != nil {
		return wrongCall("no test matches `%s`", c.String("filter")).hint("`catala test --verbose` lists them all")
	}

	w := c.App.Writer
	printResults(w, result, c.Bool("verbose"))
	for _, file := range result.Rewritten {
		fmt.Fprintf(w, "Rewrote %s\n", file)
	}
	status := 0
	for _, err := range slices.Concat(result.Unavailable, writeReports(c, result)) {
		status = max(status, report(c.App.ErrWriter, err))
	}
	fmt.Fprintf(w, "%d passed, %d failed", result.Count(tests.Passed), result.Count(tests.Failed))
	if skipped := result.Count(tests.Skipped); skipped > 0 {
		fmt.Fprintf(w, ", %d skipped", skipped)
	}
	fmt.Fprintln(w)
	if result.Count(tests.Failed) > 0 {
		return errReported
	}
	return reported(status)
}

func testOptions(c *cli.Context, p *project.Project) (options tests.Options, err error) {
	options = tests.Options{
		Engines: []string{c.String("backend")}, NoOptimise: c.Bool("no-optimise"),
		Reset: c.Bool("reset"), Coverage: c.Bool("coverage") || c.IsSet("lcov"),
	}
	if c.String("backend") == "all" {
		options.Engines = engine.Names()
	}
	if c.IsSet("filter") {
		if options.Filter, err = regexp.Compile(norm.NFC.String(c.String("filter"))); err != nil {
			return options, wrongCall("`--filter`: %v", err)
		}
	}
	var paths []string
	for _, word := range c.Args().Slice() {
		// A target wins over a folder of its name, which ./NAME still gives.
		if target := p.Target(norm.NFC.String(word)); target != nil {
			files, err := p.TargetFiles(target)
			if err != nil {
				return options, err
			}
			paths = slices.Concat(paths, files, target.Tests)
			continue
		}
		if _, err := os.Stat(word); err != nil {
			var targets []string
			for _, target := range p.Targets {
				targets = append(targets, target.Name)
			}
			return options, wrongCall("there is no file, folder or target `%s`", word).suggest(word, append(targets, neighbours(word)...))
		}
		paths = append(paths, word)
	}
	if options.Files, err = p.Sources(paths...); err == nil && len(options.Files) == 0 {
		err = wrongCall("there is no Catala file to test")
	}
	return options, err
}

func printResults(w io.Writer, result *tests.Report, verbose bool) {
	seen := map[string]bool{} // one broken module fails many tests
	for _, r := range result.Results {
		switch {
		case r.Verdict == tests.Failed:
			fmt.Fprintf(w, "%s %s\n  %s\n", paint(w, red, "FAIL"), r.Title(), r.Reason)
			printDiff(w, r.Diff)
			fresh := slices.DeleteFunc(slices.Clone(r.Errors), func(d *diag.Diagnostic) bool { return repeats(seen, d) })
			if len(fresh) == 0 && len(r.Errors) > 0 {
				fmt.Fprintf(w, "  as above: %s\n", strings.SplitN(r.Errors[0].Error(), "\n", 2)[0])
			}
			fmt.Fprintln(w)
			printDiagnostics(w, fresh)
		case r.Verdict == tests.Passed && verbose:
			fmt.Fprintf(w, "%s %s\n", paint(w, green, "PASS"), r.Title())
		}
		if len(r.Skips) > 0 {
			fmt.Fprintf(w, "%s %s (%s)\n", paint(w, yellow, "SKIP"), r.Title(), strings.Join(r.Skips, "; "))
		}
	}
}

func printDiff(w io.Writer, diff string) {
	for line := range strings.Lines(diff) {
		switch line = strings.TrimSuffix(line, "\n"); line[0] {
		case '-':
			line = paint(w, red, line)
		case '+':
			line = paint(w, green, line)
		}
		fmt.Fprintf(w, "  %s\n", line)
	}
}

// writeReports writes the files that the flags ask for. It gives an error or nil for each.
func writeReports(c *cli.Context, result *tests.Report) (errs []error) {
	if path := c.String("junit"); path != "" {
		text, err := result.JUnit()
		if err == nil {
			err = atomicfile.Write(path, text)
		}
		errs = append(errs, err)
	}
	if result.Coverage != nil {
		printCoverage(c.App.Writer, result.Coverage)
		errs = append(errs, atomicfile.Write(c.String("lcov"), result.Coverage.LCOV()))
	}
	return errs
}

func printCoverage(w io.Writer, coverage *tests.Coverage) {
	taken, total := len(coverage.Definitions), len(coverage.Definitions)
	for _, article := range coverage.Articles() {
		if taken -= len(article.Missed); len(article.Missed) == 0 {
			continue
		}
		title := article.File
		if n := len(article.Headings); n > 0 {
			title = strings.Join(article.Headings[max(0, n-2):], " › ")
		}
		fmt.Fprintf(w, "%s: no test takes %d of %s\n", paint(w, yellow, plain(title)), len(article.Missed), count(article.Total, "definition"))
		for _, d := range article.Missed {
			condition := ""
			if d.Condition != "" {
				condition = ", when " + plain(d.Condition)
			}
			fmt.Fprintf(w, "  %s:%d: %s.%s%s\n", d.Place.File, d.Place.Line, d.Scope, d.Variable, condition)
		}
	}
	if total > 0 {
		fmt.Fprintf(w, "Coverage: %d of %s taken (%d%%)\n", taken, count(total, "definition"), 100*taken/total)
	}
}
