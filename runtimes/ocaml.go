package runtimes

import "embed"

// OCaml holds the OCaml runtime. Every package carries ocaml/src, whose module Site reads the
// generated module Sites. ocaml/driver is the loop behind `catala run`.
//
//go:embed ocaml/src ocaml/driver
var OCaml embed.FS
