package runtimes

import "embed"

// Go holds the sources of package rt under go/, and of its driver under go/driver/. They are
// named one by one to leave their tests out.
//
//go:embed go/applied.go go/call.go go/date.go go/decimal.go go/decode.go go/decode_scalar.go go/doc.go go/duration.go
//go:embed go/encode.go go/external.go go/failure.go go/fault.go go/int.go go/list.go go/marshal.go go/money.go
//go:embed go/number.go go/scan.go go/suggest.go go/trace.go go/variant.go go/driver/driver.go
var Go embed.FS
