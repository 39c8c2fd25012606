package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"catala/internal/batch"
)

const (
	redrawEvery = 200 * time.Millisecond
	// listedFailures is how many failed rows the standard error names. The output has them all.
	listedFailures = 100
)

// progress tells of a batch as it runs: the rows that fail and, on a terminal, a line that counts.
type progress struct {
	w            io.Writer
	shown        bool
	name         string
	share        func(rows int) float64 // of the input that is done; 0 if its size is unknown
	start, drawn time.Time
	width        int // of the line on the screen
	listed       int
}

func newProgress(w io.Writer, input rowsFile, table *batch.Table) *progress {
	now := time.Now()
	p := &progress{w: w, shown: isTerminal(w) && os.Getenv("TERM") != "dumb", name: input.name, start: now, drawn: now}
	p.share = func(rows int) float64 {
		if table.Rows > 0 {
			return float64(rows) / float64(table.Rows)
		}
		if file, ok := input.ReadCloser.(*os.File); ok {
			info, err := file.Stat()
			if at, _ := file.Seek(0, io.SeekCurrent); err == nil && info.Size() > 0 {
				// Reading is ahead of the workers.
				return float64(at) / float64(info.Size()) * float64(rows) / float64(max(table.Seen(), 1))
			}
		}
		return 0
	}
	return p
}

func (p *progress) written(rows []batch.Row, totals batch.Totals) {
	for i := 0; i < len(rows) && p.listed <= min(listedFailures, totals.Failed-1); i++ {
		if row := &rows[i]; row.Failure != nil {
			p.erase()
			if p.listed++; p.listed > listedFailures {
				fmt.Fprintf(p.w, "%s: more rows fail; the output gives the cause of each\n", p.name)
			} else {
				fmt.Fprintf(p.w, "%s: %s: %s\n", p.name, row.Place(), row.Cause())
			}
		}
	}
	if now := time.Now(); p.shown && now.Sub(p.drawn) >= redrawEvery {
		line := progressLine(totals, now.Sub(p.start), p.share(totals.Rows))
		fmt.Fprintf(p.w, "\r%-*s", p.width, line)
		p.drawn, p.width = now, len(line)
	}
}

func progressLine(totals batch.Totals, elapsed time.Duration, share float64) string {
	line := fmt.Sprintf("%s, %.0f a second", count(totals.Rows, "row"), float64(totals.Rows)/elapsed.Seconds())
	if totals.Failed > 0 {
		line += fmt.Sprintf(", %d failed", totals.Failed)
	}
	if share > 0 && share <= 1 {
		left := time.Duration(float64(elapsed) * (1 - share) / share)
		line = fmt.Sprintf("%3.0f%%  %s, %v left", 100*share, line, left.Round(time.Second))
	}
	return line
}

func (p *progress) erase() {
	if p.width > 0 {
		fmt.Fprintf(p.w, "\r%s\r", strings.Repeat(" ", p.width))
		p.width = 0
	}
}
