package project_test

import (
	"context"
	"fmt"
	"io/fs"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"catala/internal/testenv"
	"catala/project"
)

const twoTargets = `
[project]
include_dirs = ["src"]

[[target]]
name = "a"
modules = ["A"]
backends = ["python", "go"]

[[target]]
name = "b"
modules = ["B"]
backends = ["python"]
`

func twoTargetProject() tree {
	return tree{
		"catala.toml":              twoTargets,
		"src/a.catala_en":          law("A", "(output of Shared.SharedDue).amount", "> Using Shared\n> Include: annex.catala_en"),
		"src/annex.catala_en":      "# Annex\n",
		"src/b/b.catala_en":        law("B", "(output of Shared.SharedDue).amount", "> Using Shared"),
		"src/lib/shared.catala_en": law("Shared", "$1", ""),
	}
}

// build lists the packages that it had to build.
func build(t testing.TB, options project.BuildOptions) string {
	t.Helper()
	report, err := open(t).Build(t.Context(), options)
	must(t, err)
	var built []string
	for _, target := range report.Targets {
		for _, p := range target.Packages {
			if p.Built {
				built = append(built, target.Name+"/"+p.Backend)
			}
		}
	}
	return strings.Join(built, " ")
}

func TestOnlyWhatChangedIsBuilt(t *testing.T) {
	const all = "a/python a/go b/python"
	enter(t, twoTargetProject())
	edit := func(name, content string) func() { return func() { put(t, ".", tree{name: content}) } }
	for _, step := range []struct {
		name   string
		change func()
		want   string
	}{
		{"a cold build", func() {}, all},
		{"nothing", func() {}, ""},
		{"the same content again", func() { put(t, ".", twoTargetProject()) }, ""},
		{"a file that is not a source", edit("src/notes.txt", ""), ""},
		{"one target's module", edit("src/b/b.catala_en", law("B", "(output of Shared.SharedDue).amount * 2", "> Using Shared")), "b/python"},
		{"an included file", edit("src/annex.catala_en", "# Schedule\n"), "a/python a/go"},
		{"a shared module, keeping its size and time", func() {
			info, _ := os.Stat("src/lib/shared.catala_en")
			put(t, ".", tree{"src/lib/shared.catala_en": law("Shared", "$2", "")})
			must(t, os.Chtimes("src/lib/shared.catala_en", info.ModTime(), info.ModTime()))
		}, all},
		{"a nearer module of the same name", edit("src/shared.catala_en", law("Shared", "$3", "")), all},
		{"an option", edit("catala.toml", twoTargets+"[target.python]\ntrace = true\n"), "b/python"},
		{"a comment", edit("catala.toml", twoTargets+"[target.python]\ntrace = true # why\n"), ""},
		{"a removed output file", func() { must(t, os.Remove("_targets/a/go/go.mod")) }, "a/go"},
		{"an emptied output file", edit("_targets/a/go/go.mod", ""), "a/go"},
		{"a lost manifest", func() { must(t, os.Remove("_targets/a/go/.catala-output")) }, "a/go"},
		{"a damaged cache", func() {
			must(t, filepath.WalkDir("_build", func(name string, entry fs.DirEntry, err error) error {
				if err == nil && !entry.IsDir() {
					err = os.WriteFile(name, []byte("\x00damage"), 0o666)
				}
				return err
			}))
		}, all},
		{"a file in place of the cache", func() {
			must(t, os.RemoveAll("_build"))
			put(t, ".", tree{"_build/catala-cache": ""})
		}, all},
		{"nothing again", func() {}, ""},
	} {
		step.change()
		if got := build(t, project.BuildOptions{}); got != step.want {
			t.Errorf("after %s: built %q, want %q", step.name, got, step.want)
		}
	}
	incremental := snapshot(t, "_targets")
	must(t, os.RemoveAll("_targets"))
	build(t, project.BuildOptions{Force: true})
	sameTree(t, incremental, snapshot(t, "_targets"))
}

func TestOutputIsTheSameAnywhere(t *testing.T) {
	options := project.BuildOptions{Backends: []string{"all"}}
	first := enter(t, twoTargetProject())
	build(t, options)
	want := snapshot(t, "_targets")
	for name, content := range want {
		if strings.Contains(content, filepath.Dir(first)) || strings.Contains(content, filepath.Base(first)) {
			t.Errorf("%s names the project's folder", name)
		}
	}
	second := enter(t, twoTargetProject())
	t.Chdir(filepath.Join("src", "b"))
	build(t, options)
	sameTree(t, snapshot(t, filepath.Join(second, "_targets")), want)
}

