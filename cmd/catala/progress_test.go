package main

import (
	"strings"
	"testing"
	"time"

	"catala/internal/batch"
	"catala/internal/engine"
)

func TestProgressGivesWayToFailuresAndIsErased(t *testing.T) {
	var screen strings.Builder
	past := time.Now().Add(-time.Hour)
	p := &progress{w: &screen, shown: true, name: "rows.csv", start: past, drawn: past, share: func(int) float64 { return 0.25 }}
	p.written(nil, batch.Totals{Rows: 7200})
	const line = " 25%  7200 rows, 2 a second, 3h0m"
	if got := screen.String(); !strings.HasPrefix(got, "\r"+line) {
		t.Fatalf("got %q", got)
	}
	erasure := "\r" + strings.Repeat(" ", screen.Len()-1) + "\r"

	screen.Reset()
	p.shown = false
	rows := make([]batch.Row, 2*listedFailures)
	for i := range rows {
		rows[i] = batch.Row{Number: i + 1, Answer: engine.Answer{Failure: []byte(`{"kind":"InvalidInput","message":"a\u001b[2J"}`)}}
	}
	for range 2 {
		p.written(rows, batch.Totals{Rows: 8000, Failed: 2 * len(rows)})
	}
	p.erase()
	got := screen.String()
	if !strings.HasPrefix(got, erasure+"rows.csv: row 1: InvalidInput: a\uFFFD[2J\n") || strings.Count(got, "\n") != listedFailures+1 ||
		!strings.HasSuffix(got, "the output gives the cause of each\n") {
		t.Errorf("got %q", got)
	}
}
