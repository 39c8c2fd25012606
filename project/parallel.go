package project

import (
	"fmt"
	"runtime/debug"
	"sync"
)

// inParallel calls f on all items at once. A panic is raised again in the caller's goroutine,
// where it can be reported as a bug.
func inParallel[T any](items []T, f func(T)) {
	if len(items) == 1 {
		f(items[0])
		return
	}
	var group sync.WaitGroup
	panics := make(chan *relayedPanic, len(items))
	for _, item := range items {
		group.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					panics <- &relayedPanic{cause, debug.Stack()}
				}
			}()
			f(item)
		})
	}
	group.Wait()
	if len(panics) > 0 {
		panic(<-panics)
	}
}

type relayedPanic struct {
	cause any
	stack []byte
}

// Format adds the first goroutine's stack for %+v.
func (p *relayedPanic) Format(state fmt.State, verb rune) {
	_, _ = fmt.Fprintf(state, fmt.FormatString(state, verb), p.cause)
	if state.Flag('+') {
		_, _ = fmt.Fprintf(state, "\n%s", p.stack)
	}
}
