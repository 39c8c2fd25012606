package main

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"catala/diag"
	"catala/internal/engine"
)

// choiceFlag is a flag with a fixed set of values, which are checked and completed.
type choiceFlag struct {
	*cli.StringFlag
	choices []string
}

func oneOf(flag *cli.StringFlag, choices ...string) cli.Flag {
	flag.Usage += ": " + strings.Join(choices, ", ")
	flag.Action = func(_ *cli.Context, value string) error {
		if slices.Contains(choices, value) {
			return nil
		}
		return wrongCall("`--%s` takes %s, not `%s`", flag.Name, diag.Either(choices), value).suggest(value, choices)
	}
	return choiceFlag{flag, choices}
}

// switchFlag is a flag without a value.
func switchFlag(name, usage string, aliases ...string) cli.Flag {
	return &cli.BoolFlag{Name: name, Aliases: aliases, Usage: usage, DisableDefaultText: true}
}

func includeFlag() cli.Flag {
	return &cli.StringSliceFlag{
		Name: "include", Aliases: []string{"I"}, KeepSpace: true,
		Usage: "look for modules in `FOLDER` too; may be repeated",
	}
}

func scopeFlag() cli.Flag {
	return &cli.StringFlag{Name: "scope", Aliases: []string{"s"}, Usage: "the `SCOPE` to use"}
}

func inputFlag() cli.Flag {
	return &cli.StringFlag{Name: "input", Aliases: []string{"i"}, Usage: "the scope's input: `JSON`, a file that holds it, or - for the standard input"}
}

func formatFlag() cli.Flag {
	return oneOf(&cli.StringFlag{
		Name: "format", Aliases: []string{"F", "output-format"}, Value: "human", Usage: "the `FORMAT` of the output",
	}, "human", "json")
}

func wantsJSON(c *cli.Context) bool { return c.String("format") == "json" }

func backendFlag(more ...string) cli.Flag {
	return oneOf(&cli.StringFlag{
		Name: "backend", Aliases: []string{"b"}, Value: engine.Interpreter, Usage: "the `ENGINE` that runs the code",
	}, append(engine.Names(), more...)...)
}

func noOptimiseFlag() cli.Flag {
	return switchFlag("no-optimise", "leave out the optimiser, which never changes an answer", "no-optimize")
}

func noWarningsFlag() cli.Flag { return switchFlag("disable-warnings", "show errors only", "quiet") }

func checkJobs(c *cli.Context) error {
	const maxJobs = 1024
	if jobs := c.Int("jobs"); jobs < 1 || jobs > maxJobs {
		return wrongCall("`--jobs` takes a number from 1 to %d", maxJobs)
	}
	return nil
}
