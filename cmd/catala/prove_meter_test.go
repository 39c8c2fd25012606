package main

import (
	"strings"
	"testing"
	"time"
)

func TestMeterWritesALogLineOnlyAfterAPause(t *testing.T) {
	var log strings.Builder
	var clock time.Time
	m := newMeter(&log, func() time.Time { return clock })
	for done := range 7 {
		m.show(done, 9)
		clock = clock.Add(2 * time.Second)
	}
	m.clear()
	if want := "Proving: 3 of 9 variables\nProving: 6 of 9 variables\n"; log.String() != want {
		t.Errorf("got %q", &log)
	}
}
