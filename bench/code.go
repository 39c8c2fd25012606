package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"catala/bench/internal/handwritten"
)

// peer gives P, the nanoseconds that the reference compiler's JavaScript takes for a family.
func (r *run) peer() (float64, error) {
	peer, err := command(r.root, "node", "bench/peer.mjs", "tools/node_modules", r.families)
	if err != nil {
		return 0, err
	}
	return strconv.ParseFloat(strings.TrimSpace(string(peer.output)), 64)
}

// code times a call on each engine against P.
func (r *run) code() error {
	p, err := r.peer()
	if err != nil {
		return err
	}
	table("A call of "+r.scope, "Engine", "Time", "Ratio")
	show := func(engine string, ns float64) {
		row(engine, fmt.Sprintf("%.3f µs", ns/1000), multiple(ns, p, "P"))
	}
	show("Catala 1.2.1's JavaScript, on family benefits", p)
	for _, engine := range []string{"go", "js", "ocaml", "python", "interpreter"} {
		timed, err := command(r.dir, r.catala(), "bench", r.file, "-s", r.scope, "--input", r.input, "--backend", engine, "-F", "json")
		if err != nil {
			return err
		}
		var result struct {
			NS float64 `json:"ns_per_call"`
		}
		if err := json.Unmarshal(timed.output, &result); err != nil {
			return err
		}
		show(engine, result.NS)
	}
	if r.example {
		ns, err := timeHandwritten(r.families)
		if err != nil {
			return err
		}
		show("Go written by hand, in int64", ns)
	}
	fmt.Println()
	return nil
}

// timeHandwritten times as `catala bench` does: the median of a second's passes.
func timeHandwritten(file string) (float64, error) {
	lines, err := os.ReadFile(file)
	if err != nil {
		return 0, err
	}
	families, err := handwritten.Read(lines)
	if err != nil {
		return 0, err
	}
	var passes []time.Duration
	var paid int64
	for begin := time.Now(); time.Since(begin) < time.Second; {
		start := time.Now()
		for i := range families {
			benefit, _ := handwritten.Compute(&families[i])
			paid += benefit.Total
		}
		passes = append(passes, time.Since(start))
	}
	if paid == 0 {
		return 0, errors.New("the hand-written version paid nothing")
	}
	slices.Sort(passes)
	return float64(passes[len(passes)/2]) / float64(len(families)), nil
}
