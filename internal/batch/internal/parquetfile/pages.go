package parquetfile

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
	"math/bits"
	"slices"

	"github.com/parquet-go/parquet-go/encoding/rle"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
)

// cursor walks the levels and values of one leaf in one row group, a page at a time.
type cursor struct {
	leafColumn
	chunk  *io.SectionReader
	codec  format.CompressionCodec
	unread int64 // places in the pages to come
	pages  *bufio.Reader

	packed, unpacked []byte
	dictionary       values
	// The current page. Where a leaf is never null or repeated, its levels are left empty.
	repetitions, definitions []uint8
	values                   values
	places, place, value     int
}

func (c *cursor) start(file io.ReaderAt, chunk *format.ColumnMetaData) {
	offset := chunk.DataPageOffset
	if d := chunk.DictionaryPageOffset; d > 0 && (d < offset || offset == 0) {
		offset = d
	}
	if c.pages == nil {
		c.pages = bufio.NewReader(nil)
	}
	c.chunk, c.codec, c.unread = io.NewSectionReader(file, offset, chunk.TotalCompressedSize), chunk.Codec, chunk.NumValues
	c.pages.Reset(c.chunk)
	c.dictionary, c.places, c.place = values{}, 0, 0
}

// definition is the level of the next place, which must exist.
func (c *cursor) definition() int {
	if c.place == c.places && !c.fill() {
		panic("a column ends before its rows do")
	}
	if c.defined == 0 {
		return 0
	}
	return int(c.definitions[c.place])
}

// continues reports whether the next place is another element of the list of that level.
func (c *cursor) continues(level int) bool {
	return c.fill() && int(c.repetitions[c.place]) == level
}

// take gives the value in the next place, which is not null.
func (c *cursor) take() string {
	c.place, c.value = c.place+1, c.value+1
	return c.values.at(c.value - 1)
}

// fill reports whether a place is left.
func (c *cursor) fill() bool {
	for c.place == c.places {
		if c.unread <= 0 {
			return false
		}
		c.readPage()
	}
	return true
}

func (c *cursor) readPage() {
	var header format.PageHeader
	check(thrift.NewDecoder(new(thrift.CompactProtocol).NewReader(c.pages)).Decode(&header))
	size := int(header.CompressedPageSize)
	if int64(size) > c.chunk.Size() {
		panic("a page is larger than its column")
	}
	c.packed = slices.Grow(c.packed[:0], size)[:size]
	must(io.ReadFull(c.pages, c.packed))
	if header.CRC != 0 && uint32(header.CRC) != crc32.ChecksumIEEE(c.packed) {
		panic("a page does not match its checksum")
	}
	unpack := func(packed []byte, size int32) []byte {
		c.unpacked = decompress(c.codec, c.unpacked, packed, int(size))
		return c.unpacked
	}
	switch header.Type {
	case format.DictionaryPage:
		c.dictionary = decode(c.SchemaElement, format.Plain, unpack(c.packed, header.UncompressedPageSize), values{})
	case format.DataPage:
		page, data := &header.DataPageHeader.V, unpack(c.packed, header.UncompressedPageSize)
		levels := func(highest int, encoding format.Encoding) (encoded []byte) {
			if highest > 0 {
				if encoding != format.RLE {
					panic(unsupported(fmt.Sprintf("levels in the encoding %v", encoding)))
				}
				end := 4 + int(binary.LittleEndian.Uint32(data))
				encoded, data = data[4:end], data[end:]
			}
			return encoded
		}
		repetitions := levels(c.repeated, page.RepetitionLevelEncoding)
		definitions := levels(c.defined, page.DefinitionLevelEncoding)
		c.setPage(page.NumValues, repetitions, definitions, page.Encoding, data)
	case format.DataPageV2:
		page := &header.DataPageHeaderV2.V
		middle := page.RepetitionLevelsByteLength
		end := middle + page.DefinitionLevelsByteLength
		data := c.packed[end:]
		if !page.IsCompressed.Valid || page.IsCompressed.V {
			data = unpack(data, header.UncompressedPageSize-end)
		}
		c.setPage(page.NumValues, c.packed[:middle], c.packed[middle:end], page.Encoding, data)
	}
}

func (c *cursor) setPage(places int32, repetitions, definitions []byte, encoding format.Encoding, data []byte) {
	if c.unread -= int64(places); places < 0 || c.unread < 0 {
		panic("a page has more values than its column")
	}
	c.places, c.place, c.value = int(places), 0, 0
	if c.repeated > 0 {
		c.repetitions = must(levelEncoding(c.repeated).DecodeLevels(c.repetitions, repetitions))
	}
	if c.defined > 0 {
		c.definitions = must(levelEncoding(c.defined).DecodeLevels(c.definitions, definitions))
	}
	c.values = decode(c.SchemaElement, encoding, data, c.dictionary)
}

func levelEncoding(highest int) *rle.Encoding {
	return &rle.Encoding{BitWidth: bits.Len(uint(highest))}
}
