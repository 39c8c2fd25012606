package section121_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"catala/internal/testenv"
)

const (
	example = "examples/section_121"
	// printed is what each caller prints.
	printed = "excluded 500000.00, taxable 112345.67\nAssertionFailed: the gain cannot be negative\nunder Assumptions\n"
)

// callers gives each language's program, the tools that it needs, and the commands that the
// manual shows for it. The last one runs it.
var callers = []struct {
	folder, program string
	tools, commands []string
}{
	{"go", "main.go", []string{"go"}, []string{"go vet .", "go run ."}},
	{"js", "main.js", []string{"node", "npm", "tsc"}, []string{
		"npm install --offline",
		"tsc --strict --noEmit --checkJs --module nodenext main.js",
		"node main.js",
	}},
	{"python", "main.py", []string{"python3", "mypy"}, []string{
		"cp -R ../../../../_targets/section_121/python/section_121 .",
		"mypy --strict main.py",
		"python3 main.py",
	}},
	{"ocaml", "main.ml", []string{"dune", "zarith"}, []string{
		"cp -R ../../../../_targets/section_121/ocaml law",
		"dune exec --root . ./main.exe",
	}},
}

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(testenv.Root(), path))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	var complaints strings.Builder
	command := exec.Command(program, args...)
	command.Dir, command.Stderr = dir, &complaints
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", command, err, output, &complaints)
	}
	return string(output)
}

func TestWorkedExamples(t *testing.T) {
	if got := run(t, testenv.Root(), testenv.Catala(t), "test", example); !strings.HasSuffix(got, "7 passed, 0 failed\n") {
		t.Errorf("got %s", got)
	}
}

func TestSampleInputs(t *testing.T) {
	got := run(t, ".", testenv.Catala(t), "batch", "section_121.catala_en", "-s", "HomeSale", "--input", "inputs.jsonl")
	rows := strings.Split(strings.TrimSpace(got), "\n")
	want := strings.Fields("120000.50 250000.00 90000.00 0.00 500000.00 250000.00 0.00 450000.00")
	if len(rows) != len(want) {
		t.Fatalf("got %s", got)
	}
	for i, row := range rows {
		if !strings.Contains(row, `"excluded_gain":`+want[i]+",") {
			t.Errorf("line %d: got %s, want %s excluded", i+1, row, want[i])
		}
	}
}

func TestCallers(t *testing.T) {
	root := t.TempDir()
	if err := os.CopyFS(filepath.Join(root, "examples"), os.DirFS("..")); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(root, "catala.toml"), []byte(read(t, "catala.toml")), 0o644); err != nil {
		t.Fatal(err)
	}
	run(t, root, testenv.Catala(t), "build", "section_121")
	for _, caller := range callers {
		t.Run(caller.folder, func(t *testing.T) {
			testenv.Need(t, caller.tools...)
			t.Parallel()
			var got string
			for _, line := range caller.commands {
				words := strings.Fields(line)
				got = run(t, filepath.Join(root, example, "callers", caller.folder), testenv.Tool(t, words[0]), words[1:]...)
			}
			if got != printed {
				t.Errorf("got %q, want %q", got, printed)
			}
		})
	}
}

func TestManualShowsTheCallers(t *testing.T) {
	page := read(t, "docs/callers.md")
	blocks := []string{"text\n" + printed}
	for _, caller := range callers {
		folder := example + "/callers/" + caller.folder
		blocks = append(blocks,
			caller.folder+"\n"+read(t, folder+"/"+caller.program),
			"sh\ncd "+folder+"\n"+strings.Join(caller.commands, "\n")+"\n")
	}
	for _, block := range blocks {
		if block = "```" + block + "```"; !strings.Contains(page, block) {
			t.Errorf("docs/callers.md lacks this block:\n%s", block)
		}
	}
}
