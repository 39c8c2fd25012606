package main

import (
	_ "embed"
	"runtime/debug"
	"slices"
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

// describeFlag is a flag's line of help. The word in backquotes names its value.
func describeFlag(flag cli.Flag) string {
	names := "    --" + flag.Names()[0]
	if i := slices.IndexFunc(flag.Names(), func(name string) bool { return len(name) == 1 }); i >= 0 {
		names = "-" + flag.Names()[i] + ", --" + flag.Names()[0]
	}
	documented, ok := flag.(cli.DocGenerationFlag)
	if !ok {
		return names
	}
	usage := documented.GetUsage()
	if parts := strings.SplitN(usage, "`", 3); documented.TakesValue() && len(parts) == 3 {
		names, usage = names+" "+parts[1], strings.Join(parts, "")
	}
	if fallback := documented.GetDefaultText(); documented.TakesValue() && fallback != "" {
		usage += " (default: " + strings.Trim(fallback, `"`) + ")"
	}
	return names + "\t" + usage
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
