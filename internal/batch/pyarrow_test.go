package batch

import (
	"os"
	"os/exec"
	"testing"

	"catala/internal/testenv"
)

func TestParquetAgainstPyarrow(t *testing.T) {
	pytest := exec.Command(testenv.Python(t, "pytest", "pyarrow"), "-B", "-m", "pytest", "-q", "-p", "no:cacheprovider", "tests")
	pytest.Env = append(os.Environ(), "CATALA="+testenv.Catala(t))
	if output, err := pytest.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}
