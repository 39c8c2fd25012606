package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// sample is one run of a command.
type sample struct {
	output []byte
	wall   time.Duration
	cpu    time.Duration // with that of its children
	peak   int64         // bytes of memory
}

func command(dir string, words ...string) (sample, error) {
	var stdout, stderr bytes.Buffer
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &stdout, &stderr
	start := time.Now()
	if err := cmd.Run(); err != nil {
		return sample{}, fmt.Errorf("%s: %w\n%s", strings.Join(words, " "), err, &stderr)
	}
	state := cmd.ProcessState
	return sample{stdout.Bytes(), time.Since(start), state.UserTime() + state.SystemTime(), peakMemory(state)}, nil
}

type measurement = func() (sample, error)

// median is the middle one, by time, of several runs.
func median(runs int, once measurement) (sample, error) {
	middles, err := medians(runs, once)
	if err != nil {
		return sample{}, err
	}
	return middles[0], nil
}

func medians(runs int, measurements ...measurement) ([]sample, error) {
	return inTurns(runs, measurements, func(a, b sample) int { return cmp.Compare(a.wall, b.wall) })
}

// inTurns gives a median for each measurement. They take turns, so that a change in the
// machine's speed reaches them all.
func inTurns[T any](runs int, measurements []func() (T, error), compare func(a, b T) int) ([]T, error) {
	samples := make([][]T, len(measurements))
	for range runs {
		for i, once := range measurements {
			s, err := once()
			if err != nil {
				return nil, err
			}
			samples[i] = append(samples[i], s)
		}
	}
	middles := make([]T, len(samples))
	for i, all := range samples {
		slices.SortFunc(all, compare)
		middles[i] = all[runs/2]
	}
	return middles, nil
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.1f ms", d.Seconds()*1000) }

func mebibytes(n int64) string { return fmt.Sprintf("%.0f MiB", float64(n)/(1<<20)) }
