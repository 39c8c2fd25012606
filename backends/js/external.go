package js

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"catala/backends"
	"catala/backends/internal/bundle"
	"catala/backends/internal/names"
	"catala/middle/ir"
)

// implementation is the user's file for an external module, as the package imports it.
type implementation struct {
	*ir.ExternalModule
	name    string // of the import
	path    string // without its extension
	exports map[string]string
	used    map[string]bool
}

func (g *generator) declareExternals() {
	paths := names.NewTable() // in lower case and ASCII, so that no file system merges two
	for _, module := range g.program.Externals {
		g.externals = append(g.externals, &implementation{
			ExternalModule: module,
			name:           g.globals.Fresh("$" + names.Unicode(module.Name) + "$"),
			path:           "externals/" + paths.Fresh(strings.ToLower(names.ASCII(module.Name))),
			exports:        externalExports(module),
			used:           map[string]bool{},
		})
	}
}

// externalMember is what a module's implementation exports for one of its declarations.
func (g *generator) externalMember(module, name string) string {
	for _, m := range g.externals {
		if export, ok := m.exports[name]; ok && m.Name == module {
			m.used[export] = true
			return m.name + "." + export
		}
	}
	return "undefined" // a type that no external module implements has no values
}

// externalType gives the two arguments by which the runtime knows an external type.
func (g *generator) externalType(t *ir.Type) []string {
	return []string{g.externalMember(t.Module, t.Name), quote(t.Module + "." + t.Name)}
}

// externalCall calls the user's code with public values, and checks what it gives.
func (g *generator) externalCall(f *ir.Func, params []string) string {
	declared := f.External
	value := g.externalMember(declared.Module, declared.Name)
	if !declared.Constant {
		var args []string
		for i, param := range f.Params {
			if param.T.Kind != ir.Tracer {
				args = append(args, g.public(param.T, params[i]))
			}
		}
		value = call(value, args...)
	}
	read := call(g.reader(f.Result, fromCaller), value, `""`)
	return g.rtCall("callExternal", quote(declared.Module+"."+declared.Name), "() => "+read)
}

// externalsAsCommonJS translates each implementation, which also shows that it parses and
// exports all that the program uses.
func (g *generator) externalsAsCommonJS(sources map[string][]byte) ([]backends.File, error) {
	var files []backends.File
	for _, module := range g.externals {
		file := templatePath(module.ExternalModule)
		source, ok := sources[module.Name]
		if !ok {
			return nil, fmt.Errorf("the external module `%s` has no implementation in JavaScript", module.Name)
		}
		uses := "export { " + strings.Join(slices.Sorted(maps.Keys(module.used)), ", ") + " } from " + quote("./"+file) + ";\n"
		inputs := []backends.File{{Path: file, Content: source}, {Path: "uses", Content: []byte(uses)}}
		content, err := bundle.Build(inputs, "uses", api.BuildOptions{Format: api.FormatCommonJS})
		if err != nil {
			return nil, fmt.Errorf("in the JavaScript implementation of `%s`:\n%s", module.Name, withoutPlaceIn("uses", err))
		}
		files = append(files, backends.File{Path: module.path + ".cjs", Content: content})
	}
	return files, nil
}

// withoutPlaceIn drops the places that lie in a file that the user has never seen.
func withoutPlaceIn(file string, err error) string {
	lines := strings.Split(err.Error(), "\n")
	for i, line := range lines {
		if strings.HasPrefix(line, file+":") {
			_, lines[i], _ = strings.Cut(line, ": ")
		}
	}
	return strings.Join(lines, "\n")
}

func templatePath(module *ir.ExternalModule) string { return module.Name + ".js" }

func externalTemplate(module *ir.ExternalModule) backends.File {
	out, exports := newSource(), externalExports(module)
	out.Line("// The JavaScript implementation of the external module ", comment(module.Name), ".")
	out.Line("//")
	out.Line("// Values are those of the generated package's API: amounts, decimals and dates are strings,")
	out.Line("// and an absent optional is null. Functions must be pure, and must not change what they are")
	out.Line("// given. An error that they throw becomes an ExternalFailure.")
	out.Line()
	unwritten := func(name string) string { return "throw new Error(" + quote(name+" is not implemented") + ");" }
	for _, t := range module.Types {
		if t.Kind != ir.External {
			continue
		}
		out.doc(t.Doc, "A value of this type is anything but null and undefined.")
		out.line("export const ", exports[t.Name], " = {")
		out.Block(func() {
			for _, method := range [][3]string{
				{"equal", "a, b", "Gives true or false."},
				{"compare", "a, b", "Gives a number: below 0 if a comes first, 0 for a tie."},
				{"fromJson", "text", "Reads a value from JSON text, or throws an error that says why not."},
				{"toJson", "value", "Gives the JSON text of a value."},
			} {
				out.doc(method[2])
				out.line(method[0], "(", method[1], ") {\n  ", unwritten(t.Name+"."+method[0]), "\n},")
			}
		})
		out.Line("};")
		out.Line()
	}
	types := &typeSpeller{inline: true}
	for _, f := range module.Funcs {
		if f.Constant {
			out.line(withTags(f.Doc, "@type {"+types.spell(f.Result, accepted)+" | undefined}"))
			out.line("export const ", exports[f.Name], " = undefined;")
			out.Line()
			continue
		}
		table := names.NewTable(strings.Fields(keywords)...)
		var params, tags []string
		for _, param := range f.Params {
			name := table.Fresh(names.Unicode(param.Name))
			params = append(params, name)
			tags = append(tags, strings.TrimSpace("@param {"+types.spell(param.Type, given)+"} "+name+" "+comment(param.Doc)))
		}
		out.line(withTags(f.Doc, append(tags, "@returns {"+types.spell(f.Result, accepted)+"}")...))
		out.braces(call("export function "+exports[f.Name], params...), func() { out.Line(unwritten(f.Name)) })
		out.Line()
	}
	text := out.Bytes()
	return backends.File{Path: templatePath(module), Content: text[:len(text)-1]}
}

// withTags is a JSDoc comment of a user's text and tags of our own.
func withTags(doc string, tags ...string) string {
	if doc = comment(doc); doc != "" {
		tags = append([]string{doc}, tags...)
	}
	return "/**\n * " + strings.Join(tags, "\n * ") + "\n */"
}
