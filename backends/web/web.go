// Package web makes a simulator: a static page on which a citizen fills in a scope's inputs,
// reads its results, and follows each one back to the law.
//
// The page is the same for every program. It is the modules under page/ and the sheets under
// style/, bundled with two generated things: the traced JavaScript of the law, and a model,
// which tells the page the types to ask for and the text behind each step of a trace.
// page/model.d.ts describes that model.
//
// A user's text reaches the page as JSON, and the page only ever makes text nodes of it.
package web

import (
	"bytes"
	"cmp"
	"embed"
	"encoding/json"
	"fmt"
	"html"
	"io/fs"
	"path"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"catala/backends"
	"catala/backends/internal/bundle"
	"catala/backends/js"
	"catala/runtimes"
)

//go:embed index.html icon.svg page/*.js style/*.css
var assets embed.FS

type backend struct{}

// New makes the backend.
func New() backends.Backend { return backend{} }

func (backend) Name() string { return "web" }

func (backend) Needs(options backends.Options) backends.Needs {
	return backends.Needs{Trace: true, Law: true, Externals: "js", Scopes: options.Strings("scopes")}
}

func (backend) Generate(request *backends.Request) ([]backends.File, error) {
	m, err := newModel(request)
	if err != nil {
		return nil, err
	}
	script, err := bundleScript(request, m)
	if err != nil {
		return nil, err
	}
	sheet, err := bundle.Build(filesOf(assets, "style/*.css", ""), "style/simulator.css", api.BuildOptions{MinifyWhitespace: true, MinifySyntax: true})
	if err != nil {
		return nil, err
	}
	title := cmp.Or(m.Title, m.Entries[0].Label, request.Target)
	page := strings.NewReplacer("{{language}}", m.Language, "{{title}}", html.EscapeString(title)).Replace(string(asset("index.html")))
	return []backends.File{
		{Path: "icon.svg", Content: asset("icon.svg")},
		{Path: "index.html", Content: []byte(page)},
		{Path: "simulator.css", Content: sheet},
		{Path: "simulator.js", Content: script},
	}, nil
}

// bundleScript gives a classic script, since browsers refuse modules on a file URL.
func bundleScript(request *backends.Request, m *model) ([]byte, error) {
	law, err := js.Sources(request)
	if err != nil {
		return nil, err
	}
	// The page's modules import the runtime's by their paths in the repository.
	files := append(filesOf(assets, "page/*.js", "backends/web"), filesOf(runtimes.JS, "js/*.js", "runtimes")...)
	for _, file := range law.Files {
		files = append(files, backends.File{Path: path.Join("law", file.Path), Content: file.Content})
	}
	var answers []string
	for _, entry := range m.Entries {
		answers = append(answers, "law."+law.Exports[entry.index].Answer)
	}
	main := fmt.Appendf(nil, "import * as law from %q;\nimport { start } from %q;\nstart(JSON.parse(%s), [%s], law.$recordSteps);\n",
		"./law/index.js", "./backends/web/page/app.js", jsonText(string(jsonText(m))), strings.Join(answers, ", "))
	return bundle.Build(append(files, backends.File{Path: "main.js", Content: main}), "main.js", bundle.Minified())
}

func jsonText(value any) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		panic(err) // the model holds strings, numbers and containers alone
	}
	return bytes.TrimSpace(text.Bytes())
}

func asset(name string) []byte { return filesOf(assets, name, "")[0].Content }

// filesOf reads embedded files, and puts them in a folder.
func filesOf(embedded embed.FS, pattern, folder string) (files []backends.File) {
	names, _ := fs.Glob(embedded, pattern) // the patterns are well formed
	for _, name := range names {
		content, _ := embedded.ReadFile(name) // it was just listed
		files = append(files, backends.File{Path: path.Join(folder, name), Content: content})
	}
	return files
}
