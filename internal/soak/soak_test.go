package soak_test

import (
	"flag"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"

	"catala/internal/engine"
	"catala/internal/soak"
	"catala/internal/soak/generate"
	"catala/internal/testenv"
	"catala/middle"
)

var (
	first    = flag.Uint64("seed", 1, "the seed of the first program")
	count    = flag.Uint64("programs", 0, "how many programs TestSoak runs")
	perBuild = flag.Uint64("batch", 200, "how many programs go in one build")
	backends = flag.String("backends", "go js python ocaml", "the backends that TestSoak runs")
	tries    = flag.Int("shrink", 1000, "how many smaller programs to try after a finding")
)

func need(t *testing.T, backends ...string) {
	t.Helper()
	if _, inherited := os.LookupEnv("SOAK_FAULT"); !inherited { // the runs of TestTeeth share their drivers
		t.Setenv("CATALA_CACHE", t.TempDir())
	}
	t.Setenv("GOGC", "off") // for Go's compiler, which ends before that matters
	for _, backend := range backends {
		testenv.NeedBackend(t, backend)
	}
}

// withoutInlining puts a `go` on the PATH that builds a driver in half the time. Without it,
// Go's compiler costs more than all the rest of a soak.
func withoutInlining(t *testing.T) {
	t.Helper()
	dir := t.TempDir()
	const script = "#!/bin/sh\nfor word; do\n\tshift\n\tcase $word in -gcflags=*) word=\"$word -l\" ;; esac\n\tset -- \"$@\" \"$word\"\ndone\nexec \"$SOAK_GO\" \"$@\"\n"
	if err := os.WriteFile(filepath.Join(dir, "go"), []byte(script), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Setenv("SOAK_GO", testenv.Tool(t, "go"))
	t.Setenv("PATH", dir+string(os.PathListSeparator)+os.Getenv("PATH"))
}

func TestMain(m *testing.M) {
	debug.SetGCPercent(400)
	m.Run()
}

// check stops the test at the first batch that has findings, and shrinks one for each culprit.
func check(t *testing.T, s *soak.Soak, from, n uint64) {
	t.Helper()
	var batch []*generate.Program
	for i := range n {
		batch = append(batch, generate.New(from+i))
	}
	shown := map[string]bool{}
	for _, finding := range s.Check(batch...) {
		if !shown[finding.Culprit] {
			shown[finding.Culprit] = true
			t.Errorf("under %+v, found in %v", s.Options, s.Shrink(finding, batch, *tries))
		}
	}
	if t.Failed() {
		t.FailNow()
	}
}

func TestInterpreterAgreesWithTheOracles(t *testing.T) {
	var s soak.Soak
	check(t, &s, 1, 500)
	runs := 0
	for _, n := range s.Outcomes {
		runs += n
	}
	if s.Outcomes[soak.Succeeded] < runs*2/3 {
		t.Errorf("too few runs reach their end: %v", s.Outcomes)
	}
	for _, kind := range []string{"NoValue", "Conflict", "AssertionFailed", "DivisionByZero", "DateError", "Impossible"} {
		if s.Outcomes[kind] == 0 {
			t.Errorf("no run fails with %s: %v", kind, s.Outcomes)
		}
	}
}

func TestBackendsAgreeWithTheOracles(t *testing.T) {
	for _, backend := range engine.Names()[1:] {
		t.Run(backend, func(t *testing.T) {
			need(t, backend)
			check(t, &soak.Soak{Backends: []string{backend}}, 1001, 100)
			check(t, &soak.Soak{Backends: []string{backend}, Options: middle.Options{NoOptimise: true}}, 1101, 20)
		})
	}
}

// TestSoak is `make soak`. Of twenty builds, one is not optimised and one is traced.
func TestSoak(t *testing.T) {
	if *count == 0 {
		t.Skip("give -programs, or run `make soak`")
	}
	s := soak.Soak{Backends: strings.Fields(*backends)}
	need(t, s.Backends...)
	withoutInlining(t)
	for done := uint64(0); done < *count; {
		build, n := (*first+done) / *perBuild, min(*perBuild, *count-done)
		s.Options = middle.Options{NoOptimise: build%20 == 9, Trace: build%20 == 19}
		check(t, &s, *first+done, n)
		done += n
		t.Logf("%d programs from seed %d: %v", done, *first, s.Outcomes)
	}
}
