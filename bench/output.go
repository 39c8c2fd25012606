package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"

	"catala/backends"
	"catala/backends/builtin"
	"catala/middle"
	"catala/project"
)

// output shows what the optimiser does to the size of generated code, and to the time that the
// host's compiler takes on it.
func (r *run) output() error {
	file := filepath.Join(r.dir, r.file)
	p, err := project.Open(file, project.Options{})
	if err != nil {
		return err
	}
	module, diags := p.NewSession(false).Load(filepath.ToSlash(file))
	if module == nil {
		return diags.Errors()
	}
	table("The output for "+filepath.Base(r.file), "Measure", "Optimised", "Not optimised")
	measures := []struct {
		name, engine string
		measure      func(backends.Engine, *backends.Request) (string, error)
	}{
		{"Browser bundle, gzipped", "js", bundleSize},
		{"Go source", "go", sourceSize}, {"`go build`", "go", r.buildTime},
		{"OCaml source", "ocaml", sourceSize}, {"`ocamlopt`", "ocaml", r.buildTime},
	}
	for _, m := range measures {
		cells := []string{m.name}
		for _, plain := range []bool{false, true} {
			request := &backends.Request{Target: "law", Program: middle.Compile(module.PublicScopes(), middle.Options{NoOptimise: plain})}
			if request.Externals, err = p.Externals(request.Program.Externals, m.engine); err != nil {
				return err
			}
			cell, err := m.measure(builtin.Find(m.engine).(backends.Engine), request)
			if err != nil {
				return err
			}
			cells = append(cells, cell)
		}
		row(cells...)
	}
	fmt.Println()
	return nil
}

func kilobytes(n int) string { return fmt.Sprintf("%.1f kB", float64(n)/1000) }

func bundleSize(engine backends.Engine, request *backends.Request) (string, error) {
	files, err := engine.Generate(request)
	if err != nil {
		return "", err
	}
	for _, f := range files {
		if strings.HasSuffix(f.Path, ".min.js") {
			var packed bytes.Buffer
			w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
			_, err := w.Write(f.Content)
			err = errors.Join(err, w.Close())
			return kilobytes(packed.Len()), err
		}
	}
	return "", errors.New("the package has no browser bundle")
}

func sourceSize(engine backends.Engine, request *backends.Request) (string, error) {
	files, err := engine.Generate(request)
	size := 0
	for _, f := range files {
		size += len(f.Content)
	}
	return kilobytes(size), err
}

// buildTime builds a package with its driver. A comment that is new each time keeps Go's cache
// from serving any of it.
func (r *run) buildTime(engine backends.Engine, request *backends.Request) (string, error) {
	driver, err := engine.Driver(request)
	if err != nil {
		return "", err
	}
	dir, err := os.MkdirTemp(r.scratch, "driver")
	if err != nil {
		return "", err
	}
	for _, f := range driver.Files {
		if path.Ext(f.Path) == ".go" {
			f.Content = fmt.Appendf(bytes.Clone(f.Content), "\n// %d\n", time.Now().UnixNano())
		}
		if err := writeFile(filepath.Join(dir, f.Path), f.Content); err != nil {
			return "", err
		}
	}
	var total time.Duration
	for _, words := range driver.Build {
		s, err := command(dir, append(append([]string{"env"}, driver.Env...), words...)...)
		if err != nil {
			return "", err
		}
		total += s.wall
	}
	return fmt.Sprintf("%.1f s", total.Seconds()), nil
}
