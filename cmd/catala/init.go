package main

import (
	"cmp"
	"fmt"

	"github.com/urfave/cli/v2"

	"catala/backends/builtin"
	"catala/project"
)

func initCommand() *cli.Command {
	var engines []string
	for _, engine := range builtin.Engines() {
		engines = append(engines, engine.Name())
	}
	return &cli.Command{
		Name:      "init",
		Usage:     "Start a project, convert a clerk.toml, or write an external module's templates",
		ArgsUsage: "[FOLDER]",
		UsageText: "catala init\ncatala init aides --lang fr\ncatala init --external Postcodes --backend python",
		Flags: []cli.Flag{
			oneOf(&cli.StringFlag{Name: "lang", Value: "en", Usage: "the `LANGUAGE` of the starting project"}, "en", "fr"),
			&cli.StringFlag{Name: "external", Usage: "write the files that implement the external `MODULE`"},
			oneOf(&cli.StringFlag{Name: "backend", Aliases: []string{"b"}, Usage: "with --external, only for `BACKEND`"}, engines...),
			includeFlag(),
		},
		Action: runInit,
	}
}

func runInit(c *cli.Context) error {
	switch external := c.IsSet("external"); {
	case c.NArg() > 1:
		return wrongCall("`catala init` takes one folder at most")
	case c.IsSet("backend") && !external:
		return wrongCall("`--backend` goes with `--external`")
	case external:
		return writeTemplates(c)
	}
	created, err := project.Init(cmp.Or(c.Args().First(), "."), c.String("lang"))
	printCreated(c, created)
	switch {
	case err != nil:
	case created.Converted:
		fmt.Fprintln(c.App.Writer, "It is read in place of clerk.toml, which is left as it was.")
	case c.Args().Present():
		fmt.Fprintln(c.App.Writer, "Next, in that folder: `catala test`, then `catala build`.")
	default:
		fmt.Fprintln(c.App.Writer, "Next: `catala test`, then `catala build`.")
	}
	return err
}

func writeTemplates(c *cli.Context) error {
	p, err := project.Open(cmp.Or(c.Args().First(), c.String("external"), "."), project.Options{Include: c.StringSlice("include")})
	if err != nil {
		return err
	}
	var engines []string
	if c.IsSet("backend") {
		engines = []string{c.String("backend")}
	}
	created, err := p.WriteTemplates(c.String("external"), engines)
	printCreated(c, created)
	return err
}

func printCreated(c *cli.Context, created *project.Created) {
	if created == nil {
		return
	}
	printDiagnostics(c.App.ErrWriter, created.Notices)
	for _, file := range created.Kept {
		fmt.Fprintln(c.App.Writer, "kept", file)
	}
	for _, file := range created.Files {
		fmt.Fprintln(c.App.Writer, "wrote", file)
	}
}
