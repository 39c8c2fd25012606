package main

import (
	"cmp"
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
	names := []string{"Catala 1.2.1's JavaScript, on family benefits"}
	timers := []func() (float64, error){r.peer}
	for _, engine := range []string{"go", "js", "ocaml", "python", "interpreter"} {
		names, timers = append(names, engine), append(timers, func() (float64, error) { return r.timeCall(engine) })
	}
	if r.example {
		names = append(names, "Go written by hand, in int64")
		timers = append(timers, func() (float64, error) { return timeHandwritten(r.families) })
	}
	times, err := inTurns(3, timers, cmp.Compare)
	if err != nil {
		return err
	}
	table("A call of "+r.scope, "Engine", "Time", "Ratio")
	for i, ns := range times {
		row(names[i], fmt.Sprintf("%.3f µs", ns/1000), multiple(ns, times[0], "P"))
	}
	fmt.Println()
	return nil
}

// timeCall gives the nanoseconds of a call.
func (r *run) timeCall(engine string) (float64, error) {
	timed, err := command(r.dir, r.catala(), "bench", r.file, "-s", r.scope, "--input", r.input, "--backend", engine, "-F", "json")
	if err != nil {
		return 0, err
	}
	var result struct {
		NS float64 `json:"ns_per_call"`
	}
	err = json.Unmarshal(timed.output, &result)
	return result.NS, err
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
