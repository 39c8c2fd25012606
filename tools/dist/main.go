// Command dist builds the archives of a release, and their checksums.
//
// It needs only Go, and the same commit gives the same bytes: binaries are static and hold no
// path, and every file of an archive has a fixed owner and time.
package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const allPlatforms = "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64"

func main() {
	out := flag.String("out", "dist", "the `folder` to write to")
	version := flag.String("version", "", "the release's `version` (default: the latest tag, or 0.1.0-dev)")
	platforms := flag.String("platforms", allPlatforms, "the `systems` to build for")
	flag.Parse()
	if *version == "" {
		*version = describe()
	}
	if err := release(*out, *version, strings.Split(*platforms, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func describe() string {
	tag, err := exec.Command("git", "describe", "--tags", "--match", "v[0-9]*", "--dirty").Output()
	if err != nil {
		return "0.1.0-dev"
	}
	return strings.TrimPrefix(strings.TrimSpace(string(tag)), "v")
}

func release(out, version string, platforms []string) error {
	if strings.ContainsAny(version, `/\ "'`) {
		return fmt.Errorf("%q cannot be a version", version)
	}
	documents, err := readDocuments()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o777); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, platform := range platforms {
		system, processor, _ := strings.Cut(platform, "/")
		binary, err := compile(system, processor, version)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		folder := fmt.Sprintf("catala-%s-%s-%s", version, system, processor)
		name, pack, program := folder+".tar.gz", packTar, "catala"
		if system == "windows" {
			name, pack, program = folder+".zip", packZip, "catala.exe"
		}
		archive, err := pack(folder, append([]entry{{program, 0o755, binary}}, documents...))
		if err == nil {
			err = os.WriteFile(filepath.Join(out, name), archive, 0o666)
		}
		if err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), sums.Bytes(), 0o666)
}

func readDocuments() ([]entry, error) {
	if _, err := os.Stat("LICENSE"); err != nil {
		return nil, errors.New("run this from the root of the repository")
	}
	var entries []entry
	for _, pattern := range []string{"LICENSE", "README.md", "docs/*.md"} {
		names, _ := filepath.Glob(pattern) // the patterns are valid
		for _, name := range names {
			content, err := os.ReadFile(name)
			if err != nil {
				return nil, err
			}
			entries = append(entries, entry{filepath.ToSlash(name), 0o644, content})
		}
	}
	return entries, nil
}

func compile(system, processor, version string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "catala-dist")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	binary := filepath.Join(dir, "catala")
	cmd := exec.Command("go", "build", "-trimpath", "-buildvcs=false", "-ldflags", "-s -w -X main.version="+version, "-o", binary, "./cmd/catala")
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+processor)
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil {
		return nil, err
	}
	return os.ReadFile(binary)
}
