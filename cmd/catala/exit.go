package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"catala/diag"
	"catala/internal/engine"
	"catala/project"
)

// The exit statuses beside 0.
const (
	statusFailed = 123 // the program, its input or a test
	statusUsage  = 124 // a wrong call or a missing tool
	statusBug    = 125
	// statusInterrupted is what shells give a command that Ctrl-C ended.
	statusInterrupted = 130
)

// reported is the exit status of an error that the command has already shown.
type reported int

func (r reported) Error() string { return fmt.Sprintf("exit status %d", int(r)) }

const errReported = reported(statusFailed)

// usageError is a wrong call.
type usageError struct {
	message string
	hints   []string
}

func (e *usageError) Error() string { return e.message }

func wrongCall(format string, args ...any) *usageError {
	return &usageError{message: fmt.Sprintf(format, args...)}
}

func (e *usageError) hint(format string, args ...any) *usageError {
	e.hints = append(e.hints, fmt.Sprintf(format, args...))
	return e
}

// suggest hints at the candidates that are close to a mistyped word, if any is.
func (e *usageError) suggest(word string, candidates []string) *usageError {
	if near := diag.Nearest(word, candidates); len(near) > 0 {
		return e.hint("did you mean %s?", diag.Either(near))
	}
	return e
}

func onUsageError(_ *cli.Context, err error, _ bool) error { return wrongCall("%v", err) }

// report shows what a command returned, and gives the exit status.
func report(w io.Writer, err error) int {
	var (
		status reported
		usage  *usageError
		tool   *engine.ToolError
		code   *engine.CodeError
	)
	switch list := asDiagnostics(err); {
	case err == nil:
		return 0
	case errors.As(err, &status):
		return int(status)
	case errors.As(err, &usage):
		printError(w, usage.message, usage.hints...)
		return statusUsage
	case errors.As(err, &tool):
		printError(w, err.Error(), tool.Install)
		return statusUsage
	case errors.As(err, &code) && len(code.Externals) > 0:
		printError(w, err.Error(), "look for the cause in your implementation of "+diag.Either(code.Externals))
	case code != nil:
		printError(w, err.Error(), "unless it ran out of memory or was stopped, this is a bug of catala: please report it")
		return statusBug
	case list != nil:
		printDiagnostics(w, list)
	default:
		printError(w, err.Error())
	}
	if project.IsWrongCall(err) {
		return statusUsage
	}
	return statusFailed
}

// asDiagnostics gives nil for an error of another kind.
func asDiagnostics(err error) (list diag.List) {
	if one := (*diag.Diagnostic)(nil); !errors.As(err, &list) && errors.As(err, &one) {
		return diag.List{one}
	}
	return list
}

func reportBug(w io.Writer, cause any) int {
	printError(w, fmt.Sprintf("catala met a bug of its own: %v", cause),
		"your program is not at fault; please report this, with what CATALA_BACKTRACE=1 adds to it")
	if os.Getenv("CATALA_BACKTRACE") != "" {
		fmt.Fprintf(w, "%+v\n%s", cause, debug.Stack())
	}
	return statusBug
}
