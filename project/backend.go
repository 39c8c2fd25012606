package project

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"catala/backends"
	"catala/backends/builtin"
	"catala/backends/plugin"
	"catala/diag"
	"catala/project/internal/codes"
)

func (c *compilation) runBuiltin(j *job) {
	if request := c.request(j, j.needs()); request != nil {
		files, err := j.builtin.Generate(request)
		j.files = files
		c.report(j, plugin.Diagnostics(err))
	}
}

func (c *compilation) runPlugin(ctx context.Context, j *job) {
	_, _ = j.fs.ReadFile(j.plugin) // so that it counts among the job's inputs
	command := plugin.Command{Path: j.plugin, Dir: c.Root, Timeout: pluginTimeout()}
	needs := j.needs()
	for range 2 {
		request := c.request(j, needs)
		if request == nil {
			return
		}
		answer, err := command.Run(ctx, request, needs)
		if err != nil {
			j.fail(err)
			return
		}
		if answer.Options != nil {
			if j.target.Check(j.name, answer.Options, &j.diags); j.diags.HasErrors() {
				return
			}
		}
		if answer.Needs == nil {
			j.files = answer.Files
			c.report(j, answer.Diagnostics)
			return
		}
		needs = *answer.Needs
		if _, isEngine := builtin.Find(needs.Externals).(backends.Engine); !isEngine && needs.Externals != "" {
			j.fail(fmt.Errorf("it needs the external modules of `%s`, which is not an engine", needs.Externals))
			return
		}
	}
	j.fail(errors.New("it changed its needs once they were met"))
}

const timeoutVariable = "CATALA_PLUGIN_TIMEOUT"

func pluginTimeout() time.Duration {
	if seconds, err := strconv.ParseFloat(os.Getenv(timeoutVariable), 64); err == nil && seconds > 0 && seconds < 1e9 {
		return time.Duration(seconds * float64(time.Second))
	}
	return 30 * time.Second
}

func (j *job) fail(err error) {
	pos := j.target.BackendPos(j.name)
	if j.plugin == "" {
		j.diags.Add(codes.BackendFailed, pos, "%s: %v", j.name, err)
		return
	}
	d := j.diags.Add(codes.PluginFailed, pos, "the plugin `%s%s` failed: %v", plugin.Prefix, j.name, err)
	if errors.Is(err, plugin.ErrTimeout) {
		d.Hint("if it is only slow, set %s to a number of seconds", timeoutVariable)
	}
}

// report places what a backend has to say in the project's file or in the law.
func (c *compilation) report(j *job, said []plugin.Diagnostic) {
	for _, s := range said {
		code, pos := codes.BackendFailed, j.target.BackendPos(j.name)
		if s.Option != nil {
			code = codes.WrongValue
			if at := j.target.Table(j.name).At(s.Option...).Pos(); at.IsValid() {
				pos = at
			}
		}
		if s.IsWarning() {
			code = codes.BackendWarning
		}
		d := diag.New(code, pos, "%s: %s", j.name, s.Message)
		if s.Place != nil {
			if file := c.session.File(s.Place.File); file != nil {
				at := file.Offset(s.Place.Line, s.Place.Column)
				d.Labels = []diag.Label{{Pos: diag.Pos{File: file, Start: at, End: at}}}
				d = c.fromCurrentFolder(diag.List{d})[0]
			}
		}
		if s.Hint != "" {
			d.Hint("%s", s.Hint)
		}
		j.diags = append(j.diags, d)
	}
}

// copySources gives the files that the target was read from. Those outside the root go under "_".
func (c *compilation) copySources(j *job) {
	inputs := c.fs.Inputs()
	for _, name := range slices.Sorted(maps.Keys(inputs)) {
		if strings.HasSuffix(name, "/") || inputs[name] == "" {
			continue
		}
		content, err := j.fs.ReadFile(name)
		if err != nil {
			j.diags = append(j.diags, fileError("read", c.display(c.abs(name)), err)...)
		}
		inside := strings.ReplaceAll("/"+relative(c.Root, c.abs(name)), "/..", "/_")[1:]
		j.files = append(j.files, backends.File{Path: inside, Content: content})
	}
}
