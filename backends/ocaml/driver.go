package ocaml

import (
	"fmt"
	"slices"
	"strings"

	"catala/backends"
	"catala/runtimes"
)

// The runtime's modules, each after those that it uses. The generated Sites stands between the
// two lists.
const (
	beforeSites = "word integer numeral decimal money duration date json position error trace suggest read write items parts"
	afterSites  = "site op choice tracer entry"
)

func runtimeFiles() (before, after []backends.File) {
	return embedded("src", beforeSites), embedded("src", afterSites)
}

func embedded(folder, modules string) []backends.File {
	var files []backends.File
	for module := range strings.FieldsSeq(modules) {
		for _, name := range []string{module + ".mli", module + ".ml"} {
			// Not every module has an interface.
			if content, err := runtimes.OCaml.ReadFile("ocaml/" + folder + "/" + name); err == nil {
				files = append(files, backends.File{Path: name, Content: content})
			}
		}
	}
	return files
}

// Driver builds the library's modules and the loop as one file, with one call of ocamlopt. That
// is several times quicker than dune.
func (backend) Driver(request *backends.Request) (*backends.Driver, error) {
	g, err := newGenerator(request, "Api")
	if err != nil {
		return nil, err
	}
	api, main := g.implementation(), g.mainModule()
	before, after := runtimeFiles()
	modules := g.modules()
	files := slices.Concat(before, modules[:1], after, modules[1:], embedded("driver", "driver"),
		[]backends.File{{Path: "api.ml", Content: api}, {Path: "main.ml", Content: main}})
	build := strings.Fields("ocamlfind ocamlopt -package zarith,unix -linkpkg -w -a -o driver.exe")
	if g.large {
		build = append(build, "-linscan")
	}
	return &backends.Driver{
		Files:   []backends.File{{Path: "program.ml", Content: asSubmodules(files)}},
		Build:   [][]string{append(build, "program.ml")},
		Run:     []string{"./driver.exe"},
		Install: "OCaml 4.13 or later, findlib and Zarith: `apt install ocaml ocaml-findlib libzarith-ocaml-dev`, or `opam install zarith`",
	}, nil
}

// asSubmodules joins files, in which an interface comes just before its implementation. Line
// directives keep their names in ocamlopt's messages.
func asSubmodules(files []backends.File) []byte {
	var text []byte
	signature := ""
	for _, file := range files {
		content := fmt.Sprintf("\n# 1 %q\n%s\nend", file.Path, file.Content)
		if name, ok := strings.CutSuffix(file.Path, ".ml"); ok {
			text, signature = fmt.Appendf(text, "module %s%s = struct%s\n", capitalise(name), signature, content), ""
		} else {
			signature = " : sig" + content
		}
	}
	return text
}

func (g *generator) mainModule() []byte {
	var entries []expr
	for _, entry := range g.program.Entries {
		function, scope := "Driver.entry", g.entries[entry].typed
		if g.program.Traced {
			function, scope = "Driver.traced_entry", g.entries[entry].traced
		}
		read, write := g.codec.reader(entry.Input, "Codec."), g.codec.writer(entry.Output, "Codec.")
		entries = append(entries, apply(function, read, atom("Api."+scope), write))
	}
	return paragraphs(cat(generatedNotice), define("()", apply("Driver.main", arrayInParts(entries))))
}
