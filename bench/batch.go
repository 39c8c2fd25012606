package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

const million = 1_000_000

// batch times whole runs of `catala batch --backend go` against P, and shows that ten times the
// rows take no more memory. The rows are the subject's inputs, again and again.
func (r *run) batch() error {
	data, err := os.ReadFile(r.input)
	if err != nil {
		return err
	}
	lines := slices.DeleteFunc(bytes.Split(data, []byte("\n")), func(line []byte) bool { return len(bytes.TrimSpace(line)) == 0 })
	if len(lines) == 0 {
		return errors.New(r.input + " holds no input")
	}
	batch := []string{r.catala(), "batch", r.file, "-s", r.scope, "--backend", "go"}
	// This run builds the code, which the others find in the cache.
	if _, err := command(r.dir, append(batch, "--input", r.input)...); err != nil {
		return err
	}
	if err := r.batchTime(batch, lines); err != nil {
		return err
	}
	table("Peak memory of a batch, with its drivers", "Output", "1 million rows", "10 million rows", "Ratio")
	for _, format := range []string{"jsonl", "parquet"} {
		words := append(batch, "-F", format)
		small, err := r.batchMemory(words, lines, million)
		if err != nil {
			return err
		}
		large, err := r.batchMemory(words, lines, 10*million)
		if err != nil {
			return err
		}
		row(format, mebibytes(small), mebibytes(large), fmt.Sprintf("%.2f", float64(large)/float64(small)))
	}
	fmt.Println()
	return nil
}

func (r *run) batchTime(batch []string, lines [][]byte) error {
	p, err := r.peer()
	if err != nil {
		return err
	}
	input := filepath.Join(r.scratch, "million.jsonl")
	file, err := os.Create(input)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(input) }()
	if err := errors.Join(writeRows(file, lines, million), file.Sync(), file.Close()); err != nil {
		return err
	}
	table(fmt.Sprintf("A row of %s, in a file of a million JSON Lines (P is %.0f µs)", r.scope, p/1000),
		"Output", "Time", "Ratio", "CPU time", "Ratio")
	for _, format := range []string{"jsonl", "csv", "parquet"} {
		s, err := median(3, func() (sample, error) {
			return command(r.dir, append(batch, "--input", input, "--output", filepath.Join(r.scratch, "results."+format))...)
		})
		if err != nil {
			return err
		}
		wall, cpu := float64(s.wall)/million, float64(s.cpu)/million
		row(format, fmt.Sprintf("%.2f µs", wall/1000), multiple(wall, p, "P"), fmt.Sprintf("%.2f µs", cpu/1000), multiple(cpu, p, "P"))
	}
	fmt.Println()
	return nil
}

func writeRows(w io.Writer, lines [][]byte, rows int) error {
	buffered := bufio.NewWriterSize(w, 1<<20)
	for i := range rows {
		_, _ = buffered.Write(lines[i%len(lines)])
		if err := buffered.WriteByte('\n'); err != nil {
			return err
		}
	}
	return buffered.Flush()
}

// batchMemory sends the rows through a pipe, since ten million may not fit on the disk. It looks
// at the processes before it closes the pipe, while they are all there.
func (r *run) batchMemory(words []string, lines [][]byte, rows int) (int64, error) {
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir, cmd.Stderr = r.dir, os.Stderr
	stdin, err := cmd.StdinPipe()
	if err != nil {
		return 0, err
	}
	if err := cmd.Start(); err != nil {
		return 0, err
	}
	err = writeRows(stdin, lines, rows)
	peak := familyPeak(cmd.Process.Pid)
	return peak, errors.Join(err, stdin.Close(), cmd.Wait())
}
