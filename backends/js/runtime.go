package js

import (
	"io/fs"
	"regexp"
	"strings"
	"sync"

	"catala/runtimes"
)

// runtime is the modules of runtimes/js joined into one script, which a package can load
// as one file, and share a scope with.
type runtime struct {
	text     string
	declared []string // its top-level names
}

var linkedRuntime = sync.OnceValue(func() runtime {
	var linked runtime
	var text strings.Builder
	files, _ := fs.Glob(runtimes.JS, "js/*.js") // the pattern is well formed
	for _, file := range files {
		blank := false
		for line := range strings.Lines(runtimeFile(file) + "\n") {
			if strings.HasPrefix(line, "import ") || strings.HasPrefix(line, "/** @import ") || blank && line == "\n" {
				continue
			}
			blank = line == "\n"
			line = strings.TrimPrefix(line, "export ")
			text.WriteString(line)
			if keyword, rest, _ := strings.Cut(line, " "); keyword == "function" || keyword == "const" || keyword == "class" {
				linked.declared = append(linked.declared, rest[:strings.IndexAny(rest, " (")])
			}
		}
	}
	linked.text = text.String()
	return linked
})

func runtimeFile(name string) string {
	content, err := runtimes.JS.ReadFile(name)
	if err != nil {
		panic(err)
	}
	return string(content)
}

// driverLoop is the driver's own module, reading the runtime from the joined file.
func driverLoop() string {
	return regexp.MustCompile(`"\.\./[\w-]+\.js"`).ReplaceAllString(runtimeFile("js/driver/serve.js"), `"./runtime.js"`)
}
