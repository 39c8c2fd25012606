package batch

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"sync/atomic"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/columns"
	"catala/internal/batch/internal/notation"
	"catala/internal/batch/internal/parquetfile"
	"catala/internal/textenc"
	"catala/middle/ir"
)

// The formats of a table.
const (
	JSONLines = "jsonl"
	CSV       = "csv"
	TSV       = "tsv"
	Parquet   = "parquet"
)

// FormatOf is the format that a file's name gives, or "".
func FormatOf(path string) string {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".jsonl", ".ndjson", ".json":
		return JSONLines
	case ".csv":
		return CSV
	case ".tsv", ".tab":
		return TSV
	case ".parquet", ".pq":
		return Parquet
	}
	return ""
}

// CodePage finds an encoding of one byte a character, such as `windows-1250`, `cp850`,
// `iso-8859-2` or `macintosh`. It gives nil for any other name.
func CodePage(name string) *charmap.Charmap {
	short := strings.NewReplacer("windows", "", "ibm", "", "codepage", "", "cp", "", "macroman", "macintosh",
		"latin1", "iso88591", "latin2", "iso88592", "latin9", "iso885915")
	name = short.Replace(notation.Fold(name))
	for _, e := range charmap.All {
		if page, ok := e.(*charmap.Charmap); ok && short.Replace(notation.Fold(page.String())) == name {
			return page
		}
	}
	return nil
}

// Options say how to read a table. What is left at zero is taken from the file.
type Options struct {
	Format string
	// Keep names the columns to carry over to the results.
	Keep        []string
	CodePage    *charmap.Charmap
	DecimalMark byte   // '.' or ','
	DateOrder   string // "dmy", "mdy" or "ymd"
	FirstYear   int    // the earliest year that two digits stand for
}

// Table is the Source of a file's rows.
type Table struct {
	Format string
	// Rows is how many there are, if the file says so.
	Rows int64

	name    string
	entry   *ir.Entry
	read    func() ([]Row, error)
	close   func()
	seen    atomic.Int64
	plan    *columns.Plan // nil for JSON Lines, in which each row names its own columns
	encoder columns.Encoder
	kept    []keptColumn
	dotted  bool // the first line of JSON has dotted names
	guessed bool // its first lines are not Unicode, and no code page was given
}

type keptColumn struct {
	name  string
	shape *parquetfile.Shape // in a Parquet output
	// isInput is set for a member of JSON that the engine must see too.
	isInput bool
}

// Open reads as far as a table's header, and matches its columns with the inputs of a scope.
// name is what messages call it.
func Open(name string, r io.Reader, entry *ir.Entry, options Options) (*Table, error) {
	t := &Table{Format: options.Format, name: name, entry: entry, close: func() {}}
	t.encoder.Notation = notation.Notation{DecimalMark: options.DecimalMark, DateOrder: options.DateOrder, FirstYear: options.FirstYear}
	if err := t.open(r, options.CodePage, options.Keep); err != nil {
		t.Close()
		return nil, t.fault(err)
	}
	return t, nil
}

// fault names the table in an error that stops it, and the flag that may be the cure.
func (t *Table) fault(err error) error {
	if text := (*textenc.Error)(nil); t.guessed || errors.As(err, &text) && strings.Contains(text.Reason, "Windows-1252") {
		return fmt.Errorf("%s: %w (it was read as Windows-1252; `--encoding` names another code page)", t.name, err)
	}
	return fmt.Errorf("%s: %w", t.name, err)
}

func (t *Table) open(r io.Reader, page *charmap.Charmap, keep []string) error {
	buffered := bufio.NewReader(r) // small, so that the large reads of lines go around it
	starts := func(magic string) bool {
		// A row on a pipe may be shorter than the magic, and wait for its answer.
		head, _ := buffered.Peek(1)
		if len(head) > 0 && head[0] == magic[0] {
			head, _ = buffered.Peek(len(magic))
		}
		return string(head) == magic
	}
	switch {
	case t.Format == Parquet || t.Format == "" && starts(parquetfile.Magic):
		t.Format = Parquet
		return t.openParquet(r, buffered, keep)
	case starts("PK\x03\x04"), starts("\xD0\xCF\x11\xE0"):
		return errors.New("this is a workbook or an archive: save the sheet as CSV, or unpack it")
	case starts("\x1F\x8B"):
		return errors.New("this file is compressed: unpack it into a pipe, as with `gzip -dc FILE | catala batch …`")
	}
	var text io.Reader = buffered
	// A byte-order mark says more than a flag that was set for other files.
	if page != nil && !starts("\xEF\xBB\xBF") && !starts("\xFF\xFE") && !starts("\xFE\xFF") {
		text = page.NewDecoder().Reader(text)
	}
	head, _ := buffered.Peek(buffered.Buffered())
	head = head[:bytes.LastIndexAny(head, "\r\n")+1]
	t.guessed = page == nil && !utf8.Valid(head) && bytes.IndexByte(head, 0) < 0
	lines := newLineReader(text)
	if t.Format == "" {
		t.Format = CSV
		head := bytes.TrimSpace(lines.peek())
		if len(head) == 0 || head[0] == '{' || head[0] == '[' || bytes.Contains(head, []byte("\n{\"")) {
			t.Format = JSONLines
		}
	}
	if t.Format == JSONLines {
		t.openJSONLines(lines, keep)
		return nil
	}
	return t.openCSV(lines, keep)
}

