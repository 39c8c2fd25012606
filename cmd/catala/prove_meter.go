package main

import (
	"fmt"
	"io"
	"os"
	"time"
)

// meter shows how far a proof has come: in place on a terminal, and as a line now and then in a log.
type meter struct {
	w       io.Writer
	inPlace bool
	now     func() time.Time
	last    time.Time
}

func newMeter(w io.Writer, now func() time.Time) *meter {
	return &meter{w: w, inPlace: isTerminal(w) && os.Getenv("TERM") != "dumb", now: now, last: now()}
}

func (m *meter) show(done, total int) {
	const pause = 5 * time.Second
	text := fmt.Sprintf("Proving: %d of %s", done, count(total, "variable"))
	if m.inPlace {
		m.overwrite(text)
	} else if m.now().Sub(m.last) >= pause {
		fmt.Fprintln(m.w, text)
		m.last = m.now()
	}
}

func (m *meter) clear() {
	if m.inPlace {
		m.overwrite("")
	}
}

func (m *meter) overwrite(text string) { fmt.Fprintf(m.w, "\r%-40s\r", text) }
