package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/urfave/cli/v2"

	"catala/diag"
	"catala/prove"
)

func printVerdicts(c *cli.Context, results []prove.Result, counts map[prove.Verdict]int) error {
	var summary []string
	totals := map[string]int{}
	for _, verdict := range []prove.Verdict{prove.Proved, prove.Reachable, prove.Latent, prove.Unknown} {
		word := strings.ToLower(string(verdict))
		summary, totals[word] = append(summary, fmt.Sprintf("%d %s", counts[verdict], word)), counts[verdict]
	}
	w := c.App.Writer
	if wantsJSON(c) {
		encoder := json.NewEncoder(w)
		encoder.SetEscapeHTML(false)
		encoder.SetIndent("", "  ")
		return encoder.Encode(map[string]any{"results": results, "summary": totals})
	}
	// What needs attention comes last, where a terminal leaves it in sight.
	for _, verdict := range []prove.Verdict{prove.Proved, prove.Unknown, prove.Latent, prove.Reachable} {
		for _, r := range results {
			if r.Verdict == verdict {
				printVerdict(w, r)
			}
		}
	}
	_, err := fmt.Fprintf(w, "\n%s\n", strings.Join(summary, ", "))
	return err
}

func printVerdict(w io.Writer, r prove.Result) {
	colour := map[prove.Verdict]string{prove.Proved: green, prove.Reachable: red, prove.Latent: yellow, prove.Unknown: cyan}[r.Verdict]
	title := paint(w, colour, fmt.Sprintf("%-9s", r.Verdict)) + " " + r.Scope + "." + r.Variable
	switch {
	case r.Assumed:
		fmt.Fprintf(w, "%s, under the assumptions\n", title)
		return
	case r.Verdict == prove.Proved:
		fmt.Fprintln(w, title)
		return
	case len(r.Faults) > 0:
		title += ": " + strings.Join(r.Faults, ", ")
	}
	fmt.Fprintf(w, "\n%s\n  at       %s\n", title, cited(r.Position))
	const most = 8
	for i, place := range r.Involved {
		if i == most && len(r.Involved) > most+1 {
			fmt.Fprintf(w, "           and %d more\n", len(r.Involved)-most)
			break
		}
		fmt.Fprintf(w, "  involves %s\n", cited(place))
	}
	if r.Values != nil {
		fmt.Fprintf(w, "  when     %s\n", r.Values)
	}
	if r.Witness != nil {
		fmt.Fprintf(w, "  replayed catala run %s -s %s --input %s\n", shellWord(r.Witness.File), shellWord(r.Witness.Scope), shellWord(string(r.Witness.Input)))
	} else {
		fmt.Fprintf(w, "  %s\n", r.Reason)
	}
}

// shellWord quotes a text, unless a shell would take it as it is.
func shellWord(text string) string {
	special := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_./-", r)
	}
	if !strings.ContainsFunc(text, special) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

// cited is a place with the article that it stands in.
func cited(place diag.Place) string {
	text := fmt.Sprintf("%s:%d", place.File, place.Line)
	if n := len(place.Headings); n > 0 {
		text += " (" + plain(place.Headings[n-1]) + ")"
	}
	return text
}