// versions builds two versions of a project that differ in several files, among which the user has some.
func versions(t *testing.T) (switchTo func(int), outputs [2]tree) {
	enter(t, twoTargetProject())
	switchTo = func(version int) {
		put(t, ".", tree{
			"src/lib/shared.catala_en": law("Shared", fmt.Sprintf("$%d", version), ""),
			"catala.toml":              twoTargets + fmt.Sprintf("[target.python]\npackage = 'law%d'\n", version),
		})
	}
	for i := range 40 {
		put(t, "_targets/b/python", tree{fmt.Sprintf("mine/%d/notes", i%8*i): "mine"})
	}
	for version := range outputs {
		switchTo(version)
		build(t, project.BuildOptions{})
		outputs[version] = snapshot(t, "_targets")
	}
	return switchTo, outputs
}

func TestKilledBuildLeavesEachFolderWhole(t *testing.T) {
	catala := testenv.Catala(t)
	switchTo, outputs := versions(t)
	under := func(files tree, dir string) tree {
		part := maps.Clone(files)
		maps.DeleteFunc(part, func(name, _ string) bool { return !strings.HasPrefix(name, dir+"/") })
		return part
	}
	// The span of the kills follows the length of a build, whatever the machine.
	span, killed := 20*time.Millisecond, 0
	for i := range 100 {
		switchTo(i % 2)
		cmd := exec.Command(catala, "build")
		must(t, cmd.Start())
		time.Sleep(rand.N(span))
		_ = cmd.Process.Kill()
		if _ = cmd.Wait(); cmd.ProcessState.Success() {
			span = span * 9 / 10
		} else if cmd.ProcessState.ExitCode() > 1 {
			t.Fatalf("after %d kills, a build fails by itself", killed)
		} else {
			span, killed = span*21/20, killed+1
		}
		now := snapshot(t, "_targets")
		for _, dir := range []string{"a/python", "a/go", "b/python"} {
			if got := under(now, dir); !maps.Equal(got, under(outputs[0], dir)) && !maps.Equal(got, under(outputs[1], dir)) {
				t.Fatalf("after %d kills, %s is neither the old package nor the new one", killed, dir)
			}
		}
		if i%2 == 0 || i%3 == 0 {
			build(t, project.BuildOptions{})
			sameTree(t, snapshot(t, "_targets"), outputs[i%2])
		}
	}
	if killed < 10 {
		t.Errorf("only %d builds were killed", killed)
	}
}

func TestConcurrentBuilds(t *testing.T) {
	catala := testenv.Catala(t)
	switchTo, outputs := versions(t)
	for round := range 4 {
		switchTo(round % 2)
		failures := make(chan string)
		for range 4 {
			go func() {
				out, err := exec.Command(catala, "build", "--force", "--quiet").CombinedOutput()
				failures <- fmt.Sprint(string(out), err)
			}()
		}
		for range 4 {
			if failure := <-failures; failure != "<nil>" {
				t.Error(failure)
			}
		}
		sameTree(t, snapshot(t, "_targets"), outputs[round%2])
	}
}

func TestWatch(t *testing.T) {
	enter(t, twoTargetProject())
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	// Each change is made before its round ends, as if in the middle of a build.
	steps := []struct {
		want   string
		change tree
	}{
		{"", tree{"src/annex.catala_en": "```catala\nnonsense\n```\n"}},
		{"annex.catala_en:2", tree{"src/annex.catala_en": "> Using Later\n"}},
		{"Later", tree{"src/new/later.catala_en": law("Later", "$1", "")}},
		{"", tree{"catala.toml": "[projet]"}},
		{"projet", tree{"catala.toml": twoTargets}},
		{"", nil},
	}
	project.Watch(ctx, ".", project.Options{}, func(p *project.Project, err error) {
		if err == nil {
			_, err = p.Build(ctx, project.BuildOptions{})
		}
		if want := steps[0].want; (err == nil) != (want == "") || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("with %d steps left, got %v, want %q", len(steps), err, want)
		}
		put(t, ".", steps[0].change)
		if steps = steps[1:]; len(steps) == 0 {
			cancel()
		}
	})
	if len(steps) > 0 {
		t.Errorf("with %d steps left, a change went unnoticed", len(steps))
	}
}

func TestGenerateWritesNothing(t *testing.T) {
	enter(t, twoTargetProject())
	p := open(t)
	files, err := p.Generate(t.Context(), p.FileTarget("src/b/b.catala_en"), "python", nil)
	must(t, err)
	sameTree(t, snapshot(t, "."), twoTargetProject())
	build(t, project.BuildOptions{})
	got, want := tree{}, snapshot(t, "_targets/b/python")
	delete(want, ".catala-output")
	for _, file := range files {
		got[file.Path] = string(file.Content)
	}
	sameTree(t, got, want)
}
