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

// median is the middle one, by time, of several runs.
func median(runs int, once func() (sample, error)) (sample, error) {
	samples := make([]sample, runs)
	for i := range samples {
		var err error
		if samples[i], err = once(); err != nil {
			return sample{}, err
		}
	}
	slices.SortFunc(samples, func(a, b sample) int { return cmp.Compare(a.wall, b.wall) })
	return samples[runs/2], nil
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.1f ms", d.Seconds()*1000) }

func mebibytes(n int64) string { return fmt.Sprintf("%.0f MiB", float64(n)/(1<<20)) }
