package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"syscall"
)

func peakMemory(state *os.ProcessState) int64 {
	return state.SysUsage().(*syscall.Rusage).Maxrss << 10
}

// familyPeak adds the peak memory of a running process to those of its children.
func familyPeak(pid int) (total int64) {
	paths, _ := filepath.Glob("/proc/[0-9]*/status")
	for _, path := range paths {
		status, _ := os.ReadFile(path) // another process may have ended
		number := func(key string) (n int64) {
			_, rest, _ := bytes.Cut(status, []byte("\n"+key+":"))
			_, _ = fmt.Sscan(string(rest), &n)
			return n
		}
		if number("Pid") == int64(pid) || number("PPid") == int64(pid) {
			total += number("VmHWM") << 10
		}
	}
	return total
}
