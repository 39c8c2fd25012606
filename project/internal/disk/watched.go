package disk

import (
	"fmt"
	"os"
	"strings"
	"sync"
)

// Watched is a set of files and folders, each as it was when it was first read. Since that is
// noted before the read, a change in the middle of a build is not missed. A nil Watched keeps nothing.
type Watched struct{ stamps sync.Map }

func (w *Watched) note(path, stamp string) {
	if w != nil {
		w.stamps.LoadOrStore(path, stamp)
	}
}

func stamp(path string) string {
	if dir, isDir := strings.CutSuffix(path, "/"); isDir {
		_, listing, _ := list(dir)
		return string(listing)
	}
	info, err := os.Stat(path)
	if err != nil {
		return ""
	}
	return fmt.Sprint(info.Size(), info.ModTime().UnixNano(), info.Mode())
}

// Poll reports whether anything has changed since it was read, or since the last Poll.
func (w *Watched) Poll() (changed bool) {
	for path, before := range w.stamps.Range {
		if now := stamp(fmt.Sprint(path)); now != before {
			w.stamps.Store(path, now)
			changed = true
		}
	}
	return changed
}
