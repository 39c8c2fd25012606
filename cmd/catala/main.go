// Command catala checks, runs, tests and builds Catala programs.
//
// This package holds flags and printing only. Each command is a file with a function that
// returns its *cli.Command, listed in commands. An action prints results on c.App.Writer and
// returns an error, from which exit.go works out the message and the exit status.
package main

import (
	"os"

	"github.com/urfave/cli/v2"
)

func main() {
	tuneCollector()
	os.Exit(execute(newApp(), os.Args))
}

// commands are in the order of the help.
func commands() []*cli.Command {
	return []*cli.Command{
		initCommand(),
		buildCommand(),
		checkCommand(),
		runCommand(),
		explainCommand(),
		testCommand(),
		batchCommand(),
		benchCommand(),
		serveCommand(),
		weaveCommand(),
		proveCommand(),
		schemaCommand(),
		irCommand(),
		cleanCommand(),
		completionCommand(),
		helpCommand(),
		completeCommand(),
	}
}

func newApp() *cli.App {
	cli.FlagStringer = describeFlag
	app := &cli.App{
		Name:                      "catala",
		HelpName:                  "catala",
		Usage:                     "check, run, test and build law written in Catala",
		Version:                   versionText(),
		Commands:                  commands(),
		Flags:                     []cli.Flag{cli.HelpFlag},
		HideHelpCommand:           true,
		DisableSliceFlagSeparator: true, // a folder's name may hold a comma
		CustomAppHelpTemplate:     appHelp,
		ExitErrHandler:            func(*cli.Context, error) {},
		OnUsageError:              onUsageError,
		Reader:                    os.Stdin,
		Writer:                    os.Stdout,
		ErrWriter:                 os.Stderr,
	}
	for _, command := range app.Commands {
		command.HideHelpCommand = true // a file may be named "help"
		command.CustomHelpTemplate = commandHelp
		command.OnUsageError = onUsageError
	}
	return app
}

// execute runs a command line, and gives its exit status.
func execute(app *cli.App, args []string) (status int) {
	defer func() {
		if cause := recover(); cause != nil {
			status = reportBug(app.ErrWriter, cause)
		}
	}()
	words, err := arrange(app, args[1:])
	if err == nil {
		err = app.Run(append([]string{app.Name}, words...))
	}
	return report(app.ErrWriter, err)
}
