package batch

import (
	"fmt"
	"io"
	"os"

	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/columns"
	"catala/internal/batch/internal/parquetfile"
)

// Unrepresentable is the kind of failure of a result that its column cannot hold exactly.
const Unrepresentable = "UnrepresentableValue"

// openParquet reads a file in place. buffered is the same bytes as a stream.
func (t *Table) openParquet(r, buffered io.Reader, keep []string) error {
	file, size, err := t.seekable(r, buffered)
	if err != nil {
		return err
	}
	reader, err := parquetfile.Open(file, size)
	if err != nil {
		return err
	}
	names := make([]string, len(reader.Columns))
	for i, column := range reader.Columns {
		names[i] = column.Name
	}
	if t.plan, err = columns.NewPlan(t.entry.Input, names, keep); err != nil {
		return err
	}
	reader.Select(t.plan.Used, t.plan.Kept)
	for _, column := range t.plan.Kept {
		t.kept = append(t.kept, keptColumn{name: names[column], shape: reader.Columns[column].Copy()})
	}
	t.Rows = reader.Rows
	t.read = func() (rows []Row, err error) {
		for size := 0; size < readSize/4; {
			var row Row
			if row.cells, row.size, err = reader.Read(); err != nil {
				break
			}
			rows, size = append(rows, row), size+rowBytes+row.size
		}
		return rows, err
	}
	return nil
}

// seekable copies a pipe to a temporary file, since Parquet has its table of contents at the end.
func (t *Table) seekable(r, buffered io.Reader) (io.ReaderAt, int64, error) {
	if file, ok := r.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return file, info.Size(), nil
		}
	}
	file, err := os.CreateTemp("", "catala-*.parquet")
	var size int64
	if err == nil {
		// Where an open file can be removed, even a kill leaves nothing behind.
		_ = os.Remove(file.Name())
		t.close = func() { _, _ = file.Close(), os.Remove(file.Name()) }
		size, err = io.Copy(file, buffered)
	}
	if err != nil {
		return nil, 0, fmt.Errorf("cannot copy the stream to a temporary file: %w", err)
	}
	return file, size, nil
}

type parquetSink struct {
	*parquetfile.Writer
	kept, outputs int
}

func (t *Table) writeParquet(w io.Writer, kept []string, failure, decimals string) Results {
	var shapes []*parquetfile.Shape
	add := func(name string, shape *parquetfile.Shape) {
		shape.Name, shapes = name, append(shapes, shape)
	}
	for i, name := range kept {
		add(name, t.kept[i].shape)
	}
	for _, m := range t.entry.Output.Members {
		add(m.Name, parquetfile.Result(m.Type, decimals))
	}
	add(failure, parquetfile.Failure())
	return &parquetSink{parquetfile.NewWriter(w, shapes), len(kept), len(t.entry.Output.Members)}
}

func (s *parquetSink) format(rows []Row) {
	shredder := s.NewShredder()
	cells := make([]cell.Value, s.kept+s.outputs)
	for i := range rows {
		row := &rows[i]
		clear(cells)
		if copy(cells, row.kept); row.Failure == nil {
			copy(cells[s.kept:], cell.Parse(string(row.Output)).Items)
		}
		for column, v := range cells {
			if fault := shredder.Add(column, v); fault != nil && row.Failure == nil {
				row.Failure = fault.Failure(Unrepresentable)
			}
		}
		var failure cell.Value
		if row.Failure != nil {
			failure = cell.Value{Kind: cell.JSON, Text: string(row.Failure)}
		}
		shredder.Add(len(cells), failure)
	}
	if len(rows) > 0 {
		rows[0].shredded = shredder
	}
}

func (s *parquetSink) Write(rows []Row) error {
	if len(rows) == 0 {
		return nil
	}
	return s.Writer.Write(rows[0].shredded, len(rows))
}
