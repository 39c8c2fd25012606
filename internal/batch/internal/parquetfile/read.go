package parquetfile

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"runtime"

	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"

	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/notation"
)

// Magic starts and ends a file.
const Magic = "PAR1"

// Reader reads the rows of a file. It holds one page of each column that is wanted.
type Reader struct {
	Columns []*Shape
	Rows    int64

	file    io.ReaderAt
	groups  []format.RowGroup
	left    int64 // rows in the current group
	cursors []cursor
	used    []bool
	kept    []bool
	space   []cell.Value
	size    int
}

// unsupported is a part of the format that a sound file may use, and that is not read here.
type unsupported string

// guard turns into an error what is raised below it. Every offset and count comes from the file,
// so an index out of range is damage too.
func guard(err *error) {
	switch cause := recover().(type) {
	case nil:
	case unsupported:
		*err = fmt.Errorf("cannot read Parquet with %s: write the file again with the default options", cause)
	case runtime.Error:
		*err = errors.New("the Parquet file is damaged: its sizes do not agree")
	default:
		*err = fmt.Errorf("the Parquet file is damaged: %v", cause)
	}
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](v T, err error) T {
	check(err)
	return v
}

// Open reads the footer of a file.
func Open(file io.ReaderAt, size int64) (r *Reader, err error) {
	defer guard(&err)
	var end [8]byte
	if size >= int64(len(Magic)+len(end)) {
		must(io.ReadFull(io.NewSectionReader(file, size-8, 8), end[:]))
	}
	length := int64(binary.LittleEndian.Uint32(end[:]))
	if string(end[4:]) == "PARE" {
		panic(unsupported("encryption"))
	} else if string(end[4:]) != Magic || length > size-8 {
		return nil, errors.New("this is not a whole Parquet file: it does not end with a footer")
	}
	var footer format.FileMetaData
	check(thrift.Unmarshal(new(thrift.CompactProtocol), must(io.ReadAll(io.NewSectionReader(file, size-8-length, length))), &footer))
	r = &Reader{Rows: footer.NumRows, file: file, groups: footer.RowGroups}
	tree := schema{elements: footer.Schema[1:]}
	for range footer.Schema[0].NumChildren.V {
		r.Columns = append(r.Columns, tree.take(0, 0, 0))
	}
	for _, leaf := range tree.leaves {
		r.cursors = append(r.cursors, cursor{leafColumn: leaf})
	}
	var rows int64
	for _, group := range r.groups {
		rows += max(group.NumRows, 0)
	}
	if rows != r.Rows {
		panic("its groups do not add up to its rows")
	}
	r.used, r.kept = make([]bool, len(r.Columns)), make([]bool, len(r.Columns))
	return r, nil
}

// Select chooses the columns to read, before the first row. The cells of the others are null.
func (r *Reader) Select(used, kept []int) {
	for _, column := range used {
		r.used[column] = true
	}
	for _, column := range kept {
		r.used[column], r.kept[column] = true, true
	}
}

// Read gives the next row and about how many bytes it takes as text, or io.EOF.
func (r *Reader) Read() (cells []cell.Value, size int, err error) {
	defer guard(&err)
	for r.left <= 0 {
		if len(r.groups) == 0 {
			return nil, 0, io.EOF
		}
		for i, column := range r.Columns {
			for leaf := column.first; r.used[i] && leaf < column.end; leaf++ {
				r.cursors[leaf].start(r.file, &r.groups[0].Columns[leaf].MetaData)
			}
		}
		r.left, r.groups = r.groups[0].NumRows, r.groups[1:]
	}
	r.left, r.size = r.left-1, 0
	cells = r.take(len(r.Columns))
	for i, column := range r.Columns {
		if r.used[i] {
			r.read(column, &cells[i], r.kept[i])
		}
	}
	return cells, r.size, nil
}

// take allocates cells, many rows' at a time.
func (r *Reader) take(n int) []cell.Value {
	if len(r.space) < n {
		r.space = make([]cell.Value, max(n, 400))
	}
	r.size += 16 * n
	cells := r.space[:n:n]
	r.space = r.space[n:]
	return cells
}

func (r *Reader) read(s *Shape, v *cell.Value, kept bool) {
	v.Name = s.Name
	if s.first == s.end {
		return
	}
	lead := &r.cursors[s.first]
	switch level := lead.definition(); {
	case level < s.defined:
		r.skip(s)
	case s.leaf != nil:
		stored := lead.take()
		if v.Kind, v.Text = scalar(s.leaf, stored); kept {
			v.Stored = stored
		} else if v.Kind == cell.String {
			v.Text = notation.Trim(v.Text)
		}
		r.size += len(v.Text)
	case s.element == nil:
		v.Kind, v.Items = cell.Object, r.take(len(s.fields))
		for i, field := range s.fields {
			r.read(field, &v.Items[i], kept)
		}
	case level == s.defined:
		v.Kind = cell.List
		r.skip(s)
	default:
		v.Kind, v.Items = cell.List, r.take(4)[:0]
		for more := true; more; more = lead.continues(s.repeated) {
			v.Items = append(v.Items, cell.Value{})
			r.read(s.element, &v.Items[len(v.Items)-1], kept)
		}
	}
}

// skip passes a null or an empty list, which takes one place in each leaf under it.
func (r *Reader) skip(s *Shape) {
	for i := s.first; i < s.end; i++ {
		r.cursors[i].definition()
		r.cursors[i].place++
	}
}
