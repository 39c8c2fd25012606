package js

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"catala/backends"
	"catala/internal/testenv"
	"catala/middle"
)

// TestInstalledPackages packs three packages and installs them in the application of
// testdata/app, whose tests call them in each of their forms.
func TestInstalledPackages(t *testing.T) {
	t.Parallel()
	node, npm := testenv.Tool(t, "node"), testenv.Tool(t, "npm")
	root := t.TempDir()
	app := filepath.Join(root, "an app é")
	if err := os.CopyFS(app, os.DirFS("testdata/app")); err != nil {
		t.Fatal(err)
	}
	writeFiles(t, app, backends.File{Path: "package.json", Content: []byte(`{"private": true}`)})
	offline := []string{"--offline", "--no-audit", "--no-fund", "--no-update-notifier", "--cache", filepath.Join(root, "cache")}
	pack := append([]string{npm, "pack"}, offline...)
	for _, name := range []string{"tax", "values", "postal"} {
		r := request(t, name, middle.Options{Trace: name == "tax"})
		if name == "tax" {
			r.Options = backends.Options{"package": "@agency/tax", "version": "2.1.0-beta.1"}
		}
		files := generated(t, r)
		writeFiles(t, filepath.Join(root, name), files...)
		pack = append(pack, filepath.Join(root, name))
		_, example, _ := strings.Cut(string(fileNamed(t, files, "README.md")), "```js\n")
		example, _, _ = strings.Cut(example, "```")
		writeFiles(t, app, backends.File{Path: name + "-readme.mjs", Content: []byte(example)})
	}
	archives := strings.Fields(run(t, app, "", pack...))
	run(t, app, "", append(append([]string{npm, "install"}, offline...), archives...)...)

	t.Run("calls", func(t *testing.T) {
		run(t, app, "", node, "--test", "tax.test.mjs", "values.test.mjs", "postal.test.mjs")
	})
	t.Run("readme", func(t *testing.T) {
		for name, want := range map[string]string{"tax": "tax: '150.00'", "values": "limit: 7"} {
			if got := run(t, app, "", node, name+"-readme.mjs"); !strings.Contains(got, want) {
				t.Errorf("the example of %s printed %s", name, got)
			}
		}
	})
	t.Run("types", func(t *testing.T) {
		run(t, app, "", testenv.Tool(t, "tsc"), "--strict", "--noEmit", "--target", "es2022", "--lib", "es2022",
			"--module", "node16", "caller.mts", "caller.cts")
	})
}
