package main

import (
	"bytes"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/urfave/cli/v2"

	"catala/internal/atomicfile"
	"catala/project/batch"
	"catala/project/engine"
)

func batchCommand() *cli.Command {
	return &cli.Command{
		Name:        "batch",
		Usage:       "Run a scope on each row of a file",
		ArgsUsage:   "[FILE]",
		Description: "It reads and writes JSON Lines: one result for each input, in order. A row that fails is written\nas {\"error\": …}, the others go on, and the exit status is 123.",
		UsageText:   "catala batch benefits.catala_en -s Benefit --input families.jsonl --output amounts.jsonl --backend go",
		Flags: []cli.Flag{
			scopeFlag(),
			rowsFlag(),
			&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "the `FILE` to write, in place of the standard output"},
			backendFlag(),
			&cli.IntFlag{Name: "jobs", Aliases: []string{"j"}, Value: runtime.GOMAXPROCS(0), DefaultText: "one for each core", Usage: "the `NUMBER` of rows run at once"},
			noOptimiseFlag(),
			includeFlag(),
		},
		Action: runBatch,
	}
}

func rowsFlag() cli.Flag {
	return &cli.StringFlag{Name: "input", Aliases: []string{"i"}, Usage: "the `FILE` of inputs, one on each line, or - for the standard input"}
}

// openRows opens --input, which may be left out at the end of a pipe.
func openRows(c *cli.Context) (source batch.Source, done func(), err error) {
	path := c.String("input")
	if path == "" {
		if path = "-"; isTerminal(c.App.Reader) {
			return nil, nil, wrongCall("`catala %s` needs `--input`, a file with one JSON input on each line", c.Command.Name)
		}
	}
	name, file, err := openInput(c, path)
	if err != nil {
		return nil, nil, err
	}
	return batch.ReadJSONLines(name, file), func() { _ = file.Close() }, nil
}

func runBatch(c *cli.Context) error {
	if err := checkJobs(c); err != nil {
		return err
	}
	source, done, err := openRows(c)
	if err != nil {
		return err
	}
	defer done()
	program, err := compileScope(c, true)
	if err != nil {
		return err
	}
	w, commit := c.App.Writer, func() error { return nil }
	if path := c.String("output"); path != "" && path != "-" {
		if sameFile(path, c.String("input")) || sameFile(path, c.Args().First()) {
			return wrongCall("the output would replace `%s`, which this command reads", path)
		}
		file, err := atomicfile.Create(path)
		if err != nil {
			return wrongCall("%v", err)
		}
		defer file.Discard()
		onInterrupt(file.Discard)
		w, commit = file, file.Commit
	}
	machine, err := program.Start(c.String("backend"))
	if err != nil {
		return err
	}
	defer machine.Close()

	totals, err := batch.Job{Machine: machine, Workers: c.Int("jobs")}.Run(source, batch.WriteJSONLines(w))
	if err == nil {
		err = commit()
	}
	if err == nil && totals.Rows == 0 {
		fmt.Fprintf(c.App.ErrWriter, "%s: the input has no row\n", paint(c.App.ErrWriter, yellow, "warning"))
	}
	if err != nil || totals.Failed == 0 {
		return err
	}
	printError(c.App.ErrWriter, fmt.Sprintf("%d of %s failed; the first is at line %d of the input:",
		totals.Failed, count(totals.Rows, "row"), totals.FirstFailed.Line))
	return explainRow(program, totals.FirstFailed)
}

func explainRow(program *engine.Program, row batch.Row) error {
	// A row that is not JSON has no place to point to, and its failure says what is wrong.
	input, _ := engine.ParseInput(fmt.Sprintf("line %d", row.Line), row.Input)
	d := program.Explain(0, input, row.Answer)
	if !bytes.HasPrefix(row.Input, []byte("{")) || !bytes.HasSuffix(row.Input, []byte("}")) {
		d.Hint("each line must hold one whole JSON object, with no array around them and no comma after")
	}
	return d
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, _ := os.Stat(b)
	return err == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}

// onInterrupt tidies up before the process ends on a signal. Drivers end with their input.
func onInterrupt(tidy func()) {
	signals := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) { // as under nohup
			signal.Notify(signals, s)
		}
	}
	go func() {
		<-signals
		tidy()
		os.Exit(statusInterrupted)
	}()
}
