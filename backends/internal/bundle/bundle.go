// Package bundle runs esbuild on files that are in memory. It never looks at the disk, so
// its output depends on those files alone.
package bundle

import (
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"catala/backends"
)

const namespace = "package"

// Build bundles entry, a script or a style sheet among files, into one file. The options
// choose the format and the like. An import that is not relative, such as "node:fs", is kept.
func Build(files []backends.File, entry string, options api.BuildOptions) ([]byte, error) {
	options.EntryPoints = []string{"./" + entry}
	options.Bundle = true
	options.Charset = api.CharsetUTF8
	options.LogLevel = api.LogLevelSilent
	options.Plugins = []api.Plugin{inMemory(files)}
	if options.Target == api.DefaultTarget {
		options.Target = api.ES2022
	}
	result := api.Build(options)
	var failures []error
	for _, message := range result.Errors {
		place := ""
		if at := message.Location; at != nil {
			place = fmt.Sprintf("%s:%d:%d: ", at.File, at.Line, at.Column+1)
		}
		failures = append(failures, errors.New(strings.ReplaceAll(place+message.Text, namespace+":", "")))
	}
	if len(failures) > 0 {
		return nil, errors.Join(failures...)
	}
	return result.OutputFiles[0].Contents, nil
}

// Minified are the options for a script that a browser loads as it is.
func Minified() api.BuildOptions {
	return api.BuildOptions{Format: api.FormatIIFE, MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true}
}

func inMemory(files []backends.File) api.Plugin {
	contents := map[string][]byte{}
	for _, file := range files {
		contents[file.Path] = file.Content
	}
	resolve := func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		if !strings.HasPrefix(args.Path, ".") {
			return api.OnResolveResult{Path: args.Path, External: true}, nil
		}
		name := path.Join(path.Dir(args.Importer), args.Path)
		if _, ok := contents[name]; !ok {
			return api.OnResolveResult{}, fmt.Errorf("cannot import %q: that file is not part of the package", args.Path)
		}
		return api.OnResolveResult{Path: name, Namespace: namespace}, nil
	}
	load := func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		text := string(contents[args.Path])
		if path.Ext(args.Path) == ".css" {
			return api.OnLoadResult{Contents: &text, Loader: api.LoaderCSS}, nil
		}
		return api.OnLoadResult{Contents: &text, Loader: api.LoaderJS}, nil
	}
	return api.Plugin{Name: "memory", Setup: func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: ".*"}, resolve)
		build.OnLoad(api.OnLoadOptions{Filter: ".*", Namespace: namespace}, load)
	}}
}
