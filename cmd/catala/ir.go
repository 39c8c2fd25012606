package main

import (
	"io"

	"github.com/urfave/cli/v2"

	"catala/internal/engine"
	"catala/middle"
)

func irCommand() *cli.Command {
	return &cli.Command{
		Name:        "ir",
		Usage:       "Print a program at one stage of the compiler",
		ArgsUsage:   "[FILE]",
		Description: "Without -s it prints all of the file's scopes. The notation is for people, and may change.",
		UsageText:   "catala ir income_tax.catala_en -s IncomeTax --stage " + middle.Stages[1],
		Flags: []cli.Flag{
			scopeFlag(),
			oneOf(&cli.StringFlag{Name: "stage", Value: middle.Stages[len(middle.Stages)-1], Usage: "the `STAGE` to print"}, middle.Stages...),
			switchFlag("trace", "compile with tracing"),
			noOptimiseFlag(),
			includeFlag(),
		},
		Action: printIR,
	}
}

func printIR(c *cli.Context) error {
	l, err := loadFile(c, false)
	if err != nil {
		return err
	}
	scopes := l.module.Scopes
	if c.IsSet("scope") || len(scopes) == 0 {
		if scopes, err = engine.Choose(l.module, c.String("scope")); err != nil {
			return err
		}
	}
	text, err := middle.Print(scopes, middle.Options{NoOptimise: c.Bool("no-optimise"), Trace: c.Bool("trace")}, c.String("stage"))
	if err == nil {
		_, err = io.WriteString(c.App.Writer, text)
	}
	return err
}
