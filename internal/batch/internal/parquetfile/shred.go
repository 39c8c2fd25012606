package parquetfile

import (
	"encoding/binary"

	"github.com/parquet-go/parquet-go/format"

	"catala/internal/batch/internal/cell"
)

// strip is a run of places in one leaf. data is in the plain encoding, but a boolean has a byte.
type strip struct {
	repetitions, definitions, data []byte
}

func (s *strip) add(repetition, definition int, value string, sized bool) {
	s.repetitions, s.definitions = append(s.repetitions, byte(repetition)), append(s.definitions, byte(definition))
	if sized {
		s.data = binary.LittleEndian.AppendUint32(s.data, uint32(len(value)))
	}
	s.data = append(s.data, value...)
}

// Shredder takes rows apart, for Writer.Write. Several can work for one Writer at once.
type Shredder struct {
	columns        []*Shape
	leaves, before []strip
}

// NewShredder makes a Shredder for the columns of w.
func (w *Writer) NewShredder() *Shredder {
	return &Shredder{columns: w.columns, leaves: make([]strip, len(w.leaves))}
}

// Add gives a column its next cell. One that the column cannot hold is left null.
func (s *Shredder) Add(column int, v cell.Value) *cell.Fault {
	shape := s.columns[column]
	s.before = append(s.before[:0], s.leaves[shape.first:shape.end]...)
	fault := s.shred(shape, v, 0)
	if fault == nil {
		return nil
	}
	copy(s.leaves[shape.first:], s.before)
	s.fill(shape, 0, 0)
	return fault.In(shape.Name)
}

func (s *Shredder) fill(shape *Shape, repetition, definition int) {
	for i := shape.first; i < shape.end; i++ {
		s.leaves[i].add(repetition, definition, "", false)
	}
}

func (s *Shredder) shred(shape *Shape, v cell.Value, repetition int) *cell.Fault {
	if shape.arrange != nil && v.Kind != cell.Null {
		v = shape.arrange(v)
	}
	if v.Kind == cell.JSON {
		v = cell.Parse(v.Text)
	}
	switch {
	case v.Kind == cell.Null && v.Stored == nil:
		s.fill(shape, repetition, shape.defined-1)
	case shape.leaf != nil:
		value, fault := shape.store(&v)
		s.leaves[shape.first].add(repetition, shape.defined, value, shape.leaf.Type.V == format.ByteArray)
		return fault
	case shape.element == nil:
		for i, field := range shape.fields {
			var part cell.Value
			if v.Kind == cell.List { // a tuple
				part = v.Items[i]
			} else {
				part = *v.Member(field.Name)
			}
			if fault := s.shred(field, part, repetition); fault != nil {
				return fault.In(field.Name)
			}
		}
	case len(v.Items) == 0:
		s.fill(shape, repetition, shape.defined)
	default:
		for i, item := range v.Items {
			if fault := s.shred(shape.element, item, repetition); fault != nil {
				return fault.At(i)
			}
			repetition = shape.repeated
		}
	}
	return nil
}
