// Package driver answers for the entries of a generated program over standard input and
// output, so that the catala command can run, test and time it. The protocol is that of
// backends.Driver. It is copied into a driver only, never into a user's module.
package driver

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strconv"
	"time"

	rt "catala/runtimes/go"
)

// Entry is a scope, whatever its types. It is not generic, because Go would then compile this
// package's code again for each entry, which costs more than a small law does.
type Entry struct {
	Read   func(*rt.Decoder) Call
	Traced bool
}

// Call holds a typed input, and the output once it has run.
type Call struct {
	Run   func(*rt.Trace) error
	Write func([]byte) []byte
}

func (e Entry) read(input []byte) (call Call, err error) {
	err = rt.Decode(input, func(d *rt.Decoder) { call = e.Read(d) })
	return call, err
}

func (e Entry) answer(b, input []byte) []byte {
	var trace rt.Trace
	call, err := e.read(input)
	if err == nil {
		err = call.Run(&trace)
	}
	if err == nil {
		err = rt.Try(func() { b = call.Write(append(b, '+')) })
	}
	if failure, ok := err.(*rt.Error); ok {
		b = failure.AppendJSON(append(b, '-'))
	}
	if e.Traced {
		b = trace.AppendJSON(append(b, '\t'))
	}
	return b
}

func (e Entry) bench(rows [][]byte, span time.Duration) (nsPerCall float64, err error) {
	var trace rt.Trace
	calls := make([]Call, len(rows))
	for i, row := range rows {
		if calls[i], err = e.read(row); err != nil {
			return 0, fmt.Errorf("input %d: %w", i+1, err)
		}
	}
	// A pass goes round few inputs many times, to outlast the reading of the clock.
	rounds := max(1, 1000/len(rows))
	passes := func(span time.Duration) (times []time.Duration) {
		for end := time.Now().Add(span); len(times) == 0 || time.Now().Before(end); {
			start := time.Now()
			for round := 0; round < rounds; round++ {
				for i := range calls {
					_ = calls[i].Run(&trace)
				}
			}
			times = append(times, time.Since(start))
		}
		return times
	}
	passes(span / 10)
	times := passes(span)
	slices.Sort(times)
	return float64(times[len(times)/2]) / float64(rounds*len(rows)), nil
}

// Main is the whole program.
func Main(entries ...Entry) {
	var err error
	if args := os.Args[1:]; len(args) == 3 && args[0] == "bench" {
		err = bench(entries, args[1], args[2], time.Second, os.Stdout)
	} else {
		// Almost nothing outlives a request, so a few more megabytes save most collections.
		debug.SetGCPercent(400)
		// What an external module prints must not pass for an answer.
		answers := os.Stdout
		os.Stdout = os.Stderr
		err = serve(entries, os.Stdin, answers)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func pick(entries []Entry, index string) (Entry, error) {
	i, err := strconv.Atoi(index)
	if err != nil || i < 0 || i >= len(entries) {
		return Entry{}, errors.New("no such entry")
	}
	return entries[i], nil
}

func serve(entries []Entry, requests io.Reader, answers io.Writer) error {
	const buffer = 1 << 16
	in, out := bufio.NewScanner(requests), bufio.NewWriterSize(answers, buffer)
	in.Buffer(make([]byte, buffer), int(^uint(0)>>1))
	var answer []byte
	for in.Scan() {
		if len(in.Bytes()) == 0 {
			if err := out.Flush(); err != nil {
				return err
			}
			continue
		}
		index, input, _ := bytes.Cut(in.Bytes(), []byte(" "))
		entry, err := pick(entries, string(index))
		if err != nil {
			return err
		}
		answer = append(entry.answer(answer[:0], input), '\n')
		if _, err := out.Write(answer); err != nil {
			return err
		}
	}
	return errors.Join(in.Err(), out.Flush())
}

func bench(entries []Entry, index, file string, span time.Duration, out io.Writer) error {
	entry, err := pick(entries, index)
	if err != nil {
		return err
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	rows := slices.DeleteFunc(bytes.Split(data, []byte("\n")), func(row []byte) bool { return len(bytes.TrimSpace(row)) == 0 })
	if len(rows) == 0 {
		return errors.New(file + " holds no input")
	}
	ns, err := entry.bench(rows, span)
	if err == nil {
		_, err = fmt.Fprintf(out, "{\"ns_per_call\": %.2f}\n", ns)
	}
	return err
}
