package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

const tenLines = "```catala" + `
declaration scope Tax:
  internal income content money
  output due content money
scope Tax:
  definition income equals $20,000
  definition due equals income * 20%
  exception definition due under condition income < $10,000
    consequence equals $0
` + "```\n"

var engines = []string{"go", "js", "python", "ocaml"}

// compiler times cold commands against G, the time that gofmt takes on Go's net/http.
func (r *run) compiler() error {
	goroot, err := command(r.root, "go", "env", "GOROOT")
	if err != nil {
		return err
	}
	http := filepath.Join(strings.TrimSpace(string(goroot.output)), "src", "net", "http")
	copied, err := r.copySources()
	if err != nil {
		return err
	}
	small := filepath.Join(r.scratch, "tax.catala_en")
	if err := os.WriteFile(small, []byte(tenLines), 0o644); err != nil {
		return err
	}
	type work struct {
		name string
		once measurement
	}
	works := []work{
		{"`gofmt -l` on net/http", func() (sample, error) { return command(r.root, "gofmt", "-l", http) }},
		{"`catala check`", func() (sample, error) { return command(copied, r.catala(), "check", r.file) }},
	}
	for _, engine := range engines {
		works = append(works, work{"`catala build`, " + engine, func() (sample, error) { return r.coldBuild(copied, engine) }})
	}
	works = append(works, work{"`catala run`, 10 lines", func() (sample, error) { return command(r.scratch, r.catala(), "run", small, "-s", "Tax") }})

	table("The compiler on "+filepath.Base(r.file), "Work", "Time", "Ratio", "Memory")
	var measurements []measurement
	for _, w := range works {
		measurements = append(measurements, w.once)
	}
	samples, err := medians(11, measurements...)
	if err != nil {
		return err
	}
	g := samples[0]
	for i, s := range samples {
		row(works[i].name, milliseconds(s.wall), fmt.Sprintf("%.2f G", float64(s.wall)/float64(g.wall)), mebibytes(s.peak))
	}
	fmt.Println()
	return nil
}

func (r *run) coldBuild(dir, engine string) (sample, error) {
	if err := errors.Join(os.RemoveAll(filepath.Join(dir, "_targets")), os.RemoveAll(filepath.Join(dir, "_build"))); err != nil {
		return sample{}, err
	}
	return command(dir, r.catala(), "build", "--backend", engine)
}

// projectOf writes a project whose one target is a file.
func projectOf(dir, file string) error {
	text := "[project]\ninclude_dirs = [\".\"]\n\n[[target]]\nname = \"law\"\nbackends = [\"go\"]\nfiles = [" + strconv.Quote(filepath.ToSlash(file)) + "]\n"
	return os.WriteFile(filepath.Join(dir, "catala.toml"), []byte(text), 0o644)
}

// copySources copies the subject's Catala files, so that builds leave its folder as it is.
func (r *run) copySources() (string, error) {
	copied := filepath.Join(r.scratch, "project")
	if _, err := os.Stat(copied); err == nil {
		return copied, nil
	}
	from := r.dir
	if r.example {
		from = filepath.Join(r.dir, filepath.Dir(r.file))
	}
	err := filepath.WalkDir(from, func(path string, entry fs.DirEntry, err error) error {
		isSource := strings.Contains(filepath.Base(path), ".catala_") || filepath.Base(filepath.Dir(path)) == "externals"
		if err != nil || entry.IsDir() || !isSource {
			return err
		}
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		return writeFile(filepath.Join(copied, strings.TrimPrefix(path, r.dir)), data)
	})
	if err != nil {
		return "", err
	}
	return copied, projectOf(copied, r.file)
}

func writeFile(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o644)
}
