package main

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"
	"unicode"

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
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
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
	_ = diag.Render(w, list, diag.Style{Color: hasColour(w)}) // there is nowhere left to report that
}

// plain fits a user's text on part of a line, without the characters that command a terminal.
func plain(text string) string {
	const most = 120
	runes := []rune(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || unicode.IsControl(r) }), " "))
	if len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return string(runes)
}

// count words a number of things: "1 file", "2 files".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
