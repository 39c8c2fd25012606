package main

import (
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"catala/diag"
	"catala/internal/engine"
)

func runCommand() *cli.Command {
	return &cli.Command{
		Name:        "run",
		Aliases:     []string{"interpret"},
		Usage:       "Run a scope and print its result",
		ArgsUsage:   "[FILE]",
		Description: "Without -s it runs the file's #[test] scopes, or else its only scope. In a project, FILE can be\nleft out if one file declares the scope.",
		UsageText: `catala run income_tax.catala_en -s IncomeTax --input '{"income": 20000}'
catala run -s IncomeTax --input household.json -F json --backend python`,
		Flags: []cli.Flag{
			scopeFlag(),
			inputFlag(),
			formatFlag(),
			backendFlag(),
			switchFlag("trace", "print each definition taken and each value, in the order of evaluation", "t"),
			switchFlag("debug", "print the values marked #[debug.print]"),
			oneOf(&cli.StringFlag{Name: "message-format", Value: "human", Usage: "the `FORMAT` of errors and warnings"}, "human", "json"),
			noWarningsFlag(),
			noOptimiseFlag(),
			includeFlag(),
		},
		Action: run,
	}
}

func run(c *cli.Context) error {
	asJSON := c.String("message-format") == "json"
	var all diag.List
	tell := func(list ...*diag.Diagnostic) {
		if all = append(all, list...); !asJSON {
			printDiagnostics(c.App.ErrWriter, list)
		}
	}
	err := runScopes(c, tell)
	if list := asDiagnostics(err); list != nil && asJSON {
		tell(list...)
	} else if err != nil {
		return err
	}
	if asJSON {
		if err := diag.WriteJSON(c.App.ErrWriter, all); err != nil {
			return err
		}
	}
	if all.HasErrors() {
		return errReported
	}
	return nil
}

// runScopes goes on after a scope that fails.
func runScopes(c *cli.Context, tell func(...*diag.Diagnostic)) error {
	if c.Bool("debug") && c.String("backend") != engine.Interpreter {
		return wrongCall("`--debug` works in the interpreter only").hint("leave out `--backend`: all engines give the same values")
	}
	l, err := loadFile(c, false)
	if err != nil {
		return err
	}
	tell(l.warnings...)
	scopes, err := engine.Choose(l.module, c.String("scope"))
	if err != nil {
		return err
	}
	input, err := readInput(c)
	if err != nil {
		return err
	}
	program := l.Compile(scopes, compileOptions(c))
	for entry := range scopes {
		if err := program.Check(entry, input, wantsJSON(c)); err != nil {
			return err
		}
	}
	machine, err := program.Start(c.String("backend"))
	if err != nil {
		return err
	}
	defer machine.Close()
	worker := machine.NewWorker()
	defer worker.Close()

	for entry := range scopes {
		answer, err := engine.Call(worker, entry, input)
		if err == nil {
			err = printLog(c, program, answer)
		}
		if err != nil {
			return err
		}
		printNotes(c.App.ErrWriter, program.Notes(entry, answer))
		if answer.Failure != nil {
			tell(program.Explain(entry, input, answer))
			continue
		}
		text, err := program.Show(entry, answer.Output, wantsJSON(c))
		if err == nil {
			_, err = io.WriteString(c.App.Writer, text)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func printNotes(w io.Writer, notes []engine.Note) {
	for _, note := range notes {
		if note.Label != "" {
			note.Label += " = "
		}
		fmt.Fprintf(w, "%s %s: %s%s\n", paint(w, cyan, "debug"), note.Place, note.Label, note.Value)
	}
}
