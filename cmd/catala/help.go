package main

import (
	_ "embed"
	"runtime/debug"
	"strings"

	"github.com/urfave/cli/v2"
)

var (
	//go:embed help/app.tmpl
	appHelp string
	// commandHelp shows a command's UsageText as its examples, one on each line.
	//go:embed help/command.tmpl
	commandHelp string
)

// version is set by the linker in a release: -ldflags "-X main.version=1.0.0".
var version string

const languageVersion = "1.2.1"

func versionText() string {
	number := version
	if number == "" {
		number = "0.1.0-dev"
		if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
			number = info.Main.Version[1:]
		}
	}
	return number + " (Catala language " + languageVersion + ")"
}

func helpCommand() *cli.Command {
	return &cli.Command{
		Name:      "help",
		Usage:     "Show the commands, or the flags and examples of one",
		ArgsUsage: "[COMMAND]",
		UsageText: "catala help run",
		Action: func(c *cli.Context) error {
			if !c.Args().Present() {
				return cli.ShowAppHelp(c)
			}
			command, err := findCommand(c.App, c.Args().First())
			if err != nil {
				return err
			}
			cli.HelpPrinter(c.App.Writer, commandHelp, command)
			return nil
		},
	}
}
