// Command bench measures generated code and the compiler, as ratios to peers that it times in
// the same run. It prints Markdown tables. docs/performance.md gives the method.
//
// It runs from the repository's root, after `make tools catala`; `make bench` does all three.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// subject is what is measured: a scope of a project, and inputs for it.
type subject struct {
	dir, file, scope, input string
}

// run is one measurement of a subject.
type run struct {
	subject
	root    string // the repository
	scratch string
	// families is a file of generated families, which the peers and the default subject take.
	families string
	example  bool // the subject is examples/family_benefits
}

var sections = []struct {
	name    string
	measure func(*run) error
}{
	{"code", (*run).code},
	{"batch", (*run).batch},
	{"compiler", (*run).compiler},
	{"growth", (*run).growth},
	{"openfisca", (*run).openfisca},
	// This one compiles in process. It comes last, as a child's peak memory starts from ours.
	{"output", (*run).output},
}

func main() {
	var s subject
	flag.StringVar(&s.dir, "project", ".", "the project's folder")
	flag.StringVar(&s.file, "file", "", "the Catala file, from that folder (default: our family benefits)")
	flag.StringVar(&s.scope, "scope", "", "the scope to call")
	flag.StringVar(&s.input, "input", "", "its inputs, as JSON Lines")
	only := flag.String("only", "", "sections to run, with commas: code, batch, compiler, growth, openfisca, output")
	flag.Parse()
	if err := measure(s, *only); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func measure(s subject, only string) (err error) {
	r := &run{subject: s, example: s.file == ""}
	if r.root, err = os.Getwd(); err != nil {
		return err
	}
	if r.scratch, err = os.MkdirTemp("", "catala-bench"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(r.scratch)) }()
	if err := r.prepare(); err != nil {
		return err
	}
	ran := false
	for _, section := range sections {
		if only == "" || slices.Contains(strings.Split(only, ","), section.name) {
			if ran = true; (section.name == "code" || section.name == "batch") && r.input == "" {
				fmt.Printf("No -scope and -input were given, so the section %s is left out.\n\n", section.name)
			} else if err := section.measure(r); err != nil {
				return fmt.Errorf("%s: %w", section.name, err)
			}
		}
	}
	if !ran {
		return fmt.Errorf("there is no section named %q", only)
	}
	return nil
}

func (r *run) prepare() (err error) {
	const example = "examples/family_benefits"
	lines, err := command(r.root, "python3", example+"/generate.py", "1000")
	if err != nil {
		return err
	}
	r.families = filepath.Join(r.scratch, "families.jsonl")
	if err := os.WriteFile(r.families, lines.output, 0o644); err != nil {
		return err
	}
	if r.example {
		r.subject = subject{r.root, example + "/family_benefits.catala_en", "FamilyBenefits", r.families}
	}
	if r.dir, err = filepath.Abs(r.dir); err == nil && r.input != "" {
		r.input, err = filepath.Abs(r.input)
	}
	return err
}

func (r *run) catala() string { return filepath.Join(r.root, "bin", "catala") }

func table(title string, columns ...string) {
	fmt.Printf("### %s\n\n", title)
	row(columns...)
	fmt.Println(strings.Repeat("| --- ", len(columns)) + "|")
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

// multiple writes a time in terms of a peer's, as "P / 8.0" or "1.5 P".
func multiple(ours, theirs float64, peer string) string {
	if ours >= theirs {
		return fmt.Sprintf("%.1f %s", ours/theirs, peer)
	}
	return fmt.Sprintf("%s / %.1f", peer, theirs/ours)
}
