package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	// freeHeap is how far the heap may grow between two collections, however little is live.
	// Most commands end before they have allocated that much, and so never collect.
	freeHeap = 64 << 20
	// baseHeap is the size to which Go applies the percentage when less than that is live.
	baseHeap = 4 << 20
)

// tuneCollector keeps the heap within the live data plus freeHeap, or twice the live data if
// that is more. It leaves a user's own GOGC alone.
func tuneCollector() {
	if os.Getenv("GOGC") == "" {
		pace(0)
	}
}

func pace(live uint64) {
	debug.SetGCPercent(int(max(100, 100*freeHeap/max(live, baseHeap))))
	// The cleanup of an unreachable object runs after the next collection.
	runtime.AddCleanup(new([32]byte), func(struct{}) {
		sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(sample)
		pace(sample[0].Value.Uint64())
	}, struct{}{})
}