// Close frees what Open took. It does not close the reader.
func (t *Table) Close() { t.close() }

func (t *Table) Read() ([]Row, error) {
	rows, err := t.read()
	t.seen.Add(int64(len(rows)))
	if err != nil && !errors.Is(err, io.EOF) {
		err = t.fault(err)
	}
	return rows, err
}

// Seen is how many rows have been read. It may be called during a Read.
func (t *Table) Seen() int64 { return t.seen.Load() }

// prepare makes each row's input, and sets aside the cells that it keeps.
func (t *Table) prepare(rows []Row) {
	if t.plan == nil {
		t.prepareJSON(rows)
		return
	}
	encoder := t.encoder
	var b []byte
	var cells []cell.Value
	width := 0
	for _, used := range [][]int{t.plan.Used, t.plan.Kept} {
		for _, column := range used {
			width = max(width, column+1)
		}
	}
	for i := range rows {
		row := &rows[i]
		cells = append(cells[:0], row.cells...)
		for _, text := range row.texts {
			cells = append(cells, cell.Value{Kind: cell.Typed, Text: text})
		}
		cells = append(cells, make([]cell.Value, max(0, width-len(cells)))...)
		row.cells, row.texts, row.kept = nil, nil, make([]cell.Value, len(t.kept))
		for n, column := range t.plan.Kept {
			row.kept[n] = cells[column]
		}
		if row.Failure == nil {
			b = row.encode(b, &encoder, t.plan, cells)
		}
	}
}

// encode writes a row's input in the room that b has left, and gives the room after it.
func (row *Row) encode(b []byte, encoder *columns.Encoder, plan *columns.Plan, cells []cell.Value) []byte {
	if cap(b) < readSize/16 {
		b = make([]byte, 0, readSize)
	}
	input, fault := encoder.Append(b, plan, cells)
	if fault != nil {
		row.Failure = fault.Failure(ir.InvalidInput)
		return b
	}
	row.Input, row.blanked = input, ""
	return input[len(input):]
}

// Results is the Sink of a file. Close ends the file, and does not close the writer.
type Results interface {
	Sink
	Close() error
}

// Results starts to write the table's results: the columns that are kept, the outputs, and
// `error`. decimals is how Parquet holds them: "exact", "rounded" or "text".
func (t *Table) Results(w io.Writer, format, decimals string) Results {
	taken := map[string]bool{}
	_, flat := columns.Flatten(t.entry.Output)
	for _, m := range t.entry.Output.Members {
		flat = append(flat, m.Name)
	}
	for _, name := range flat {
		taken[name] = true
	}
	failure := columns.Unused("error", taken)
	kept := make([]string, len(t.kept))
	for i, column := range t.kept {
		kept[i] = columns.Unused(column.name, taken)
	}
	switch format {
	case CSV:
		return writeCSV(w, ',', kept, t.entry.Output, failure)
	case TSV:
		return writeCSV(w, '\t', kept, t.entry.Output, failure)
	case Parquet:
		return t.writeParquet(w, kept, failure, decimals)
	}
	return &jsonSink{textSink{w: w}, kept}
}

// textSink writes the lines that workers have made.
type textSink struct {
	w      io.Writer
	buffer []byte // at first, the header
}

func (s *textSink) Write(rows []Row) error {
	for i := range rows {
		s.buffer = append(s.buffer, rows[i].text...)
	}
	_, err := s.w.Write(s.buffer)
	s.buffer = s.buffer[:0]
	return err
}

func (s *textSink) Close() error { return nil }

// formatLines gives each row its line, all in one buffer.
func formatLines(rows []Row, line func([]byte, *Row) []byte) {
	size := 0
	for i := range rows {
		size += len(rows[i].Output) + 1 + 32*len(rows[i].kept)
	}
	b := make([]byte, 0, size)
	for i := range rows {
		start := len(b)
		b = line(b, &rows[i])
		rows[i].text = b[start:]
	}
}
