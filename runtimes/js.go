package runtimes

import "embed"

// JS holds the JavaScript runtime under js/: its ES modules, the declarations that every
// package shares (api.d.ts), and the driver's loop (driver/serve.js).
//
// The backend joins the modules into one file, line by line. So each import takes one line,
// `export` only ever starts a declaration, no top-level name is in two modules, and no
// top-level initialiser reads another module.
//
//go:embed js/*.js js/api.d.ts js/driver/*.js
var JS embed.FS
