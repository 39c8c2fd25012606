package tests

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"math/big"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"catala/diag"
	"catala/middle/ir"
)

// A block's expected text may come from the reference compiler, whose messages are worded and
// laid out otherwise. So a block is judged on what it means:
//
//	a result    the same RESULT boxes, white space and the scope's name aside
//	JSON        the same value, within the precision of the floats that the reference prints
//	a check     no error
//	an error    an error that cites one of the same lines of the file and, at run time, its kind

// outcome is what a test's command gave on one engine.
type outcome struct {
	printed string
	errors  diag.List
	// answers holds, for each scope that ran, its output or the kind of its failure.
	answers []string
}

var patterns = sync.OnceValue(func() (p struct{ place, entry, exact, ourKind *regexp.Regexp }) {
	p.place = regexp.MustCompile(`([^\s/:]+\.catala_\w\w(?:\.md)?):(\d+)`)
	p.entry = regexp.MustCompile(`^│ \S+ =`)
	p.exact = regexp.MustCompile(`^-?\d+(/\d+)?$`)
	p.ourKind = regexp.MustCompile(`error\[E5[01]\d\]: (\w+):`)
	return p
})

// judge says why an outcome is not what a block of a file expects, or gives "".
func judge(b *block, c command, file string, got outcome) string {
	switch fails := strings.Contains(b.expected, "#return code"); {
	case fails && len(got.errors) == 0:
		return "the block expects an error, and there is none"
	case fails:
		return judgeError(b.expected, file, got.errors)
	case len(got.errors) > 0:
		return "the block expects no error"
	case !c.runs:
		return ""
	case c.asJSON:
		_, rest := boxes(b.expected, "WARNING")
		have, _ := jsonValues(got.printed)
		if want, ok := jsonValues(rest); !ok || !sameJSON(have, want) {
			return "the JSON is not the expected one"
		}
	case !slices.Equal(resultEntries(got.printed), resultEntries(b.expected)):
		return "the result is not the expected one"
	}
	return ""
}

func judgeError(expected, file string, errors diag.List) string {
	// A name is cited from its last space on.
	name := path.Base(file)
	name = name[strings.LastIndexFunc(name, func(r rune) bool { return r == ' ' || r == ':' })+1:]
	errorBoxes, _ := boxes(expected, "ERROR")
	var lines []int
	for _, place := range patterns().place.FindAllStringSubmatch(errorBoxes, -1) {
		if line, err := strconv.Atoi(place[2]); err == nil && diag.Fold(place[1]) == diag.Fold(name) {
			lines = append(lines, line)
		}
	}
	cites, kind := len(lines) == 0, expectedKind(expected)
	names := kind == ""
	for _, d := range errors {
		names = names || strings.HasPrefix(d.Message, kind+":")
		for _, label := range d.Labels {
			place := label.Pos.Place()
			cites = cites || path.Base(place.File) == path.Base(file) && slices.Contains(lines, place.Line)
		}
	}
	switch {
	case !names:
		return "the block expects a failure of kind " + kind
	case !cites:
		return fmt.Sprintf("the block expects an error at line %d", lines[0])
	}
	return ""
}

// expectedKind is the kind of run-time failure that a text describes, or "".
func expectedKind(expected string) string {
	if match := patterns().ourKind.FindStringSubmatch(expected); match != nil {
		return match[1]
	}
	text := strings.Join(strings.Fields(strings.ReplaceAll(expected, "│", " ")), " ")
	if !strings.Contains(text, "During evaluation") && !strings.Contains(text, "Assertion failed") {
		return ""
	}
	for _, known := range [][2]string{
		{"Assertion failed", ir.AssertionFailed},
		{"no applicable rule", ir.NoValue},
		{"conflict between multiple", ir.Conflict},
		{"as denominator", ir.DivisionByZero},
		{"the list was empty", ir.ListEmpty},
		{"different lengths", ir.NotSameLength},
		{"uncomparable types", ir.UncomparableValues},
		{"ambiguous comparison between durations", ir.DateError},
		{"ambiguous date computation", ir.DateError},
		{"dividing durations", ir.DateError},
		{"is not a valid date", ir.DateError},
		{`"impossible" computation`, ir.Impossible},
	} {
		if strings.Contains(text, known[0]) {
			return known[1]
		}
	}
	return ""
}

// boxes splits a text into the boxes with a title, and the rest.
func boxes(text, title string) (inside, outside string) {
	var in, out strings.Builder
	open := false
	for line := range strings.Lines(text) {
		if open = open || strings.HasPrefix(line, "┌─["+title+"]─"); open {
			in.WriteString(line)
			open = !strings.HasPrefix(line, "└─")
		} else {
			out.WriteString(line)
		}
	}
	return in.String(), out.String()
}

// resultEntries has one entry for each `name = value` of the RESULT boxes, without white space.
func resultEntries(text string) []string {
	results, _ := boxes(text, "RESULT")
	var entries []string
	var entry strings.Builder
	end := func() {
		entries = append(entries, strings.ReplaceAll(entry.String(), ";]", "]"))
		entry.Reset()
	}
	for line := range strings.Lines(results) {
		if strings.HasPrefix(line, "┌─[RESULT]") {
			line = "┌─[RESULT]"
		} else if patterns().entry.MatchString(line) {
			end()
		}
		entry.WriteString(withoutLayout(line))
	}
	end()
	return entries
}

func withoutLayout(line string) string {
	return strings.Map(func(r rune) rune {
		if r == '│' || unicode.IsSpace(r) {
			return -1
		}
		return r
	}, line)
}

// jsonValues reads the values of a text, and keeps the digits of their numbers.
func jsonValues(text string) (values []any, ok bool) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	for decoder.More() {
		var value any
		if decoder.Decode(&value) != nil {
			return nil, false
		}
		values = append(values, value)
	}
	return values, true
}

func sameJSON(got, want any) bool {
	switch want := want.(type) {
	case map[string]any:
		got, ok := got.(map[string]any)
		return ok && maps.EqualFunc(got, want, sameJSON)
	case []any:
		got, ok := got.([]any)
		return ok && slices.EqualFunc(got, want, sameJSON)
	case json.Number:
		a, ok := approximate(got)
		b, err := want.Float64()
		return got == any(want) || ok && err == nil && math.Abs(a-b) <= 1e-12*max(math.Abs(a), math.Abs(b))
	}
	return got == want
}

// approximate reads a number, or one of our exact strings such as "1/3".
func approximate(value any) (float64, bool) {
	switch value := value.(type) {
	case json.Number:
		f, err := value.Float64()
		return f, err == nil
	case string:
		if patterns().exact.MatchString(value) {
			if exact, ok := new(big.Rat).SetString(value); ok {
				f, _ := exact.Float64()
				return f, !math.IsInf(f, 0)
			}
		}
	}
	return 0, false
}
