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
package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"sync/atomic"

	"catala/project/engine"
)

const (
	chunkBytes = 256 << 10
	// rowBytes is what a row weighs beside its input, so that a chunk of tiny rows is bounded too.
	rowBytes    = 128
	blocksAhead = 128
)

// Row is one input and, once it has run, its answer.
type Row struct {
	Line  int    // in the source, from 1
	Input []byte // JSON on one line
	// A source sets the Failure of a row that it cannot make into an input, which is then not run.
	engine.Answer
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

// Job is a scope to run, and on how many workers.
type Job struct {
	Machine engine.Machine
	Entry   int
	Workers int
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
	workers.Go(func() { job.deal(ctx, blocks, queue, &workers) })

	var totals Totals
	for c := range queue {
		<-c.done
		if c.panic != nil {
			panic(c.panic)
		}
		if err := sink.Write(c.rows); err != nil {
			return totals, err
		}
		totals.add(c.rows)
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
	for last := false; !last; {
		block := new(chunk)
		func() {
			defer block.catch()
			block.rows, block.err = source.Read()
		}()
		last = block.isLast()
		select {
		case blocks <- block:
		case <-ctx.Done():
			return
		}
	}
}

// deal makes chunks and hands them out. It starts a worker only when all the others are busy.
func (job Job) deal(ctx context.Context, blocks <-chan *chunk, queue chan<- *chunk, workers *sync.WaitGroup) {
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
					c.run(worker, job.Entry)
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
	for size := 0; size < chunkBytes && !c.isLast() && (size == 0 || len(blocks) > 0); {
		select {
		case block := <-blocks:
			c.rows, c.err, c.panic = append(c.rows, block.rows...), block.err, block.panic
			for i := range block.rows {
				size += rowBytes + len(block.rows[i].Input)
			}
		case <-ctx.Done():
			return nil
		}
	}
	return c
}

func (c *chunk) run(worker engine.Worker, entry int) {
	if c.panic != nil {
		return
	}
	defer c.catch()
	inputs := make([][]byte, 0, len(c.rows))
	for i := range c.rows {
		if c.rows[i].Failure == nil {
			inputs = append(inputs, c.rows[i].Input)
		}
	}
	answers, err := worker.Call(entry, inputs...)
	for i := range c.rows {
		switch row := &c.rows[i]; {
		case row.Failure != nil:
		case len(answers) == 0:
			// A driver that dies may take answers with it that it had not flushed.
			c.rows, c.err = c.rows[:i], fmt.Errorf("at line %d of the input or soon after, %w", row.Line, err)
			return
		default:
			row.Answer, answers = answers[0], answers[1:]
		}
	}
}
