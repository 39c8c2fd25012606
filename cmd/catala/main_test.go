package main

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/urfave/cli/v2"

	"catala/internal/testenv"
)

var update = flag.Bool("update", false, "rewrite the expected files of the scripts")

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"catala": main})
}

// TestScripts runs testdata/script/*.txtar. Beside testscript's own commands, a script has:
//
//	need TOOL...           skip as testenv.Need does
//	status N COMMAND...    run a command that must exit with N
func TestScripts(t *testing.T) {
	goEnv, err := exec.Command("go", "env", "GOCACHE", "GOMODCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	goCaches := strings.Split(string(goEnv), "\n")
	cache := t.TempDir()
	testscript.Run(t, testscript.Params{
		Dir:           filepath.Join("testdata", "script"),
		UpdateScripts: *update,
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", testenv.Path())
			env.Setenv("GOCACHE", goCaches[0])
			env.Setenv("GOMODCACHE", goCaches[1])
			env.Setenv("CATALA_CACHE", cache)
			// testscript has put the folder of its catala first.
			env.Setenv("CATALA_DIR", filepath.SplitList(os.Getenv("PATH"))[0])
			env.Setenv("REPOSITORY", testenv.Root())
			// Version managers and opam find their tools through these.
			for _, name := range []string{"HOME", "PYENV_ROOT", "OCAMLPATH", "CAML_LD_LIBRARY_PATH"} {
				if value, ok := os.LookupEnv(name); ok {
					env.Setenv(name, value)
				}
			}
			env.Values["t"] = env.T()
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"need": func(ts *testscript.TestScript, _ bool, tools []string) {
				testenv.Need(ts.Value("t").(testing.TB), tools...)
			},
			"status": func(ts *testscript.TestScript, _ bool, args []string) {
				status := 0
				err := ts.Exec(args[1], args[2:]...)
				if exit, ok := err.(interface{ ExitCode() int }); ok {
					status = exit.ExitCode()
				} else {
					ts.Check(err)
				}
				if strconv.Itoa(status) != args[0] {
					ts.Fatalf("exit status %d, want %s", status, args[0])
				}
			},
		},
	})
}

func TestEachCommandHasAnExample(t *testing.T) {
	for _, command := range newApp().VisibleCommands() {
		if !strings.Contains(command.UsageText, "catala "+command.Name) {
			t.Errorf("the UsageText of %s holds no example", command.Name)
		}
	}
}

func TestPanicIsReportedAsOurBug(t *testing.T) {
	t.Setenv("CATALA_BACKTRACE", "")
	var stderr strings.Builder
	app := newApp()
	app.ErrWriter = &stderr
	app.Commands = append(app.Commands, &cli.Command{Name: "break", Action: func(*cli.Context) error { panic("oops") }})
	status := execute(app, []string{"catala", "break"})
	if text := stderr.String(); status != statusBug || !strings.Contains(text, "bug of its own: oops") || strings.Contains(text, ".go:") {
		t.Errorf("status %d, and:\n%s", status, text)
	}
}
