package parquetfile

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"io"

	"github.com/klauspost/compress/s2"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
)

const (
	pageBytes = 256 << 10
	// A row group is held in memory, compressed, until it reaches one of these.
	groupRows  = 128 << 10
	groupBytes = 32 << 20
)

// Writer writes rows as every reader knows them: Snappy, plain values, and the first version of
// pages. It never seeks, so it can write to a pipe.
type Writer struct {
	schema
	columns []*Shape
	out     *bufio.Writer // which keeps its first error
	offset  int64
	chunks  []chunk
	rows    int64 // in the current group
	footer  format.FileMetaData

	page, packed []byte
}

// chunk is a leaf in the current row group: whole pages, then places that will make one.
type chunk struct {
	pages                   []byte
	places, nulls, unpacked int64
	pending                 strip
}

// NewWriter starts a file with these columns.
func NewWriter(out io.Writer, columns []*Shape) *Writer {
	w := &Writer{columns: columns, out: bufio.NewWriter(out)}
	w.elements = []format.SchemaElement{{Name: "results", NumChildren: thrift.New(int32(len(columns)))}}
	for _, column := range columns {
		w.add(column, []string{column.Name}, 1, 0)
	}
	w.chunks = make([]chunk, len(w.leaves))
	w.footer = format.FileMetaData{Version: 1, Schema: w.elements, RowGroups: []format.RowGroup{}, CreatedBy: "catala"}
	w.put([]byte(Magic))
	return w
}

func (w *Writer) put(b []byte) {
	_, _ = w.out.Write(b) // Flush tells
	w.offset += int64(len(b))
}

// Write adds the rows that a Shredder has taken apart.
func (w *Writer) Write(s *Shredder, rows int) error {
	size := 0
	for i, more := range s.leaves {
		p := &w.chunks[i].pending
		p.repetitions, p.definitions = append(p.repetitions, more.repetitions...), append(p.definitions, more.definitions...)
		if p.data = append(p.data, more.data...); len(p.data)+len(p.definitions) >= pageBytes {
			if err := w.endPage(i); err != nil {
				return err
			}
		}
		size += len(w.chunks[i].pages)
	}
	if w.rows += int64(rows); w.rows < groupRows && size < groupBytes {
		return nil
	}
	return w.endGroup()
}

func (w *Writer) endPage(i int) error {
	leaf, c := &w.leaves[i], &w.chunks[i]
	p := &c.pending
	if len(p.definitions) == 0 {
		return nil
	}
	w.page = w.page[:0]
	for n, highest := range []int{leaf.repeated, leaf.defined} {
		if highest > 0 {
			levels, err := levelEncoding(highest).EncodeLevels(nil, [][]byte{p.repetitions, p.definitions}[n])
			if err != nil {
				return err
			}
			w.page = append(binary.LittleEndian.AppendUint32(w.page, uint32(len(levels))), levels...)
		}
	}
	if leaf.Type.V == format.Boolean {
		w.page = appendBits(w.page, p.data)
	} else {
		w.page = append(w.page, p.data...)
	}
	w.packed = s2.EncodeSnappy(w.packed[:cap(w.packed)], w.page)
	header, err := thrift.Marshal(new(thrift.CompactProtocol), &format.PageHeader{
		Type: format.DataPage, UncompressedPageSize: int32(len(w.page)), CompressedPageSize: int32(len(w.packed)),
		CRC: int32(crc32.ChecksumIEEE(w.packed)),
		DataPageHeader: thrift.New(format.DataPageHeader{
			NumValues: int32(len(p.definitions)), Encoding: format.Plain,
			DefinitionLevelEncoding: format.RLE, RepetitionLevelEncoding: format.RLE,
			Statistics: format.Statistics{NullCount: c.countNulls(leaf.defined)},
		}),
	})
	c.pages = append(append(c.pages, header...), w.packed...)
	c.places, c.unpacked = c.places+int64(len(p.definitions)), c.unpacked+int64(len(header)+len(w.page))
	*p = strip{p.repetitions[:0], p.definitions[:0], p.data[:0]}
	return err
}

// countNulls counts those of the pending page. The library always writes that statistic, and
// readers skip pages and groups by it.
func (c *chunk) countNulls(defined int) int64 {
	nulls := int64(len(c.pending.definitions) - bytes.Count(c.pending.definitions, []byte{byte(defined)}))
	c.nulls += nulls
	return nulls
}

func appendBits(b, booleans []byte) []byte {
	for i, bit := range booleans {
		if i%8 == 0 {
			b = append(b, 0)
		}
		b[len(b)-1] |= bit << (i % 8)
	}
	return b
}

func (w *Writer) endGroup() error {
	if w.rows == 0 {
		return nil
	}
	group := format.RowGroup{NumRows: w.rows, FileOffset: w.offset, Ordinal: int16(len(w.footer.RowGroups))}
	for i, leaf := range w.leaves {
		if err := w.endPage(i); err != nil {
			return err
		}
		c := &w.chunks[i]
		group.Columns = append(group.Columns, format.ColumnChunk{MetaData: format.ColumnMetaData{
			Type: leaf.Type.V, Encoding: []format.Encoding{format.Plain, format.RLE}, PathInSchema: leaf.path, Codec: format.Snappy,
			NumValues: c.places, TotalUncompressedSize: c.unpacked, TotalCompressedSize: int64(len(c.pages)), DataPageOffset: w.offset,
			Statistics: format.Statistics{NullCount: c.nulls},
		}})
		group.TotalByteSize += c.unpacked
		w.put(c.pages)
		*c = chunk{pages: c.pages[:0], pending: c.pending}
	}
	group.TotalCompressedSize = w.offset - group.FileOffset
	w.footer.RowGroups, w.footer.NumRows, w.rows = append(w.footer.RowGroups, group), w.footer.NumRows+w.rows, 0
	return w.out.Flush()
}

// Close writes the footer, without which the file cannot be read.
func (w *Writer) Close() error {
	if err := w.endGroup(); err != nil {
		return err
	}
	footer, err := thrift.Marshal(new(thrift.CompactProtocol), &w.footer)
	if err != nil {
		return err
	}
	w.put(append(binary.LittleEndian.AppendUint32(footer, uint32(len(footer))), Magic...))
	return w.out.Flush()
}
