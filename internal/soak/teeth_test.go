package soak_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"catala/internal/testenv"
)

var allFaults = flag.Bool("teeth", false, "try every fault, on more programs")

// switches read the variable that turns one fault on, in each language.
var switches = map[string]string{
	".go": `(soakos.Getenv("SOAK_FAULT") == %q)`,
	".js": `(process.env.SOAK_FAULT === %q)`,
	".py": `(__import__("os").environ.get("SOAK_FAULT") == %q)`,
	".ml": `(Sys.getenv_opt "SOAK_FAULT" = Some %q)`,
}

func (p part) chosen() []fault {
	if *allFaults {
		return p.faults
	}
	return p.faults[:1]
}

// faultySoak builds this package's tests over copies of the sources that hold the faults, each
// behind its switch. So one build serves for all, and so does one driver for each backend.
func faultySoak(t *testing.T) string {
	t.Helper()
	patched := map[string]string{}
	for _, p := range parts {
		for _, f := range p.chosen() {
			path := filepath.Join(testenv.Root(), f.file)
			if patched[path] == "" {
				source, err := os.ReadFile(path)
				if err != nil {
					t.Fatal(err)
				}
				patched[path] = regexp.MustCompile(`(?m)^package \w+$`).ReplaceAllString(string(source), `$0; import soakos "os"`)
			}
			if n := strings.Count(patched[path], f.right); n != 1 {
				t.Fatalf("%s has %q %d times: fit the fault %q in faults_test.go to today's code", f.file, f.right, n, f.name)
			}
			isOn := fmt.Sprintf(switches[filepath.Ext(path)], p.name+": "+f.name)
			patched[path] = strings.Replace(patched[path], f.right, strings.ReplaceAll(f.wrong, "FAULT", isOn), 1)
		}
	}

	dir := t.TempDir()
	write := func(name string, content []byte) string {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, content, 0o644); err != nil {
			t.Fatal(err)
		}
		return path
	}
	copies := map[string]string{}
	for path, source := range patched {
		copies[path] = write(fmt.Sprint(len(copies), filepath.Base(path)), []byte(source))
	}
	overlay, _ := json.Marshal(map[string]any{"Replace": copies}) // of strings alone
	binary := filepath.Join(dir, "soak.exe")
	build := exec.Command("go", "test", "-c", "-vet=off", "-ldflags=-s -w", "-overlay", write("overlay.json", overlay), "-o", binary)
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("the faults do not compile: %v\n%s", err, output)
	}
	return binary
}

// TestTeeth is `make teeth`. Each fault must make a soak fail, on a batch that passes without it.
func TestTeeth(t *testing.T) {
	need(t)
	binary := faultySoak(t)
	programs := 500
	if *allFaults {
		programs = 1500
	}
	const batch = 50
	soak := func(fault, backend string, seed, programs int) (string, error) {
		command := exec.Command(binary, "-test.run=^TestSoak$", "-shrink=0", "-backends="+backend,
			fmt.Sprint("-batch=", batch), fmt.Sprint("-seed=", seed), fmt.Sprint("-programs=", programs))
		command.Env = append(command.Environ(), "SOAK_FAULT="+fault)
		output, err := command.CombinedOutput()
		return string(output), err
	}
	finding := regexp.MustCompile(`found in seed (\d+): ([a-z ]+):`)
	sound := map[string]bool{} // the batches that have passed without a fault
	for _, p := range parts {
		for _, f := range p.chosen() {
			t.Run(p.name+"/"+f.name, func(t *testing.T) {
				testenv.NeedBackend(t, p.backend)
				output, err := soak(p.name+": "+f.name, p.backend, 0, programs)
				found := finding.FindStringSubmatch(output)
				if err == nil || found == nil {
					t.Fatalf("%d programs do not show the fault:\n%s", programs, output)
				}
				t.Logf("seed %s, %s", found[1], found[2])
				seed, _ := strconv.Atoi(found[1]) // digits
				if key := fmt.Sprint(p.backend, seed/batch); !sound[key] {
					if output, err := soak("", p.backend, seed-seed%batch, batch); err != nil {
						t.Fatalf("the soak fails without the fault too:\n%s", output)
					}
					sound[key] = true
				}
			})
		}
	}
}
