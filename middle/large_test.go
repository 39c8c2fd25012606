package middle_test

import (
	"fmt"
	"strings"
	"testing"

	"catala/middle"
)

// repeat writes a text for each i from 1 to n, with values for <i> and <i-1>.
func repeat(n int, format string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		text.WriteString(strings.NewReplacer("<i>", fmt.Sprint(i), "<i-1>", fmt.Sprint(i-1)).Replace(format))
	}
	return text.String()
}

// Long and deep programs stay within the bounds on nesting, which Verify checks, and keep
// their answers.
func TestLargePrograms(t *testing.T) {
	const head = "```catala\ndeclaration scope S:\n input n content integer\n output x content integer\nscope S:\n"
	const nested = "combine all i among [n; 0] in x initially x with "
	for name, c := range map[string]struct {
		code string
		runs []string
	}{
		"else if": {
			"definition x equals " + repeat(1500, "if n = <i> then <i-1> else ") + "-1",
			[]string{`{"n":1500} => {"x":1499}`, `{"n":201} => {"x":200}`, `{"n":0} => {"x":-1}`},
		},
		"else let": {
			"definition x equals " + repeat(600, "let m equals n * <i> in if m + m = 1200 then m + <i> else ") + "-1",
			[]string{`{"n":1} => {"x":1200}`, `{"n":7} => {"x":-1}`},
		},
		"then if": {
			"definition x equals " + repeat(300, "if n * n > <i> then ") + "1000" + repeat(300, " else <i>"),
			[]string{`{"n":100} => {"x":1000}`, `{"n":2} => {"x":297}`},
		},
		"sum": {
			"definition x equals 0" + repeat(3000, " + integer of (<i> / n)"),
			[]string{`{"n":1} => {"x":4501500}`, `{"n":0} => DivisionByZero 6`},
		},
		"or": {
			"definition x equals if false" + repeat(3000, " or n * n = <i>") + " then 1 else 0",
			[]string{`{"n":54} => {"x":1}`, `{"n":55} => {"x":0}`},
		},
		"nested and": {
			"definition x equals if " + repeat(200, "n * n != <i> and (") + "true" + repeat(200, ")") + " then 1 else 0",
			[]string{`{"n":14} => {"x":0}`, `{"n":15} => {"x":1}`},
		},
		"nested loops": {
			"definition x equals let x equals 0 in " + strings.Repeat(nested, 14) + "x + 1",
			[]string{`{"n":1} => {"x":16384}`},
		},
		"table": {
			"label t definition x under condition n = 0 consequence equals 0\n" +
				repeat(1500, "label t definition x under condition n = <i> consequence equals <i> * 2\n") + "exception t definition x under condition n * n = 9 consequence equals -1",
			[]string{`{"n":1500} => {"x":3000}`, `{"n":3} => {"x":-1}`},
		},
		"overlapping table": {
			repeat(500, "definition x under condition n * <i> = 500 or n = <i> consequence equals <i>\n"),
			[]string{`{"n":7} => {"x":7}`, `{"n":2} => Conflict 7 255`},
		},
		"one outcome": {
			repeat(1500, "definition x under condition n * n = <i> consequence equals 1\n") + "definition x under condition n > 1 consequence equals 2",
			[]string{`{"n":-30} => {"x":1}`, `{"n":40} => {"x":2}`, `{"n":38} => Conflict 1449 1506`},
		},
		"stacked exceptions": {
			"label l0 definition x equals 0\n" + repeat(1000, "label l<i> exception l<i-1> definition x under condition n * 2 > <i> consequence equals <i>\n"),
			[]string{`{"n":0} => {"x":0}`, `{"n":300} => {"x":599}`},
		},
		"deep calls": {
			"definition x equals f500 of n\ndeclaration f0 content integer depends on a content integer equals a\n" +
				repeat(500, "declaration f<i> content integer depends on a content integer equals (f<i-1> of a) + <i>\n"),
			[]string{`{"n":1} => {"x":125251}`},
		},
		"doubling calls": {
			"definition x equals if n = 0 then f40 of n else 1\ndeclaration f0 content integer depends on a content integer equals a\n" +
				repeat(40, "declaration f<i> content integer depends on a content integer equals f<i-1> of (1 + f<i-1> of a)\n"),
			[]string{`{"n":1} => {"x":1}`},
		},
		"squaring constants": {
			"definition x equals if n != 0 then 1 else let a equals 3 in " + repeat(60, "let a equals a * a in ") + "a",
			[]string{`{"n":1} => {"x":1}`},
		},
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, firstScope(t, head+c.code+"\n```\n"), []middle.Options{{}, {NoOptimise: true}}, c.runs...)
		})
	}
}
