package plugin

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os/exec"
	"slices"
	"strings"
	"time"

	"catala/backends"
	"catala/backends/plugin/internal/wire"
)

const (
	maxAnswer = 256 << 20 // bytes
	maxLog    = 2000      // bytes of standard error that are kept
	// pipeDelay is how long a process that the plugin started may hold its pipes open after it.
	pipeDelay = time.Second
)

// ErrTimeout is the error of a plugin that has not ended in time.
var ErrTimeout = errors.New("it gave no answer")

// Command is a plugin's executable.
type Command struct {
	Path    string
	Dir     string // where it runs
	Timeout time.Duration
}

// Run sends one request, whose program meets the given needs. An error is worded to follow
// "the plugin failed:". The caller checks the paths of the files.
func (c Command) Run(ctx context.Context, r *backends.Request, met backends.Needs) (*Answer, error) {
	message := request{Protocol: Version, Target: r.Target, Options: r.Options, Needs: toNeeds(met), Externals: []file{}}
	if message.Options == nil {
		message.Options = backends.Options{}
	}
	for _, module := range slices.Sorted(maps.Keys(r.Externals)) {
		message.Externals = append(message.Externals, toFile(module, r.Externals[module]))
	}
	message.Program = wire.Encode(r.Program)
	input, err := json.Marshal(message)
	if err != nil {
		return nil, fmt.Errorf("its request has no JSON form: %w", err)
	}
	output, log, err := c.exchange(ctx, input)
	var a *Answer
	if err == nil {
		a, err = parseAnswer(output, message.Needs)
	}
	switch {
	case err == nil:
		if log != "" && a.Needs == nil {
			a.Diagnostics = append(a.Diagnostics, Diagnostic{Severity: "warning", Message: log})
		}
		return a, nil
	case log != "":
		return nil, fmt.Errorf("%w\nits standard error ends with:\n%s", err, log)
	}
	return nil, err
}

func (c Command) exchange(ctx context.Context, input []byte) (output []byte, log string, err error) {
	ctx, cancel := context.WithTimeoutCause(ctx, c.Timeout, fmt.Errorf("%w in %v", ErrTimeout, c.Timeout))
	defer cancel()
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	stdout, stderr := &capped{full: stop}, &tail{}
	cmd := exec.CommandContext(ctx, c.Path)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = c.Dir, bytes.NewReader(input), stdout, stderr, pipeDelay
	err = cmd.Run()
	var exit *exec.ExitError
	switch {
	case context.Cause(ctx) != nil:
		err = context.Cause(ctx)
	case errors.Is(err, exec.ErrWaitDelay):
		err = nil
	case errors.As(err, &exit):
		err = fmt.Errorf("it stopped with %w", exit)
	case err != nil:
		err = fmt.Errorf("it could not be started: %w", err)
	}
	return stdout.data, strings.TrimSpace(strings.ToValidUTF8(string(stderr.data), "")), err
}

type capped struct {
	data []byte
	full context.CancelCauseFunc
}

func (w *capped) Write(p []byte) (int, error) {
	if len(w.data)+len(p) > maxAnswer {
		err := fmt.Errorf("its answer is longer than %d MB", maxAnswer>>20)
		w.full(err)
		return 0, err
	}
	w.data = append(w.data, p...)
	return len(p), nil
}

type tail struct{ data []byte }

func (w *tail) Write(p []byte) (int, error) {
	w.data = append(w.data, p...)
	w.data = w.data[max(0, len(w.data)-maxLog):]
	return len(p), nil
}

func parseAnswer(output []byte, met needs) (*Answer, error) {
	output = bytes.TrimSpace(bytes.TrimPrefix(output, []byte("\ufeff")))
	if len(output) == 0 {
		return nil, errors.New("it ended without an answer")
	}
	// The version comes first, since another version's answer may have any shape.
	var head struct{ Protocol json.RawMessage }
	if err := json.Unmarshal(output, &head); err != nil {
		return nil, fmt.Errorf("its answer is not one JSON object: it starts with %.40q", output)
	}
	if head.Protocol == nil {
		return nil, fmt.Errorf("its answer does not give its version, as in {\"protocol\": %d}", Version)
	}
	if string(head.Protocol) != fmt.Sprint(Version) {
		return nil, fmt.Errorf("it speaks version %.20s of the protocol, and this compiler version %d", head.Protocol, Version)
	}
	var a answer
	if err := json.Unmarshal(output, &a); err != nil {
		if wrong := (*json.UnmarshalTypeError)(nil); errors.As(err, &wrong) {
			return nil, fmt.Errorf("in its answer, `%s` cannot be a JSON %s", wrong.Field, wrong.Value)
		}
		return nil, fmt.Errorf("its answer is malformed: %w", err)
	}
	return a.check(met)
}

func (a *answer) check(met needs) (*Answer, error) {
	result := &Answer{}
	if a.Options != nil {
		result.Options = []backends.Option{}
	}
	for _, o := range a.Options {
		switch o.Kind {
		case backends.String, backends.Bool, backends.Integer, backends.Strings, backends.Table, backends.Tables:
			result.Options = append(result.Options, backends.Option(o))
		default:
			return nil, fmt.Errorf("its option %q has the unknown kind %q", o.Key, o.Kind)
		}
	}
	if a.Needs != nil && !a.Needs.equal(met) {
		result.Needs = new(a.Needs.contract())
		return result, nil
	}
	isError := func(d Diagnostic) bool { return !d.IsWarning() }
	if a.Files == nil && !slices.ContainsFunc(a.Diagnostics, isError) {
		return nil, errors.New("its answer holds neither `files` nor an error")
	}
	result.Diagnostics = a.Diagnostics
	for _, f := range a.Files {
		content, err := f.content()
		if err != nil {
			return nil, fmt.Errorf("for %q, %w", f.Path, err)
		}
		result.Files = append(result.Files, backends.File{Path: f.Path, Content: content})
	}
	return result, nil
}
