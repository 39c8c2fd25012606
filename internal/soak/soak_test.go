package soak_test

import (
	"flag"
	"strings"
	"testing"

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

var tools = map[string][]string{"go": {"go"}, "js": {"node"}, "python": {"python3"}, "ocaml": {"ocamlfind", "zarith"}}

func need(t *testing.T, backends ...string) {
	t.Helper()
	t.Setenv("CATALA_CACHE", t.TempDir())
	for _, backend := range backends {
		testenv.Need(t, tools[backend]...)
	}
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
	check(t, &s, 1, 600)
	runs := 0
	for _, n := range s.Outcomes {
		runs += n
	}
	if s.Outcomes[soak.Succeeded] < runs*3/4 {
		t.Errorf("too few runs reach their end: %v", s.Outcomes)
	}
	for _, kind := range []string{"NoValue", "Conflict", "AssertionFailed", "DivisionByZero", "DateError", "Impossible"} {
		if s.Outcomes[kind] == 0 {
			t.Errorf("no run fails with %s: %v", kind, s.Outcomes)
		}
	}
}

func TestBackendsAgreeWithTheOracles(t *testing.T) {
	for backend := range tools {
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
	for done := uint64(0); done < *count; {
		build, n := (*first+done) / *perBuild, min(*perBuild, *count-done)
		s.Options = middle.Options{NoOptimise: build%20 == 9, Trace: build%20 == 19}
		check(t, &s, *first+done, n)
		done += n
		t.Logf("%d programs from seed %d: %v", done, *first, s.Outcomes)
	}
}
