package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/urfave/cli/v2"

	"catala/backends"
	"catala/diag"
	"catala/internal/preview"
	"catala/project"
)

const defaultPort = 8421

func serveCommand() *cli.Command {
	return &cli.Command{
		Name:      "serve",
		Usage:     "Show a simulator in the browser, and rebuild it on each change",
		ArgsUsage: "[TARGET|FILE]",
		UsageText: "catala serve\ncatala serve benefits --port 9000\ncatala serve tax.catala_en -s IncomeTax",
		Flags: []cli.Flag{
			&cli.StringSliceFlag{Name: "scope", Aliases: []string{"s"}, Usage: "offer `SCOPE` in place of the target's own; may be repeated"},
			&cli.IntFlag{Name: "port", Aliases: []string{"p"}, Value: defaultPort, Usage: "the `PORT` of 127.0.0.1, or 0 for any free one"},
			includeFlag(),
		},
		Action: runServe,
	}
}

func runServe(c *cli.Context) error {
	if c.NArg() > 1 {
		return wrongCall("`catala serve` takes one target or one file, and `%s` is a second", c.Args().Get(1))
	}
	start := "."
	if name := c.Args().First(); strings.Contains(name, ".catala_") {
		if _, err := os.Stat(name); err != nil {
			return unreadable(name, err)
		}
		start = name
	}
	listener, err := listen(c)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(c.Context, os.Interrupt, syscall.SIGTERM)
	defer stop()
	pages := preview.New()
	server := &http.Server{Handler: pages, ReadHeaderTimeout: 10 * time.Second}
	served := make(chan error, 1)
	go func() {
		served <- server.Serve(listener)
		stop()
	}()

	var fatal error
	first := true
	project.Watch(ctx, start, project.Options{Include: c.StringSlice("include")}, func(p *project.Project, err error) {
		var files []backends.File
		if err == nil {
			files, err = simulator(ctx, c, p, start)
		}
		if usage := (*usageError)(nil); first && (errors.As(err, &usage) || project.IsWrongCall(err)) {
			fatal = err
			stop()
			return
		}
		outcome := "built"
		if err == nil {
			pages.Show(files)
		} else {
			var text strings.Builder
			report(&text, err)
			pages.ShowErrors(text.String())
			report(c.App.ErrWriter, err)
			outcome = "not built"
		}
		if first {
			fmt.Fprintf(c.App.Writer, "http://%s/\n", listener.Addr())
		}
		first = false
		fmt.Fprintf(c.App.ErrWriter, "%s %s; watching for changes; Ctrl-C stops\n", time.Now().Format(time.TimeOnly), outcome)
	})
	_ = server.Close() // the command ends either way
	if err := <-served; !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return fatal
}

// listen takes another port if the usual one is busy, unless the user chose it.
func listen(c *cli.Context) (net.Listener, error) {
	port := c.Int("port")
	if port < 0 || port > 65535 {
		return nil, wrongCall("`--port` takes a number from 0 to 65535, not %d", port)
	}
	listener, err := preview.Listen(port)
	if err != nil && !c.IsSet("port") {
		listener, err = preview.Listen(0)
	}
	if cause := (*os.SyscallError)(nil); errors.As(err, &cause) {
		return nil, wrongCall("cannot use the port %d: %v", port, cause.Err).hint("`--port 0` takes any free one")
	}
	return listener, err
}

func simulator(ctx context.Context, c *cli.Context, p *project.Project, start string) ([]backends.File, error) {
	target, err := servedTarget(p, c.Args().First(), start != ".")
	if err != nil {
		return nil, err
	}
	options := backends.Options{}
	for _, scope := range c.StringSlice("scope") {
		scopes, _ := options["scopes"].([]any)
		options["scopes"] = append(scopes, scope)
	}
	return p.Generate(ctx, target, "web", options)
}

// servedTarget is what the user named, or else the first target that has a simulator.
func servedTarget(p *project.Project, name string, isFile bool) (*project.Target, error) {
	var names []string
	for _, target := range p.Targets {
		if target.Name == name || name == "" && (len(p.Targets) == 1 || slices.Contains(target.Backends, "web")) {
			return target, nil
		}
		names = append(names, target.Name)
	}
	switch {
	case isFile:
		return p.FileTarget(name), nil
	case len(names) == 0:
		return nil, wrongCall("name a Catala file").hint("a target can be named only in a project whose catala.toml has some")
	case name == "":
		return nil, wrongCall("name a target: it could be %s", diag.Either(names))
	}
	return nil, wrongCall("the project has no target `%s`", name).suggest(name, names)
}
