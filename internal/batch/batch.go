// Package batch runs one scope over a stream of rows, in order and in constant memory.
//
// A Source turns a file's rows into JSON inputs, and a Sink turns the answers into a file's
// rows. Between them the rows travel in chunks, each run by one worker:
//
//	read ──blocks──▶ deal ──chunks──▶ workers
//	                   └─────queue──▶ write, which waits for each chunk in turn
//
// A chunk is whatever has been read by the time that there is room for it, up to a size. So
// a fast source gets large chunks, and a program that sends a row and waits gets its answer.
//
// Reading and writing have one core each, so they do the least that they can: the workers turn
// cells into inputs, and answers into lines or columns.
package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"
	"sync/atomic"

	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/parquetfile"
	"catala/internal/engine"
	"catala/middle/ir"
)

const (
	chunkBytes = 256 << 10
	// rowBytes is what a row weighs beside its input, so that a chunk of tiny rows is bounded too.
	rowBytes    = 128
	blocksAhead = 16
)

// Row is one input and, once it has run, its answer.
type Row struct {
	Number int    // among the rows, from 1
	Line   int    // in the source, from 1; 0 if it has no lines
	Input  []byte // JSON on one line
	// A source sets the Failure of a row that it cannot make into an input, which is then not run.
	engine.Answer

	// A table gives texts or cells, of about size bytes, in place of an Input.
	texts []string
	cells []cell.Value
	size  int
	kept  []cell.Value
	// blanked is the start of a line of JSON, whose ids are spaces in Input.
	blanked string
	// A sink's form of the row.
	text     []byte
	shredded *parquetfile.Shredder // in the first row of a chunk, for them all
}

// Place names a row in a message.
func (row *Row) Place() string {
	if row.Line == 0 {
		return fmt.Sprintf("row %d", row.Number)
	}
	return fmt.Sprintf("row %d (line %d)", row.Number, row.Line)
}

// Shown is the input as a message quotes it: the user's own line, where that is known.
func (row *Row) Shown() []byte { return append([]byte(row.blanked), row.Input[len(row.blanked):]...) }

func (row *Row) isAnswered() bool { return row.Output != nil || row.Failure != nil }

func (row *Row) refuse(problem string) {
	row.Failure = (&cell.Fault{Problem: problem}).Failure(ir.InvalidInput)
}

// Source reads rows.
type Source interface {
	// Read gives the next rows, at most some tens of kilobytes, without waiting for more once
	// it has one. They come with an error if it follows them: io.EOF at the end.
	Read() ([]Row, error)
}

// Sink writes rows that have run.
type Sink interface {
	Write(rows []Row) error
}

// A Source or a Sink may have work for the workers to do, before and after the rows run.
type (
	preparer interface {
		prepare(rows []Row)
		// retry may give new inputs to rows that have failed, in place of their failures.
		retry(rows []Row) bool
	}
	formatter interface{ format(rows []Row) }
)

// Job is a scope to run, and on how many workers.
type Job struct {
	Machine engine.Machine
	Entry   int
	Workers int
	// Written, if it is set, is told of rows once they are written, in order.
	Written func(rows []Row, totals Totals)
}

// Totals counts what was written.
type Totals struct {
	Rows, Failed int
	// FirstFailed is the first row that failed, if any did.
	FirstFailed Row
}

type chunk struct {
	rows []Row
	// err stops the batch once the rows are written: those that are left have their answers.
	err   error
	panic any
	done  chan struct{}
}

// Run gives each row of the source its answer. A row that fails is not an error.
func (job Job) Run(source Source, sink Sink) (Totals, error) {
	ctx, cancel := context.WithCancel(context.Background())
	var workers sync.WaitGroup
	defer workers.Wait()
	defer cancel()

	blocks := make(chan *chunk, blocksAhead)
	queue := make(chan *chunk, 2*job.Workers)
	go read(ctx, source, blocks) // not waited for: nothing interrupts a read from a terminal
	workers.Go(func() {
		job.deal(ctx, blocks, queue, &workers, func(c *chunk, worker engine.Worker) { c.run(source, worker, job.Entry, sink) })
	})

	var totals Totals
	for c := range queue {
		<-c.done
		if c.panic != nil {
			panic(c.panic)
		}
		if err := sink.Write(c.rows); err != nil {
			return totals, err
		}
		if totals.add(c.rows); job.Written != nil {
			job.Written(c.rows, totals)
		}
		if c.err != nil && !errors.Is(c.err, io.EOF) {
			return totals, c.err
		}
	}
	return totals, nil
}

