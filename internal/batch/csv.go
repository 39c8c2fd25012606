package batch

import (
	"fmt"
	"io"
	"slices"

	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/columns"
	"catala/internal/batch/internal/parquetfile"
	"catala/internal/batch/internal/sheet"
	"catala/internal/engine"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

func (t *Table) openCSV(lines *lineReader, keep []string) error {
	reader, err := sheet.Open(lines.read, t.judgeHeader)
	if err != nil {
		return err
	}
	header := reader.Header
	if t.plan = new(columns.Plan); header != nil {
		if t.plan, err = columns.NewPlan(t.entry.Input, header, keep); err != nil {
			return err
		}
	}
	for _, column := range t.plan.Kept {
		t.kept = append(t.kept, keptColumn{name: header[column], shape: parquetfile.Text()})
	}
	t.encoder.Pointed = reader.Separator == ',' || reader.Separator == '\n'
	t.read = func() ([]Row, error) {
		records, err := reader.Read()
		rows := make([]Row, len(records))
		for i, record := range records {
			rows[i] = Row{Line: record.Line, texts: record.Cells, size: record.Size + 32*len(record.Cells)}
			if record.Broken {
				rows[i].refuse(fmt.Sprintf(`the quote that opens cell %d does not close it: inside quotes, write " as ""`, len(record.Cells)+1))
			} else if len(record.Cells) > len(header) {
				rows[i].refuse(fmt.Sprintf("the row has %d cells and the header %d: put quotes around a cell that holds %q",
					len(record.Cells), len(header), reader.Separator))
			}
		}
		return rows, err
	}
	return nil
}

func (t *Table) judgeHeader(names []string) (known int, enough bool) {
	input := t.entry.Input
	given := make([]bool, len(input.Members))
	for _, name := range names {
		if i := columns.Input(input, name); i >= 0 {
			given[i], known = true, known+1
		}
	}
	for i, m := range input.Members {
		given[i] = given[i] || jsonform.MayBeLeftOut(m)
	}
	return known, known > 0 && !slices.Contains(given, false)
}

type csvSink struct {
	textSink
	separator byte
	kept      int
	outputs   *columns.Flat
}

func writeCSV(w io.Writer, separator byte, kept []string, output *ir.Type, failure string) Results {
	flat, names := columns.Flatten(output)
	header := sheet.AppendRecord(nil, slices.Concat(kept, names, []string{failure}), separator)
	return &csvSink{textSink{w, header}, separator, len(kept), flat}
}

func (s *csvSink) format(rows []Row) {
	var cells []string
	formatLines(rows, func(b []byte, row *Row) []byte {
		cells = append(cells[:0], make([]string, s.kept)...)
		for i := range row.kept {
			cells[i] = row.kept[i].Plain()
		}
		cells = append(s.outputs.Append(cells, string(row.Output)), row.Cause())
		return sheet.AppendRecord(b, cells, s.separator)
	})
}

// Cause says on one line why a row failed, and where in the law. It is "" if it did not.
func (row *Row) Cause() string {
	if row.Failure == nil {
		return ""
	}
	f := engine.ParseFailure(row.Failure)
	cause := f.Kind + ": " + f.Message
	if len(f.Positions) > 0 {
		place := f.Positions[0]
		cause += fmt.Sprintf(" (%s:%d", place.File, place.Line)
		if n := len(place.Headings); n > 0 {
			cause += ", " + place.Headings[n-1]
		}
		cause += ")"
	}
	// It may quote a name from the file, and goes to a terminal.
	return cell.Printable(cause)
}
