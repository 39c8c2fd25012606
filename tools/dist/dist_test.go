package main

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"debug/elf"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"catala/internal/testenv"
)

func run(t *testing.T, dir string, env []string, command ...string) string {
	t.Helper()
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), env...)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", command, err, out)
	}
	return string(out)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// TestInstalled installs from an archive and from a clone, removes the checkout, and then
// goes from nothing to tested packages.
func TestInstalled(t *testing.T) {
	if os.Getenv("CATALA_TEST_ALL") != "1" {
		t.Skip("it compiles the toolchain afresh: `make test` runs it")
	}
	testenv.Need(t, "git", "tar", "node", "python3", "dune", "zarith")
	top := t.TempDir()
	origin, checkout := filepath.Join(top, "origin"), filepath.Join(top, "checkout")

	// The origin is the working tree as it is now, committed or not.
	git := []string{"git", "--git-dir", origin, "--work-tree", testenv.Root(), "-c", "user.name=test", "-c", "user.email=test@example.org"}
	run(t, top, nil, "git", "init", "-q", "--bare", origin)
	run(t, testenv.Root(), nil, append(git, "add", ".")...)
	run(t, testenv.Root(), nil, append(git, "commit", "-q", "--no-gpg-sign", "-m", "Snapshot")...)
	run(t, top, nil, "git", "clone", "-q", "file://"+filepath.ToSlash(origin), checkout)

	run(t, checkout, nil, "go", "run", "./tools/dist", "-out", top, "-version", "9.8.7", "-platforms", runtime.GOOS+"/"+runtime.GOARCH)
	run(t, checkout, []string{"GOBIN=" + filepath.Join(top, "bin"), "CGO_ENABLED=0"}, "go", "install", "-trimpath", "./cmd/catala")
	must(t, os.RemoveAll(checkout))
	must(t, os.RemoveAll(origin))

	sums, err := os.ReadFile(filepath.Join(top, "SHA256SUMS"))
	must(t, err)
	name := strings.Fields(string(sums))[1]
	archive, err := os.ReadFile(filepath.Join(top, name))
	must(t, err)
	if want := fmt.Sprintf("%x  %s\n", sha256.Sum256(archive), name); string(sums) != want {
		t.Errorf("SHA256SUMS holds %q, want %q", sums, want)
	}
	run(t, top, nil, "tar", "-xf", name)
	unpacked := filepath.Join(top, fmt.Sprintf("catala-9.8.7-%s-%s", runtime.GOOS, runtime.GOARCH), "catala")
	if out := run(t, top, nil, unpacked, "--version"); !strings.Contains(out, "9.8.7") {
		t.Errorf("--version prints %q", out)
	}
	if runtime.GOOS == "linux" {
		binary, err := elf.Open(unpacked)
		must(t, err)
		if binary.Section(".interp") != nil {
			t.Error("the binary is not static")
		}
		must(t, binary.Close())
	}

	for language, catala := range map[string]string{"en": unpacked, "fr": filepath.Join(top, "bin", "catala")} {
		dir := filepath.Join(top, "mon impôt "+language)
		must(t, os.Mkdir(dir, 0o777))
		env := []string{"PATH=" + testenv.Path(), "CATALA_CACHE=" + filepath.Join(top, "un cache à part")}
		run(t, dir, env, catala, "init", "--lang", language)
		if out := run(t, dir, env, catala, "build"); !strings.Contains(out, "built go, js, python, ocaml") {
			t.Errorf("build prints:\n%s", out)
		}
		if out := run(t, dir, env, catala, "test", "--backend", "all"); !regexp.MustCompile(`[1-9]\d* passed, 0 failed\n$`).MatchString(out) {
			t.Errorf("test prints:\n%s", out)
		}
	}
}

func TestZipKeepsContentAndMode(t *testing.T) {
	data, err := packZip("top", []entry{{"catala.exe", 0o755, []byte("program")}})
	must(t, err)
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	content, err := fs.ReadFile(archive, "top/catala.exe")
	must(t, err)
	if string(content) != "program" || archive.File[0].Mode() != 0o755 {
		t.Errorf("got %q with mode %v", content, archive.File[0].Mode())
	}
}
