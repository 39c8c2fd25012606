package js

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"catala/backends"
	"catala/backends/internal/bundle"
	"catala/backends/internal/names"
)

const (
	defaultVersion = "0.1.0"
	browserBundle  = "browser.min.js"
)

// identity is what npm knows a package by.
type identity struct{ name, version string }

func (backend) Generate(request *backends.Request) ([]backends.File, error) {
	id, err := identify(request)
	if err != nil {
		return nil, err
	}
	g := generate(request.Program, false)
	files, err := g.externalsAsCommonJS(request.Externals)
	if err != nil {
		return nil, err
	}
	modules := g.esModules(request.Externals)

	// The browser's bundle is the one job for esbuild, and takes longer than all the rest.
	var minified []byte
	bundled := make(chan error)
	go func() {
		options := bundle.Minified()
		options.GlobalName = id.global()
		var err error
		minified, err = bundle.Build(modules, "index.js", options)
		bundled <- err
	}()
	declarations := g.declarations()
	files = append(slices.Concat(files, modules),
		backends.File{Path: "index.cjs", Content: g.commonJS()},
		backends.File{Path: "index.d.ts", Content: declarations},
		backends.File{Path: "index.d.cts", Content: declarations},
		backends.File{Path: "README.md", Content: g.readme(id)})
	if err := <-bundled; err != nil {
		return nil, fmt.Errorf("bundling for the browser: %w", err)
	}
	files = append(files, backends.File{Path: browserBundle, Content: minified})
	slices.SortFunc(files, func(a, b backends.File) int { return cmp.Compare(a.Path, b.Path) })
	return append(files, backends.File{Path: "package.json", Content: id.manifest(files)}), nil
}

// nodeModules would hide a package of the same name.
const nodeModules = `assert async_hooks buffer child_process cluster console constants crypto dgram diagnostics_channel
	dns domain events fs http http2 https inspector module net node_modules os path perf_hooks process punycode querystring
	readline repl stream string_decoder sys timers tls trace_events tty url util v8 vm wasi worker_threads zlib`

func identify(request *backends.Request) (identity, error) {
	const longestName = 214
	taken := func(name string) bool { return slices.Contains(strings.Fields(nodeModules), name) }
	// After a letter, ASCII adds nothing in front of a digit.
	plain := names.ASCII("x" + strings.ReplaceAll(request.Target, "'", " "))[1:]
	fallback := cmp.Or(strings.Join(strings.Fields(strings.ReplaceAll(strings.ToLower(plain), "_", " ")), "-"), "law")
	if fallback = fallback[:min(len(fallback), longestName)]; taken(fallback) {
		fallback += "-law"
	}
	id := identity{request.Options.String("package", fallback), request.Options.String("version", defaultVersion)}
	var faults []error
	const word = `[a-z0-9][a-z0-9._-]*`
	if !regexp.MustCompile(`^(@`+word+`/)?`+word+`$`).MatchString(id.name) || len(id.name) > longestName || taken(id.name) {
		faults = append(faults, &backends.OptionError{
			Path:    []string{"package"},
			Message: fmt.Sprintf("%q cannot name an npm package", id.name),
			Hint:    "use lower-case letters, digits and dashes, as in `family-benefits` or `@agency/benefits`, and not the name of one of Node's modules",
		})
	}
	const number, labels = `(0|[1-9]\d*)`, `[0-9A-Za-z-]+(\.[0-9A-Za-z-]+)*`
	if !regexp.MustCompile(`^` + number + `\.` + number + `\.` + number + `(-` + labels + `)?(\+` + labels + `)?$`).MatchString(id.version) {
		faults = append(faults, &backends.OptionError{
			Path:    []string{"version"},
			Message: fmt.Sprintf("%q is not a version that npm accepts", id.version),
			Hint:    "write three numbers, as in `1.0.0` or `2.1.0-beta.1`",
		})
	}
	return id, errors.Join(faults...)
}

// global is the variable that the browser's bundle defines: FamilyBenefits.
func (id identity) global() string {
	name := names.Pascal(names.ASCII(strings.TrimPrefix(id.name, "@")))
	if slices.Contains(strings.Fields(globals), name) {
		return name + "Law"
	}
	return name
}

func (id identity) manifest(files []backends.File) []byte {
	// Conditions are tried in order, so these are structures rather than maps.
	type target struct {
		Types   string `json:"types"`
		Default string `json:"default"`
	}
	type conditions struct {
		Import  target `json:"import"`
		Require target `json:"require"`
	}
	manifest := struct {
		Name        string            `json:"name"`
		Version     string            `json:"version"`
		Description string            `json:"description"`
		Type        string            `json:"type"`
		Main        string            `json:"main"`
		Module      string            `json:"module"`
		Types       string            `json:"types"`
		Exports     map[string]any    `json:"exports"`
		SideEffects bool              `json:"sideEffects"`
		Engines     map[string]string `json:"engines"`
		Files       []string          `json:"files"`
	}{
		Name: id.name, Version: id.version, Description: "Law written in Catala, compiled to JavaScript",
		Type: "module", Main: "./index.cjs", Module: "./index.js", Types: "./index.d.ts",
		Exports: map[string]any{
			".":                  conditions{target{"./index.d.ts", "./index.js"}, target{"./index.d.cts", "./index.cjs"}},
			"./" + browserBundle: "./" + browserBundle,
			"./package.json":     "./package.json",
		},
		Engines: map[string]string{"node": ">=18"},
	}
	for _, file := range files {
		manifest.Files = append(manifest.Files, file.Path)
	}
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(manifest); err != nil {
		panic(err) // it holds strings alone
	}
	return []byte(text.String())
}
