// Package grammar holds Catala's ANTLR grammar and the parser generated from it.
//
// The parser is committed, so that building needs only Go. After a change to Catala.g4, run
// generate.sh. The package serves the compiler's front end alone: its API follows the
// grammar, and is not stable.
package grammar

//go:generate ./generate.sh