func (t *Totals) add(rows []Row) {
	t.Rows += len(rows)
	for i := range rows {
		if rows[i].Failure != nil {
			if t.Failed++; t.Failed == 1 {
				t.FirstFailed = rows[i]
			}
		}
	}
}

func (c *chunk) isLast() bool { return c.err != nil || c.panic != nil }

// catch keeps a panic for Run to raise again, in the goroutine that reports bugs.
func (c *chunk) catch() { c.panic = recover() }

func read(ctx context.Context, source Source, blocks chan<- *chunk) {
	for last, number := false, 0; !last; {
		block := new(chunk)
		func() {
			defer block.catch()
			block.rows, block.err = source.Read()
		}()
		for i := range block.rows {
			number++
			block.rows[i].Number = number
		}
		last = block.isLast()
		select {
		case blocks <- block:
		case <-ctx.Done():
			return
		}
	}
}

// deal makes chunks and hands them out. It starts a worker only when all the others are busy.
func (job Job) deal(ctx context.Context, blocks <-chan *chunk, queue chan<- *chunk, workers *sync.WaitGroup, run func(*chunk, engine.Worker)) {
	work := make(chan *chunk)
	defer close(work)
	defer close(queue)
	var started int32
	var busy atomic.Int32
	for last := false; !last; {
		c := gather(ctx, blocks)
		if c == nil {
			return
		}
		last = c.isLast()
		select {
		case queue <- c:
		case <-ctx.Done():
			return
		}
		if len(c.rows) == 0 {
			close(c.done)
			continue
		}
		if busy.Add(1) > started && int(started) < job.Workers {
			started++
			workers.Go(func() {
				worker := job.Machine.NewWorker()
				defer worker.Close()
				for c := range work {
					run(c, worker)
					busy.Add(-1)
					close(c.done)
				}
			})
		}
		work <- c
	}
}

// gather waits for one block, and adds those that are already there.
func gather(ctx context.Context, blocks <-chan *chunk) *chunk {
	c := &chunk{done: make(chan struct{})}
	var parts [][]Row
	for size := 0; size < chunkBytes && !c.isLast() && (size == 0 || len(blocks) > 0); {
		select {
		case block := <-blocks:
			parts, c.err, c.panic = append(parts, block.rows), block.err, block.panic
			for i := range block.rows {
				size += rowBytes + block.rows[i].size + len(block.rows[i].Input)
			}
		case <-ctx.Done():
			return nil
		}
	}
	c.rows = slices.Concat(parts...)
	return c
}

func (c *chunk) run(source Source, worker engine.Worker, entry int, sink Sink) {
	if c.panic != nil {
		return
	}
	defer c.catch()
	p, prepared := source.(preparer)
	if prepared {
		p.prepare(c.rows)
	}
	if c.call(worker, entry); prepared && p.retry(c.rows) {
		c.call(worker, entry)
	}
	if f, ok := sink.(formatter); ok {
		f.format(c.rows)
	}
}

func (c *chunk) call(worker engine.Worker, entry int) {
	inputs := make([][]byte, 0, len(c.rows))
	for i := range c.rows {
		if !c.rows[i].isAnswered() {
			inputs = append(inputs, c.rows[i].Input)
		}
	}
	answers, err := worker.Call(entry, inputs...)
	for i := range c.rows {
		switch row := &c.rows[i]; {
		case row.isAnswered():
		case len(answers) == 0:
			// A driver that dies may take answers with it that it had not flushed.
			c.rows, c.err = c.rows[:i], fmt.Errorf("at %s or soon after, %w", row.Place(), err)
			return
		default:
			row.Answer, answers = answers[0], answers[1:]
		}
	}
}
