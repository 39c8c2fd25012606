package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"time"
)

const population = 100_000

// franceTimings is what france_timings.py prints. Times are in seconds.
type franceTimings struct {
	Load      float64
	One, Many map[string]float64
	Cents     int64 // the sum that the reform pays
}

// openfisca times our family benefits against F, the time that openfisca-france takes for its own.
func (r *run) openfisca() error {
	if !r.example {
		fmt.Print("Only our family benefits are set beside openfisca-france.\n\n")
		return nil
	}
	if _, err := command(r.root, r.catala(), "build", "family_benefits", "--backend", "openfisca"); err != nil {
		return err
	}
	path := "_targets/family_benefits/openfisca" + string(os.PathListSeparator) + "examples/family_benefits"
	timed, err := command(r.root, "env", "PYTHONPATH="+path, ".tools/openfisca/bin/python", "bench/france_timings.py",
		strconv.Itoa(population), r.scratch)
	if err != nil {
		return err
	}
	var t franceTimings
	if err := json.Unmarshal(timed.output, &t); err != nil {
		return err
	}
	table("Beside openfisca-france", "Family benefits through", "1 family", "Ratio", "100,000 families", "Ratio")
	show := func(engine string, one, many float64) {
		row(engine, fmt.Sprintf("%.3f ms", one*1000), multiple(one, t.One["france"], "F"),
			fmt.Sprintf("%.3f s", many), multiple(many, t.Many["france"], "F"))
	}
	for _, way := range [][2]string{
		{"france", "openfisca-france, inputs already set"},
		{"france from data", "openfisca-france, making the simulation too"},
		{"reform", "The reform, inputs already set"},
		{"reform from data", "The reform, making the simulation too"},
		{"python", "Generated Python, from dataclasses"},
		{"python from data", "Generated Python, from dicts of text"},
	} {
		show(way[1], t.One[way[0]], t.Many[way[0]])
	}
	for _, engine := range []string{"go", "interpreter"} {
		one, _, err := r.batchOf(1, engine)
		if err != nil {
			return err
		}
		many, cents, err := r.batchOf(population, engine)
		if err != nil {
			return err
		}
		if cents != t.Cents {
			return fmt.Errorf("batch on %s pays %d cents, and the reform %d", engine, cents, t.Cents)
		}
		show("`catala batch --backend "+engine+"`, start-up and JSON included", one.Seconds(), many.Seconds())
	}
	fmt.Printf("\nBatch is wall time, on every core; the other rows are CPU time, on one.\n"+
		"openfisca-france first takes %.1f s to load, which no row counts.\n\n", t.Load)
	return nil
}

// batchOf times `catala batch` on the file of that many families, and adds up what it pays.
func (r *run) batchOf(families int, engine string) (wall time.Duration, cents int64, err error) {
	input := filepath.Join(r.scratch, strconv.Itoa(families)+".jsonl")
	s, err := median(5, func() (sample, error) {
		return command(r.dir, r.catala(), "batch", r.file, "-s", r.scope, "--input", input, "--backend", engine)
	})
	if err != nil {
		return 0, 0, err
	}
	for line := range bytes.Lines(s.output) {
		var result struct{ Total float64 }
		if err := json.Unmarshal(line, &result); err != nil {
			return 0, 0, err
		}
		cents += int64(math.Round(result.Total * 100))
	}
	return s.wall, cents, nil
}
