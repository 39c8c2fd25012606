package web_test

import (
	"bytes"
	"compress/gzip"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"catala/internal/testenv"
	"catala/project"
)

// built copies a project's folders, and builds its simulators there.
func built(t *testing.T, into, from string, names ...string) string {
	t.Helper()
	for _, name := range names {
		source, copied := filepath.Join(from, name), filepath.Join(into, name)
		content, err := os.ReadFile(source)
		if err == nil {
			err = os.WriteFile(copied, content, 0o600)
		} else {
			err = os.CopyFS(copied, os.DirFS(source))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	p, err := project.Open(into, project.Options{})
	if err == nil {
		_, err = p.Build(t.Context(), project.BuildOptions{Backends: []string{"web"}})
	}
	if err != nil {
		t.Fatal(err)
	}
	return into
}

func builtExamples(t *testing.T) string {
	t.Helper()
	return built(t, t.TempDir(), testenv.Root(), "examples", "catala.toml")
}

func runNode(t *testing.T, file string, env ...string) {
	t.Helper()
	node := exec.CommandContext(t.Context(), testenv.Tool(t, "node"), "--test-reporter=spec", file)
	node.Env = append(os.Environ(), env...)
	output, err := node.CombinedOutput()
	if t.Logf("%s", output); err != nil {
		t.Error(err)
	}
}

func TestReading(t *testing.T) { runNode(t, "test/reading.test.js") }

func TestInChromium(t *testing.T) {
	testenv.Need(t, "chromium", "node:playwright-core", "node:axe-core")
	runNode(t, "test/browser.test.js",
		"CATALA="+testenv.Catala(t), "CHROMIUM="+testenv.Tool(t, "chromium"), "NODE_MODULES="+testenv.NodeModules(),
		"CATALA_CACHE="+t.TempDir(), "EXAMPLES="+builtExamples(t),
		"PROJECT="+built(t, filepath.Join(t.TempDir(), "project"), "testdata/project", "."))
}

func TestFamilyBenefitsIsSmall(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(builtExamples(t), "_targets/family_benefits/web/*.*"))
	var packed bytes.Buffer
	for _, file := range files {
		content, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		zip := gzip.NewWriter(&packed)
		_, _ = zip.Write(content) // a buffer does not fail
		_ = zip.Close()
	}
	t.Logf("%d bytes gzipped", packed.Len())
	if len(files) < 4 || packed.Len() >= 120_000 {
		t.Errorf("%d files take %d bytes gzipped, and must stay under 120 kB", len(files), packed.Len())
	}
}
