package latex_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"catala/backends"
	"catala/backends/latex"
	"catala/internal/testenv"
	"catala/internal/testprog"
	"catala/middle"
)

// typeset gives the text of the PDF of a law, with single spaces. Any complaint of TeX is a failure.
func typeset(t *testing.T, files map[string]string, main string) string {
	t.Helper()
	pdflatex, pdftotext, dir := testenv.Tool(t, "pdflatex"), testenv.Tool(t, "pdftotext"), t.TempDir()
	t.Parallel()
	written, err := latex.New().Generate(&backends.Request{Target: "law", Program: testprog.CompileFiles(t, files, main, middle.Options{Law: true})})
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range append(written, backends.File{Path: "secret.tex", Content: []byte("LEAKED")}) {
		if err := os.WriteFile(filepath.Join(dir, file.Path), file.Content, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	run := func(program string, args ...string) string {
		command := exec.Command(program, args...)
		command.Dir = dir
		output, err := command.Output()
		if err != nil {
			t.Fatalf("%s: %v\n%s", command, err, output[max(len(output)-1500, 0):])
		}
		return string(output)
	}
	for range 2 {
		run(pdflatex, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "index")
	}
	log, err := os.ReadFile(filepath.Join(dir, "index.log"))
	if complaints := regexp.MustCompile(`(?i).*(warning[ :]|overfull|missing char|\(\./secret).*`).FindAll(log, 5); err != nil || complaints != nil {
		t.Errorf("TeX says %q (%v)", complaints, err)
	}
	return strings.Join(strings.Fields(run(pdftotext, "-raw", "index.pdf", "-")), " ")
}

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func holds(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("the PDF lacks %q in %.3000s", part, text)
		}
	}
}

func TestExamples(t *testing.T) {
	for name, want := range map[string][]string{
		"family_benefits": {"French family benefits", "Article L755-12", "exception not_entitled definition base"},
		"section_121":     {"26 U.S.C. § 121", "$250,000"},
	} {
		t.Run(name, func(t *testing.T) {
			dir, files := filepath.Join(testenv.Root(), "examples", name), map[string]string{}
			included, _ := filepath.Glob(filepath.Join(dir, "law", "*.catala_en"))
			for _, path := range included {
				files["law/"+filepath.Base(path)] = read(t, path)
			}
			main := name + ".catala_en"
			files[main] = read(t, filepath.Join(dir, main))
			holds(t, typeset(t, files, main), append(want, "Contents", "Trees of exceptions", "base case")...)
		})
	}
}

func TestMarkupStaysText(t *testing.T) {
	const name = "a}b%.catala_en"
	text := typeset(t, map[string]string{name: read(t, "../internal/document/testdata/markup.catala_en")}, name)
	holds(t, text, `\input{secret} 100% & $5 #1`, `\immediate\write18{touch ran}`, `^^5cinput secret } { ~ _ # &`, `\end{verbatim}`,
		"[an item] in brackets", "four levels", "Zażółć gęślą jaźń", "cœur", "≤", "U+6CD5", "Trees of exceptions")
	if strings.Contains(text, "LEAKED") {
		t.Error("the law's text has read a file")
	}
}

const scope = "```catala\ndeclaration scope S:\n  output x content integer\nscope S:\n  label l0 definition x equals 0\n"

// The scripts that pdfTeX knows in part are there whole, and the rest of Unicode is sampled.
func TestAnyCharacter(t *testing.T) {
	var characters []rune
	for r := rune(' '); r < 0x20000; r++ {
		if r < 0x250 || 0x2000 <= r && r < 0x2130 || r%499 == 0 {
			characters = append(characters, r, ' ')
		}
	}
	var law strings.Builder
	for ; len(characters) > 0; characters = characters[min(len(characters), 200):] {
		fmt.Fprintf(&law, "# a %s\n\na %[1]s\n\n```catala\n# %[1]s\n```\n", string(characters[:min(len(characters), 200)]))
	}
	holds(t, typeset(t, map[string]string{"a.catala_en": law.String() + scope + "```\n"}, "a.catala_en"), "Trees of exceptions")
}

// TeX bounds the length of a line, the nesting of lists and the size of a box.
func TestLargeParts(t *testing.T) {
	var law strings.Builder
	law.WriteString(strings.Repeat("word ", 45_000) + "\n\n" + strings.Repeat("x", 5000) + "\n\n" + strings.Repeat("> ", 60) + "quoted\n\n")
	law.WriteString("| a | b |\n|-|-|\n" + strings.Repeat("| 1 | 2 |\n", 300) + "| " + strings.Repeat("long cell ", 1500) + "| last |\n\n" + scope)
	for i := 1; i <= 40; i++ {
		fmt.Fprintf(&law, "  label l%d exception l%d definition x under condition %s1 > %[1]d consequence equals %[1]d\n", i, i-1, strings.Repeat("1 + ", 60))
	}
	holds(t, typeset(t, map[string]string{"a.catala_en": law.String() + "```\n"}, "a.catala_en"), "quoted", "last", "l40")
}
