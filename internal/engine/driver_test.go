package engine

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"catala/backends"
	"catala/internal/testenv"
)

// echoDriver answers with its input, and misbehaves on request. Each build adds a line to the
// file that it gives. The real drivers are tested through the commands.
func echoDriver(t *testing.T) (driver *backends.Driver, builds string) {
	testenv.Need(t, "sh")
	t.Setenv("CATALA_CACHE", filepath.Join(t.TempDir(), "mon caché"))
	script, err := os.ReadFile("testdata/echo.sh")
	if err != nil {
		t.Fatal(err)
	}
	builds = filepath.Join(t.TempDir(), "builds")
	return &backends.Driver{
		Files:   []backends.File{{Path: "src/echo.sh", Content: script}},
		Build:   [][]string{{"sh", "-c", `echo >>"$BUILDS" && cp src/echo.sh echo && chmod +x echo`}},
		Run:     []string{"./echo"},
		Env:     []string{"BUILDS=" + builds},
		Install: "install a shell",
	}, builds
}

func mustStart(t *testing.T, driver *backends.Driver) *driverMachine {
	t.Helper()
	m, err := startDriver("echo", driver, nil)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestBuildsAreCachedAndMended(t *testing.T) {
	driver, log := echoDriver(t)
	built := func(want int) {
		t.Helper()
		if text, _ := os.ReadFile(log); len(text) != want {
			t.Fatalf("%d builds, want %d", len(text), want)
		}
	}
	mustStart(t, driver)
	m := mustStart(t, driver)
	built(1)
	if err := os.Truncate(filepath.Join(m.folder, "echo"), 3); err != nil {
		t.Fatal(err)
	}
	mustStart(t, driver)
	built(2)
	driver.Files[0].Content = append(driver.Files[0].Content, '\n')
	mustStart(t, driver)
	built(3)
}

func TestConcurrentBuilds(t *testing.T) {
	driver, _ := echoDriver(t)
	var runs sync.WaitGroup
	for range 8 {
		runs.Go(func() {
			m, err := startDriver("echo", driver, nil)
			if err == nil {
				worker := m.NewWorker()
				defer worker.Close()
				_, err = worker.Call(0, []byte("{}"))
			}
			if err != nil {
				t.Error(err)
			}
		})
	}
	runs.Wait()
	if left, _ := os.ReadDir(filepath.Join(mustStart(t, driver).cache.dir, "building")); len(left) > 0 {
		t.Errorf("left %v", left)
	}
}

func TestTrimDropsTheLeastRecentlyUsed(t *testing.T) {
	c, now := cache{dir: t.TempDir()}, time.Now()
	abandoned, _ := c.claim()
	for age := range 3 {
		folder := filepath.Join(c.dir, fmt.Sprint(age))
		content := fmt.Appendf(nil, `{"Bytes": %d}`, cacheBytes/2)
		used := now.Add(-time.Duration(age) * time.Second)
		err := writeFiles(folder, []backends.File{{Path: stampName, Content: content}})
		if err := errors.Join(err, os.Chtimes(filepath.Join(folder, stampName), used, used)); err != nil {
			t.Fatal(err)
		}
	}
	left := func() (names string) {
		for _, folder := range []string{filepath.Join(c.dir, "0"), filepath.Join(c.dir, "1"), filepath.Join(c.dir, "2"), abandoned} {
			if _, err := os.Stat(folder); err == nil {
				names += filepath.Base(folder)
			}
		}
		return names
	}
	if c.trim(now); left() != "0120" {
		t.Errorf("removed what may be in use: left %s", left())
	}
	if c.trim(now.Add(2 * abandonedAfter)); left() != "01" {
		t.Errorf("left %s", left())
	}
}

func TestWorkerOutlivesItsProcess(t *testing.T) {
	driver, _ := echoDriver(t)
	worker := mustStart(t, driver).NewWorker()
	defer worker.Close()
	// More than a pipe holds, in both directions.
	large := fmt.Appendf(nil, `{"x":"%s"}`, strings.Repeat("x", pipeBuffer))
	for request, message := range map[string]string{"crash": "exit status 3):\n  │ out of luck", "chatter": `printed "hello"`} {
		answers, err := worker.Call(0, large, []byte(request), large, large, large)
		if broken := (*CodeError)(nil); len(answers) != 1 || !errors.As(err, &broken) || !strings.Contains(err.Error(), message) {
			t.Errorf("%s: %d answers, %v", request, len(answers), err)
		}
		if answers, err = worker.Call(0, large, large, large); err != nil || !bytes.Equal(answers[2].Output, large) {
			t.Errorf("after %s: %v", request, err)
		}
	}
}

func TestWhoIsBlamed(t *testing.T) {
	driver, _ := echoDriver(t)
	var tool *ToolError
	var code *CodeError
	driver.Build = [][]string{{"sh", "-c", "echo line 3 is wrong >&2; exit 1"}}
	if _, err := startDriver("echo", driver, []string{"Registry"}); !errors.As(err, &code) || !strings.Contains(err.Error(), "line 3 is wrong") {
		t.Errorf("with an external module: %v", err)
	}
	if _, err := startDriver("echo", driver, nil); !errors.As(err, &tool) || !strings.Contains(err.Error(), "line 3 is wrong") {
		t.Errorf("without: %v", err)
	}
	t.Setenv("PATH", t.TempDir())
	if _, err := startDriver("echo", driver, nil); !errors.As(err, &tool) || tool.Install != driver.Install || !strings.Contains(err.Error(), "needs `sh`") {
		t.Errorf("with no tool: %v", err)
	}
}
