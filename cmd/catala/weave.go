package main

import (
	"path"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"catala/backends"
	"catala/backends/builtin"
	"catala/frontend/scopelang"
	"catala/middle"
	"catala/middle/ir"
)

func weaveCommand() *cli.Command {
	return &cli.Command{
		Name:      "weave",
		Usage:     "Write the law and its code as a document, in HTML or LaTeX",
		ArgsUsage: "[FILE]",
		Description: "The document holds the file, those that it includes and the modules that it uses, with a table of\n" +
			"contents, names linked to their declarations, and each variable's tree of exceptions.",
		UsageText: `catala weave income_tax.catala_en -o income_tax.html
catala weave income_tax.catala_en -o income_tax.tex && pdflatex income_tax && pdflatex income_tax`,
		Flags: []cli.Flag{
			oneOf(&cli.StringFlag{
				Name: "format", Aliases: []string{"F", "output-format", "backend", "b"}, Value: "html", Usage: "the `FORMAT` of the document",
			}, "html", "latex"),
			outputFlag(),
			&cli.StringFlag{Name: "title", Usage: "the document's `TITLE`"},
			noWarningsFlag(),
			includeFlag(),
		},
		Action: weave,
	}
}

func weave(c *cli.Context) error {
	format := c.String("format")
	switch ext := strings.ToLower(filepath.Ext(c.String("output"))); {
	case ext == ".pdf":
		return wrongCall("`catala weave` writes HTML or LaTeX, not PDF").hint("write a .tex file, then run pdflatex on it twice")
	case ext == ".tex" && !c.IsSet("format"):
		format = "latex"
	}
	l, err := loadFile(c, true)
	if err != nil {
		return err
	}
	printDiagnostics(c.App.ErrWriter, l.warnings)
	name := l.module.Name
	if name == "" {
		name, _, _ = strings.Cut(path.Base(l.module.Path), ".catala_")
	}
	files, err := builtin.Find(format).Generate(&backends.Request{
		Target:  name,
		Program: &ir.Program{Language: l.module.Language, Law: middle.Law([]*scopelang.Module{l.module})},
		Options: backends.Options{"title": c.String("title")},
	})
	if err != nil {
		return err
	}
	return writeOutput(c, files[0].Content)
}
