package main

import (
	"embed"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"catala/diag"
)

//go:embed completions
var completionScripts embed.FS

var shells = []string{"bash", "zsh", "fish"}

func completionCommand() *cli.Command {
	return &cli.Command{
		Name:      "completion",
		Usage:     "Print the script that completes catala's commands in a shell",
		ArgsUsage: strings.Join(shells, "|"),
		UsageText: "source <(catala completion bash)\ncatala completion fish > ~/.config/fish/completions/catala.fish",
		Action: func(c *cli.Context) error {
			script, err := completionScripts.ReadFile("completions/catala." + c.Args().First())
			if err != nil || c.NArg() != 1 {
				return wrongCall("name one shell: %s", diag.Either(shells))
			}
			_, err = c.App.Writer.Write(script)
			return err
		},
	}
}

// completeCommand is what the scripts call, with the words typed so far; the last may be
// empty. Where it prints nothing, they complete a file's name.
func completeCommand() *cli.Command {
	return &cli.Command{
		Name:            "__complete",
		Hidden:          true,
		SkipFlagParsing: true,
		Action: func(c *cli.Context) error {
			words := c.Args().Slice()
			if len(words) == 0 {
				return nil
			}
			before, last := words[:len(words)-1], words[len(words)-1]
			for _, candidate := range candidates(c.App, before, last) {
				if strings.HasPrefix(candidate, last) {
					fmt.Fprintln(c.App.Writer, candidate)
				}
			}
			return nil
		},
	}
}

func candidates(app *cli.App, before []string, last string) []string {
	if len(before) == 0 || before[0] == "help" {
		return commandNames(app)
	}
	command := app.Command(before[0])
	switch previous := before[len(before)-1]; {
	case command == nil:
	case command.Name == "completion":
		return shells
	case strings.HasPrefix(last, "-"):
		return flagSpellings(command)
	case strings.HasPrefix(previous, "-"):
		if flag, ok := findFlag(command, previous).(choiceFlag); ok {
			return flag.choices
		}
	}
	return nil
}
