package runtimes

import (
	"os/exec"
	"path/filepath"
	"testing"

	"catala/internal/testenv"
)

func TestJavaScriptRuntime(t *testing.T) {
	node := testenv.Tool(t, "node")
	files, err := filepath.Glob("js/test/*.test.js")
	if err != nil || len(files) == 0 {
		t.Fatalf("no test file: %v", err)
	}
	if output, err := exec.Command(node, append([]string{"--test"}, files...)...).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}
