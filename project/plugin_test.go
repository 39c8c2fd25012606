package project_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"catala/backends/builtin"
	"catala/backends/plugin"
	"catala/internal/testenv"
	"catala/project"
)

// outside is the prefix under which the test binary is a plugin that serves a built-in backend.
const outside = "outside-"

func TestMain(m *testing.M) {
	name, isPlugin := strings.CutPrefix(filepath.Base(os.Args[0]), plugin.Prefix+outside)
	if !isPlugin {
		os.Exit(m.Run())
	}
	if err := plugin.Serve(builtin.Find(name), os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

const (
	externalModule = "> Module Codes external\n\n```catala-metadata\ndeclaration type Code: external\n" +
		"declaration rate content decimal depends on code content Code\n" +
		"declaration unused content list of (date, money) depends on codes content list of anything of type t\n```\n"
	externalUser = "> Using Codes\n\n```catala\ndeclaration scope Local:\n  context code content Codes.Code\n  output rate content decimal\n" +
		"scope Local:\n  definition code equals #[json = \"12\"] Codes.Code\n  definition rate equals Codes.rate of code\n```\n"
)

// TestTheProtocolIsComplete runs each language's backend in another process, on the examples
// and on the tests of the standard library.
func TestTheProtocolIsComplete(t *testing.T) {
	files := tree{"codes.catala_en": externalModule, "local.catala_en": externalUser}
	config := "[[target]]\nname = 'local'\nfiles = ['local.catala_en']\nTABLES"
	for i, dir := range []string{"examples/section_121", "examples/family_benefits", "runtimes/stdlib/tests"} {
		var names []string
		for name, content := range snapshot(t, filepath.Join(testenv.Root(), dir)) {
			if strings.Contains(name, ".catala_") {
				name = fmt.Sprintf("law%d/%s", i, name)
				files[name] = strings.ReplaceAll(content, "#[test]", "") // a package leaves tests out
				if i == 2 || strings.Contains(content, "> Module") {
					names = append(names, "'"+name+"'")
				}
			}
		}
		config += fmt.Sprintf("[[target]]\nname = 'law%d'\nfiles = [%s]\nTABLES", i, strings.Join(names, ", "))
	}
	self, err := os.Executable()
	must(t, err)
	bin := t.TempDir()
	t.Setenv("PATH", bin)
	var names []string
	for _, engine := range builtin.Engines() {
		must(t, os.Symlink(self, filepath.Join(bin, plugin.Prefix+outside+engine.Name())))
		names = append(names, engine.Name(), outside+engine.Name())
	}
	enter(t, files)
	for _, trace := range []bool{false, true} {
		tables := ""
		for _, name := range names {
			tables += fmt.Sprintf("[target.%s]\ntrace = %v\n", name, trace)
		}
		put(t, ".", tree{"catala.toml": strings.ReplaceAll(config, "TABLES", tables)})
		_, err := open(t).WriteTemplates("Codes", nil)
		must(t, err)
		build(t, project.BuildOptions{Backends: names})
		for _, target := range open(t).Targets {
			for _, engine := range builtin.Engines() {
				want := snapshot(t, filepath.Join("_targets", target.Name, engine.Name()))
				if len(want) == 0 {
					t.Fatalf("%s has no %s package", target.Name, engine.Name())
				}
				sameTree(t, snapshot(t, filepath.Join("_targets", target.Name, outside+engine.Name())), want)
			}
		}
	}
}
