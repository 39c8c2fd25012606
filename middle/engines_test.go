package middle_test

import (
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/rogpeppe/go-internal/txtar"

	"catala/frontend"
	"catala/frontend/scopelang"
	"catala/internal/engine"
	"catala/internal/testenv"
	"catala/interp"
	"catala/middle"
	"catala/project"
)

// The archives of TestPrograms give the same answers in each backend, optimised or not. They
// make one program, so that a toolchain starts twice in all.
func TestProgramsInEveryBackend(t *testing.T) {
	names, _ := filepath.Glob("testdata/*.txtar")
	files := fstest.MapFS{}
	workspace := engine.Workspace{Project: &project.Project{}, Session: frontend.NewSession(frontend.Config{FS: files})}
	var scopes []*scopelang.Scope
	var runs []string
	for _, name := range names {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		file := filepath.Base(name) + ".catala_en"
		files[file] = &fstest.MapFile{Data: archive.Files[0].Data}
		module, diags := workspace.Session.Load(file)
		if module == nil {
			t.Fatal(diags)
		}
		scopes, runs = append(scopes, module.Scopes[0]), append(runs, strings.TrimSpace(string(archive.Files[1].Data)))
	}

	t.Setenv("CATALA_CACHE", t.TempDir())
	for _, backend := range engine.Names()[1:] {
		t.Run(backend, func(t *testing.T) {
			testenv.NeedBackend(t, backend)
			for _, options := range []middle.Options{{}, {NoOptimise: true}} {
				machine, err := workspace.Compile(scopes, options).Start(backend)
				if err != nil {
					t.Fatal(err)
				}
				worker := machine.NewWorker()
				for entry, name := range names {
					for run := range strings.SplitSeq(runs[entry], "\n") {
						input, want, _ := strings.Cut(run, " => ")
						answers, err := worker.Call(entry, []byte(input))
						if err != nil {
							t.Fatal(err)
						}
						if got := outcome(t, interp.Answer{Output: answers[0].Output, Failure: answers[0].Failure}); got != want {
							t.Errorf("%s, %+v: %s gives %s, want %s", name, options, input, got, want)
						}
					}
				}
				worker.Close()
				machine.Close()
			}
		})
	}
}
