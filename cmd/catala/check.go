package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/urfave/cli/v2"

	"catala/diag"
	"catala/internal/outline"
	"catala/project"
)

func checkCommand() *cli.Command {
	return &cli.Command{
		Name:        "check",
		Aliases:     []string{"typecheck"},
		Usage:       "Report errors and warnings",
		ArgsUsage:   "[FILE|FOLDER...]",
		Description: "With no argument it checks the whole project. In a folder, a file that another includes is\nchecked as a part of that one.",
		UsageText:   "catala check\ncatala check src/income_tax.catala_en --format json",
		Flags:       []cli.Flag{formatFlag(), noWarningsFlag(), includeFlag()},
		Action:      check,
	}
}

func check(c *cli.Context) error {
	files, diags, err := checkFiles(c)
	if err != nil {
		// An editor must get the errors of catala.toml as JSON too.
		if diags = asDiagnostics(err); diags == nil || project.IsWrongCall(err) {
			return err
		}
	}
	diags = shown(c, diags)
	if wantsJSON(c) {
		if err := diag.WriteJSON(c.App.Writer, diags); err != nil {
			return err
		}
	} else {
		printDiagnostics(c.App.ErrWriter, diags)
		switch errors := len(diags.Errors()); {
		case errors > 1:
			fmt.Fprintf(c.App.ErrWriter, "%d errors\n", errors)
		case errors == 0 && len(diags) > 0:
			fmt.Fprintf(c.App.Writer, "No errors in %s, %s\n", count(files, "file"), count(len(diags), "warning"))
		case errors == 0:
			fmt.Fprintf(c.App.Writer, "No errors in %s\n", count(files, "file"))
		}
	}
	if diags.HasErrors() {
		return errReported
	}
	return nil
}

func checkFiles(c *cli.Context) (files int, diags diag.List, err error) {
	p, err := openProject(c)
	if err != nil {
		return 0, nil, err
	}
	var roots, folders []string
	for _, path := range c.Args().Slice() {
		switch info, err := os.Stat(path); {
		case err != nil:
			return 0, nil, unreadable(path, err)
		case info.IsDir():
			folders = append(folders, path)
		default:
			roots = append(roots, filepath.ToSlash(path))
		}
	}
	files = len(roots)
	if len(roots) == 0 || len(folders) > 0 {
		sources, err := p.Sources(folders...)
		if err != nil {
			return 0, nil, err
		}
		if files += len(sources); files == 0 {
			return 0, nil, wrongCall("there is no Catala file to check").hint("their names end in .catala_en, .catala_fr or .catala_pl")
		}
		var o outline.Outline
		chosen := o.Add(sources...)
		if err := o.AddProject(p); err != nil {
			return 0, nil, err
		}
		for _, root := range outline.Roots(chosen) {
			roots = append(roots, root.Path)
		}
	}

	session := p.NewSession(false)
	seen := map[string]bool{} // a module's errors come back with each file that uses it
	for _, root := range roots {
		_, found := session.Load(root)
		diags = append(diags, slices.DeleteFunc(found, func(d *diag.Diagnostic) bool { return repeats(seen, d) })...)
	}
	return files, diags, nil
}

// repeats reports whether the same diagnostic came before, and notes it.
func repeats(seen map[string]bool, d *diag.Diagnostic) bool {
	key := fmt.Sprint(d.Message, d.Labels, d.Hints)
	before := seen[key]
	seen[key] = true
	return before
}
