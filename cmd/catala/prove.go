package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"

	"github.com/urfave/cli/v2"

	"catala/diag"
	"catala/frontend/scopelang"
	"catala/internal/atomicfile"
	"catala/internal/engine"
	"catala/internal/outline"
	"catala/project"
	"catala/prove"
)

// maxListLength keeps the formulas of nested lists within memory.
const maxListLength = 50

func proveCommand() *cli.Command {
	return &cli.Command{
		Name:      "prove",
		Aliases:   []string{"proof"},
		Usage:     "Look for inputs that get no answer, or two",
		ArgsUsage: "[FILE]",
		Description: "Each variable is Proved free of gaps, conflicts and divisions by zero, or has a Reachable or a\n" +
			"Latent one, or is Unknown. Assertions on inputs are assumptions. It needs the Z3 solver.\n" +
			"With no file and no scope, it proves the whole project.",
		UsageText: `catala prove
catala prove income_tax.catala_en
catala prove -s IncomeTax --strict --save-tests tests/faults.catala_en`,
		Flags: []cli.Flag{
			scopeFlag(),
			switchFlag("strict", "fail on anything that is not proved"),
			&cli.StringFlag{Name: "save-tests", Usage: "write a #[test] scope for each reachable fault to a new `FILE`"},
			&cli.Float64Flag{Name: "timeout", Value: 10, Usage: "the `SECONDS` that one question to the solver may take"},
			&cli.IntFlag{Name: "list-length", Value: 3, Usage: "search lists of up to `N` elements"},
			&cli.IntFlag{Name: "jobs", Aliases: []string{"j"}, Value: runtime.GOMAXPROCS(0), DefaultText: "one for each core", Usage: "ask `N` questions at once"},
			formatFlag(),
			includeFlag(),
		},
		Action: proveScopes,
	}
}

func proveOptions(c *cli.Context) (options prove.Options, err error) {
	const day = 24 * 60 * 60
	seconds := c.Float64("timeout")
	options = prove.Options{Timeout: time.Duration(seconds * float64(time.Second)), ListLength: c.Int("list-length"), Jobs: c.Int("jobs")}
	saved := c.String("save-tests")
	switch _, missing := os.Lstat(saved); {
	case !(seconds >= 0.001 && seconds <= day):
		err = wrongCall("`--timeout` takes from 0.001 to %d seconds", day)
	case options.ListLength < 1 || options.ListLength > maxListLength:
		err = wrongCall("`--list-length` takes a number from 1 to %d", maxListLength)
	case missing == nil:
		err = wrongCall("`%s` already exists", saved).hint("`--save-tests` writes over nothing: name a new file")
	default:
		err = checkJobs(c)
	}
	return options, err
}

// loadLaws checks the file or the scope that is named. With neither, it takes a project's
// modules or, if it has none, its other files.
func loadLaws(c *cli.Context) (*project.Project, []*scopelang.Module, error) {
	p, err := openProject(c)
	if err != nil || p.File == "" || c.NArg() > 0 || c.String("scope") != "" {
		l, err := loadFile(c, false)
		if err != nil {
			return nil, nil, err
		}
		return l.Project, []*scopelang.Module{l.module}, nil
	}
	sources, err := p.Sources()
	if err != nil {
		return nil, nil, err
	}
	session, seen := p.NewSession(false), map[string]bool{}
	var named, others []*scopelang.Module
	var faults diag.List
	for _, root := range outline.Roots(new(outline.Outline).Add(sources...)) {
		switch module, found := session.Load(root.Path); {
		case module == nil:
			faults = append(faults, slices.DeleteFunc(found.Errors(), func(d *diag.Diagnostic) bool { return repeats(seen, d) })...)
		case len(module.Scopes) == 0:
		case module.Name == "":
			others = append(others, module)
		default:
			named = append(named, module)
		}
	}
	switch {
	case len(faults) > 0:
		return nil, nil, faults
	case len(named) > 0:
		return p, named, nil
	case len(others) > 0:
		return p, others, nil
	}
	return nil, nil, wrongCall("no file of the project declares a scope")
}

func proveScopes(c *cli.Context) error {
	options, err := proveOptions(c)
	if err != nil {
		return err
	}
	p, modules, err := loadLaws(c)
	if err != nil {
		return err
	}
	if c.String("scope") != "" || len(modules) == 1 && len(modules[0].Scopes) == 0 {
		if options.Entries, err = engine.Choose(modules[0], c.String("scope")); err != nil {
			return err
		}
	}
	if c.IsSet("save-tests") && !slices.ContainsFunc(modules, func(m *scopelang.Module) bool { return filepath.Ext(c.String("save-tests")) == ".catala_"+m.Language }) {
		return wrongCall("`--save-tests` writes in the language of the law, so its file must end in .catala_%s", modules[0].Language)
	}
	meter := newMeter(c.App.ErrWriter, time.Now)
	options.Progress = meter.show
	ctx, stop := signal.NotifyContext(c.Context, os.Interrupt, syscall.SIGTERM)
	defer stop()
	results, err := prove.Modules(ctx, modules, options)
	meter.clear()
	switch {
	case ctx.Err() != nil:
		return reported(statusInterrupted)
	case errors.Is(err, prove.ErrSolver):
		return wrongCall("%v", err).hint("install it, as with `apt install z3` or `brew install z3`")
	case err != nil:
		return err
	}

	counts := map[prove.Verdict]int{}
	for _, r := range results {
		counts[r.Verdict]++
	}
	if err := printVerdicts(c, results, counts); err != nil {
		return err
	}
	if c.IsSet("save-tests") {
		if err := saveWitnesses(c, p, results); err != nil {
			return err
		}
	}
	if counts[prove.Reachable] > 0 || c.Bool("strict") && counts[prove.Proved] < len(results) {
		return errReported
	}
	return nil
}

func saveWitnesses(c *cli.Context, p *project.Project, results []prove.Result) error {
	path := c.String("save-tests")
	text, saved, left := prove.Tests(results, path)
	for _, err := range left {
		printError(c.App.ErrWriter, err.Error())
	}
	if saved == 0 {
		fmt.Fprintf(c.App.ErrWriter, "There is no test to save, so %s was not written.\n", path)
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	if err := atomicfile.Write(path, text); err != nil {
		return err
	}
	fmt.Fprintf(c.App.ErrWriter, "Saved %s in %s.\n", count(saved, "test"), path)
	// The file may stand where the law's modules are not found.
	if module, diags := p.NewSession(false).Load(filepath.ToSlash(path)); module == nil {
		return diags.Errors()
	}
	return nil
}
