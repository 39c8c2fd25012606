package main

import (
	"fmt"
	"io"
	"os"
	"runtime"

	"catala/diag"
)

// The colours of a terminal.
const (
	red    = "1;31"
	green  = "1;32"
	yellow = "1;33"
	cyan   = "1;36"
)

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// hasColour reports whether w is a terminal on which the user wants colour.
func hasColour(w io.Writer) bool {
	// The old console of Windows prints escape sequences as they are.
	if runtime.GOOS == "windows" && os.Getenv("WT_SESSION") == "" && os.Getenv("TERM") == "" {
		return false
	}
	return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && isTerminal(w)
}

// paint colours a text that is bound for w.
func paint(w io.Writer, colour, text string) string {
	if !hasColour(w) {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

// printError shows an error that has no place in a file.
func printError(w io.Writer, message string, hints ...string) {
	fmt.Fprintf(w, "%s: %s\n", paint(w, red, "error"), message)
	for _, hint := range hints {
		fmt.Fprintf(w, "  %s: %s\n", paint(w, cyan, "hint"), hint)
	}
}

func printDiagnostics(w io.Writer, list diag.List) {
	for _, d := range list {
		printError(w, d.Error(), d.Hints...)
	}
}
