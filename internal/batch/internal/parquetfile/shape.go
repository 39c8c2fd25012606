// Package parquetfile reads and writes the rows of Parquet files as cells.
//
// Parquet stores each leaf of a nested column apart, with two numbers beside each value: its
// definition level counts the optional and repeated nodes above it that are there, and its
// repetition level names the list that goes on with it. A Shape is a column's tree with those
// levels, from which a row is put together or taken apart.
//
// Metadata and encodings are parquet-go's. Its root package is left out: it brings protobuf and
// a geometry library, whose initialisers every command would run.
package parquetfile

import (
	"slices"
	"strings"

	"github.com/parquet-go/parquet-go/deprecated"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"

	"catala/internal/batch/internal/cell"
)

// maxDepth keeps levels within a byte.
const maxDepth = 250

// Shape is the type of a column, or of a part of one: a leaf, a list or a struct.
type Shape struct {
	Name    string
	leaf    *format.SchemaElement
	element *Shape
	fields  []*Shape

	first, end int // its leaves
	defined    int // the definition level from which it is not null
	repeated   int // the repetition level of a list's elements, which are there from defined+1

	// When writing, store gives a leaf's bytes for a cell, and arrange turns the JSON of a
	// result into the parts of this shape.
	store   func(*cell.Value) (string, *cell.Fault)
	arrange func(cell.Value) cell.Value
}

// leafColumn is what the pages of a leaf depend on.
type leafColumn struct {
	*format.SchemaElement
	path              []string
	defined, repeated int // the highest levels
}

// schema is a file's tree of columns, which Parquet lists in preorder.
type schema struct {
	elements []format.SchemaElement
	leaves   []leafColumn
}

// take reads the next node, under one that has the given levels.
func (t *schema) take(defined, repeated, depth int) *Shape {
	if depth > maxDepth {
		panic("its columns are nested too deep")
	}
	e := &t.elements[0]
	t.elements = t.elements[1:]
	switch e.RepetitionType.V {
	case format.Repeated:
		element := t.content(e, defined+1, repeated+1, depth)
		return &Shape{Name: e.Name, element: element, first: element.first, end: element.end, defined: defined, repeated: repeated + 1}
	case format.Optional:
		defined++
	}
	return t.content(e, defined, repeated, depth)
}

func (t *schema) content(e *format.SchemaElement, defined, repeated, depth int) *Shape {
	s := &Shape{Name: e.Name, defined: defined, first: len(t.leaves)}
	if e.NumChildren.V == 0 && e.Type.Valid {
		s.leaf, t.leaves = e, append(t.leaves, leafColumn{SchemaElement: e, defined: defined, repeated: repeated})
	}
	wrapsList := e.NumChildren.V == 1 && t.elements[0].RepetitionType.V == format.Repeated
	for range e.NumChildren.V {
		s.fields = append(s.fields, t.take(defined, repeated, depth+1))
	}
	s.end = len(t.leaves)
	switch logical(e).(type) {
	case *format.ListType, *format.MapType:
		if wrapsList {
			list := s.fields[0]
			// Old writers repeat the element itself, and others a group around it.
			if len(list.element.fields) == 1 && list.Name != "array" && !strings.HasSuffix(list.Name, "_tuple") {
				list.element = list.element.fields[0]
			}
			list.Name = s.Name
			return list
		}
	}
	return s
}

// logical is the meaning of a node, which old writers give as a converted type alone.
func logical(e *format.SchemaElement) any {
	if e.LogicalType.Value != nil || !e.ConvertedType.Valid {
		return e.LogicalType.Value
	}
	switch e.ConvertedType.V {
	case deprecated.List, deprecated.Map, deprecated.MapKeyValue:
		return &format.ListType{}
	case deprecated.Decimal:
		return &format.DecimalType{Scale: e.Scale.V, Precision: e.Precision.V}
	case deprecated.Date:
		return &format.DateType{}
	case deprecated.TimestampMillis:
		return &format.TimestampType{IsAdjustedToUTC: true, Unit: format.TimeUnit{Value: &format.MilliSeconds{}}}
	case deprecated.TimestampMicros:
		return &format.TimestampType{IsAdjustedToUTC: true, Unit: format.TimeUnit{Value: &format.MicroSeconds{}}}
	case deprecated.TimeMillis, deprecated.TimeMicros:
		return &format.TimeType{}
	case deprecated.Uint8, deprecated.Uint16, deprecated.Uint32, deprecated.Uint64:
		return &format.IntType{}
	}
	return nil
}

// Copy is the shape in which a column that has been read is written again.
func (s *Shape) Copy() *Shape {
	c := &Shape{Name: s.Name, leaf: s.leaf}
	if s.leaf != nil {
		c.store = func(v *cell.Value) (string, *cell.Fault) { return v.Stored.(string), nil }
	}
	if s.element != nil {
		c.element = s.element.Copy()
	}
	for _, field := range s.fields {
		c.fields = append(c.fields, field.Copy())
	}
	return c
}

// add numbers the leaves and levels of a shape to write, in which everything is optional.
func (t *schema) add(s *Shape, path []string, defined, repeated int) {
	s.first, s.defined = len(t.leaves), defined
	var e format.SchemaElement
	if s.leaf != nil {
		e = *s.leaf
	}
	e.Name, e.RepetitionType, e.FieldID = path[len(path)-1], thrift.New(format.Optional), 0
	switch {
	case s.leaf != nil:
		t.elements, t.leaves = append(t.elements, e), append(t.leaves, leafColumn{&e, path, defined, repeated})
	case s.element != nil:
		e.NumChildren, e.ConvertedType, e.LogicalType.Value = thrift.New[int32](1), thrift.New(deprecated.List), &format.ListType{}
		t.elements = append(t.elements, e, format.SchemaElement{Name: "list", RepetitionType: thrift.New(format.Repeated), NumChildren: e.NumChildren})
		s.repeated = repeated + 1
		t.add(s.element, slices.Concat(path, []string{"list", "element"}), defined+2, s.repeated)
	default:
		e.NumChildren = thrift.New(int32(len(s.fields)))
		t.elements = append(t.elements, e)
		for _, field := range s.fields {
			t.add(field, slices.Concat(path, []string{field.Name}), defined+1, repeated)
		}
	}
	s.end = len(t.leaves)
}
