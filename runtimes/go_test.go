package runtimes_test

import (
	"io/fs"
	"os"
	"strings"
	"testing"

	"catala/runtimes"
)

func TestEveryGoSourceIsEmbedded(t *testing.T) {
	err := fs.WalkDir(os.DirFS("."), "go", func(name string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") {
			if _, err := runtimes.Go.ReadFile(name); err != nil {
				t.Errorf("go.go does not embed %s", name)
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
