package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"

	"github.com/urfave/cli/v2"
	"golang.org/x/text/unicode/norm"

	"catala/internal/atomicfile"
	"catala/internal/batch"
	"catala/internal/engine"
	"catala/middle/ir"
)

func batchCommand() *cli.Command {
	formats := []string{batch.JSONLines, batch.CSV, batch.TSV, batch.Parquet}
	return &cli.Command{
		Name:      "batch",
		Usage:     "Run a scope on each row of a file",
		ArgsUsage: "[FILE]",
		Description: "It reads and writes CSV, JSON Lines and Parquet: one result for each row, in order. A row that fails\n" +
			"is written with its `error`, the others go on, and the exit status is 123.",
		UsageText: "catala batch benefits.catala_en -s Benefit --input families.csv --output amounts.parquet --backend go\n" +
			"catala batch -s Benefit --input export.csv --keep id --decimal-mark comma --date-order dmy -F csv",
		Flags: []cli.Flag{
			scopeFlag(),
			rowsFlag(),
			&cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "the `FILE` to write, in place of the standard output"},
			oneOf(&cli.StringFlag{Name: "input-format", Usage: "the input's `FORMAT`, in place of its extension"}, formats...),
			oneOf(&cli.StringFlag{Name: "output-format", Aliases: []string{"F", "format"}, Usage: "the output's `FORMAT`, in place of its extension"}, formats...),
			&cli.StringSliceFlag{Name: "keep", KeepSpace: true, Usage: "a `COLUMN` to carry over to the results; may be repeated"},
			&cli.StringFlag{Name: "encoding", Usage: "the input's code `PAGE`, such as windows-1250, if it is not Unicode or Windows-1252"},
			oneOf(&cli.StringFlag{Name: "decimal-mark", Usage: "the `MARK` before the decimals in cells"}, "point", "comma"),
			oneOf(&cli.StringFlag{Name: "date-order", Usage: "the `ORDER` of day, month and year in cells"}, "dmy", "mdy", "ymd"),
			&cli.IntFlag{Name: "first-year", DefaultText: "none", Usage: "the earliest `YEAR` that a year of two digits stands for"},
			oneOf(&cli.StringFlag{Name: "decimals", Value: "exact", Usage: "the `FORM` of decimals in a Parquet output"}, "exact", "rounded", "text"),
			backendFlag(),
			&cli.IntFlag{Name: "jobs", Aliases: []string{"j"}, Value: runtime.GOMAXPROCS(0), DefaultText: "one for each core", Usage: "the `NUMBER` of rows run at once"},
			noOptimiseFlag(),
			includeFlag(),
		},
		Action: runBatch,
	}
}

func rowsFlag() cli.Flag {
	return &cli.StringFlag{Name: "input", Aliases: []string{"i"}, Usage: "the `FILE` of inputs, one in each row, or - for the standard input"}
}

// rowsFile is --input, of which nothing has been read.
type rowsFile struct {
	io.ReadCloser
	name string
}

// openRows opens --input, which may be left out at the end of a pipe.
func openRows(c *cli.Context) (rowsFile, error) {
	path := c.String("input")
	if path == "" {
		if path = "-"; isTerminal(c.App.Reader) {
			return rowsFile{}, wrongCall("`catala %s` needs `--input`, a CSV, JSON Lines or Parquet file with one input in each row", c.Command.Name)
		}
	}
	name, file, err := openInput(c, path)
	return rowsFile{file, name}, err
}

func (f rowsFile) table(c *cli.Context, program *engine.Program) (*batch.Table, error) {
	options := batch.Options{
		Format:      cmp.Or(c.String("input-format"), batch.FormatOf(f.name)),
		CodePage:    batch.CodePage(c.String("encoding")),
		DecimalMark: map[string]byte{"point": '.', "comma": ','}[c.String("decimal-mark")],
		DateOrder:   c.String("date-order"),
		FirstYear:   c.Int("first-year"),
	}
	for _, name := range c.StringSlice("keep") {
		// Even `--keep ""` replaces the default, and so keeps nothing.
		if options.Keep == nil {
			options.Keep = []string{}
		}
		if name != "" {
			options.Keep = append(options.Keep, norm.NFC.String(name))
		}
	}
	return batch.Open(f.name, f.ReadCloser, program.Entries[0], options)
}

