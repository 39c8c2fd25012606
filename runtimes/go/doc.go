// Package rt is the runtime of Catala programs in Go: exact numbers, dates, failures,
// traces and JSON. It needs Go 1.21 and its standard library alone.
//
// Values are immutable and safe to share between goroutines. Arithmetic is exact and
// unbounded. It runs on machine words, with no allocation, and moves to math/big only for
// a result that does not fit. The zero Int, Money, Decimal and Duration are zero.
//
// Whatever takes a *Site or a *Decoder is there for generated code. It fails by a panic,
// which Catch turns into an *Error before it can reach a caller.
package rt
