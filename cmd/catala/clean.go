package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"catala/project"
)

func cleanCommand() *cli.Command {
	return &cli.Command{
		Name:      "clean",
		Usage:     "Remove what builds have written, and nothing else",
		UsageText: "catala clean",
		Action: func(c *cli.Context) error {
			if c.Args().Present() {
				return wrongCall("`catala clean` takes no argument")
			}
			p, err := project.Open(".", project.Options{})
			if err != nil {
				return err
			}
			removed, notices, err := p.Clean()
			printDiagnostics(c.App.ErrWriter, notices)
			if err == nil {
				fmt.Fprintf(c.App.Writer, "removed %s\n", count(removed, "generated file"))
			}
			return err
		},
	}
}