func checkBatchFlags(c *cli.Context, format string) error {
	path := c.String("output")
	switch year := c.Int("first-year"); {
	case c.IsSet("encoding") && batch.CodePage(c.String("encoding")) == nil:
		return wrongCall("`%s` is not a code page that catala knows", c.String("encoding")).
			hint("name one such as windows-1250, iso-8859-15, macintosh or cp850; UTF-8, UTF-16 and Windows-1252 need no flag")
	case c.IsSet("first-year") && (year < 1000 || year > 9900):
		return wrongCall("`--first-year` takes a year of four digits, such as 1950")
	case sameFile(path, c.String("input")) || sameFile(path, c.Args().First()):
		return wrongCall("the output would replace `%s`, which this command reads", path)
	case format == "" && slices.Contains([]string{".xlsx", ".xls", ".ods", ".gz", ".zip"}, strings.ToLower(filepath.Ext(path))):
		return wrongCall("cannot write a `%s` file", filepath.Ext(path)).hint("name it .csv, .tsv, .jsonl or .parquet")
	case format == batch.Parquet && (path == "" || path == "-") && isTerminal(c.App.Writer):
		return wrongCall("Parquet is not text: send it to a file with `--output`, or to a pipe")
	}
	return checkJobs(c)
}

func runBatch(c *cli.Context) error {
	path := c.String("output")
	format := cmp.Or(c.String("output-format"), batch.FormatOf(path))
	if err := checkBatchFlags(c, format); err != nil {
		return err
	}
	input, err := openRows(c)
	if err != nil {
		return err
	}
	defer func() { _ = input.Close() }()
	program, err := compileScope(c, true)
	if err != nil {
		return err
	}
	table, err := input.table(c, program)
	if err != nil {
		return err
	}
	defer table.Close()
	w, commit := c.App.Writer, func() error { return nil }
	if path != "" && path != "-" {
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

	results := table.Results(w, format, c.String("decimals"))
	progress := newProgress(c.App.ErrWriter, input, table)
	// Results on the same terminal show the progress by themselves.
	progress.shown = progress.shown && !isTerminal(w)
	totals, err := batch.Job{Machine: machine, Workers: c.Int("jobs"), Written: progress.written}.Run(table, results)
	progress.erase()
	if err == nil {
		err = results.Close()
	}
	if err == nil {
		err = commit()
	}
	if err == nil && totals.Rows == 0 {
		fmt.Fprintf(c.App.ErrWriter, "%s: the input has no row\n", paint(c.App.ErrWriter, yellow, "warning"))
	}
	if err != nil || totals.Failed == 0 {
		return err
	}
	printError(c.App.ErrWriter, fmt.Sprintf("%d of %s failed; the first is %s:",
		totals.Failed, count(totals.Rows, "row"), totals.FirstFailed.Place()))
	return explainRow(program, table, totals.FirstFailed)
}

func explainRow(program *engine.Program, table *batch.Table, row batch.Row) error {
	failure := engine.ParseFailure(row.Failure)
	isJSON := table.Format == batch.JSONLines
	if failure.Kind == batch.Unrepresentable {
		return errors.New(row.Cause())
	}
	var input engine.Input
	// JSON that was made from cells is not the user's, and a row that is not JSON has no place to point to.
	if isJSON || failure.Kind != ir.InvalidInput {
		input, _ = engine.ParseInput(fmt.Sprintf("line %d", row.Line), row.Shown())
	}
	d := program.Explain(0, input, row.Answer)
	switch {
	case !isJSON:
	case !bytes.HasPrefix(row.Input, []byte("{")) || !bytes.HasSuffix(row.Input, []byte("}")):
		d.Hint("each line must hold one whole JSON object, with no array around them and no comma after")
	case strings.HasSuffix(failure.Message, ": unknown field") && !strings.ContainsAny(failure.Path, ".["):
		d.Hint("to carry it over to the results, pass `--keep %s`", failure.Path)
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
