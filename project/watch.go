package project

import (
	"context"
	"fmt"
	"time"

	"catala/project/internal/disk"
)

const (
	pollInterval = 100 * time.Millisecond
	// settleInterval lets an editor or a checkout finish writing.
	settleInterval = 30 * time.Millisecond
	// reopenEvery is how many polls pass between two searches for new folders.
	reopenEvery = 5
)

// Watch calls round with what Open gives, and again whenever something has changed that the
// last round read through its Project, until ctx ends.
//
// It polls. A project has few files, and polling also works on network and container mounts,
// and with editors that save by renaming.
func Watch(ctx context.Context, start string, options Options, round func(*Project, error)) {
	sleep := func(d time.Duration) bool {
		select {
		case <-ctx.Done():
			return false
		case <-time.After(d):
			return true
		}
	}
	for ctx.Err() == nil {
		watched := &disk.Watched{}
		p, err := open(start, options, watched)
		before := layout(p, err)
		round(p, err)
		for polls := 1; sleep(pollInterval) && !watched.Poll(); polls++ {
			if polls%reopenEvery == 0 && layout(Open(start, options)) != before {
				break
			}
		}
		for sleep(settleInterval) && watched.Poll() {
			continue
		}
	}
}

// layout sums up what can change although no file that was read does.
func layout(p *Project, err error) string {
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(p.File, p.moduleDirs())
}
