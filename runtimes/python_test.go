package runtimes

import (
	"os/exec"
	"testing"

	"catala/internal/testenv"
)

func TestPythonRuntime(t *testing.T) {
	pytest := exec.Command(testenv.Python(t, "pytest"), "-B", "-m", "pytest", "-q", "-p", "no:cacheprovider", "python/tests")
	if output, err := pytest.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}
