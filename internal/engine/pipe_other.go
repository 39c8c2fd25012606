//go:build !linux

package engine

import "io"

func widen(io.Writer) {}
