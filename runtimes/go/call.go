package rt

// Ref is the address of a copy of value.
func Ref[T any](value T) *T { return &value }

// Part runs a part of a very long function, which Go thus compiles apart from the rest.
//
//go:noinline
func Part(run func()) { run() }

// LastPart is Part for one that gives the function's result.
//
//go:noinline
func LastPart[T any](run func() T) T { return run() }
