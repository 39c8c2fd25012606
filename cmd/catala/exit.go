package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/urfave/cli/v2"

	"catala/diag"
)

// The exit statuses beside 0.
const (
	statusFailed = 123 // the program, its input or a test
	statusUsage  = 124 // a wrong call or a missing tool
	statusBug    = 125
)

// errReported is a failure that the command has already shown.
var errReported = errors.New("failed")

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
		usage *usageError
		list  diag.List
		one   *diag.Diagnostic
	)
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errReported):
	case errors.As(err, &usage):
		printError(w, usage.message, usage.hints...)
		return statusUsage
	case errors.As(err, &list):
		printDiagnostics(w, list)
	case errors.As(err, &one):
		printDiagnostics(w, diag.List{one})
	default:
		printError(w, err.Error())
	}
	return statusFailed
}

func reportBug(w io.Writer, cause any) int {
	printError(w, fmt.Sprintf("catala met a bug of its own: %v", cause),
		"your program is not at fault; please report this, with what CATALA_BACKTRACE=1 adds to it")
	if os.Getenv("CATALA_BACKTRACE") != "" {
		fmt.Fprintf(w, "%+v\n%s", cause, debug.Stack())
	}
	return statusBug
}
