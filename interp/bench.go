package interp

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"catala/middle/ir"
)

const (
	benchTime = time.Second
	// shortestPass keeps the cost of reading the clock out of the result.
	shortestPass = time.Millisecond
)

// Bench times calls of an entry, JSON aside. It goes over all the inputs again and again for
// about a second, and gives the median pass. A call that fails counts like any other.
func (m *Machine) Bench(e *ir.Entry, inputs [][]byte) (nsPerCall float64, err error) {
	return m.bench(e, inputs, benchTime)
}

func (m *Machine) bench(e *ir.Entry, inputs [][]byte, total time.Duration) (nsPerCall float64, err error) {
	if len(inputs) == 0 {
		return 0, errors.New("there is no input to time")
	}
	entry := m.entry(e)
	calls := make([][]value, len(inputs))
	for i, input := range inputs {
		if calls[i], err = entry.decode(input); err != nil {
			return 0, fmt.Errorf("input %d: %w", i+1, err)
		}
	}

	t, rounds := new(thread), 1
	pass := func() time.Duration {
		start := time.Now()
		for range rounds {
			for _, args := range calls {
				t.reset()
				_, _ = entry.run(t, args)
			}
		}
		return time.Since(start)
	}
	pass() // compiles the functions
	for pass() < shortestPass {
		rounds *= 2
	}
	passes := []time.Duration{pass()}
	for start := time.Now(); time.Since(start) < total; {
		passes = append(passes, pass())
	}
	slices.Sort(passes)
	return float64(passes[len(passes)/2]) / float64(rounds*len(calls)), nil
}
