package backends

import "catala/middle/ir"

// Engine is a backend whose code `catala run`, `test`, `batch` and `bench` can execute.
type Engine interface {
	Backend
	// Driver generates the package together with a program that answers for its entries.
	Driver(request *Request) (*Driver, error)
	// ExternalTemplate is the file that a user fills in to implement a module, against the
	// types of the public API. Its Path is the file's name, which only the module's name decides.
	ExternalTemplate(module *ir.ExternalModule) File
}

// Driver is a program to write to an empty folder, build and run there.
//
// Started with Run, it reads lines of UTF-8 from standard input until its end. A request is
// the index of an entry, a space and the input as JSON on one line. Each gets one line in
// answer: "+" and the output as JSON, or "-" and the failure as JSON (docs/json.md). In that
// output a function is the string "<function>". If the program is traced, a tab and the trace
// follow either. An empty line gets no answer, and makes the driver flush its output.
//
// Started with Run followed by "bench", an entry's index and a file of JSON lines, it
// decodes them into the values of the public typed API, warms up, and for about a second
// times passes of the typed call over all of them, using each result and catching failures.
// It prints the median pass as {"ns_per_call": number}.
type Driver struct {
	Files []File
	Build [][]string // commands to run first, in order
	// Run is the command. A first word that starts with "./" is a file that Build made.
	Run []string
	Env []string // NAME=value, added for both
	// Install tells a user who lacks one of these commands what to install.
	Install string
}
