package batch

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync/atomic"
	"testing"
	"testing/iotest"

	"catala/internal/engine"
	"catala/internal/testprog"
	"catala/middle"
	"catala/middle/ir"
)

const double = "```catala" + `
declaration scope Double:
  input n content integer
  output twice content integer

scope Double:
  definition twice equals 2 * n
  assertion n >= 0
` + "```\n"

// law is a scope that is ready to run on tables.
type law struct {
	Job
	entry *ir.Entry
}

func compile(t testing.TB, source string) law {
	program := testprog.Compile(t, source, middle.Options{})
	return law{Job{Machine: engine.Interpret(program), Workers: 4}, program.Entries[0]}
}

func (l law) stream(r io.Reader, w io.Writer, options Options, format string) (Totals, error) {
	table, err := Open("rows", r, l.entry, options)
	if err != nil {
		return Totals{}, err
	}
	defer table.Close()
	results := table.Results(w, format, "exact")
	totals, err := l.Run(table, results)
	if err == nil {
		err = results.Close()
	}
	return totals, err
}

// results gives the output, or the error that stopped it.
func (l law) results(input string, options Options, format string) string {
	var output strings.Builder
	if _, err := l.stream(strings.NewReader(input), &output, options, format); err != nil {
		return err.Error()
	}
	return output.String()
}

func TestRowsKeepTheirOrder(t *testing.T) {
	const rows = 30_000
	var input, output strings.Builder
	for n := range rows {
		if n%1000 == 999 {
			n = -n
		}
		fmt.Fprintf(&input, "{\"n\": %d}\r\n", n)
	}
	totals, err := compile(t, double).stream(strings.NewReader(input.String()), &output, Options{}, JSONLines)
	if err != nil || totals.Rows != rows || totals.Failed != rows/1000 || totals.FirstFailed.Line != 1000 {
		t.Fatalf("%+v, %v", totals, err)
	}
	for n, line := range strings.Fields(strings.ReplaceAll(output.String(), " ", "_")) {
		want := fmt.Sprintf(`{"twice":%d}`, 2*n)
		if n%1000 == 999 {
			want = `{"error":{"kind":"AssertionFailed"`
		}
		if !strings.HasPrefix(line, want) {
			t.Fatalf("row %d is %s, want %s", n, line, want)
		}
	}
}

func TestLinesOfAnyLengthInAnyPieces(t *testing.T) {
	text := "\uFEFF{\"n\":1}\n\n{\"n\":" + strings.Repeat(" ", 3*readSize) + "2}\n{\"n\":3}"
	var output strings.Builder
	_, err := compile(t, double).stream(iotest.HalfReader(strings.NewReader(text)), &output, Options{}, JSONLines)
	if want := "{\"twice\":2}\n{\"twice\":4}\n{\"twice\":6}\n"; err != nil || output.String() != want {
		t.Errorf("got %q, %v", output.String(), err)
	}
}

func TestEachRowIsAnsweredBeforeTheNextComes(t *testing.T) {
	l := compile(t, double)
	for header, row := range map[string]string{"": "{\"n\": %d}\n", "Title\r\nN;\r\n": "%d;\r\n"} {
		source, send := io.Pipe()
		receive, sink := io.Pipe()
		go func() {
			_, err := l.stream(source, sink, Options{}, JSONLines)
			sink.CloseWithError(err)
		}()
		answers := bufio.NewReader(receive)
		for n := range 3 {
			fmt.Fprintf(send, header+row, n)
			if line, err := answers.ReadString('\n'); line != fmt.Sprintf("{\"twice\":%d}\n", 2*n) {
				t.Fatalf("got %q, %v", line, err)
			}
			header = ""
		}
		send.CloseWithError(nil)
		if rest, err := io.ReadAll(answers); len(rest) > 0 || err != nil {
			t.Errorf("at the end: %q, %v", rest, err)
		}
	}
}

// endless is a source that never ends, and a sink that fails after a while.
type endless struct{ read, written atomic.Int64 }

var errFull = errors.New("the disk is full")

func (e *endless) Read() ([]Row, error) {
	e.read.Add(1)
	return []Row{{Input: []byte(`{"n": 1}`)}}, nil
}

func (e *endless) Write(rows []Row) error {
	if e.written.Add(int64(len(rows))) > 100_000 {
		return errFull
	}
	return nil
}

func TestReadingStaysCloseToWriting(t *testing.T) {
	var e endless
	j := compile(t, double).Job
	if _, err := j.Run(&e, &e); !errors.Is(err, errFull) {
		t.Fatal(err)
	}
	most := int64(2*blocksAhead + (2*j.Workers+4)*chunkBytes/rowBytes)
	if ahead := e.read.Load() - e.written.Load(); ahead > most {
		t.Errorf("read %d rows ahead, want at most %d", ahead, most)
	}
}

// BenchmarkReadJSONLines measures the part of a batch that only one core can do.
func BenchmarkReadJSONLines(b *testing.B) {
	text := strings.Repeat("{"+strings.Repeat(`"rémunération_mensuelle": "1234.56", `, 25)+`"n": 1}`+"\n", 10_000)
	b.SetBytes(int64(len(text)))
	entry := compile(b, double).entry
	for b.Loop() {
		source, err := Open("rows", strings.NewReader(text), entry, Options{})
		for err == nil {
			_, err = source.Read()
		}
	}
}
