// Package runtimes embeds what programs need beside their own code: the runtime of each
// target language, and the standard library.
package runtimes

import "embed"

// Stdlib holds the standard library's modules, in Catala, under stdlib/. The file of a
// module is its name in lower case: stdlib/date_fr.catala_fr declares Date_fr.
//
//go:embed stdlib/*.catala_en stdlib/*.catala_fr
var Stdlib embed.FS
