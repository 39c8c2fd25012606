package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/urfave/cli/v2"

	"catala/backends/builtin"
	"catala/project"
)

func buildCommand() *cli.Command {
	return &cli.Command{
		Name:      "build",
		Usage:     "Write the packages of the project's targets",
		ArgsUsage: "[TARGET...]",
		UsageText: "catala build\ncatala build benefits --backend python\ncatala build --watch",
		Flags: []cli.Flag{
			&cli.StringSliceFlag{
				Name: "backend", Aliases: []string{"b"},
				Usage: "build `BACKEND` in place of the targets' own; may be repeated: " +
					strings.Join(builtin.Names(), ", ") + ", a plugin, or all for the four languages",
			},
			switchFlag("watch", "build again whenever a source changes", "w"),
			switchFlag("force", "ignore the cache"),
			switchFlag("quiet", "print errors only", "q"),
			includeFlag(),
		},
		Action: runBuild,
	}
}

func runBuild(c *cli.Context) error {
	where := project.Options{Include: c.StringSlice("include")}
	options := project.BuildOptions{Targets: c.Args().Slice(), Force: c.Bool("force")}
	for _, list := range c.StringSlice("backend") {
		options.Backends = append(options.Backends, strings.Split(list, ",")...)
	}
	if !c.Bool("watch") {
		p, err := project.Open(".", where)
		if err != nil {
			return err
		}
		return buildOnce(c.Context, c, p, options)
	}

	ctx, stop := signal.NotifyContext(c.Context, os.Interrupt, syscall.SIGTERM)
	defer stop()
	var fatal error
	first := true
	project.Watch(ctx, ".", where, func(p *project.Project, err error) {
		if err == nil {
			err = buildOnce(ctx, c, p, options)
		}
		if first && project.IsWrongCall(err) {
			fatal = err
			stop()
		}
		if first, options.Force = false, false; ctx.Err() == nil {
			report(c.App.ErrWriter, err)
			fmt.Fprintf(c.App.ErrWriter, "%s watching for changes; Ctrl-C stops\n", time.Now().Format(time.TimeOnly))
		}
	})
	return fatal
}

func buildOnce(ctx context.Context, c *cli.Context, p *project.Project, options project.BuildOptions) error {
	result, err := p.Build(ctx, options)
	if !c.Bool("quiet") {
		printDiagnostics(c.App.ErrWriter, result.Notices)
		for _, target := range result.Targets {
			printTarget(c.App.Writer, target)
		}
	}
	return err
}

// printTarget gives one line, such as "benefits: built go, js; python up to date → _targets/benefits".
func printTarget(w io.Writer, target project.TargetReport) {
	var built, fresh, dirs, parts []string
	for _, p := range target.Packages {
		if p.Built {
			built = append(built, p.Backend)
		} else {
			fresh = append(fresh, p.Backend)
		}
		dir := p.Dir
		if len(target.Packages) > 1 && path.Base(dir) == p.Backend {
			dir = path.Dir(dir)
		}
		if !slices.Contains(dirs, dir) {
			dirs = append(dirs, dir)
		}
	}
	switch {
	case len(target.Packages) == 0:
		fmt.Fprintf(w, "%s: %s\n", target.Name, paint(w, yellow, "passed over"))
		return
	case built == nil:
		parts = []string{"up to date"}
	case fresh == nil:
		parts = []string{paint(w, green, "built"), strings.Join(built, ", ")}
	default:
		parts = []string{paint(w, green, "built"), strings.Join(built, ", ") + ";", strings.Join(fresh, ", "), "unchanged"}
	}
	parts = append(parts, "→", strings.Join(dirs, ", "))
	if target.Warnings > 0 {
		parts = append(parts, paint(w, yellow, "("+count(target.Warnings, "warning")+": see `catala check`)"))
	}
	fmt.Fprintf(w, "%s: %s\n", target.Name, strings.Join(parts, " "))
}
