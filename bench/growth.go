package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// shapes are the ways in which a program grows. Each writes one of n parts, of ten lines or so;
// parts is the number that makes about 26,500 lines.
var shapes = []struct {
	name  string
	parts int
	head  func(n int) string
	part  func(i int) string
}{
	{"scopes", 2400, func(int) string { return "" }, func(i int) string {
		return fmt.Sprintf(`declaration scope Tax%[1]d:
  input income content money
  input children content integer
  internal rate content decimal
  output due content money
scope Tax%[1]d:
  definition rate equals 20%%
  exception definition rate under condition children > %[1]d consequence equals 15%%
  definition due equals income * rate - $%[1]d`, i)
	}},
	{"definitions of one variable", 4400, func(int) string {
		return "declaration scope Table:\n  input n content integer\n  input base content money\n  output due content money"
	}, func(i int) string {
		return fmt.Sprintf("scope Table:\n  definition due under condition n >= %d and n < %d\n  consequence equals base * 3%% + $%[1]d", 10*i, 10*i+10)
	}},
	{"depth of calls", 2400, func(n int) string {
		return fmt.Sprintf("declaration scope Top:\n  input n content money\n  output due content money\nscope Top:\n  definition due equals (output of Step%d with { -- n: n }).due", n-1)
	}, func(i int) string {
		before := "n"
		if i > 0 {
			before = fmt.Sprintf("(output of Step%d with { -- n: n }).due", i-1)
		}
		return fmt.Sprintf(`declaration scope Step%[1]d:
  input n content money
  internal before content money
  output due content money
scope Step%[1]d:
  definition before equals %[2]s
  definition due equals before + $1
  exception definition due under condition before > $%[1]d consequence equals before * 99%%`, i, before)
	}},
}

// growth compares a generated program with one ten times its size.
func (r *run) growth() error {
	table("Ten times the program", "It grows in", "Command", "Time", "Times", "Memory", "Times")
	for _, shape := range shapes {
		var dirs [2]string
		for i, n := range []int{shape.parts, 10 * shape.parts} {
			var text strings.Builder
			fmt.Fprintf(&text, "```catala-metadata\n%s\n```\n", shape.head(n))
			for part := range n {
				fmt.Fprintf(&text, "# Article %d\n```catala\n%s\n```\n", part, shape.part(part))
			}
			var err error
			if dirs[i], err = os.MkdirTemp(r.scratch, "growth"); err != nil {
				return err
			}
			if err := writeFile(filepath.Join(dirs[i], "law.catala_en"), []byte(text.String())); err != nil {
				return err
			}
			if err := projectOf(dirs[i], "law.catala_en"); err != nil {
				return err
			}
		}
		for _, work := range append([]string{"check"}, engines...) {
			if err := r.compare(shape.name, work, dirs); err != nil {
				return err
			}
		}
	}
	fmt.Println()
	return nil
}

func (r *run) compare(shape, work string, dirs [2]string) error {
	once := func(dir string) measurement {
		return func() (sample, error) {
			if work == "check" {
				return command(dir, r.catala(), "check", "law.catala_en")
			}
			return r.coldBuild(dir, work)
		}
	}
	s, err := medians(5, once(dirs[0]), once(dirs[1]))
	if err != nil {
		return err
	}
	if work != "check" {
		work = "build, " + work
	}
	row(shape, work, milliseconds(s[0].wall), fmt.Sprintf("%.1f", float64(s[1].wall)/float64(s[0].wall)),
		mebibytes(s[0].peak), fmt.Sprintf("%.1f", float64(s[1].peak)/float64(max(s[0].peak, 1))))
	return nil
}
