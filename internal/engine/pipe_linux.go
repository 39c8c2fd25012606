package engine

import (
	"io"
	"syscall"
)

// widen lets a pipe hold a whole chunk of a batch, so that the two processes do not take turns
// at every 64 KiB. Where the system refuses, they do.
func widen(pipe io.Writer) {
	const setPipeSize, size = 1031, 512 << 10 // F_SETPIPE_SZ
	if conn, ok := pipe.(syscall.Conn); ok {
		if raw, err := conn.SyscallConn(); err == nil {
			_ = raw.Control(func(fd uintptr) { _, _, _ = syscall.Syscall(syscall.SYS_FCNTL, fd, setPipeSize, size) })
		}
	}
}
