package main

import (
	"github.com/urfave/cli/v2"

	"catala/internal/schema"
)

func schemaCommand() *cli.Command {
	return &cli.Command{
		Name:        "schema",
		Aliases:     []string{"json-schema"},
		Usage:       "Print the JSON Schemas of a scope's input and output",
		ArgsUsage:   "[FILE]",
		Description: "It prints an array of two schemas, the input's first. Doc comments become descriptions.",
		UsageText:   "catala schema income_tax.catala_en -s IncomeTax",
		Flags:       []cli.Flag{scopeFlag(), noWarningsFlag(), includeFlag()},
		Action:      printSchemas,
	}
}

func printSchemas(c *cli.Context) error {
	program, err := compileScope(c, true)
	if err != nil {
		return err
	}
	text, err := schema.Of(program.Entries[0])
	if err == nil {
		_, err = c.App.Writer.Write(text)
	}
	return err
}
