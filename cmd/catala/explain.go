package main

import (
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"catala/diag"
	"catala/internal/engine"
	"catala/internal/explain"
)

func explainCommand() *cli.Command {
	return &cli.Command{
		Name:      "explain",
		Usage:     "Run a scope, and say which articles gave each value",
		ArgsUsage: "[FILE]",
		Description: "For each variable it gives the definition that won, the values that this read and the definitions\n" +
			"that it overrode. A run that fails is explained down to its failure.",
		UsageText: `catala explain income_tax.catala_en -s IncomeTax --input '{"income": 20000}'
catala explain -s Benefit --input family.json --why entitled
catala explain -s Benefit --input family.json -o explanation.html`,
		Flags: []cli.Flag{
			scopeFlag(),
			inputFlag(),
			&cli.StringFlag{Name: "variable", Aliases: []string{"why"}, Usage: "explain one `VARIABLE`, and why each of its other definitions does not apply"},
			&cli.IntFlag{Name: "depth", Usage: "explain `N` levels of variables, or all with 0", DefaultText: "what fits a few screens"},
			switchFlag("all", "leave nothing out: whole values, and each definition that does not apply"),
			oneOf(&cli.StringFlag{Name: "format", Aliases: []string{"F", "output-format"}, Value: "human", Usage: "the `FORMAT` of the output"},
				"human", "json", "html", "trace"),
			outputFlag(),
			backendFlag(),
			noWarningsFlag(),
			noOptimiseFlag(),
			includeFlag(),
		},
		Action: explainRun,
	}
}

func explainRun(c *cli.Context) error {
	if c.Int("depth") < 0 {
		return wrongCall("`--depth` takes a number of levels, or 0 for all")
	}
	l, err := loadFile(c, true)
	if err != nil {
		return err
	}
	printDiagnostics(c.App.ErrWriter, l.warnings)
	scopes, err := engine.Choose(l.module, c.String("scope"))
	if err != nil {
		return err
	} else if len(scopes) > 1 {
		return wrongCall("%s has several scopes: choose one with -s", l.module.Path)
	}
	input, err := readInput(c)
	if err != nil {
		return err
	}
	options := compileOptions(c)
	options.Trace, options.Law = true, true
	program := l.Compile(scopes, options)
	answer, err := callOnce(c, program, input)
	if err != nil {
		return err
	}
	text, err := explanation(c, program, answer)
	if err == nil && text != nil {
		err = writeOutput(c, text)
	}
	if answer.Failure == nil {
		return err
	}
	printDiagnostics(c.App.ErrWriter, diag.List{program.Explain(0, input, answer)})
	if err == nil {
		err = errReported
	}
	return err
}

func callOnce(c *cli.Context, program *engine.Program, input engine.Input) (engine.Answer, error) {
	if err := program.Check(0, input, false); err != nil {
		return engine.Answer{}, err
	}
	machine, err := program.Start(c.String("backend"))
	if err != nil {
		return engine.Answer{}, err
	}
	defer machine.Close()
	worker := machine.NewWorker()
	defer worker.Close()
	return engine.Call(worker, 0, input)
}

// explanation is nil if nothing was evaluated.
func explanation(c *cli.Context, program *engine.Program, answer engine.Answer) ([]byte, error) {
	format := c.String("format")
	if ext := strings.ToLower(filepath.Ext(c.String("output"))); !c.IsSet("format") && (ext == ".html" || ext == ".json") {
		format = ext[1:]
	}
	if format == "trace" && len(answer.Trace) == 0 {
		return []byte("[]\n"), nil
	} else if format == "trace" {
		return append(answer.Trace, '\n'), nil
	}
	e, err := explain.New(program.Program, answer.Trace, answer.Failure)
	if e == nil {
		return nil, err
	}
	switch name := c.String("variable"); {
	case !c.IsSet("variable") || e.Focus(name):
	case !e.Declares(name):
		return nil, wrongCall("the run has no variable `%s`", plain(name)).suggest(name, e.Names())
	case answer.Failure == nil:
		return nil, wrongCall("this run did not work out `%s`", name).hint("a function is explained where it is called, and a scope's variables when it runs")
	}
	detail := explain.Detail{Depth: c.Int("depth"), All: c.Bool("all")}
	switch format {
	case "json":
		return e.JSON()
	case "html":
		return e.HTML(detail), nil
	}
	if !c.IsSet("depth") && !detail.All {
		detail.Depth = e.Fit()
	}
	return []byte(e.Text(detail, !c.IsSet("output") && hasColour(c.App.Writer))), nil
}

// printLog prints the definitions that a run took, if --trace asks for them. They never mix with JSON.
func printLog(c *cli.Context, program *engine.Program, answer engine.Answer) error {
	log, err := explain.Log(program.Program, answer.Trace, program.Language)
	if err != nil {
		return err
	}
	w := c.App.Writer
	if wantsJSON(c) {
		w = c.App.ErrWriter
	}
	_, err = w.Write([]byte(log))
	return err
}
