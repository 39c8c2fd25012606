package project

import (
	"errors"
	"io/fs"
	"path"

	"catala/backends"
	"catala/backends/builtin"
	"catala/diag"
	"catala/middle/ir"
	"catala/project/internal/codes"
)

// externalsFolder holds the implementations of the external modules declared beside it.
const externalsFolder = "externals"

func implementationPath(module *ir.ExternalModule, engine backends.Engine) string {
	return path.Join(path.Dir(module.File), externalsFolder, engine.ExternalTemplate(module).Path)
}

// Externals reads the user's implementations of external modules, for Request.Externals.
// The modules come from a Session of this project. The map holds those that were found, and
// the error names each of the others, with the engines that do have it. An engine that can
// have none, such as "interpreter", gets that error for every module.
func (p *Project) Externals(modules []*ir.ExternalModule, engine string) (map[string][]byte, error) {
	found, diags := readExternals(modules, engine, p.ReadFile, func(name string) string { return name })
	if len(diags) > 0 {
		return found, diags
	}
	return found, nil
}

func readExternals(
	modules []*ir.ExternalModule, engine string, read func(string) ([]byte, error), display func(string) string,
) (map[string][]byte, diag.List) {
	found := map[string][]byte{}
	var diags diag.List
	own, _ := builtin.Find(engine).(backends.Engine)
	for _, module := range modules {
		if own != nil {
			name := implementationPath(module, own)
			content, err := read(name)
			if err == nil {
				found[module.Name] = content
				continue
			}
			if !errors.Is(err, fs.ErrNotExist) {
				diags = append(diags, fileError("read", display(name), err)...)
				continue
			}
		}
		var others []string
		for _, other := range builtin.Engines() {
			if _, err := read(implementationPath(module, other)); err == nil {
				others = append(others, other.Name())
			}
		}
		where := "`" + engine + "`"
		if own == nil {
			where = "the " + engine
		}
		d := diags.Add(codes.NoImplementation, diag.Pos{}, "the external module `%s` has no implementation for %s", module.Name, where)
		if len(others) > 0 {
			d.Hint("it has one for %s: try `--backend %s`", diag.All(others), others[0])
		} else {
			d.Hint("no engine has one")
		}
		switch {
		case own != nil:
			d.Hint("`catala init --external %s` writes %s for you to fill in", module.Name, display(implementationPath(module, own)))
		case len(others) == 0:
			d.Hint("`catala init --external %s` writes a template for each language", module.Name)
		}
	}
	return found, diags
}
