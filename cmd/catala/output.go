package main

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"catala/internal/atomicfile"
)

func outputFlag() cli.Flag {
	return &cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "write to `FILE`, whose extension can stand for the format"}
}

// writeOutput writes to the file of --output, or else to the standard output.
func writeOutput(c *cli.Context, content []byte) error {
	path := c.String("output")
	if path == "" || path == "-" {
		_, err := c.App.Writer.Write(content)
		return err
	}
	if _, err := os.Stat(path); err == nil && isSource(path) || sameFile(path, c.String("input")) {
		return wrongCall("the output would replace `%s`", path).hint("name another file")
	}
	if err := atomicfile.Write(path, content); err != nil {
		return wrongCall("%v", err)
	}
	return nil
}

// isSource tells tax.catala_en, tax.catala_en.md and a project's file from tax.catala_en.html.
func isSource(path string) bool {
	ext := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".md"))
	return ext == ".toml" || strings.HasPrefix(ext, ".catala_")
}
